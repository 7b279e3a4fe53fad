/* SPDX-License-Identifier: GPL-2.0-only */
/* Mirrors and moves a panel's picture along its own axes, however the glass is mounted. */
#ifndef GEOMETRY_H
#define GEOMETRY_H

#include "panel.h"

enum picture_axis { ACROSS, DOWN };

bool has_live_geometry(const struct panel *panel);
int mirror_picture(const struct panel *panel, enum picture_axis axis);
/* By one pixel to the right or down, or back if @step is -1. Stays at the end of the RAM. */
int move_picture(const struct panel *panel, enum picture_axis axis, int step);

#endif
