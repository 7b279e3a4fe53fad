// SPDX-License-Identifier: GPL-2.0-only
/* The ST75161: its registers, and what they amount to. */
#include "st75161.h"

#define MIN_DUTY		32
#define ROOM_TEMPERATURE	(25 + 40)	/* as 9.2.42 counts */
#define SLOPE_UV_PER_DEGREE	5000
#define DEGREES_PER_SLOPE	8
#define FIRST_WARM_SLOPE	8		/* from 24 C up */

#define SLOPE(n, reset)		{ "slope" #n, reset, 15, LCD_VISIBLE }

/* Table 5 */
static const struct lcd_register registers[] = {
	[COMMAND_SET]		= { "command_set", 0, 3, LCD_PARSER },
	[PENDING]		= { "pending", PENDING_NONE, PENDING_LAST, LCD_PARSER },
	[PARAMETER]		= { "parameter", 0, 15, LCD_PARSER },
	[PARAMETER_LATCH]	= { "parameter_latch", 0, 0xff, LCD_PARSER },
	[READ_LATCH]		= { "read_latch", 0, 0xff },
	[READ_SELECT]		= { "read_select", READ_STATUS, READ_VOP_HIGH },
	[COLUMN]		= { "column", 0, COLUMNS - 1 },
	[COLUMN_START]		= { "column_start", 0, COLUMNS - 1 },
	[COLUMN_END]		= { "column_end", 0, COLUMNS - 1 },
	[PAGE]			= { "page", 0, GRAY_PAGES - 1 },
	[PAGE_START]		= { "page_start", 0, GRAY_PAGES - 1 },
	[PAGE_END]		= { "page_end", 0, GRAY_PAGES - 1 },
	[PAGE_FIRST]		= { "page_first", 0, 1 },
	[SEG_REVERSE]		= { "seg_reverse", 0, 1 },
	[LSB_ON_TOP]		= { "lsb_on_top", 0, 1 },
	[ICON_ACCESS]		= { "icon_access", 0, 1 },
	[READ_MODIFY_WRITE]	= { "read_modify_write", 0, 1 },
	[DISPLAY_ON]		= { "display_on", 0, 1, LCD_VISIBLE },
	[INVERSE]		= { "inverse", 0, 1, LCD_VISIBLE },
	/* The table says "all pixel off", but 10.3.2 shows a picture without leaving that. */
	[ALL_PIXELS]		= { "all_pixels", ALL_PIXELS_NORMAL, ALL_PIXELS_ON, LCD_VISIBLE },
	[GRAY]			= { "gray", 0, 1, LCD_VISIBLE },
	[GRAY_LIGHT]		= { "gray_light", 0x0c, 31, LCD_VISIBLE },
	[GRAY_DARK]		= { "gray_dark", 0x12, 31, LCD_VISIBLE },
	[CLOCK_DIVIDER]		= { "clock_divider", 0, 1, LCD_VISIBLE },
	[DUTY]			= { "duty", 0, ROWS - 1, LCD_VISIBLE },
	[N_LINE]		= { "n_line", 0, 31, LCD_VISIBLE },
	[N_LINE_RESTART]	= { "n_line_restart", 0, 1, LCD_VISIBLE },
	[PARTIAL]		= { "partial", 0, 1, LCD_VISIBLE },
	[PARTIAL_START]		= { "partial_start", 0, ROWS - 1, LCD_VISIBLE },
	[PARTIAL_END]		= { "partial_end", 0, ROWS - 1, LCD_VISIBLE },
	[SCROLL_TOP]		= { "scroll_top", 0, ROWS - 1, LCD_VISIBLE },
	[SCROLL_BOTTOM]		= { "scroll_bottom", ROWS - 1, ROWS - 1, LCD_VISIBLE },
	[SCROLL_LINES]		= { "scroll_lines", ROWS - 1, ROWS - 1, LCD_VISIBLE },
	[SCROLL_MODE]		= { "scroll_mode", SCROLL_WHOLE, SCROLL_WHOLE, LCD_VISIBLE },
	[START_LINE]		= { "start_line", 0, ROWS - 1, LCD_VISIBLE },
	[SLEEP]			= { "sleep", 1, 1, LCD_VISIBLE },
	[OSCILLATOR]		= { "oscillator", 0, 1, LCD_VISIBLE },
	[BOOSTER]		= { "booster", 0, 1, LCD_VISIBLE },
	[FOLLOWER]		= { "follower", 0, 1, LCD_VISIBLE },
	[REGULATOR]		= { "regulator", 0, 1, LCD_VISIBLE },
	[BOOSTER_LEVEL]		= { "booster_level", 1, 1 },
	[BOOSTER_EFFICIENCY]	= { "booster_efficiency", 1, 3 },
	[EXTERNAL_SUPPLY]	= { "external_supply", 0, 1, LCD_VISIBLE },
	[BIAS]			= { "bias", 2, 5, LCD_VISIBLE },
	[VOP]			= { "vop", 0, 0x1ff, LCD_VISIBLE },
	[VOP_OFFSET]		= { "vop_offset", 0, VOP_OFFSET_MASK, LCD_VISIBLE },
	[AUTO_READ_OFF]		= { "auto_read_off", 0, 1 },
	[OTP_MODE]		= { "otp_mode", OTP_MODE_OFF, OTP_MODE_WRITE },
	[OTP_DESELECTED]	= { "otp_deselected", 0, 1 },
	[OTP_TIMING_SET]	= { "otp_timing_set", 0, 1 },
	[OTP_ENABLED]		= { "otp_enabled", 0, 1 },
	[TRIM_LOADED]		= { "trim_loaded", 0, 1 },
	[FRAME_RATE_A]		= { "frame_rate_a", 0x00, 31, LCD_VISIBLE },
				  { "frame_rate_b", 0x03, 31, LCD_VISIBLE },
				  { "frame_rate_c", 0x0d, 31, LCD_VISIBLE },
				  { "frame_rate_d", 0x1b, 31, LCD_VISIBLE },
	[TEMPERATURE_A]		= { "temperature_a", 0x0f, 127, LCD_VISIBLE },
				  { "temperature_b", 0x28, 127, LCD_VISIBLE },
				  { "temperature_c", 0x5a, 127, LCD_VISIBLE },
	[SLOPE0]		= SLOPE(0, 15), SLOPE(1, 7), SLOPE(2, 2), SLOPE(3, 2),
				  SLOPE(4, 1), SLOPE(5, 1), SLOPE(6, 2), SLOPE(7, 0),
				  SLOPE(8, 0), SLOPE(9, 0), SLOPE(10, 2), SLOPE(11, 3),
				  SLOPE(12, 2), SLOPE(13, 8), SLOPE(14, 6), SLOPE(15, 11),
};

