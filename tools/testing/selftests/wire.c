// SPDX-License-Identifier: GPL-2.0-only
/* What updates cost on the wire, and their pace. */
#include "lib/harness.h"

struct flipper {
	struct kms kms;
	struct buffer buffers[2];
	int back;
	long long bytes, transfers;
};

static struct picture *begin(struct flipper *flipper, struct panel *panel)
{
	kms_show_black(&flipper->kms, panel, &flipper->buffers[0]);
	kms_plain_buffer(&flipper->kms, &flipper->buffers[1]);
	flipper->back = 1;
	return &flipper->buffers[1].picture;
}

/* Shows the back buffer, counts the cost, and returns a copy of it to draw on. */
static struct picture *flip(struct flipper *flipper)
{
	struct picture *shown = &flipper->buffers[flipper->back].picture;
	struct picture *next = &flipper->buffers[!flipper->back].picture;
	const struct panel *panel = flipper->kms.panel;

	board_clear(panel);
	kms_flip(&flipper->kms, &flipper->buffers[flipper->back]);
	expect_glass(panel, shown);
	flipper->bytes = board_status(panel, "wire_bytes");
	flipper->transfers = board_status(panel, "wire_transfers");

	flipper->back = !flipper->back;
	memcpy(next->pixels, shown->pixels, shown->height * shown->pitch);
	return next;
}

/* Where all is white in place of black, or the reverse, every RAM byte changes. */
static void invert(struct picture *picture, int x, int y, int width, int height)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			((uint32_t *)(picture->pixels + row * picture->pitch))[column] ^= ~0U;
}

static long long frame_bytes(const struct panel *panel)
{
	return panel->glass_width * howmany(panel->glass_height, 8) * (panel->gray ? 2 : 1);
}

BOARD_FIXTURE(table);
ON(table, reference);

BOARD_TEST(table, of_the_manual_holds)
{
	struct flipper flipper;
	struct picture *picture = begin(&flipper, panel);

	scribble_all(picture);
	picture = flip(&flipper);

	invert(picture, 0, 0, 128, 64);
	picture = flip(&flipper);
	EXPECT_LE(flipper.bytes, 1080);
	EXPECT_LE(flipper.transfers, 16);

	picture = flip(&flipper);
	EXPECT_EQ(0, flipper.bytes);

	invert(picture, 40, 24, 8, 8);
	picture = flip(&flipper);
	EXPECT_LE(flipper.bytes, 15);

	invert(picture, 0, 0, 1, 1);
	invert(picture, 127, 63, 1, 1);
	picture = flip(&flipper);
	EXPECT_LE(flipper.bytes, 20);

	scroll_picture(picture, 8);
	flip(&flipper);
	EXPECT_LE(flipper.bytes, 160);
}

BOARD_FIXTURE(full);
ON_EACH_CHIP(full, i2c);
ON_EACH_CHIP(full, spi4);
ON_EACH_CHIP(full, 8080);
ON_GRAY_CHIPS(full, i2c);
ON_GRAY_CHIPS(full, spi4);
ON_GRAY_CHIPS(full, 6800);

BOARD_TEST(full, frame_is_near_the_floor_and_no_update_costs_more)
{
	struct flipper flipper;
	struct picture *picture = begin(&flipper, panel);
	long long frame;

	/* The worst case starts with the pointer somewhere in the middle. */
	put_pixel(picture, 37, 29, ~0U);
	picture = flip(&flipper);
	invert(picture, 0, 0, panel->width, panel->height);
	picture = flip(&flipper);
	frame = flipper.bytes;
	EXPECT_GE(frame, frame_bytes(panel));
	EXPECT_LE(frame * 100, frame_bytes(panel) * 106);

	for (int spacing = 2; spacing < 12; spacing += 3) {
		for (int x = 0; x < panel->width; x += spacing)
			invert(picture, x, 0, 1, panel->height);
		picture = flip(&flipper);
		EXPECT_LE(flipper.bytes, frame);
	}
}

BOARD_TEST(full, buffers_are_within_four_times_the_ram)
{
	EXPECT_GE(panel_counter(panel, "buffer_bytes"), frame_bytes(panel));
	EXPECT_LE(panel_counter(panel, "buffer_bytes"), 4 * frame_bytes(panel) + 4096);
}

BOARD_FIXTURE(pace);
ON(pace, st7567a_i2c);
ON(pace, st75161_gray_i2c);

/* Waiting is free in the guest's time, so this can only be passed by sleeping. */
BOARD_TEST(pace, a_flip_loop_keeps_the_frame_rate_and_builds_no_queue)
{
	const int flips = 40;
	long long start, updates;
	struct flipper flipper;

	begin(&flipper, panel);
	scribble_all(&flipper.buffers[0].picture);
	scribble_all(&flipper.buffers[1].picture);
	board_control(panel, "takes-time 1");
	updates = panel_counter(panel, "updates");

	start = now_ms();
	for (int i = 0; i < flips; i++) {
		fill(&flipper.buffers[i % 2].picture, i, 0, 1, 8, ~0U);
		kms_flip(&flipper.kms, &flipper.buffers[i % 2]);
	}
	EXPECT_GE(now_ms() - start, (flips - 1) * 1000 / flipper.kms.mode.vrefresh - 1);

	/* The bus takes longer than a frame, so frames are dropped, but not the last. */
	expect_glass(panel, &flipper.buffers[1].picture);
	EXPECT_LT(panel_counter(panel, "updates") - updates, flips * 3 / 4);
}

TEST_HARNESS_MAIN
