// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7567A, after version 1.2a of its datasheet, whose sections these are,
 * and at the end of the file its siblings, each after its own.
 */
#include "st7567.h"

#define HIGH_POWER_VG_UV	3800000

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
	[BOOSTER]		= { "booster",		0,  3,   LCD_VISIBLE | HAS_BOOSTER_LEVEL },
	[N_LINE]		= { "n_line",		12, 31,  LCD_VISIBLE | HAS_N_LINE },
	[N_LINE_ON]		= { "n_line_on",	0,  1,   LCD_VISIBLE | HAS_N_LINE },
	[MODIFY]		= { "modify",		0,  1,   0 },
	[MODIFY_COLUMN]		= { "modify_column",	0,  255, 0 },
	[READ_LATCH]		= { "read_latch",	0,  255, 0 },
	[PENDING]		= { "pending",		0,  6,   LCD_PARSER },
	[SERIAL_READ]		= { "serial_read",	0,  2,   HAS_SPI_READS },
	[TEST_MODE]		= { "test_mode",	0,  1,   HAS_TEST_MODE },
	[EXTENSION]		= { "extension",	0,  1,   LCD_PARSER | HAS_EXTENSION },
	[HIGH_POWER]		= { "high_power",	0,  1,   LCD_VISIBLE | HAS_EXTENSION },
	[DISPLAY_SETTING]	= { "display_setting",	0,  1,   LCD_VISIBLE | HAS_EXTENSION },
	[DUTY]			= { "duty",		0,  15,  LCD_VISIBLE | HAS_EXTENSION },
	[BIAS]			= { "bias",		0,  7,   LCD_VISIBLE | HAS_EXTENSION },
	[FRAME_RATE]		= { "frame_rate",	0,  7,   LCD_VISIBLE | HAS_EXTENSION },
	[INDICATOR_ON]		= { "indicator_on",	0,  1,   HAS_INDICATOR },
	[INDICATOR]		= { "indicator",	0,  3,   HAS_INDICATOR },
	[PROGRAM_CONTROL]	= { "program_control",	0x90, 255, HAS_PROGRAM_CONTROL },
};

static const u16 slow_frame_rates[8] = { 70, 105, 140, 175, 195, 230, 275 };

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
	if (glass->duty == 52 && (model->features & HAS_52_ROWS))
		return NULL;
	if (!is_duty(glass->duty) || (!(model->features & HAS_EXTENSION) && glass->duty < 32))
		return "the duty must be 32, 48, 54 or 64 rows, unless the chip has others";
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

/* 9-2-17: (3 + RR / 2) x 2.1 V x (99 + EV) / 162 */
static u32 vop_uv(const struct lcd *lcd)
{
	const u32 *ratios_uv = st7567_variant(lcd)->ratios_uv;
	u32 ratio = lcd->reg[RATIO], steps = 99 + lcd->reg[EV];
	u32 top_uv = ratios_uv ? ratios_uv[ratio] : (6 + ratio) * 1050000;

	if (lcd_has(lcd, HAS_EXTERNAL_PARTS) && lcd->config.external_ratio_permille)
		top_uv = lcd->config.external_ratio_permille * 2100;
	return top_uv / 162 * steps + DIV_ROUND_CLOSEST(top_uv % 162 * steps, 162);
}

/* Section 2: 0.05 % more for each of the 55 degrees down to -30 C, or else 0.11 % */
static u32 cold_rise_uv(const struct lcd *lcd, u32 uv)
{
	if (lcd_has(lcd, HAS_PROGRAM_CONTROL) && (lcd->reg[PROGRAM_CONTROL] & STEEP_SLOPE))
		return uv * 121 / 2000;
	return uv * 55 / 2000;
}

/* 9-2-27 and section 11 draw the line at the supply; 5-3 and 13 advise 0.2 V less. */
static u32 vg_limit_uv(const struct lcd *lcd)
{
	const struct st7567_variant *variant = st7567_variant(lcd);

	if (lcd->reg[HIGH_POWER])
		return HIGH_POWER_VG_UV;
	/* The ST7565 divides its levels from V0 itself. */
	if (lcd_has(lcd, HAS_EXTERNAL_PARTS))
		return 0;
	return variant->vg_limit_uv ?: lcd->config.supply_uv - variant->vg_headroom_uv;
}

