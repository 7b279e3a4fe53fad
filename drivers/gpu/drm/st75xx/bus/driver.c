// SPDX-License-Identifier: GPL-2.0-only
/* Puts a controller's module on every bus that the kernel has. */
#include <linux/slab.h>

#include "bus.h"

static const struct st75xx_bus * const buses[] = {
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&st75xx_spi,
#endif
#if IS_ENABLED(CONFIG_I2C)
	&st75xx_i2c,
#endif
	&st75xx_parallel,
};

static void remove_drivers(struct st75xx_driver *driver, int count)
{
	while (count--)
		buses[count]->remove(driver);
	kfree(driver->buses);
}

int st75xx_register_driver(struct st75xx_driver *driver, struct module *owner)
{
	const struct device_driver common = {
		.name = driver->name,
		.owner = owner,
		.of_match_table = driver->of_ids,
		.dev_groups = st75xx_groups,
		.pm = pm_sleep_ptr(&st75xx_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	};
	int i, ret;

	driver->buses = kzalloc(sizeof(*driver->buses), GFP_KERNEL);
	if (!driver->buses)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		ret = buses[i]->add(driver, &common);
		if (ret) {
			remove_drivers(driver, i);
			return ret;
		}
	}
	return 0;
}
EXPORT_SYMBOL_GPL(st75xx_register_driver);

void st75xx_unregister_driver(struct st75xx_driver *driver)
{
	remove_drivers(driver, ARRAY_SIZE(buses));
}
EXPORT_SYMBOL_GPL(st75xx_unregister_driver);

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

const struct st75xx_timing *st75xx_timing(const struct st75xx_lcd *lcd)
{
	const struct st75xx_timing *timings = lcd->chip->wiring.timings;
	int i = 0;

	while (i + 1 < ST75XX_TIMINGS && timings[i + 1].supply_uv &&
	       lcd->config.supply_uv < timings[i].supply_uv)
		i++;
	return &timings[i];
}
