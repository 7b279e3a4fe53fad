// SPDX-License-Identifier: GPL-2.0-only
/* Every way to turn the display off is the datasheet's, and every way back restores it. */
#include "lib/harness.h"

static void expect_power(const struct panel *panel, bool on)
{
	const char *status;

	panel_settle(panel);
	status = read_text(board_file(panel, "status"));
	if (field(status, "display_on") != on || field(status, "pump_on") != on ||
	    field(status, "supply") != on || field(status, "backlight") != on ||
	    field(status, "backlight_changes_in_the_dark"))
		fail("%s should be %s:\n%s", panel->name, on ? "on" : "off", status);
	board_expect_no_violation(panel);
}

BOARD_FIXTURE(power);
ON_EACH_CHIP(power, powered);
ON_EVERY_PAIR(power);

BOARD_TEST(power, blank)
{
	struct picture picture;

	expect_power(panel, true);
	panel_blank(panel, true);
	expect_power(panel, false);

	new_fbdev_picture(panel, &picture);
	scribble_all(&picture);
	write_fbdev(panel, &picture);
	sleep_ms(100);
	expect_power(panel, false);

	panel_blank(panel, false);
	expect_power(panel, true);
	expect_glass(panel, &picture);
}

BOARD_TEST(power, dpms_and_a_mode_of_none)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	kms_dpms(&kms, false);
	expect_power(panel, false);

	scribble_all(&buffer.picture);
	kms_dpms(&kms, true);
	expect_power(panel, true);
	expect_glass(panel, &buffer.picture);

	ASSERT_EQ(0, drmModeSetCrtc(kms.fd, kms.crtc, 0, 0, 0, NULL, 0, NULL));
	expect_power(panel, false);
	kms_set(&kms, &buffer);
	expect_glass(panel, &buffer.picture);
}

BOARD_TEST(power, blank_during_the_power_up)
{
	for (int ms = 0; ms < 600; ms += 75) {
		panel_blank(panel, true);
		expect_power(panel, false);
		panel_blank(panel, false);
		sleep_ms(ms);
	}
	expect_power(panel, true);
}

PLAIN_FIXTURE(suspend);

/* The boards lose their supply while they sleep, so everything must be sent again. */
PLAIN_TEST(suspend, and_resume)
{
	static const char * const boards[] = {
		"st7567a_powered", "st7539_i2c", "st7545t_6800", "st7571_gray_no_reset",
		"st75161_gray_spi3", "st7567_powered",
	};
	const int count = ARRAY_SIZE(boards), blanked = count - 1;
	struct picture pictures[ARRAY_SIZE(boards)];
	struct panel panels[ARRAY_SIZE(boards)];

	for (int i = 0; i < count; i++) {
		panel_plug(&panels[i], boards[i]);
		show_noise(&panels[i], &pictures[i]);
		set_attribute(&panels[i], "vop_microvolt", "7800000");
		set_attribute(&panels[i], "refresh_interval_ms", "100");
	}
	panel_blank(&panels[blanked], true);

	/* QEMU's machine has no way to wake up, so only the devices go to sleep. */
	write_text("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_text("/sys/power/pm_test", "devices");
	write_text("/sys/power/state", "freeze");

	expect_power(&panels[0], true);
	for (int i = 0; i < count; i++) {
		EXPECT_EQ(1, board_status(&panels[i], "suspends"));
		if (i == blanked) {
			expect_power(&panels[i], false);
			panel_blank(&panels[i], false);
		}
		expect_glass(&panels[i], &pictures[i]);
		EXPECT_EQ(attribute_number(&panels[i], "vop_microvolt"),
			  board_status(&panels[i], "vop_uv"));
		panel_unplug(&panels[i]);
	}
}

TEST_HARNESS_MAIN