static const char *st75161_check_glass(const struct lcd_model *model, struct lcd_glass *glass)
{
	if (!glass->duty)
		return NULL;
	if (glass->duty < MIN_DUTY || glass->duty > ROWS)
		return "the duty must be 32 to 160 rows";
	return NULL;
}

static void st75161_reset(struct lcd *lcd)
{
	st75161_otp_interrupt(lcd, "a reset");
	memset(lcd->stamp_ns, 0, sizeof(lcd->stamp_ns));
	lcd->nonvolatile[HAD_SCROLL_AREA] = false;
	lcd->nonvolatile[HAD_START_LINE] = false;
}

/* 9.2.23 and 9.2.25 */
static u8 read_status(const struct lcd *lcd)
{
	const int *reg = lcd->reg;

	if (reg[READ_SELECT] == READ_VOP_LOW)
		return reg[VOP] & 0x3f;
	if (reg[READ_SELECT] == READ_VOP_HIGH)
		return reg[VOP] >> 6;
	return reg[SCROLL_MODE] << 6 | reg[READ_MODIFY_WRITE] << 5 | reg[PAGE_FIRST] << 4 |
	       reg[DISPLAY_ON] << 3 | (reg[OTP_MODE] != OTP_MODE_OFF) << 2 |
	       (reg[INVERSE] ^ 1) << 1 | reg[PARTIAL];
}

static u8 st75161_read(struct lcd *lcd, bool a0)
{
	int pending = lcd->reg[PENDING];

	if (lcd_on_spi(lcd)) {
		if (pending != PENDING_STATUS) {
			lcd_violation(lcd, "read on SPI without command fe");
			return 0xff;
		}
		lcd_set_register(lcd, PENDING, PENDING_NONE);
		return read_status(lcd);
	}

	if (!a0)
		return read_status(lcd);
	if (pending == PENDING_READ || pending == PENDING_MODIFY)
		return st75161_read_ram(lcd);
	lcd_violation(lcd, "RAM read without command 5d");
	return 0xff;
}

