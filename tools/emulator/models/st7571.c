// SPDX-License-Identifier: GPL-2.0-only
/* The Sitronix ST7571. Section numbers are those of its datasheet, version 1.5a. */

#include "st7571.h"

#define COLUMNS			128
#define ROWS			128
#define MIN_DUTY		16
#define ICON_PAGE		16
#define PAGE_BYTES		(2 * COLUMNS)
#define RAM_BYTES		((ICON_PAGE + 1) * PAGE_BYTES)
#define EV_AT_RESET		0x20

#define POWER_CONVERTER		0x04
#define POWER_REGULATOR		0x02
#define POWER_FOLLOWER		0x01
#define POWER_ALL		0x07

/* The argument that the next command byte is taken for. */
enum {
	PENDING_NONE,
	PENDING_MODE,
	PENDING_START_LINE,
	PENDING_COM0,
	PENDING_DUTY,
	PENDING_N_LINE,
	PENDING_EV,
	PENDING_DATA_LENGTH,
};

/* 7.5 */
static const struct lcd_register registers[ST7571_REGISTER_COUNT] = {
	[ST7571_PAGE]		= { "page", 0, ICON_PAGE, 0 },
	[ST7571_COLUMN]		= { "column", 0, PAGE_BYTES - 1, 0 },
	[ST7571_DISPLAY_ON]	= { "display_on", 0, 1, LCD_VISIBLE },
	[ST7571_INVERSE]	= { "inverse", 0, 1, LCD_VISIBLE },
	[ST7571_ALL_ON]		= { "all_on", 0, 1, LCD_VISIBLE },
	[ST7571_ICONS_ON]	= { "icons_on", 0, 1, LCD_VISIBLE },
	[ST7571_START_LINE]	= { "start_line", 0, ROWS - 1, LCD_VISIBLE },
	[ST7571_COM0]		= { "com0", 0, ROWS - 1, LCD_VISIBLE },
	[ST7571_DUTY]		= { "duty", ROWS, ROWS, LCD_VISIBLE },
	[ST7571_N_LINE]		= { "n_line", 0, 31, 0 },
	[ST7571_MX]		= { "mx", 0, 1, LCD_VISIBLE },
	[ST7571_MY]		= { "my", 0, 1, LCD_VISIBLE },
	[ST7571_MONO]		= { "mono", 0, 1, LCD_VISIBLE },
	[ST7571_FRAME_RATE]	= { "frame_rate", 0, 15, 0 },
	[ST7571_OSCILLATOR]	= { "oscillator", 0, 1, LCD_VISIBLE },
	[ST7571_POWER]		= { "power", 0, POWER_ALL, LCD_VISIBLE },
	[ST7571_POWER_SAVE]	= { "power_save", 0, 1, LCD_VISIBLE },
	[ST7571_BOOSTER]	= { "booster", 1, 3, 0 },
	[ST7571_RATIO]		= { "ratio", 0, 7, LCD_VISIBLE },
	[ST7571_EV]		= { "ev", EV_AT_RESET, 63, LCD_VISIBLE },
	[ST7571_BIAS]		= { "bias", 7, 7, LCD_VISIBLE },
	[ST7571_VOP_OFFSET]	= { "vop_offset", 0, ST7571_OFFSET_MASK, 0 },
	[ST7571_PENDING]	= { "pending", PENDING_NONE, PENDING_DATA_LENGTH, LCD_PARSER },
	[ST7571_DATA_LEFT]	= { "data_left", 0, 256, LCD_PARSER },
	[ST7571_COMMAND_SET]	= { "command_set", 0, ST7571_SET_COLOR, LCD_PARSER },
	[ST7571_EEPROM_MODE]	= { "eeprom_mode", 0, ST7571_EEPROM_WRITE, LCD_PARSER },
};

/* 9.1.1 */
static const u8 frame_rates_hz[16] = {
	77, 51, 55, 58, 63, 67, 68, 70, 73, 75, 80, 85, 91, 102, 113, 123,
};

static void write_data(struct lcd *lcd, u8 byte)
{
	unsigned int column = lcd->reg[ST7571_COLUMN];
	unsigned int step = 1;

	/* Inferred: black/white mode uses the first of a column's two bytes. */
	if (lcd->reg[ST7571_MONO]) {
		column &= ~1U;
		step = 2;
	}
	lcd_address_used(lcd, true);
	lcd_store(lcd, lcd->reg[ST7571_PAGE] * PAGE_BYTES + column, byte);

	/* 9.1.2: the column wraps, and the page stays. */
	lcd->reg[ST7571_COLUMN] = (column + step) % PAGE_BYTES;
}

