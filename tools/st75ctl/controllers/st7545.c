// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the ST7545T. Bit H of the function set selects one of two tables. */
#include "decoder.h"

static bool st7545t_run(struct decoder *decoder, int opcode)
{
	bool extended = decoder->reg.command_set;

	switch (opcode) {
	case 0x00:	/* NOP */
		return true;
	case 0x20 ... 0x27:
		decoder->reg.command_set = opcode & 1;
		return true;
	case 0x10 ... 0x17:
		if (extended)
			set_bias(decoder, 11 - (opcode & 7));
		return extended;
	case 0x80 ... 0xff:
		if (!extended) {
			set_column(decoder, opcode & 0x7f);
			return true;
		}
		set_volume(decoder, opcode & 0x7f);
		/* Zero switches the generator off. */
		decoder->volume_set = opcode & 0x7f;
		return true;
	case 0x08 ... 0x09:	/* display control */
	case 0x0c ... 0x0d:
	case 0x40 ... 0x49:	/* page */
		return !extended;
	}
	return false;
}

static int st7545t_vop(const struct registers *reg)
{
	return 6750000 + 30000 * reg->volume;
}

const struct family st7545t_family = {
	.names = { "st7545t" },
	.columns = 102,
	.rows = 65,
	.after_reset = { .bias = 9 },
	.run = st7545t_run,
	.vop_microvolt = st7545t_vop,
};
