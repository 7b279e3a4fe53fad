/* SPDX-License-Identifier: GPL-2.0-only */
/* What a family's file gets in order to decode its commands. */
#ifndef DECODER_H
#define DECODER_H

#include "setup.h"

enum reg {
	REG_RATIO,
	REG_VOLUME,
	REG_VOLUME_OFFSET,
	REG_BIAS,		/* N of 1/N */
	REG_DUTY,		/* in rows; 0 if pins decide */
	REG_COM0,
	REG_SEG_REVERSE,
	REG_COM_REVERSE,
	REG_GRAY,
	REG_FRAME_RATE,
	REG_DISPLAY_SETTING,	/* the ST7567A's mode with a duty, bias and rate by command */
	REG_EXTENDED_BIAS,
	/* No printed value rests on these alone, so a doubt about them is no error. */
	REG_START_LINE,
	REG_COLUMN,		/* where the first drawing begins */
	REG_POWER,
	REG_COMMAND_SET,
	REG_COUNT
};

struct content {
	int value;
	int sure_value;		/* without the commands in doubt */
	bool set;		/* by a command, since the last reset */
	const struct remark *doubt;
};

struct decoder {
	struct setup *setup;
	const struct command_set *commands;
	const struct byte *next, *end;

	/* The present command, with its arguments so far */
	const struct byte *command;
	const struct remark *doubt;
	bool vague;

	struct content regs[REG_COUNT];
	int volume_changes;
	bool drawn;
	bool reported[256];
};

struct command_set {
	bool has_ratio;
	bool needs_power;	/* no init code lacks the command that sets REG_POWER */
	bool arguments_are_data;
	unsigned int features;	/* the family's own flags, for what its members differ in */
	int after_reset[REG_COUNT];
	/* Returns whether the datasheet has the command. */
	bool (*run)(struct decoder *decoder, int opcode);
	int (*vop_microvolt)(const struct decoder *decoder);
	/* Optional: settles what depends on more than one command. */
	void (*finish)(struct decoder *decoder);
};

/* Each list ends with an empty entry. */
extern const struct controller st7567_family[], st7539_family[], st7545_family[], st7571_family[],
	st75161_family[];

static inline int get_reg(const struct decoder *decoder, enum reg reg)
{
	return decoder->regs[reg].value;
}

static inline bool has_feature(const struct decoder *decoder, unsigned int feature)
{
	return decoder->commands->features & feature;
}

/* Only the first error counts. */
void refuse_bytes(struct decoder *decoder, const struct remark *reason);
/* The same, with a reason that is about the present command */
void refuse_command(struct decoder *decoder, const char *reason);
void note(struct decoder *decoder, const char *text);

/* The next argument of the present command. Without one, the decoding fails and it is 0. */
int take_argument(struct decoder *decoder);
void set_reg(struct decoder *decoder, enum reg reg, int value);
/* Resets the registers from @first to @last. */
void reset_regs(struct decoder *decoder, enum reg first, enum reg last);
/* For the commands 0x00 to 0x1f that set the halves of the column address */
void set_column_nibble(struct decoder *decoder, int opcode);
void set_column(struct decoder *decoder, int column);

/* A later value replaces an earlier one. */
void set_cells(struct decoder *decoder, const char *name, const int *cells, int count);
void set_number(struct decoder *decoder, const char *name, int number);
void set_flag(struct decoder *decoder, const char *name);
void unset(struct decoder *decoder, const char *name);
/* Says that the code does not set @what, which may name a property. */
void mark_default(struct decoder *decoder, const char *what);

#endif
