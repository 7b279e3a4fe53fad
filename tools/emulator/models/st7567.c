// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7567A, after version 1.2a of its datasheet, whose sections these are,
 * and the ST7567, after version 1.7 of its own.
 */
#include "model.h"

#define COLUMNS		132
#define ROWS		64
#define ICON_PAGE	8
#define RAM_SIZE	((ICON_PAGE + 1) * COLUMNS)

#define POWER_ALL		7	/* booster, regulator and follower */
#define HIGH_POWER_VG_UV	3800000

#define HAS_EXTENSION		LCD_FEATURE(0)
#define HAS_TEST_MODE		LCD_FEATURE(1)
#define HAS_SPI_READS		LCD_FEATURE(2)
#define HAS_N_LINE		LCD_FEATURE(3)
/* The ST7567's datasheet says both that it stops (page 16) and that it wraps (page 23). */
#define COLUMN_WRAPS		LCD_FEATURE(4)

enum {
	DISPLAY_ON, START_LINE, PAGE, COLUMN, MX, MY, INVERSE, ALL_ON, BIAS_SELECT, POWER,
	RATIO, EV, BOOSTER, N_LINE, N_LINE_ON, MODIFY, MODIFY_COLUMN, READ_LATCH, PENDING,
	SERIAL_READ, TEST_MODE, EXTENSION, HIGH_POWER, DISPLAY_SETTING, DUTY, BIAS, FRAME_RATE,
};

enum { PENDING_NONE, PENDING_EV, PENDING_BOOSTER, PENDING_N_LINE };
enum { SERIAL_READ_NONE, SERIAL_READ_STATUS, SERIAL_READ_RAM };

/* Section 8 has the reset values. */
static const struct lcd_register registers[] = {
	[DISPLAY_ON]		= { "display_on",	0,  1,   LCD_VISIBLE },
	[START_LINE]		= { "start_line",	0,  63,  LCD_VISIBLE },
	[PAGE]			= { "page",		0,  15,  0 },
	[COLUMN]		= { "column",		0,  255, 0 },
	[MX]			= { "mx",		0,  1,   LCD_VISIBLE },
	[MY]			= { "my",		0,  1,   LCD_VISIBLE },
	[INVERSE]		= { "inverse",		0,  1,   LCD_VISIBLE },
	[ALL_ON]		= { "all_on",		0,  1,   LCD_VISIBLE },
	[BIAS_SELECT]		= { "bias_select",	0,  1,   LCD_VISIBLE },
	[POWER]			= { "power",		0,  7,   LCD_VISIBLE },
	[RATIO]			= { "ratio",		4,  7,   LCD_VISIBLE },
	[EV]			= { "ev",		32, 63,  LCD_VISIBLE },
	[BOOSTER]		= { "booster",		0,  1,   LCD_VISIBLE },
	[N_LINE]		= { "n_line",		12, 31,  LCD_VISIBLE | HAS_N_LINE },
	[N_LINE_ON]		= { "n_line_on",	0,  1,   LCD_VISIBLE | HAS_N_LINE },
	[MODIFY]		= { "modify",		0,  1,   0 },
	[MODIFY_COLUMN]		= { "modify_column",	0,  255, 0 },
	[READ_LATCH]		= { "read_latch",	0,  255, 0 },
	[PENDING]		= { "pending",		0,  3,   LCD_PARSER },
	[SERIAL_READ]		= { "serial_read",	0,  2,   HAS_SPI_READS },
	[TEST_MODE]		= { "test_mode",	0,  1,   HAS_TEST_MODE },
	[EXTENSION]		= { "extension",	0,  1,   LCD_PARSER | HAS_EXTENSION },
	[HIGH_POWER]		= { "high_power",	0,  1,   LCD_VISIBLE | HAS_EXTENSION },
	[DISPLAY_SETTING]	= { "display_setting",	0,  1,   LCD_VISIBLE | HAS_EXTENSION },
	[DUTY]			= { "duty",		0,  15,  LCD_VISIBLE | HAS_EXTENSION },
	[BIAS]			= { "bias",		0,  7,   LCD_VISIBLE | HAS_EXTENSION },
	[FRAME_RATE]		= { "frame_rate",	0,  7,   LCD_VISIBLE | HAS_EXTENSION },
};

