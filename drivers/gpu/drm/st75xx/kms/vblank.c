// SPDX-License-Identifier: GPL-2.0-only
/* The controllers do not tell where their scan is, so a timer at its rate is the vblank. */
#include <linux/delay.h>
#include <linux/rcupdate.h>

#include <drm/drm_vblank.h>

#include "card.h"

/* DRM times the frames by the CRTC's mode, and the client's may have another rate. */
static void take_rate(struct st75xx_card *card)
{
	struct drm_display_mode mode = st75xx_mode(&card->panel);

	drm_mode_set_crtcinfo(&mode, 0);
	drm_mode_copy(&card->crtc.mode, &mode);
	drm_calc_timestamping_constants(&card->crtc, &mode);
}

void st75xx_vblank_switch(struct st75xx_card *card, bool on)
{
	mutex_lock(&card->vblank_lock);
	if (on) {
		take_rate(card);
		drm_crtc_vblank_on(&card->crtc);
	} else if (card->vblank_on) {
		drm_crtc_vblank_off(&card->crtc);
		/* Lets a running tick end. DRM's timer would spin for it, holding its lock. */
		synchronize_rcu();
	}
	card->vblank_on = on;
	mutex_unlock(&card->vblank_lock);
}

/* Only the timer starts again, since a wait fails while the vblank is off. */
int st75xx_vblank_follow_rate(struct st75xx_card *card)
{
	struct drm_crtc *crtc = &card->crtc;
	int ret = 0;

	mutex_lock(&card->vblank_lock);
	if (card->vblank_on)
		ret = drm_crtc_vblank_get(crtc);
	if (card->vblank_on && !ret) {
		take_rate(card);
		ret = crtc->funcs->enable_vblank(crtc);
		drm_crtc_vblank_put(crtc);
	}
	mutex_unlock(&card->vblank_lock);
	return ret;
}

/* Takes a frame even while the display is off, or the caller would spin. */
void st75xx_vblank_wait(struct st75xx_card *card)
{
	unsigned int frame_us = USEC_PER_SEC / st75xx_frame_rate(&card->panel);
	struct drm_crtc *crtc = &card->crtc;
	u64 count;

	if (drm_crtc_vblank_get(crtc)) {
		usleep_range_state(frame_us, frame_us + frame_us / 16, TASK_IDLE);
		return;
	}

	/* DRM's own wait warns if the display goes off meanwhile. */
	count = drm_crtc_vblank_count(crtc);
	wait_event_idle_timeout(card->drm.vblank->queue, drm_crtc_vblank_count(crtc) != count,
				usecs_to_jiffies(2 * frame_us) + 1);
	drm_crtc_vblank_put(crtc);
}

/* Completes a commit at the next vblank, or at once if the display is off. */
void st75xx_vblank_arm_event(struct st75xx_card *card, struct drm_crtc_state *state)
{
	if (!state->event)
		return;

	mutex_lock(&card->vblank_lock);
	spin_lock_irq(&card->drm.event_lock);
	if (drm_crtc_vblank_get(&card->crtc))
		drm_crtc_send_vblank_event(&card->crtc, state->event);
	else
		drm_crtc_arm_vblank_event(&card->crtc, state->event);
	spin_unlock_irq(&card->drm.event_lock);
	mutex_unlock(&card->vblank_lock);
	state->event = NULL;
}

int st75xx_vblank_init(struct st75xx_card *card)
{
	mutex_init(&card->vblank_lock);
	/* The timer stops at the first frame that nobody waits for, not seconds later. */
	card->drm.vblank_disable_immediate = true;
	return drm_vblank_init(&card->drm, 1) ?: st75xx_vblank_timer_init(card);
}
