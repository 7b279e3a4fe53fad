/* SPDX-License-Identifier: GPL-2.0-only */
/* From the bytes that a controller gets to the device tree properties that they amount to. */
#ifndef SETUP_H
#define SETUP_H

#include "controllers.h"

#define MAX_CELLS		16
#define MAX_PROPERTIES		24
#define UNKNOWN_VALUE		(-1)

/* What the text says about a byte's place on the bus */
enum role {
	ROLE_UNMARKED,
	ROLE_COMMAND,	/* A0 is low */
	ROLE_DATA,	/* A0 is high */
	ROLE_ARGUMENT,	/* it belongs to the command before it, whatever level that takes */
};

struct place {
	const char *file;
	int line;	/* or 0 */
};

struct remark {
	struct place place;
	const char *text;
};

struct remarks {
	struct remark *items;
	size_t count;
};

struct byte {
	int value;		/* or UNKNOWN_VALUE */
	bool vague;		/* an unknown number is added to the value, as in 0xb0 + page */
	enum role role;
	struct place place;
	/* Why it may not be sent, or not with this value. That is an error if it matters. */
	const struct remark *doubt;
};

/* With neither cells nor a string, it is a flag. */
struct property {
	const char *name;	/* without its "sitronix," */
	const char *string;
	int cells[MAX_CELLS];
	int count;
	bool is_default;	/* the code does not set it */
	const struct remark *doubt;
};

struct setup {
	const struct controller *controller;
	struct property properties[MAX_PROPERTIES];
	int property_count;
	struct remarks not_understood, notes;
	/* If it has a text, the properties are worthless. */
	struct remark error;

	bool sets_vop, sets_bias;
	int vop_microvolt, bias;
	/* Commands that the controller lacks, and steps of its init that the bytes lack */
	int misfits;
};

/* ", line 7 of lcd.h", in which @first_file goes without saying */
const char *spell_place(const char *first_file, struct place place);
/* A text that is there already is not added again. */
void add_remark(struct remarks *remarks, struct place place, const char *text);
struct property *find_property(struct setup *setup, const char *name);
/* Prints nothing, so that the same bytes can be tried on every controller. */
void decode_bytes(struct setup *setup, const struct controller *controller,
		  const struct byte *bytes, size_t count);

#endif
