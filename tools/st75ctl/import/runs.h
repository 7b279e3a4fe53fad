/* SPDX-License-Identifier: GPL-2.0-only */
/* What each function and table of a program would send if it were the init code. */
#ifndef RUNS_H
#define RUNS_H

#include "machine.h"

/* What speaks for a run being the init code, in rising order */
enum clue { CLUE_NONE, CLUE_CALLS_INIT, CLUE_NAME, CLUE_MAIN, CLUE_ASKED_FOR };

struct run {
	struct entry *entry;	/* without a name for the code outside any function */
	const char *name;	/* "Class::method", or NULL */
	enum clue clue;
	struct trace trace;
	struct byte *bytes;
	size_t count;
	struct setup setup;
	struct run *next;
};

/* bytes.c: decides which of the functions without a telling name send commands. */
void find_bytes(const struct source *source, struct run *run);

/* runs.c: sets *@runs to those that send something. @from may name one. */
int run_program(struct source *source, const char *from, struct run **runs);

#endif
