// SPDX-License-Identifier: GPL-2.0-only
/*
 * The vblank timer for kernels before 6.19. Frames begin at the multiples of
 * their duration, so the clock alone gives a timestamp, and a pause loses no phase.
 */
#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "card.h"

#if !ST75XX_DRM_HAS_VBLANK_TIMER
static ktime_t frame_start(struct drm_device *drm, unsigned int frames_ahead)
{
	u32 duration = READ_ONCE(drm->vblank->framedur_ns);

	return (div_u64(ktime_get_ns(), duration) + frames_ahead) * duration;
}

bool st75xx_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	/* After a change of the rate, this frame can have begun before the last one. */
	*time = max(frame_start(crtc->dev, 0), crtc->dev->vblank->time);
	return true;
}

int st75xx_vblank_timer_start(struct drm_crtc *crtc)
{
	hrtimer_start(&to_st75xx_card(crtc->dev)->vblank_timer, frame_start(crtc->dev, 1),
		      HRTIMER_MODE_ABS);
	return 0;
}

/* It stops by itself: DRM disables the vblank under locks that this takes. */
static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct st75xx_card *card = container_of(timer, struct st75xx_card, vblank_timer);

	if (drm_crtc_handle_vblank(&card->crtc) && READ_ONCE(card->drm.vblank->enabled))
		st75xx_vblank_timer_start(&card->crtc);
	return HRTIMER_NORESTART;
}

static void cancel_timer(struct drm_device *drm, void *timer)
{
	hrtimer_cancel(timer);
}

int st75xx_vblank_timer_init(struct st75xx_card *card)
{
	st75xx_hrtimer_setup(&card->vblank_timer, tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	return drmm_add_action(&card->drm, cancel_timer, &card->vblank_timer);
}
#endif
