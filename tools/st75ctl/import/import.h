/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a vendor's init code to device tree properties:
 * text -> tokens (source.h) -> a sequence of bytes -> a setup (decoder.h).
 */
#ifndef IMPORT_H
#define IMPORT_H

#include <stdbool.h>
#include <stddef.h>

#include "controllers/controllers.h"

#define IMPORT_SIZE_LIMIT	(1024 * 1024)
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

/* What one function, array or list sends */
struct sequence {
	const char *name;	/* NULL outside any function, and for a nameless array */
	int line;
	struct byte *bytes;
	size_t count;
	struct remarks not_understood;
	int table_line;		/* where it sends the bytes of an array as commands, or 0 */
	/* The first reason against it, which only matters if it is the one to read */
	struct remark error;
};

/* With neither cells nor a string, it is a flag. */
struct property {
	const char *name;
	const char *string;
	int cells[MAX_CELLS];
	int count;
};

struct import {
	const char *file;
	const struct controller *controller;
	struct sequence sequence;
	struct property properties[MAX_PROPERTIES];
	int property_count;
	struct remarks notes;
};

/* Needs import->file and import->controller. @from names a function or array, or is NULL. */
int import_text(struct import *import, const char *data, size_t size, const char *from);

void add_remark(struct remarks *remarks, int line, const char *text);
void add_byte(struct sequence *sequence, int value, enum role role, int line);
int decode_sequence(struct import *import);

#endif
