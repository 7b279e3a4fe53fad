// SPDX-License-Identifier: GPL-2.0-only
#include "../picture/pack.h"
#include "test.h"

#define SIZE	24

static struct st75xx_packer plain_packer(enum st75xx_layout layout, int columns, int rows)
{
	struct st75xx_packer packer = {
		.placement = { .columns = columns, .rows = rows },
		.tone = { .threshold = 128 },
	};

	st75xx_ram_init(&packer.ram, layout, SIZE, SIZE);
	return packer;
}

static u8 *pack_all(struct kunit *test, const struct st75xx_packer *packer, const void *pixels,
		    unsigned int bits)
{
	const struct st75xx_placement *glass = &packer->placement;
	int width = glass->transpose ? glass->rows : glass->columns;
	int height = glass->transpose ? glass->columns : glass->rows;
	struct st75xx_source source = { pixels, DIV_ROUND_UP(width * bits, 8), bits };
	u8 *image = test_buffer(test, st75xx_ram_size(&packer->ram));

	st75xx_pack(packer, image, &source, &(struct st75xx_clip){ 0, 0, width, height });
	return image;
}

static void lays_out_a_column_as_the_datasheets_do(struct kunit *test)
{
	static const u8 lumas[] = { 255, 170, 85, 0, 0, 0, 85, 255 };
	struct st75xx_packer packer = plain_packer(ST75XX_MONO, 1, 8);
	u8 *image = pack_all(test, &packer, lumas, 8);

	KUNIT_EXPECT_EQ(test, image[0], 0x83);

	packer = plain_packer(ST75XX_PLANES, 1, 8);
	image = pack_all(test, &packer, lumas, 8);
	KUNIT_EXPECT_EQ(test, image[0], 0x83);
	KUNIT_EXPECT_EQ(test, image[1], 0xc5);

	packer = plain_packer(ST75XX_PACKED, 1, 8);
	image = pack_all(test, &packer, lumas, 8);
	KUNIT_EXPECT_EQ(test, image[0], 0x1b);
	KUNIT_EXPECT_EQ(test, image[packer.ram.stride], 0xd0);
}

/* A whole tile takes the fast way, and a part of one the other. */
static void colours_have_the_luma_of_bt601(struct kunit *test)
{
	static const struct {
		u32 colour;
		int luma;
	} colours[] = {
		{ 0xff0000, 76 }, { 0x00ff00, 149 }, { 0x0000ff, 29 }, { 0xffff00, 226 },
		{ 0x00ffff, 178 }, { 0xff00ff, 105 }, { 0xa5808080, 128 }, { 0x204060, 58 },
	};
	__le32 pixels[64];
	int i, j, size;

	for (i = 0; i < ARRAY_SIZE(colours); i++) {
		for (j = 0; j < ARRAY_SIZE(pixels); j++)
			pixels[j] = cpu_to_le32(colours[i].colour);

		for (size = 7; size <= 8; size++) {
			struct st75xx_packer packer = plain_packer(ST75XX_MONO, size, 8);

			packer.tone.threshold = colours[i].luma - 1;
			KUNIT_EXPECT_EQ(test, pack_all(test, &packer, pixels, 32)[5], 0xff);
			packer.tone.threshold = colours[i].luma + 1;
			KUNIT_EXPECT_EQ(test, pack_all(test, &packer, pixels, 32)[5], 0x00);
		}
	}
}

static void dithering_keeps_the_mean(struct kunit *test)
{
	int luma, white, i;
	u8 pixels[64];

	for (white = 1; white <= 3; white += 2) {
		struct st75xx_packer packer = plain_packer(white == 1 ? ST75XX_MONO : ST75XX_PACKED,
							   8, 8);

		packer.tone.dither = true;
		for (luma = 0; luma < 256; luma += 5) {
			u8 *image = pack_all(test, &packer, memset(pixels, luma, 64), 8);
			int sum = 0;

			for (i = 0; i < 64; i++)
				sum += level_at(&packer.ram, image, i % 8, i / 8);
			KUNIT_ASSERT_LE(test, abs(sum * 255 - 64 * white * luma), 255);
		}
	}
}

