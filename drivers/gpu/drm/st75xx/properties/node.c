// SPDX-License-Identifier: GPL-2.0-only
/* The node as a whole. */
#include "read.h"

int st75xx_read_properties(struct st75xx_panel *panel)
{
	return st75xx_read_glass(panel) ?: st75xx_read_power(panel) ?:
	       st75xx_read_drive(panel) ?: st75xx_read_burner(panel);
}
