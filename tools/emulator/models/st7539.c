// SPDX-License-Identifier: GPL-2.0-only
/* The ST7539, after its datasheet V1.1a. */
#include "model.h"

#define COLUMNS			192
#define ROWS			64
#define LAST_PAGE		7
#define ICON_PAGE		8
#define RAM_SIZE		((ICON_PAGE + 1) * COLUMNS)
#define MIN_DUTY		9
#define MIN_PARTIAL_SPAN	9

#define WRAP			0x01
#define PAGE_FIRST		0x02
#define PAGE_DESCENDS		0x04

/* V0 rises 0.06 % for each of the 55 degrees from 25 C down to -30 C. */
#define COLD_RISE_UV(uv)	((uv) * 33 / 1000)
/* At 25 C (7). The cold keeps it below the 13 V of section 12. */
#define MAX_VOP_UV		11500000

enum pending {
	PENDING_NONE,
	PENDING_CONTRAST,
	PENDING_COM_END,
	PENDING_PARTIAL_START,
	PENDING_PARTIAL_END,
	PENDING_TEST_TABLE,
};

enum {
	PENDING,
	COMMAND_SET,
	STATUS_BYTES_LEFT,
	READ_LATCH,
	COLUMN,
	PAGE,
	ADDRESS_CONTROL,
	START_LINE,
	CONTRAST,
	BIAS,
	FRAME_RATE,
	ALL_ON,
	INVERSE,
	DISPLAY_ON,
	SEG_REVERSE,
	COM_REVERSE,
	COM_END,
	PARTIAL,
	PARTIAL_START,
	PARTIAL_END,
};

/* Section 8 */
static const struct lcd_register registers[] = {
	[PENDING]		= { "pending", PENDING_NONE, PENDING_TEST_TABLE, LCD_PARSER },
	[COMMAND_SET]		= { "command_set", 0, 3, LCD_PARSER },
	[STATUS_BYTES_LEFT]	= { "status_bytes_left", 0, 2, LCD_PARSER },
	[READ_LATCH]		= { "read_latch", 0, 0xff },
	[COLUMN]		= { "column", 0, COLUMNS - 1 },
	[PAGE]			= { "page", 0, ICON_PAGE },
	[ADDRESS_CONTROL]	= { "address_control", WRAP, 7 },
	[START_LINE]		= { "start_line", 0, ROWS - 1, LCD_VISIBLE },
	[CONTRAST]		= { "contrast", 0x49, 0xff, LCD_VISIBLE },
	[BIAS]			= { "bias", 3, 3, LCD_VISIBLE },
	[FRAME_RATE]		= { "frame_rate", 1, 3, LCD_VISIBLE },
	[ALL_ON]		= { "all_on", 0, 1, LCD_VISIBLE },
	[INVERSE]		= { "inverse", 0, 1, LCD_VISIBLE },
	[DISPLAY_ON]		= { "display_on", 0, 1, LCD_VISIBLE },
	[SEG_REVERSE]		= { "seg_reverse", 0, 1 },
	[COM_REVERSE]		= { "com_reverse", 0, 1, LCD_VISIBLE },
	[COM_END]		= { "com_end", ROWS - 1, ROWS - 1, LCD_VISIBLE },
	[PARTIAL]		= { "partial", 0, 1, LCD_VISIBLE },
	[PARTIAL_START]		= { "partial_start", 0, ROWS - 1, LCD_VISIBLE },
	[PARTIAL_END]		= { "partial_end", ROWS - 1, ROWS - 1, LCD_VISIBLE },
};

/* MX acts on the way into the RAM, which "must be rewritten" after a change (7). */
static unsigned int ram_address(const struct lcd *lcd)
{
	unsigned int column = lcd->reg[COLUMN];

	return lcd->reg[PAGE] * COLUMNS + (lcd->reg[SEG_REVERSE] ? COLUMNS - 1 - column : column);
}

/* The icon page has D0 only (7). */
static u8 valid_bits(const struct lcd *lcd)
{
	return lcd->reg[PAGE] == ICON_PAGE ? 0x01 : 0xff;
}

