/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OVERLAY_WIRING_H
#define OVERLAY_WIRING_H

#include "description.h"

/*
 * Follows complete_glass(), once. Fills in the bus, the port and the pins that were not
 * given, and refuses what the board or the controller cannot do. Returns 0, or -1 after
 * a message.
 */
int complete_wiring(struct description *description);

#endif
