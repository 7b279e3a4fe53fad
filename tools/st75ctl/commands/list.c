// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "devicetree.h"
#include "json.h"
#include "util.h"
#include "voltage.h"

#define ROW	"%-7s %-5s %-16s %-11s %-5s %-8s %s\n"

/* @vop is 0 on a panel with an external supply. */
static void print_json(const struct panel *panel, int vop)
{
	json_open(NULL, '{');
	json_string("card", panel->card);
	json_string("fb", panel->fb);
	json_string("device", panel->device);
	json_string("controller", panel->controller->name);
	json_string("bus", panel->bus);
	json_number("width", panel->width);
	json_number("height", panel->height);
	json_number("levels", panel->levels);
	if (vop)
		json_number("vop_microvolt", vop);
	else
		json_string("vop_microvolt", NULL);
	json_string("node", panel->node ? dt_path(panel->node) : NULL);
	json_close('}');
}

static int run_list(const struct request *request)
{
	struct panel *panels;
	int count = find_panels(&panels);
	int *vops = pool_alloc(count * sizeof(*vops));

	for (int i = 0; i < count; i++)
		if (panel_has(&panels[i], "vop_microvolt") &&
		    panel_read_number(&panels[i], "vop_microvolt", &vops[i]))
			return -1;

	if (request->json) {
		json_open(NULL, '[');
		for (int i = 0; i < count; i++)
			print_json(&panels[i], vops[i]);
		json_close(']');
		return 0;
	}
	if (!count)
		return fail(NO_PANEL_MESSAGE);

	printf(ROW, "CARD", "FB", "DEVICE", "CONTROLLER", "BUS", "SIZE", "VOP");
	for (int i = 0; i < count; i++) {
		const struct panel *panel = &panels[i];

		printf(ROW, panel->card, panel->fb ?: "-", panel->device, panel->controller->name,
		       panel->bus, format("%dx%d", panel->width, panel->height),
		       vops[i] ? format_voltage(vops[i]) : "external");
	}
	return 0;
}

const struct command list_command = {
	.name = "list",
	.run = run_list,
	.flags = TAKES_JSON,
	.arguments = "[--json]",
	.summary = "list the panels",
	.details =
		"Prints each panel's card, fb, bus device, controller, bus, size and Vop.\n",
};