/* These two return whether the counter was at its boundary. */
static bool step_column(struct lcd *lcd, bool wrap)
{
	if (lcd->reg[COLUMN] < COLUMNS - 1) {
		lcd->reg[COLUMN]++;
		return false;
	}
	if (wrap)
		lcd->reg[COLUMN] = 0;
	return true;
}

/* Inferred from Fig. 17, which descends from page 7: counting never reaches the icons. */
static bool step_page(struct lcd *lcd, bool wrap)
{
	bool descends = lcd->reg[ADDRESS_CONTROL] & PAGE_DESCENDS;

	if (lcd->reg[PAGE] == ICON_PAGE)
		lcd_address_lost(lcd, LCD_ADDRESS);
	if (descends ? lcd->reg[PAGE] > 0 : lcd->reg[PAGE] < LAST_PAGE) {
		lcd->reg[PAGE] += descends ? -1 : 1;
		return false;
	}
	if (wrap)
		lcd->reg[PAGE] = descends ? LAST_PAGE : 0;
	return true;
}

static void advance(struct lcd *lcd)
{
	bool wrap = lcd->reg[ADDRESS_CONTROL] & WRAP;

	if (lcd->reg[ADDRESS_CONTROL] & PAGE_FIRST) {
		if (step_page(lcd, wrap) && wrap)
			step_column(lcd, true);
	} else if (step_column(lcd, wrap) && wrap) {
		step_page(lcd, true);
	}
}

/* Sets a register that takes part in the rule of "Partial Display on LCD" (7). */
static void set_scan_register(struct lcd *lcd, unsigned int index, int value)
{
	const int *reg = lcd->reg;

	if (reg[index] == value)
		return;
	lcd_set_register(lcd, index, value);
	if (!reg[PARTIAL] || !reg[DISPLAY_ON] || lcd->disturbed)
		return;
	if (reg[COM_END] < reg[PARTIAL_END] ||
	    reg[PARTIAL_END] < reg[PARTIAL_START] + MIN_PARTIAL_SPAN)
		lcd_violation(lcd,
			      "partial display %d-%d with COM end %d breaks CEN >= DEN >= DST + 9",
			      reg[PARTIAL_START], reg[PARTIAL_END], reg[COM_END]);
}

static void take_argument(struct lcd *lcd, u8 byte)
{
	int line = byte & (ROWS - 1);

	switch (lcd->reg[PENDING]) {
	case PENDING_CONTRAST:
		lcd_set_register(lcd, CONTRAST, byte);
		break;
	case PENDING_COM_END:
		if (line < MIN_DUTY - 1)
			lcd_unlisted(lcd, "COM end %d is reserved", line);
		else
			set_scan_register(lcd, COM_END, line);
		break;
	case PENDING_PARTIAL_START:
		set_scan_register(lcd, PARTIAL_START, line);
		break;
	case PENDING_PARTIAL_END:
		set_scan_register(lcd, PARTIAL_END, line);
		break;
	case PENDING_TEST_TABLE:
		/* Inferred: table 0 is the ordinary one. */
		lcd_set_register(lcd, COMMAND_SET, byte & 3);
		break;
	}
	lcd_set_register(lcd, PENDING, PENDING_NONE);
}

