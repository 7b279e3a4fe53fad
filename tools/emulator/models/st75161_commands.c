// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST75161's commands (section 9).
 *
 * Inferred: a parameter takes effect as it arrives, even half of Vop, but the
 * two ends of a range do so together.
 */
#include "st75161.h"

#define WAKE_NS			(50 * LCD_MS)
#define DISPLAY_OFF_NS		(50 * LCD_MS)
#define MIN_VOP			85
#define MAX_VOP			360
#define MIN_DUTY_CODE		31
#define MAX_BIAS_CODE		5

#define LIGHT_PARAMETERS	0x0038
#define DARK_PARAMETERS		0x3900

/* Commands with parameters. Outside @variable, each parameter must equal @fixed. */
static const struct command {
	u8 set, opcode, count;
	u8 variable[16];
	u8 fixed;
} commands[PENDING_LAST + 1] = {
	[PENDING_DISPLAY_CONTROL]	= { 0, 0xca, 3, { 0x04, 0xff, 0x3f } },
	[PENDING_PAGES]			= { 0, 0x75, 2, { 0xff, 0xff } },
	[PENDING_COLUMNS]		= { 0, 0x15, 2, { 0xff, 0xff } },
	[PENDING_SCAN_DIRECTION]	= { 0, 0xbc, 1, { 0x06 } },
	[PENDING_PARTIAL]		= { 0, 0xa8, 2, { 0xff, 0xff } },
	[PENDING_SCROLL_AREA]		= { 0, 0xaa, 4, { 0xff, 0xff, 0xff, 0x03 } },
	[PENDING_START_LINE]		= { 0, 0xab, 1, { 0xff } },
	[PENDING_POWER]			= { 0, 0x20, 1, { 0x0b } },
	[PENDING_VOP]			= { 0, 0x81, 2, { 0x3f, 0x07 } },
	[PENDING_DISPLAY_MODE]		= { 0, 0xf0, 1, { 0x01 }, 0x10 },
	[PENDING_GRAY_LEVELS]		= { 1, 0x20, 16, { [3 ... 5] = 0x1f, [8] = 0x1f,
							   [11 ... 13] = 0x1f } },
	[PENDING_ANALOG]		= { 1, 0x32, 3, { 0x00, 0x03, 0x07 } },
	[PENDING_BOOSTER_LEVEL]		= { 1, 0x51, 1, { 0x01 }, 0xfa },
	[PENDING_AUTO_READ]		= { 1, 0xd7, 1, { 0x10 }, 0x8f },
	[PENDING_OTP_MODE]		= { 1, 0xe0, 1, { 0x20 } },
	[PENDING_OTP_SELECTION]		= { 1, 0xe4, 1, { 0x40 }, 0x99 },
	[PENDING_OTP_TIMING]		= { 1, 0xe5, 1, { 0x00 }, 0x0f },
	[PENDING_FRAME_RATES]		= { 1, 0xf0, 4, { [0 ... 3] = 0x1f } },
	[PENDING_TEMPERATURES]		= { 1, 0xf2, 3, { [0 ... 2] = 0x7f } },
	[PENDING_SLOPES]		= { 1, 0xf4, 8, { [0 ... 7] = 0xff } },
	[PENDING_OTP_ENABLE]		= { 3, 0xd6, 1, { 0x10 } },
};

/* 9.2.41, rounded down. Zero for the four codes that it leaves out. */
unsigned int st75161_frame_rate_hz(int code)
{
	static const u8 rates_hz[32] = {
		5, 10, 20, 34, 41, 46, 46, 49, 51, 53, 55, 55, 69, 73, 76, 76,
		0, 0, 0, 0, 83, 92, 92, 98, 102, 106, 110, 110, 138, 146, 153, 153,
	};

	return rates_hz[code];
}

static void expect(struct lcd *lcd, enum st75161_pending pending)
{
	lcd_set_register(lcd, PARAMETER, 0);
	lcd_set_register(lcd, PARAMETER_LATCH, 0);
	lcd_set_register(lcd, PENDING, pending);
}

