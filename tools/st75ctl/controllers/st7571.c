// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7571. */
#include "decoder.h"

#define MIN_DUTY		16
#define ROWS			128

/* A command set is known by the command that enters it. */
#define SET_COLOR		0x7b
#define SET_EEPROM		0xd1
#define SET_VOP_OFFSET		0xfd

static bool run_extension(struct decoder *decoder, int opcode)
{
	if (!opcode)
		set_reg(decoder, REG_COMMAND_SET, 0);
	else if (get_reg(decoder, REG_COMMAND_SET) == SET_COLOR && (opcode & ~1) == 0x10)
		set_reg(decoder, REG_GRAY, opcode == 0x10);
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

static bool set_duty(struct decoder *decoder, int rows)
{
	if (rows < MIN_DUTY || rows > ROWS)
		return false;
	set_reg(decoder, REG_DUTY, rows);
	return true;
}

static bool st7571_run(struct decoder *decoder, int opcode)
{
	if (get_reg(decoder, REG_COMMAND_SET))
		return run_extension(decoder, opcode);

	switch (opcode) {
	case 0x00 ... 0x17:
		set_column_nibble(decoder, opcode);
		break;
	case 0x38:
		set_mode(decoder, take_argument(decoder));
		break;
	case 0x40 ... 0x43:
		set_reg(decoder, REG_START_LINE, take_argument(decoder) & 0x7f);
		break;
	case 0x44 ... 0x47:
		set_reg(decoder, REG_COM0, take_argument(decoder) & 0x7f);
		break;
	case 0x48 ... 0x4b:
		return set_duty(decoder, take_argument(decoder));
	case 0x4c ... 0x4f:
		set_n_line(decoder, take_argument(decoder) & 0x1f);
		break;
	case 0xe4:
		set_n_line(decoder, 0);
		break;
	case 0x20 ... 0x27:
		set_reg(decoder, REG_RATIO, opcode & 7);
		break;
	case 0x50 ... 0x57:
		set_reg(decoder, REG_BIAS, 5 + (opcode & 7));
		break;
	case 0x81:
		set_reg(decoder, REG_VOLUME, take_argument(decoder) & 0x3f);
		break;
	case 0xa0 ... 0xa1:
		set_reg(decoder, REG_SEG_REVERSE, opcode & 1);
		break;
	case 0xc0 ... 0xcf:
		set_reg(decoder, REG_COM_REVERSE, opcode & 8);
		break;
	case 0xab:	/* the oscillator starts */
		set_reg(decoder, REG_POWER, 1);
		break;
	case SET_COLOR:
	case SET_EEPROM:
	case SET_VOP_OFFSET:
		set_reg(decoder, REG_COMMAND_SET, opcode);
		break;
	case 0xe2:	/* a reset, which spares the other registers */
		reset_regs(decoder, REG_RATIO, REG_VOLUME);
		reset_regs(decoder, REG_START_LINE, REG_START_LINE);
		break;
	case 0x28 ... 0x2f:	/* power control */
	case 0xa2 ... 0xa9:	/* icons, all pixels on, inverse display, power save */
	case 0xae ... 0xbf:	/* display off and on, page */
	case 0xe1:		/* end of power save */
	case 0xe3:		/* NOP */
		break;
	default:
		return false;
	}
	return true;
}

/* (2.3 + 0.7 x ratio) x (147 + EV) / 100 V */
static int st7571_vop(const struct decoder *decoder)
{
	return (23 + 7 * get_reg(decoder, REG_RATIO)) * (147 + get_reg(decoder, REG_VOLUME)) * 1000;
}

static const struct command_set st7571_commands = {
	.has_ratio = true,
	.needs_power = true,
	.after_reset = {
		[REG_VOLUME] = 0x20, [REG_BIAS] = 12, [REG_DUTY] = ROWS, [REG_GRAY] = true,
	},
	.run = st7571_run,
	.vop_microvolt = st7571_vop,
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
		.com_reverse = true,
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
		.trim_steps = 16,
		.vg_min_microvolt = 1800000,
		.vg_headroom_microvolt = 500000,
		.commands = &st7571_commands,
	},
	{ }
};
