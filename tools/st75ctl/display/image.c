// SPDX-License-Identifier: GPL-2.0-only
/* Puts an image file into a picture: scaled to fit, centred and dithered. */
#include <unistd.h>

#include "image.h"

#define PNG_FIRST_BYTE	0x89
#define JPEG_FIRST_BYTE	0xff

/* Where the image lands in the picture */
struct area {
	int left, top, width, height;
};

/* @path is NULL for standard input. The file may be a pipe, and so is read only once. */
static int read_image(const char *path, int side, const char *retry, struct image *image)
{
	const char *name = path ?: "standard input";
	FILE *file = path ? fopen(path, "rbe") : stdin;
	int first, ret;

	if (!file)
		return fail("cannot read %s: %m", name);
	if (!path && isatty(STDIN_FILENO))
		return fail("name a PNG or JPEG file, or send one to standard input");

	first = ungetc(getc(file), file);
	if (first == PNG_FIRST_BYTE)
		ret = read_png(file, name, image);
	else if (first == JPEG_FIRST_BYTE)
		ret = read_jpeg(file, name, side, image);
	else
		ret = refuse_format(file, name, path, retry);
	if (path)
		fclose(file);
	return ret;
}

/* Black, unless that would swallow a dark drawing on a transparent ground. */
static int choose_background(const struct image *image)
{
	long long count = image->width * image->height, cover = 0, light = 0;

	for (long long i = 0; i < count; i++) {
		cover += image->pixels[i].alpha;
		light += image->pixels[i].alpha * image->pixels[i].luma;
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
static int sample(const struct image *image, const struct area *area, int background,
		  int x, int y)
{
	long long left = x * image->width / area->width, top = y * image->height / area->height;
	long long columns = (x + 1) * image->width / area->width - left ?: 1;
	long long rows = (y + 1) * image->height / area->height - top ?: 1;
	long long sum = 0;

	for (long long row = top; row < top + rows; row++) {
		for (long long column = left; column < left + columns; column++) {
			struct pixel pixel = image->pixels[row * image->width + column];

			sum += pixel.luma * pixel.alpha;
			sum += background * (OPAQUE - pixel.alpha);
		}
	}
	return sum / (rows * columns * OPAQUE);
}

/* Floyd and Steinberg's error diffusion, in sixteenths of a luma step */
static void draw_dithered(struct picture *picture, const struct image *image, int background,
			  int levels)
{
	struct area area = fit(image, picture);
	int step = WHITE / (levels - 1), stride = area.width + 2;
	int *errors = pool_alloc(stride * (area.height + 1) * sizeof(*errors));

	for (int y = 0; y < area.height; y++) {
		for (int x = 0; x < area.width; x++) {
			int *here = &errors[y * stride + x + 1];
			int wanted = 16 * sample(image, &area, background, x, y) + *here / 16;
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

int draw_image(struct picture *picture, const char *path, int levels, const char *retry)
{
	int side = picture->width > picture->height ? picture->width : picture->height;
	struct image image = { 0 };
	int background;

	if (read_image(path, side, retry, &image))
		return -1;
	background = choose_background(&image);
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->luma[i] = background;
	draw_dithered(picture, &image, background, levels);
	return 0;
}
