// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks single properties. */
#include "read.h"

int st75xx_only_if(struct st75xx_panel *panel, const char *name, bool supported)
{
	if (supported || !device_property_present(panel->dev, name))
		return 0;
	return dev_err_probe(panel->dev, -EINVAL, "%s must be absent on an %s\n",
			     name, panel->lcd.chip->name);
}

int st75xx_read_flag(struct st75xx_panel *panel, const char *name, bool supported, bool *flag)
{
	if (device_property_present(panel->dev, name))
		*flag = true;
	return st75xx_only_if(panel, name, supported);
}

int st75xx_read_cells(struct st75xx_panel *panel, const char *name, u32 *cells, int count)
{
	struct device *dev = panel->dev;

	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != count)
		return dev_err_probe(dev, -EINVAL, "%s must have %d cell%s\n",
				     name, count, count == 1 ? "" : "s");
	return device_property_read_u32_array(dev, name, cells, count);
}

int st75xx_read_range(struct st75xx_panel *panel, const char *name, u32 min, u32 max, u32 *value)
{
	int ret;

	if (!device_property_present(panel->dev, name))
		return 0;
	ret = st75xx_read_cells(panel, name, value, 1);
	if (ret || (*value >= min && *value <= max))
		return ret;
	return dev_err_probe(panel->dev, -EINVAL, "%s is %u, but must be %u to %u\n",
			     name, *value, min, max);
}

int st75xx_read_choice(struct st75xx_panel *panel, const char *name,
		       const struct st75xx_choices *choices, u32 *value)
{
	char legal[ST75XX_CHOICES_TEXT];
	int ret;

	if (!device_property_present(panel->dev, name))
		return 0;
	if (choices->max)
		return st75xx_read_range(panel, name, choices->min, choices->max, value);

	ret = st75xx_only_if(panel, name, st75xx_has_choices(choices)) ?:
	      st75xx_read_cells(panel, name, value, 1);
	if (ret || st75xx_choice_code(choices, *value) >= 0)
		return ret;

	st75xx_choices_list(choices, legal, sizeof(legal));
	return dev_err_probe(panel->dev, -EINVAL, "%s is %u, but must be one of: %s\n",
			     name, *value, legal);
}
