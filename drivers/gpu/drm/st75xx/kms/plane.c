// SPDX-License-Identifier: GPL-2.0-only
/* The one plane, whose damage becomes the panel's picture. */
#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "card.h"

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565,
	DRM_FORMAT_R8, DRM_FORMAT_R2, DRM_FORMAT_R1,
};

static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

static int plane_check(struct drm_plane *plane, struct st75xx_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc *crtc = &to_st75xx_card(plane->dev)->crtc;

	/* It must cover the glass, but may keep its framebuffer while the CRTC is off. */
	return drm_atomic_helper_check_plane_state(state,
						   drm_atomic_get_new_crtc_state(commit, crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING,
						   false, true);
}

static void pack_damage(struct st75xx_panel *panel, struct drm_plane_state *old_state,
			struct drm_plane_state *state)
{
	struct st75xx_picture *picture = &panel->picture;
	const struct drm_format_info *format = state->fb->format;
	struct st75xx_source source = {
		.pixels = to_drm_shadow_plane_state(state)->data[0].vaddr,
		.pitch = state->fb->pitches[0],
		.bits = drm_format_info_bpp(format, 0),
		.x = state->src.x1 >> 16,
		.y = state->src.y1 >> 16,
	};
	struct drm_rect whole = DRM_RECT_INIT(0, 0, drm_rect_width(&state->dst),
					      drm_rect_height(&state->dst)), damage;
	struct drm_atomic_helper_damage_iter iter;

	mutex_lock(&picture->lock);
	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &damage) {
		drm_rect_translate(&damage, -(int)source.x, -(int)source.y);
		if (picture->outdated)
			damage = whole;
		/* With a fractional source position, the damage is a pixel too large. */
		if (!drm_rect_intersect(&damage, &whole))
			continue;

		st75xx_draw(panel, &source,
			    &(struct st75xx_clip){ damage.x1, damage.y1, damage.x2, damage.y2 });
		picture->outdated = false;
	}
	mutex_unlock(&picture->lock);
}

static void update_picture(struct st75xx_panel *panel, struct drm_plane_state *old_state,
			   struct drm_plane_state *state)
{
	int ret = -EOPNOTSUPP;

	/* An imported buffer can be in a device's memory, which plain loads must not touch. */
	if (!to_drm_shadow_plane_state(state)->data[0].is_iomem)
		ret = drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE);
	if (ret) {
		dev_err_ratelimited(panel->dev, "cannot read the framebuffer: %pe\n",
				    ERR_PTR(ret));
		mutex_lock(&panel->picture.lock);
		panel->picture.outdated = true;
		mutex_unlock(&panel->picture.lock);
		return;
	}
	pack_damage(panel, old_state, state);
	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);
	st75xx_sync_later(panel);
}

static void plane_update(struct drm_plane *plane, struct st75xx_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	int index;

	if (!state->fb || !state->visible || !drm_dev_enter(plane->dev, &index))
		return;
	update_picture(&to_st75xx_card(plane->dev)->panel,
		       drm_atomic_get_old_plane_state(commit, plane), state);
	drm_dev_exit(index);
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	.atomic_check = plane_check,
	.atomic_update = plane_update,
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
};

static const struct drm_plane_funcs plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

/* Commits the present framebuffer again, if there is one. */
int st75xx_kms_redraw(struct st75xx_panel *panel)
{
	struct drm_plane *plane = &st75xx_card_of(panel)->plane;
	struct drm_framebuffer *fb;
	int ret;

	ret = drm_modeset_lock(&plane->mutex, NULL);
	if (ret)
		return ret;
	fb = plane->state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	drm_modeset_unlock(&plane->mutex);
	if (!fb)
		return 0;

	ret = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);
	return ret;
}

int st75xx_plane_init(struct st75xx_card *card)
{
	/* Over a black background, both come to ignoring alpha. */
	unsigned int blend_modes = BIT(DRM_MODE_BLEND_PREMULTI) | BIT(DRM_MODE_BLEND_PIXEL_NONE);
	struct drm_plane *plane = &card->plane;
	int ret;

	ret = drm_universal_plane_init(&card->drm, plane, 0, &plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(plane, &plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(plane);
	return drm_plane_create_blend_mode_property(plane, blend_modes);
}
