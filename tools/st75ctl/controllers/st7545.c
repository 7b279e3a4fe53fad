// SPDX-License-Identifier: GPL-2.0-only
/*
 * The facts and commands of the ST7545T and the PCD8544. Bit H of the function set
 * selects one of two tables.
 */
#include "decoder.h"

static bool st7545t_run(struct decoder *decoder, int opcode)
{
	bool extended = get_reg(decoder, REG_COMMAND_SET);

	switch (opcode) {
	case 0x00:	/* NOP */
		return true;
	case 0x20 ... 0x27:
		set_reg(decoder, REG_COMMAND_SET, opcode & 1);
		return true;
	case 0x10 ... 0x17:
		if (extended)
			set_reg(decoder, REG_BIAS, 11 - (opcode & 7));
		return extended;
	case 0x80 ... 0xff:
		if (!extended) {
			set_column(decoder, opcode & 0x7f);
			return true;
		}
		set_reg(decoder, REG_VOLUME, opcode & 0x7f);
		/* Zero switches the generator off. */
		if (!(opcode & 0x7f) && !decoder->vague)
			reset_regs(decoder, REG_VOLUME, REG_VOLUME);
		return true;
	case 0x08 ... 0x09:	/* display control */
	case 0x0c ... 0x0d:
	case 0x40 ... 0x49:	/* page */
		return !extended;
	}
	return false;
}

static bool pcd8544_run(struct decoder *decoder, int opcode)
{
	/* The temperature coefficient */
	if (opcode >= 0x04 && opcode <= 0x07)
		return get_reg(decoder, REG_COMMAND_SET);
	/* Pages that it lacks */
	if (opcode >= 0x46 && opcode <= 0x49)
		return false;
	return st7545t_run(decoder, opcode);
}

static int st7545t_vop(const struct decoder *decoder)
{
	return 6750000 + 30000 * get_reg(decoder, REG_VOLUME);
}

static int pcd8544_vop(const struct decoder *decoder)
{
	return 3060000 + 60000 * get_reg(decoder, REG_VOLUME);
}

static const struct command_set st7545t_commands = {
	.after_reset = { [REG_BIAS] = 9 },
	.run = st7545t_run,
	.vop_microvolt = st7545t_vop,
};

static const struct command_set pcd8544_commands = {
	.after_reset = { [REG_BIAS] = 11 },
	.run = pcd8544_run,
	.vop_microvolt = pcd8544_vop,
};

const struct controller st7545_family[] = {
	{
		.name = "st7545t",
		.title = "ST7545T",
		.compatible = "sitronix,st7545t",
		.parameter = "st7545t",
		.module = "st7545-drm",
		.columns = 102,
		.rows = 65,
		.icons = true,
		.buses = "spi4,spi3,i2c,8080,6800",
		.read_back = "8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_min_microvolt = 6780000,
		.vop_max_microvolt = 10560000,
		.duties = "65",
		.biases = "4-11",
		.recommended_bias = 9,
		.commands = &st7545t_commands,
	},
	{
		.name = "pcd8544",
		.title = "PCD8544",
		.compatible = "nxp,pcd8544",
		.parameter = "pcd8544",
		.module = "st7545-drm",
		.columns = 84,
		.rows = 48,
		.buses = "spi4",
		.needs_reset = true,
		.vop_min_microvolt = 6000000,
		.vop_max_microvolt = 8448000,
		.duties = "48",
		.biases = "4-11",
		.recommended_bias = 8,
		.commands = &pcd8544_commands,
	},
	{ }
};
