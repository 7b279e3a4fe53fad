// SPDX-License-Identifier: GPL-2.0-only
/* sitronix,read-back */
#include "lib/harness.h"

static void pass_seconds(int seconds)
{
	for (int i = 0; i < 10 * seconds; i++)
		sleep_ms(100);
}

BOARD_FIXTURE(status);
ON_EACH_CHIP(status, read_8080);
ON_EACH_CHIP(status, read_6800);
ON(status, read_i2c);
ON(status, read_spi4);
ON(status, read_packed);
ON(status, read_nine_bits);
ON(status, read_st7539);

BOARD_TEST(status, a_reset_is_noticed_before_the_refresh)
{
	struct picture picture;

	if (is_chip(panel, "st7545t"))
		SKIP(return, "its status tells nothing");

	show_noise(panel, &picture);
	set_attribute(panel, "refresh_interval_ms", "3600000");
	board_clear(panel);
	pass_seconds(3);
	EXPECT_GT(board_status(panel, "wire_bytes"), 0);
	EXPECT_EQ(0, board_status(panel, "data_bytes"));

	board_control(panel, "brown-out");
	pass_seconds(2);
	EXPECT_EQ(NULL, glass_mismatch(panel, &picture));
	EXPECT_EQ(1, panel_counter(panel, "recoveries"));
	EXPECT_EQ(0, panel_counter(panel, "refreshes"));
	EXPECT_EQ(!!strstr(panel->device, "_lcd"), exists(attribute_path(panel, "ram_test")));
}

static const char *test_ram(struct panel *panel)
{
	set_attribute(panel, "ram_test", "1");
	return attribute(panel, "ram_test");
}

BOARD_FIXTURE(ram);
ON_EACH_CHIP(ram, read_8080);
ON_EACH_CHIP(ram, read_6800);
ON(ram, st75161_gray_read_8080);

BOARD_TEST(ram, test_passes_and_restores_the_picture)
{
	struct picture picture;

	show_noise(panel, &picture);
	EXPECT_STREQ("untested", attribute(panel, "ram_test"));
	EXPECT_STREQ("ok", test_ram(panel));
	EXPECT_EQ(NULL, glass_mismatch(panel, &picture));

	panel_blank(panel, true);
	EXPECT_EQ(EBUSY, try_attribute(panel, "ram_test", "1"));
}

BOARD_TEST(ram, test_names_a_shorted_line_and_sends_nothing)
{
	board_clear(panel);
	for (int line = 0; line < 8; line++) {
		board_control(panel, "short %x 0", 1 << line);
		EXPECT_STREQ(text("D%d stuck low", line), test_ram(panel));
		board_control(panel, "short %x ff", 1 << line);
		EXPECT_STREQ(text("D%d stuck high", line), test_ram(panel));
	}
	board_control(panel, "short 81 80");
	EXPECT_STREQ("D0 stuck low\nD7 stuck high", test_ram(panel));
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));
	board_control(panel, "short 0 0");
}

BOARD_TEST(ram, probe_names_a_shorted_line)
{
	panel_unbind(panel);
	board_clear(panel);
	board_control(panel, "short 20 20");
	EXPECT_EQ(ENODEV, panel_try_bind(panel));
	EXPECT_NE(NULL, strstr(kernel_log(), "D5 stuck high"));
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));
}

BOARD_TEST(ram, test_finds_a_broken_line)
{
	struct picture picture;

	show_noise(panel, &picture);
	/* The ST75161's commands for the RAM both have this bit clear. */
	board_control(panel, "break 02 00");
	EXPECT_STREQ("D1 stuck low", test_ram(panel));

	/* Meanwhile the controller got other commands than were sent. */
	board_control(panel, "break 0 0");
	set_attribute(panel, "reinit", "1");
	board_control(panel, "clear");
	expect_glass(panel, &picture);
}

TEST_HARNESS_MAIN
