// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7539. */
#include "decoder.h"

#define MIN_DUTY	9

static bool st7539_run(struct decoder *decoder, int opcode)
{
	static const int frame_rates_hz[] = { 76, 95, 132, 168 };
	int rows;

	/* It selects a table of test commands, or with 0 the normal one. */
	if (opcode == 0xff) {
		set_reg(decoder, REG_COMMAND_SET, take_argument(decoder) & 3);
		return true;
	}
	if (get_reg(decoder, REG_COMMAND_SET))
		return false;

	switch (opcode) {
	case 0x81:
		set_reg(decoder, REG_VOLUME, take_argument(decoder));
		break;
	case 0xe8 ... 0xeb:
		set_reg(decoder, REG_BIAS, 6 + (opcode & 3));
		break;
	case 0xa0 ... 0xa3:
		set_number(decoder, "frame-rate-hz", frame_rates_hz[opcode & 3]);
		break;
	case 0xc0 ... 0xc7:
		set_reg(decoder, REG_SEG_REVERSE, opcode & 2);
		set_reg(decoder, REG_COM_REVERSE, opcode & 4);
		break;
	case 0xf1:
		rows = (take_argument(decoder) & 0x3f) + 1;
		if (rows < MIN_DUTY)
			return false;
		set_reg(decoder, REG_DUTY, rows);
		break;
	case 0x00 ... 0x1b:
		set_column_nibble(decoder, opcode);
		break;
	case 0x40 ... 0x7f:
		set_reg(decoder, REG_START_LINE, opcode & 0x3f);
		break;
	case 0xf2 ... 0xf3:	/* the ends of the partial display */
		take_argument(decoder);
		break;
	case 0x84 ... 0x85:	/* partial display off and on */
	case 0x88 ... 0x8f:	/* address control */
	case 0xa4 ... 0xa7:	/* all pixels on, inverse display */
	case 0xae ... 0xb8:	/* display off and on, page */
	case 0xe2 ... 0xe3:	/* a reset of the addresses alone, NOP */
		break;
	default:
		return false;
	}
	return true;
}

static int st7539_vop(const struct decoder *decoder)
{
	return get_reg(decoder, REG_BIAS) * (800000 + 2040 * get_reg(decoder, REG_VOLUME));
}

static const struct command_set st7539_commands = {
	.after_reset = { [REG_VOLUME] = 0x49, [REG_BIAS] = 9, [REG_DUTY] = 64 },
	.run = st7539_run,
	.vop_microvolt = st7539_vop,
};

const struct controller st7539_family[] = {
	{
		.name = "st7539",
		.title = "ST7539",
		.compatible = "sitronix,st7539",
		.parameter = "st7539",
		.module = "st7539-drm",
		.columns = 192,
		.rows = 64,
		.icons = true,
		.start_line = true,
		.partial_display = true,
		.mirrors_seg = true,
		.mirrors_com = true,
		.buses = "spi4,i2c,8080,6800",
		.read_back = "spi4,8080,6800",
		.addresses = "0x38,0x3a,0x3c,0x3e",
		.vop_min_microvolt = 1000000,
		.vop_max_microvolt = 11500000,
		.duties = "9-64",
		.biases = "6-9",
		.frame_rates = "1-1000",
		.vg_min_microvolt = 1800000,
		.vg_headroom_microvolt = 400000,
		.commands = &st7539_commands,
	},
	{ }
};
