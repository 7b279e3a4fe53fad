/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_PACK_H
#define ST75XX_PACK_H

#include "ram.h"

/**
 * struct st75xx_source - a picture in a framebuffer
 * @pixels: the framebuffer's first line
 * @pitch: the bytes from line to line
 * @bits: per pixel: 32 is XRGB8888, 16 is RGB565, and 8, 2 and 1 are grays
 * @x: the framebuffer column where the picture begins
 * @y: the framebuffer line where it begins
 */
struct st75xx_source {
	const u8 *pixels;
	unsigned int pitch, bits;
	unsigned int x, y;
};

enum st75xx_icon_row {
	ST75XX_NO_ICON_ROW,
	ST75XX_ICON_ROW_FIRST,
	ST75XX_ICON_ROW_LAST,
};

/**
 * struct st75xx_placement - where the picture goes in the RAM
 * @column: the first RAM column of the glass
 * @row: its first RAM row; behind the last one it goes on at row 0
 * @columns: its width
 * @rows: its height, with @icon_row
 * @transpose: the picture's lines run down the RAM's columns
 * @flip_columns: the picture begins in the glass's last column
 * @flip_rows: it begins in the last row
 * @icon_row: which of its rows, in the order of the RAM, is the icon row
 */
struct st75xx_placement {
	unsigned int column, row;
	unsigned int columns, rows;
	bool transpose, flip_columns, flip_rows;
	enum st75xx_icon_row icon_row;
};

/**
 * struct st75xx_tone - how luma becomes a level
 * @threshold: the lowest white luma, with two levels and no dithering
 * @dither: ordered dithering
 * @inverted: black drives the pixel
 */
struct st75xx_tone {
	u8 threshold;
	bool dither, inverted;
};

struct st75xx_packer {
	struct st75xx_ram ram;
	struct st75xx_placement placement;
	struct st75xx_tone tone;
};

/* A part of the picture that is not empty; x2 and y2 are outside it. */
struct st75xx_clip {
	int x1, y1, x2, y2;
};

/* An image has the icon row on top of a further 8 rows, from page &st75xx_ram.pages on. */
static inline size_t st75xx_image_size(const struct st75xx_ram *ram)
{
	return st75xx_ram_size(ram) + ram->row_bits * ram->stride;
}

u64 st75xx_pack(const struct st75xx_packer *packer, u8 *image,
		const struct st75xx_source *source, const struct st75xx_clip *clip);

#endif
