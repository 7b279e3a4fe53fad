// SPDX-License-Identifier: GPL-2.0-only
/* The watch on the glass. */
#include "st7567.h"

static bool stray_rows_are(const struct lcd *lcd, const char *rows)
{
	char text[512];

	lcd_print_watch(lcd, text, sizeof(text));
	return !strcmp(strrchr(text, ' ') + 1, rows);
}

TEST(watch_accepts_old_or_new)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	arm_watch(lcd);
	COMMAND(lcd, 0xb1, 0x10, 0x00);
	DATA(lcd, 0x00, 0x03, 0x80);
	CHECK_EQ(watch_of(lcd, "bytes"), 6);
	CHECK_EQ(watch_of(lcd, "differing_bytes"), 2);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 3);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 0);
	CHECK_EQ(watch_of(lcd, "start_line_changes"), 0);
}

TEST(watch_names_the_rows_of_a_flicker)
{
	struct lcd *lcd = st7567_lit_module(GLASS("st7567a", .width = 8, .height = 6, .column = 2,
						  .row = 1, .seg_reverse = true));

	COMMAND(lcd, 0xa1);
	arm_watch(lcd);
	COMMAND(lcd, 0xb0, 0x10, 0x01);
	DATA(lcd, 0xff, 0x8d);
	COMMAND(lcd, 0xb0, 0x10, 0x02);
	DATA(lcd, 0x08);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 1);
	CHECK(stray_rows_are(lcd, "010000\n"));

	arm_watch(lcd);
	CHECK(stray_rows_are(lcd, "000000\n"));
}

TEST(watch_sees_a_jump_of_the_start_line)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	DATA(lcd, 0x01);
	arm_watch(lcd);
	COMMAND(lcd, 0x40, 0x64, 0x70, 0xe3, 0x40, 0xe3);
	CHECK_EQ(watch_of(lcd, "start_line_changes"), 3);
	CHECK_EQ(watch_of(lcd, "differing_bytes"), 3);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 0);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 3);
}

TEST(watch_sees_faults_and_a_dark_glass)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	DATA(lcd, 0x01);
	arm_watch(lcd);
	COMMAND(lcd, 0xae, 0xaf);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 1);
	lcd_poke_register(lcd, "inverse", 1);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 132 * 64);
	pulse_reset(lcd);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 1);
}
