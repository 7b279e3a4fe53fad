/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup learns from the running board, and what it does to it until the next boot. */
#ifndef SETUP_RUNNING_H
#define SETUP_RUNNING_H

#include "overlay/description.h"
#include "panel.h"

/* NULL if this is none of the known boards */
const struct board *running_board(void);

/* Whether the panel's I2C port can be searched, and whether it could be switched on for that */
bool can_search_i2c(const struct description *panel);
bool can_switch_on_i2c(const struct description *panel);
int switch_on_i2c(const struct description *panel);
/*
 * Sets *@found to the list of the controller's own addresses at which something answers
 * and no driver is bound, or to NULL. It sends no data.
 */
int search_i2c(const struct description *panel, const char **found);

bool can_load_overlay(const struct description *panel);
int load_overlay(const struct description *panel);
/* Waits for a panel that is not among the @count in @known. NULL after a message. */
const struct panel *wait_for_new_panel(const struct panel *known, int count);

/* A saved tuning outlives the panel that it was made for, and overrides the next one's values. */
void warn_of_saved_tuning(const struct description *panel);

#endif
