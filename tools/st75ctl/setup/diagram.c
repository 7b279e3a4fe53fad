// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>

#include "diagram.h"
#include "util.h"

/* The supply comes from the first header that has one. */
static const struct header *power_header(const struct board *board)
{
	const struct header *header = board->headers;

	while (header->name && !header->supplies)
		header++;
	return header;
}

static const char *board_label(const struct board *board, const struct header *header,
			       int position)
{
	const struct pin *pin = pin_at(board, header->name, position);

	if (pin)
		return pin->name;
	if (in_list(header->grounds, position))
		return "GND";
	if (in_list(header->supplies, position))
		return "3.3V";
	return in_list(header->five_volts, position) ? "5V" : "";
}

/* The module's pin that goes there, or NULL */
static const char *module_label(const struct description *panel, const struct header *header,
				int position)
{
	const struct pin *pin = pin_at(panel->board, header->name, position);

	for (int i = 0; i < panel->wire_count; i++)
		if (panel->wires[i].pin == pin)
			return panel->wires[i].signal;
	if (header != power_header(panel->board))
		return NULL;
	if (position == atoi(header->supplies))
		return "VDD";
	return position == atoi(header->grounds) ? "VSS" : NULL;
}

static void print_header(const struct description *panel, const struct header *header)
{
	int last = header->size;

	while (last && !module_label(panel, header, last))
		last--;
	if (last)
		printf("\n%23s\n", header->name);
	for (int odd = 1; odd <= last; odd += 2) {
		const char *left = module_label(panel, header, odd);
		const char *right = module_label(panel, header, odd + 1);
		const char *label = board_label(panel->board, header, odd + 1);

		printf("  %6s %s %6s %2d %2d%s%s\n", left ?: "", left ? "---" : "   ",
		       board_label(panel->board, header, odd), odd, odd + 1,
		       *label ? " " : "", right ? format("%-6s --- %s", label, right) : label);
	}
}

void print_diagram(const struct description *panel)
{
	puts("\nThe module's pins go here. Other names: DC or RS for A0, CS for CSB, RST for\n"
	     "RSTB, SI or MOSI for SDA, GND for VSS. The board's GPIOs do not bear 5 V.");
	for (const struct header *header = panel->board->headers; header->name; header++)
		print_header(panel, header);
	if (panel->port && !panel->port->lines[0].pin && !is_bit_banged(panel))
		printf("\nThe pins of %s depend on the model, and are not shown.\n",
		       panel->port->name);
	putchar('\n');
}