static bool ramp_applies(const struct lcd *lcd)
{
	return !lcd->disturbed && !lcd->config.external_vop;
}

static bool stage_ready(const struct lcd *lcd, int stage, enum st7571_stamp ready)
{
	return (lcd->reg[ST7571_POWER] & stage) && lcd->now_ns >= lcd->stamp_ns[ready];
}

/* The order and the delays are those of the initial code in 10.2. */
static void set_power(struct lcd *lcd, int power)
{
	int started = power & ~lcd->reg[ST7571_POWER];

	if (ramp_applies(lcd)) {
		if ((started & POWER_REGULATOR) &&
		    !stage_ready(lcd, POWER_CONVERTER, ST7571_CONVERTER_READY))
			lcd_violation(lcd, "regulator on before the converter has run for 200 ms");
		else if ((started & POWER_FOLLOWER) &&
			 !stage_ready(lcd, POWER_REGULATOR, ST7571_REGULATOR_READY))
			lcd_violation(lcd, "follower on before the regulator has run for 200 ms");
	}

	if (started & POWER_CONVERTER)
		lcd->stamp_ns[ST7571_CONVERTER_READY] = lcd->now_ns + 200 * LCD_MS;
	if (started & POWER_REGULATOR)
		lcd->stamp_ns[ST7571_REGULATOR_READY] = lcd->now_ns + 200 * LCD_MS;
	if (started & POWER_FOLLOWER)
		lcd->stamp_ns[ST7571_FOLLOWER_READY] = lcd->now_ns + 10 * LCD_MS;
	lcd_set_register(lcd, ST7571_POWER, power);
}

static void set_display_on(struct lcd *lcd, bool on)
{
	if (on && !lcd->reg[ST7571_DISPLAY_ON] && ramp_applies(lcd) &&
	    !stage_ready(lcd, POWER_FOLLOWER, ST7571_FOLLOWER_READY))
		lcd_violation(lcd, "display on before the follower has run for 10 ms");
	lcd_set_register(lcd, ST7571_DISPLAY_ON, on);
}

/* 7.5: it spares most registers. */
static void software_reset(struct lcd *lcd)
{
	lcd_set_register(lcd, ST7571_PAGE, 0);
	lcd_set_register(lcd, ST7571_COLUMN, 0);
	lcd_set_register(lcd, ST7571_START_LINE, 0);
	lcd_set_register(lcd, ST7571_RATIO, 0);
	lcd_set_register(lcd, ST7571_EV, EV_AT_RESET);
	lcd_address_given(lcd, LCD_ADDRESS);
}

static void take_argument(struct lcd *lcd, u8 byte)
{
	switch (lcd->reg[ST7571_PENDING]) {
	case PENDING_MODE:
		if (byte & 0x01)
			lcd_unlisted(lcd, "argument %02x of command 38", byte);
		lcd_set_register(lcd, ST7571_FRAME_RATE, byte >> 4);
		lcd_set_register(lcd, ST7571_BOOSTER, (byte >> 2) & 0x03);
		break;
	case PENDING_START_LINE:
		lcd_set_register(lcd, ST7571_START_LINE, byte & 0x7f);
		break;
	case PENDING_COM0:
		lcd_set_register(lcd, ST7571_COM0, byte & 0x7f);
		break;
	case PENDING_DUTY:
		/* 9.1.10 lists all other values as "no operation". */
		if (byte >= MIN_DUTY && byte <= ROWS)
			lcd_set_register(lcd, ST7571_DUTY, byte);
		break;
	case PENDING_N_LINE:
		lcd_set_register(lcd, ST7571_N_LINE, byte & 0x1f);
		break;
	case PENDING_EV:
		lcd_set_register(lcd, ST7571_EV, byte & 0x3f);
		break;
	case PENDING_DATA_LENGTH:
		if (lcd->config.bus == LCD_BUS_SPI3)
			lcd_set_register(lcd, ST7571_DATA_LEFT, byte + 1);
		break;
	}
	lcd_set_register(lcd, ST7571_PENDING, PENDING_NONE);
}

