// SPDX-License-Identifier: GPL-2.0-only
/* The modesetting: one plane, one CRTC, and a connector with one mode. */
#include <linux/delay.h>
#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_sysfs.h>

#include "../compat.h"
#include "card.h"

#define MAX_FRAMEBUFFER_SIZE	4096

/* The clock counts in kHz, so only lines of this length give every rate exactly. */
#define LINE_CLOCKS		1000

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565,
	DRM_FORMAT_R8, DRM_FORMAT_R2, DRM_FORMAT_R1,
};

static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

static struct drm_display_mode panel_mode(const struct st75xx_panel *panel)
{
	struct st75xx_glass glass = panel->glass;
	struct drm_display_mode mode;

	if (panel->picture.packer.placement.transpose) {
		swap(glass.width, glass.height);
		swap(glass.width_mm, glass.height_mm);
	}

	mode = (struct drm_display_mode){
		DRM_SIMPLE_MODE(glass.width, glass.height, glass.width_mm, glass.height_mm)
	};
	mode.htotal = LINE_CLOCKS;
	mode.clock = st75xx_frame_rate(panel) * mode.vtotal;
	return mode;
}

static enum drm_mode_status pipe_mode_valid(struct drm_simple_display_pipe *pipe,
					    const struct drm_display_mode *mode)
{
	struct drm_display_mode own = panel_mode(to_st75xx_panel(pipe->crtc.dev));

	return drm_crtc_helper_mode_valid_fixed(&pipe->crtc, mode, &own);
}

static int pipe_check(struct drm_simple_display_pipe *pipe, struct drm_plane_state *plane_state,
		      struct drm_crtc_state *crtc_state)
{
	/* All valid modes mean the same to the controller, and a modeset would blink. */
	if (pipe->crtc.state->enable && crtc_state->enable && !crtc_state->active_changed &&
	    !crtc_state->connectors_changed)
		crtc_state->mode_changed = false;
	return 0;
}

static void pipe_enable(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *crtc_state,
			struct drm_plane_state *plane_state)
{
	struct drm_device *drm = pipe->crtc.dev;
	int index;

	if (!drm_dev_enter(drm, &index))
		return;
	st75xx_enable(to_st75xx_panel(drm));
	drm_dev_exit(index);
}

static void pipe_disable(struct drm_simple_display_pipe *pipe)
{
	struct drm_device *drm = pipe->crtc.dev;
	int index;

	if (!drm_dev_enter(drm, &index))
		return;
	st75xx_disable(to_st75xx_panel(drm));
	drm_dev_exit(index);
}

static unsigned int frame_us(const struct st75xx_panel *panel)
{
	return USEC_PER_SEC / st75xx_frame_rate(panel);
}

/* There is no vblank to wait for, so commits keep the glass's pace by the clock. */
static void wait_for_frame(struct st75xx_panel *panel)
{
	ktime_t now = ktime_get(), *next = &st75xx_card_of(panel)->pipe.next_frame;
	s64 early_us = ktime_us_delta(*next, now);

	if (early_us > 0)
		usleep_range_state(early_us, early_us + USEC_PER_MSEC, TASK_IDLE);
	else
		*next = now;
	*next = ktime_add_us(*next, frame_us(panel));
}

static void pack_damage(struct st75xx_picture *picture, struct drm_plane_state *old_state,
			struct drm_plane_state *state)
{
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

		st75xx_draw(container_of(picture, struct st75xx_panel, picture), &source,
			    &(struct st75xx_clip){ damage.x1, damage.y1, damage.x2, damage.y2 });
		picture->outdated = false;
	}
	mutex_unlock(&picture->lock);
}

static void update_picture(struct st75xx_panel *panel, struct drm_plane_state *old_state,
			   struct drm_plane_state *state)
{
	unsigned long delay = 0;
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
	pack_damage(&panel->picture, old_state, state);
	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);

	/*
	 * A client that draws in place, as the console does, may be half-way
	 * through a scroll. The rest comes with its next commits, and only the
	 * whole of it can be done by the start line.
	 */
	if (state->fb == old_state->fb)
		delay = usecs_to_jiffies(frame_us(panel) * (2 * ST75XX_FBDEV_COMMITS - 1) / 2);
	st75xx_sync_later(panel, delay);
}

static void pipe_update(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old_state)
{
	struct st75xx_panel *panel = to_st75xx_panel(pipe->crtc.dev);
	struct drm_plane_state *state = pipe->plane.state;
	int index;

	if (!state->fb || !state->visible)
		return;

	wait_for_frame(panel);
	if (!drm_dev_enter(&st75xx_card_of(panel)->drm, &index))
		return;
	update_picture(panel, old_state, state);
	drm_dev_exit(index);
}

static const struct drm_simple_display_pipe_funcs pipe_funcs = {
	.mode_valid = pipe_mode_valid,
	.check = pipe_check,
	.enable = pipe_enable,
	.disable = pipe_disable,
	.update = pipe_update,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

static int connector_get_modes(struct drm_connector *connector)
{
	struct drm_display_mode mode = panel_mode(to_st75xx_panel(connector->dev));

	return drm_connector_helper_get_modes_fixed(connector, &mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The helper's tail goes on to wait for a vblank. There is none, and it reads
 * a CRTC state that the next flip may have freed by then.
 */
static void commit_tail(struct st75xx_commit *commit)
{
	struct drm_device *drm = commit->dev;

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = commit_tail,
};

/* Commits the present framebuffer again, if there is one. */
int st75xx_kms_redraw(struct st75xx_panel *panel)
{
	struct drm_plane *plane = &st75xx_card_of(panel)->pipe.simple.plane;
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

/* Makes clients read the mode again. If told, the fbdev emulation sets it, and unblanks. */
void st75xx_kms_announce_mode(struct st75xx_panel *panel, bool may_enable)
{
	if (may_enable)
		drm_kms_helper_hotplug_event(&st75xx_card_of(panel)->drm);
	else
		drm_sysfs_hotplug_event(&st75xx_card_of(panel)->drm);
}

int st75xx_pipe_init(struct st75xx_panel *panel, unsigned int preferred_depth)
{
	struct drm_display_mode mode = panel_mode(panel);
	struct st75xx_pipe *pipe = &st75xx_card_of(panel)->pipe;
	struct drm_device *drm = &st75xx_card_of(panel)->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;
	drm->mode_config.min_width = mode.hdisplay;
	drm->mode_config.min_height = mode.vdisplay;
	drm->mode_config.max_width = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.max_height = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.preferred_depth = preferred_depth;
	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.helper_private = &mode_config_helper_funcs;

	drm_connector_helper_add(&pipe->connector, &connector_helper_funcs);
	ret = drm_connector_init(drm, &pipe->connector, &connector_funcs,
				 DRM_MODE_CONNECTOR_Unknown) ?:
	      drm_simple_display_pipe_init(drm, &pipe->simple, &pipe_funcs, formats,
					   ARRAY_SIZE(formats), modifiers, &pipe->connector);
	if (ret)
		return ret;

	drm_plane_enable_fb_damage_clips(&pipe->simple.plane);
	drm_mode_config_reset(drm);
	if (!pipe->simple.plane.state || !pipe->simple.crtc.state || !pipe->connector.state)
		return -ENOMEM;
	return 0;
}