static void st7567_state(const struct lcd *lcd, struct lcd_state *state)
{
	const u8 *frame_rates_hz = st7567_variant(lcd)->frame_rates_hz;
	bool power_save = st7567_is_asleep(lcd);
	const int *reg = lcd->reg;

	state->display_on = reg[DISPLAY_ON];
	state->pump_on = reg[POWER] && !power_save;
	state->driving = reg[POWER] == POWER_ALL && !power_save;
	state->holds_charge = lcd->nonvolatile[CHARGED] && !state->pump_on;
	state->mx = reg[MX];
	state->my = reg[MY];
	state->start_line = reg[START_LINE];

	state->vop_uv = vop_uv(lcd);
	state->vop_worst_uv = state->vop_uv + cold_rise_uv(lcd, state->vop_uv);
	state->vg_limit_uv = vg_limit_uv(lcd);

	state->duty = rows_of_pins(lcd);
	state->bias = bias_of_pins(lcd);
	state->frame_rate_hz = frame_rates_hz ? frame_rates_hz[state->duty] : fast_frame_rates[0];
	if (!reg[DISPLAY_SETTING])
		return;

	/* What an unlisted code does is unknown; here it has no effect. */
	state->duty = rows_of_duty[reg[DUTY]] ?: state->duty;
	state->bias = bias_of_code[reg[BIAS]] ?: state->bias;
	if (fast_frame_rates[reg[FRAME_RATE]])
		state->frame_rate_hz = state->duty <= 16 ? slow_frame_rates[reg[FRAME_RATE]] :
							   fast_frame_rates[reg[FRAME_RATE]];
}

