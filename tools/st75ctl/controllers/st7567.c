// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7567, the ST7565 and the UC1701x. */
#include "decoder.h"

#define FULL_DUTY	64

enum feature {
	EXTENSION_SET		= 1 << 0,
	SERIAL_READS		= 1 << 1,
	STATIC_INDICATOR	= 1 << 2,
	/* The booster's capacitors, and perhaps the resistors of the ratio, are on the board. */
	EXTERNAL_PARTS		= 1 << 3,
	ULTRACHIP		= 1 << 4,
};

/* The ST7567A's display setting mode. A zero is a code that does not exist. */
static const int duties[16] = { [4] = 64, [5] = 48, [6] = 32, [7] = 54, [10] = 8, [14] = 16 };
static const int biases[8] = { 9, 7, 0, 5, 8, 6, 4, 0 };
static const int frame_rates_hz[8] = { 75, 110, 150, 190, 220, 250, 300 };
static const int low_duty_frame_rates_hz[8] = { 70, 105, 140, 175, 195, 230, 275 };

static bool run_display_setting(struct decoder *decoder, int opcode)
{
	if (!get_reg(decoder, REG_DISPLAY_SETTING))
		return false;
	if ((opcode & 0xf0) == 0xd0 && duties[opcode & 15])
		set_reg(decoder, REG_DUTY, duties[opcode & 15]);
	else if ((opcode & 0xf8) == 0x90 && biases[opcode & 7])
		set_reg(decoder, REG_EXTENDED_BIAS, biases[opcode & 7]);
	else if ((opcode & 0xf8) == 0x98 && frame_rates_hz[opcode & 7])
		set_reg(decoder, REG_FRAME_RATE, opcode & 7);
	else
		return false;
	return true;
}

static bool run_extension(struct decoder *decoder, int opcode)
{
	if (opcode == 0x6b)
		set_flag(decoder, "high-power-mode");
	else if (opcode == 0x64)
		unset(decoder, "high-power-mode");
	else if ((opcode & 0xf1) == 0x70)
		set_reg(decoder, REG_DISPLAY_SETTING, opcode & 2);
	else
		return run_display_setting(decoder, opcode);
	return true;
}

static void software_reset(struct decoder *decoder)
{
	if (has_feature(decoder, ULTRACHIP))
		reset_regs(decoder, REG_BIAS, REG_SEG_REVERSE);
	reset_regs(decoder, REG_RATIO, REG_VOLUME);
	reset_regs(decoder, REG_COM_REVERSE, REG_COM_REVERSE);
	reset_regs(decoder, REG_START_LINE, REG_START_LINE);
}

static bool set_booster(struct decoder *decoder, int code)
{
	static const int levels[] = { 4, 5, 0, 6 };
	int level = levels[code & (has_feature(decoder, EXTERNAL_PARTS) ? 3 : 1)];

	if (level && decoder->setup->controller->booster_levels)
		set_number(decoder, "booster-level", level);
	return level;
}

