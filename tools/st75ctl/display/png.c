// SPDX-License-Identifier: GPL-2.0-only
#include <png.h>

#include "image.h"

int read_png(FILE *file, const char *name, struct image *image)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	unsigned char *rgba;

	if (!png_image_begin_read_from_stdio(&png, file))
		return fail("cannot read %s as a PNG: %s", name, png.message);
	if (check_image_size(name, png.width, png.height)) {
		png_image_free(&png);
		return -1;
	}
	png.format = PNG_FORMAT_RGBA;
	/* Otherwise libpng takes 16-bit samples for linear light, and brightens them. */
	png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	rgba = pool_alloc(PNG_IMAGE_SIZE(png));
	if (!png_image_finish_read(&png, NULL, rgba, 0, NULL))
		return fail("%s is damaged: %s", name, png.message);

	/* In place, as the largest image takes a quarter of a small board's memory */
	*image = (struct image){ png.width, png.height, (struct pixel *)rgba };
	for (long long i = 0; i < image->width * image->height; i++, rgba += 4)
		image->pixels[i] = (struct pixel){ luma_of(rgba[0], rgba[1], rgba[2]), rgba[3] };
	return 0;
}
