/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions, answered by lines on standard input. */
#ifndef SETUP_ASK_H
#define SETUP_ASK_H

#include "overlay/description.h"

struct dialog {
	bool assume_yes;	/* ask nothing, and take what is usual */
	bool dry_run;		/* offer nothing that changes the machine */
	int answers;		/* typed so far */
};

/*
 * Returns the answer, or @usual for an empty one. Without either it returns NULL, after a
 * message that names @option as the way to answer.
 */
const char *ask(struct dialog *dialog, const char *question, const char *usual,
		const char *option);
/* Asks for the option @name of description_set(), until it takes the answer. */
int ask_option(struct dialog *dialog, struct description *panel, const char *name,
	       const char *question, const char *usual);
/* Returns 1 for yes, 0 for no, or -1. */
int confirm(struct dialog *dialog, const char *question);
/* Whether somebody is there to correct a wrong answer */
bool can_ask_again(const struct dialog *dialog);

#endif
