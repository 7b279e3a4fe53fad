/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of this folder share. */
#ifndef ST75XX_CARD_H
#define ST75XX_CARD_H

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_simple_kms_helper.h>

#include "kms.h"

struct st75xx_pipe {
	struct drm_simple_display_pipe simple;
	struct drm_connector connector;
	/* Commits come one after the other, so this needs no lock. */
	ktime_t next_frame;
};

struct st75xx_card {
	struct drm_device drm;
	struct st75xx_pipe pipe;
	struct st75xx_panel panel;
};

static inline struct st75xx_card *st75xx_card_of(struct st75xx_panel *panel)
{
	return container_of(panel, struct st75xx_card, panel);
}

static inline struct st75xx_panel *to_st75xx_panel(struct drm_device *drm)
{
	return &container_of(drm, struct st75xx_card, drm)->panel;
}

int st75xx_pipe_init(struct st75xx_panel *panel, unsigned int preferred_depth);
void st75xx_fbdev_init(struct st75xx_panel *panel, unsigned int bits_per_pixel);

#endif