static int expected_level(const struct st75xx_packer *packer, const __le32 *pixels, int column,
			  int row)
{
	const struct st75xx_placement *glass = &packer->placement;
	int x = column - glass->column, y = row - glass->row, luma;

	if (x < 0 || y < 0 || x >= glass->columns || y >= glass->rows)
		return 0;
	if (glass->flip_columns)
		x = glass->columns - 1 - x;
	if (glass->flip_rows)
		y = glass->rows - 1 - y;

	luma = le32_to_cpu(pixels[glass->transpose ? x * glass->rows + y :
						     y * glass->columns + x]) & 0xff;
	if (packer->ram.layout == ST75XX_MONO)
		return (luma >= packer->tone.threshold) != packer->tone.inverted;
	return (packer->tone.inverted ? 255 - luma : luma) >> 6;
}

/* The buffers are of their exact size, so that KASAN sees a step outside. */
static void any_glass_agrees_with_a_pixel_by_pixel_reference(struct kunit *test)
{
	struct rnd_state random = seeded(601);
	int round, i;

	for (round = 0; round < 300; round++) {
		int columns = pick(&random, 1, SIZE), rows = pick(&random, 1, SIZE);
		struct st75xx_packer packer = plain_packer(round % 3, columns, rows);
		__le32 *pixels = test_buffer(test, 4 * columns * rows);
		u8 *image;

		packer.placement.column = pick(&random, 0, SIZE - columns);
		packer.placement.row = pick(&random, 0, SIZE - rows);
		packer.placement.transpose = pick(&random, 0, 1);
		packer.placement.flip_columns = pick(&random, 0, 1);
		packer.placement.flip_rows = pick(&random, 0, 1);
		packer.tone.inverted = pick(&random, 0, 1);
		packer.tone.threshold = pick(&random, 1, 255);
		for (i = 0; i < columns * rows; i++)
			pixels[i] = cpu_to_le32(pick(&random, 0, 255) * 0x010101);

		image = pack_all(test, &packer, pixels, 32);
		for (i = 0; i < SIZE * SIZE; i++)
			KUNIT_ASSERT_EQ_MSG(test, level_at(&packer.ram, image, i % SIZE, i / SIZE),
					    expected_level(&packer, pixels, i % SIZE, i / SIZE),
					    "round %d, pixel %d", round, i);
	}
}

static void converts_only_the_damaged_tiles(struct kunit *test)
{
	struct st75xx_packer packer = plain_packer(ST75XX_MONO, SIZE, SIZE);
	u8 *pixels = memset(test_buffer(test, SIZE * SIZE), 255, SIZE * SIZE);
	u8 *image = test_buffer(test, st75xx_ram_size(&packer.ram));
	int i;

	st75xx_pack(&packer, image, &(struct st75xx_source){ pixels, SIZE, 8 },
		    &(struct st75xx_clip){ 9, 17, 10, 18 });
	for (i = 0; i < SIZE * SIZE; i++)
		KUNIT_ASSERT_EQ(test, level_at(&packer.ram, image, i % SIZE, i / SIZE),
				i % SIZE / 8 == 1 && i / SIZE / 8 == 2);
}

static struct kunit_case pack_cases[] = {
	KUNIT_CASE(lays_out_a_column_as_the_datasheets_do),
	KUNIT_CASE(colours_have_the_luma_of_bt601),
	KUNIT_CASE(dithering_keeps_the_mean),
	KUNIT_CASE(any_glass_agrees_with_a_pixel_by_pixel_reference),
	KUNIT_CASE(converts_only_the_damaged_tiles),
	{ }
};

static struct kunit_suite pack_suite = {
	.name = "st75xx-pack",
	.test_cases = pack_cases,
};

kunit_test_suite(pack_suite);
