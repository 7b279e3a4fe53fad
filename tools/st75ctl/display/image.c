// SPDX-License-Identifier: GPL-2.0-only
#include <png.h>
#include <stdio.h>

#include "picture.h"

#define MAX_MEGAPIXELS	32
#define OPAQUE		255

struct pixel {
	unsigned char red, green, blue, alpha;
};

struct image {
	long long width, height;
	struct pixel *pixels;
	int background;
};

/* Where the image lands in the picture */
struct area {
	int left, top, width, height;
};

static int read_image(const char *path, struct image *image)
{
	png_image png = { .version = PNG_IMAGE_VERSION };

	if (equal(path, "-") ? !png_image_begin_read_from_stdio(&png, stdin) :
			       !png_image_begin_read_from_file(&png, path))
		return fail("cannot read %s as a PNG: %s", path, png.message);

	image->width = png.width;
	image->height = png.height;
	if (image->width * image->height > MAX_MEGAPIXELS * 1000000) {
		png_image_free(&png);
		return fail("%s has more than %d megapixels", path, MAX_MEGAPIXELS);
	}
	png.format = PNG_FORMAT_RGBA;
	/* Otherwise libpng takes 16-bit samples for linear light, and brightens them. */
	png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	image->pixels = pool_alloc(PNG_IMAGE_SIZE(png));
	if (!png_image_finish_read(&png, NULL, image->pixels, 0, NULL))
		return fail("%s is damaged: %s", path, png.message);
	return 0;
}

/* BT.601, as in the driver */
static int luma_of(struct pixel pixel)
{
	return (299 * pixel.red + 587 * pixel.green + 114 * pixel.blue + 500) / 1000;
}

/* Black, unless that would swallow a dark drawing on a transparent ground. */
static int choose_background(const struct image *image)
{
	long long count = image->width * image->height, cover = 0, light = 0;

	for (long long i = 0; i < count; i++) {
		cover += image->pixels[i].alpha;
		light += image->pixels[i].alpha * luma_of(image->pixels[i]);
	}
	return cover < count * OPAQUE && light < cover * WHITE / 2 ? WHITE : 0;
}

static struct area fit(const struct image *image, const struct picture *picture)
{
	struct area area = { 0, 0, picture->width, picture->height };

	if (image->width * area.height > image->height * area.width)
		area.height = (image->height * area.width + image->width / 2) / image->width ?: 1;
	else
		area.width = (image->width * area.height + image->height / 2) / image->height ?: 1;
	area.left = (picture->width - area.width) / 2;
	area.top = (picture->height - area.height) / 2;
	return area;
}

/* The mean of what pixel @x, @y of @area covers; when enlarging, that is one pixel. */
static int sample(const struct image *image, const struct area *area, int x, int y)
{
	long long left = x * image->width / area->width, top = y * image->height / area->height;
	long long columns = (x + 1) * image->width / area->width - left ?: 1;
	long long rows = (y + 1) * image->height / area->height - top ?: 1;
	long long sum = 0;

	for (long long row = top; row < top + rows; row++) {
		for (long long column = left; column < left + columns; column++) {
			struct pixel pixel = image->pixels[row * image->width + column];

			sum += luma_of(pixel) * pixel.alpha;
			sum += image->background * (OPAQUE - pixel.alpha);
		}
	}
	return sum / (rows * columns * OPAQUE);
}

/* Floyd and Steinberg's error diffusion, in sixteenths of a luma step */
static void draw_dithered(struct picture *picture, const struct image *image, int levels)
{
	struct area area = fit(image, picture);
	int step = WHITE / (levels - 1), stride = area.width + 2;
	int *errors = pool_alloc(stride * (area.height + 1) * sizeof(*errors));

	for (int y = 0; y < area.height; y++) {
		for (int x = 0; x < area.width; x++) {
			int *here = &errors[y * stride + x + 1];
			int wanted = 16 * sample(image, &area, x, y) + *here / 16;
			int luma = clamp((wanted / 16 + step / 2) / step, 0, levels - 1) * step;
			int error = wanted - 16 * luma;

			picture->luma[(area.top + y) * picture->width + area.left + x] = luma;
			here[1] += 7 * error;
			here[stride - 1] += 3 * error;
			here[stride] += 5 * error;
			here[stride + 1] += error;
		}
	}
}

int draw_png(struct picture *picture, const char *path, int levels)
{
	struct image image = { 0 };

	if (read_image(path, &image))
		return -1;
	image.background = choose_background(&image);
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->luma[i] = image.background;
	draw_dithered(picture, &image, levels);
	return 0;
}
