/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree in memory, as its source would have it. */
#ifndef OVERLAY_TREE_H
#define OVERLAY_TREE_H

#include <stdbool.h>
#include <stddef.h>

struct dt_cell {
	int value;
	const char *reference;	/* the label whose phandle it is, or NULL */
	bool hex;
	bool ends_row;		/* in the source */
	const char *comment;	/* of the row that it ends */
};

/* With neither strings nor cells, it is a flag. */
struct dt_property {
	const char *name;
	const char **strings;
	size_t string_count;
	struct dt_cell *cells;
	size_t cell_count;
	struct dt_property *next;
};

/* The children of an overlay's root are named "&label", "&{/}" or "/". */
struct dt_node {
	const char *name;
	const char *label;
	const char *comment;
	struct dt_property *properties;
	struct dt_node *children;
	struct dt_node *next;
};

/* Each adds at the end. */
struct dt_node *add_node(struct dt_node *parent, const char *name);
struct dt_property *add_property(struct dt_node *node, const char *name);
void append_cell(struct dt_property *property, struct dt_cell cell);
void append_string(struct dt_property *property, const char *string);

void add_cell(struct dt_node *node, const char *name, struct dt_cell cell);
void add_number(struct dt_node *node, const char *name, int number);
void add_string(struct dt_node *node, const char *name, const char *string);

#endif