/* 9-2-29. A zero is a code that the datasheet does not list. */
static const u8 rows_of_duty[16] = { [4] = 64, [7] = 54, [5] = 48, [6] = 32, [14] = 16, [10] = 8 };
static const u8 bias_of_code[8] = { [0] = 9, [4] = 8, [1] = 7, [5] = 6, [3] = 5, [6] = 4 };
static const u16 slow_frame_rates[8] = { 70, 105, 140, 175, 195, 230, 275 };
static const u16 fast_frame_rates[8] = { 75, 110, 150, 190, 220, 250, 300 };

static bool is_duty(unsigned int rows)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rows_of_duty); i++)
		if (rows_of_duty[i] == rows)
			return true;
	return false;
}

static const char *st7567_check_glass(const struct lcd_model *model, struct lcd_glass *glass)
{
	if (!glass->duty)
		glass->duty = ROWS;
	if (!is_duty(glass->duty) || (!(model->features & HAS_EXTENSION) && glass->duty < 32))
		return "the duty must be 32, 48, 54 or 64 rows, or 8 or 16 on an ST7567A";
	return NULL;
}

/* An ST7567A is strapped for 64 rows, so that any other glass needs the command. */
static unsigned int rows_of_pins(const struct lcd *lcd)
{
	return lcd_has(lcd, HAS_EXTENSION) ? ROWS : lcd->matrix.duty;
}

/* 9-2-11 */
static unsigned int bias_of_pins(const struct lcd *lcd)
{
	bool select = lcd->reg[BIAS_SELECT];

	switch (rows_of_pins(lcd)) {
	case 64:
		return select ? 7 : 9;
	case 32:
		return select ? 5 : 6;
	default:
		return select ? 6 : 8;
	}
}

static void st7567_state(const struct lcd *lcd, struct lcd_state *state)
{
	const int *reg = lcd->reg;
	bool power_save = !reg[DISPLAY_ON] && reg[ALL_ON];

	state->display_on = reg[DISPLAY_ON];
	state->pump_on = reg[POWER] && !power_save;
	state->driving = reg[POWER] == POWER_ALL && !power_save;
	state->mx = reg[MX];
	state->my = reg[MY];
	state->start_line = reg[START_LINE];

	/* 9-2-17: (3 + RR / 2) x (99 + EV) / 162 x 2.1 V */
	state->vop_uv = DIV_ROUND_CLOSEST((6U + reg[RATIO]) * (99 + reg[EV]) * 1050000, 162);
	/* Section 2: 0.05 % more for each of the 55 degrees down to -30 C */
	state->vop_worst_uv = state->vop_uv + state->vop_uv * 55 / 2000;
	/* 9-2-27 and section 11 draw the line at the supply; 5-3 and 13 advise 0.2 V less. */
	state->vg_limit_uv = reg[HIGH_POWER] ? HIGH_POWER_VG_UV : lcd->config.supply_uv;

	state->duty = rows_of_pins(lcd);
	state->bias = bias_of_pins(lcd);
	state->frame_rate_hz = fast_frame_rates[0];
	if (!reg[DISPLAY_SETTING])
		return;

	/* What an unlisted code does is unknown; here it has no effect. */
	state->duty = rows_of_duty[reg[DUTY]] ?: state->duty;
	state->bias = bias_of_code[reg[BIAS]] ?: state->bias;
	if (fast_frame_rates[reg[FRAME_RATE]])
		state->frame_rate_hz = state->duty <= 16 ? slow_frame_rates[reg[FRAME_RATE]] :
							   fast_frame_rates[reg[FRAME_RATE]];
}

static void software_reset(struct lcd *lcd)
{
	static const u8 affected[] = { MODIFY, START_LINE, COLUMN, PAGE, MY, RATIO, EV, TEST_MODE };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(affected); i++)
		lcd_set_register(lcd, affected[i], registers[affected[i]].reset);
	lcd_address_given(lcd, LCD_ADDRESS);
}

static void take_argument(struct lcd *lcd, u8 byte)
{
	static const u8 targets[] = {
		[PENDING_EV] = EV, [PENDING_BOOSTER] = BOOSTER, [PENDING_N_LINE] = N_LINE,
	};
	unsigned int index = targets[lcd->reg[PENDING]];

	if (byte > registers[index].max)
		lcd_unlisted(lcd, "unlisted argument %02x for %s", byte, registers[index].name);
	lcd_set_register(lcd, index, byte & registers[index].max);
	lcd_set_register(lcd, PENDING, PENDING_NONE);
}

