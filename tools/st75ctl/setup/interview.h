/* SPDX-License-Identifier: GPL-2.0-only */
/* Asks for what a description lacks, and completes it. Each returns 0, or -1 after a message. */
#ifndef SETUP_INTERVIEW_H
#define SETUP_INTERVIEW_H

#include "ask.h"
#include "overlay/description.h"

/* module_questions.c */

int ask_board(struct dialog *dialog, struct description *panel);
/* @init_code is a file or NULL, and @from names a function or array in it, or is NULL. */
int ask_module(struct dialog *dialog, struct description *panel, const char *init_code,
	       const char *from);

/* wiring_questions.c */

int ask_wiring(struct dialog *dialog, struct description *panel);
/* Follows ask_wiring(), on I2C. */
int ask_address(struct dialog *dialog, struct description *panel);

#endif
