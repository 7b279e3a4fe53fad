// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts a framebuffer to the layout of the RAM, in tiles of 8x8 pixels that
 * are aligned to its pages.
 *
 * A line of a tile is a word of eight lumas, which are compared all at once.
 * Each line leaves one bit in each byte, and so eight of them make eight
 * columns of a page:
 *
 *              byte 0  byte 1  ...  byte 7
 *   bit 0      (0, 0)  (1, 0)       (7, 0)
 *   ...
 *   bit 7      (0, 7)  (1, 7)       (7, 7)
 */
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/swab.h>

#include "../compat.h"
#include "pack.h"

#define TILE		8
#define TOP_BITS	(0x80 * ST75XX_EACH_BYTE)
#define EVEN_BYTES	0x00ff00ff00ff00ffULL

/* BT.601, in 256ths */
#define RED_WEIGHT	77
#define GREEN_WEIGHT	150
#define BLUE_WEIGHT	29

/* The luma from one of four levels to the next */
#define GRAY_STEP	85

/* Two levels use @high alone. */
struct tile {
	u64 high, low;
};

/* Rows of the glass that follow each other in the image */
struct strip {
	int first, end;
	/* The image row of the glass's first one, if the strip went that far */
	int origin;
};

struct job {
	const struct st75xx_packer *packer;
	const struct st75xx_source *source;
	int width, height;
	u64 thresholds[TILE];
	/* Of the present tile. Here, a hardened kernel does not clear them for each one. */
	u64 lumas[TILE];
};

static u8 luma(u32 red, u32 green, u32 blue)
{
	return (RED_WEIGHT * red + GREEN_WEIGHT * green + BLUE_WEIGHT * blue) >> 8;
}

