// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7567A, after version 1.2a of its datasheet, whose sections these are,
 * and the ST7567, after version 1.7 of its own.
 */
#include "st7567.h"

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
