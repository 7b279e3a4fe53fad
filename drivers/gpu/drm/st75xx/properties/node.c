// SPDX-License-Identifier: GPL-2.0-only
/* The node as a whole. */
#include <linux/of.h>

#include "read.h"

#define VENDOR		"sitronix,"
#define LONGEST_NAME	40
#define MAX_TYPOS	3

/* Without their vendor */
static const char * const own_properties[] = {
	"bias", "booster-efficiency", "booster-level", "column-offset", "com-direction",
	"com-offset", "duty", "external-ratio-permille", "frame-rate-hz",
	"frame-rate-switch-celsius", "frame-rates-hz", "gray-levels", "grayscale",
	"high-power-mode", "icon-row", "ignore-nak",
	"inverted", "n-line-inversion", "no-hardware-scroll", "read-back", "refresh-interval-ms",
	"row-offset", "seg-direction", "vop-max-microvolt", "vop-microvolt",
	"vop-slopes-microvolt", "vop-trim-steps",
};

/* What a node that was written for fbtft has */
static const struct {
	const char *property, *advice;
} foreign_properties[] = {
	{ "rotate", "use rotation" },
	{ "fps", "updates keep the glass's rate, which is sitronix,frame-rate-hz" },
	{ "buswidth", "dc-gpios chooses 4-line SPI, and data-gpios a parallel bus" },
	{ "regwidth", "registers have 8 bits" },
	{ "init", "st75ctl import turns it into sitronix,vop-microvolt and other properties" },
	{ "gamma", "use sitronix,vop-microvolt" },
	{ "width", "use hactive in panel-timing" },
	{ "height", "use vactive in panel-timing" },
	{ "led-gpios", "use backlight" },
};

/* The fewest letters to add, drop or change; @known has at most LONGEST_NAME. */
static unsigned int typos(const char *word, const char *known)
{
	unsigned int length = strlen(known), row[LONGEST_NAME + 1], i;

	for (i = 0; i <= length; i++)
		row[i] = i;
	for (; *word; word++) {
		unsigned int diagonal = row[0]++;

		for (i = 1; i <= length; i++) {
			unsigned int changed = diagonal + (*word != known[i - 1]);

			diagonal = row[i];
			row[i] = min3(changed, row[i] + 1, row[i - 1] + 1);
		}
	}
	return row[length];
}

/* A word that begins one of our properties, such as "vop", counts as a near miss too. */
static const char *nearest_property(const char *word)
{
	unsigned int i, fewest = U32_MAX;
	const char *nearest = NULL;

	for (i = 0; i < ARRAY_SIZE(own_properties); i++) {
		unsigned int count = typos(word, own_properties[i]);

		if (count < fewest && (count <= min_t(size_t, MAX_TYPOS, strlen(word) / 2) ||
				       strstarts(own_properties[i], word))) {
			fewest = count;
			nearest = own_properties[i];
		}
	}
	return nearest;
}

static void warn_if_misspelt(struct device *dev, const char *property)
{
	const char *comma = strchr(property, ','), *word = comma ? comma + 1 : property;
	bool known = match_string(own_properties, ARRAY_SIZE(own_properties), word) >= 0;
	const char *nearest;

	/* It must have our vendor and a wrong name, or our name and a wrong vendor. */
	if (known == strstarts(property, VENDOR))
		return;

	nearest = nearest_property(word);
	if (nearest)
		dev_warn(dev, "%s is ignored; did you mean " VENDOR "%s?\n", property, nearest);
	else
		dev_warn(dev, "%s is ignored, as the binding has no such property\n", property);
}

static void warn_of_unknown(struct device *dev)
{
	const struct property *property = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(foreign_properties); i++)
		if (device_property_present(dev, foreign_properties[i].property))
			dev_warn(dev, "fbtft's %s is ignored; %s\n", foreign_properties[i].property,
				 foreign_properties[i].advice);

	if (IS_ENABLED(CONFIG_OF) && dev->of_node)
		property = dev->of_node->properties;
	for (; property; property = property->next)
		warn_if_misspelt(dev, property->name);
}

int st75xx_read_properties(struct st75xx_panel *panel)
{
	/* This comes first, as it may explain an error. */
	warn_of_unknown(panel->dev);
	return st75xx_read_glass(panel) ?: st75xx_read_power(panel) ?:
	       st75xx_read_drive(panel) ?: st75xx_read_burner(panel);
}
