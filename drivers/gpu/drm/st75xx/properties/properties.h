/* SPDX-License-Identifier: GPL-2.0-only */
/* From a firmware node to a panel's description. */
#ifndef ST75XX_PROPERTIES_H
#define ST75XX_PROPERTIES_H

#include "../control/control.h"

int st75xx_read_properties(struct st75xx_panel *panel);

#endif
