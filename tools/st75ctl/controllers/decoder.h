/* SPDX-License-Identifier: GPL-2.0-only */
/* What a controller makes of a sequence of bytes. Each family has its own file. */
#ifndef DECODER_H
#define DECODER_H

#include "setup.h"

/* Register contents, except where a name has a unit */
struct registers {
	int command_set;
	int ratio;
	int volume;
	int bias;		/* N of 1/N */
	int duty_rows;		/* 0 if pins decide */
	int com0;
	int start_line;
	bool seg_reverse, com_reverse;
	bool gray;
	int frame_rate;
	/* ST7567A */
	bool display_setting;
	int extended_bias;
	/* ST75161 */
	int volume_offset;
};

struct decoder {
	struct setup *setup;
	const struct command_set *commands;
	const struct byte *bytes;
	size_t count, next;
	const struct byte *command;
	bool failed;

	struct registers reg;
	bool ratio_set, volume_set, bias_set;
	int column;		/* where the first drawing begins */
	bool drawn;
};

struct command_set {
	bool has_ratio;
	bool arguments_are_data;
	struct registers after_reset;
	/* Returns whether the datasheet has the command. */
	bool (*run)(struct decoder *decoder, int opcode);
	int (*vop_microvolt)(const struct registers *reg);
	/* Optional: settles what depends on more than one command. */
	void (*finish)(struct decoder *decoder);
};

/* Each list ends with an empty entry. */
extern const struct controller st7567_family[], st7539_family[], st7545_family[], st7571_family[],
	st75161_family[];

/* The next argument of the present command. Without one, the decoding fails and it is 0. */
int take_argument(struct decoder *decoder);
void set_ratio(struct decoder *decoder, int ratio);
void set_volume(struct decoder *decoder, int volume);
void set_bias(struct decoder *decoder, int bias);
/* For the commands 0x00 to 0x1f that set the halves of the column address */
void set_column_nibble(struct decoder *decoder, int opcode);
void set_column(struct decoder *decoder, int column);
void note(struct decoder *decoder, const char *text);

/* Names lack their "sitronix,". A later value replaces an earlier one. */
void set_cells(struct decoder *decoder, const char *name, const int *cells, int count);
void set_number(struct decoder *decoder, const char *name, int number);
void set_flag(struct decoder *decoder, const char *name);
void unset(struct decoder *decoder, const char *name);

#endif
