// SPDX-License-Identifier: GPL-2.0-only
/* The facts and commands of the ST75161, whose parameters travel as data. */
#include "decoder.h"
#include "util.h"

#define ROWS			160
#define MIN_DUTY		32
#define MAX_BIAS_CODE		5
#define MAX_VOLUME		0x1ff
#define SLOPE_MICROVOLT		5000
#define CELSIUS_OF_ZERO		(-40)

/* The parameters of "set gray level" that hold the first copy of each level */
#define LIGHT_PARAMETER		3
#define DARK_PARAMETER		8

/* The datasheet counts the extension sets from 1. */
#define IN_SET(set, opcode)	(((set) - 1) << 8 | (opcode))

static int parameter_count(int command)
{
	switch (command) {
	case IN_SET(1, 0x20):	/* power control */
	case IN_SET(1, 0xab):	/* start line */
	case IN_SET(1, 0xbc):	/* scan direction */
	case IN_SET(1, 0xf0):	/* display mode */
	case IN_SET(2, 0x51):	/* booster level */
	case IN_SET(2, 0xd7):	/* auto read */
	case IN_SET(2, 0xe0):	/* OTP control */
	case IN_SET(2, 0xe4) ... IN_SET(2, 0xe5):
	case IN_SET(4, 0xd6):
		return 1;
	case IN_SET(1, 0x15):	/* columns */
	case IN_SET(1, 0x75):	/* pages */
	case IN_SET(1, 0x81):	/* Vop */
	case IN_SET(1, 0xa8):	/* partial display */
		return 2;
	case IN_SET(1, 0xca):	/* display control */
	case IN_SET(2, 0x32):	/* analog circuit */
	case IN_SET(2, 0xf2):	/* temperature ranges */
		return 3;
	case IN_SET(1, 0xaa):	/* scroll area */
	case IN_SET(2, 0xf0):	/* frame rates */
		return 4;
	case IN_SET(2, 0xf4):	/* slopes */
		return 8;
	case IN_SET(2, 0x20):	/* gray levels */
		return 16;
	}
	return 0;
}

static bool set_display_control(struct decoder *decoder, const int *parameters)
{
	int lines = (parameters[2] & 0x20) >> 1 | (parameters[2] & 0x0f);

	if (parameters[1] + 1 < MIN_DUTY || parameters[1] + 1 > ROWS)
		return false;
	set_reg(decoder, REG_DUTY, parameters[1] + 1);
	if (lines)
		set_number(decoder, "n-line-inversion", lines + 1);
	else
		unset(decoder, "n-line-inversion");
	if (parameters[0] & 0x04)
		note(decoder, "the code halves the clock and the frame rate; the driver does not");
	return true;
}

static bool set_frame_rates(struct decoder *decoder, const int *parameters)
{
	/* Rounded down; the datasheet leaves out four codes. */
	static const int rates_hz[32] = {
		5, 10, 20, 34, 41, 46, 46, 49, 51, 53, 55, 55, 69, 73, 76, 76,
		[0x14] = 83, 92, 92, 98, 102, 106, 110, 110, 138, 146, 153, 153,
	};
	int cells[4];

	for (int i = 0; i < 4; i++) {
		cells[i] = rates_hz[parameters[i] & 0x1f];
		if (!cells[i])
			return false;
	}
	set_cells(decoder, "frame-rates-hz", cells, 4);
	return true;
}

