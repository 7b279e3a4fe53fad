/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a vendor's init code to device tree properties:
 *
 *	text -> tokens -> evaluator -> events -> bytes -> decoder -> setup
 *	     tokens.h     machine.h                       controllers/setup.h
 */
#ifndef IMPORT_H
#define IMPORT_H

#include "controllers/setup.h"

struct import {
	/* Without one, importing fails with the names of those that fit. */
	const struct controller *controller;
	const char *from;	/* the function or table to read, or NULL */
	const char *text;	/* or NULL; it stands for the only file, and has no headers */
	size_t size;

	const char *file;	/* the first one */
	const char *name;	/* of the init code, or NULL */
	struct place place;
	struct setup setup;
};

/* The files are one program. "-" is standard input. Prints its errors. */
int import_files(struct import *import, char *const *paths, int count);

#endif