/* Section 8. Returns whether the byte is listed. */
static bool normal_command(struct lcd *lcd, u8 byte)
{
	int column = lcd->reg[ST7571_COLUMN];

	switch (byte) {
	case 0x00 ... 0x0f:
		lcd_set_register(lcd, ST7571_COLUMN, (column & 0xe0) | byte << 1);
		lcd_address_given(lcd, LCD_COLUMN_LOW);
		break;
	case 0x10 ... 0x17:
		lcd_set_register(lcd, ST7571_COLUMN, (byte & 0x07) << 5 | (column & 0x1e));
		lcd_address_given(lcd, LCD_COLUMN_HIGH);
		break;
	case 0x20 ... 0x27:
		lcd_set_register(lcd, ST7571_RATIO, byte & 0x07);
		break;
	case 0x28 ... 0x2f:
		set_power(lcd, byte & POWER_ALL);
		break;
	case 0x38:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_MODE);
		break;
	case 0x40 ... 0x43:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_START_LINE);
		break;
	case 0x44 ... 0x47:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_COM0);
		break;
	case 0x48 ... 0x4b:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_DUTY);
		break;
	case 0x4c ... 0x4f:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_N_LINE);
		break;
	case 0x50 ... 0x57:
		lcd_set_register(lcd, ST7571_BIAS, byte & 0x07);
		break;
	case 0x7b:
		lcd_set_register(lcd, ST7571_COMMAND_SET, ST7571_SET_COLOR);
		break;
	case 0x81:
		lcd_set_register(lcd, ST7571_PENDING, PENDING_EV);
		break;
	case 0xa0 ... 0xa1:
		lcd_set_register(lcd, ST7571_MX, byte & 1);
		break;
	case 0xa2 ... 0xa3:
		lcd_set_register(lcd, ST7571_ICONS_ON, byte & 1);
		if (byte & 1) {
			lcd_set_register(lcd, ST7571_PAGE, ICON_PAGE);
			lcd_address_given(lcd, LCD_PAGE);
		}
		break;
	case 0xa4 ... 0xa5:
		lcd_set_register(lcd, ST7571_ALL_ON, byte & 1);
		break;
	case 0xa6 ... 0xa7:
		lcd_set_register(lcd, ST7571_INVERSE, byte & 1);
		break;
	case 0xa8 ... 0xa9:
		lcd_set_register(lcd, ST7571_POWER_SAVE, byte & 1);
		break;
	case 0xab:
		lcd_set_register(lcd, ST7571_OSCILLATOR, 1);
		break;
	case 0xae ... 0xaf:
		set_display_on(lcd, byte & 1);
		break;
	case 0xb0 ... 0xbf:
		lcd_set_register(lcd, ST7571_PAGE, byte & 0x0f);
		lcd_address_given(lcd, LCD_PAGE);
		break;
	case 0xc0 ... 0xcf:
		lcd_set_register(lcd, ST7571_MY, (byte >> 3) & 1);
		break;
	case 0xd1:
		lcd_set_register(lcd, ST7571_COMMAND_SET, ST7571_SET_EEPROM);
		break;
	case 0xe1:
		lcd_set_register(lcd, ST7571_POWER_SAVE, 0);
		break;
	case 0xe2:
		software_reset(lcd);
		break;
	case 0xe4:
		lcd_set_register(lcd, ST7571_N_LINE, 0);
		break;
	case 0xe8:
		if (lcd->config.bus != LCD_BUS_SPI3)
			return false;
		lcd_set_register(lcd, ST7571_PENDING, PENDING_DATA_LENGTH);
		break;
	case 0xfd:
		lcd_set_register(lcd, ST7571_COMMAND_SET, ST7571_SET_OFFSET);
		break;
	case 0xe3:	/* NOP */
	case 0x7a:	/* the three extension commands with TE clear */
	case 0xd0:
	case 0xfc:
	case 0x67:	/* commands of the ST7541, which 10.2 sends as NOPs */
	case 0x93:
	case 0xf3:
		break;
	default:
		return false;
	}
	return true;
}

static bool color_command(struct lcd *lcd, u8 byte)
{
	if (byte != 0x10 && byte != 0x11)
		return byte == 0x00;
	lcd_set_register(lcd, ST7571_MONO, byte & 1);
	return true;
}