static bool run_command(struct decoder *decoder, int command, const int *parameters)
{
	int cells[MAX_CELLS];

	switch (command) {
	case IN_SET(1, 0x15):
		set_column(decoder, parameters[0]);
		break;
	case IN_SET(1, 0x5c):
		decoder->drawn = true;
		/* Unmarked picture data cannot be told from the commands after it. */
		return decoder->command->role != ROLE_UNMARKED;
	case IN_SET(1, 0x81):
		set_reg(decoder, REG_VOLUME, (parameters[1] & 7) << 6 | (parameters[0] & 0x3f));
		break;
	case IN_SET(1, 0xd6) ... IN_SET(1, 0xd7):
		/* No later command makes up for a step that is in doubt. */
		refuse_bytes(decoder, decoder->doubt);
		cells[0] = get_reg(decoder, REG_VOLUME_OFFSET) + (command & 1 ? -1 : 1);
		set_reg(decoder, REG_VOLUME_OFFSET, clamp(cells[0], -MAX_VOLUME, MAX_VOLUME));
		break;
	case IN_SET(1, 0xab):
		set_reg(decoder, REG_START_LINE, parameters[0]);
		break;
	case IN_SET(1, 0xbc):
		set_reg(decoder, REG_SEG_REVERSE, parameters[0] & 2);
		if (parameters[0] & 1)
			note(decoder, "bit 0 after 0xbc has no meaning in the datasheet");
		break;
	case IN_SET(1, 0xca):
		return set_display_control(decoder, parameters);
	case IN_SET(1, 0xf0):
		set_reg(decoder, REG_GRAY, parameters[0] & 1);
		break;
	case IN_SET(2, 0x20):
		cells[0] = parameters[LIGHT_PARAMETER] & 0x1f;
		cells[1] = parameters[DARK_PARAMETER] & 0x1f;
		set_cells(decoder, "gray-levels", cells, 2);
		break;
	case IN_SET(2, 0x32):
		if ((parameters[2] & 7) > MAX_BIAS_CODE)
			return false;
		set_number(decoder, "booster-efficiency", parameters[1] & 3);
		set_reg(decoder, REG_BIAS, 14 - (parameters[2] & 7));
		break;
	case IN_SET(2, 0x41):
		note(decoder, "the LCD voltages come from outside: give the node a vlcd-supply");
		break;
	case IN_SET(2, 0x51):
		set_number(decoder, "booster-level", parameters[0] & 1 ? 10 : 8);
		break;
	case IN_SET(2, 0xf0):
		return set_frame_rates(decoder, parameters);
	case IN_SET(2, 0xf2):
		for (int i = 0; i < 3; i++)
			cells[i] = (parameters[i] & 0x7f) + CELSIUS_OF_ZERO;
		set_cells(decoder, "frame-rate-switch-celsius", cells, 3);
		break;
	case IN_SET(2, 0xf4):
		for (int i = 0; i < 16; i++)
			cells[i] = (parameters[i / 2] >> (i % 2 * 4) & 0x0f) * SLOPE_MICROVOLT;
		set_cells(decoder, "vop-slopes-microvolt", cells, 16);
		break;
	case IN_SET(1, 0x08):				/* bit order */
	case IN_SET(1, 0x0c):
	case IN_SET(1, 0x22) ... IN_SET(1, 0x23):	/* all pixels off and on */
	case IN_SET(1, 0x25):				/* NOP */
	case IN_SET(1, 0x76) ... IN_SET(1, 0x77):	/* icon access */
	case IN_SET(1, 0x94) ... IN_SET(1, 0x95):	/* sleep */
	case IN_SET(1, 0xa6) ... IN_SET(1, 0xa7):	/* inverse display */
	case IN_SET(1, 0xa9):				/* end of the partial display */
	case IN_SET(1, 0xae) ... IN_SET(1, 0xaf):	/* display off and on */
	case IN_SET(1, 0xd1) ... IN_SET(1, 0xd2):	/* oscillator */
	case IN_SET(2, 0x40):				/* internal supply */
	case IN_SET(2, 0xe1):				/* end of OTP control */
	case IN_SET(2, 0xe3):				/* load the trim */
		break;
	default:
		return parameter_count(command);
	}
	return true;
}

static bool st75161_run(struct decoder *decoder, int opcode)
{
	int command = IN_SET(get_reg(decoder, REG_COMMAND_SET), opcode);
	int parameters[MAX_CELLS] = { 0 };

	if ((opcode & ~0x09) == 0x30) {
		set_reg(decoder, REG_COMMAND_SET, 1 + (opcode & 1) + (opcode & 8 ? 2 : 0));
		return true;
	}
	for (int i = 0; i < parameter_count(command); i++)
		parameters[i] = take_argument(decoder);
	return run_command(decoder, command, parameters);
}

static void st75161_finish(struct decoder *decoder)
{
	if (!get_reg(decoder, REG_GRAY))
		unset(decoder, "gray-levels");
}

static int st75161_vop(const struct decoder *decoder)
{
	int volume = get_reg(decoder, REG_VOLUME) + get_reg(decoder, REG_VOLUME_OFFSET);

	return 3600000 + 40000 * clamp(volume, 0, MAX_VOLUME);
}

static const struct command_set st75161_commands = {
	.arguments_are_data = true,
	.after_reset = { [REG_COMMAND_SET] = 1, [REG_BIAS] = 12 },
	.run = st75161_run,
	.vop_microvolt = st75161_vop,
	.finish = st75161_finish,
};

const struct controller st75161_family[] = {
	{
		.name = "st75161",
		.title = "ST75161",
		.compatible = "sitronix,st75161",
		.parameter = "st75161",
		.module = "st75161-drm",
		.columns = 160,
		.rows = 160,
		.gray = true,
		.icons = true,
		.start_line = true,
		.partial_display = true,
		.mirrors_seg = true,
		.buses = "spi4,spi3,i2c,8080,6800",
		.read_back = "spi4,spi3,i2c,8080,6800",
		.addresses = "0x3c,0x3d,0x3e,0x3f",
		.vop_min_microvolt = 7000000,
		.vop_max_microvolt = 16800000,
		.duties = "32-160",
		.biases = "9-14",
		.frame_rates = "1-1000",
		.n_lines = "2-32",
		.booster_levels = "8,10",
		.booster_efficiencies = "0-3",
		.thermal = true,
		.gray_levels = true,
		.trim = true,
		.trim_steps = 32,
		.one_time_trim = true,
		.vg_min_microvolt = 1800000,
		.commands = &st75161_commands,
	},
	{ }
};
