// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that shape the waveforms: voltages, frame rates and gray levels. */
#include <linux/sysfs.h>

#include "../chips/vop.h"
#include "sysfs.h"

static u32 present_vop(const struct st75xx_lcd *lcd)
{
	return st75xx_vop(lcd, &lcd->settings.voltage);
}

static ssize_t vop_microvolt_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", present_vop(&panel->lcd));
}

static int vop_microvolt_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_voltage *voltage = &lcd->settings.voltage;
	u32 vop;
	int ret;

	ret = st75xx_parse_number(text, st75xx_vop_min(lcd, voltage), st75xx_vop_max(lcd, voltage),
				  &vop);
	if (ret)
		return ret;
	st75xx_vop_nearest(lcd, voltage, vop);
	return ST75XX_STALE_VOLTAGE;
}

static ssize_t vop_min_microvolt_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", st75xx_vop_min(&panel->lcd, &panel->lcd.settings.voltage));
}

static ssize_t vop_max_microvolt_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", st75xx_vop_max(&panel->lcd, &panel->lcd.settings.voltage));
}

/* Returns whether the controller has this bias, and the limits leave a Vop for it. */
static bool try_bias(const struct st75xx_lcd *lcd, u32 bias, struct st75xx_voltage *voltage)
{
	if (st75xx_choice_code(&lcd->limits.bias.choices, bias) < 0)
		return false;

	*voltage = lcd->settings.voltage;
	voltage->bias = bias;
	return st75xx_vop_nearest(lcd, voltage, present_vop(lcd)) || !st75xx_makes_vop(lcd);
}

static ssize_t bias_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", panel->lcd.settings.voltage.bias);
}

static int bias_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_voltage voltage;
	u32 bias;
	int ret = st75xx_parse_number(text, 0, U8_MAX, &bias);

	if (ret)
		return ret;
	if (!try_bias(&panel->lcd, bias, &voltage))
		return -ERANGE;
	panel->lcd.settings.voltage = voltage;
	return ST75XX_STALE_VOLTAGE;
}

static ssize_t bias_available_show(struct st75xx_panel *panel, char *page)
{
	struct st75xx_voltage voltage;
	int length = 0;
	u32 bias = 0;

	while ((bias = st75xx_choice_from(&panel->lcd.limits.bias.choices, bias + 1)))
		if (try_bias(&panel->lcd, bias, &voltage))
			length += sysfs_emit_at(page, length, "%s%u", length ? " " : "", bias);
	return length + sysfs_emit_at(page, length, "\n");
}

static ssize_t vop_slopes_microvolt_show(struct st75xx_panel *panel, char *page)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	int slopes[ST75XX_SLOPES], i;

	for (i = 0; i < ST75XX_SLOPES; i++)
		slopes[i] = lcd->settings.voltage.slopes[i] * lcd->chip->thermal->slope_uv;
	return st75xx_print_numbers(page, slopes, ST75XX_SLOPES);
}

static int vop_slopes_microvolt_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_voltage voltage = lcd->settings.voltage;
	int slopes[ST75XX_SLOPES], i, ret;

	ret = st75xx_parse_numbers(text, slopes, ST75XX_SLOPES);
	if (ret)
		return ret;

	for (i = 0; i < ST75XX_SLOPES; i++) {
		ret = st75xx_slope_code(lcd->chip->thermal, slopes[i]);
		if (ret < 0)
			return ret;
		voltage.slopes[i] = ret;
	}
	if (!st75xx_vop_is_allowed(lcd, &voltage))
		return -ERANGE;
	lcd->settings.voltage = voltage;
	return ST75XX_STALE_VOLTAGE;
}

static bool is_frame_rate(const struct st75xx_lcd *lcd, u32 hz)
{
	return st75xx_choice_code(&lcd->limits.frame_rate_hz.choices, hz) >= 0;
}

static ssize_t frame_rate_hz_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", st75xx_frame_rate(panel));
}

static int frame_rate_hz_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	u32 hz;
	int ret = st75xx_parse_number(text, 0, U32_MAX, &hz);

	if (ret)
		return ret;
	if (!is_frame_rate(lcd, hz))
		return -ERANGE;
	WRITE_ONCE(lcd->settings.frame_rates_hz[st75xx_room_band(lcd)], hz);
	return ST75XX_STALE_SETUP;
}

static ssize_t frame_rate_hz_available_show(struct st75xx_panel *panel, char *page)
{
	char list[ST75XX_CHOICES_TEXT];

	st75xx_choices_list(&panel->lcd.limits.frame_rate_hz.choices, list, sizeof(list));
	return sysfs_emit(page, "%s\n", list);
}

