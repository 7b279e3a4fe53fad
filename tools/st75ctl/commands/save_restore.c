// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "devicetree.h"
#include "overlay/overlay.h"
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

/* A setting as the device tree has it */
struct tuned_property {
	const char *name, *string;
	int cells[MAX_SETTING_NUMBERS], count;
	bool cleared;		/* a flag that must go */
};

/* Returns 1 if there is something to say, or else 0 or -1. */
static int describe_setting(const struct panel *panel, const struct setting *setting,
			    const char *value, struct tuned_property *property)
{
	int wanted;

	*property = (struct tuned_property){ .name = setting->property };
	if (setting->words) {
		property->string = value;
		return 1;
	}
	if (!setting->is_switch) {
		property->count = panel_read_numbers(panel, setting->attribute, property->cells,
						     setting->numbers, setting->numbers);
		return property->count < 0 ? -1 : 1;
	}
	wanted = wants_flag(panel, setting, value);
	property->cleared = !wanted;
	return wanted ?: dt_has(panel->node, setting->property);
}

static int print_source(const struct tuned_property *properties, int count)
{
	for (const struct tuned_property *each = properties; each < properties + count; each++) {
		if (each->cleared)
			printf("/* Remove %s. */\n", each->name);
		else if (each->string)
			printf("%s = \"%s\";\n", each->name, each->string);
		else if (each->count)
			dt_print_cells(each->name, each->cells, each->count);
		else
			printf("%s;\n", each->name);
	}
	return 0;
}

static int print_config_txt(const struct tuned_property *properties, int count)
{
	struct description lines = { };

	for (const struct tuned_property *each = properties; each < properties + count; each++)
		if (each->cleared ? description_clear_flag(&lines, each->name) :
		    description_set_property(&lines, each->name, each->string, each->cells,
					     each->count))
			return -1;
	printf(PASTE_HINT "\n%s", config_txt_parameters(&lines));
	return 0;
}

static int run_save(const struct request *request)
{
	const struct panel *panel = request->panel;
	struct tuned_property properties[SETTING_COUNT];
	bool dts = option_value(request, "dts");
	struct tuning tuning;
	int count = 0;

	if (!dts && !option_value(request, "config-txt"))
		return tuning_save(panel);
	if (tuning_capture(panel, &tuning))
		return -1;
	for (int i = 0; i < SETTING_COUNT; i++) {
		int ret;

		if (settings[i].at_boot && tuning.values[i] &&
		    !equal(tuning.values[i], settings[i].at_boot))
			caution("no property gives %s %s; only the saved tuning can",
				settings[i].name, tuning.values[i]);
		if (!tuning.values[i] || !settings[i].property)
			continue;
		ret = describe_setting(panel, &settings[i], tuning.values[i], &properties[count]);
		if (ret < 0)
			return -1;
		count += ret;
	}
	return dts ? print_source(properties, count) : print_config_txt(properties, count);
}

static int check_save(const struct request *request)
{
	if (option_value(request, "dts") && option_value(request, "config-txt"))
		return fail("give --dts or --config-txt, not both");
	return 0;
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
	{ "config-txt", .help = "print them as lines for a Raspberry Pi's config.txt instead" },
	{ }
};

const struct command save_command = {
	.name = "save",
	.run = run_save,
	.flags = NEEDS_PANEL,
	.arguments = "[--dts|--config-txt] [PANEL]",
	.summary = "keep the settings across reboots",
	.details =
		"Writes the settings to the panel's file in /var/lib/st75xx.\n",
	.options = save_options,
	.check = check_save,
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