/* Returns whether section 9-1 lists @byte. */
static bool run_command(struct lcd *lcd, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x0f:
		lcd_set_register(lcd, COLUMN, (lcd->reg[COLUMN] & 0xf0) | byte);
		lcd_address_given(lcd, LCD_COLUMN_LOW);
		break;
	case 0x10 ... 0x1b:
		lcd_set_register(lcd, COLUMN, (byte & 0x0f) << 4 | (lcd->reg[COLUMN] & 0x0f));
		lcd_address_given(lcd, LCD_COLUMN_HIGH);
		break;
	case 0x40 ... 0x7f:
		lcd_set_register(lcd, START_LINE, byte & 0x3f);
		break;
	case 0x81:
		lcd_set_register(lcd, PENDING, PENDING_CONTRAST);
		break;
	case 0x84 ... 0x85:
		set_scan_register(lcd, PARTIAL, byte & 1);
		break;
	case 0x88 ... 0x8f:
		lcd_set_register(lcd, ADDRESS_CONTROL, byte & 7);
		break;
	case 0xa0 ... 0xa3:
		lcd_set_register(lcd, FRAME_RATE, byte & 3);
		break;
	case 0xa4 ... 0xa5:
		lcd_set_register(lcd, ALL_ON, byte & 1);
		break;
	case 0xa6 ... 0xa7:
		lcd_set_register(lcd, INVERSE, byte & 1);
		break;
	case 0xae ... 0xaf:
		set_scan_register(lcd, DISPLAY_ON, byte & 1);
		break;
	case 0xb0 ... 0xb8:
		lcd_set_register(lcd, PAGE, byte & 0x0f);
		lcd_address_given(lcd, LCD_PAGE);
		break;
	case 0xc0:
	case 0xc2:
	case 0xc4:
	case 0xc6:
		lcd_set_register(lcd, SEG_REVERSE, !!(byte & 0x02));
		lcd_set_register(lcd, COM_REVERSE, !!(byte & 0x04));
		break;
	case 0xe2:	/* software reset, which spares all but these (8) */
		lcd_set_register(lcd, COLUMN, 0);
		lcd_set_register(lcd, PAGE, 0);
		lcd_set_register(lcd, ADDRESS_CONTROL, WRAP);
		lcd_address_given(lcd, LCD_ADDRESS);
		break;
	case 0xe3:	/* NOP */
		break;
	case 0xe8 ... 0xeb:
		lcd_set_register(lcd, BIAS, byte & 3);
		break;
	case 0xf1:
		lcd_set_register(lcd, PENDING, PENDING_COM_END);
		break;
	case 0xf2:
		lcd_set_register(lcd, PENDING, PENDING_PARTIAL_START);
		break;
	case 0xf3:
		lcd_set_register(lcd, PENDING, PENDING_PARTIAL_END);
		break;
	case 0xfe:
		if (lcd->config.bus != LCD_BUS_SPI4)
			return false;
		lcd_set_register(lcd, STATUS_BYTES_LEFT, 2);
		break;
	default:
		return false;
	}
	return true;
}

static void st7539_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (lcd->reg[STATUS_BYTES_LEFT])
		lcd_set_register(lcd, STATUS_BYTES_LEFT, 0);

	if (a0) {
		if (lcd->reg[PENDING])
			lcd_unlisted(lcd, "data %02x in place of an argument", byte);
		lcd_address_used(lcd, true);
		lcd_store(lcd, ram_address(lcd), byte & valid_bits(lcd));
		advance(lcd);
	} else if (lcd->reg[PENDING]) {
		take_argument(lcd, byte);
	} else if (byte == 0xff) {
		lcd_set_register(lcd, PENDING, PENDING_TEST_TABLE);
	} else if (lcd->reg[COMMAND_SET]) {
		lcd_unlisted(lcd, "command %02x in test table %d", byte, lcd->reg[COMMAND_SET]);
	} else if (!run_command(lcd, byte)) {
		lcd_unlisted(lcd, "unlisted command %02x", byte);
	}
}

/* The ID and POR pins are taken as tied low, so the second byte is zero. */
static u8 read_status(struct lcd *lcd)
{
	const int *reg = lcd->reg;
	int left = reg[STATUS_BYTES_LEFT] ?: 2;

	lcd_set_register(lcd, STATUS_BYTES_LEFT, left - 1);
	if (left == 1)
		return 0;
	return reg[SEG_REVERSE] << 6 | reg[COM_REVERSE] << 5 |
	       (reg[ADDRESS_CONTROL] & WRAP) << 4 | reg[DISPLAY_ON] << 3;
}

/* Each read returns what the one before it fetched (7, "Data Transfer"). */
static u8 read_ram(struct lcd *lcd)
{
	u8 byte = lcd->reg[READ_LATCH];

	lcd_address_used(lcd, false);
	lcd->reg[READ_LATCH] = lcd->ram[ram_address(lcd)] & valid_bits(lcd);
	advance(lcd);
	return byte;
}

static u8 st7539_read(struct lcd *lcd, bool a0)
{
	bool spi = lcd->config.bus == LCD_BUS_SPI4;

	if (a0 && spi)
		lcd_violation(lcd, "RAM read on SPI");
	else if (a0)
		return read_ram(lcd);
	else if (lcd->config.bus == LCD_BUS_I2C)
		lcd_violation(lcd, "status read on I2C");
	else if (spi && !lcd->reg[STATUS_BYTES_LEFT])
		lcd_violation(lcd, "status read on SPI without command fe");
	else
		return read_status(lcd);
	return 0xff;
}

