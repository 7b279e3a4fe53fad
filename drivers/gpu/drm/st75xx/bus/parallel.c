// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 8080 and 6800 buses, bit-banged on GPIOs.
 *
 * In logical levels a write is the same on both: the controller takes the byte
 * when the strobe, /WR or E, is released. For a read, the 8080 bus has a second
 * strobe, and the 6800 bus a direction line.
 */
#include <linux/delay.h>

#include "../compat.h"
#include "../drv.h"
#include "link.h"

#define DATA_LINES	8
#define MAX_WRITE	1024

/* Above the access time of every controller, at every supply */
#define READ_HALF_CYCLE_NS	1000

struct parallel_link {
	struct st75xx_link *link;
	struct gpio_descs *data;
	struct gpio_desc *dc, *cs, *write_strobe, *read_strobe, *direction;
	unsigned int half_cycle_ns;
	/* An error has left a strobe or a direction in doubt. */
	bool in_disorder;
};

static int put_byte(struct parallel_link *self, unsigned long byte)
{
	return gpiod_set_array_value_cansleep(DATA_LINES, self->data->desc, self->data->info,
					      &byte);
}

static int get_byte(struct parallel_link *self, u8 *byte)
{
	unsigned long levels = 0;
	int ret = gpiod_get_array_value_cansleep(DATA_LINES, self->data->desc, self->data->info,
						 &levels);

	*byte = levels;
	return ret;
}

static int hold(struct gpio_desc *line, bool active, unsigned int ns)
{
	int ret = st75xx_gpio_set(line, active);

	st75xx_gpio_flush(line);
	ndelay(ns);
	return ret;
}

static int turn_data_lines(struct parallel_link *self, bool input)
{
	int line, ret = 0;

	for (line = 0; !ret && line < DATA_LINES; line++)
		ret = input ? gpiod_direction_input(self->data->desc[line]) :
			      gpiod_direction_output(self->data->desc[line], 0);
	return ret;
}

/* Chip select goes first, so that releasing a strobe writes nothing. */
static int come_to_rest(struct parallel_link *self)
{
	int ret = st75xx_gpio_set(self->cs, false) ?:
		  st75xx_gpio_set(self->write_strobe, false) ?:
		  st75xx_gpio_set(self->read_strobe, false) ?:
		  st75xx_gpio_set(self->direction, false) ?:
		  turn_data_lines(self, false);

	self->in_disorder = ret;
	return ret;
}

static int begin_cycles(struct parallel_link *self, const void *reg, size_t count)
{
	st75xx_count_transfer(self->link, count);
	return (self->in_disorder ? come_to_rest(self) : 0) ?:
	       hold(self->dc, st75xx_is_data(reg), 0) ?:
	       hold(self->cs, true, self->half_cycle_ns);
}

static int parallel_gather_write(void *context, const void *reg, size_t reg_size,
				 const void *data, size_t count)
{
	struct parallel_link *self = context;
	int ret = begin_cycles(self, reg, count);
	const u8 *bytes = data;
	size_t i;

	for (i = 0; !ret && i < count; i++)
		ret = (i && bytes[i] == bytes[i - 1] ? 0 : put_byte(self, bytes[i])) ?:
		      hold(self->write_strobe, true, self->half_cycle_ns) ?:
		      hold(self->write_strobe, false, self->half_cycle_ns);

	ret = ret ?: st75xx_gpio_set(self->cs, false);
	self->in_disorder = ret;
	return ret;
}

static int parallel_write(void *context, const void *data, size_t count)
{
	return parallel_gather_write(context, data, 1, data + 1, count - 1);
}

static int parallel_read(void *context, const void *reg, size_t reg_size, void *data,
			 size_t count)
{
	struct parallel_link *self = context;
	u8 *bytes = data;
	int ret, rested;
	size_t i;

	ret = begin_cycles(self, reg, count) ?: turn_data_lines(self, true) ?:
	      hold(self->direction, true, READ_HALF_CYCLE_NS);
	for (i = 0; !ret && i < count; i++)
		ret = hold(self->read_strobe, true, READ_HALF_CYCLE_NS) ?:
		      get_byte(self, &bytes[i]) ?:
		      hold(self->read_strobe, false, READ_HALF_CYCLE_NS);

	rested = come_to_rest(self);
	return ret ?: rested;
}

