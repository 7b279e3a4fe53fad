// SPDX-License-Identifier: GPL-2.0-only
#include "../picture/scroll.h"
#include "test.h"

#define COLUMNS	48
#define ROWS	32

struct bench {
	struct st75xx_ram ram;
	struct st75xx_scroll scroll;
	struct st75xx_changes changes;
	struct rnd_state random;
	u64 picture[COLUMNS], shadow[COLUMNS], before[COLUMNS];
};

/* With noise in the picture and in the shadow */
static struct bench *new_bench(struct kunit *test, enum st75xx_layout layout)
{
	struct bench *bench = test_buffer(test, sizeof(*bench));

	st75xx_ram_init(&bench->ram, layout, COLUMNS, ROWS);
	bench->scroll = (struct st75xx_scroll){ &bench->ram, ROWS, bench->picture, bench->shadow };
	bench->random = seeded(64);
	prandom_bytes_state(&bench->random, bench->picture, sizeof(bench->picture));
	prandom_bytes_state(&bench->random, bench->shadow, sizeof(bench->shadow));
	return bench;
}

static void compare(struct bench *bench, int line)
{
	st75xx_shadow_compare(&bench->scroll, line, st75xx_all_pages(&bench->ram), &bench->changes);
}

static void show(struct bench *bench, int line)
{
	compare(bench, line);
	st75xx_shadow_update(&bench->scroll, line, &bench->changes);
}

static int find(struct bench *bench, int line)
{
	compare(bench, line);
	return st75xx_scroll_find(&bench->scroll, line, &bench->changes);
}

static void expect_shadow(struct kunit *test, struct bench *bench, int line)
{
	const struct st75xx_ram *ram = &bench->ram;
	int i;

	/* Rows that are not scanned keep what they have. */
	for (i = 0; i < COLUMNS * ROWS; i++) {
		int column = i % COLUMNS, y = i / COLUMNS, row = (y + line) % ROWS;

		KUNIT_ASSERT_EQ(test, level_at(ram, (u8 *)bench->shadow, column, row),
				y < bench->scroll.duty ?
				level_at(ram, (u8 *)bench->picture, column, y) :
				level_at(ram, (u8 *)bench->before, column, row));
	}

	for (i = 0; i < COLUMNS * ram->pages; i++) {
		int column = i % COLUMNS, page = i / COLUMNS;
		size_t offset = st75xx_ram_offset(ram, page, column);

		KUNIT_ASSERT_EQ(test, st75xx_page_changed(&bench->changes, page) &&
				test_bit(column, bench->changes.columns[page]),
				!!memcmp((u8 *)bench->shadow + offset, (u8 *)bench->before + offset,
					 ram->column_bytes));
	}
}

static void the_shadow_and_the_changes_are_right_at_every_start_line(struct kunit *test)
{
	int layout, line;

	for (layout = ST75XX_MONO; layout <= ST75XX_PACKED; layout++) {
		struct bench *bench = new_bench(test, layout);

		for (line = 0; line < ROWS; line++) {
			int page = pick(&bench->random, 0, bench->ram.pages - 1);

			bench->scroll.duty = line % 2 ? ROWS : pick(&bench->random, 9, ROWS);
			memcpy(bench->before, bench->shadow, sizeof(bench->shadow));
			show(bench, line);
			expect_shadow(test, bench, line);

			memcpy(bench->before, bench->shadow, sizeof(bench->shadow));
			((u8 *)bench->picture)[st75xx_ram_offset(&bench->ram, page, line)] ^= 0xff;
			st75xx_shadow_compare(&bench->scroll, line, BIT_ULL(page), &bench->changes);
			st75xx_shadow_update(&bench->scroll, line, &bench->changes);
			expect_shadow(test, bench, line);
		}
	}
}

static void a_moved_picture_is_found_again(struct kunit *test)
{
	int layout, line;

	for (layout = ST75XX_MONO; layout <= ST75XX_PACKED; layout++) {
		struct bench *bench = new_bench(test, layout);

		KUNIT_EXPECT_EQ(test, find(bench, 7), 7);
		for (line = 0; line < ROWS; line++) {
			bench->scroll.duty = pick(&bench->random, 16, ROWS);
			show(bench, line);
			KUNIT_EXPECT_EQ(test, find(bench, (line + 5) % ROWS), line);
			KUNIT_EXPECT_EQ(test, bench->changes.pages, 0);
		}
	}
}

/* Writing it where the old one is would take half the bytes. */
static void one_line_in_place_of_another_is_no_scroll(struct kunit *test)
{
	struct bench *bench = new_bench(test, ST75XX_MONO);
	u8 *picture = (u8 *)bench->picture;

	memset(picture + COLUMNS, 0, 3 * COLUMNS);
	show(bench, 0);
	memset(picture, 0, COLUMNS);
	prandom_bytes_state(&bench->random, picture + 3 * COLUMNS, COLUMNS);
	KUNIT_EXPECT_EQ(test, find(bench, 0), 0);
	KUNIT_EXPECT_EQ(test, bench->changes.pages, BIT(0) | BIT(3));
}

/* All edges are in place at line 8, but the two plain pages cost too much. */
static void a_scroll_must_save_half(struct kunit *test)
{
	struct bench *bench = new_bench(test, ST75XX_MONO);
	u8 *picture = (u8 *)bench->picture;

	memset(picture + 2 * COLUMNS, 0, 2 * COLUMNS);
	show(bench, 0);
	memmove(picture, picture + COLUMNS, 3 * COLUMNS);
	memset(picture + 2 * COLUMNS, 0xff, 2 * COLUMNS);
	KUNIT_EXPECT_EQ(test, find(bench, 0), 0);
	KUNIT_EXPECT_EQ(test, bench->changes.pages, GENMASK(3, 0));
}

static struct kunit_case scroll_cases[] = {
	KUNIT_CASE(the_shadow_and_the_changes_are_right_at_every_start_line),
	KUNIT_CASE(a_moved_picture_is_found_again),
	KUNIT_CASE(one_line_in_place_of_another_is_no_scroll),
	KUNIT_CASE(a_scroll_must_save_half),
	{ }
};

static struct kunit_suite scroll_suite = {
	.name = "st75xx-scroll",
	.test_cases = scroll_cases,
};

kunit_test_suite(scroll_suite);
