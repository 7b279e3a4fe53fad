// SPDX-License-Identifier: GPL-2.0-only
/* Puts a controller's module on every bus that the kernel has. */
#include <linux/slab.h>

#include "../drv.h"
#include "link.h"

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
