/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_READ_H
#define ST75XX_READ_H

#include <linux/property.h>

#include "properties.h"

/*
 * Each of these leaves its result as it is if the property is absent. Otherwise
 * it returns 0, or logs one line with the property and what would be legal.
 */
int st75xx_only_if(struct st75xx_panel *panel, const char *name, bool supported);
int st75xx_read_flag(struct st75xx_panel *panel, const char *name, bool supported, bool *flag);
int st75xx_read_cells(struct st75xx_panel *panel, const char *name, u32 *cells, int count);
int st75xx_read_range(struct st75xx_panel *panel, const char *name, u32 min, u32 max, u32 *value);
int st75xx_read_choice(struct st75xx_panel *panel, const char *name,
		       const struct st75xx_choices *choices, u32 *value);

/* The parts of a node. Each needs those before it. */
int st75xx_read_glass(struct st75xx_panel *panel);
int st75xx_read_power(struct st75xx_panel *panel);
int st75xx_read_drive(struct st75xx_panel *panel);
int st75xx_read_burner(struct st75xx_panel *panel);

#endif