static void st7539_deselect(struct lcd *lcd)
{
	if (lcd->config.bus == LCD_BUS_SPI4)
		lcd_set_register(lcd, STATUS_BYTES_LEFT, 0);
}

static void st7539_state(const struct lcd *lcd, struct lcd_state *state)
{
	static const u8 frame_rates_hz[] = { 76, 95, 132, 168 };
	const int *reg = lcd->reg;

	state->display_on = reg[DISPLAY_ON];
	state->pump_on = reg[DISPLAY_ON];
	state->driving = reg[DISPLAY_ON];
	state->gray = false;
	state->mx = reg[SEG_REVERSE];
	state->my = reg[COM_REVERSE];
	state->bias = 6 + reg[BIAS];
	state->vop_uv = state->bias * (800000 + 2040 * reg[CONTRAST]);
	state->vop_worst_uv = state->vop_uv + COLD_RISE_UV(state->vop_uv);
	/* Section 6, VGO: VG < VDD2 - 0.4 V */
	state->vg_limit_uv = lcd->config.supply_uv - 400000;
	state->duty = reg[COM_END] + 1;
	state->start_line = reg[START_LINE];
	state->frame_rate_hz = frame_rates_hz[reg[FRAME_RATE]];
}

static bool st7539_ram_written(const struct lcd *lcd)
{
	unsigned int address;

	for (address = 0; address < RAM_SIZE; address++)
		if (!lcd->written[address])
			return false;
	return true;
}

static const char *st7539_check_glass(const struct lcd_model *model, struct lcd_glass *glass)
{
	unsigned int rows = lcd_rows_spanned(model, glass);

	if (!glass->duty)
		glass->duty = rows < MIN_DUTY ? MIN_DUTY : rows;
	if (glass->duty < MIN_DUTY || glass->duty > ROWS)
		return "the duty must be 9 to 64 rows";
	return NULL;
}

static unsigned int st7539_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	int bit = lcd->ram[line / 8 * COLUMNS + seg] >> line % 8 & 1;

	return lcd->reg[ALL_ON] || bit != lcd->reg[INVERSE] ? 3 : 0;
}

/*
 * Inferred, as the figures are lost: MY mirrors within COM0 to COM end, and
 * the partial display counts rows in the order of the scan.
 */
static int st7539_line(const struct lcd *lcd, unsigned int row)
{
	int com = lcd_mirror(row, lcd->matrix.duty, lcd->matrix.com_reverse);
	const int *reg = lcd->reg;
	int slot = reg[COM_REVERSE] ? reg[COM_END] - com : com;

	if (com > reg[COM_END])
		return LCD_NO_LINE;
	if (reg[PARTIAL] && (slot < reg[PARTIAL_START] || slot > reg[PARTIAL_END]))
		return LCD_NO_LINE;
	return (slot + reg[START_LINE]) % ROWS;
}

const struct lcd_model lcd_st7539_family[] = { {
	.compatible = "sitronix,st7539",
	.registers = registers,
	.register_count = ARRAY_SIZE(registers),
	.ram_size = RAM_SIZE,
	.columns = COLUMNS,
	.rows = ROWS,
	.icon_line = 8 * ICON_PAGE,
	.spi3 = LCD_SPI3_NONE,
	.i2c_a0_in_address = true,
	/* Section 14, at 3.3 V */
	.spi_max_hz = 16666666,
	.strobe_min_ns = 35,
	.cycle_min_ns = 100,
	.reset_pulse_ns = 1 * LCD_MS,
	.reset_time_ns = 1 * LCD_MS,
	.discharge_ns = 250 * LCD_MS,
	.vop_limit_uv = MAX_VOP_UV + COLD_RISE_UV(MAX_VOP_UV),
	.check_glass = st7539_check_glass,
	.write = st7539_write,
	.read = st7539_read,
	.deselect = st7539_deselect,
	.state = st7539_state,
	.ram_written = st7539_ram_written,
	.line = st7539_line,
	.level = st7539_level,
}, { } };
