// SPDX-License-Identifier: GPL-2.0-only
/* Every controller on every bus shows exactly what a DRM client draws. */
#include "lib/harness.h"

BOARD_FIXTURE(pair);
ON_EACH_CHIP(pair, spi4);
ON_EACH_CHIP(pair, i2c);
ON_EACH_CHIP(pair, 8080);
ON_EACH_CHIP(pair, 6800);
ON_EACH_CHIP(pair, spi3);
ON_GRAY_CHIPS(pair, spi4);
ON_GRAY_CHIPS(pair, spi3);
ON_GRAY_CHIPS(pair, i2c);
ON_GRAY_CHIPS(pair, 8080);
ON_GRAY_CHIPS(pair, 6800);
ON(pair, spi_nine_bits);
ON(pair, spi_nine_bits_window);
ON(pair, spi_packed_limited);
ON(pair, spi_counted_limited);
ON(pair, spi_limited);
ON(pair, i2c_16);
ON(pair, i2c_32);
ON(pair, i2c_255);
ON(pair, smbus);
ON(pair, smbus_two_addresses);
ON(pair, i2c_no_ack);
ON(pair, parallel_expander);
ON(pair, parallel_tied);
ON(pair, parallel_tied_6800);
ON(pair, posted_8080);
ON(pair, posted_6800);

BOARD_TEST(pair, modeset_flip_and_damage)
{
	struct buffer first, second, larger;
	drmModeClip clips[200];
	struct kms kms;

	kms_open(&kms, panel);
	kms_plain_buffer(&kms, &first);
	draw_border(&first.picture);
	kms_set(&kms, &first);
	expect_glass(panel, &first.picture);
	watch_glass(panel);

	kms_plain_buffer(&kms, &second);
	scribble_all(&second.picture);
	kms_flip(&kms, &second);
	expect_update(panel, &second.picture);

	/* A few large clips overlap, and many small ones are all unaligned. */
	for (int i = 0; i < 5; i++)
		clips[i] = kms_scribble_clip(&second, 90);
	kms_dirty(&kms, &second, clips, 5);
	expect_update(panel, &second.picture);
	for (int i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = kms_scribble_clip(&second, 5);
	kms_dirty(&kms, &second, clips, ARRAY_SIZE(clips));
	expect_update(panel, &second.picture);

	kms_new_buffer(&kms, &larger, DRM_FORMAT_XRGB8888, 20, 7);
	scribble_all(&larger.picture);
	larger.picture.x = 13;
	larger.picture.y = 5;
	kms_set(&kms, &larger);
	expect_update(panel, &larger.picture);

	EXPECT_EQ(board_status(panel, "wire_bytes"), panel_counter(panel, "bytes"));
	EXPECT_EQ(0, panel_counter(panel, "errors"));
	if (strstr(panel->device, "/i2c-"))
		EXPECT_LE(board_status(panel, "longest_transfer"), 1 + 256);
}

BOARD_FIXTURE(lengths);
ON(lengths, st7567a_spi3);
ON(lengths, spi_nine_bits);
ON(lengths, st7571_spi3);
ON(lengths, parallel_expander);

BOARD_TEST(lengths, runs_of_1_to_17_words)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	for (int length = 1; length <= 17; length++) {
		fill(&buffer.picture, 3, length, length, 1, ~0U);
		kms_dirty(&kms, &buffer, NULL, 0);
		expect_glass(panel, &buffer.picture);
	}
}

BOARD_TEST(lengths, all_256_bytes)
{
	struct buffer buffer;
	struct kms kms;

	kms_open(&kms, panel);
	kms_plain_buffer(&kms, &buffer);
	for (int byte = 0; byte < 256; byte++)
		for (int bit = 0; bit < 8; bit++)
			put_pixel(&buffer.picture, byte % 128, byte / 128 * 8 + bit,
				  byte >> bit & 1 ? ~0U : 0);
	kms_set(&kms, &buffer);
	expect_glass(panel, &buffer.picture);
}

BOARD_FIXTURE(gray);
ON_GRAY_CHIPS(gray, spi4);

BOARD_TEST(gray, ramp_has_four_levels_in_order)
{
	uint8_t levels[MAX_GLASS_PIXELS];
	struct buffer buffer;
	struct kms kms;

	kms_open(&kms, panel);
	kms_plain_buffer(&kms, &buffer);
	for (int x = 0; x < 128; x++)
		fill(&buffer.picture, x, 0, 1, panel->height, 2 * x * 0x010101);
	kms_set(&kms, &buffer);
	panel_settle(panel);

	read_glass(panel, levels);
	for (int y = 0; y < panel->height; y++)
		for (int x = 0; x < 128; x++)
			ASSERT_EQ(x / 32, levels[y * panel->width + x]);
}

PLAIN_FIXTURE(geometry);

static void try_format(struct kms *kms, struct panel *panel, uint32_t format)
{
	int margin = random_between(0, 11), rows;
	struct buffer buffer;
	drmModeClip clips[6];

	kms_new_buffer(kms, &buffer, format, margin, random_between(0, 9));
	buffer.picture.x = random_between(0, margin);
	buffer.picture.y = random_between(0, margin);
	scribble_all(&buffer.picture);
	kms_set(kms, &buffer);
	expect_glass(panel, &buffer.picture);

	set_attribute(panel, "dither", "%s", random_between(0, 2) ? "none" : "ordered");
	set_attribute(panel, "threshold", "%d", random_between(1, 255));

	/* The clips then land on a start line other than 0. */
	rows = random_between(-panel->height / 3, panel->height / 3);
	watch_glass(panel);
	scroll_picture(&buffer.picture, rows);
	kms_dirty(kms, &buffer, NULL, 0);
	expect_scroll(panel, &buffer.picture, rows);

	for (int i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = kms_scribble_clip(&buffer, 30);
	kms_dirty(kms, &buffer, clips, ARRAY_SIZE(clips));
	expect_update(panel, &buffer.picture);
	/* A mapping would keep the card, and 6.1 has only 64 of them. */
	unmap_picture(&buffer.picture);
}

PLAIN_TEST(geometry, random_glass_formats_and_clips)
{
	static const uint32_t formats[] = {
		DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565,
		DRM_FORMAT_R8, DRM_FORMAT_R2, DRM_FORMAT_R1,
	};
	int boards, unaligned = 0, scrolled = 0;

	for (boards = 0; exists(text("/proc/device-tree/random%d", boards)); boards++) {
		struct picture picture;
		struct panel panel;
		struct kms kms;

		panel_plug(&panel, text("random%d", boards));
		new_fbdev_picture(&panel, &picture);
		draw_border(&picture);
		write_fbdev(&panel, &picture);
		expect_glass(&panel, &picture);

		if (chip_has(&panel, "start_line"))
			set_attribute(&panel, "hardware_scroll", "1");
		kms_open(&kms, &panel);
		for (int i = 0; i < ARRAY_SIZE(formats); i++)
			try_format(&kms, &panel, formats[i]);

		unaligned += panel.glass_height % 4 &&
			     panel_cell(&panel, "sitronix,row-offset", 0) % 4;
		scrolled += board_status(&panel, "start_line") != 0;
		panel_unplug(&panel);
		kms_close(&kms);
	}
	EXPECT_GE(boards, 60);
	EXPECT_GE(unaligned, 20);
	EXPECT_GE(scrolled, 10);
}

TEST_HARNESS_MAIN
