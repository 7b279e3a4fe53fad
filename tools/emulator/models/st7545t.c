// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7545T. Section numbers are those of its datasheet, version 1.5.
 * BR is tied high, as in all of the application notes.
 *
 * Also NXP's PCD8544, after its datasheet of 12 April 1999.
 */

#include "model.h"

#define HAS_READS		LCD_FEATURE(0)
#define HAS_SLOPES		LCD_FEATURE(1)

struct variant {
	u32 vop_base_mv, vop_step_mv;
	u32 frame_rate_hz;
};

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
	REG_SLOPE,
	REGISTER_COUNT
};

/* The bits D and E */
enum {
	DISPLAY_BLANK,
	DISPLAY_ALL_ON,
	DISPLAY_NORMAL,
	DISPLAY_INVERSE,
};

/* Section 7, and 8.2 of the PCD8544 */
#define REGISTERS(last_page, last_column, bias) {						\
	[REG_PAGE]		= { "page", 0, last_page, 0 },					\
	[REG_COLUMN]		= { "column", 0, last_column, 0 },				\
	[REG_VERTICAL]		= { "vertical", 0, 1, 0 },					\
	[REG_POWER_DOWN]	= { "power_down", 1, 1, LCD_VISIBLE },				\
	[REG_DISPLAY_MODE]	= { "display_mode", DISPLAY_BLANK, 3, LCD_VISIBLE },		\
	[REG_BIAS]		= { "bias", bias, 7, LCD_VISIBLE },				\
	[REG_VOP]		= { "vop", 0, 127, LCD_VISIBLE },				\
	[REG_BUS_HOLDER]	= { "bus_holder", 0, 255, HAS_READS },				\
	[REG_COMMAND_SET]	= { "command_set", 0, 1, LCD_PARSER },				\
	[REG_SLOPE]		= { "slope", 0, 3, HAS_SLOPES },				\
}

static const struct lcd_register st7545t_registers[] = REGISTERS(9, 101, 2);
static const struct lcd_register pcd8544_registers[] = REGISTERS(5, 83, 0);

/* Of the picture; the icons follow it. */
static int last_page(const struct lcd *lcd)
{
	return (lcd->model->rows - 1) / 8;
}

static unsigned int ram_address(const struct lcd *lcd)
{
	return lcd->reg[REG_PAGE] * lcd->model->columns + lcd->reg[REG_COLUMN];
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
	int last_column = lcd->model->columns - 1;
	int *column = &lcd->reg[REG_COLUMN];
	int *page = &lcd->reg[REG_PAGE];

	if (*page > last_page(lcd) && (lcd->reg[REG_VERTICAL] || *column == last_column))
		lcd_address_lost(lcd, LCD_ADDRESS);
	if (lcd->reg[REG_VERTICAL]) {
		if (count_up(page, last_page(lcd)))
			count_up(column, last_column);
	} else if (count_up(column, last_column)) {
		count_up(page, last_page(lcd));
	}
}

