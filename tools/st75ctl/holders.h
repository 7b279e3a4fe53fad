/* SPDX-License-Identifier: GPL-2.0-only */
/* Who else draws on a panel. */
#ifndef HOLDERS_H
#define HOLDERS_H

#include "panel.h"

struct holder {
	enum { HOLDER_PROGRAM, HOLDER_COMPOSITOR, HOLDER_PLYMOUTH } kind;
	const char *name;
	const char *pid;
};

/* The processes that have the card open; only root sees all. Returns their number. */
int find_holders(const struct panel *panel, struct holder **holders);
bool has_console(const struct panel *panel);

#endif
