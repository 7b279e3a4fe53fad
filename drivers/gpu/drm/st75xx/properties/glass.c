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
		       u32 max, u32 *value)
{
	if (read_timing(timing, name, value))
		return dev_err_probe(dev, -EINVAL, "panel-timing needs %s, from 1 to %u\n",
				     name, max);
	if (!*value || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be 1 to %u\n",
				     name, *value, max);
	return 0;
}

static int read_size(struct st75xx_panel *panel)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	struct st75xx_glass *glass = &panel->glass;
	struct device *dev = panel->dev;
	struct fwnode_handle *timing = device_get_named_child_node(dev, "panel-timing");
	u32 porch;
	int ret;

	ret = read_extent(dev, timing, "hactive", chip->columns, &glass->width) ?:
	      read_extent(dev, timing, "vactive", chip->rows, &glass->height);
	if (!ret && !read_timing(timing, "vfront-porch", &porch) && porch)
		dev_warn(dev, "vfront-porch is ignored; sitronix,row-offset moves the picture\n");
	fwnode_handle_put(timing);

	return ret ?:
	       st75xx_read_range(panel, "width-mm", 0, U16_MAX, &glass->width_mm) ?:
	       st75xx_read_range(panel, "height-mm", 0, U16_MAX, &glass->height_mm) ?:
	       st75xx_read_range(panel, "sitronix,column-offset", 0, chip->columns - glass->width,
				 &glass->column) ?:
	       st75xx_read_range(panel, "sitronix,row-offset", 0, chip->rows - glass->height,
				 &glass->row);
}

static int read_direction(struct device *dev, const char *name, bool *reverse)
{
	static const char * const directions[] = { "normal", "reverse" };
	const char *text;
	int index;

	if (!device_property_present(dev, name))
		return 0;

	index = device_property_read_string(dev, name, &text) ?:
		match_string(directions, ARRAY_SIZE(directions), text);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be \"normal\" or \"reverse\"\n", name);
	*reverse = index;
	return 0;
}

static int read_scan(struct st75xx_panel *panel)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	struct st75xx_config *config = &panel->lcd.config;
	u32 rows = panel->glass.row + panel->glass.height;
	int ret;

	config->duty = st75xx_choice_from(&chip->usual_duties, rows) ?:
		       st75xx_choice_from(&chip->duties, rows);
	config->duty_given = device_property_present(panel->dev, "sitronix,duty");

	ret = st75xx_read_choice(panel, "sitronix,duty", &chip->duties, &config->duty) ?:
	      st75xx_only_if(panel, "sitronix,com-offset", chip->has_com_offset) ?:
	      st75xx_read_range(panel, "sitronix,com-offset", 0, chip->rows - config->duty,
				&config->com_offset);
	if (ret || config->duty >= rows)
		return ret;
	return dev_err_probe(panel->dev, -EINVAL,
			     "sitronix,duty is %u, but must be at least row offset + vactive = %u\n",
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

	*placement = (struct st75xx_placement){
		.column = panel->glass.column,
		.row = panel->glass.row,
		.columns = panel->glass.width,
		.rows = panel->glass.height,
		.transpose = rotation == 90 || rotation == 270,
		.flip_columns = (rotation == 90 || rotation == 180) !=
				(config->seg_reverse && !chip->mirrors_seg),
		.flip_rows = (rotation >= 180) != (config->com_reverse && !chip->mirrors_com),
	};
	return 0;
}

int st75xx_read_glass(struct st75xx_panel *panel)
{
	struct st75xx_packer *packer = &panel->picture.packer;
	const struct st75xx_chip *chip = panel->lcd.chip;
	bool gray = false;
	int ret;

	ret = read_size(panel) ?:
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
	panel->lcd.settings.scroll = st75xx_scrolls_by_default(panel);
	packer->ram = panel->lcd.ram;
	packer->tone.threshold = DEFAULT_THRESHOLD;
	return 0;
}
