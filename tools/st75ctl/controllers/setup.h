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

struct byte {
	int value;	/* UNKNOWN_VALUE for data that the program computes */
	enum role role;
	int line;
};

struct remark {
	int line;	/* or 0 */
	const char *text;
};

struct remarks {
	struct remark *items;
	size_t count;
};

/* With neither cells nor a string, it is a flag. */
struct property {
	const char *name;
	const char *string;
	int cells[MAX_CELLS];
	int count;
};

struct setup {
	const char *file;
	const struct controller *controller;
	struct property properties[MAX_PROPERTIES];
	int property_count;
	struct remarks not_understood, notes;
};

void add_remark(struct remarks *remarks, int line, const char *text);
/* Needs setup->file and setup->controller. */
int decode_bytes(struct setup *setup, const struct byte *bytes, size_t count);

#endif