static void set_in_range(struct lcd *lcd, unsigned int index, int value, int min, int max)
{
	if (value < min || value > max)
		lcd_unlisted(lcd, "%s %d is outside %d to %d",
			     lcd->model->registers[index].name, value, min, max);
	else
		lcd_set_register(lcd, index, value);
}

/* 9.2.7 and 9.2.8: the part beyond the RAM is ignored. The end's register follows @index. */
static void set_window(struct lcd *lcd, unsigned int index, int start, int end)
{
	const struct lcd_register *reg = &lcd->model->registers[index];

	if (start > end || end > reg->max)
		lcd_unlisted(lcd, "%s %d with end %d is no range within 0 to %d",
			     reg->name, start, end, reg->max);
	if (start > end || start > reg->max)
		return;
	lcd_set_register(lcd, index, start);
	lcd_set_register(lcd, index + 1, end > reg->max ? reg->max : end);
}

/* 9.2.4: "the instruction of Partial Mode" ends all pixels on or off. Inferred: either does. */
static void set_partial(struct lcd *lcd, bool on)
{
	lcd_set_register(lcd, PARTIAL, on);
	lcd_set_register(lcd, ALL_PIXELS, ALL_PIXELS_NORMAL);
}

static void set_partial_area(struct lcd *lcd, int start, int end)
{
	if (start >= ROWS || end >= ROWS) {
		lcd_unlisted(lcd, "partial area %d-%d is outside the display", start, end);
		return;
	}
	lcd_set_register(lcd, PARTIAL_START, start);
	lcd_set_register(lcd, PARTIAL_END, end);
	set_partial(lcd, true);
}

/* 9.2.16 */
static void set_scroll_mode(struct lcd *lcd, int mode)
{
	int top = lcd->reg[SCROLL_TOP], bottom = lcd->reg[SCROLL_BOTTOM];
	int lines = lcd->reg[SCROLL_LINES];

	if (top >= bottom || lines > bottom || (mode & SCROLL_NO_TOP_AREA && top) ||
	    (mode & SCROLL_NO_BOTTOM_AREA && lines != ROWS - 1))
		lcd_unlisted(lcd, "scroll area %d, %d, %d does not fit mode %d",
			     top, bottom, lines, mode);
	lcd_set_register(lcd, SCROLL_MODE, mode);
}

/* Real modules take line 0, which scrolls nothing, without an area. */
static void set_start_line(struct lcd *lcd, int line)
{
	if (line && !lcd->nonvolatile[HAD_SCROLL_AREA] && !lcd->disturbed)
		lcd_violation(lcd, "start line before any scroll area (9.2.17)");
	lcd->nonvolatile[HAD_START_LINE] = true;
	set_in_range(lcd, START_LINE, line, 0, ROWS - 1);
}

static void set_power(struct lcd *lcd, u8 byte)
{
	const int *reg = lcd->reg;
	int running = reg[BOOSTER] << 3 | reg[FOLLOWER] << 1 | reg[REGULATOR];

	/* 10.3.2 */
	if (byte & ~running && !reg[SLEEP] && st75161_before(lcd, AWAKE_AT) && !lcd->disturbed)
		lcd_violation(lcd, "power control less than 50 ms after sleep out");
	if (byte >> 3 && lcd->config.external_vop)
		lcd_violation(lcd, "booster switched on against an external supply");
	lcd_set_register(lcd, BOOSTER, byte >> 3);
	lcd_set_register(lcd, FOLLOWER, byte >> 1 & 1);
	lcd_set_register(lcd, REGULATOR, byte & 1);
}

