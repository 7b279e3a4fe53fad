/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a vendor's init code to device tree properties:
 * text -> tokens (source.h) -> a sequence of bytes -> a setup (controllers/).
 */
#ifndef IMPORT_H
#define IMPORT_H

#include <stdbool.h>
#include <stddef.h>

#include "controllers/setup.h"

#define IMPORT_SIZE_LIMIT	(1024 * 1024)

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

struct import {
	const char *file;
	const struct controller *controller;
	struct remarks notes;
	struct sequence sequence;
	struct setup setup;
};

/* Needs import->file and import->controller. @from names a function or array, or is NULL. */
int import_text(struct import *import, const char *data, size_t size, const char *from);

void add_byte(struct sequence *sequence, int value, enum role role, int line);

#endif
