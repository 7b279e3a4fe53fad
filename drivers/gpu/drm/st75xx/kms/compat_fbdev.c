// SPDX-License-Identifier: GPL-2.0-only
/* What fbdev.c needs of DRM's emulation, on each kernel. */
#include <linux/fb.h>
#include <linux/vmalloc.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>

#include "card.h"

struct canvas {
	char *pixels;
	size_t size;
};

static void free_canvas(struct drm_device *drm, void *data)
{
	struct canvas *canvas = data;
	size_t offset;

	for (offset = 0; offset < canvas->size; offset += PAGE_SIZE)
		st75xx_fb_disown_page(vmalloc_to_page(canvas->pixels + offset));
	vfree(canvas->pixels);
}

/* Memory that deferred I/O can map, and that lasts as long as the card */
void *st75xx_fbdev_alloc_canvas(struct drm_device *drm, size_t size)
{
	struct canvas *canvas = drmm_kzalloc(drm, sizeof(*canvas), GFP_KERNEL);

	if (!canvas)
		return NULL;
	canvas->size = size;
	canvas->pixels = vzalloc(size);
	if (!canvas->pixels || drmm_add_action_or_reset(drm, free_canvas, canvas))
		return NULL;
	return canvas->pixels;
}

#if ST75XX_DRM_HAS_FBDEV_PROBE
int st75xx_fbdev_probe_helper(struct drm_fb_helper *helper,
			      struct drm_fb_helper_surface_size *sizes)
{
	int ret = drm_fbdev_shmem_driver_fbdev_probe(helper, sizes);

	/* Mappings get the pages of the screen buffer, whichever that is. */
	if (!ret)
		helper->info->fbdefio->get_page = NULL;
	return ret;
}

/* DRM finds @probe in the driver's table. */
void st75xx_fbdev_register(struct drm_device *drm, unsigned int bits_per_pixel,
			   st75xx_fbdev_probe_fn probe)
{
	drm_client_setup_with_color_mode(drm, bits_per_pixel);
}
#else
/* Before 6.13, only a driver that brings its own client has a say in the probe. */
struct client {
	struct drm_fb_helper helper;
	struct drm_fb_helper_funcs funcs;
	struct fb_deferred_io deferred_io;
};

static struct client *to_client(struct drm_client_dev *base)
{
	return container_of(base, struct client, helper.client);
}

static void delete_buffer(struct drm_fb_helper *helper)
{
	drm_client_buffer_vunmap(helper->buffer);
	drm_client_framebuffer_delete(helper->buffer);
	helper->buffer = NULL;
	helper->fb = NULL;
}

static void destroy_client(struct client *client)
{
	struct drm_fb_helper *helper = &client->helper;

	if (helper->buffer)
		fb_deferred_io_cleanup(st75xx_fb_info(helper));
	drm_fb_helper_fini(helper);
	if (helper->buffer)
		delete_buffer(helper);
	drm_client_release(&helper->client);
	kfree(client);
}

static void destroy_info(struct fb_info *info)
{
	destroy_client(container_of(info->par, struct client, helper));
}

static const struct fb_ops helper_ops = { .fb_destroy = destroy_info };

/* Later releases of 6.12 do this before the probe, and no longer export it. */
static int alloc_info(struct drm_fb_helper *helper)
{
	struct fb_info *info;

	if (st75xx_fb_info(helper))
		return 0;
	info = framebuffer_alloc(0, helper->dev->dev);
	if (!info)
		return -ENOMEM;

	st75xx_fb_info(helper) = info;
	info->skip_vt_switch = true;
	return fb_alloc_cmap(&info->cmap, 256, 0);
}

int st75xx_fbdev_probe_helper(struct drm_fb_helper *helper,
			      struct drm_fb_helper_surface_size *sizes)
{
	u32 format = drm_mode_legacy_fb_format(sizes->surface_bpp, sizes->surface_depth);
	struct drm_client_buffer *buffer;
	struct iosys_map map;
	struct fb_info *info;
	int ret;

	ret = alloc_info(helper);
	if (ret)
		return ret;
	buffer = drm_client_framebuffer_create(&helper->client, sizes->surface_width,
					       sizes->surface_height, format);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);
	ret = drm_client_buffer_vmap(buffer, &map);
	if (ret) {
		drm_client_framebuffer_delete(buffer);
		return ret;
	}
	helper->buffer = buffer;
	helper->fb = buffer->fb;

	info = st75xx_fb_info(helper);
	drm_fb_helper_fill_info(info, helper, sizes);
	info->fbops = &helper_ops;
	info->flags |= FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->screen_buffer = map.vaddr;
	info->fix.smem_len = helper->fb->height * helper->fb->pitches[0];
	info->fbdefio = &to_client(&helper->client)->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret)
		delete_buffer(helper);
	return ret;
}

static void client_unregister(struct drm_client_dev *base)
{
	struct client *client = to_client(base);

	/* The fbdev's last user then destroys the client. */
	if (client->helper.buffer)
		unregister_framebuffer(st75xx_fb_info(&client->helper));
	else
		destroy_client(client);
}

static int client_hotplug(struct drm_client_dev *base)
{
	return drm_fb_helper_hotplug_event(&to_client(base)->helper);
}

static int client_restore(struct drm_client_dev *base)
{
	struct drm_fb_helper *helper = &to_client(base)->helper;

	return helper->buffer ? drm_fb_helper_set_par(st75xx_fb_info(helper)) : 0;
}

static int client_restore_by_force(struct drm_client_dev *base, bool force)
{
	if (force && to_client(base)->helper.buffer)
		return drm_client_modeset_commit_locked(base);
	return client_restore(base);
}

static const struct drm_client_funcs client_funcs = {
	.owner = THIS_MODULE,
	.unregister = client_unregister,
	.hotplug = client_hotplug,
	/* Later releases of 6.12 have the second argument, and no macro that tells. */
	.restore = __builtin_choose_expr(__same_type(client_funcs.restore, &client_restore),
					 client_restore, client_restore_by_force),
};

static int register_client(struct drm_device *drm, unsigned int bits_per_pixel,
			   st75xx_fbdev_probe_fn probe)
{
	struct client *client = kzalloc(sizeof(*client), GFP_KERNEL);
	struct drm_fb_helper *helper;
	int ret;

	if (!client)
		return -ENOMEM;
	helper = &client->helper;
	client->funcs.fb_probe = probe;
	st75xx_fb_helper_prepare(drm, helper, bits_per_pixel, &client->funcs);

	ret = drm_client_init(drm, &helper->client, "fbdev", &client_funcs);
	if (ret) {
		kfree(client);
		return ret;
	}

	ret = drm_fb_helper_init(drm, helper) ?: st75xx_fb_helper_configure(helper, bits_per_pixel);
	if (ret)
		destroy_client(client);
	else
		drm_client_register(&helper->client);
	return ret;
}

void st75xx_fbdev_register(struct drm_device *drm, unsigned int bits_per_pixel,
			   st75xx_fbdev_probe_fn probe)
{
	int ret = register_client(drm, bits_per_pixel, probe);

	if (ret)
		dev_err(drm->dev, "cannot make the fbdev: %pe\n", ERR_PTR(ret));
}
#endif
