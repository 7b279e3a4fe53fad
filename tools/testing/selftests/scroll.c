// SPDX-License-Identifier: GPL-2.0-only
/* The start line moves for a scroll, and for nothing else. Needs fbcon=font:VGA8x8. */
#include <fcntl.h>
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define GLYPH		8
#define GLYPH_PITCH	32

static void scroll_by(struct kms *kms, struct buffer *buffer, int rows)
{
	board_clear(kms->panel);
	watch_glass(kms->panel);
	scroll_picture(&buffer->picture, rows);
	kms_dirty(kms, buffer, NULL, 0);
}

BOARD_FIXTURE(scroll);
ON_EACH_CHIP(scroll, i2c);
ON(scroll, st7567a_spi3);
ON(scroll, st7571_8080);
ON_GRAY_CHIPS(scroll, spi4);
ON(scroll, short_glass);
ON(scroll, offset_glass);

BOARD_TEST(scroll, sends_only_the_new_rows_and_only_those_are_ever_wrong)
{
	static const int shifts[] = { 8, 8, 1, -3, 13, -8, 5, 7, -1, 11, 16, 9, 12, 14, 15 };
	bool has_margin = panel_has(panel, "sitronix,row-offset");
	int page = panel->glass_width * (panel->gray ? 2 : 1);
	struct buffer buffer;
	struct kms kms;

	if (!chip_has(panel, "start_line"))
		SKIP(return, "it has no start line");

	set_attribute(panel, "hardware_scroll", "1");
	kms_show_noise(&kms, panel, &buffer);
	for (int i = 0; i < ARRAY_SIZE(shifts); i++) {
		/* Scanned rows beside the glass must be cleared as well. */
		int pages = howmany(abs(shifts[i]) + 7, 8) + (has_margin ? 2 : 0);
		bool moved;

		scroll_by(&kms, &buffer, shifts[i]);
		moved = expect_scroll(panel, &buffer.picture, shifts[i]);
		if (moved)
			EXPECT_LE(board_status(panel, "wire_bytes"), pages * page * 5 / 4);
		if (2 * pages < panel->glass_height / 8)
			EXPECT_TRUE(moved);
		if (moved)
			EXPECT_LE(2 * board_status(panel, "data_bytes"),
				  (panel->glass_height / 8 + 1) * page);
	}

	/* A refresh keeps the start line, and the picture with it. */
	board_clear(panel);
	panel_refresh(panel);
	expect_update(panel, &buffer.picture);
	EXPECT_EQ(0, board_status(panel, "visible_changes"));
}

static const unsigned char *console_font(void)
{
	static unsigned char font[512 * GLYPH_PITCH];
	struct console_font_op request = { KD_FONT_OP_GET, 0, GLYPH, GLYPH_PITCH, 512, font };
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);

	must(!ioctl(tty, KDFONTOP, &request) && request.height == GLYPH);
	close(tty);
	return font;
}

static void draw_line(struct picture *picture, const unsigned char *font, int y, uint32_t ink)
{
	int length = random_between(3, picture->width / GLYPH);

	for (int x = 0; x < length * GLYPH; x += GLYPH) {
		int glyph = random_between(0, 5) ? random_between('a', 'z') : ' ';

		for (int i = 0; i < GLYPH * GLYPH; i++)
			if (font[glyph * GLYPH_PITCH + i / GLYPH] & 0x80 >> i % GLYPH)
				put_pixel(picture, x + i % GLYPH, y + i / GLYPH, ink);
	}
}

BOARD_FIXTURE(texts);
ON(texts, st7567a_spi4);
ON(texts, short_full_duty);
ON(texts, st75161_gray_spi4);

/* Dense and sparse, some of them black on white, and some in a frame */
BOARD_TEST(texts, that_are_unrelated_never_move_the_start_line)
{
	const unsigned char *font = console_font();
	int pairs = panel->gray ? 24 : 200;
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(1, attribute_number(panel, "hardware_scroll"));
	watch_glass(panel);
	for (int i = 0; i < pairs; i++) {
		static const int densities[] = { 100, 50, 15, 15 };
		int percent = densities[i * ARRAY_SIZE(densities) / pairs];
		uint32_t paper = i / 6 % 3 == 1 ? ~0U : 0;

		fill(&buffer.picture, 0, 0, panel->width, panel->height, paper);
		if (i / 6 % 3 == 2)
			draw_border(&buffer.picture);
		for (int y = 0; y < panel->height; y += GLYPH)
			if (random_between(1, 100) <= percent)
				draw_line(&buffer.picture, font, y, ~paper);
		kms_dirty(&kms, &buffer, NULL, 0);
		expect_update(panel, &buffer.picture);
	}
}

PLAIN_FIXTURE(toggle);

PLAIN_TEST(toggle, starts_off_where_the_datasheet_is_silent)
{
	static const char * const boards[] = {
		"short_glass", "short_by_pins", "offset_glass", "offset_com", "no_scroll",
	};
	struct buffer buffer;
	struct panel panel;
	struct kms kms;

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		panel_plug(&panel, boards[i]);
		EXPECT_EQ(0, attribute_number(&panel, "hardware_scroll"));
		EXPECT_EQ(0, attribute_number(&panel, "hardware_scroll_default"));
		kms_show_noise(&kms, &panel, &buffer);
		scroll_by(&kms, &buffer, 1);
		expect_update(&panel, &buffer.picture);

		set_attribute(&panel, "hardware_scroll", "1");
		scroll_by(&kms, &buffer, 1);
		EXPECT_TRUE(expect_scroll(&panel, &buffer.picture, 1));

		set_attribute(&panel, "hardware_scroll", "0");
		EXPECT_EQ(0, board_status(&panel, "start_line"));
		expect_glass(&panel, &buffer.picture);
		panel_unplug(&panel);
		kms_close(&kms);
	}
}

TEST_HARNESS_MAIN
