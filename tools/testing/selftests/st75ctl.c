// SPDX-License-Identifier: GPL-2.0-only
/* The tuning tool on the real driver, checked against the models. */
#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "lib/harness.h"

#define SAVED		"/var/lib/st75xx"
#define KEY_RIGHT	"\033[C"
#define KEY_UP		"\033[A"
#define KEY_DOWN	"\033[B"

static char output[1 << 17];

/* Returns the wait status, and leaves both streams in @output. */
static int run_tool(const char *arguments)
{
	FILE *pipe = popen(text("st75ctl %s 2>&1", arguments), "r");

	output[fread(output, 1, sizeof(output) - 1, pipe)] = '\0';
	return pclose(pipe);
}

static void works(const char *arguments)
{
	if (run_tool(arguments))
		fail("st75ctl %s:\n%s", arguments, output);
}

static void prints(const char *part)
{
	if (!strstr(output, part))
		fail("no \"%s\" in:\n%s", part, output);
}

static int driven_pixels(const struct panel *panel)
{
	uint8_t levels[MAX_GLASS_PIXELS];
	int count = 0;

	sleep_ms(300);
	panel_settle(panel);
	read_glass(panel, levels);
	for (int i = 0; i < panel->glass_width * panel->glass_height; i++)
		count += levels[i] != 0;
	return count;
}

struct session {
	pid_t pid;
	int terminal;
};

static void press(struct session *session, const char *keys)
{
	must(write(session->terminal, keys, strlen(keys)) == strlen(keys));
	sleep_ms(500);
	while (read(session->terminal, output, sizeof(output)) > 0)
		;
}

static struct session start_tuning(void)
{
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	struct session session;

	must(!system("rm -rf " SAVED));
	session.pid = forkpty(&session.terminal, NULL, NULL, &size);
	if (!session.pid)
		_exit(execlp("st75ctl", "st75ctl", "tune", NULL));
	must(session.pid > 0 && !fcntl(session.terminal, F_SETFL, O_NONBLOCK));
	sleep_ms(1000);
	return session;
}

static int end_of(struct session *session)
{
	int status;

	must(waitpid(session->pid, &status, 0) == session->pid);
	return status;
}

BOARD_FIXTURE(tune);
ON(tune, st7567a_spi4);
ON(tune, st7539_i2c);
ON(tune, st7571_gray_8080);
ON(tune, st75161_gray_spi3);

BOARD_TEST(tune, keys_move_the_voltage_and_enter_saves)
{
	long long start = board_status(panel, "vop_uv"), stepped, tuned;
	struct session session = start_tuning();

	EXPECT_GT(driven_pixels(panel), 100);
	press(&session, KEY_RIGHT);
	stepped = board_status(panel, "vop_uv");
	EXPECT_GT(stepped, start);
	EXPECT_LT(stepped, start + 90000);
	press(&session, KEY_UP);
	tuned = board_status(panel, "vop_uv");
	EXPECT_LT(llabs(tuned - stepped - 250000), 50000);

	press(&session, "\r");
	ASSERT_EQ(0, end_of(&session));
	EXPECT_EQ(tuned, board_status(panel, "vop_uv"));

	panel_unbind(panel);
	panel_bind(panel);
	EXPECT_EQ(start, board_status(panel, "vop_uv"));
	works("restore");
	EXPECT_EQ(tuned, board_status(panel, "vop_uv"));
}

BOARD_TEST(tune, escape_a_signal_and_a_lost_terminal_restore)
{
	long long vop = board_status(panel, "vop_uv"), bias = board_status(panel, "bias");

	for (int way = 0; way < 3; way++) {
		struct session session = start_tuning();

		press(&session, "b" KEY_UP);
		ASSERT_NE(vop, board_status(panel, "vop_uv"));
		ASSERT_NE(bias, board_status(panel, "bias"));

		if (way == 0)
			press(&session, "\033");
		else if (way == 1)
			kill(session.pid, SIGTERM);
		else
			close(session.terminal);
		end_of(&session);
		EXPECT_EQ(vop, board_status(panel, "vop_uv"));
		EXPECT_EQ(bias, board_status(panel, "bias"));
		EXPECT_EQ(NULL, find_path(SAVED "/*"));
	}
}

BOARD_TEST(tune, a_sweep_reaches_the_whole_range_while_another_program_shows)
{
	struct session session;
	struct buffer buffer;
	struct kms kms;

	kms_show_noise(&kms, panel, &buffer);

	session = start_tuning();
	board_clear(panel);
	press(&session, "s");
	for (int i = 0; i < 120; i++)
		press(&session, "");
	EXPECT_LT(board_status(panel, "vop_low_uv"),
		  attribute_number(panel, "vop_min_microvolt") + 200000);
	EXPECT_GT(board_status(panel, "vop_peak_uv"),
		  attribute_number(panel, "vop_max_microvolt") - 200000);
	kill(session.pid, SIGTERM);
	end_of(&session);
	expect_glass(panel, &buffer.picture);
}

