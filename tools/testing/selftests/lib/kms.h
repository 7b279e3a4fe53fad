/* SPDX-License-Identifier: GPL-2.0-only */
/* A DRM client of one panel. */
#ifndef SELFTEST_KMS_H
#define SELFTEST_KMS_H

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "picture.h"

struct kms {
	const struct panel *panel;
	int fd;
	uint32_t crtc, connector, plane;
	drmModeModeInfo mode;
};

struct buffer {
	struct picture picture;
	uint32_t id, handle;
};

void kms_open(struct kms *kms, const struct panel *panel);
void kms_close(struct kms *kms);

/* A black buffer, @margin pixels larger than the mode, with @padding more in each line */
void kms_new_buffer(struct kms *kms, struct buffer *buffer, uint32_t format, int margin,
		    int padding);
/* A black XRGB8888 buffer of the mode's size */
void kms_plain_buffer(struct kms *kms, struct buffer *buffer);

/* Shows the buffer from its picture's x and y on. */
void kms_set(struct kms *kms, const struct buffer *buffer);
/* Opens the card, shows a plain buffer of noise, and waits for it on the glass. */
void kms_show_noise(struct kms *kms, const struct panel *panel, struct buffer *buffer);
/* The same in black */
void kms_show_black(struct kms *kms, const struct panel *panel, struct buffer *buffer);
/* Flips without damage, and waits for the event. */
void kms_flip(struct kms *kms, const struct buffer *buffer);
void kms_dirty(struct kms *kms, const struct buffer *buffer, drmModeClip *clips, int count);
/* Scribbles on a random rectangle, and returns it. */
drmModeClip kms_scribble_clip(struct buffer *buffer, int max_size);
void kms_dpms(struct kms *kms, bool on);

#endif
