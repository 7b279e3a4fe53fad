// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "devicetree.h"
#include "setting.h"
#include "util.h"
#include "value.h"
#include "voltage.h"
#include "words.h"

const struct setting settings[SETTING_COUNT] = {
	[SETTING_BIAS] = {
		"bias", "bias", "sitronix,bias",
		.numbers = 1, .choices = "bias_available", .expected = "N of the bias 1/N",
		.parse = parse_bias,
	},
	[SETTING_SLOPES] = {
		"slopes", "vop_slopes_microvolt", "sitronix,vop-slopes-microvolt",
		.numbers = 16,
		.expected = "16 multiples of 5000 up to 75000 that keep Vop within 18 V at -40 C",
	},
	[SETTING_VOP] = {
		"vop", "vop_microvolt", "sitronix,vop-microvolt",
		.numbers = 1, .expected = "a whole number of microvolts",
		.known_as = "contrast voltage volume vlcd",
	},
	[SETTING_FRAME_RATE_SWITCH] = {
		"frame-rate-switch", "frame_rate_switch_celsius",
		"sitronix,frame-rate-switch-celsius",
		.numbers = 3, .unit = "C", .expected = "3 rising temperatures from -40 to 87",
	},
	[SETTING_FRAME_RATE_BANDS] = {
		"frame-rate-bands", "frame_rate_bands_hz", "sitronix,frame-rates-hz",
		.numbers = 4, .unit = "Hz", .choices = "frame_rate_hz_available",
		.expected = "4 frame rates from cold to hot",
	},
	[SETTING_FRAME_RATE] = {
		"frame-rate", "frame_rate_hz", "sitronix,frame-rate-hz",
		.numbers = 1, .unit = "Hz", .choices = "frame_rate_hz_available",
		.expected = "a whole number of hertz", .parse = parse_frequency,
	},
	[SETTING_GRAY_LEVELS] = {
		"gray-levels", "gray_levels", "sitronix,gray-levels",
		.numbers = 2, .expected = "a light and a dark level from 0 to 31",
	},
	[SETTING_INVERTED] = {
		"inverted", "inverted", "sitronix,inverted",
		.numbers = 1, .expected = "0 or 1", .is_switch = true,
		.known_as = "inverse negative",
	},
	[SETTING_THRESHOLD] = {
		"threshold", "threshold",
		.numbers = 1, .expected = "1 to 255", .at_boot = "128",
	},
	[SETTING_DITHER] = {
		"dither", "dither",
		.expected = "none or ordered", .words = "none ordered", .at_boot = "none",
	},
	[SETTING_REFRESH_INTERVAL] = {
		"refresh-interval", "refresh_interval_ms", "sitronix,refresh-interval-ms",
		.numbers = 1, .unit = "ms", .expected = "0, or 100 to 86400000 ms",
	},
	[SETTING_ICONS] = {
		"icons", "icons",
		.transient = true, .expected = "RAM columns, as in 2-4,90",
	},
	[SETTING_ACTIVE_ROWS] = {
		"active-rows", "active_rows",
		.transient = true, .expected = "a span of the glass's rows, as in 0-15",
	},
	[SETTING_HARDWARE_SCROLL] = {
		"hardware-scroll", "hardware_scroll", "sitronix,no-hardware-scroll",
		.numbers = 1, .is_switch = true, .saved_if_changed = true, .expected = "0 or 1",
		.known_as = "scroll no-scroll",
	},
	[SETTING_SEG_DIRECTION] = {
		"seg-direction", "seg_direction", "sitronix,seg-direction",
		.words = "normal reverse", .saved_if_changed = true,
		.expected = "normal or reverse", .known_as = "mirror-x flip-x",
	},
	[SETTING_COM_DIRECTION] = {
		"com-direction", "com_direction", "sitronix,com-direction",
		.words = "normal reverse", .saved_if_changed = true,
		.expected = "normal or reverse", .known_as = "mirror-y flip-y",
	},
	[SETTING_COLUMN_OFFSET] = {
		"column-offset", "column_offset", "sitronix,column-offset",
		.numbers = 1, .parse = parse_number, .saved_if_changed = true,
		.expected = "a RAM column that leaves room for the glass",
		.known_as = "col-offset x-offset",
	},
	[SETTING_ROW_OFFSET] = {
		"row-offset", "row_offset", "sitronix,row-offset",
		.numbers = 1, .parse = parse_number, .saved_if_changed = true,
		.expected = "a RAM row that keeps the glass within the duty",
		.known_as = "y-offset",
	},
};

const struct setting *find_setting(const char *name)
{
	for (int i = 0; i < SETTING_COUNT; i++)
		if (same_word(name, settings[i].name) || same_word(name, settings[i].attribute))
			return &settings[i];
	return NULL;
}

const char *canonical_value(const struct setting *setting, const char *text)
{
	int numbers[MAX_SETTING_NUMBERS];
	const char *value = NULL;

	if (setting->words)
		return find_word(text, setting->words);
	if (!setting->numbers)
		return text[strspn(text, "0123456789,-")] ? NULL : text;

	if (parse_numbers(text, numbers, setting->numbers) != setting->numbers)
		return NULL;
	for (int i = 0; i < setting->numbers; i++)
		value = join(value, " ", format("%d", numbers[i]));
	return value;
}

const char *untuned_value(const struct panel *panel, const struct setting *setting)
{
	const char *described = dt_string(panel->node, setting->property);

	switch (setting - settings) {
	case SETTING_HARDWARE_SCROLL:
		if (panel_has(panel, "hardware_scroll_default"))
			return panel_read(panel, "hardware_scroll_default");
		return described ? "0" : "1";
	case SETTING_SEG_DIRECTION:
		return described ?: "normal";
	case SETTING_COM_DIRECTION:
		return described ?: panel->controller->com_reverse ? "reverse" : "normal";
	default:
		return format("%d", dt_number(panel->node, setting->property, 0));
	}
}

const char *legal_values(const struct panel *panel, const struct setting *setting)
{
	const char *choices;
	struct vop vop;

	if (setting == &settings[SETTING_VOP]) {
		if (panel_read_vop(panel, &vop))
			return NULL;
		return format("%s to %s", format_voltage(vop.min), format_voltage(vop.max));
	}
	if (!setting->choices)
		return setting->expected;
	choices = panel_read(panel, setting->choices);
	if (!choices)
		return NULL;
	return format("%s of %s", setting->numbers == 1 ? "one" : format("%d", setting->numbers),
		      choices);
}
