/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers, as the tool's table has them. */
#ifndef SELFTEST_CHIPS_H
#define SELFTEST_CHIPS_H

#include "panel.h"

/* A member of struct controller, as tools/st75ctl/controllers/list prints it */
const char *chip_fact(const struct panel *panel, const char *member);
/* Whether that is neither 0 nor absent */
bool chip_has(const struct panel *panel, const char *member);

/* The guest's boards that are named after a controller and @suffix, a glob; ends with NULL */
const char **chip_boards(const char *suffix);

#endif
