/* SPDX-License-Identifier: GPL-2.0-only */
/* What the buses offer: a way to a controller, and a module's drivers on all of them. */
#ifndef ST75XX_BUS_H
#define ST75XX_BUS_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "io.h"

#define ST75XX_TIMINGS		3

enum st75xx_spi3 {
	ST75XX_SPI3_NONE,
	ST75XX_SPI3_9BIT,	/* A0 goes before each byte */
	ST75XX_SPI3_COUNTED,	/* a command announces each block of data */
};

/* The bus timing from a supply voltage up */
struct st75xx_timing {
	u32 supply_uv;
	u32 spi_hz;
	u32 half_cycle_ns;
};

/**
 * struct st75xx_status - the status register
 * @length: in bytes, of which the first counts; 0 if it tells nothing
 * @mask: the bits that count
 * @on: their value with the display on
 * @off: their value with the display off
 * @spi_command: asks for it on SPI; 0 if that is not possible
 * @on_i2c: it can be read on I2C
 */
struct st75xx_status {
	u8 length, mask, on, off;
	u8 spi_command;
	bool on_i2c;
};

/**
 * struct st75xx_wiring - how a controller sits on the buses
 * @spi3: the framing of 3-line SPI
 * @count_command: announces data, for ST75XX_SPI3_COUNTED
 * @nop: pads the command that reads the status, for ST75XX_SPI3_9BIT
 * @no_i2c: it lacks that bus
 * @i2c_a0_in_address: A0 is the lowest address bit, and there is no control byte
 * @no_parallel: it lacks those buses
 * @parallel_reads: the RAM and the status can be read on the parallel buses
 * @status: what can be read back
 * @timings: from the highest supply down; the last also serves below its own
 */
struct st75xx_wiring {
	enum st75xx_spi3 spi3;
	u8 count_command, nop;
	bool no_i2c, i2c_a0_in_address;
	bool no_parallel, parallel_reads;
	struct st75xx_status status;
	struct st75xx_timing timings[ST75XX_TIMINGS];
};

/**
 * struct st75xx_peer - what a bus must know of the module at its other end
 * @name: the controller's, for messages
 * @wiring: the controller's
 * @supply_uv: decides the timing
 * @read_back: the node asks for reads
 */
struct st75xx_peer {
	const char *name;
	const struct st75xx_wiring *wiring;
	u32 supply_uv;
	bool read_back;
};

/* Checks the node's wiring against @peer, and fills in @link. It sends nothing. */
typedef int (*st75xx_attach_fn)(struct device *dev, const struct st75xx_peer *peer,
				struct st75xx_link *link);

/**
 * struct st75xx_driver - a module that drives some controllers on every bus
 * @name: the module's
 * @of_ids: the compatibles, each with its &struct st75xx_chip
 * @spi_ids: the same names, by which SPI devices load a module
 * @buses: private to the library
 */
struct st75xx_driver {
	const char *name;
	const struct of_device_id *of_ids;
	const struct spi_device_id *spi_ids;
	struct st75xx_bus_drivers *buses;
};

int st75xx_register_driver(struct st75xx_driver *driver, struct module *owner);
void st75xx_unregister_driver(struct st75xx_driver *driver);

#define st75xx_register_module(driver)	st75xx_register_driver(driver, THIS_MODULE)
#define module_st75xx_driver(driver) \
	module_driver(driver, st75xx_register_module, st75xx_unregister_driver)

#endif
