// SPDX-License-Identifier: GPL-2.0-only
/* Glass with odd rows, and glass whose place in the RAM changes under a picture. */
#include "lib/harness.h"

BOARD_FIXTURE(odd);
ON_BOARDS(odd, numbered, "odd?");
ON(odd, glass_96x65);
ON(odd, glass_from_32);

BOARD_TEST(odd, rows_are_exact_through_damage_scrolling_and_refresh)
{
	bool scrolls = chip_has(panel, "start_line") && panel->rotation % 180 == 0;
	drmModeClip clips[8];
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	watch_glass(panel);
	draw_border(&buffer.picture);
	kms_dirty(&kms, &buffer, NULL, 0);
	expect_update(panel, &buffer.picture);

	scribble_all(&buffer.picture);
	kms_dirty(&kms, &buffer, NULL, 0);
	expect_update(panel, &buffer.picture);
	for (int rows = 5; rows > -4; rows -= 8) {
		scroll_picture(&buffer.picture, rows);
		kms_dirty(&kms, &buffer, NULL, 0);
		EXPECT_EQ(scrolls, expect_scroll(panel, &buffer.picture, rows));
	}

	set_attribute(panel, "dither", "ordered");
	expect_update(panel, &buffer.picture);
	for (int i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = kms_scribble_clip(&buffer, 40);
	kms_dirty(&kms, &buffer, clips, ARRAY_SIZE(clips));
	expect_update(panel, &buffer.picture);

	board_control(panel, "brown-out");
	set_attribute(panel, "reinit", "1");
	expect_glass(panel, &buffer.picture);
	EXPECT_EQ(chip_has(panel, "icons") && panel->icon_row < 0,
		  exists(attribute_path(panel, "icons")));
}

BOARD_FIXTURE(live);
ON(live, live_st7567);
ON(live, live_st7567a);
ON(live, live_st7539);
ON(live, live_st7545t);
ON(live, live_st7571);
ON(live, live_st75161);
ON(live, glass_96x65);

/* By the binding: past the given duty or the last COM pad, no node could say it. */
static bool row_offset_is_legal(const struct panel *panel, int row)
{
	int rows = atoi(chip_fact(panel, "rows"));
	int scanned = MIN(row + panel->glass_height - (panel->icon_row >= 0), rows);

	return row < rows && scanned <= panel_cell(panel, "sitronix,duty", rows) &&
	       scanned + panel_cell(panel, "sitronix,com-offset", 0) <= rows;
}

/* The emulated glass follows the attributes, so the picture must be exact again. */
static void move_glass(struct panel *panel, int column, int row, int seg, int com)
{
	static const char * const directions[] = { "normal", "reverse" };

	set_attribute(panel, "column_offset", "%d", column);
	set_attribute(panel, "row_offset", "%d", row);
	set_attribute(panel, "seg_direction", "%s", directions[seg]);
	set_attribute(panel, "com_direction", "%s", directions[com]);
	must(attribute_number(panel, "column_offset") == column &&
	     attribute_number(panel, "row_offset") == row &&
	     !strcmp(attribute(panel, "seg_direction"), directions[seg]) &&
	     !strcmp(attribute(panel, "com_direction"), directions[com]));
	board_control(panel, "glass %d %d %d %d", column, row, seg, com);
}

static void expect_refusal(const struct panel *panel, const char *name, int value)
{
	long long before = attribute_number(panel, name);

	board_clear(panel);
	if (try_attribute(panel, name, text("%d", value)) != ERANGE ||
	    attribute_number(panel, name) != before || board_status(panel, "wire_bytes"))
		fail("%s takes a %s of %d", panel->name, name, value);
}

BOARD_TEST(live, geometry_is_that_of_the_device_tree_under_a_scrolling_client)
{
	int spare = atoi(chip_fact(panel, "columns")) - panel->glass_width;
	int rows = atoi(chip_fact(panel, "rows")), step = getenv("ALL_OFFSETS") ? 1 : rows / 10;
	struct buffer buffer;
	struct kms kms;

	kms_show_noise(&kms, panel, &buffer);
	for (int row = 0, count = 0; row <= rows;
	     row += row + step < rows - 1 ? step : 1, count++) {
		if (!row_offset_is_legal(panel, row)) {
			expect_refusal(panel, "row_offset", row);
			continue;
		}

		move_glass(panel, count % 5 ? random_between(0, spare) : spare, row, count % 2,
			   count / 2 % 2);
		ASSERT_EQ(NULL, glass_mismatch(panel, &buffer.picture));
		scroll_picture(&buffer.picture, 3);
		kms_dirty(&kms, &buffer, NULL, 0);
		expect_glass(panel, &buffer.picture);
	}
	expect_refusal(panel, "column_offset", spare + 1);
	EXPECT_EQ(0, board_status(panel, "resets"));
}

BOARD_FIXTURE(moved);
ON(moved, live_partial);

BOARD_TEST(moved, glass_leaves_nothing_in_its_old_place)
{
	uint8_t levels[MAX_GLASS_PIXELS];
	struct picture picture;

	show_noise(panel, &picture);
	move_glass(panel, 42, 24, 0, 0);
	EXPECT_EQ(1, attribute_number(panel, "hardware_scroll"));
	board_control(panel, "glass 0 0 0 0");
	read_glass(panel, levels);
	for (int i = 0; i < 150 * 40; i++)
		if (i % 150 < 42 || i / 150 < 24)
			ASSERT_EQ(0, levels[i]);
}

BOARD_TEST(moved, glass_keeps_its_active_rows)
{
	struct picture picture;

	show_noise(panel, &picture);
	set_attribute(panel, "active_rows", "20-35");
	for (int row = 24; row >= 0; row -= 12) {
		move_glass(panel, 0, row, 0, 0);
		EXPECT_STREQ("20-35", attribute(panel, "active_rows"));
		expect_glass(panel, &picture);
	}

	EXPECT_EQ(EBUSY, try_attribute(panel, "row_offset", "40"));
	EXPECT_EQ(0, attribute_number(panel, "row_offset"));
	move_glass(panel, 0, 50, 0, 0);
	expect_glass(panel, &picture);
	EXPECT_EQ(ERANGE, try_attribute(panel, "active_rows", "5-20"));
}

TEST_HARNESS_MAIN
