// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "devicetree.h"
#include "tuning.h"
#include "util.h"

/* Whether the setting's property, a flag, belongs in the node. Returns 0, 1 or -1. */
static int wants_flag(const struct panel *panel, const struct setting *setting, const char *value)
{
	bool described = dt_has(panel->node, setting->property);
	const char *untuned;

	if (setting != &settings[SETTING_HARDWARE_SCROLL])
		return equal(value, "1");
	untuned = untuned_value(panel, setting);
	if (!untuned)
		return -1;
	if (equal(value, untuned))
		return described;
	if (equal(value, "1") && !described)
		caution("no property switches hardware scroll on; only the saved tuning can");
	return equal(value, "0");
}

static int print_properties(const struct panel *panel)
{
	int cells[MAX_SETTING_NUMBERS];
	struct tuning tuning;

	if (tuning_capture(panel, &tuning))
		return -1;
	for (int i = 0; i < SETTING_COUNT; i++) {
		const struct setting *setting = &settings[i];

		if (!tuning.values[i] || !setting->property)
			continue;
		if (setting->words) {
			printf("%s = \"%s\";\n", setting->property, tuning.values[i]);
		} else if (setting->is_switch) {
			int wanted = wants_flag(panel, setting, tuning.values[i]);

			if (wanted < 0)
				return -1;
			if (wanted)
				printf("%s;\n", setting->property);
			else if (dt_has(panel->node, setting->property))
				printf("/* Remove %s. */\n", setting->property);
		} else {
			if (panel_read_numbers(panel, setting->attribute, cells, setting->numbers,
					       setting->numbers) < 0)
				return -1;
			dt_print_cells(setting->property, cells, setting->numbers);
		}
	}
	return 0;
}

static int run_save(const struct request *request)
{
	if (option_value(request, "dts"))
		return print_properties(request->panel);
	return tuning_save(request->panel);
}

static int run_restore(const struct request *request)
{
	const struct panel *panel = request->panel;
	struct tuning tuning;
	int found = tuning_load(panel, &tuning);

	if (found < 0 || (found && tuning_apply(panel, &tuning)))
		return -1;
	if (found)
		printf("Restored from %s\n", tuning.path);
	else
		printf("%s has no saved tuning\n", panel->card);
	return 0;
}

static const struct command_option save_options[] = {
	{ "dts", .help = "print them as device tree properties instead" },
	{ }
};

const struct command save_command = {
	.name = "save",
	.run = run_save,
	.flags = NEEDS_PANEL,
	.arguments = "[--dts] [PANEL]",
	.summary = "keep the settings across reboots",
	.details =
		"Writes the settings to the panel's file in /var/lib/st75xx.\n",
	.options = save_options,
};

const struct command restore_command = {
	.name = "restore",
	.run = run_restore,
	.flags = NEEDS_PANEL,
	.arguments = "[PANEL]",
	.summary = "apply the saved settings",
	.details =
		"Applies all of the saved settings or none. Having none saved is no error.\n",
};