/* 9.2.30: the first copy of each level sets it, and the others must agree. */
static void take_gray_level(struct lcd *lcd, unsigned int index, u8 byte)
{
	unsigned int copies = LIGHT_PARAMETERS, level = GRAY_LIGHT;

	if (DARK_PARAMETERS >> index & 1) {
		copies = DARK_PARAMETERS;
		level = GRAY_DARK;
	}
	if (!(copies >> index & 1))
		return;
	if (!(copies & ((1U << index) - 1)))
		lcd_set_register(lcd, level, byte);
	else if (byte != lcd->reg[level])
		lcd_unlisted(lcd, "the copies of %s differ", lcd->model->registers[level].name);
}

static void take_display_control(struct lcd *lcd, unsigned int index, u8 byte)
{
	if (index == 0) {
		lcd_set_register(lcd, CLOCK_DIVIDER, byte >> 2);
	} else if (index == 1) {
		/* 9.2.5 lists five duties, but real modules use those between. */
		set_in_range(lcd, DUTY, byte, MIN_DUTY_CODE, ROWS - 1);
	} else {
		lcd_set_register(lcd, N_LINE, (byte & 0x20) >> 1 | (byte & 0x0f));
		lcd_set_register(lcd, N_LINE_RESTART, byte >> 4 & 1);
	}
}

static void take_pair(struct lcd *lcd, u8 first, u8 second)
{
	switch (lcd->reg[PENDING]) {
	case PENDING_PAGES:
		set_window(lcd, PAGE_START, first, second);
		break;
	case PENDING_COLUMNS:
		set_window(lcd, COLUMN_START, first, second);
		break;
	case PENDING_PARTIAL:
		set_partial_area(lcd, first, second);
		break;
	}
}

/* @byte has only the variable bits of parameter @index. */
static void apply_parameter(struct lcd *lcd, unsigned int index, u8 byte)
{
	switch (lcd->reg[PENDING]) {
	case PENDING_PAGES:
	case PENDING_COLUMNS:
	case PENDING_PARTIAL:
		if (index == 0)
			lcd_set_register(lcd, PARAMETER_LATCH, byte);
		else
			take_pair(lcd, lcd->reg[PARAMETER_LATCH], byte);
		break;
	case PENDING_VOP:
		if (index == 0)
			lcd_set_register(lcd, VOP, lcd->reg[VOP] / 64 << 6 | byte);
		else
			set_in_range(lcd, VOP, byte << 6 | lcd->reg[VOP] % 64, MIN_VOP, MAX_VOP);
		break;
	case PENDING_DISPLAY_CONTROL:
		take_display_control(lcd, index, byte);
		break;
	case PENDING_SCAN_DIRECTION:
		lcd_set_register(lcd, PAGE_FIRST, byte >> 2);
		lcd_set_register(lcd, SEG_REVERSE, byte >> 1 & 1);
		break;
	case PENDING_SCROLL_AREA:
		if (SCROLL_TOP + index == SCROLL_MODE)
			set_scroll_mode(lcd, byte);
		else
			set_in_range(lcd, SCROLL_TOP + index, byte, 0, ROWS - 1);
		break;
	case PENDING_START_LINE:
		set_start_line(lcd, byte);
		break;
	case PENDING_POWER:
		set_power(lcd, byte);
		break;
	case PENDING_DISPLAY_MODE:
		lcd_set_register(lcd, GRAY, byte);
		break;
	case PENDING_GRAY_LEVELS:
		take_gray_level(lcd, index, byte);
		break;
	case PENDING_ANALOG:
		if (index == 1)
			lcd_set_register(lcd, BOOSTER_EFFICIENCY, byte);
		else if (index == 2)
			set_in_range(lcd, BIAS, byte, 0, MAX_BIAS_CODE);
		break;
	case PENDING_BOOSTER_LEVEL:
		lcd_set_register(lcd, BOOSTER_LEVEL, byte);
		break;
	case PENDING_AUTO_READ:
		lcd_set_register(lcd, AUTO_READ_OFF, !!byte);
		break;
	case PENDING_OTP_MODE:
		st75161_otp_open(lcd, byte ? OTP_MODE_WRITE : OTP_MODE_READ);
		break;
	case PENDING_OTP_SELECTION:
		lcd_set_register(lcd, OTP_DESELECTED, !!byte);
		break;
	case PENDING_OTP_TIMING:
		lcd_set_register(lcd, OTP_TIMING_SET, 1);
		break;
	case PENDING_FRAME_RATES:
		if (st75161_frame_rate_hz(byte))
			lcd_set_register(lcd, FRAME_RATE_A + index, byte);
		else
			lcd_unlisted(lcd, "unlisted frame rate %02x", byte);
		break;
	case PENDING_TEMPERATURES:
		lcd_set_register(lcd, TEMPERATURE_A + index, byte);
		break;
	case PENDING_SLOPES:
		lcd_set_register(lcd, SLOPE0 + 2 * index, byte & 0x0f);
		lcd_set_register(lcd, SLOPE0 + 2 * index + 1, byte >> 4);
		break;
	case PENDING_OTP_ENABLE:
		lcd_set_register(lcd, OTP_ENABLED, !!byte);
		break;
	}
}