/* 7.1.5: chip select must stay low from the status command to its answer. */
static void st75161_deselect(struct lcd *lcd)
{
	if (lcd->reg[PENDING] == PENDING_STATUS)
		lcd_set_register(lcd, PENDING, PENDING_NONE);
}

/* Inside the hysteresis of 9.2.42, the glass is taken to have cooled down to 25 C. */
static unsigned int room_frame_rate_hz(const struct lcd *lcd)
{
	unsigned int band = 0;

	while (band < FRAME_BANDS - 1 && lcd->reg[TEMPERATURE_A + band] <= ROOM_TEMPERATURE)
		band++;
	return st75161_frame_rate_hz(lcd->reg[FRAME_RATE_A + band]) >> lcd->reg[CLOCK_DIVIDER];
}

/* 9.2.21 gives V0 at 24 C. Table 4 ends at -40 C, and V0 is inferred to rise no further. */
static void describe_vop(const struct lcd *lcd, struct lcd_state *state)
{
	const int *slopes = &lcd->reg[SLOPE0];
	int steps = lcd->reg[VOP] + st75161_signed_steps(lcd->reg[VOP_OFFSET]);
	u32 uv = 3600000 + 40000 * steps;
	unsigned int i;

	state->vop_uv = uv - slopes[FIRST_WARM_SLOPE] * SLOPE_UV_PER_DEGREE;
	for (i = 0; i < FIRST_WARM_SLOPE; i++)
		uv += slopes[i] * SLOPE_UV_PER_DEGREE * DEGREES_PER_SLOPE;
	state->vop_worst_uv = uv;
}

static void st75161_state(const struct lcd *lcd, struct lcd_state *state)
{
	const int *reg = lcd->reg;
	bool supplied;

	/* Section 13, note 2: V0, XV0, VG and VM never come from outside. */
	supplied = (reg[EXTERNAL_SUPPLY] ? lcd->config.external_vop : reg[BOOSTER]) &&
		   reg[REGULATOR] && reg[FOLLOWER];

	state->display_on = reg[DISPLAY_ON];
	state->pump_on = !reg[SLEEP] && (reg[BOOSTER] || reg[REGULATOR] || reg[FOLLOWER]);
	state->driving = !reg[SLEEP] && reg[OSCILLATOR] && supplied;
	state->gray = reg[GRAY];
	state->mx = reg[SEG_REVERSE];
	state->my = false;
	describe_vop(lcd, state);
	state->vop_is_half_set = reg[PENDING] == PENDING_VOP && reg[PARAMETER];
	state->vg_limit_uv = lcd->config.supply_uv;
	state->bias = 14 - reg[BIAS];
	state->duty = reg[DUTY] + 1;
	state->start_line = reg[START_LINE];
	state->frame_rate_hz = room_frame_rate_hz(lcd);
}

const struct lcd_model lcd_st75161_family[] = { {
	.compatible = "sitronix,st75161",
	.registers = registers,
	.register_count = ARRAY_SIZE(registers),
	.ram_size = ICON_RAM + COLUMNS,
	.columns = COLUMNS,
	.rows = ROWS,
	.icon_line = ICON_LINE,
	.has_no_my = true,
	.program_pin_rests_high = true,
	.spi3 = LCD_SPI3_9BIT,
	.regulates_external_supply = true,
	/* Section 14 */
	.spi_max_hz = 12500000,
	.strobe_min_ns = 70,
	.cycle_min_ns = 160,
	.reset_pulse_ns = 1 * LCD_MS,
	.reset_time_ns = 1 * LCD_MS,
	/* 10.1, case 1: RSTB stays low for a whole pulse once the supply is stable. */
	.supply_to_reset_ns = 1 * LCD_MS,
	.discharge_ns = 200 * LCD_MS,
	.vop_limit_uv = 18000000,
	.check_glass = st75161_check_glass,
	.reset = st75161_reset,
	.write = st75161_write,
	.read = st75161_read,
	.deselect = st75161_deselect,
	.pins_changed = st75161_otp_pins_changed,
	.state = st75161_state,
	.ram_written = st75161_ram_written,
	.line = st75161_line,
	.level = st75161_level,
	.cell = st75161_cell,
	.print_status = st75161_otp_print_status,
}, { } };
