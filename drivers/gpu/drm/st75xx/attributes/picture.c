// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say what the glass shows: the tone, the icons and the rows. */
#include <linux/bitmap.h>
#include <linux/sysfs.h>

#include "sysfs.h"

static const char * const dither_names[] = { "none", "ordered" };

/* Writers of the tone hold both locks, so ours is enough to read it. */
static struct st75xx_tone tone_of(const struct st75xx_panel *panel)
{
	return panel->picture.packer.tone;
}

static int set_tone(struct st75xx_panel *panel, struct st75xx_tone tone)
{
	mutex_lock(&panel->picture.lock);
	panel->picture.packer.tone = tone;
	panel->picture.outdated = true;
	mutex_unlock(&panel->picture.lock);
	return 0;
}

static ssize_t inverted_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%d\n", tone_of(panel).inverted);
}

static int inverted_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_tone tone = tone_of(panel);
	u32 inverted;
	int ret = st75xx_parse_number(text, 0, 1, &inverted);

	if (ret)
		return ret;
	tone.inverted = inverted;
	return set_tone(panel, tone);
}

static ssize_t threshold_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", tone_of(panel).threshold);
}

static int threshold_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_tone tone = tone_of(panel);
	u32 threshold;
	int ret = st75xx_parse_number(text, 1, U8_MAX, &threshold);

	if (ret)
		return ret;
	tone.threshold = threshold;
	return set_tone(panel, tone);
}

static ssize_t dither_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%s\n", dither_names[tone_of(panel).dither]);
}

static int dither_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_tone tone = tone_of(panel);
	int index = sysfs_match_string(dither_names, text);

	if (index < 0)
		return index;
	tone.dither = index;
	return set_tone(panel, tone);
}

static ssize_t icons_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%*pbl\n", panel->lcd.ram.columns, panel->lcd.settings.icons[0]);
}

static int icons_store(struct st75xx_panel *panel, const char *text)
{
	DECLARE_BITMAP(icons, ST75XX_MAX_COLUMNS) = {};
	int ret = bitmap_parselist(text, icons, panel->lcd.ram.columns);

	if (ret)
		return ret == -EOVERFLOW ? -ERANGE : ret;
	bitmap_copy(panel->lcd.settings.icons[0], icons, ST75XX_MAX_COLUMNS);
	bitmap_copy(panel->lcd.settings.icons[1], icons, ST75XX_MAX_COLUMNS);
	return ST75XX_STALE_ICONS;
}

static ssize_t active_rows_show(struct st75xx_panel *panel, char *page)
{
	u32 first, last;

	st75xx_get_active_rows(panel, &first, &last);
	return sysfs_emit(page, "%u-%u\n", first, last);
}

static int parse_rows(const char *text, u32 rows, u32 *first, u32 *last)
{
	const char *dash = strchr(text, '-');
	char head[24];

	if (!dash || dash - text >= sizeof(head))
		return -EINVAL;
	strscpy(head, text, dash - text + 1);
	return st75xx_parse_number(head, 0, rows - 1, first) ?:
	       st75xx_parse_number(dash + 1, *first, rows - 1, last);
}

static int active_rows_store(struct st75xx_panel *panel, const char *text)
{
	u32 first, last;

	return parse_rows(text, panel->glass.height, &first, &last) ?:
	       st75xx_set_active_rows(panel, first, last) ?: ST75XX_STALE_ROWS;
}

static ssize_t hardware_scroll_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%d\n", panel->lcd.settings.scroll);
}

static int hardware_scroll_store(struct st75xx_panel *panel, const char *text)
{
	u32 on;
	int ret = st75xx_parse_number(text, 0, 1, &on);

	if (ret)
		return ret;
	panel->lcd.settings.scroll_chosen = on != st75xx_scrolls_by_default(panel);
	panel->lcd.settings.scroll = on;
	return !on && panel->lcd.start_line ? ST75XX_STALE_ALL : 0;
}

static ssize_t hardware_scroll_default_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%d\n", st75xx_scrolls_by_default(panel));
}

static bool has_start_line(const struct st75xx_panel *panel)
{
	return panel->lcd.chip->ops->set_start_line;
}

static bool has_icons(const struct st75xx_panel *panel)
{
	return panel->lcd.chip->ops->write_icons && !panel->glass.icon_row;
}

/* The icon row is always scanned, so it could not be left out with its neighbours. */
static bool has_partial_display(const struct st75xx_panel *panel)
{
	return panel->lcd.chip->ops->set_rows && !panel->glass.icon_row;
}

static ST75XX_ATTR_RW(inverted, NULL);
static ST75XX_ATTR_RW(threshold, NULL);
static ST75XX_ATTR_RW(dither, NULL);
static ST75XX_ATTR_RW(icons, has_icons);
static ST75XX_ATTR_RW(active_rows, has_partial_display);
static ST75XX_ATTR_RW(hardware_scroll, has_start_line);
static ST75XX_ATTR_RO(hardware_scroll_default, has_start_line);

static struct attribute *picture_attributes[] = {
	&attr_inverted.base.attr,
	&attr_threshold.base.attr,
	&attr_dither.base.attr,
	&attr_icons.base.attr,
	&attr_active_rows.base.attr,
	&attr_hardware_scroll.base.attr,
	&attr_hardware_scroll_default.base.attr,
	NULL
};

const struct attribute_group st75xx_picture_group = {
	.attrs = picture_attributes,
	.is_visible = st75xx_sysfs_is_visible,
};
