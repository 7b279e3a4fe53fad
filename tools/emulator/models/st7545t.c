// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7545T. Section numbers are those of its datasheet, version 1.5.
 * BR is tied high, as in all of the application notes.
 */

#include "model.h"

#define COLUMNS			102
#define ROWS			65
#define LAST_PAGE		8
#define ICON_PAGE		9
#define RAM_BYTES		((ICON_PAGE + 1) * COLUMNS)

enum {
	REG_PAGE,
	REG_COLUMN,
	REG_VERTICAL,
	REG_POWER_DOWN,
	REG_DISPLAY_MODE,
	REG_BIAS,
	REG_VOP,
	REG_BUS_HOLDER,
	REG_COMMAND_SET,
};

/* The bits D and E */
enum {
	DISPLAY_BLANK,
	DISPLAY_ALL_ON,
	DISPLAY_NORMAL,
	DISPLAY_INVERSE,
};

/* Section 7 */
static const struct lcd_register registers[] = {
	[REG_PAGE]		= { "page", 0, ICON_PAGE, 0 },
	[REG_COLUMN]		= { "column", 0, COLUMNS - 1, 0 },
	[REG_VERTICAL]		= { "vertical", 0, 1, 0 },
	[REG_POWER_DOWN]	= { "power_down", 1, 1, LCD_VISIBLE },
	[REG_DISPLAY_MODE]	= { "display_mode", DISPLAY_BLANK, DISPLAY_INVERSE, LCD_VISIBLE },
	[REG_BIAS]		= { "bias", 2, 7, LCD_VISIBLE },
	[REG_VOP]		= { "vop", 0, 127, LCD_VISIBLE },
	[REG_BUS_HOLDER]	= { "bus_holder", 0, 255, 0 },
	[REG_COMMAND_SET]	= { "command_set", 0, 1, LCD_PARSER },
};

static unsigned int ram_address(const struct lcd *lcd)
{
	return lcd->reg[REG_PAGE] * COLUMNS + lcd->reg[REG_COLUMN];
}

/* Returns whether the counter wrapped. */
static bool count_up(int *counter, int last)
{
	*counter = *counter < last ? *counter + 1 : 0;
	return !*counter;
}

/* Section 6: the address never runs into the icon page. Nothing says where it goes from there. */
static void advance(struct lcd *lcd)
{
	int *column = &lcd->reg[REG_COLUMN];
	int *page = &lcd->reg[REG_PAGE];

	if (*page == ICON_PAGE && (lcd->reg[REG_VERTICAL] || *column == COLUMNS - 1))
		lcd_address_lost(lcd, LCD_ADDRESS);
	if (lcd->reg[REG_VERTICAL]) {
		if (count_up(page, LAST_PAGE))
			count_up(column, COLUMNS - 1);
	} else if (count_up(column, COLUMNS - 1)) {
		count_up(page, LAST_PAGE);
	}
}

/* Inferred: an address that is "not allowed" (section 6) is ignored. */
static void set_address(struct lcd *lcd, unsigned int index, int value)
{
	if (value > registers[index].max) {
		lcd_unlisted(lcd, "%s %d is outside the RAM", registers[index].name, value);
		return;
	}
	lcd_set_register(lcd, index, value);
	lcd_address_given(lcd, index == REG_PAGE ? LCD_PAGE : LCD_COLUMN);
	lcd_set_register(lcd, REG_BUS_HOLDER, 0);
}

/* H = 0. Returns whether the byte is listed. */
static bool basic_command(struct lcd *lcd, u8 byte)
{
	if (byte & 0x80)
		set_address(lcd, REG_COLUMN, byte & 0x7f);
	else if ((byte & 0xf0) == 0x40)
		set_address(lcd, REG_PAGE, byte & 0x0f);
	else if ((byte & 0xfa) == 0x08)
		lcd_set_register(lcd, REG_DISPLAY_MODE, (byte & 0x04) >> 1 | (byte & 0x01));
	else
		return false;
	return true;
}

/* H = 1. The bias command is that of section 9, as the table in section 8 is misaligned. */
static bool extended_command(struct lcd *lcd, u8 byte)
{
	if (byte & 0x80)
		lcd_set_register(lcd, REG_VOP, byte & 0x7f);
	else if ((byte & 0xf8) == 0x10)
		lcd_set_register(lcd, REG_BIAS, byte & 0x07);
	else
		return false;
	return true;
}

static void write_command(struct lcd *lcd, u8 byte)
{
	if (byte == 0x00)
		return;

	if ((byte & 0xf8) == 0x20) {
		lcd_set_register(lcd, REG_POWER_DOWN, (byte >> 2) & 1);
		lcd_set_register(lcd, REG_VERTICAL, (byte >> 1) & 1);
		lcd_set_register(lcd, REG_COMMAND_SET, byte & 1);
	} else if (lcd->reg[REG_COMMAND_SET]) {
		if (!extended_command(lcd, byte))
			lcd_unlisted(lcd, "command %02x with H = 1", byte);
	} else if (!basic_command(lcd, byte)) {
		lcd_unlisted(lcd, "command %02x", byte);
	}
}

