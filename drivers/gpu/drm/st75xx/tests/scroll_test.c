// SPDX-License-Identifier: GPL-2.0-only
#include "../picture/scroll.h"
#include "test.h"

#define COLUMNS	44
#define ROWS	32

static void every_start_line_is_composed_and_found_again(struct kunit *test)
{
	struct rnd_state random = seeded(64);
	int layout, line, i;

	for (layout = ST75XX_MONO; layout <= ST75XX_PACKED; layout++) {
		struct st75xx_ram ram;
		struct st75xx_scroll scroll = { .ram = &ram };
		u64 *picture, *shadow, *target;

		st75xx_ram_init(&ram, layout, COLUMNS, ROWS);
		picture = test_buffer(test, st75xx_ram_size(&ram));
		shadow = test_buffer(test, st75xx_ram_size(&ram));
		target = test_buffer(test, st75xx_ram_size(&ram));
		prandom_bytes_state(&random, picture, st75xx_ram_size(&ram));
		prandom_bytes_state(&random, shadow, st75xx_ram_size(&ram));
		scroll.picture = picture;

		for (line = 0; line < ROWS; line++) {
			scroll.duty = pick(&random, 9, ROWS);
			scroll.shadow = shadow;
			st75xx_scroll_compose(&scroll, line, target);

			/* Rows that are not scanned keep what they have. */
			for (i = 0; i < COLUMNS * ROWS; i++) {
				int column = i % COLUMNS, y = i / COLUMNS, row = (y + line) % ROWS;

				KUNIT_ASSERT_EQ(test, level_at(&ram, (u8 *)target, column, row),
						y < scroll.duty ?
						level_at(&ram, (u8 *)picture, column, y) :
						level_at(&ram, (u8 *)shadow, column, row));
			}

			scroll.shadow = target;
			KUNIT_EXPECT_EQ(test, st75xx_scroll_guess(&scroll, (line + 5) % ROWS),
					line);
		}
	}
}

static struct kunit_case scroll_cases[] = {
	KUNIT_CASE(every_start_line_is_composed_and_found_again),
	{ }
};

static struct kunit_suite scroll_suite = {
	.name = "st75xx-scroll",
	.test_cases = scroll_cases,
};

kunit_test_suite(scroll_suite);
