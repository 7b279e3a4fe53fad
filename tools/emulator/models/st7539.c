// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7539, after its datasheet V1.1a, whose sections these are, and at the
 * end of the file its siblings, each after its own.
 */
#include "st7539.h"

/* Section 8 */
static const struct lcd_register registers[] = {
	[PENDING]		= { "pending", PENDING_NONE, PENDING_TEST, LCD_PARSER },
	[COMMAND_SET]		= { "command_set", 0, 3, LCD_PARSER | HAS_TEST_TABLES },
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
	[READING_RAM]		= { "reading_ram", 0, 1, LCD_PARSER | HAS_SPI_RAM_READ },
	[POWER]			= { "power", 6, 7, LCD_VISIBLE | HAS_POWER_CONTROL },
	[SLOPE]			= { "slope", 0, 3, HAS_POWER_CONTROL },
};

static void st7539_reset(struct lcd *lcd)
{
	lcd->stamp_ns[TRIM_READ_AT] = lcd->now_ns + st7539_variant(lcd)->trim_time_ns;
}

static void st7539_state(const struct lcd *lcd, struct lcd_state *state)
{
	static const u8 frame_rates_hz[] = { 76, 95, 132, 168 };
	const struct st7539_variant *variant = st7539_variant(lcd);
	const int *reg = lcd->reg;
	u32 slope_ppm = variant->slope_ppm * (lcd_has(lcd, HAS_POWER_CONTROL) ? reg[SLOPE] : 1);

	state->display_on = reg[DISPLAY_ON];
	state->pump_on = reg[DISPLAY_ON] && (reg[POWER] & INTERNAL_PUMP);
	state->driving = state->pump_on;
	state->gray = false;
	state->mx = reg[SEG_REVERSE];
	state->my = reg[COM_REVERSE];
	state->bias = 6 + reg[BIAS];
	state->vop_uv = variant->vop[reg[BIAS]].base_uv +
			variant->vop[reg[BIAS]].step_uv * reg[CONTRAST];
	/* 55 degrees from 25 C down to -30 C */
	state->vop_worst_uv = state->vop_uv + state->vop_uv * (55 * slope_ppm / 500) / 2000;
	state->vg_limit_uv = variant->vg_limit_uv ?: lcd->config.supply_uv - 400000;
	state->duty = reg[COM_END] + 1;
	state->start_line = reg[START_LINE];
	state->frame_rate_hz = frame_rates_hz[reg[FRAME_RATE]];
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
 * MY mirrors within COM0 to COM end, and the partial display counts COM pads (pages 16
 * and 34 of the UC1609c). That is inferred for the others, whose figures are lost.
 */
static int st7539_line(const struct lcd *lcd, unsigned int row)
{
	int com = lcd_mirror(row, lcd->matrix.duty, lcd->matrix.com_reverse);
	const int *reg = lcd->reg;
	int slot = reg[COM_REVERSE] ? reg[COM_END] - com : com;

	if (com > reg[COM_END])
		return LCD_NO_LINE;
	if (reg[PARTIAL] && (com < reg[PARTIAL_START] || com > reg[PARTIAL_END]))
		return LCD_NO_LINE;
	return (slot + reg[START_LINE]) % ROWS;
}

#define FAMILY						\
	.registers = registers,				\
	.register_count = ARRAY_SIZE(registers),	\
	.ram_size = RAM_SIZE,				\
	.columns = COLUMNS,				\
	.rows = ROWS,					\
	.icon_line = 8 * ICON_PAGE,			\
	.i2c_a0_in_address = true,			\
	.room_vop_limit_uv = 11500000,			\
	.check_glass = st7539_check_glass,		\
	.reset = st7539_reset,				\
	.write = st7539_write,				\
	.read = st7539_read,				\
	.deselect = st7539_deselect,			\
	.state = st7539_state,				\
	.ram_written = lcd_all_ram_written,		\
	.line = st7539_line,				\
	.level = st7539_level

/* Section 14, at 3.3 V */
#define SITRONIX_TIMINGS				\
	.spi_max_hz = 16666666,				\
	.strobe_min_ns = 35,				\
	.cycle_min_ns = 100,				\
	.reset_pulse_ns = 1 * LCD_MS,			\
	.reset_time_ns = 1 * LCD_MS,			\
	.discharge_ns = 250 * LCD_MS

#define SITRONIX_VOP \
	.vop = { { 4800000, 12240 }, { 5600000, 14280 }, { 6400000, 16320 }, { 7200000, 18360 } }

const struct lcd_model lcd_st7539_family[] = { {
	.compatible = "sitronix,st7539",
	FAMILY, SITRONIX_TIMINGS,
	.features = HAS_TEST_TABLES,
	.vop_limit_uv = 13000000,
	.variant = &(const struct st7539_variant){
		SITRONIX_VOP,
		.test_command = 0xff,
		.slope_ppm = 600,
	},
}, {
	/* Version 0.3. Its tables of timings are empty, so they are inferred. */
	.compatible = "sitronix,st7525",
	FAMILY, SITRONIX_TIMINGS,
	.features = HAS_TEST_TABLES | HAS_SPI_RAM_READ,
	.supply_to_reset_ns = 1 * LCD_MS,
	.vop_limit_uv = 18000000,
	.variant = &(const struct st7539_variant){
		SITRONIX_VOP,
		.test_command = 0xf0,
		.slope_ppm = 500,
	},
}, {
	/* Revision A1.0: pages 11, 21, 30, 37 to 43 and 49 to 56 */
	.compatible = "ultrachip,uc1609c",
	FAMILY,
	.features = HAS_SPI_RAM_READ | HAS_POWER_CONTROL | HAS_TRIM_MEMORY,
	.page_keeps_column = true,
	.spi3 = LCD_SPI3_9BIT,
	.spi_max_hz = 12500000,
	.spi_read_max_hz = 5263157,
	.strobe_min_ns = 40,
	.read_strobe_min_ns = 70,
	.cycle_min_ns = 110,
	.reset_within_ns = 3 * LCD_MS,
	.reset_pulse_ns = 3 * LCD_US,
	.reset_time_ns = 6 * LCD_MS,
	.discharge_ns = 3 * LCD_MS,
	.vop_limit_uv = 13200000,
	.variant = &(const struct st7539_variant){
		.vop = { { 4821000, 12266 }, { 5619000, 14298 }, { 6420000, 16343 },
			 { 7217000, 18378 } },
		.slope_ppm = 500,
		.vg_limit_uv = 2 * 1320000,
		.has_i2c_status = true,
		.mode_change_ns = 10 * LCD_US,
		.trim_time_ns = 150 * LCD_MS,
	},
}, { } };