/* Returns whether the datasheet lists @byte, as do the other decoders. */
static bool extension_command(struct lcd *lcd, u8 byte)
{
	if (byte == 0x6b) {
		if (!lcd->config.high_power_capacitor)
			lcd_violation(lcd, "high power mode without capacitor C2");
		lcd_set_register(lcd, HIGH_POWER, 1);
	} else if (byte == 0x64) {
		lcd_set_register(lcd, HIGH_POWER, 0);
	} else if ((byte & 0xf1) == 0x70) {
		lcd_set_register(lcd, DISPLAY_SETTING, byte >> 1 & 1);
	} else {
		return false;
	}
	return true;
}

/* The table of 9-1 has these in the extension set, but working code sends them after it. */
static bool display_setting_command(struct lcd *lcd, u8 byte)
{
	if ((byte & 0xf0) == 0xd0 && rows_of_duty[byte & 15])
		lcd_set_register(lcd, DUTY, byte & 15);
	else if ((byte & 0xf8) == 0x90 && bias_of_code[byte & 7])
		lcd_set_register(lcd, BIAS, byte & 7);
	else if ((byte & 0xf8) == 0x98 && fast_frame_rates[byte & 7])
		lcd_set_register(lcd, FRAME_RATE, byte & 7);
	else
		return false;
	return true;
}

static bool on_spi(const struct lcd *lcd)
{
	return lcd->config.bus == LCD_BUS_SPI4 || lcd->config.bus == LCD_BUS_SPI3;
}

static void switch_display(struct lcd *lcd, bool on)
{
	const int *reg = lcd->reg;

	if (on && !reg[DISPLAY_ON] && reg[DISPLAY_SETTING] && !rows_of_duty[reg[DUTY]])
		lcd_violation(lcd, "display on in display setting mode without a duty");
	lcd_set_register(lcd, DISPLAY_ON, on);
}

static bool basic_command(struct lcd *lcd, u8 byte)
{
	const int *reg = lcd->reg;

	switch (byte) {
	case 0x00 ... 0x0f:
		lcd_set_register(lcd, COLUMN, (reg[COLUMN] & 0xf0) | byte);
		lcd_address_given(lcd, LCD_COLUMN_LOW);
		break;
	case 0x10 ... 0x1f:
		lcd_set_register(lcd, COLUMN, (byte & 15) << 4 | (reg[COLUMN] & 15));
		lcd_address_given(lcd, LCD_COLUMN_HIGH);
		break;
	case 0x20 ... 0x27:
		lcd_set_register(lcd, RATIO, byte & 7);
		break;
	case 0x28 ... 0x2f:
		lcd_set_register(lcd, POWER, byte & 7);
		break;
	case 0x40 ... 0x7f:
		lcd_set_register(lcd, START_LINE, byte & 63);
		break;
	case 0x81:
		lcd_set_register(lcd, PENDING, PENDING_EV);
		break;
	case 0x84 ... 0x85:
		if (!lcd_has(lcd, HAS_N_LINE))
			return false;
		lcd_set_register(lcd, N_LINE_ON, byte & 1);
		lcd_set_register(lcd, PENDING, byte & 1 ? PENDING_N_LINE : PENDING_NONE);
		break;
	case 0xa0 ... 0xa1:
		lcd_set_register(lcd, MX, byte & 1);
		break;
	case 0xa2 ... 0xa3:
		lcd_set_register(lcd, BIAS_SELECT, byte & 1);
		break;
	case 0xa4 ... 0xa5:
		lcd_set_register(lcd, ALL_ON, byte & 1);
		break;
	case 0xa6 ... 0xa7:
		lcd_set_register(lcd, INVERSE, byte & 1);
		break;
	case 0xae ... 0xaf:
		switch_display(lcd, byte & 1);
		break;
	case 0xb0 ... 0xbf:
		lcd_set_register(lcd, PAGE, byte & 15);
		lcd_address_given(lcd, LCD_PAGE);
		return reg[PAGE] <= ICON_PAGE;
	case 0xc0 ... 0xcf:
		lcd_set_register(lcd, MY, byte >> 3 & 1);
		break;
	case 0xe0:
		lcd_set_register(lcd, MODIFY, 1);
		lcd_set_register(lcd, MODIFY_COLUMN, reg[COLUMN]);
		break;
	case 0xe2:
		software_reset(lcd);
		break;
	case 0xe3:
		lcd_set_register(lcd, TEST_MODE, 0);
		break;
	case 0xee:
		if (reg[MODIFY])
			lcd_set_register(lcd, COLUMN, reg[MODIFY_COLUMN]);
		lcd_set_register(lcd, MODIFY, 0);
		break;
	case 0xf8:
		lcd_set_register(lcd, PENDING, PENDING_BOOSTER);
		break;
	case 0xfc ... 0xfd:
		if (!lcd_has(lcd, HAS_SPI_READS) || !on_spi(lcd))
			return false;
		lcd_set_register(lcd, SERIAL_READ, SERIAL_READ_STATUS + (byte & 1));
		break;
	default:
		return reg[DISPLAY_SETTING] && display_setting_command(lcd, byte);
	}
	return true;
}

