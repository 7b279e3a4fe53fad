/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of this folder share. */
#ifndef ST75XX_CARD_H
#define ST75XX_CARD_H

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

#include "../compat.h"
#include "kms.h"

struct drm_fb_helper_surface_size;

/**
 * struct st75xx_card - a panel with its DRM objects
 * @drm: outlives the binding while a client holds it, and so does this structure
 * @plane: the primary one
 * @crtc: on while the display is
 * @encoder: does nothing
 * @connector: has the glass's mode
 * @vblank_lock: keeps a change of the frame rate apart from modesets and timestamps
 * @vblank_on: the vblank can be waited for; under @vblank_lock
 * @vblank_timer: for kernels whose DRM has none
 * @fbdev: if there is one
 * @panel: its buffers go with the binding, so they need drm_dev_enter()
 */
struct st75xx_card {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct mutex vblank_lock;	/* see above */
	bool vblank_on;
	struct hrtimer vblank_timer;
	struct st75xx_fbdev *fbdev;
	struct st75xx_panel panel;
};

static inline struct st75xx_card *st75xx_card_of(struct st75xx_panel *panel)
{
	return container_of(panel, struct st75xx_card, panel);
}

static inline struct st75xx_card *to_st75xx_card(struct drm_device *drm)
{
	return container_of(drm, struct st75xx_card, drm);
}

/* connector.c */
struct drm_display_mode st75xx_mode(const struct st75xx_panel *panel);
int st75xx_connector_init(struct st75xx_card *card);

/* plane.c */
int st75xx_plane_init(struct st75xx_card *card);

/* compat_vblank.c, or DRM's own */
#if ST75XX_DRM_HAS_VBLANK_TIMER
#include <drm/drm_vblank_helper.h>
#define ST75XX_VBLANK_TIMER_FUNCS	DRM_CRTC_VBLANK_TIMER_FUNCS

static inline int st75xx_vblank_timer_init(struct st75xx_card *card)
{
	return 0;
}
#else
#define ST75XX_VBLANK_TIMER_FUNCS			\
	.enable_vblank = st75xx_vblank_timer_start,	\
	.get_vblank_timestamp = st75xx_vblank_timestamp

int st75xx_vblank_timer_init(struct st75xx_card *card);
int st75xx_vblank_timer_start(struct drm_crtc *crtc);
bool st75xx_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq);
#endif

/* vblank.c */
int st75xx_vblank_init(struct st75xx_card *card);
void st75xx_vblank_switch(struct st75xx_card *card, bool on);
int st75xx_vblank_follow_rate(struct st75xx_card *card);
void st75xx_vblank_wait(struct st75xx_card *card);
void st75xx_vblank_arm_event(struct st75xx_card *card, struct drm_crtc_state *state);

/* pipe.c */
int st75xx_pipe_init(struct st75xx_card *card, unsigned int preferred_depth);

/* compat_fbdev.c */
typedef int (*st75xx_fbdev_probe_fn)(struct drm_fb_helper *helper,
				     struct drm_fb_helper_surface_size *sizes);
void *st75xx_fbdev_alloc_canvas(struct drm_device *drm, size_t size);
int st75xx_fbdev_probe_helper(struct drm_fb_helper *helper,
			      struct drm_fb_helper_surface_size *sizes);
void st75xx_fbdev_register(struct drm_device *drm, unsigned int bits_per_pixel,
			   st75xx_fbdev_probe_fn probe);

/* fbdev.c */
int st75xx_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
void st75xx_fbdev_init(struct st75xx_card *card, unsigned int bits_per_pixel);

#endif
