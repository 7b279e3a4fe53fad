/* SPDX-License-Identifier: GPL-2.0-only */
/* Image files, decoded to gray. For image.c, which puts them into pictures. */
#ifndef IMAGE_H
#define IMAGE_H

#include <stdio.h>

#include "picture.h"

#define OPAQUE	255

struct pixel {
	unsigned char luma, alpha;
};

struct image {
	long long width, height;
	struct pixel *pixels;
};

/* BT.601, as in the driver */
static inline int luma_of(int red, int green, int blue)
{
	return (299 * red + 587 * green + 114 * blue + 500) / 1000;
}

static inline int check_image_size(const char *name, long long width, long long height)
{
	if (width * height <= MAX_MEGAPIXELS * 1000000)
		return 0;
	return fail("%s is %lldx%lld, which is more than %d megapixels; scale it down first", name,
		    width, height, MAX_MEGAPIXELS);
}

int read_png(FILE *file, const char *name, struct image *image);
/* May reduce the image, but not below @side pixels in either direction. */
int read_jpeg(FILE *file, const char *name, int side, struct image *image);
/* Names the format, and a way to convert it. @path is NULL for standard input. Returns -1. */
int refuse_format(FILE *file, const char *name, const char *path, const char *retry);

#endif
