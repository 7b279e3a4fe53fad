/* SPDX-License-Identifier: GPL-2.0-only */
/* From a description to device tree nodes. */
#ifndef OVERLAY_NODES_H
#define OVERLAY_NODES_H

#include "description.h"
#include "tree.h"

/* The panel's node, without its wiring. The glass must be complete. */
struct dt_node *glass_node(const struct description *description);
/* The root of a whole overlay. The wiring must be complete too. */
struct dt_node *overlay_nodes(const struct description *description);

#endif