static void take_command(struct lcd *lcd, u8 byte)
{
	lcd_set_register(lcd, SERIAL_READ, SERIAL_READ_NONE);

	if (lcd->reg[PENDING]) {
		take_argument(lcd, byte);
	} else if (lcd_has(lcd, HAS_EXTENSION) && (byte & 0xfe) == 0xfe) {
		lcd_set_register(lcd, EXTENSION, byte & 1);
	} else if (lcd_has(lcd, HAS_TEST_MODE) && (byte & 0xfe) == 0xfe) {
		/* Nothing says that test mode holds other commands back, so here they act. */
		lcd_violation(lcd, "test command %02x", byte);
		lcd_set_register(lcd, TEST_MODE, 1);
	} else if (lcd->reg[EXTENSION]) {
		if (!extension_command(lcd, byte))
			lcd_unlisted(lcd, "unlisted command %02x in the extension set", byte);
	} else if (!basic_command(lcd, byte)) {
		lcd_unlisted(lcd, "unlisted command %02x", byte);
	}
}

/* The column may be out of range between its two nibbles, so only an access is checked. */
static bool pointers_in_ram(struct lcd *lcd, bool writes)
{
	lcd_address_used(lcd, writes);
	if (lcd->reg[PAGE] <= ICON_PAGE && lcd->reg[COLUMN] < COLUMNS)
		return true;

	lcd_violation(lcd, "%s outside the RAM, at page %d, column %d",
		      writes ? "write" : "read", lcd->reg[PAGE], lcd->reg[COLUMN]);
	return false;
}

/* RAM is kept in SEG order, as 7-3 wants the data written again after a change of MX. */
static unsigned int pointed_address(const struct lcd *lcd)
{
	const int *reg = lcd->reg;

	return reg[PAGE] * COLUMNS + (reg[MX] ? COLUMNS - 1 - reg[COLUMN] : reg[COLUMN]);
}

static u8 valid_bits(const struct lcd *lcd)
{
	return lcd->reg[PAGE] == ICON_PAGE ? 0x01 : 0xff;
}

static void next_column(struct lcd *lcd)
{
	if (lcd->reg[COLUMN] == COLUMNS - 1 && !lcd_has(lcd, COLUMN_WRAPS))
		lcd_address_lost(lcd, LCD_COLUMN);
	lcd_set_register(lcd, COLUMN, (lcd->reg[COLUMN] + 1) % COLUMNS);
}

static void st7567_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (!a0) {
		take_command(lcd, byte);
	} else if (lcd->reg[PENDING]) {
		lcd_unlisted(lcd, "data between a command and its argument");
	} else if (lcd->reg[EXTENSION]) {
		lcd_unlisted(lcd, "data in the extension set");
	} else if (pointers_in_ram(lcd, true)) {
		lcd_store(lcd, pointed_address(lcd), byte & valid_bits(lcd));
		next_column(lcd);
	}
}

/* 9-2-5: D is set while the display is off. */
static u8 read_status(const struct lcd *lcd)
{
	bool resetting = lcd->reset_low || lcd->now_ns < lcd->ready_ns;

	return lcd->reg[MX] << 6 | !lcd->reg[DISPLAY_ON] << 5 | resetting << 4;
}

static u8 read_ram(struct lcd *lcd)
{
	u8 byte;

	if (!pointers_in_ram(lcd, false))
		return 0xff;

	byte = lcd->ram[pointed_address(lcd)] & valid_bits(lcd);
	if (!lcd->reg[MODIFY])
		next_column(lcd);
	return byte;
}

