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

TEST_HARNESS_MAIN
