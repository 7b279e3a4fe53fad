// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "interview.h"
#include "overlay/overlay.h"
#include "running.h"
#include "util.h"
#include "words.h"

static const char *preset_value(const struct description *panel, enum parameter_id id)
{
	if (!equal(panel->bus, preset_word(panel->preset, "bus")) ||
	    (id >= FIRST_PIN_PARAMETER && !panel->board->is_pi))
		return NULL;
	return preset_word(panel->preset, parameters[id].name);
}

static int ask_bus(struct dialog *dialog, struct description *panel)
{
	const char *port = panel->values[PARAM_PORT].word;

	if (port && !panel->bus)
		panel->bus = starts_with(port, "spi") ? "spi" : "i2c";
	if (panel->bus)
		return 0;
	return ask_option(dialog, panel, "bus", "Bus (spi, i2c, 8080 or 6800)",
			  preset_word(panel->preset, "bus") ?: "spi");
}

static int ask_port(struct dialog *dialog, struct description *panel)
{
	const char *usual = equal(panel->bus, "spi") ? "spi0-0" : panel->board->usual_i2c_port;
	const char *ports = NULL;

	if (is_parallel(panel) || is_set(panel, PARAM_PORT))
		return 0;
	for (const char **port = split_words(port_names(panel->board, panel->bus)); *port; port++)
		ports = join(ports, " ", *port);
	printf("Ports: %s\n", ports);
	do {
		if (ask_option(dialog, panel, "port", "Port", usual))
			return -1;
		if (parse_choice("The port", panel->values[PARAM_PORT].word, ports))
			return 0;
	} while (can_ask_again(dialog));
	return -1;
}

/* What the module would be wired to by the manual, or NULL for a line that its bus lacks */
static const char *usual_pin(const struct description *panel, enum parameter_id id)
{
	const struct usual_pins *usual = panel->board->usual;

	if (parameters[id].buses && !word_in_list(parameters[id].buses, panel->bus))
		return NULL;
	if (id >= PARAM_D0_PIN && id <= PARAM_D7_PIN)
		return usual->data[id - PARAM_D0_PIN];

	switch (id) {
	case PARAM_SDA_PIN:
		return is_bit_banged(panel) ? usual->sda : NULL;
	case PARAM_SCL_PIN:
		return is_bit_banged(panel) ? usual->scl : NULL;
	case PARAM_DC_PIN:
		return is_set(panel, PARAM_3LINE) ? NULL : usual->dc;
	case PARAM_WR_PIN:
	case PARAM_E_PIN:
		return usual->strobe;
	case PARAM_RESET_PIN:
		return equal(panel->bus, "i2c") ? "none" : usual->reset;
	case PARAM_LED_PIN:
		return is_set(panel, PARAM_LED_PWM) ? NULL : "none";
	case PARAM_LED_PWM:
		return NULL;
	default:
		return "none";
	}
}

static int ask_pins(struct dialog *dialog, struct description *panel)
{
	for (int id = FIRST_PIN_PARAMETER; id < PARAMETER_COUNT; id++) {
		const char *usual = usual_pin(panel, id), *preset = preset_value(panel, id);
		const char *signal = id == PARAM_LED_PIN ? "the backlight's switch" :
							   parameters[id].signal;

		if (!usual || panel->values[id].given)
			continue;
		if (ask_option(dialog, panel, parameters[id].name, format("Pin for %s", signal),
			       preset ? format("GPIO%s", preset) : usual))
			return -1;
	}
	return 0;
}

/* With --yes the defaults are those of "overlay", which uses no line that it can do without. */
int ask_wiring(struct dialog *dialog, struct description *panel)
{
	struct description given;
	int answers;

	/* The other buses have no address. */
	if (!panel->bus && !is_set(panel, PARAM_PORT) && is_set(panel, PARAM_ADDR))
		panel->bus = "i2c";
	given = *panel;
	if (dialog->assume_yes)
		return complete_wiring(panel);
	do {
		*panel = given;
		answers = dialog->answers;
		if (!ask_bus(dialog, panel) && !ask_port(dialog, panel) &&
		    !ask_pins(dialog, panel) && !complete_wiring(panel))
			return 0;
	} while (dialog->answers > answers && can_ask_again(dialog));
	return -1;
}

/* Sets *@found as search_i2c() does. Returns 1 if the bus was searched. */
static int look_for_module(struct dialog *dialog, const struct description *panel,
			   const char **found)
{
	const char *port = panel->port->name;
	int agreed;

	if (!can_search_i2c(panel) && can_switch_on_i2c(panel) && !dialog->dry_run) {
		agreed = confirm(dialog, format("Switch on %s until the next boot, to search it?",
						port));
		if (agreed < 0)
			return -1;
		if (agreed && switch_on_i2c(panel))
			return 0;
	}
	if (!can_search_i2c(panel)) {
		printf("%s cannot be searched for the module now.\n", port);
		return 0;
	}
	return !search_i2c(panel, found);
}

int ask_address(struct dialog *dialog, struct description *panel)
{
	const char *addresses = panel->controller->addresses, *found = NULL;
	const char *usual = format("0x%02x", number_of(panel, PARAM_ADDR));
	int searched = look_for_module(dialog, panel, &found);

	if (searched < 0)
		return -1;
	if (found)
		printf("Something answers on %s at %s.\n", panel->port->name, found);
	if (found && !strchr(found, ','))
		return description_set(panel, "addr", found);
	if (searched && !found)
		caution("nothing new answers on %s: check the wires, and that RSTB is not low",
			panel->port->name);
	do {
		if (ask_option(dialog, panel, "addr", format("Address (%s)", addresses),
			       !found || find_word(usual, found) ? usual : NULL))
			return -1;
		if (!limit(panel, PARAM_ADDR, addresses, NULL))
			return 0;
	} while (can_ask_again(dialog));
	return -1;
}
