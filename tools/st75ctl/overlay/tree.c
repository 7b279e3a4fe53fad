// SPDX-License-Identifier: GPL-2.0-only
#include "tree.h"
#include "util.h"

struct dt_node *add_node(struct dt_node *parent, const char *name)
{
	struct dt_node **end = &parent->children;

	while (*end)
		end = &(*end)->next;
	*end = pool_alloc(sizeof(**end));
	(*end)->name = name;
	return *end;
}

struct dt_property *add_property(struct dt_node *node, const char *name)
{
	struct dt_property *property = pool_alloc(sizeof(*property)), **end = &node->properties;

	property->name = name;
	while (*end)
		end = &(*end)->next;
	*end = property;
	return property;
}

void append_cell(struct dt_property *property, struct dt_cell cell)
{
	property->cells = pool_grow(property->cells, property->cell_count, sizeof(cell));
	property->cells[property->cell_count++] = cell;
}

void append_string(struct dt_property *property, const char *string)
{
	property->strings = pool_grow(property->strings, property->string_count, sizeof(string));
	property->strings[property->string_count++] = string;
}

void add_cell(struct dt_node *node, const char *name, struct dt_cell cell)
{
	append_cell(add_property(node, name), cell);
}

void add_number(struct dt_node *node, const char *name, int number)
{
	add_cell(node, name, (struct dt_cell){ .value = number });
}

void add_string(struct dt_node *node, const char *name, const char *string)
{
	append_string(add_property(node, name), string);
}
