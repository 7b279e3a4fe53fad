// SPDX-License-Identifier: GPL-2.0-only
/* Writes nodes as device tree source. */
#include <string.h>

#include "nodes.h"
#include "overlay.h"
#include "util.h"

#define TAB_WIDTH	8

static const char *cell_source(const struct dt_cell *cell)
{
	if (cell->reference)
		return format("&%s", cell->reference);
	return format(cell->hex ? "0x%02x" : cell->value < 0 ? "(%d)" : "%d", cell->value);
}

/* Rows after the first line up below it. */
static const char *cells_source(const struct dt_property *property, const char *indent)
{
	int width = strlen(property->name) + strlen(" = ");
	const char *text = NULL, *row = NULL;
	const char *gap = format("\n%s%.*s%*s", indent, width / TAB_WIDTH, "\t\t\t\t\t\t",
				 width % TAB_WIDTH, "");

	for (size_t i = 0; i < property->cell_count; i++) {
		const struct dt_cell *cell = &property->cells[i];
		bool last = i + 1 == property->cell_count;

		row = join(row, " ", cell_source(cell));
		if (!cell->ends_row && !last)
			continue;
		row = format("<%s>%c", row, last ? ';' : ',');
		if (cell->comment)
			row = format("%s\t/* %s */", row, cell->comment);
		text = join(text, gap, row);
		row = NULL;
	}
	return text;
}

static const char *property_source(const struct dt_property *property, const char *indent)
{
	if (property->cell_count)
		return format("%s = %s", property->name, cells_source(property, indent));
	if (property->string_count)
		return format("%s = \"%s\";", property->name, property->strings[0]);
	return format("%s;", property->name);
}

static const char *inside_source(const struct dt_node *node, const char *indent)
{
	const char *text = "";

	for (const struct dt_property *each = node->properties; each; each = each->next)
		text = format("%s%s%s\n", text, indent, property_source(each, indent));

	for (const struct dt_node *child = node->children; child; child = child->next) {
		if (*text)
			text = format("%s\n", text);
		if (child->comment)
			text = format("%s%s/* %s */\n", text, indent, child->comment);
		text = format("%s%s%s {\n%s%s};\n", text, indent,
			      join(child->label, ": ", child->name),
			      inside_source(child, format("%s\t", indent)), indent);
	}
	return text;
}

const char *glass_source(const struct description *panel)
{
	return inside_source(glass_node(panel), "");
}

const char *overlay_source(const struct description *panel)
{
	return format("// %s: GPL-2.0-only\n"
		      "/*\n"
		      " * %s on %s, for --board %s. Written by \"st75ctl overlay\".\n"
		      " * The last cell of a GPIO is 1 where the line is active low.\n"
		      " */\n\n"
		      "/dts-v1/;\n"
		      "/plugin/;\n\n"
		      "%s", "SPDX-License-Identifier", panel->controller->title, panel->bus,
		      panel->board->name, inside_source(overlay_nodes(panel), ""));
}