static const struct regmap_bus parallel_bus = {
	.write = parallel_write,
	.gather_write = parallel_gather_write,
	.read = parallel_read,
};

/* Most GPIO controllers read the pad, even of an output. No strobe moves. */
static int parallel_find_shorts(void *context, u8 *stuck_low, u8 *stuck_high)
{
	struct parallel_link *self = context;
	u8 levels[2];
	int i, ret = 0;

	for (i = 0; !ret && i < ARRAY_SIZE(levels); i++) {
		ret = put_byte(self, i ? 0xff : 0x00);
		st75xx_gpio_flush(self->data->desc[0]);
		ndelay(READ_HALF_CYCLE_NS);
		ret = ret ?: get_byte(self, &levels[i]);
	}
	if (ret)
		return ret;

	/* If no line follows, it is this controller that cannot read its outputs. */
	*stuck_high = levels[0] == levels[1] ? 0 : levels[0];
	*stuck_low = levels[0] == levels[1] ? 0 : ~levels[1];
	return 0;
}

static int get_line(struct device *dev, const char *name, struct gpio_desc **line)
{
	*line = devm_gpiod_get_optional(dev, name, GPIOD_OUT_LOW);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "cannot get %s-gpios\n", name);
	return 0;
}

static int get_control_lines(struct device *dev, struct parallel_link *self)
{
	struct gpio_desc *wr, *rd, *e;
	int ret;

	ret = get_line(dev, "cs", &self->cs) ?: get_line(dev, "wr", &wr) ?:
	      get_line(dev, "rd", &rd) ?: get_line(dev, "e", &e) ?:
	      get_line(dev, "rw", &self->direction) ?: get_line(dev, "dc", &self->dc);
	if (ret)
		return ret;

	if (!self->dc)
		return dev_err_probe(dev, -EINVAL, "dc-gpios is required on a parallel bus\n");
	if (!wr == !e || (wr && self->direction) || (e && rd))
		return dev_err_probe(dev, -EINVAL,
				     "needs either wr-gpios and perhaps rd-gpios (8080), or e-gpios and perhaps rw-gpios (6800)\n");

	self->write_strobe = wr ?: e;
	self->read_strobe = self->direction ? e : rd;
	return 0;
}

static int parallel_attach(struct device *dev, const struct st75xx_peer *peer,
			   struct st75xx_link *link)
{
	struct parallel_link *self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	int lines = max(gpiod_count(dev, "data"), 0), ret;

	if (!self)
		return -ENOMEM;
	if (peer->wiring->no_parallel)
		return dev_err_probe(dev, -EINVAL,
				     "compatible is wrong: the %s has no parallel bus\n",
				     peer->name);
	if (lines != DATA_LINES)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %d lines, but must have %d\n",
				     lines, DATA_LINES);

	ret = get_control_lines(dev, self);
	if (ret)
		return ret;
	self->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(self->data))
		return dev_err_probe(dev, PTR_ERR(self->data), "cannot get data-gpios\n");

	if (peer->read_back) {
		if (!peer->wiring->parallel_reads)
			return dev_err_probe(dev, -EINVAL,
					     "sitronix,read-back must be absent on an %s\n",
					     peer->name);
		if (!self->read_strobe)
			return dev_err_probe(dev, -EINVAL,
					     "sitronix,read-back needs rd-gpios or rw-gpios\n");
		link->reads_ram = true;
	}

	self->link = link;
	self->half_cycle_ns = st75xx_timing(peer)->half_cycle_ns;
	link->max_write = MAX_WRITE;
	link->find_shorts = parallel_find_shorts;
	return st75xx_link_regmap(dev, link, &parallel_bus, self);
}

static int parallel_probe(struct platform_device *pdev)
{
	return st75xx_probe(&pdev->dev, parallel_attach);
}

static void parallel_shutdown(struct platform_device *pdev)
{
	st75xx_shutdown(&pdev->dev);
}

static int parallel_add(struct st75xx_driver *driver, const struct device_driver *common)
{
	driver->buses->parallel = (struct platform_driver){
		.driver = *common,
		.probe = parallel_probe,
		.shutdown = parallel_shutdown,
	};
	return st75xx_platform_driver_register(&driver->buses->parallel, common->owner,
					       common->name);
}

static void parallel_remove(struct st75xx_driver *driver)
{
	platform_driver_unregister(&driver->buses->parallel);
}

const struct st75xx_bus st75xx_parallel = { parallel_add, parallel_remove };
