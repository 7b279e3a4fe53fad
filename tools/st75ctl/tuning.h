/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's tuning: its values in the driver (tuning.c) and in a file (tuning_file.c). */
#ifndef TUNING_H
#define TUNING_H

#include <stddef.h>

#include "setting.h"

#define TUNING_DIRECTORY	"/var/lib/st75xx"

struct tuning {
	const struct controller *controller;
	const char *values[SETTING_COUNT];	/* canonical, or NULL to leave one alone */
	/* Where they come from, if from a file */
	const char *path;
	int lines[SETTING_COUNT];
};

int tuning_capture(const struct panel *panel, struct tuning *tuning);
/* Drops what only repeats the node, which would override a later change of the overlay. */
int tuning_drop_untuned(const struct panel *panel, struct tuning *tuning);
int tuning_write(const struct panel *panel, const struct tuning *tuning);
/*
 * All or nothing: if the driver refuses a value, the panel gets its previous tuning back.
 * What tuning_drop_untuned() has left out returns to the node's value.
 */
int tuning_apply(const struct panel *panel, const struct tuning *tuning);

int tuning_parse(const char *path, const char *data, size_t size, struct tuning *tuning);
const char *tuning_format(const struct tuning *tuning);

const char *tuning_path(const struct panel *panel);
/* Returns 1 if the panel has a saved tuning, 0 if it has none, and -1 if it is unusable. */
int tuning_load(const struct panel *panel, struct tuning *tuning);
int tuning_store(const struct panel *panel, const struct tuning *tuning);
/* Stores the present values, and says so. */
int tuning_save(const struct panel *panel);

#endif
