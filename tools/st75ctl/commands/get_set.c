// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "json.h"
#include "setting.h"
#include "util.h"
#include "value.h"
#include "voltage.h"
#include "words.h"

static const struct setting *const vop_setting = &settings[SETTING_VOP];

/* Of @panel, or all if that is NULL */
static const char *setting_names(const struct panel *panel)
{
	const char *names = NULL;

	for (int i = 0; i < SETTING_COUNT; i++)
		if (!panel || panel_has(panel, settings[i].attribute))
			names = join(names, ", ", settings[i].name);
	return names;
}

static const char *suggest_setting(const struct panel *panel, const char *name)
{
	for (int i = 0; i < SETTING_COUNT; i++)
		if (panel_has(panel, settings[i].attribute) &&
		    *did_you_mean(name, settings[i].known_as))
			return did_you_mean(settings[i].name, settings[i].name);
	return did_you_mean(name, setting_names(panel));
}

static const struct setting *choose_setting(const struct panel *panel, const char *name)
{
	const struct setting *setting = find_setting(name);

	if (setting && panel_has(panel, setting->attribute))
		return setting;
	fail("%s (%s) has no setting '%s'; it has %s%s", panel->card, panel->controller->name,
	     excerpt(name), setting_names(panel) ?: "none",
	     setting ? "" : suggest_setting(panel, name));
	return NULL;
}

static const char *readable_value(const struct panel *panel, const struct setting *setting)
{
	const char *text;
	int vop;

	if (setting == vop_setting) {
		if (panel_read_number(panel, setting->attribute, &vop))
			return NULL;
		return format_voltage(vop);
	}
	text = panel_read(panel, setting->attribute);
	return text && setting->unit ? format("%s %s", text, setting->unit) : text;
}

/* @count is that of struct setting, or MAX_CHOICES for a list of any length. */
static int print_json_attribute(const struct panel *panel, const char *attribute, int count)
{
	int numbers[MAX_CHOICES];
	const char *text;
	int found;

	if (!count) {
		text = panel_read(panel, attribute);
		if (!text)
			return -1;
		json_string(attribute, text);
		return 0;
	}
	found = panel_read_numbers(panel, attribute, numbers, 1, count);
	if (found < 0)
		return -1;
	if (count == 1)
		json_number(attribute, numbers[0]);
	else
		json_numbers(attribute, numbers, found);
	return 0;
}

static int print_json_setting(const struct panel *panel, const struct setting *setting)
{
	if (print_json_attribute(panel, setting->attribute, setting->numbers))
		return -1;
	if (setting == vop_setting)
		return print_json_attribute(panel, "vop_min_microvolt", 1) ?:
		       print_json_attribute(panel, "vop_max_microvolt", 1);
	/* The bands share their choices with the frame rate, and a key must not repeat. */
	if (setting->choices && setting->numbers == 1)
		return print_json_attribute(panel, setting->choices, MAX_CHOICES);
	return 0;
}

static int print_text_setting(const struct panel *panel, const struct setting *setting,
			      bool in_table)
{
	const char *value = readable_value(panel, setting), *legal;

	if (!value)
		return -1;
	if (!in_table) {
		puts(value);
		return 0;
	}
	legal = legal_values(panel, setting);
	if (!legal)
		return -1;
	printf("%-18s %-10s (%s)\n", setting->name, value, legal);
	return 0;
}

/* Prints all of the panel's settings if @only is NULL. */
static int print_settings(const struct request *request, const struct setting *only)
{
	const struct panel *panel = request->panel;

	if (request->json)
		json_open(NULL, '{');
	for (int i = 0; i < SETTING_COUNT; i++) {
		const struct setting *setting = &settings[i];

		if ((only && setting != only) || !panel_has(panel, setting->attribute))
			continue;
		if (request->json ? print_json_setting(panel, setting) :
				    print_text_setting(panel, setting, !only))
			return -1;
	}
	if (request->json)
		json_close('}');
	return 0;
}

static int run_get(const struct request *request)
{
	const struct setting *setting;

	if (!request->word_count)
		return print_settings(request, NULL);
	setting = choose_setting(request->panel, request->words[0]);
	return setting ? print_settings(request, setting) : -1;
}

/* Takes what "get" prints. */
static const char *without_unit(const struct setting *setting, const char *text)
{
	size_t length = strlen(text), unit = setting->unit ? strlen(setting->unit) : 0;

	if (unit && length > unit && !strcasecmp(text + length - unit, setting->unit))
		return copy_text(text, length - unit);
	return text;
}

/* Sets *@value to @text as sysfs writes it, or to NULL if it has another form. */
static int parse_value(const struct setting *setting, const char *text, const char **value)
{
	int number;
	bool on;

	*value = canonical_value(setting, without_unit(setting, text));
	if (*value)
		return 0;
	if (setting->is_switch) {
		if (parse_switch(setting->name, text, &on))
			return -1;
		*value = on ? "1" : "0";
	} else if (setting->parse) {
		if (setting->parse(setting->name, text, &number))
			return -1;
		*value = format("%d", number);
	}
	return 0;
}