static void st7567_reset(struct lcd *lcd)
{
	lcd->stamp_ns[TRIM_READ_AT] = lcd->now_ns + st7567_variant(lcd)->trim_time_ns;
	lcd->nonvolatile[CHARGED] = false;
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

/* Section 13, with a booster that has no losses. The UC1701x's has seven stages. */
static u32 reachable_vop_uv(const struct lcd *lcd)
{
	u32 supply_uv = lcd->config.supply_uv, stages = st7567_booster_stages(lcd);
	u32 bias = lcd->state.bias;

	if (lcd_has(lcd, HAS_PROGRAM_CONTROL))
		return 7 * supply_uv;
	if (lcd_has(lcd, HAS_EXTERNAL_PARTS))
		return supply_uv * stages;
	return min(supply_uv * stages, supply_uv * (stages - 1) * bias / (bias - 2));
}

static int st7567_print_status(const struct lcd *lcd, char *buf, size_t size)
{
	return scnprintf(buf, size, "vop_reachable_uv %u\n", reachable_vop_uv(lcd));
}

#define FAMILY						\
	.registers = registers,				\
	.register_count = ARRAY_SIZE(registers),	\
	.ram_size = RAM_SIZE,				\
	.columns = COLUMNS,				\
	.rows = ROWS,					\
	.icon_line = 8 * ICON_PAGE,			\
	.reverses_com_by_default = true,		\
	.check_glass = st7567_check_glass,		\
	.reset = st7567_reset,				\
	.write = st7567_write,				\
	.read = st7567_read,				\
	.spi_dummy_bits = st7567_spi_dummy_bits,	\
	.deselect = st7567_deselect,			\
	.state = st7567_state,				\
	.ram_written = lcd_all_ram_written,		\
	.line = st7567_line,				\
	.level = st7567_level,				\
	.print_status = st7567_print_status

/* Section 14 at 3.3 V. Every datasheet from Sitronix has these figures. */
#define SITRONIX_TIMINGS				\
	.spi_max_hz = 20000000,				\
	.strobe_min_ns = 80,				\
	.read_strobe_min_ns = 140,			\
	.cycle_min_ns = 240,				\
	.reset_pulse_ns = 1 * LCD_US,			\
	.reset_time_ns = 1 * LCD_US

/* 10-1 and 10-5 */
#define ANY_ST7567					\
	FAMILY, SITRONIX_TIMINGS,			\
	.spi3 = LCD_SPI3_9BIT,				\
	.supply_to_reset_ns = 1 * LCD_MS,		\
	.discharge_ns = 250 * LCD_MS

/* Pages 1, 26 and 55 of the ST7565R. The discharge is the longest of its Fig. 31. */
#define ANY_ST7565					\
	FAMILY, SITRONIX_TIMINGS,			\
	.missing_buses = BIT(LCD_BUS_I2C),		\
	.page_keeps_column = true,			\
	.discharge_ns = 100 * LCD_MS,			\
	.room_vop_limit_uv = 12000000

#define ST7565_FEATURES \
	(HAS_BOOSTER_LEVEL | HAS_TEST_MODE | HAS_52_ROWS | HAS_BUSY_FLAG | HAS_EXTERNAL_PARTS)

/* Pages 26, 48 and 50 */
#define ST7565_VARIANT					\
	.overrun = COLUMN_STOPS,			\
	.first_test_command = 0xf0,			\
	.booster_codes = BIT(0) | BIT(1) | BIT(3),	\
	.frame_rates_hz = st7565_frame_rates_hz

/* Table 23 of the ST7565R, and page 38 of the UC1701x */
static const u8 st7565_frame_rates_hz[ROWS + 1] = {
	[32] = 76, [48] = 153, [52] = 142, [54] = 136, [64] = 77,
};

/* Page 19 */
static const u32 uc1701x_ratios_uv[] = {
	3769 * 1680, 4396 * 1680, 5020 * 1680, 5643 * 1680,
	6266 * 1680, 6891 * 1680, 7517 * 1680, 8143 * 1680,
};

const struct lcd_model lcd_st7567_family[] = { {
	/* Version 1.7. What is sold under this name for I2C or 3-line SPI is taken to be alike. */
	.compatible = "sitronix,st7567",
	ANY_ST7567,
	.features = HAS_BOOSTER_LEVEL | HAS_TEST_MODE,
	.page_keeps_column = true,
	.vop_limit_uv = 16000000,
	.variant = &(const struct st7567_variant){
		/* It stops (page 16), or wraps (page 23). */
		.overrun = COLUMN_UNDEFINED,
		.first_test_command = 0xfe,
		.booster_codes = BIT(0) | BIT(1),
	},
}, {
	.compatible = "sitronix,st7567a",
	ANY_ST7567,
	.features = HAS_BOOSTER_LEVEL | HAS_EXTENSION | HAS_SPI_READS | HAS_N_LINE,
	.vop_limit_uv = 18000000,
	.variant = &(const struct st7567_variant){
		.overrun = COLUMN_WRAPS,
		.booster_codes = BIT(0) | BIT(1),
	},
}, {
	/* Version 1.4: sections 5-4, 9-1, 11 and 13 */
	.compatible = "sitronix,st7567s",
	ANY_ST7567,
	.features = HAS_BOOSTER_LEVEL | HAS_SPI_READS,
	.room_vop_limit_uv = 13000000,
	.vop_limit_uv = 14000000,
	.variant = &(const struct st7567_variant){
		.overrun = COLUMN_WRAPS,
		.booster_codes = BIT(0) | BIT(1),
		.vg_headroom_uv = 200000,
	},
}, {
	/* Version 1.5 */
	.compatible = "sitronix,st7565r",
	ANY_ST7565,
	.features = ST7565_FEATURES | HAS_INDICATOR,
	.vop_limit_uv = 13500000,
	.variant = &(const struct st7567_variant){ ST7565_VARIANT },
}, {
	/* Version 2.1b: pages 43, 59 and 71 */
	.compatible = "sitronix,st7565p",
	ANY_ST7565,
	.features = ST7565_FEATURES,
	.vop_limit_uv = 13000000,
	.variant = &(const struct st7567_variant){ ST7565_VARIANT, .inverted_status_bits = 0x40 },
}, {
	/* Revision A1.0: pages 12, 13, 33 and 35 to 42 */
	.compatible = "ultrachip,uc1701x",
	FAMILY,
	.features = HAS_BUSY_FLAG | HAS_PROGRAM_CONTROL | SLEEPS_CHARGED,
	.missing_buses = BIT(LCD_BUS_I2C),
	.page_keeps_column = true,
	.spi_max_hz = 33333333,
	.strobe_min_ns = 40,
	.read_strobe_min_ns = 60,
	.cycle_min_ns = 80,
	.has_power_on_reset = true,
	.reset_pulse_ns = 1 * LCD_MS,
	.reset_time_ns = 6 * LCD_MS,
	.discharge_ns = 3 * LCD_MS,
	.room_vop_limit_uv = 11500000,
	.vop_limit_uv = 13200000,
	.variant = &(const struct st7567_variant){
		.overrun = COLUMN_UNDEFINED,
		.first_test_command = 0xfb,
		.inverted_status_bits = 0x20,
		.ratios_uv = uc1701x_ratios_uv,
		.frame_rates_hz = st7565_frame_rates_hz,
		.vg_limit_uv = 2 * 1320000,
		.trim_time_ns = 120 * LCD_MS,
	},
}, { } };