static u8 st7567_read(struct lcd *lcd, bool a0)
{
	u8 latched = lcd->reg[READ_LATCH];

	if (lcd->config.bus == LCD_BUS_8080 || lcd->config.bus == LCD_BUS_6800) {
		if (!a0)
			return read_status(lcd);
		/* 6-5: a read gets what the one before it fetched. */
		lcd_set_register(lcd, READ_LATCH, read_ram(lcd));
		return latched;
	}

	/* The four ID pins are tied high, as in 5-2. */
	if (on_spi(lcd) && lcd->reg[SERIAL_READ] == SERIAL_READ_STATUS)
		return read_status(lcd) | 0x0f;
	if (on_spi(lcd) && lcd->reg[SERIAL_READ] == SERIAL_READ_RAM)
		return read_ram(lcd);

	lcd_violation(lcd, "serial read without an SPI read command");
	return 0xff;
}

/* 6-5 */
static unsigned int st7567_spi_dummy_bits(const struct lcd *lcd)
{
	return lcd->reg[SERIAL_READ] == SERIAL_READ_RAM;
}

static void st7567_deselect(struct lcd *lcd)
{
	lcd_set_register(lcd, SERIAL_READ, SERIAL_READ_NONE);
	if (lcd->reg[TEST_MODE] && !lcd->disturbed)
		lcd_violation(lcd, "a transfer ended in test mode");
}

static bool st7567_ram_written(const struct lcd *lcd)
{
	return !memchr(lcd->written, false, RAM_SIZE);
}

static unsigned int st7567_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	bool set = lcd->ram[line / 8 * COLUMNS + seg] & BIT(line % 8);

	return lcd->reg[ALL_ON] || set != lcd->reg[INVERSE] ? 3 : 0;
}

static int st7567_line(const struct lcd *lcd, unsigned int row)
{
	unsigned int com = lcd_mirror(row, lcd->matrix.duty, lcd->matrix.com_reverse);

	if (com >= lcd->state.duty)
		return LCD_NO_LINE;
	return (lcd_mirror(com, lcd->state.duty, lcd->reg[MY]) + lcd->reg[START_LINE]) % ROWS;
}

/* Section 13, with a booster that has no losses. */
static int st7567_print_status(const struct lcd *lcd, char *buf, size_t size)
{
	u32 supply_uv = lcd->config.supply_uv, stages = 4 + lcd->reg[BOOSTER];
	u32 bias = lcd->state.bias;

	return scnprintf(buf, size, "vop_reachable_uv %u\n",
			 min(supply_uv * stages, supply_uv * (stages - 1) * bias / (bias - 2)));
}

/* The timings are those of section 14 at 3.3 V, and of 10-1 and 10-5. */
#define ST7567_FAMILY					\
	.registers = registers,				\
	.register_count = ARRAY_SIZE(registers),	\
	.ram_size = RAM_SIZE,				\
	.columns = COLUMNS,				\
	.rows = ROWS,					\
	.icon_line = 8 * ICON_PAGE,			\
	.reverses_com_by_default = true,		\
	.spi3 = LCD_SPI3_9BIT,				\
	.spi_max_hz = 20000000,				\
	.strobe_min_ns = 80,				\
	.cycle_min_ns = 240,				\
	.supply_to_reset_ns = 1 * LCD_MS,		\
	.reset_pulse_ns = 1 * LCD_US,			\
	.reset_time_ns = 1 * LCD_US,			\
	.discharge_ns = 250 * LCD_MS,			\
	.check_glass = st7567_check_glass,		\
	.write = st7567_write,				\
	.read = st7567_read,				\
	.spi_dummy_bits = st7567_spi_dummy_bits,	\
	.deselect = st7567_deselect,			\
	.state = st7567_state,				\
	.ram_written = st7567_ram_written,		\
	.line = st7567_line,				\
	.level = st7567_level,				\
	.print_status = st7567_print_status

const struct lcd_model lcd_st7567_family[] = { {
	/* What is sold under this name for I2C or 3-line SPI is taken to be the same. */
	.compatible = "sitronix,st7567",
	.features = HAS_TEST_MODE,
	.page_keeps_column = true,
	.vop_limit_uv = 16000000,
	ST7567_FAMILY,
}, {
	.compatible = "sitronix,st7567a",
	.features = HAS_EXTENSION | HAS_SPI_READS | HAS_N_LINE | COLUMN_WRAPS,
	.vop_limit_uv = 18000000,
	ST7567_FAMILY,
}, { } };