/* Inferred: an address that is "not allowed" (section 6) is ignored. */
static void set_address(struct lcd *lcd, unsigned int index, int value)
{
	const struct lcd_register *address = &lcd->model->registers[index];

	if (value > address->max) {
		lcd_unlisted(lcd, "%s %d is outside the RAM", address->name, value);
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
	else if ((byte & 0xfc) == 0x04 && lcd_has(lcd, HAS_SLOPES))
		lcd_set_register(lcd, REG_SLOPE, byte & 0x03);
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
	u8 valid_bits = lcd->reg[REG_PAGE] < last_page(lcd) ? 0xff : 0x01;
	u8 byte = lcd->reg[REG_BUS_HOLDER];

	lcd_address_used(lcd, false);
	lcd->reg[REG_BUS_HOLDER] = lcd->ram[ram_address(lcd)] & valid_bits;
	advance(lcd);
	return byte;
}

static u8 st7545t_read(struct lcd *lcd, bool a0)
{
	if (lcd_on_spi(lcd)) {
		lcd_violation(lcd, "read on SPI, which is write-only");
		return 0xff;
	}
	/* Section 7 defines one status bit: D0 is high until a reset is over. */
	if (!a0)
		return lcd->reset_low || lcd->now_ns < lcd->ready_ns;
	if (lcd->config.bus == LCD_BUS_I2C) {
		lcd_violation(lcd, "read of the RAM on I2C, which gives only the status");
		return 0xff;
	}
	return read_data(lcd);
}

static u32 cold_rise_uv(const struct lcd *lcd, u32 vop_mv)
{
	/* Section 11 of the PCD8544, for the 50 degrees down to -25 C */
	static const u8 slopes_mv[] = { 1, 9, 17, 24 };

	if (lcd_has(lcd, HAS_SLOPES))
		return vop_mv ? slopes_mv[lcd->reg[REG_SLOPE]] * 50 * 1000 : 0;
	/* 0.11 % for each of the 55 degrees down to -30 C */
	return vop_mv * 11 * 55 / 10;
}

static void st7545t_state(const struct lcd *lcd, struct lcd_state *state)
{
	const struct variant *variant = lcd->model->variant;
	const int *reg = lcd->reg;
	bool awake = !reg[REG_POWER_DOWN];
	/* Section 7: a Vop of 0 switches the generator off. */
	u32 vop_mv = reg[REG_VOP] ? variant->vop_base_mv + variant->vop_step_mv * reg[REG_VOP] : 0;

	state->display_on = awake && reg[REG_DISPLAY_MODE] != DISPLAY_BLANK;
	state->pump_on = awake && vop_mv;
	state->driving = awake && (vop_mv || lcd->config.external_vop);
	state->gray = false;
	state->mx = false;
	state->my = false;
	state->vop_uv = vop_mv * 1000;
	state->vop_worst_uv = state->vop_uv + cold_rise_uv(lcd, vop_mv);
	state->vg_limit_uv = 0;
	state->bias = 11 - reg[REG_BIAS];
	state->duty = lcd->model->rows;
	state->start_line = 0;
	state->frame_rate_hz = variant->frame_rate_hz;
}

/* No command mirrors, so SEG n shows column n and COM n line n. Inferred: D0 is the top row. */
static unsigned int st7545t_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	bool set = (lcd->ram[line / 8 * lcd->model->columns + seg] >> (line % 8)) & 1;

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
	if (glass->duty && glass->duty != model->rows)
		return "the duty is fixed";
	if (glass->com_offset)
		return "the controller has no COM offset";
	return NULL;
}

#define FAMILY					\
	.register_count = REGISTER_COUNT,	\
	.has_no_mx = true,			\
	.has_no_my = true,			\
	.check_glass = st7545t_check_glass,	\
	.write = st7545t_write,			\
	.state = st7545t_state,			\
	.ram_written = lcd_all_ram_written,	\
	.line = st7545t_line,			\
	.level = st7545t_level

const struct lcd_model lcd_st7545t_family[] = { {
	.compatible = "sitronix,st7545t",
	FAMILY,
	.features = HAS_READS,
	.variant = &(const struct variant){ 6750, 30, 73 },
	.registers = st7545t_registers,
	.ram_size = 10 * 102,
	.columns = 102,
	.rows = 65,
	.icon_line = 9 * 8,
	.spi3 = LCD_SPI3_9BIT,		/* inferred from its siblings */
	/* Sections 14 and 15 at 3.3 V, with the cycle of the 8080 bus, which is the longer */
	.spi_max_hz = 6666666,
	.strobe_min_ns = 80,
	.cycle_min_ns = 400,
	.reset_pulse_ns = 1 * LCD_US,
	.reset_time_ns = 1 * LCD_US,
	.vop_limit_uv = 13500000,	/* section 11 */
	.read = st7545t_read,
}, {
	.compatible = "nxp,pcd8544",
	FAMILY,
	.features = HAS_SLOPES,
	.variant = &(const struct variant){ 3060, 60, 67 },	/* 8.9 and 12 */
	.registers = pcd8544_registers,
	.ram_size = 6 * 84,
	.columns = 84,
	.rows = 48,
	.page_keeps_column = true,	/* 7.2 */
	.missing_buses = BIT(LCD_BUS_I2C) | BIT(LCD_BUS_8080) | BIT(LCD_BUS_6800),
	/* Section 12 */
	.spi_max_hz = 4000000,
	.reset_within_ns = 30 * LCD_MS,
	.reset_pulse_ns = 100,
	.vop_limit_uv = 8500000,	/* 8.9 */
}, { } };