/* Turns a change of an offset, such as "+1", into the new offset. */
static int resolve_change(const struct panel *panel, const struct setting *setting,
			  const char **text)
{
	int offset, step;

	if ((setting != &settings[SETTING_COLUMN_OFFSET] &&
	     setting != &settings[SETTING_ROW_OFFSET]) || (**text != '+' && **text != '-'))
		return 0;
	if (parse_number(setting->name, *text + 1, &step) ||
	    panel_read_number(panel, setting->attribute, &offset))
		return -1;
	*text = format("%d", **text == '+' ? offset + step : offset - step);
	return 0;
}

static int write_setting(const struct panel *panel, const struct setting *setting,
			 const char *text)
{
	const char *value, *legal;
	int vop, ret;

	if (setting == vop_setting) {
		if (panel_read_number(panel, setting->attribute, &vop) ||
		    parse_voltage_change(setting->name, text, &vop))
			return -1;
		value = format("%d", vop);
		text = format_voltage(vop);
	} else if (resolve_change(panel, setting, &text) || parse_value(setting, text, &value)) {
		return -1;
	}

	ret = value ? panel_try_write(panel, setting->attribute, value) : -EINVAL;
	if (ret != -EINVAL && ret != -ERANGE)
		return ret ? panel_write_failed(panel, setting->attribute, ret) : 0;
	legal = legal_values(panel, setting);
	if (!legal)
		return -1;
	return fail("%s: %s cannot be '%s'; it takes %s", panel->card, setting->name,
		    excerpt(text), legal);
}

/* Vop moves in steps, and a new bias can drag it along. */
static int warn_about_drive(const struct panel *panel, const struct setting *setting,
			    const char *text, const char *vop_before)
{
	const char *vop = readable_value(panel, vop_setting), *advice;

	if (!vop || panel_read_advice(panel, &advice))
		return -1;
	if (setting != vop_setting && !equal(vop, vop_before))
		caution("Vop went from %s to %s", vop_before, vop);
	if (setting == vop_setting && equal(vop, vop_before) && (*text == '+' || *text == '-'))
		caution("%s is less than half a step, so Vop stays as it is", excerpt(text));
	if (advice)
		caution("%s", advice);
	return 0;
}

static int run_set(const struct request *request)
{
	const struct panel *panel = request->panel;
	const struct setting *setting = choose_setting(panel, request->words[0]);
	const char *text = NULL, *vop_before = NULL;

	if (!setting)
		return -1;
	for (int i = 1; i < request->word_count; i++)
		text = join(text, " ", trim(request->words[i]));

	if ((setting == vop_setting || setting == &settings[SETTING_BIAS]) &&
	    panel_has(panel, vop_setting->attribute)) {
		vop_before = readable_value(panel, vop_setting);
		if (!vop_before)
			return -1;
	}
	if (write_setting(panel, setting, text) || print_settings(request, setting))
		return -1;
	return vop_before ? warn_about_drive(panel, setting, text, vop_before) : 0;
}

static void print_setting_help(void)
{
	puts("\nSettings:");
	for (int i = 0; i < SETTING_COUNT; i++)
		printf("  %-18s %s\n", settings[i].name,
		       i == SETTING_VOP ? "the LCD voltage" : settings[i].expected);
}

static const char *next_word_of_get(const struct request *request)
{
	return request->word_count ? NULL : setting_names(NULL);
}

static const char *next_word_of_set(const struct request *request)
{
	const struct setting *setting;

	if (request->word_count != 1)
		return next_word_of_get(request);
	setting = find_setting(request->words[0]);
	if (!setting)
		return NULL;
	return setting->is_switch ? "0 1" : setting->words;
}

const struct command get_command = {
	.name = "get",
	.run = run_get,
	.flags = NEEDS_PANEL | TAKES_SETTING | TAKES_JSON,
	.most_words = 1,
	.arguments = "[--json] [PANEL] [SETTING]",
	.summary = "print one setting, or all with their ranges",
	.details =
		"Without SETTING, prints all that the panel has, with the values they take.\n",
	.print_more_help = print_setting_help,
	.next_words = next_word_of_get,
};

const struct command set_command = {
	.name = "set",
	.run = run_set,
	.flags = NEEDS_PANEL | TAKES_SETTING | TAKES_JSON,
	.least_words = 2,
	.most_words = INT_MAX,
	.arguments = "[--json] [PANEL] SETTING VALUE",
	.summary = "change a setting, as in: set vop 9.2V",
	.details =
		"Changes a setting until the next boot, and prints the value that it took.\n"
		"Write Vop as 9.2V, 9200mV or 9,2 V, or as a change: +50mV, -0.1V.\n"
		"An offset may be a change too: +1, -1.\n",
	.print_more_help = print_setting_help,
	.next_words = next_word_of_set,
};
