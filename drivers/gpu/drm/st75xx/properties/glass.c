// SPDX-License-Identifier: GPL-2.0-only
/* The properties that say how the glass hangs on the RAM. */
#include "read.h"

#define DEFAULT_THRESHOLD	128

/* A timing has one cell, or three of which the middle one is typical. */
static int read_timing(struct fwnode_handle *timing, const char *name, u32 *value)
{
	int count = fwnode_property_count_u32(timing, name), ret;
	u32 cells[3];

	if (count != 1 && count != 3)
		return -EINVAL;
	ret = fwnode_property_read_u32_array(timing, name, cells, count);
	if (!ret)
		*value = cells[count / 2];
	return ret;
}

static int read_extent(struct device *dev, struct fwnode_handle *timing, const char *name,
		       u32 min, u32 max, u32 *value)
{
	if (read_timing(timing, name, value))
		return dev_err_probe(dev, -EINVAL, "panel-timing needs %s, from %u to %u\n",
				     name, min, max);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %u to %u\n",
				     name, *value, min, max);
	return 0;
}

static int read_size(struct st75xx_panel *panel)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	struct st75xx_glass *glass = &panel->glass;
	struct device *dev = panel->dev;
	struct fwnode_handle *timing = device_get_named_child_node(dev, "panel-timing");
	u32 icons = !!glass->icon_row, porch;
	int ret;

	ret = read_extent(dev, timing, "hactive", 1, chip->columns, &glass->width) ?:
	      read_extent(dev, timing, "vactive", 1 + icons, chip->rows + icons, &glass->height);
	if (!ret && !read_timing(timing, "vfront-porch", &porch) && porch)
		dev_warn(dev, "vfront-porch is ignored; sitronix,row-offset moves the picture\n");
	fwnode_handle_put(timing);

	return ret ?:
	       st75xx_read_range(panel, "width-mm", 0, U16_MAX, &glass->width_mm) ?:
	       st75xx_read_range(panel, "height-mm", 0, U16_MAX, &glass->height_mm) ?:
	       st75xx_read_range(panel, "sitronix,column-offset", 0, chip->columns - glass->width,
				 &glass->column) ?:
	       st75xx_read_range(panel, "sitronix,row-offset", 0, chip->rows - 1, &glass->row);
}

/* Gives the index in @words, which has two. */
static int read_word(struct device *dev, const char *name, const char * const *words, int *index)
{
	const char *text;
	int ret;

	if (!device_property_present(dev, name))
		return 0;

	ret = device_property_read_string(dev, name, &text) ?: match_string(words, 2, text);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be \"%s\" or \"%s\"\n",
				     name, words[0], words[1]);
	*index = ret;
	return 0;
}

static int read_direction(struct device *dev, const char *name, bool *reverse)
{
	int index = *reverse, ret = read_word(dev, name, st75xx_directions, &index);

	*reverse = index;
	return ret;
}

static int read_icon_row(struct st75xx_panel *panel)
{
	static const char * const sides[] = { "top", "bottom" };
	static const char name[] = "sitronix,icon-row";
	int index = -1, ret;

	ret = st75xx_only_if(panel, name, panel->lcd.chip->ops->write_icons) ?:
	      read_word(panel->dev, name, sides, &index);
	if (index >= 0)
		panel->glass.icon_row = index ? ST75XX_ICON_ROW_LAST : ST75XX_ICON_ROW_FIRST;
	return ret;
}

static int read_scan(struct st75xx_panel *panel)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	struct st75xx_config *config = &panel->lcd.config;
	u32 rows = st75xx_rows_to_scan(panel, panel->glass.row);
	int ret;

	config->duty = st75xx_default_duty(panel, panel->glass.row);
	config->duty_given = device_property_present(panel->dev, "sitronix,duty");

	ret = st75xx_read_choice(panel, "sitronix,duty", &chip->duties, &config->duty) ?:
	      st75xx_only_if(panel, "sitronix,com-offset", chip->has_com_offset) ?:
	      st75xx_read_range(panel, "sitronix,com-offset", 0, chip->rows - config->duty,
				&config->com_offset);
	if (ret || config->duty >= rows)
		return ret;
	return dev_err_probe(panel->dev, -EINVAL,
			     "sitronix,duty is %u, but must be at least %u for this row offset and vactive\n",
			     config->duty, rows);
}

static int read_placement(struct st75xx_panel *panel, struct st75xx_placement *placement)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	struct st75xx_config *config = &panel->lcd.config;
	struct device *dev = panel->dev;
	u32 rotation = 0;
	int ret;

	config->com_reverse = chip->com_reverse;
	ret = read_direction(dev, "sitronix,seg-direction", &config->seg_reverse) ?:
	      read_direction(dev, "sitronix,com-direction", &config->com_reverse) ?:
	      st75xx_read_cells(panel, "rotation", &rotation, 1);
	if (ret)
		return ret;
	if (rotation % 90 || rotation > 270)
		return dev_err_probe(dev, -EINVAL,
				     "rotation is %u, but must be one of: 0 90 180 270\n",
				     rotation);

	panel->glass.rotation = rotation;
	placement->columns = panel->glass.width;
	placement->rows = panel->glass.height;
	placement->transpose = rotation == 90 || rotation == 270;
	return 0;
}

int st75xx_read_glass(struct st75xx_panel *panel)
{
	struct st75xx_packer *packer = &panel->picture.packer;
	const struct st75xx_chip *chip = panel->lcd.chip;
	bool gray = false;
	int ret;

	ret = read_icon_row(panel) ?:
	      read_size(panel) ?:
	      read_scan(panel) ?:
	      read_placement(panel, &packer->placement) ?:
	      st75xx_read_flag(panel, "sitronix,grayscale", chip->gray_layout != ST75XX_MONO,
			       &gray) ?:
	      st75xx_read_flag(panel, "sitronix,no-hardware-scroll", true,
			       &panel->lcd.config.no_scroll) ?:
	      st75xx_read_flag(panel, "sitronix,inverted", true, &packer->tone.inverted);
	if (ret)
		return ret;

	st75xx_ram_init(&panel->lcd.ram, gray ? chip->gray_layout : ST75XX_MONO,
			chip->columns, chip->rows);
	st75xx_place_glass(panel);
	packer->ram = panel->lcd.ram;
	packer->tone.threshold = DEFAULT_THRESHOLD;
	return 0;
}
