// SPDX-License-Identifier: GPL-2.0-only
/* The life of a panel, from probe to unbind. */
#include <linux/dma-mapping.h>
#include <linux/property.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>

#include "compat.h"
#include "control/control.h"
#include "drv.h"

static unsigned int fbdev_bpp = 32;

static int set_fbdev_bpp(const char *text, const struct kernel_param *parameter)
{
	if (!sysfs_streq(text, "32") && !sysfs_streq(text, "16"))
		return -EINVAL;
	return param_set_uint(text, parameter);
}

module_param_call(fbdev_bpp, set_fbdev_bpp, param_get_uint, &fbdev_bpp, 0444);
MODULE_PARM_DESC(fbdev_bpp, "Bits per pixel of /dev/fbN: 32 (default) or 16");

DEFINE_DRM_GEM_FOPS(st75xx_fops);

static const struct drm_driver st75xx_drm_driver = {
	.driver_features = DRIVER_MODESET | DRIVER_GEM | DRIVER_ATOMIC,
	.name = "st75xx",
	.desc = "Sitronix ST75xx LCD controllers",
	.major = 1,
	.fops = &st75xx_fops,
	.debugfs_init = st75xx_debugfs_init,
	DRM_GEM_SHMEM_DRIVER_OPS,
	ST75XX_FBDEV_OPS,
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

	ret = attach(panel->drm.dev, &peer, &io->link);
	if (ret)
		return ret;

	panel->buffer_bytes += io->link.max_write + io->link.buffer_bytes;
	io->buffer = devm_kmalloc(panel->drm.dev, io->link.max_write, GFP_KERNEL);
	return io->buffer ? 0 : -ENOMEM;
}

static void remove_panel(void *data)
{
	struct st75xx_panel *panel = data;

	drm_dev_unplug(&panel->drm);
	drm_atomic_helper_shutdown(&panel->drm);
	st75xx_stop(panel);
}

static int publish(struct st75xx_panel *panel)
{
	struct drm_device *drm = &panel->drm;
	int ret;

	/* Importing a buffer maps it for DMA, and SPI and I2C devices come without a mask. */
	if (!drm->dev->coherent_dma_mask) {
		ret = dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(32));
		if (ret)
			return ret;
	}

	ret = st75xx_pipe_init(panel, fbdev_bpp == 16 ? 16 : 24) ?: drm_dev_register(drm, 0);
	if (ret) {
		/* A registration that fails late leaves this set, and the cleanup would warn. */
		drm->registered = false;
		return ret;
	}

	ret = devm_add_action_or_reset(drm->dev, remove_panel, panel);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		st75xx_fbdev_init(panel, fbdev_bpp);
	return 0;
}

int st75xx_probe(struct device *dev, st75xx_attach_fn attach)
{
	const struct st75xx_chip *chip = device_get_match_data(dev);
	struct st75xx_panel *panel;

	/* Built in, the controllers' drivers register even if our initcall has failed. */
	if (!st75xx_workqueue)
		return -ENOMEM;
	if (!chip)
		return dev_err_probe(dev, -EINVAL, "compatible must begin with \"sitronix,\"\n");

	panel = devm_drm_dev_alloc(dev, &st75xx_drm_driver, struct st75xx_panel, drm);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	panel->lcd.chip = chip;
	mutex_init(&panel->lock);
	mutex_init(&panel->picture.lock);
	st75xx_state_init(panel);
	dev_set_drvdata(dev, panel);

	/* The whole node is checked before the first byte goes out. */
	return st75xx_read_glass(panel) ?:
	       st75xx_power_init(panel) ?:
	       st75xx_read_drive(panel) ?:
	       st75xx_trim_init(panel) ?:
	       attach_bus(panel, attach) ?:
	       st75xx_flush_init(panel) ?:
	       st75xx_check_presence(panel) ?:
	       publish(panel);
}

void st75xx_shutdown(struct device *dev)
{
	struct st75xx_panel *panel = dev_get_drvdata(dev);

	st75xx_stop(panel);
	drm_atomic_helper_shutdown(&panel->drm);
}

static int st75xx_suspend(struct device *dev)
{
	struct st75xx_panel *panel = dev_get_drvdata(dev);

	return drm_mode_config_helper_suspend(&panel->drm);
}

static int st75xx_resume(struct device *dev)
{
	struct st75xx_panel *panel = dev_get_drvdata(dev);

	return drm_mode_config_helper_resume(&panel->drm);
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
MODULE_LICENSE("GPL");