static ssize_t frame_rate_bands_hz_show(struct st75xx_panel *panel, char *page)
{
	return st75xx_print_numbers(page, panel->lcd.settings.frame_rates_hz, ST75XX_BANDS);
}

static int frame_rate_bands_hz_store(struct st75xx_panel *panel, const char *text)
{
	int rates[ST75XX_BANDS], i;
	int ret = st75xx_parse_numbers(text, rates, ST75XX_BANDS);

	if (ret)
		return ret;
	for (i = 0; i < ST75XX_BANDS; i++)
		if (!is_frame_rate(&panel->lcd, rates[i]))
			return -ERANGE;
	for (i = 0; i < ST75XX_BANDS; i++)
		WRITE_ONCE(panel->lcd.settings.frame_rates_hz[i], rates[i]);
	return ST75XX_STALE_SETUP;
}

static ssize_t frame_rate_switch_celsius_show(struct st75xx_panel *panel, char *page)
{
	return st75xx_print_numbers(page, panel->lcd.settings.switch_celsius, ST75XX_BANDS - 1);
}

static int frame_rate_switch_celsius_store(struct st75xx_panel *panel, const char *text)
{
	int celsius[ST75XX_BANDS - 1], i;
	int ret = st75xx_parse_numbers(text, celsius, ARRAY_SIZE(celsius));

	if (ret)
		return ret;
	if (!st75xx_switches_are_legal(panel->lcd.chip->thermal, celsius))
		return -ERANGE;
	for (i = 0; i < ARRAY_SIZE(celsius); i++)
		WRITE_ONCE(panel->lcd.settings.switch_celsius[i], celsius[i]);
	return ST75XX_STALE_SETUP;
}

static ssize_t gray_levels_show(struct st75xx_panel *panel, char *page)
{
	return st75xx_print_numbers(page, panel->lcd.settings.gray_levels, ST75XX_GRAYS);
}

static int gray_levels_store(struct st75xx_panel *panel, const char *text)
{
	int levels[ST75XX_GRAYS];
	int ret = st75xx_parse_numbers(text, levels, ST75XX_GRAYS);

	if (ret)
		return ret;
	if (max_t(u32, levels[0], levels[1]) > panel->lcd.chip->gray_level_max)
		return -ERANGE;
	memcpy(panel->lcd.settings.gray_levels, levels, sizeof(levels));
	return ST75XX_STALE_SETUP;
}

static bool makes_vop(const struct st75xx_panel *panel)
{
	return st75xx_makes_vop(&panel->lcd);
}

static bool has_frame_rates(const struct st75xx_panel *panel)
{
	return st75xx_has_choices(&panel->lcd.limits.frame_rate_hz.choices);
}

static bool has_thermal(const struct st75xx_panel *panel)
{
	return panel->lcd.chip->thermal;
}

static bool has_gray_levels(const struct st75xx_panel *panel)
{
	return panel->lcd.chip->gray_level_max;
}

static ST75XX_ATTR_RW(vop_microvolt, makes_vop);
static ST75XX_ATTR_RO(vop_min_microvolt, makes_vop);
static ST75XX_ATTR_RO(vop_max_microvolt, makes_vop);
static ST75XX_ATTR_RW(bias, NULL);
static ST75XX_ATTR_RO(bias_available, NULL);
static ST75XX_ATTR_RW(vop_slopes_microvolt, has_thermal);
static ST75XX_ATTR_RW(frame_rate_hz, has_frame_rates);
static ST75XX_ATTR_RO(frame_rate_hz_available, has_frame_rates);
static ST75XX_ATTR_RW(frame_rate_bands_hz, has_thermal);
static ST75XX_ATTR_RW(frame_rate_switch_celsius, has_thermal);
static ST75XX_ATTR_RW(gray_levels, has_gray_levels);

static struct attribute *drive_attributes[] = {
	&attr_vop_microvolt.base.attr,
	&attr_vop_min_microvolt.base.attr,
	&attr_vop_max_microvolt.base.attr,
	&attr_bias.base.attr,
	&attr_bias_available.base.attr,
	&attr_vop_slopes_microvolt.base.attr,
	&attr_frame_rate_hz.base.attr,
	&attr_frame_rate_hz_available.base.attr,
	&attr_frame_rate_bands_hz.base.attr,
	&attr_frame_rate_switch_celsius.base.attr,
	&attr_gray_levels.base.attr,
	NULL
};

const struct attribute_group st75xx_drive_group = {
	.attrs = drive_attributes,
	.is_visible = st75xx_sysfs_is_visible,
};
