// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the ST7539. */
#include "decoder.h"

#define MIN_DUTY	9

static bool st7539_run(struct decoder *decoder, int opcode)
{
	static const int frame_rates_hz[] = { 76, 95, 132, 168 };
	struct registers *reg = &decoder->reg;
	int rows;

	/* It selects a table of test commands, or with 0 the normal one. */
	if (opcode == 0xff) {
		reg->command_set = take_argument(decoder) & 3;
		return true;
	}
	if (reg->command_set)
		return false;

	switch (opcode) {
	case 0x81:
		set_volume(decoder, take_argument(decoder));
		break;
	case 0xe8 ... 0xeb:
		set_bias(decoder, 6 + (opcode & 3));
		break;
	case 0xa0 ... 0xa3:
		set_number(decoder, "frame-rate-hz", frame_rates_hz[opcode & 3]);
		break;
	case 0xc0 ... 0xc7:
		reg->seg_reverse = opcode & 2;
		reg->com_reverse = opcode & 4;
		break;
	case 0xf1:
		rows = (take_argument(decoder) & 0x3f) + 1;
		if (rows < MIN_DUTY)
			return false;
		reg->duty_rows = rows;
		break;
	case 0x00 ... 0x1b:
		set_column_nibble(decoder, opcode);
		break;
	case 0x40 ... 0x7f:
		reg->start_line = opcode & 0x3f;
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

static int st7539_vop(const struct registers *reg)
{
	return reg->bias * (800000 + 2040 * reg->volume);
}

const struct family st7539_family = {
	.names = { "st7539" },
	.columns = 192,
	.rows = 64,
	.has_seg_direction = true,
	.has_com_direction = true,
	.after_reset = { .volume = 0x49, .bias = 9, .duty_rows = 64 },
	.run = st7539_run,
	.vop_microvolt = st7539_vop,
};