static u8 luma_of_rgb565(u32 pixel)
{
	u32 red = pixel >> 11, green = pixel >> 5 & 0x3f, blue = pixel & 0x1f;

	return luma(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

static u8 luma_at(const u8 *line, unsigned int bits, unsigned int x)
{
	switch (bits) {
	case 32:
		return luma(line[4 * x + 2], line[4 * x + 1], line[4 * x]);
	case 16:
		return luma_of_rgb565(get_unaligned_le16(line + 2 * x));
	case 8:
		return line[x];
	case 2:
		return (line[x >> 2] >> (6 - 2 * (x & 3)) & 3) * GRAY_STEP;
	default:
		return line[x >> 3] & 0x80 >> (x & 7) ? 255 : 0;
	}
}

/* Pixels 0 and 4 */
static __always_inline u64 two_pixels(const u8 *pixels)
{
	return get_unaligned_le32(pixels) | (u64)get_unaligned_le32(pixels + 16) << 32;
}

/* One product sums both in the top half of each pixel; what it spills never carries. */
static __always_inline u64 weigh_red_and_blue(u64 pair)
{
	return (pair & EVEN_BYTES) * (BLUE_WEIGHT << 16 | RED_WEIGHT) & 0xffff0000ffff0000ULL;
}

/* The lumas of pixels 0, 2, 4 and 6, in the odd bytes */
static __always_inline u64 four_lumas(const u8 *pixels)
{
	const u64 green = 0x0000ff000000ff00ULL;
	u64 first = two_pixels(pixels), second = two_pixels(pixels + 8);

	return ((weigh_red_and_blue(first) >> 16 | weigh_red_and_blue(second)) +
		((first & green) >> 8 | (second & green) << 8) * GREEN_WEIGHT) & ~EVEN_BYTES;
}

static __always_inline u64 eight_lumas(const u8 *pixels)
{
	return four_lumas(pixels) >> 8 | four_lumas(pixels + 4);
}

/*
 * Sets the top bit of each byte of @a that is at least that of @b. That is the
 * top bit of the mean of a and 255 - b, rounded up, which fits into the byte.
 */
static __always_inline u64 not_below(u64 a, u64 b)
{
	return ((a | ~b) - ((a ^ ~b) >> 1 & ~TOP_BITS)) & TOP_BITS;
}

/*
 * Lines enter at the top bit, so the first ends up in bit 0. The loops are so
 * short that, unless unrolled, counting is a quarter of their work.
 */
static __always_inline struct tile quantise(const struct job *job)
{
	const u64 *lumas = job->lumas, *thresholds = job->thresholds;
	const u64 step = GRAY_STEP * ST75XX_EACH_BYTE;
	struct tile tile = {};
	int i;

	if (job->packer->ram.layout == ST75XX_MONO) {
#pragma GCC unroll 8
		for (i = 0; i < TILE; i++)
			tile.high = tile.high >> 1 | not_below(lumas[i], thresholds[i]);
	} else if (job->packer->tone.dither) {
		/* The middle one of three thresholds says which other one decides. */
#pragma GCC unroll 8
		for (i = 0; i < TILE; i++) {
			u64 high = not_below(lumas[i], thresholds[i] + step);
			u64 other = thresholds[i] + (high >> 6) * GRAY_STEP;

			tile.high = tile.high >> 1 | high;
			tile.low = tile.low >> 1 | not_below(lumas[i], other);
		}
	} else {
#pragma GCC unroll 8
		for (i = 0; i < TILE; i++) {
			tile.high = tile.high >> 1 | (lumas[i] & TOP_BITS);
			tile.low = tile.low >> 1 | (lumas[i] << 1 & TOP_BITS);
		}
	}
	return tile;
}

static const u8 *line_at(const struct st75xx_source *source, int y)
{
	return source->pixels + (source->y + y) * source->pitch;
}

/* A tile that juts out is read from further in, and then moved to its place. */
static void load_by_words(struct job *job, int x, int y, const struct st75xx_clip *part)
{
	int inner_x = clamp(x, 0, job->width - TILE), j;
	const u8 *pixels = line_at(job->source, y + part->y1) + 4 * (job->source->x + inner_x);
	unsigned int pitch = job->source->pitch;
	u64 *lumas = job->lumas;

	for (j = part->y1; j < part->y2; j++, pixels += pitch)
		lumas[j] = eight_lumas(pixels);

	if (inner_x != x)
		for (j = part->y1; j < part->y2; j++)
			lumas[j] = ror64(lumas[j], 8 * (x - inner_x) & 63);
}

static void load_by_pixels(struct job *job, int x, int y, const struct st75xx_clip *part)
{
	const struct st75xx_source *source = job->source;
	int i, j;

	for (j = part->y1; j < part->y2; j++) {
		const u8 *line = line_at(source, y + j);
		u64 lumas = 0;

		for (i = part->x2 - 1; i >= part->x1; i--)
			lumas = lumas << 8 | luma_at(line, source->bits, source->x + x + i);
		job->lumas[j] = lumas << 8 * part->x1;
	}
}

static struct tile read_tile(struct job *job, int x, int y)
{
	/* What is inside the picture. The other lumas hold anything, and are masked. */
	struct st75xx_clip part = {
		max(-x, 0), max(-y, 0), min(job->width - x, TILE), min(job->height - y, TILE),
	};
	struct tile tile;

	if (job->source->bits == 32 && job->width >= TILE)
		load_by_words(job, x, y, &part);
	else
		load_by_pixels(job, x, y, &part);

	tile = quantise(job);
	if (job->packer->tone.inverted) {
		tile.high = ~tile.high;
		tile.low = ~tile.low;
	}
	if (part.x2 - part.x1 < TILE || part.y2 - part.y1 < TILE) {
		u64 inside = GENMASK_ULL(8 * part.x2 - 1, 8 * part.x1) &
			     GENMASK(part.y2 - 1, part.y1) * ST75XX_EACH_BYTE;

		tile.high &= inside;
		tile.low &= inside;
	}
	return tile;
}

/* Swaps the bits under @mask with those @distance above them. */
static u64 swap_bits(u64 word, u64 mask, unsigned int distance)
{
	u64 differing = (word ^ word >> distance) & mask;

	return word ^ differing ^ differing << distance;
}

static __always_inline u64 orient(const struct st75xx_placement *placement, u64 plane)
{
	if (placement->transpose) {
		plane = swap_bits(plane, 0x00aa00aa00aa00aaULL, 7);
		plane = swap_bits(plane, 0x0000cccc0000ccccULL, 14);
		plane = swap_bits(plane, 0x00000000f0f0f0f0ULL, 28);
	}
	if (placement->flip_rows) {
		plane = swap_bits(plane, 0x55 * ST75XX_EACH_BYTE, 1);
		plane = swap_bits(plane, 0x33 * ST75XX_EACH_BYTE, 2);
		plane = swap_bits(plane, 0x0f * ST75XX_EACH_BYTE, 4);
	}
	return placement->flip_columns ? swab64(plane) : plane;
}

/* Moves the four low bytes to the even ones. */
static u64 spread_bytes(u64 word)
{
	word &= 0xffffffffULL;
	word = (word | word << 16) & 0x0000ffff0000ffffULL;
	return (word | word << 8) & EVEN_BYTES;
}

/* Moves the four low bits of each byte to its even ones. */
static u64 spread_bits(u64 word)
{
	word &= 0x0f * ST75XX_EACH_BYTE;
	word = (word | word << 2) & 0x33 * ST75XX_EACH_BYTE;
	return (word | word << 1) & 0x55 * ST75XX_EACH_BYTE;
}

/* The bits of @keep stay as they are, in each byte. */
static __always_inline void store(u8 *bytes, u64 word, int count, u8 keep)
{
	if (count >= (int)sizeof(word) && !keep)
		put_unaligned_le64(word, bytes);
	else
		for (count = min(count, TILE); count > 0; count--, word >>= 8, bytes++)
			*bytes = (*bytes & keep) | (word & ~keep);
}

/* @column counts from the glass's edge, and @row from the RAM's. Rows in @keep stay. */
static void write_tile(const struct st75xx_packer *packer, u8 *image, int column, int row,
		       struct tile tile, u8 keep)
{
	const struct st75xx_placement *placement = &packer->placement;
	const struct st75xx_ram *ram = &packer->ram;
	int count = (placement->columns - column) * ram->column_bytes;
	u64 high = orient(placement, tile.high), low;

	image += st75xx_ram_offset(ram, row / TILE * ram->row_bits, placement->column + column);
	if (ram->layout == ST75XX_MONO) {
		store(image, high, count, keep);
		return;
	}

	low = orient(placement, tile.low);
	if (ram->layout == ST75XX_PLANES) {
		store(image, spread_bytes(high) | spread_bytes(low) << 8, count, keep);
		store(image + 8, spread_bytes(high >> 32) | spread_bytes(low >> 32) << 8,
		      count - 8, keep);
	} else {
		store(image, spread_bits(high) << 1 | spread_bits(low), count,
		      3 * spread_bits(keep));
		store(image + ram->stride, spread_bits(high >> 4) << 1 | spread_bits(low >> 4),
		      count, 3 * spread_bits(keep >> 4));
	}
}

/* The picture's pixel where a tile of the glass begins; it may lie outside the picture. */
static void tile_origin(const struct st75xx_placement *placement, int column, int row,
			int *x, int *y)
{
	*x = placement->flip_columns ? (int)placement->columns - TILE - column : column;
	*y = placement->flip_rows ? (int)placement->rows - TILE - row : row;
	if (placement->transpose)
		swap(*x, *y);
}

/* The 8x8 Bayer matrix: the bits of x ^ y and of y, interleaved and reversed. */
static unsigned int bayer(unsigned int x, unsigned int y)
{
	unsigned int bit, rank = 0;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
	return rank;
}

/* The matrix is anchored to the picture, and a strip's tiles meet it in the same phase. */
static void set_thresholds(struct job *job, const struct strip *strip)
{
	const struct st75xx_packer *packer = job->packer;
	int x, y, i, j;

	if (!packer->tone.dither) {
		for (j = 0; j < TILE; j++)
			job->thresholds[j] = packer->tone.threshold * ST75XX_EACH_BYTE;
		return;
	}

	tile_origin(&packer->placement, 0, -strip->origin, &x, &y);
	for (j = 0; j < TILE; j++) {
		job->thresholds[j] = 0;
		for (i = 0; i < TILE; i++) {
			unsigned int rank = bayer(x + i, y + j);
			u64 threshold = packer->ram.layout == ST75XX_MONO ?
					4 * rank + 2 : rank * GRAY_STEP / 64 + 1;

			job->thresholds[j] |= threshold << 8 * i;
		}
	}
}

static void flip_range(int *first, int *end, int size)
{
	swap(*first, *end);
	*first = size - *first;
	*end = size - *end;
}

/* Packs what @clip, in the glass's order, has of a strip. Returns the pages. */
static u64 pack_strip(struct job *job, u8 *image, const struct strip *strip,
		      const struct st75xx_clip *clip)
{
	int top = strip->origin + strip->first, bottom = strip->origin + strip->end;
	int first = max(clip->y1, strip->first), end = min(clip->y2, strip->end);
	const struct st75xx_packer *packer = job->packer;
	unsigned int row_bits = packer->ram.row_bits;
	int column, row, x, y;
	u64 pages = 0;

	if (first >= end)
		return 0;
	set_thresholds(job, strip);

	for (row = round_down(strip->origin + first, TILE); row < strip->origin + end;
	     row += TILE) {
		u8 keep = ~GENMASK(min(bottom - row, TILE) - 1, max(top - row, 0));

		/* Only strips can meet in a tile. What lies outside the glass is read as zero. */
		if (strip->end - strip->first == packer->placement.rows)
			keep = 0;

		for (column = round_down(clip->x1, TILE); column < clip->x2; column += TILE) {
			tile_origin(&packer->placement, column, row - strip->origin, &x, &y);
			write_tile(packer, image, column, row, read_tile(job, x, y), keep);
		}
		pages |= (BIT_ULL(row_bits) - 1) << row / TILE * row_bits;
	}
	return pages;
}

/* Up to the RAM's last row, on from its first, and the icon row; any may be empty. */
static void divide(const struct st75xx_packer *packer, struct strip *strips)
{
	const struct st75xx_placement *placement = &packer->placement;
	int first = placement->icon_row == ST75XX_ICON_ROW_FIRST;
	int end = placement->rows - (placement->icon_row == ST75XX_ICON_ROW_LAST);
	int wrap = min_t(int, first + packer->ram.rows - placement->row, end);
	int icons = round_up(packer->ram.rows, TILE);

	strips[0] = (struct strip){ first, wrap, placement->row - first };
	strips[1] = (struct strip){ wrap, end, -wrap };
	strips[2] = first ? (struct strip){ 0, 1, icons } :
			    (struct strip){ end, placement->rows, icons - end };
}

/**
 * st75xx_pack() - convert the tiles that a clip touches
 * @packer: the RAM, the glass and the tone
 * @image: a copy of the RAM at start line 0; what is outside the glass stays zero
 * @source: the picture
 * @clip: the part of it that has changed
 *
 * Return: a bit for each page that was written.
 */
u64 st75xx_pack(const struct st75xx_packer *packer, u8 *image,
		const struct st75xx_source *source, const struct st75xx_clip *clip)
{
	const struct st75xx_placement *placement = &packer->placement;
	struct job job = { packer, source, placement->columns, placement->rows };
	struct st75xx_clip glass = *clip;
	struct strip strips[3];
	u64 pages = 0;
	int i;

	if (placement->transpose) {
		swap(job.width, job.height);
		swap(glass.x1, glass.y1);
		swap(glass.x2, glass.y2);
	}
	if (placement->flip_columns)
		flip_range(&glass.x1, &glass.x2, placement->columns);
	if (placement->flip_rows)
		flip_range(&glass.y1, &glass.y2, placement->rows);

	divide(packer, strips);
	for (i = 0; i < ARRAY_SIZE(strips); i++)
		pages |= pack_strip(&job, image, &strips[i], &glass);
	return pages;
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_pack);
