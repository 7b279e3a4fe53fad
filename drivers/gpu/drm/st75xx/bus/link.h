/* SPDX-License-Identifier: GPL-2.0-only */
/* What the buses share among themselves. */
#ifndef ST75XX_LINK_H
#define ST75XX_LINK_H

#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/regmap.h>
#include <linux/spi/spi.h>

#include "bus.h"

struct st75xx_bus_drivers {
	struct spi_driver spi;
	struct i2c_driver i2c;
	struct platform_driver parallel;
};

/* Registers and unregisters its member of &struct st75xx_bus_drivers. */
struct st75xx_bus {
	int (*add)(struct st75xx_driver *driver, const struct device_driver *common);
	void (*remove)(struct st75xx_driver *driver);
};

extern const struct st75xx_bus st75xx_spi, st75xx_i2c, st75xx_parallel;

int st75xx_link_regmap(struct device *dev, struct st75xx_link *link, const struct regmap_bus *bus,
		       void *context);
const struct st75xx_timing *st75xx_timing(const struct st75xx_peer *peer);

/* Of the register that regmap passes to a bus */
static inline bool st75xx_is_data(const void *reg)
{
	return *(const u8 *)reg == ST75XX_DATA;
}

static inline void st75xx_count_transfer(struct st75xx_link *link, size_t bytes)
{
	link->transfers++;
	link->bytes += bytes;
}

#endif
