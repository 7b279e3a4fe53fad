// SPDX-License-Identifier: GPL-2.0-only
/* The picture comes back after interference and bus errors, with no help. */
#include "lib/harness.h"

/* What the registers amount to, whatever way they were reached */
static char *effect(const struct panel *panel)
{
	const char *status = read_text(board_file(panel, "status"));

	return strdup(text("vop %lld %lld bias %lld duty %lld rate %lld driving %lld icons %s",
			   field(status, "vop_uv"), field(status, "vop_worst_uv"),
			   field(status, "bias"), field(status, "duty"),
			   field(status, "frame_rate_hz"), field(status, "driving"),
			   read_text(board_file(panel, "icons"))));
}

static void expect_healed(const struct panel *panel, const struct picture *picture,
			  const char *healthy, const char *fault)
{
	const char *violations = read_text(board_file(panel, "violations"));
	const char *mismatch = glass_mismatch(panel, picture);

	if (mismatch || *violations || strcmp(healthy, effect(panel)))
		fail("after %s: %s\n%s\n%s\nin place of\n%s", fault, mismatch ?: "", violations,
		     effect(panel), healthy);
}

/* These have no effect in the tests' modes, or only a burn can set them. */
static bool is_idle_register(const struct panel *panel, const char *name)
{
	const char *unread = " read_latch modify_column partial_start partial_end indicator ";

	if (!strncmp(panel->chip, "st7567", 6) &&
	    strstr(panel_has(panel, "sitronix,duty") ? " bias_select " :
						       " n_line duty bias frame_rate ", name))
		return true;
	return strstr(unread, name) || strstr(" otp_deselected otp_timing_set ", name) ||
	       (is_chip(panel, "st7567") && !strcmp(name, " n_line_on "));
}

/* The datasheet forbids setting these under a picture. */
static bool needs_reinit(const struct panel *panel, const char *name)
{
	return is_chip(panel, "st75161") &&
	       (!strncmp(name, "scroll_", 7) || !strncmp(name, "otp_", 4) ||
		strstr(" auto_read_off trim_loaded vop_offset ", text(" %s ", name)));
}

BOARD_FIXTURE(refresh);
ON_EACH_CHIP(refresh, spi4);
ON_EVERY_PAIR(refresh);
ON_GRAY_CHIPS(refresh, i2c);
ON(refresh, st7571_spi3);
ON(refresh, drive_st7567a);

BOARD_TEST(refresh, heals_each_register_the_ram_and_a_reset)
{
	struct picture picture;
	char *healthy, *registers;

	show_noise(panel, &picture);
	scroll_picture(&picture, 3);
	write_fbdev(panel, &picture);
	expect_glass(panel, &picture);
	if (chip_has(panel, "icons"))
		set_attribute(panel, "icons", "1,5-9");
	panel_refresh(panel);
	healthy = effect(panel);
	registers = strdup(read_text(board_file(panel, "registers")));

	for (char *line = strtok(registers, "\n"); line; line = strtok(NULL, "\n")) {
		const char *name = strndup(line, strcspn(line, " "));

		/* The way out of the ST7539's test commands is not documented. */
		if (is_of_family(panel, "st7539") && !strcmp(name, "command_set"))
			continue;

		board_control(panel, "scramble %s", name);
		if (needs_reinit(panel, name))
			set_attribute(panel, "reinit", "1");
		else
			panel_refresh(panel);
		expect_healed(panel, &picture, healthy, name);
		if (board_register(panel, name) != field(line, name) &&
		    !is_idle_register(panel, text(" %s ", name)))
			fail("%s stays at %lld", name, board_register(panel, name));
	}

	board_control(panel, "noise");
	ASSERT_NE(NULL, glass_mismatch(panel, &picture));
	panel_refresh(panel);
	expect_healed(panel, &picture, healthy, "noise in the RAM");

	board_control(panel, "brown-out");
	ASSERT_EQ(0, board_status(panel, "display_on"));
	panel_refresh(panel);
	expect_healed(panel, &picture, healthy, "a brown-out");
}

