// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN is DRM's emulation, with its gaps closed. */
#include <linux/fb.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>

#include "../compat.h"
#include "card.h"

static work_func_t helper_damage_work;

/*
 * The emulation gives a width of zero to a write that lies in one line and
 * reaches its end, and so loses all that dd sends to glass of 128 columns.
 * The lines are right, and only changed bytes go on the wire anyway.
 */
static void damage_whole_lines(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);

	spin_lock_irq(&helper->damage_lock);
	helper->damage_clip.x1 = 0;
	helper->damage_clip.x2 = helper->dev->mode_config.min_width;
	spin_unlock_irq(&helper->damage_lock);
	READ_ONCE(helper_damage_work)(work);
}

#if ST75XX_FBDEV_TAKES_PAGES
static const struct fb_ops *helper_ops;
static struct fb_ops own_ops;

/*
 * A page that was ever mapped no longer names the shmem file as its owner.
 * Freeing that file would then loop for ever, and the unbind with it.
 */
static void return_pages_and_destroy(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *object = helper->fb->obj[0];
	unsigned long i;

	flush_delayed_work(&info->deferred_work);
	for (i = 0; i < info->npagerefs; i++) {
		to_drm_gem_shmem_obj(object)->pages[i]->mapping = object->filp->f_mapping;
		info->pagerefs[i].page = NULL;
	}
	helper_ops->fb_destroy(info);
}

static void guard_pages(struct fb_info *info)
{
	static DEFINE_MUTEX(lock);

	mutex_lock(&lock);
	if (!helper_ops) {
		helper_ops = info->fbops;
		own_ops = *helper_ops;
		own_ops.fb_destroy = return_pages_and_destroy;
	}
	mutex_unlock(&lock);
	/* The console may be drawing already. */
	smp_store_release(&info->fbops, &own_ops);
}
#else
static void guard_pages(struct fb_info *info)
{
}
#endif

void st75xx_fbdev_init(struct st75xx_panel *panel, unsigned int bits_per_pixel)
{
	struct drm_fb_helper *helper;

	st75xx_fbdev_setup(&st75xx_card_of(panel)->drm, bits_per_pixel);
	helper = st75xx_card_of(panel)->drm.fb_helper;
	/* The emulation has logged its failure, and the card works without it. */
	if (!helper || !helper->fb || !st75xx_fb_info(helper))
		return;

	guard_pages(st75xx_fb_info(helper));
	WRITE_ONCE(helper_damage_work, helper->damage_work.func);
	/* The console may be drawing already. */
	smp_store_release(&helper->damage_work.func, damage_whole_lines);

	/* Only the console sets a mode by itself, and it is usually on another display. */
	st75xx_kms_announce_mode(panel, true);
}
