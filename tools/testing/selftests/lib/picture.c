// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "picture.h"

#define POLL_MS		100
#define PATIENCE_MS	5000

int format_bits(uint32_t format)
{
	switch (format) {
	case DRM_FORMAT_R1:
		return 1;
	case DRM_FORMAT_R2:
		return 2;
	case DRM_FORMAT_R8:
		return 8;
	case DRM_FORMAT_RGB565:
		return 16;
	default:
		return 32;
	}
}

void put_pixel(struct picture *picture, int x, int y, uint32_t value)
{
	int bits = format_bits(picture->format), shift = 8 - bits - x * bits % 8;
	uint8_t *byte = picture->pixels + y * picture->pitch + x * bits / 8;

	if (bits == 32)
		*(uint32_t *)byte = value;
	else if (bits == 16)
		*(uint16_t *)byte = value;
	else
		*byte ^= (*byte ^ value << shift) & ((1 << bits) - 1) << shift;
}

static int luma_of(const struct picture *picture, int x, int y)
{
	int bits = format_bits(picture->format), red, green, blue, white;
	const uint8_t *byte = picture->pixels + y * picture->pitch + x * bits / 8;

	if (bits <= 8) {
		white = (1 << bits) - 1;
		return (*byte >> (8 - bits - x * bits % 8) & white) * 255 / white;
	}

	if (bits == 16) {
		red = (byte[1] >> 3) * 33 / 4;
		green = (*(const uint16_t *)byte >> 5 & 63) * 65 / 16;
		blue = (byte[0] & 31) * 33 / 4;
	} else {
		red = byte[2];
		green = byte[1];
		blue = byte[0];
	}
	return (77 * red + 150 * green + 29 * blue) / 256;
}

void fill(struct picture *picture, int x, int y, int width, int height, uint32_t value)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			put_pixel(picture, column, row, value);
}

void scribble(struct picture *picture, int x, int y, int width, int height)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			put_pixel(picture, column, row, random_bits());
}

void scribble_all(struct picture *picture)
{
	scribble(picture, 0, 0, picture->width, picture->height);
}

void draw_border(struct picture *picture)
{
	fill(picture, 0, 0, picture->width, picture->height, ~0U);
	fill(picture, 1, 1, MAX(picture->width - 2, 0), MAX(picture->height - 2, 0), 0);
}

void scroll_picture(struct picture *picture, int rows)
{
	int count = abs(rows), kept = picture->height - count;
	uint8_t *top = picture->pixels, *lower = top + count * picture->pitch;

	memmove(rows > 0 ? top : lower, rows > 0 ? lower : top, kept * picture->pitch);
	scribble(picture, 0, rows > 0 ? kept : 0, picture->width, count);
}

static int level_of(const struct panel *panel, int luma, int x, int y)
{
	static const uint8_t bayer[8][8] = {
		{  0, 32,  8, 40,  2, 34, 10, 42 },
		{ 48, 16, 56, 24, 50, 18, 58, 26 },
		{ 12, 44,  4, 36, 14, 46,  6, 38 },
		{ 60, 28, 52, 20, 62, 30, 54, 22 },
		{  3, 35, 11, 43,  1, 33,  9, 41 },
		{ 51, 19, 59, 27, 49, 17, 57, 25 },
		{ 15, 47,  7, 39, 13, 45,  5, 37 },
		{ 63, 31, 55, 23, 61, 29, 53, 21 },
	};
	int rank = bayer[y % 8][x % 8];

	if (!panel->gray)
		return luma >= (panel->dither ? 4 * rank + 2 : panel->threshold) ? 3 : 0;
	if (!panel->dither)
		return luma >> 6;
	return luma / 85 + (luma % 85 > rank * 85 / 64);
}

static int expected_level(const struct panel *panel, const struct picture *picture, int column,
			  int row)
{
	int right = panel->glass_width - 1 - column, below = panel->glass_height - 1 - row;
	int xs[] = { column, row, right, below }, ys[] = { row, right, below, column };
	int x = xs[panel->rotation / 90], y = ys[panel->rotation / 90];
	int level = level_of(panel, luma_of(picture, picture->x + x, picture->y + y), x, y);

	if (row < panel->first_row || row > panel->last_row)
		return 0;
	level = panel->inverted ? 3 - level : level;
	/* Its datasheet allows only black and white there. */
	if (row == panel->icon_row && !strcmp(panel->chip, "st75161"))
		return level / 2 * 3;
	return level;
}

void read_glass(const struct panel *panel, uint8_t *levels)
{
	static uint8_t file[MAX_GLASS_PIXELS + 32];
	size_t pixels = panel->glass_width * panel->glass_height;
	size_t length = read_file(board_file(panel, "glass"), file, sizeof(file));

	must(length > pixels);
	memcpy(levels, file + length - pixels, pixels);
}

const char *glass_mismatch(const struct panel *panel, const struct picture *picture)
{
	static uint8_t levels[MAX_GLASS_PIXELS];
	const uint8_t *level = levels;

	read_glass(panel, levels);
	for (int row = 0; row < panel->glass_height; row++) {
		for (int column = 0; column < panel->glass_width; column++, level++) {
			int expected = expected_level(panel, picture, column, row);

			if (*level != expected)
				return text("%s shows %d at column %d, row %d, in place of %d",
					    panel->name, *level, column, row, expected);
		}
	}
	return NULL;
}

void expect_glass(const struct panel *panel, const struct picture *picture)
{
	const char *mismatch;

	/* The fbdev emulation commits by itself, some time after the drawing. */
	for (int waited = 0; waited <= PATIENCE_MS; waited += POLL_MS) {
		panel_settle(panel);
		board_expect_no_violation(panel);
		mismatch = glass_mismatch(panel, picture);
		if (!mismatch)
			return;
		sleep_ms(POLL_MS);
	}
	fail("%s", mismatch);
}

static int open_fbdev(const struct panel *panel, struct picture *picture)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_RDWR);
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo variable;

	must(!ioctl(fd, FBIOGET_FSCREENINFO, &fixed) && !ioctl(fd, FBIOGET_VSCREENINFO, &variable));
	*picture = (struct picture){
		.format = variable.bits_per_pixel == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888,
		.width = variable.xres,
		.height = variable.yres,
		.pitch = fixed.line_length,
	};
	must(picture->width == panel->width && picture->height == panel->height);
	return fd;
}

void map_fbdev(const struct panel *panel, struct picture *picture)
{
	int fd = open_fbdev(panel, picture);

	picture->pixels = mmap(NULL, picture->height * picture->pitch, PROT_READ | PROT_WRITE,
			       MAP_SHARED, fd, 0);
	must(picture->pixels != MAP_FAILED);
	close(fd);
}

void unmap_picture(struct picture *picture)
{
	must(!munmap(picture->pixels, picture->height * picture->pitch));
}

void new_fbdev_picture(const struct panel *panel, struct picture *picture)
{
	close(open_fbdev(panel, picture));
	picture->pixels = calloc(picture->height, picture->pitch);
	must(picture->pixels);
}

void write_fbdev(const struct panel *panel, const struct picture *picture)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_WRONLY);
	ssize_t size = picture->height * picture->pitch;

	must(write(fd, picture->pixels, size) == size);
	close(fd);
}

void show_noise(const struct panel *panel, struct picture *picture)
{
	new_fbdev_picture(panel, picture);
	scribble_all(picture);
	write_fbdev(panel, picture);
	sleep_ms(POLL_MS);
	expect_glass(panel, picture);
}