static bool st7567_run(struct decoder *decoder, int opcode)
{
	bool extended = has_feature(decoder, EXTENSION_SET);
	int argument;

	/* The temperature slope and wrapping, and then test commands */
	if (opcode >= 0xfa && has_feature(decoder, ULTRACHIP)) {
		take_argument(decoder);
		return opcode == 0xfa;
	}
	if (opcode >= 0xfe) {
		if (!extended && opcode == 0xff)
			note(decoder, "0xff opens the extension commands; is it an st7567a?");
		set_reg(decoder, REG_COMMAND_SET, opcode & 1);
		return extended;
	}
	/* Without the extension set that was the test mode, which a NOP ends too. */
	if (!extended && opcode == 0xe3)
		set_reg(decoder, REG_COMMAND_SET, 0);
	if (get_reg(decoder, REG_COMMAND_SET))
		return extended && run_extension(decoder, opcode);

	switch (opcode) {
	case 0x00 ... 0x1f:
		set_column_nibble(decoder, opcode);
		break;
	case 0x20 ... 0x27:
		set_reg(decoder, REG_RATIO, opcode & 7);
		break;
	case 0x28 ... 0x2f:
		set_reg(decoder, REG_POWER, opcode & 7);
		break;
	case 0x40 ... 0x7f:
		set_reg(decoder, REG_START_LINE, opcode & 0x3f);
		break;
	case 0x81:
		set_reg(decoder, REG_VOLUME, take_argument(decoder) & 0x3f);
		break;
	case 0x84:
		unset(decoder, "n-line-inversion");
		return extended;
	case 0x85:
		argument = take_argument(decoder);
		if (extended)
			set_number(decoder, "n-line-inversion", (argument & 0x1f) + 1);
		return extended;
	case 0xa0 ... 0xa1:
		set_reg(decoder, REG_SEG_REVERSE, opcode & 1);
		break;
	case 0xa2 ... 0xa3:
		set_reg(decoder, REG_BIAS, opcode & 1 ? 7 : 9);
		break;
	case 0xac ... 0xad:
		if (opcode == 0xad && has_feature(decoder, STATIC_INDICATOR))
			take_argument(decoder);
		return has_feature(decoder, STATIC_INDICATOR);
	case 0xc0 ... 0xcf:
		set_reg(decoder, REG_COM_REVERSE, opcode & 8);
		break;
	case 0xe2:
		software_reset(decoder);
		break;
	case 0xf8:
		return set_booster(decoder, take_argument(decoder));
	case 0xfc ... 0xfd:
		return has_feature(decoder, SERIAL_READS);
	case 0xa4 ... 0xa7:	/* all pixels on, inverse display */
	case 0xae ... 0xaf:	/* display off and on */
	case 0xb0 ... 0xb8:	/* page */
	case 0xe0:		/* read-modify-write */
	case 0xee:		/* its end */
	case 0xe3:		/* NOP */
		break;
	default:
		return run_display_setting(decoder, opcode);
	}
	return true;
}

static void st7567_finish(struct decoder *decoder)
{
	const int *rates_hz = frame_rates_hz;

	if (get_reg(decoder, REG_COMMAND_SET) && decoder->command->value != 0xff)
		refuse_command(decoder, "follows a 0xff without 0xfe; is the controller right?");
	if (has_feature(decoder, EXTERNAL_PARTS))
		add_remark(&decoder->setup->notes, (struct place){ 0 },
			   "if resistors on the board set the ratio, the volts are nominal");
	if (!get_reg(decoder, REG_DISPLAY_SETTING)) {
		reset_regs(decoder, REG_DUTY, REG_DUTY);
		return;
	}
	/* The mode has a bias register of its own. */
	decoder->regs[REG_BIAS] = decoder->regs[REG_EXTENDED_BIAS];
	if (!get_reg(decoder, REG_DUTY))
		decoder->regs[REG_DUTY].value = FULL_DUTY;
	if (get_reg(decoder, REG_DUTY) <= 16)
		rates_hz = low_duty_frame_rates_hz;
	set_number(decoder, "frame-rate-hz", rates_hz[get_reg(decoder, REG_FRAME_RATE)]);
	if (!decoder->regs[REG_FRAME_RATE].set)
		mark_default(decoder, "frame-rate-hz");
}

/* (3 + ratio / 2) x (99 + EV) / 162 x 2.1 V */
static int st7567_vop(const struct decoder *decoder)
{
	long long steps = (6 + get_reg(decoder, REG_RATIO)) * (99 + get_reg(decoder, REG_VOLUME));

	return (steps * 2100000 + 162) / (2 * 162);
}

/* The same steps, of a reference of 1.68 V */
static int uc1701_vop(const struct decoder *decoder)
{
	static const int ratios_permille[] = { 3769, 4396, 5020, 5643, 6266, 6891, 7517, 8143 };
	int ratio = ratios_permille[get_reg(decoder, REG_RATIO)];

	return (1680LL * ratio * (99 + get_reg(decoder, REG_VOLUME)) + 81) / 162;
}

#define ST7567_COMMANDS(its_features, its_vop)						\
	{										\
		.has_ratio = true,							\
		.needs_power = true,							\
		.features = its_features,						\
		.after_reset = { [REG_RATIO] = 4, [REG_VOLUME] = 0x20, [REG_BIAS] = 9,	\
				 [REG_EXTENDED_BIAS] = 9 },				\
		.run = st7567_run,							\
		.vop_microvolt = its_vop,						\
		.finish = st7567_finish,						\
	}