static void extension_command(struct lcd *lcd, int set, u8 byte)
{
	bool listed;

	if (set == ST7571_SET_OFFSET)
		listed = st7571_offset_command(lcd, byte);
	else if (set == ST7571_SET_EEPROM)
		listed = st7571_eeprom_command(lcd, byte);
	else
		listed = color_command(lcd, byte);

	if (!listed)
		lcd_unlisted(lcd, "command %02x in extension set %d", byte, set);
	if (byte == 0x00)
		lcd_set_register(lcd, ST7571_COMMAND_SET, ST7571_SET_NORMAL);
}

static void write_command(struct lcd *lcd, u8 byte)
{
	int set = lcd->reg[ST7571_COMMAND_SET];

	/* Only a fault can set these out of their context, where they mean nothing. */
	lcd->reg[ST7571_DATA_LEFT] = 0;
	if (set != ST7571_SET_EEPROM)
		lcd->reg[ST7571_EEPROM_MODE] = ST7571_EEPROM_CLOSED;

	st7571_eeprom_auto_read(lcd);

	if (lcd->reg[ST7571_PENDING])
		take_argument(lcd, byte);
	else if (set != ST7571_SET_NORMAL)
		extension_command(lcd, set, byte);
	else if (!normal_command(lcd, byte))
		lcd_unlisted(lcd, "command %02x", byte);
}

static void st7571_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (lcd->config.bus == LCD_BUS_SPI3 && lcd->reg[ST7571_DATA_LEFT]) {
		lcd->reg[ST7571_DATA_LEFT]--;
		write_data(lcd, byte);
	} else if (a0) {
		/* Inferred: the byte reaches the RAM, and the parser stays as it is. */
		if (lcd->reg[ST7571_PENDING] || lcd->reg[ST7571_COMMAND_SET])
			lcd_unlisted(lcd, "data inside a command or an extension set");
		write_data(lcd, byte);
	} else {
		write_command(lcd, byte);
	}
}

/*
 * 7.1: chip select ends a counted transfer, which is inferred to begin with e8.
 * Other commands keep waiting for their argument, as real modules do on I2C.
 */
static void st7571_deselect(struct lcd *lcd)
{
	if (lcd->config.bus != LCD_BUS_SPI3)
		return;

	if (lcd->reg[ST7571_PENDING] == PENDING_DATA_LENGTH) {
		lcd_unlisted(lcd, "chip select rose between e8 and its count");
		lcd_set_register(lcd, ST7571_PENDING, PENDING_NONE);
	}
	if (lcd->reg[ST7571_DATA_LEFT]) {
		lcd_unlisted(lcd, "chip select rose with %d counted bytes to come",
			     lcd->reg[ST7571_DATA_LEFT]);
		lcd_set_register(lcd, ST7571_DATA_LEFT, 0);
	}
}

/* 7.5 calls a duty of 0 the full one; that is inferred for all below 16. */
static unsigned int scanned_rows(const struct lcd *lcd)
{
	return lcd->reg[ST7571_DUTY] < MIN_DUTY ? ROWS : lcd->reg[ST7571_DUTY];
}

static void st7571_state(const struct lcd *lcd, struct lcd_state *state)
{
	const int *reg = lcd->reg;
	bool awake = !reg[ST7571_POWER_SAVE];
	/* "Fine Tune Vop", note 2: the sum loses its carry. */
	u32 ev = (reg[ST7571_EV] + st7571_offset_steps(lcd)) & 0x3f;
	u32 vop_mv = (23 + 7 * reg[ST7571_RATIO]) * (147 + ev);

	state->display_on = awake && reg[ST7571_DISPLAY_ON];
	state->pump_on = awake && reg[ST7571_POWER];
	state->driving = awake && reg[ST7571_OSCILLATOR] &&
			 (reg[ST7571_POWER] == POWER_ALL || lcd->config.external_vop);
	state->gray = !reg[ST7571_MONO];
	state->mx = reg[ST7571_MX];
	state->my = reg[ST7571_MY];
	state->vop_uv = vop_mv * 1000;
	/* 0.13 % for each of the 55 degrees down to -30 C */
	state->vop_worst_uv = vop_mv * (10000 + 13 * 55) / 10;
	state->vg_limit_uv = lcd->config.supply_uv;
	state->bias = 5 + reg[ST7571_BIAS];
	state->duty = scanned_rows(lcd);
	state->start_line = reg[ST7571_START_LINE];
	state->frame_rate_hz = frame_rates_hz[reg[ST7571_FRAME_RATE]];
}