BOARD_TEST(refresh, of_a_healthy_panel_is_invisible)
{
	long long vop = board_status(panel, "vop_uv");
	struct picture picture;

	show_noise(panel, &picture);
	if (exists(attribute_path(panel, "active_rows")))
		set_attribute(panel, "active_rows", "8-39");
	board_clear(panel);
	panel_refresh(panel);

	EXPECT_GE(board_status(panel, "data_bytes"), panel->width * panel->height / 8);
	EXPECT_EQ(0, board_status(panel, "visible_changes"));
	EXPECT_EQ(0, board_status(panel, "resets"));
	EXPECT_EQ(vop, board_status(panel, "vop_low_uv"));
	EXPECT_EQ(vop, board_status(panel, "vop_peak_uv"));
}

BOARD_TEST(refresh, and_reinit_work_while_a_client_holds_the_card)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_noise(&kms, panel, &buffer);

	board_control(panel, "brown-out");
	panel_refresh(panel);
	EXPECT_EQ(NULL, glass_mismatch(panel, &buffer.picture));

	board_control(panel, "brown-out");
	set_attribute(panel, "reinit", "1");
	EXPECT_EQ(NULL, glass_mismatch(panel, &buffer.picture));
}

BOARD_FIXTURE(mixed_up);
ON(mixed_up, sold_as_st7567a);

/* The two bytes behind ff are start lines to it, and fe and e3 pass before ours follows. */
BOARD_TEST(mixed_up, a_refresh_moves_the_picture_for_four_bytes)
{
	struct picture picture;

	board_control(panel, "clear");
	show_noise(panel, &picture);
	scroll_picture(&picture, 3);
	write_fbdev(panel, &picture);
	expect_glass(panel, &picture);
	ASSERT_EQ(3, board_status(panel, "start_line"));

	watch_glass(panel);
	panel_refresh(panel);
	EXPECT_EQ(4, watched(panel, "differing_bytes"));
	EXPECT_EQ(0, watched(panel, "differing_pixels"));
	EXPECT_EQ(0, board_register(panel, "test_mode"));
	EXPECT_EQ(NULL, strstr(read_text(board_file(panel, "violations")), "ended in test mode"));

	panel_unbind(panel);
	board_control(panel, "clear");
}

PLAIN_FIXTURE(interval);

PLAIN_TEST(interval, is_ten_seconds_and_stops_while_the_display_is_off)
{
	struct panel panel;

	ASSERT_TRUE(panel_try_plug(&panel, "st7567a_i2c"));
	EXPECT_EQ(10000, attribute_number(&panel, "refresh_interval_ms"));
	/* Nothing else wakes the CPU meanwhile. */
	sleep_ms(35000);
	EXPECT_EQ(3, panel_counter(&panel, "refreshes"));
	set_attribute(&panel, "refresh_interval_ms", "200");
	sleep_ms(10000);
	EXPECT_GE(panel_counter(&panel, "refreshes"), 3 + 45);

	panel_blank(&panel, true);
	board_clear(&panel);
	sleep_ms(35000);
	EXPECT_EQ(0, board_status(&panel, "wire_bytes"));
	panel_unplug(&panel);
}

BOARD_FIXTURE(errors);
ON_EACH_CHIP(errors, powered);
ON_EACH_CHIP(errors, no_reset);
ON(errors, st7567a_spi3);
ON_GRAY_CHIPS(errors, spi3);

/*
 * Fails each transfer of @action in turn. A transfer breaks off at a random
 * byte, or with ALL_CUTS in the environment at every byte of a command.
 */