static const struct command_set st7567_commands = ST7567_COMMANDS(0, st7567_vop);
static const struct command_set st7567a_commands = ST7567_COMMANDS(EXTENSION_SET, st7567_vop);
static const struct command_set st7567s_commands = ST7567_COMMANDS(SERIAL_READS, st7567_vop);
static const struct command_set st7565r_commands =
	ST7567_COMMANDS(EXTERNAL_PARTS | STATIC_INDICATOR, st7567_vop);
static const struct command_set st7565p_commands = ST7567_COMMANDS(EXTERNAL_PARTS, st7567_vop);
static const struct command_set uc1701x_commands =
	ST7567_COMMANDS(ULTRACHIP | STATIC_INDICATOR, uc1701_vop);

#define ST7567_FAMILY_FACTS		\
	.module = "st7567-drm",		\
	.columns = 132,			\
	.rows = 64,			\
	.icons = true,			\
	.start_line = true,		\
	.mirrors_seg = true,		\
	.mirrors_com = true,		\
	.read_back = "8080,6800",	\
	.vop_min_microvolt = 1000000,	\
	.biases = "7,9",		\
	.com_reverse = true

#define ST7565_FACTS				\
	.buses = "spi4,8080,6800",		\
	.vop_max_microvolt = 12000000,		\
	.duties = "32,48,52,54,64",		\
	.duty_biases = "48,52,54:6,8/32:5,6",	\
	.booster_levels = "4-6",		\
	.booster_max_microvolt = 13500000,	\
	.external_ratios = "2000-9000"

const struct controller st7567_family[] = {
	{
		.name = "st7567",
		.title = "ST7567",
		.compatible = "sitronix,st7567",
		.parameter = "st7567",
		.buses = "spi4,spi3,i2c,8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_max_microvolt = 13650000,
		.duties = "32,48,54,64",
		.duty_biases = "48,54:6,8/32:5,6",
		.booster_levels = "4,5",
		.vg_min_microvolt = 1600000,
		.vg_headroom_microvolt = 200000,
		.commands = &st7567_commands,
		ST7567_FAMILY_FACTS,
	},
	{
		.name = "st7567a",
		.title = "ST7567A",
		.compatible = "sitronix,st7567a",
		.parameter = "st7567a",
		.buses = "spi4,spi3,i2c,8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_max_microvolt = 13650000,
		.duties = "8,16,32,48,54,64",
		.duty_biases = "8-64:4-9",
		.frame_rates = "1-1000",
		.frame_rate_needs_duty = true,
		.n_lines = "1-32",
		.booster_levels = "4,5",
		.high_power = true,
		.vg_min_microvolt = 1600000,
		.vg_headroom_microvolt = 200000,
		.commands = &st7567a_commands,
		ST7567_FAMILY_FACTS,
	},
	{
		.name = "st7567s",
		.title = "ST7567S",
		.compatible = "sitronix,st7567s",
		.parameter = "st7567s",
		.buses = "spi4,spi3,i2c,8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_max_microvolt = 13000000,
		.duties = "32,48,54,64",
		.duty_biases = "48,54:6,8/32:5,6",
		.booster_levels = "4,5",
		.vg_min_microvolt = 1600000,
		.vg_headroom_microvolt = 200000,
		.commands = &st7567s_commands,
		ST7567_FAMILY_FACTS,
	},
	{
		.name = "st7565r",
		.title = "ST7565R",
		.compatible = "sitronix,st7565r",
		.parameter = "st7565r",
		.commands = &st7565r_commands,
		ST7565_FACTS,
		ST7567_FAMILY_FACTS,
	},
	{
		.name = "st7565p",
		.title = "ST7565P",
		.compatible = "sitronix,st7565p",
		.parameter = "st7565p",
		.commands = &st7565p_commands,
		ST7565_FACTS,
		ST7567_FAMILY_FACTS,
	},
	{
		.name = "uc1701x",
		.title = "UC1701x",
		.compatible = "ultrachip,uc1701x",
		.parameter = "uc1701",
		.buses = "spi4,8080,6800",
		.vop_max_microvolt = 11500000,
		.duties = "32,48,54,64",
		.duty_biases = "48,54:6,8/32:5,6",
		.vg_min_microvolt = 1600000,
		.vg_max_microvolt = 2640000,
		.commands = &uc1701x_commands,
		ST7567_FAMILY_FACTS,
	},
	{ }
};