static void st7545t_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (a0) {
		lcd_address_used(lcd, true);
		lcd_store(lcd, ram_address(lcd), byte);
		advance(lcd);
	} else {
		write_command(lcd, byte);
	}
}

/* Section 6: a read returns what the one before it fetched, so the first is a dummy. */
static u8 read_data(struct lcd *lcd)
{
	u8 valid_bits = lcd->reg[REG_PAGE] < LAST_PAGE ? 0xff : 0x01;
	u8 byte = lcd->reg[REG_BUS_HOLDER];

	lcd_address_used(lcd, false);
	lcd->reg[REG_BUS_HOLDER] = lcd->ram[ram_address(lcd)] & valid_bits;
	advance(lcd);
	return byte;
}

static u8 st7545t_read(struct lcd *lcd, bool a0)
{
	enum lcd_bus bus = lcd->config.bus;

	if (bus == LCD_BUS_SPI4 || bus == LCD_BUS_SPI3) {
		lcd_violation(lcd, "read on SPI, which is write-only");
		return 0xff;
	}
	/* Section 7 defines one status bit: D0 is high until a reset is over. */
	if (!a0)
		return lcd->reset_low || lcd->now_ns < lcd->ready_ns;
	if (bus == LCD_BUS_I2C) {
		lcd_violation(lcd, "read of the RAM on I2C, which gives only the status");
		return 0xff;
	}
	return read_data(lcd);
}

static void st7545t_state(const struct lcd *lcd, struct lcd_state *state)
{
	const int *reg = lcd->reg;
	bool awake = !reg[REG_POWER_DOWN];
	/* Section 7: a Vop of 0 switches the generator off. */
	u32 vop_mv = reg[REG_VOP] ? 6750 + 30 * reg[REG_VOP] : 0;

	state->display_on = awake && reg[REG_DISPLAY_MODE] != DISPLAY_BLANK;
	state->pump_on = awake && vop_mv;
	state->driving = awake && (vop_mv || lcd->config.external_vop);
	state->gray = false;
	state->mx = false;
	state->my = false;
	state->vop_uv = vop_mv * 1000;
	/* 0.11 % for each of the 55 degrees down to -30 C */
	state->vop_worst_uv = vop_mv * (10000 + 11 * 55) / 10;
	state->vg_limit_uv = 0;
	state->bias = 11 - reg[REG_BIAS];
	state->duty = ROWS;
	state->start_line = 0;
	state->frame_rate_hz = 73;
}

static bool st7545t_ram_written(const struct lcd *lcd)
{
	unsigned int address;

	for (address = 0; address < RAM_BYTES; address++)
		if (!lcd->written[address])
			return false;
	return true;
}

/* No command mirrors, so SEG n shows column n and COM n line n. Inferred: D0 is the top row. */
static unsigned int st7545t_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	bool set = (lcd->ram[line / 8 * COLUMNS + seg] >> (line % 8)) & 1;

	switch (lcd->reg[REG_DISPLAY_MODE]) {
	case DISPLAY_ALL_ON:
		return 3;
	case DISPLAY_INVERSE:
		return set ? 0 : 3;
	default:
		return set ? 3 : 0;
	}
}

static int st7545t_line(const struct lcd *lcd, unsigned int row)
{
	return row;
}

static const char *st7545t_check_glass(const struct lcd_model *model, struct lcd_glass *glass)
{
	if (glass->duty && glass->duty != ROWS)
		return "the duty is fixed at 65 rows";
	if (glass->com_offset)
		return "the controller has no COM offset";
	return NULL;
}

const struct lcd_model lcd_st7545t_family[] = { {
	.compatible = "sitronix,st7545t",
	.registers = registers,
	.register_count = ARRAY_SIZE(registers),
	.ram_size = RAM_BYTES,
	.columns = COLUMNS,
	.rows = ROWS,
	.icon_line = 8 * ICON_PAGE,
	.has_no_mx = true,
	.has_no_my = true,
	.spi3 = LCD_SPI3_9BIT,		/* inferred from its siblings */
	/* Sections 14 and 15 at 3.3 V, with the cycle of the 8080 bus, which is the longer */
	.spi_max_hz = 6666666,
	.strobe_min_ns = 80,
	.cycle_min_ns = 400,
	.reset_pulse_ns = 1 * LCD_US,
	.reset_time_ns = 1 * LCD_US,
	.vop_limit_uv = 13500000,	/* section 11 */
	.check_glass = st7545t_check_glass,
	.write = st7545t_write,
	.read = st7545t_read,
	.state = st7545t_state,
	.ram_written = st7545t_ram_written,
	.line = st7545t_line,
	.level = st7545t_level,
}, { } };
