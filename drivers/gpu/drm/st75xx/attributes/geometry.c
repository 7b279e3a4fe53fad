// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say where the glass hangs on the RAM. */
#include <linux/sysfs.h>

#include "sysfs.h"

static int parse_direction(const char *text, bool *reverse)
{
	int index = sysfs_match_string(st75xx_directions, text);

	if (index < 0)
		return index;
	*reverse = index;
	return 0;
}

static ssize_t seg_direction_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%s\n", st75xx_directions[st75xx_get_geometry(panel).seg_reverse]);
}

static int seg_direction_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_geometry geometry = st75xx_get_geometry(panel);

	return parse_direction(text, &geometry.seg_reverse) ?:
	       st75xx_set_geometry(panel, &geometry);
}

static ssize_t com_direction_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%s\n", st75xx_directions[st75xx_get_geometry(panel).com_reverse]);
}

static int com_direction_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_geometry geometry = st75xx_get_geometry(panel);

	return parse_direction(text, &geometry.com_reverse) ?:
	       st75xx_set_geometry(panel, &geometry);
}

static ssize_t column_offset_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", st75xx_get_geometry(panel).column);
}

static int column_offset_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_geometry geometry = st75xx_get_geometry(panel);

	return st75xx_parse_number(text, 0, U32_MAX, &geometry.column) ?:
	       st75xx_set_geometry(panel, &geometry);
}

static ssize_t row_offset_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", st75xx_get_geometry(panel).row);
}

static int row_offset_store(struct st75xx_panel *panel, const char *text)
{
	struct st75xx_geometry geometry = st75xx_get_geometry(panel);

	return st75xx_parse_number(text, 0, U32_MAX, &geometry.row) ?:
	       st75xx_set_geometry(panel, &geometry);
}

static ST75XX_ATTR_RW(seg_direction, NULL);
static ST75XX_ATTR_RW(com_direction, NULL);
static ST75XX_ATTR_RW(column_offset, NULL);
static ST75XX_ATTR_RW(row_offset, NULL);

static struct attribute *geometry_attributes[] = {
	&attr_seg_direction.base.attr,
	&attr_com_direction.base.attr,
	&attr_column_offset.base.attr,
	&attr_row_offset.base.attr,
	NULL
};

const struct attribute_group st75xx_geometry_group = {
	.attrs = geometry_attributes,
};
