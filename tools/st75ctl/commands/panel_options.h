/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that describe a panel and its wiring. */
#ifndef PANEL_OPTIONS_H
#define PANEL_OPTIONS_H

#include "overlay/description.h"
#include "request.h"

/* For a command's options_from_tables */
const struct command_option *panel_options(void);
/* Takes those among the request's options. Returns 0, or -1 after a message. */
int read_panel_options(const struct request *request, struct description *description);

#endif
