// SPDX-License-Identifier: GPL-2.0-only
/* The life of a panel, from probe to unbind. */
#include <linux/property.h>

#include "attributes/attributes.h"
#include "drv.h"
#include "kms/kms.h"
#include "properties/properties.h"

const struct attribute_group *st75xx_groups[] = {
	&st75xx_service_group,
	&st75xx_drive_group,
	&st75xx_geometry_group,
	&st75xx_picture_group,
	NULL
};

static int attach_bus(struct st75xx_panel *panel, st75xx_attach_fn attach)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_peer peer = {
		.name = lcd->chip->name,
		.wiring = &lcd->chip->wiring,
		.supply_uv = lcd->config.supply_uv,
		.read_back = lcd->config.read_back,
	};
	struct st75xx_io *io = &panel->lcd.io;
	int ret;

	ret = attach(panel->dev, &peer, &io->link);
	if (ret)
		return ret;

	panel->buffer_bytes += io->link.max_write + io->link.buffer_bytes;
	io->buffer = devm_kmalloc(panel->dev, io->link.max_write, GFP_KERNEL);
	return io->buffer ? 0 : -ENOMEM;
}

static int publish(struct st75xx_panel *panel)
{
	int ret = st75xx_kms_register(panel);

	if (!ret)
		st75xx_debugfs_init(panel, st75xx_kms_debugfs(panel));
	return ret;
}

int st75xx_probe(struct device *dev, st75xx_attach_fn attach)
{
	const struct st75xx_chip *chip = device_get_match_data(dev);
	struct st75xx_panel *panel;

	/* Built in, the controllers' drivers register even if our initcall has failed. */
	if (!st75xx_workqueue)
		return -ENOMEM;
	if (!chip)
		return dev_err_probe(dev, -EINVAL,
				     "compatible must name the controller's vendor\n");

	panel = st75xx_kms_alloc(dev);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	panel->dev = dev;
	panel->lcd.chip = chip;
	st75xx_state_init(panel);
	dev_set_drvdata(dev, panel);

	/* The whole node is checked before the first byte goes out. */
	return st75xx_read_properties(panel) ?:
	       attach_bus(panel, attach) ?:
	       st75xx_flush_init(panel) ?:
	       st75xx_check_presence(panel) ?:
	       publish(panel);
}

void st75xx_shutdown(struct device *dev)
{
	struct st75xx_panel *panel = dev_get_drvdata(dev);

	st75xx_stop(panel);
	st75xx_kms_shutdown(panel);
}

static int st75xx_suspend(struct device *dev)
{
	return st75xx_kms_suspend(dev_get_drvdata(dev));
}

static int st75xx_resume(struct device *dev)
{
	return st75xx_kms_resume(dev_get_drvdata(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(st75xx_pm_ops, st75xx_suspend, st75xx_resume);

static int __init st75xx_init(void)
{
	/* Bit-banging keeps a CPU busy, and a suspended bus must see no transfer. */
	st75xx_workqueue = alloc_workqueue("st75xx", WQ_UNBOUND | WQ_FREEZABLE, 0);
	return st75xx_workqueue ? 0 : -ENOMEM;
}
module_init(st75xx_init);

static void __exit st75xx_exit(void)
{
	destroy_workqueue(st75xx_workqueue);
}
module_exit(st75xx_exit);

MODULE_DESCRIPTION("Library for Sitronix ST75xx LCD controllers");
MODULE_VERSION("0.1.0");
MODULE_LICENSE("GPL");
