// SPDX-License-Identifier: GPL-2.0-only
/* The DRM device, from its allocation to the unplugging. */
#include <linux/dma-mapping.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_file.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>

#include "card.h"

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
	DRM_GEM_SHMEM_DRIVER_OPS,
	ST75XX_FBDEV_OPS(st75xx_fbdev_probe),
};

/* Returns a zeroed panel, or an error pointer. */
struct st75xx_panel *st75xx_kms_alloc(struct device *dev)
{
	struct st75xx_card *card;

	card = devm_drm_dev_alloc(dev, &st75xx_drm_driver, struct st75xx_card, drm);
	return IS_ERR(card) ? ERR_CAST(card) : &card->panel;
}

static void remove_panel(void *data)
{
	struct st75xx_panel *panel = data;

	drm_dev_unplug(&st75xx_card_of(panel)->drm);
	drm_atomic_helper_shutdown(&st75xx_card_of(panel)->drm);
	st75xx_stop(panel);
}

int st75xx_kms_register(struct st75xx_panel *panel)
{
	struct st75xx_card *card = st75xx_card_of(panel);
	struct drm_device *drm = &card->drm;
	int ret;

	/* Importing a buffer maps it for DMA, and SPI and I2C devices come without a mask. */
	if (!drm->dev->coherent_dma_mask) {
		ret = dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(32));
		if (ret)
			return ret;
	}

	ret = st75xx_pipe_init(card, fbdev_bpp == 16 ? 16 : 24) ?: drm_dev_register(drm, 0);
	if (ret) {
		/* A registration that fails late leaves this set, and the cleanup would warn. */
		drm->registered = false;
		return ret;
	}

	ret = devm_add_action_or_reset(drm->dev, remove_panel, panel);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		st75xx_fbdev_init(card, fbdev_bpp);
	return 0;
}

/* The folder goes with the registration. */
struct dentry *st75xx_kms_debugfs(struct st75xx_panel *panel)
{
	return st75xx_card_of(panel)->drm.primary->debugfs_root;
}

void st75xx_kms_shutdown(struct st75xx_panel *panel)
{
	drm_atomic_helper_shutdown(&st75xx_card_of(panel)->drm);
}

int st75xx_kms_suspend(struct st75xx_panel *panel)
{
	return drm_mode_config_helper_suspend(&st75xx_card_of(panel)->drm);
}

int st75xx_kms_resume(struct st75xx_panel *panel)
{
	return drm_mode_config_helper_resume(&st75xx_card_of(panel)->drm);
}
