/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGRAM_H
#define SETUP_DIAGRAM_H

#include "overlay/description.h"

/* Draws the board's headers, as far as the panel's complete wiring goes. */
void print_diagram(const struct description *panel);

#endif
