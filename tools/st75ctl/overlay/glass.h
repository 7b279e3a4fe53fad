/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OVERLAY_GLASS_H
#define OVERLAY_GLASS_H

#include "description.h"

/*
 * Fills in the preset's controller and glass, and refuses what the probe would refuse, so
 * that a mistake shows before the reboot. Returns 0, or -1 after a message.
 */
int complete_glass(struct description *description);

#endif
