// SPDX-License-Identifier: GPL-2.0-only
/* The CRTC, and the course of a commit. */
#include <linux/math64.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_sysfs.h>

#include "card.h"

#define MAX_FRAMEBUFFER_SIZE	4096
#define MAX_MODE_HZ		1000

/* The glass keeps its own rate, so any sane one will do, such as that from before a change. */
static enum drm_mode_status crtc_mode_valid(struct drm_crtc *crtc,
					    const struct drm_display_mode *mode)
{
	struct drm_display_mode own = st75xx_mode(&to_st75xx_card(crtc->dev)->panel);
	u64 frame_clocks = (u64)mode->htotal * mode->vtotal * (mode->vscan ?: 1);
	u64 clock_hz = mul_u32_u32(mode->clock, 1000);

	if (clock_hz > frame_clocks * MAX_MODE_HZ)
		return MODE_CLOCK_HIGH;
	if (clock_hz < frame_clocks)
		return MODE_CLOCK_LOW;
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &own);
}

static int crtc_check(struct drm_crtc *crtc, struct st75xx_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	if (!state->enable)
		return 0;
	if (!state->plane_mask)
		return -EINVAL;

	/* All valid modes mean the same to the controller, and a modeset would blink. */
	if (drm_atomic_get_old_crtc_state(commit, crtc)->enable && !state->active_changed &&
	    !state->connectors_changed)
		state->mode_changed = false;
	return 0;
}

static void crtc_enable(struct drm_crtc *crtc, struct st75xx_commit *commit)
{
	struct st75xx_card *card = to_st75xx_card(crtc->dev);
	int index;

	/* After the unplugging, nothing would stop the vblank again. */
	if (!drm_dev_enter(&card->drm, &index))
		return;
	st75xx_enable(&card->panel);
	st75xx_vblank_switch(card, true);
	drm_dev_exit(index);
}

static void crtc_disable(struct drm_crtc *crtc, struct st75xx_commit *commit)
{
	struct st75xx_card *card = to_st75xx_card(crtc->dev);
	int index;

	st75xx_vblank_switch(card, false);
	if (!drm_dev_enter(&card->drm, &index))
		return;
	st75xx_disable(&card->panel);
	drm_dev_exit(index);
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = crtc_mode_valid,
	.atomic_check = crtc_check,
	.atomic_enable = crtc_enable,
	.atomic_disable = crtc_disable,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	ST75XX_VBLANK_TIMER_FUNCS,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The picture leaves at once, and the commit ends at the next vblank. The
 * helper's tail would wait with a CRTC state that the next flip may have freed.
 */
static void commit_tail(struct st75xx_commit *commit)
{
	struct st75xx_card *card = to_st75xx_card(commit->dev);
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, &card->crtc);
	struct drm_device *drm = &card->drm;

	/* This also times the vblank by the client's mode, which only enabling puts right. */
	if (state && drm_atomic_crtc_needs_modeset(state))
		drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	if (state)
		st75xx_vblank_arm_event(card, state);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_wait_for_flip_done(drm, commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = commit_tail,
};

/* Makes clients read the mode again. The fbdev keeps its own, as it would unblank and pan back. */
int st75xx_kms_announce_mode(struct st75xx_panel *panel)
{
	struct st75xx_card *card = st75xx_card_of(panel);
	struct drm_mode_config *config = &card->drm.mode_config;

	mutex_lock(&config->mutex);
	card->connector.funcs->fill_modes(&card->connector, config->max_width, config->max_height);
	mutex_unlock(&config->mutex);
	drm_sysfs_hotplug_event(&card->drm);
	return st75xx_vblank_follow_rate(card);
}

int st75xx_pipe_init(struct st75xx_card *card, unsigned int preferred_depth)
{
	struct drm_device *drm = &card->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;
	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.max_height = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.preferred_depth = preferred_depth;
	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.helper_private = &mode_config_helper_funcs;

	drm_crtc_helper_add(&card->crtc, &crtc_helper_funcs);
	ret = st75xx_plane_init(card) ?:
	      drm_crtc_init_with_planes(drm, &card->crtc, &card->plane, NULL, &crtc_funcs, NULL) ?:
	      st75xx_connector_init(card) ?:
	      st75xx_vblank_init(card);
	if (ret)
		return ret;

	drm_mode_config_reset(drm);
	return card->plane.state && card->crtc.state && card->connector.state ? 0 : -ENOMEM;
}