static void fail_each_transfer(struct panel *panel, struct picture *picture,
			       void (*prepare)(struct panel *, struct picture *),
			       void (*action)(struct panel *, struct picture *))
{
	const int longest_command = 20;
	bool all_cuts = getenv("ALL_CUTS");
	const char *healthy = effect(panel);
	int transfer = 0, cut = 0;

	for (;;) {
		long long length;

		if (!all_cuts)
			cut = random_between(0, 4);
		prepare(panel, picture);
		board_clear(panel);
		board_control(panel, "fail %d 1 %d", transfer, cut);
		action(panel, picture);
		sleep_ms(100);
		panel_settle(panel);
		if (!board_status(panel, "failures"))
			break;
		expect_healed(panel, picture, healthy,
			      text("transfer %d broke off behind %d bytes", transfer, cut));

		length = board_status(panel, "failed_length");
		if (all_cuts && cut < (length > longest_command ? 1 : length)) {
			cut++;
		} else {
			transfer++;
			cut = 0;
		}
	}
	board_control(panel, "fail 0 0 0");
	must(transfer >= 2 && panel_counter(panel, "recoveries") >= transfer - 2);
}

static void blank(struct panel *panel, struct picture *picture)
{
	panel_blank(panel, true);
}

static void unblank(struct panel *panel, struct picture *picture)
{
	panel_blank(panel, false);
}

static void draw(struct panel *panel, struct picture *picture)
{
	scroll_picture(picture, 8);
	scribble(picture, 20, 20, 3, 12);
}

static void present(struct panel *panel, struct picture *picture)
{
	write_fbdev(panel, picture);
}

BOARD_TEST(errors, in_each_transfer_of_a_power_up)
{
	struct picture picture;

	show_noise(panel, &picture);
	fail_each_transfer(panel, &picture, blank, unblank);
}

BOARD_TEST(errors, in_each_transfer_of_an_update)
{
	struct picture picture;

	show_noise(panel, &picture);
	fail_each_transfer(panel, &picture, draw, present);
}

BOARD_TEST(errors, in_the_power_down_do_not_leave_the_pump_on)
{
	for (int transfer = 0; transfer < 2; transfer++) {
		for (int cut = 0; cut < 3; cut++) {
			board_control(panel, "fail %d 1 %d", transfer, cut);
			panel_blank(panel, true);
			ASSERT_EQ(0, board_status(panel, "pump_on"));
			panel_blank(panel, false);
			panel_settle(panel);
		}
	}
	EXPECT_EQ(6, board_status(panel, "failures"));
}

BOARD_FIXTURE(outage);
ON(outage, st7567a_i2c);
ON(outage, st75161_powered);

BOARD_TEST(outage, commits_complete_and_retries_back_off)
{
	const int flips = 300;
	struct buffer buffers[2];
	long long start, errors;
	int lines = 0;
	struct kms kms;

	kms_show_black(&kms, panel, &buffers[0]);
	kms_plain_buffer(&kms, &buffers[1]);

	/* Earlier tests have used up the rate limit, which lasts five seconds. */
	sleep_ms(6000);
	kernel_log_mark();
	start = now_ms();
	board_control(panel, "fail 1 1000000 1");
	scribble_all(&buffers[0].picture);
	scribble_all(&buffers[1].picture);
	for (int i = 0; i < flips; i++)
		kms_flip(&kms, &buffers[i % 2]);
	sleep_ms(20000);

	/* Doubling from 20 ms takes seven steps to reach the last interval of 2 s. */
	errors = panel_counter(panel, "errors");
	EXPECT_GE(errors, 10);
	EXPECT_LE(errors, 9 + (now_ms() - start) / 2000);
	for (const char *log = kernel_log(); (log = strstr(log, "retrying")); log++)
		lines++;
	EXPECT_EQ(1, lines);
	EXPECT_EQ(ETIMEDOUT, try_attribute(panel, "reinit", "1"));
	EXPECT_GE(board_status(panel, "resets"), 5);

	board_control(panel, "fail 0 0 0");
	expect_glass(panel, &buffers[1].picture);
	EXPECT_EQ(1, panel_counter(panel, "recoveries"));
}

BOARD_TEST(outage, a_dead_bus_is_no_reason_to_leave_the_pump_on)
{
	board_control(panel, "fail 0 1000000 0");
	panel_blank(panel, true);
	EXPECT_EQ(0, board_status(panel, "pump_on"));
}

TEST_HARNESS_MAIN
