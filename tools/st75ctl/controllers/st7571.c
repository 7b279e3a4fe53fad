// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7571. */
#include "decoder.h"

#define VOLUME_AFTER_RESET	0x20
#define MIN_DUTY		16
#define ROWS			128

/* A command set is known by the command that enters it. */
#define SET_COLOR		0x7b
#define SET_EEPROM		0xd1
#define SET_VOP_OFFSET		0xfd

static bool run_extension(struct registers *reg, int opcode)
{
	if (!opcode)
		reg->command_set = 0;
	else if (reg->command_set == SET_COLOR && (opcode == 0x10 || opcode == 0x11))
		reg->gray = opcode == 0x10;
	else
		return false;
	return true;
}

static void set_mode(struct decoder *decoder, int mode)
{
	static const int frame_rates_hz[] = {
		77, 51, 55, 58, 63, 67, 68, 70, 73, 75, 80, 85, 91, 102, 113, 123,
	};

	set_number(decoder, "frame-rate-hz", frame_rates_hz[mode >> 4]);
	set_number(decoder, "booster-efficiency", (mode >> 2 & 3) + 1);
}

static void set_n_line(struct decoder *decoder, int code)
{
	if (code)
		set_number(decoder, "n-line-inversion", code + 2);
	else
		unset(decoder, "n-line-inversion");
}

static bool set_duty(struct registers *reg, int rows)
{
	if (rows < MIN_DUTY || rows > ROWS)
		return false;
	reg->duty_rows = rows;
	return true;
}

static bool st7571_run(struct decoder *decoder, int opcode)
{
	struct registers *reg = &decoder->reg;

	if (reg->command_set)
		return run_extension(reg, opcode);

	switch (opcode) {
	case 0x00 ... 0x17:
		set_column_nibble(decoder, opcode);
		break;
	case 0x38:
		set_mode(decoder, take_argument(decoder));
		break;
	case 0x40 ... 0x43:
		reg->start_line = take_argument(decoder) & 0x7f;
		break;
	case 0x44 ... 0x47:
		reg->com0 = take_argument(decoder) & 0x7f;
		break;
	case 0x48 ... 0x4b:
		return set_duty(reg, take_argument(decoder));
	case 0x4c ... 0x4f:
		set_n_line(decoder, take_argument(decoder) & 0x1f);
		break;
	case 0xe4:
		set_n_line(decoder, 0);
		break;
	case 0x20 ... 0x27:
		set_ratio(decoder, opcode & 7);
		break;
	case 0x50 ... 0x57:
		set_bias(decoder, 5 + (opcode & 7));
		break;
	case 0x81:
		set_volume(decoder, take_argument(decoder) & 0x3f);
		break;
	case 0xa0 ... 0xa1:
		reg->seg_reverse = opcode & 1;
		break;
	case 0xc0 ... 0xcf:
		reg->com_reverse = opcode & 8;
		break;
	case SET_COLOR:
	case SET_EEPROM:
	case SET_VOP_OFFSET:
		reg->command_set = opcode;
		break;
	case 0xe2:	/* a reset, which spares the other registers */
		reg->start_line = 0;
		reg->ratio = 0;
		reg->volume = VOLUME_AFTER_RESET;
		decoder->ratio_set = false;
		decoder->volume_set = false;
		break;
	case 0x28 ... 0x2f:	/* power control */
	case 0xa2 ... 0xa9:	/* icons, all pixels on, inverse display, power save */
	case 0xab:		/* oscillator */
	case 0xae ... 0xbf:	/* display off and on, page */
	case 0xe1:		/* end of power save */
	case 0xe3:		/* NOP */
		break;
	default:
		return false;
	}
	return true;
}

static void st7571_finish(struct decoder *decoder)
{
	set_number(decoder, "com-offset", decoder->reg.com0);
}

/* (2.3 + 0.7 x ratio) x (147 + EV) / 100 V */
static int st7571_vop(const struct registers *reg)
{
	return (23 + 7 * reg->ratio) * (147 + reg->volume) * 1000;
}

static const struct command_set st7571_commands = {
	.has_ratio = true,
	.after_reset = {
		.volume = VOLUME_AFTER_RESET, .bias = 12, .duty_rows = ROWS, .gray = true,
	},
	.run = st7571_run,
	.vop_microvolt = st7571_vop,
	.finish = st7571_finish,
};

const struct controller st7571_family[] = {
	{
		.name = "st7571",
		.title = "ST7571",
		.compatible = "sitronix,st7571",
		.parameter = "st7571",
		.module = "st7571-drm",
		.columns = 128,
		.rows = 128,
		.gray = true,
		.icons = true,
		.start_line = true,
		.partial_display = true,
		.mirrors_seg = true,
		.mirrors_com = true,
		.buses = "spi4,spi3,i2c,8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_min_microvolt = 1000000,
		.vop_max_microvolt = 13990000,
		.duties = "16-128",
		.biases = "5-12",
		.frame_rates = "1-1000",
		.n_lines = "3-33",
		.booster_efficiencies = "1-4",
		.com_offsets = "0-127",
		.trim = true,
		.vg_min_microvolt = 1800000,
		.vg_headroom_microvolt = 500000,
		.commands = &st7571_commands,
	},
	{ }
};
