// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST7539, the ST7525 and the UC1609c. */
#include "decoder.h"

#define MIN_DUTY	9
#define MIN_BIAS	6

static bool run_common_command(struct decoder *decoder, int opcode)
{
	static const int frame_rates_hz[] = { 76, 95, 132, 168 };
	int rows;

	switch (opcode) {
	case 0x81:
		set_reg(decoder, REG_VOLUME, take_argument(decoder));
		break;
	case 0xe8 ... 0xeb:
		set_reg(decoder, REG_BIAS, MIN_BIAS + (opcode & 3));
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

static bool st7539_run(struct decoder *decoder, int opcode)
{
	/* It selects a table of test commands, or with 0 the normal one. */
	if (opcode == 0xff) {
		set_reg(decoder, REG_COMMAND_SET, take_argument(decoder) & 3);
		return true;
	}
	return !get_reg(decoder, REG_COMMAND_SET) && run_common_command(decoder, opcode);
}

static bool st7525_run(struct decoder *decoder, int opcode)
{
	/* Its test command */
	if (opcode == 0xf0)
		take_argument(decoder);
	return run_common_command(decoder, opcode);
}

static bool uc1609_run(struct decoder *decoder, int opcode)
{
	switch (opcode) {
	case 0x24 ... 0x27:
		if (opcode & 3)
			note(decoder, "no property keeps the code's temperature compensation");
		return true;
	case 0x28 ... 0x2f:	/* the charge pump */
		return true;
	case 0xe2:
		reset_regs(decoder, REG_RATIO, REG_START_LINE);
		unset(decoder, "frame-rate-hz");
		return true;
	case 0x30 ... 0x33:	/* the maker's own commands, tests, and the trim memory */
	case 0xe4 ... 0xe7:
	case 0xf4 ... 0xf9:
		take_argument(decoder);
		return false;
	}
	return run_common_command(decoder, opcode);
}

static int st7539_vop(const struct decoder *decoder)
{
	return get_reg(decoder, REG_BIAS) * (800000 + 2040 * get_reg(decoder, REG_VOLUME));
}

static int uc1609_vop(const struct decoder *decoder)
{
	static const int least_microvolt[] = { 4821000, 5619000, 6420000, 7217000 };
	static const int step_microvolt[] = { 12266, 14298, 16343, 18378 };
	int code = get_reg(decoder, REG_BIAS) - MIN_BIAS;

	return least_microvolt[code] + step_microvolt[code] * get_reg(decoder, REG_VOLUME);
}

#define ST7539_COMMANDS(its_run, its_vop)						\
	{										\
		.after_reset = { [REG_VOLUME] = 0x49, [REG_BIAS] = 9, [REG_DUTY] = 64 },	\
		.run = its_run,								\
		.vop_microvolt = its_vop,						\
	}

static const struct command_set st7539_commands = ST7539_COMMANDS(st7539_run, st7539_vop);
static const struct command_set st7525_commands = ST7539_COMMANDS(st7525_run, st7539_vop);
static const struct command_set uc1609c_commands = ST7539_COMMANDS(uc1609_run, uc1609_vop);

#define ST7539_FAMILY_FACTS			\
	.module = "st7539-drm",			\
	.columns = 192,				\
	.rows = 64,				\
	.icons = true,				\
	.start_line = true,			\
	.partial_display = true,		\
	.mirrors_seg = true,			\
	.mirrors_com = true,			\
	.addresses = "0x38,0x3a,0x3c,0x3e",	\
	.vop_min_microvolt = 1000000,		\
	.vop_max_microvolt = 11500000,		\
	.duties = "9-64",			\
	.biases = "6-9",			\
	.frame_rates = "1-1000"

const struct controller st7539_family[] = {
	{
		.name = "st7539",
		.title = "ST7539",
		.compatible = "sitronix,st7539",
		.parameter = "st7539",
		.buses = "spi4,i2c,8080,6800",
		.read_back = "spi4,8080,6800",
		.vg_min_microvolt = 1800000,
		.vg_headroom_microvolt = 400000,
		.commands = &st7539_commands,
		ST7539_FAMILY_FACTS,
	},
	{
		.name = "st7525",
		.title = "ST7525",
		.compatible = "sitronix,st7525",
		.parameter = "st7525",
		.buses = "spi4,i2c,8080,6800",
		.read_back = "spi4,8080,6800",
		.vg_min_microvolt = 1800000,
		.vg_headroom_microvolt = 400000,
		.commands = &st7525_commands,
		ST7539_FAMILY_FACTS,
	},
	{
		.name = "uc1609c",
		.title = "UC1609c",
		.compatible = "ultrachip,uc1609c",
		.parameter = "uc1609",
		.buses = "spi4,spi3,i2c,8080,6800",
		.read_back = "spi4,8080,6800",
		.vg_min_microvolt = 1600000,
		.vg_max_microvolt = 2640000,
		.commands = &uc1609c_commands,
		ST7539_FAMILY_FACTS,
	},
	{ }
};
