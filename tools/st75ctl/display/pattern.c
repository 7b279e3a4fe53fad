// SPDX-License-Identifier: GPL-2.0-only
#include "picture.h"
#include "words.h"

#define TICK_SPACING	4
#define SQUARE		8
#define GRAY_STEP	(WHITE / 3)

/* The ticks of a ruler grow at every 8th and every 32nd pixel. */
static bool on_ruler(int position, int depth)
{
	int length = position % 32 == 0 ? 5 : position % 8 == 0 ? 3 : 2;

	return !depth || (position % TICK_SPACING == 0 && depth < length);
}

/* No mirroring or turn maps an F onto itself. */
static bool on_letter(const struct picture *picture, int x, int y)
{
	static const char glyph[5][4] = { "###", "#  ", "## ", "#  ", "#  " };
	int side = picture->width < picture->height ? picture->width : picture->height;
	int scale = clamp(side / 12, 1, side);

	x -= (picture->width - 3 * scale) / 2;
	y -= (picture->height - 5 * scale) / 2;
	return x >= 0 && y >= 0 && x < 3 * scale && y < 5 * scale &&
	       glyph[y / scale][x / scale] == '#';
}

static int border(const struct picture *picture, int x, int y)
{
	return WHITE * (on_ruler(x, y) || on_ruler(x, picture->height - 1 - y) ||
			on_ruler(y, x) || on_ruler(y, picture->width - 1 - x) ||
			on_letter(picture, x, y));
}

static int checkerboard(const struct picture *picture, int x, int y)
{
	return WHITE * ((x / SQUARE + y / SQUARE) % 2 == 0);
}

static int ramp(const struct picture *picture, int x, int y)
{
	return x * (WHITE + 1) / picture->width;
}

/* The four levels as areas, above fine detail, which is where crosstalk shows first. */
static int contrast(const struct picture *picture, int x, int y)
{
	int quarter = 4 * x / picture->width;
	int detail[] = { x, y, x + y, x / 4 + y / 4 };

	if (!x || !y || x == picture->width - 1 || y == picture->height - 1)
		return WHITE;
	return y < picture->height / 2 ? quarter * GRAY_STEP : detail[quarter] % 2 * WHITE;
}

static const struct {
	const char *name;
	int (*luma)(const struct picture *picture, int x, int y);
} patterns[] = {
	{ "contrast", contrast },
	{ "border", border },
	{ "checkerboard", checkerboard },
	{ "ramp", ramp },
};

const char *pattern_name(unsigned int index)
{
	return patterns[index % ARRAY_SIZE(patterns)].name;
}

const char *pattern_names(void)
{
	const char *names = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		names = join(names, ", ", patterns[i].name);
	return names;
}

int draw_pattern(struct picture *picture, const char *name)
{
	unsigned char *luma = picture->luma;

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		if (!same_word(name, patterns[i].name))
			continue;
		for (int y = 0; y < picture->height; y++)
			for (int x = 0; x < picture->width; x++)
				*luma++ = patterns[i].luma(picture, x, y);
		return 0;
	}
	return fail("'%s' is no pattern; choose from %s%s", excerpt(name), pattern_names(),
		    did_you_mean(name, pattern_names()));
}
