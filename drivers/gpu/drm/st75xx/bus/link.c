// SPDX-License-Identifier: GPL-2.0-only
/* What every bus needs to set up its link. */
#include "link.h"

static bool is_stream(struct device *dev, unsigned int reg)
{
	return true;
}

int st75xx_link_regmap(struct device *dev, struct st75xx_link *link, const struct regmap_bus *bus,
		       void *context)
{
	static const struct regmap_config config = {
		.reg_bits = 8,
		.val_bits = 8,
		.max_register = ST75XX_DATA,
		.writeable_noinc_reg = is_stream,
		.readable_noinc_reg = is_stream,
		/* The panel's lock guards the bus. This also keeps debugfs off it. */
		.disable_locking = true,
	};

	link->context = context;
	link->regmap = devm_regmap_init(dev, bus, context, &config);
	return PTR_ERR_OR_ZERO(link->regmap);
}

const struct st75xx_timing *st75xx_timing(const struct st75xx_peer *peer)
{
	const struct st75xx_timing *timings = peer->wiring->timings;
	int i = 0;

	while (i + 1 < ST75XX_TIMINGS && timings[i + 1].supply_uv &&
	       peer->supply_uv < timings[i].supply_uv)
		i++;
	return &timings[i];
}
