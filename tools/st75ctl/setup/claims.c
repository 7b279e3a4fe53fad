// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "claims.h"
#include "util.h"
#include "words.h"

#define CLAIMS_IN_A_LINE	8

/* The chip select or the address, or NULL */
static const char *place_on_bus(const struct description *panel)
{
	if (!panel->port || is_bit_banged(panel))
		return NULL;
	if (equal(panel->bus, "spi"))
		return panel->port->name;
	return format("%s@%02x", panel->port->name, number_of(panel, PARAM_ADDR));
}

static bool is_bus_wire(const struct description *panel, const struct wire *wire)
{
	return panel->port && equal(wire->owner, panel->port->name);
}

const char *uses_lines(const struct description *panel)
{
	const char *text = join(USES, " ", place_on_bus(panel) ?: "the pins");
	int count = 1;

	for (int i = 0; i < panel->wire_count; i++)
		if (!is_bus_wire(panel, &panel->wires[i]))
			text = join(text, count++ % CLAIMS_IN_A_LINE ? " " : "\n" USES " ",
				    panel->wires[i].pin->name);
	return format("%s\n", text);
}

static bool port_has_pin(const struct port *port, const struct pin *pin)
{
	for (int i = 0; i < MAX_PORT_LINES; i++)
		if (equal(port->lines[i].pin, pin->name))
			return true;
	return false;
}

static bool takes_wire(const char *claim, const struct description *panel, const struct wire *wire)
{
	const char *bus = copy_text(claim, strcspn(claim, "-@"));

	if (equal(claim, wire->pin->name))
		return true;
	if (is_bus_wire(panel, wire) && equal(bus, port_controller(panel->port)))
		return false;
	for (const char **name = split_words(port_names(panel->board, bus)); *name; name++)
		if ((!strchr(claim, '-') || equal(claim, *name)) &&
		    port_has_pin(find_port(panel->board, *name), wire->pin))
			return true;
	return false;
}

void warn_of_claims(const struct boot_file *file, const struct boot_line *line,
		    const char *claims, const struct description *panel)
{
	const char **words = split_words(claims), *place = place_on_bus(panel);
	const char *taken = place ? find_word(place, claims) : NULL;

	for (int i = 0; i < panel->wire_count; i++) {
		const char **claim = words;

		while (*claim && !takes_wire(*claim, panel, &panel->wires[i]))
			claim++;
		if (*claim)
			taken = join(taken, ", ", panel->wires[i].pin->name);
	}
	if (taken)
		caution("%s: line %d: %s also uses %s", file->path, line->number,
			line->panel ? format("panel %d", line->panel) :
				      format("'%s'", excerpt(boot_line_code(line))), taken);
}

void warn_of_other_panels(const struct boot_file *file, const struct description *panel,
			  int number)
{
	const struct boot_line *line;

	for_each_boot_line(line, file) {
		if (line->panel && line->panel != number && starts_with(line->text, USES))
			warn_of_claims(file, line, line->text + strlen(USES), panel);
		if (!line->panel && matches_any(boot_line_code(line), "*overlay*=*st75xx-*"))
			caution("%s: line %d has a panel too; if it is this one, delete the line",
				file->path, line->number);
	}
}