BOARD_FIXTURE(border);
ON(border, moves_0);
ON(border, moves_90);
ON(border, moves_180);
ON(border, moves_270);

static void draw_dot(struct picture *picture, int x, int y)
{
	fill(picture, 0, 0, picture->width, picture->height, 0);
	put_pixel(picture, x, y, ~0u);
}

BOARD_TEST(border, keys_mirror_and_move_as_the_viewer_sees_it)
{
	struct buffer shown, seen;
	struct session session;
	struct kms kms;

	kms_show_black(&kms, panel, &shown);
	kms_plain_buffer(&kms, &seen);
	draw_dot(&shown.picture, 3, 5);
	kms_dirty(&kms, &shown, NULL, 0);

	session = start_tuning();
	press(&session, "\tx");
	draw_dot(&seen.picture, panel->width - 1 - 3, 5);
	expect_glass(panel, &seen.picture);
	press(&session, "xy");
	draw_dot(&seen.picture, 3, panel->height - 1 - 5);
	expect_glass(panel, &seen.picture);
	press(&session, "y" KEY_RIGHT KEY_DOWN KEY_DOWN);
	draw_dot(&seen.picture, 4, 7);
	expect_glass(panel, &seen.picture);

	press(&session, "q");
	ASSERT_EQ(0, end_of(&session));
	expect_glass(panel, &shown.picture);
}

BOARD_FIXTURE(commands);
ON(commands, st75161_gray_read_8080);

BOARD_TEST(commands, report_and_set)
{
	struct panel second;

	works("set vop 14,2 V");
	works("set vop +80mV");
	EXPECT_EQ(14280000, board_status(panel, "vop_uv"));
	works("curve");
	prints("15.480 V");

	panel_plug(&second, "st7539_i2c");
	works("list");
	prints("st75161");
	prints("192x64");
	EXPECT_NE(0, run_tool("set vop 9V"));
	works(text("set fb%d vop 9V", second.fb));
	EXPECT_EQ(9, board_status(&second, "vop_uv") / 999000);
	EXPECT_EQ(14280000, board_status(panel, "vop_uv"));
	panel_unplug(&second);
}

BOARD_TEST(commands, a_pattern_stays_after_exit)
{
	works("pattern checkerboard");
	sleep_ms(2000);
	EXPECT_EQ(160 * 160 / 2, driven_pixels(panel));
}

BOARD_TEST(commands, doctor_names_a_stuck_line)
{
	works("doctor card0");
	prints("the RAM test passed");
	board_control(panel, "short 08 0");
	EXPECT_NE(0, run_tool("doctor card0"));
	prints("D3 stuck low");
	board_control(panel, "short 0 0");
}

BOARD_FIXTURE(external);
ON(external, vlcd_st7571);
ON(external, vlcd_st75161);

BOARD_TEST(external, supply_leaves_a_vop_on_the_st75161_only)
{
	EXPECT_EQ(is_chip(panel, "st7571"), run_tool("set vop 14V") != 0);
	if (is_chip(panel, "st7571"))
		prints("has no setting 'vop'");
	else
		EXPECT_EQ(14000000, board_status(panel, "vop_uv"));
}

PLAIN_FIXTURE(doctor);

PLAIN_TEST(doctor, quotes_a_failed_probe)
{
	struct panel panel;

	ASSERT_FALSE(panel_try_plug(&panel, "bad_bias"));
	EXPECT_NE(0, run_tool("doctor"));
	prints("sitronix,bias is 8, but must be one of: 7 9");
}

BOARD_FIXTURE(burn);
ON(burn, burn_st7571);
ON(burn, burn_st75161);

BOARD_TEST(burn, needs_the_typed_words_and_counts_once)
{
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	struct session session;
	long long tuned;

	must(!system("rm -rf " SAVED));
	works(is_chip(panel, "st7571") ? "set vop +174mV" : "set vop +120mV");
	works("save");
	tuned = board_status(panel, "vop_uv");
	works("burn --dry-run");
	prints(is_chip(panel, "st7571") ? "d1" : "e2");

	for (int i = 0; i < 2; i++) {
		ASSERT_EQ(0, board_status(panel, "burns"));
		if (i)
			board_control(panel, "allow-burn");
		session.pid = forkpty(&session.terminal, NULL, NULL, &size);
		if (!session.pid)
			_exit(execlp("st75ctl", "st75ctl", "burn", NULL));
		must(!fcntl(session.terminal, F_SETFL, O_NONBLOCK));
		press(&session, "");
		press(&session, i ? text("burn card%d\n", panel->card) : "yes\n");
		EXPECT_EQ(!i, end_of(&session) != 0);
	}
	EXPECT_EQ(3, board_status(panel, "trim"));

	panel_unbind(panel);
	panel_bind(panel);
	works("restore");
	EXPECT_EQ(tuned, board_status(panel, "vop_uv"));
}

TEST_HARNESS_MAIN