static void take_parameter(struct lcd *lcd, u8 byte)
{
	const struct command *command = &commands[lcd->reg[PENDING]];
	unsigned int index = lcd->reg[PARAMETER];

	if (index >= command->count) {
		lcd_unlisted(lcd, "data %02x that no command asked for", byte);
		expect(lcd, PENDING_DISCARD);
	} else if ((byte & ~command->variable[index]) != command->fixed) {
		lcd_unlisted(lcd, "unlisted value %02x in parameter %u of command %02x",
			     byte, index + 1, command->opcode);
		expect(lcd, PENDING_DISCARD);
	} else {
		apply_parameter(lcd, index, byte & command->variable[index]);
		if (index + 1 < command->count)
			lcd_set_register(lcd, PARAMETER, index + 1);
		else
			expect(lcd, PENDING_NONE);
	}
}

/* 9.2.6 */
static void set_sleep(struct lcd *lcd, bool sleep)
{
	if (lcd->reg[SLEEP] && !sleep)
		lcd->stamp_ns[AWAKE_AT] = lcd->now_ns + WAKE_NS;
	lcd_set_register(lcd, SLEEP, sleep);
	lcd_set_register(lcd, OSCILLATOR, !sleep);
}

static void begin_ram_access(struct lcd *lcd, enum st75161_pending access)
{
	st75161_rewind(lcd);
	expect(lcd, access);
}

/* These three return whether the present command set lists @byte. */
static bool run_extension_1(struct lcd *lcd, u8 byte)
{
	switch (byte) {
	case 0x08:
	case 0x0c:
		lcd_set_register(lcd, LSB_ON_TOP, byte >> 2 & 1);
		break;
	case 0x22 ... 0x23:
		if (lcd->reg[GRAY])
			lcd_unlisted(lcd, "command %02x in gray mode", byte);
		else
			lcd_set_register(lcd, ALL_PIXELS, ALL_PIXELS_OFF + (byte & 1));
		break;
	case 0x25:	/* NOP, which also ends a register read (9.2.23) */
		lcd_set_register(lcd, READ_SELECT, READ_STATUS);
		break;
	case 0x5c:
		begin_ram_access(lcd, PENDING_WRITE);
		break;
	case 0x5d:
		if (lcd_on_spi(lcd))
			return false;
		begin_ram_access(lcd, PENDING_READ);
		break;
	case 0x76 ... 0x77:
		lcd_set_register(lcd, ICON_ACCESS, byte & 1);
		break;
	case 0x7c ... 0x7d:
		lcd_set_register(lcd, READ_SELECT, READ_VOP_LOW + (byte & 1));
		break;
	case 0x94 ... 0x95:
		set_sleep(lcd, byte & 1);
		break;
	case 0xa6 ... 0xa7:
		lcd_set_register(lcd, INVERSE, byte & 1);
		break;
	case 0xa9:
		set_partial(lcd, false);
		break;
	case 0xae ... 0xaf:
		if (lcd->reg[DISPLAY_ON])
			lcd->stamp_ns[DARK_AT] = lcd->now_ns + DISPLAY_OFF_NS;
		lcd_set_register(lcd, DISPLAY_ON, byte & 1);
		break;
	case 0xd1 ... 0xd2:
		lcd_set_register(lcd, OSCILLATOR, byte & 1);
		break;
	case 0xd6 ... 0xd7:
		st75161_step_vop(lcd, byte & 1 ? -1 : 1);
		break;
	case 0xe0:	/* inferred, as Fig. 42 is lost: it opens the window as 5c does */
		lcd_set_register(lcd, READ_MODIFY_WRITE, 1);
		begin_ram_access(lcd, PENDING_MODIFY);
		break;
	case 0xee:
		if (lcd->reg[READ_MODIFY_WRITE])
			st75161_rewind(lcd);
		lcd_set_register(lcd, READ_MODIFY_WRITE, 0);
		break;
	case 0xfe:
		if (!lcd_on_spi(lcd))
			return false;
		expect(lcd, PENDING_STATUS);
		break;
	default:
		return false;
	}
	return true;
}

