// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7567 and the ST7567A. */
#include "decoder.h"
#include "util.h"

#define RATIO_AFTER_RESET	4
#define VOLUME_AFTER_RESET	0x20
#define FULL_DUTY		64

/* The ST7567A's display setting mode. A zero is a code that does not exist. */
static const int duties[16] = { [4] = 64, [5] = 48, [6] = 32, [7] = 54, [10] = 8, [14] = 16 };
static const int biases[8] = { 9, 7, 0, 5, 8, 6, 4, 0 };
static const int frame_rates_hz[8] = { 75, 110, 150, 190, 220, 250, 300 };
static const int low_duty_frame_rates_hz[8] = { 70, 105, 140, 175, 195, 230, 275 };

static bool run_display_setting(struct registers *reg, int opcode)
{
	if (!reg->display_setting)
		return false;
	if ((opcode & 0xf0) == 0xd0 && duties[opcode & 15])
		reg->duty_rows = duties[opcode & 15];
	else if ((opcode & 0xf8) == 0x90 && biases[opcode & 7])
		reg->extended_bias = biases[opcode & 7];
	else if ((opcode & 0xf8) == 0x98 && frame_rates_hz[opcode & 7])
		reg->frame_rate = opcode & 7;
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
		decoder->reg.display_setting = opcode & 2;
	else
		return run_display_setting(&decoder->reg, opcode);
	return true;
}

static void software_reset(struct decoder *decoder)
{
	decoder->reg.ratio = RATIO_AFTER_RESET;
	decoder->reg.volume = VOLUME_AFTER_RESET;
	decoder->reg.start_line = 0;
	decoder->reg.com_reverse = false;
	decoder->ratio_set = false;
	decoder->volume_set = false;
}

static bool st7567_run(struct decoder *decoder, int opcode)
{
	bool extended = equal(decoder->setup->controller->name, "st7567a");
	struct registers *reg = &decoder->reg;
	int argument;

	if (opcode >= 0xfe) {
		if (!extended && opcode == 0xff)
			note(decoder, "0xff opens the extension commands; is it an st7567a?");
		reg->command_set = opcode & 1;
		return extended;
	}
	if (reg->command_set)
		return extended && run_extension(decoder, opcode);

	switch (opcode) {
	case 0x00 ... 0x1f:
		set_column_nibble(decoder, opcode);
		break;
	case 0x20 ... 0x27:
		set_ratio(decoder, opcode & 7);
		break;
	case 0x40 ... 0x7f:
		reg->start_line = opcode & 0x3f;
		break;
	case 0x81:
		set_volume(decoder, take_argument(decoder) & 0x3f);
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
		reg->seg_reverse = opcode & 1;
		break;
	case 0xa2 ... 0xa3:
		set_bias(decoder, opcode & 1 ? 7 : 9);
		break;
	case 0xc0 ... 0xcf:
		reg->com_reverse = opcode & 8;
		break;
	case 0xe2:
		software_reset(decoder);
		break;
	case 0xf8:
		set_number(decoder, "booster-level", 4 + (take_argument(decoder) & 1));
		break;
	case 0x28 ... 0x2f:	/* power control */
	case 0xa4 ... 0xa7:	/* all pixels on, inverse display */
	case 0xae ... 0xaf:	/* display off and on */
	case 0xb0 ... 0xb8:	/* page */
	case 0xe0:		/* read-modify-write */
	case 0xee:		/* its end */
	case 0xe3:		/* NOP */
		break;
	default:
		return run_display_setting(reg, opcode);
	}
	return true;
}

static void st7567_finish(struct decoder *decoder)
{
	struct registers *reg = &decoder->reg;
	const int *rates_hz;

	if (!reg->display_setting) {
		reg->duty_rows = 0;
		return;
	}
	reg->duty_rows = reg->duty_rows ?: FULL_DUTY;
	/* The mode has a bias register of its own. */
	reg->bias = reg->extended_bias ?: biases[0];
	decoder->bias_set = reg->extended_bias;
	rates_hz = reg->duty_rows > 16 ? frame_rates_hz : low_duty_frame_rates_hz;
	set_number(decoder, "frame-rate-hz", rates_hz[reg->frame_rate]);
}

/* (3 + ratio / 2) x (99 + EV) / 162 x 2.1 V */
static int st7567_vop(const struct registers *reg)
{
	return ((6LL + reg->ratio) * (99 + reg->volume) * 2100000 + 162) / (2 * 162);
}

static const struct command_set st7567_commands = {
	.has_ratio = true,
	.after_reset = { .ratio = RATIO_AFTER_RESET, .volume = VOLUME_AFTER_RESET, .bias = 9 },
	.run = st7567_run,
	.vop_microvolt = st7567_vop,
	.finish = st7567_finish,
};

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
	.commands = &st7567_commands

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
		ST7567_FAMILY_FACTS,
	},
	{ }
};
