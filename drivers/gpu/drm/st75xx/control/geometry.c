// SPDX-License-Identifier: GPL-2.0-only
/* What follows from where the glass hangs on the RAM. */
#include "control.h"

/*
 * The datasheets show the start line with all rows multiplexed, and leave open
 * where it wraps otherwise.
 */
bool st75xx_scrolls_by_default(const struct st75xx_panel *panel)
{
	const struct st75xx_config *config = &panel->lcd.config;
	const struct st75xx_chip *chip = panel->lcd.chip;
	u32 duty = config->duty;

	if (chip->duty_by_pins && !config->duty_given)
		duty = st75xx_choice_from(&chip->duties, panel->glass.row + panel->glass.height);
	return !config->no_scroll && duty == chip->rows;
}
