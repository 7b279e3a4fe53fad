/* SPDX-License-Identifier: GPL-2.0-only */
/* Gray pictures of a panel's size. */
#ifndef PICTURE_H
#define PICTURE_H

#include "panel.h"
#include "util.h"

#define WHITE		255
#define MAX_MEGAPIXELS	32

struct picture {
	int width, height;
	unsigned char *luma;
};

static inline struct picture black_picture(const struct panel *panel)
{
	return (struct picture){
		panel->width, panel->height, pool_alloc(panel->width * panel->height)
	};
}

int draw_pattern(struct picture *picture, const char *name);
const char *pattern_names(void);
/* The patterns in turn, beginning with the one for tuning */
const char *pattern_name(unsigned int index);
/*
 * Scales a PNG or JPEG to fit, centres it and dithers it to @levels. A NULL @path is stdin.
 * For another format, the message pipes a converter into the shell command @retry.
 */
int draw_image(struct picture *picture, const char *path, int levels, const char *retry);

#endif