static bool run_extension_2(struct lcd *lcd, u8 byte)
{
	switch (byte) {
	case 0x40 ... 0x41:
		lcd_set_register(lcd, EXTERNAL_SUPPLY, byte & 1);
		break;
	case 0xe1:
		st75161_otp_close(lcd);
		break;
	case 0xe2:
		st75161_otp_burn(lcd);
		break;
	case 0xe3:
		st75161_otp_load(lcd);
		break;
	default:
		return false;
	}
	return true;
}

/* A host that starts again without a reset pin has to repeat the area, in the dark. */
static void check_order(struct lcd *lcd, enum st75161_pending command)
{
	int *had = lcd->nonvolatile;

	if (command == PENDING_SCROLL_AREA) {
		if (had[HAD_START_LINE] && lcd->reg[DISPLAY_ON])
			lcd_violation(lcd, "scroll area repeated after a start line (9.2.17)");
		had[HAD_SCROLL_AREA] = true;
	} else if (command == PENDING_PAGES && lcd->reg[ICON_ACCESS] && !lcd->disturbed) {
		lcd_violation(lcd, "page address while the icon RAM is enabled (10.3.2)");
	}
}

static bool run_command(struct lcd *lcd, u8 byte)
{
	int set = lcd->reg[COMMAND_SET];
	unsigned int i;

	if ((byte & ~0x09) == 0x30) {
		lcd_set_register(lcd, COMMAND_SET, (byte & 0x08) >> 2 | (byte & 0x01));
		return true;
	}
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (commands[i].count && commands[i].set == set && commands[i].opcode == byte) {
			check_order(lcd, i);
			expect(lcd, i);
			return true;
		}
	}
	return (set == 0 && run_extension_1(lcd, byte)) || (set == 1 && run_extension_2(lcd, byte));
}

static void take_command(struct lcd *lcd, u8 byte)
{
	const struct command *unfinished = &commands[lcd->reg[PENDING]];

	st75161_otp_interrupt(lcd, "a command");
	if (unfinished->count)
		lcd_unlisted(lcd, "command %02x got %d of its %u parameters",
			     unfinished->opcode, lcd->reg[PARAMETER], unfinished->count);
	expect(lcd, PENDING_NONE);
	if (run_command(lcd, byte))
		return;
	/* The datasheet counts the sets from 1. */
	lcd_unlisted(lcd, "unlisted command %02x in extension set %d",
		     byte, lcd->reg[COMMAND_SET] + 1);
	expect(lcd, PENDING_DISCARD);
}

void st75161_write(struct lcd *lcd, bool a0, u8 byte)
{
	int pending = lcd->reg[PENDING];

	if (!a0)
		take_command(lcd, byte);
	else if (pending == PENDING_WRITE || pending == PENDING_MODIFY)
		st75161_write_ram(lcd, byte);
	else if (pending != PENDING_DISCARD)
		take_parameter(lcd, byte);
}
