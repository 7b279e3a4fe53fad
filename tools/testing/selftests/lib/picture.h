/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in memory, and a plain per-pixel reference for what the glass makes of them. */
#ifndef SELFTEST_PICTURE_H
#define SELFTEST_PICTURE_H

#include <drm_fourcc.h>

#include "panel.h"

/* Debian 12's libdrm does not have them yet. */
#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_R1		fourcc_code('R', '1', ' ', ' ')
#define DRM_FORMAT_R2		fourcc_code('R', '2', ' ', ' ')
#endif

#define MAX_GLASS_PIXELS	(160 * 161)

struct picture {
	uint8_t *pixels;
	uint32_t format;
	int width, height, pitch;
	/* Where the part that is shown begins */
	int x, y;
};

int format_bits(uint32_t format);

/* @value is in the picture's format; all ones are white in each. */
void put_pixel(struct picture *picture, int x, int y, uint32_t value);
void fill(struct picture *picture, int x, int y, int width, int height, uint32_t value);
void scribble(struct picture *picture, int x, int y, int width, int height);
void scribble_all(struct picture *picture);
void draw_border(struct picture *picture);
/* Moves the content up, or down if @rows is negative, and scribbles on the rest. */
void scroll_picture(struct picture *picture, int rows);

/* Fills @levels with 0 to 3 for each pixel of the glass. */
void read_glass(const struct panel *panel, uint8_t *levels);
/* Returns NULL, or a description of the first wrong pixel. */
const char *glass_mismatch(const struct panel *panel, const struct picture *picture);
/* Waits for the picture, and checks that the model has seen no violation. */
void expect_glass(const struct panel *panel, const struct picture *picture);

/* Maps the panel's fbdev, and keeps no descriptor open. */
void map_fbdev(const struct panel *panel, struct picture *picture);
void unmap_picture(struct picture *picture);
/* A picture in plain memory, of the fbdev's shape */
void new_fbdev_picture(const struct panel *panel, struct picture *picture);
void write_fbdev(const struct panel *panel, const struct picture *picture);
/* Writes a new random picture to the fbdev, and waits for it on the glass. */
void show_noise(const struct panel *panel, struct picture *picture);

#endif
