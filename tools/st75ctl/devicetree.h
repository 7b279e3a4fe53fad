/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree, whose nodes are directories, and properties as source text. */
#ifndef DEVICETREE_H
#define DEVICETREE_H

#include <stdbool.h>

/* The directory of the root node, or NULL */
const char *dt_root(void);
/* The directory of the node of the sysfs device @device, or NULL */
const char *dt_node_of(const char *device);
/* The node's path in the tree: "/soc/spi@7e204000/display@0" */
const char *dt_path(const char *node);
/* These take a NULL node for one without properties. */
bool dt_has(const char *node, const char *property);
/* The first string of the property, or NULL */
const char *dt_string(const char *node, const char *property);
int dt_number(const char *node, const char *property, int fallback);

void dt_print_cells(const char *property, const int *cells, int count);

#endif