static bool st7571_ram_written(const struct lcd *lcd)
{
	unsigned int step = lcd->reg[ST7571_MONO] ? 2 : 1;
	unsigned int address;

	for (address = 0; address < RAM_BYTES; address += step)
		if (!lcd->written[address])
			return false;
	return true;
}

/* 7.1 and 7.2: each of a gray column's two bytes goes into the RAM as it comes. */
static struct lcd_cell st7571_cell(const struct lcd *lcd, unsigned int address)
{
	return (struct lcd_cell){
		.seg = lcd_mirror(address % PAGE_BYTES / 2, COLUMNS, lcd->reg[ST7571_MX]),
		.first_line = address / PAGE_BYTES * 8,
		.lines = 8,
		.is_first_half = !lcd->reg[ST7571_MONO] && address % 2 == 0,
	};
}

static unsigned int st7571_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	unsigned int column = lcd_mirror(seg, COLUMNS, lcd->reg[ST7571_MX]);
	const u8 *bytes = &lcd->ram[line / 8 * PAGE_BYTES + 2 * column];
	unsigned int high = (bytes[0] >> (line % 8)) & 1;
	unsigned int low = (bytes[1] >> (line % 8)) & 1;
	unsigned int level = 2 * high + (lcd->reg[ST7571_MONO] ? high : low);

	if (line == 8 * ICON_PAGE && !lcd->reg[ST7571_ICONS_ON])
		return 0;
	if (lcd->reg[ST7571_ALL_ON])
		return 3;
	return lcd->reg[ST7571_INVERSE] ? 3 - level : level;
}

/*
 * Inferred: MY mirrors all 128 pads, so that COM0 then counts from COM127, and
 * the lines of a window that pass the last pad drive nothing. 7.3 calls such a
 * window "no operation", but real modules run with COM0 at 32 and 97 rows.
 */
static int st7571_line(const struct lcd *lcd, unsigned int row)
{
	const struct lcd_glass *glass = &lcd->matrix;
	unsigned int com = lcd_mirror(glass->com_offset + row, ROWS, glass->com_reverse);
	unsigned int slot = lcd_mirror(com, ROWS, lcd->reg[ST7571_MY]);
	unsigned int first = lcd->reg[ST7571_COM0];

	if (slot < first || slot - first >= scanned_rows(lcd))
		return LCD_NO_LINE;
	return (lcd->reg[ST7571_START_LINE] + slot - first) % ROWS;
}

static const char *st7571_check_glass(const struct lcd_model *model, struct lcd_glass *glass)
{
	if (glass->com_offset > ROWS - lcd_rows_spanned(model, glass))
		return "the glass passes the last COM pad";
	if (glass->duty && (glass->duty < MIN_DUTY || glass->duty > ROWS))
		return "the duty is 16 to 128 rows";
	return NULL;
}

const struct lcd_model lcd_st7571_family[] = { {
	.compatible = "sitronix,st7571",
	.registers = registers,
	.register_count = ARRAY_SIZE(registers),
	.ram_size = RAM_BYTES,
	.columns = COLUMNS,
	.rows = ROWS,
	.icon_line = 8 * ICON_PAGE,
	.reverses_com_by_default = true,
	.spi3 = LCD_SPI3_COUNTED,
	/* 13 */
	.spi_max_hz = 5000000,
	.strobe_min_ns = 250,
	.cycle_min_ns = 500,
	.reset_pulse_ns = 2 * LCD_US,
	.reset_time_ns = 120 * LCD_MS,
	.discharge_ns = 250 * LCD_MS,	/* 10.5 */
	.vop_limit_uv = 15000000,	/* 11 */
	.check_glass = st7571_check_glass,
	.reset = st7571_eeprom_reset,
	.write = st7571_write,
	.deselect = st7571_deselect,
	.pins_changed = st7571_eeprom_pins_changed,
	.state = st7571_state,
	.ram_written = st7571_ram_written,
	.line = st7571_line,
	.level = st7571_level,
	.cell = st7571_cell,
	.print_status = st7571_eeprom_print_status,
}, { } };
