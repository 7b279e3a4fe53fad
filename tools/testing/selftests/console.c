// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's console on the glass. The guest must have fbcon=font:VGA8x8. */
#include <fcntl.h>
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define GLYPH		8
#define GLYPH_PITCH	32
#define MAX_LINES	20
#define MAX_LINE	25

/* What the screen should hold, kept without looking at the framebuffer */
struct screen {
	const struct panel *panel;
	int tty, columns, rows, row;
	char lines[MAX_LINES][MAX_LINE];
	unsigned char font[512 * GLYPH_PITCH];
};

static void open_screen(struct screen *screen, const struct panel *panel)
{
	struct console_font_op font = {
		KD_FONT_OP_GET, 0, GLYPH, GLYPH_PITCH, 512, screen->font,
	};

	*screen = (struct screen){ panel, open("/dev/tty1", O_RDWR | O_NOCTTY),
				   panel->width / GLYPH, panel->height / GLYPH };
	must(!ioctl(screen->tty, KDFONTOP, &font) && font.height == GLYPH);
	/* Reset, no cursor, and bright white so that gray glass is fully driven */
	must(dprintf(screen->tty, "\033c\033[?25l\033[1;37m") > 0);
}

static void print_line(struct screen *screen)
{
	int length = random_between(screen->columns / 2, screen->columns - 1);
	char *line;

	if (screen->row + 1 < screen->rows)
		screen->row++;
	else
		memmove(screen->lines, screen->lines + 1, sizeof(screen->lines) - MAX_LINE);

	line = screen->lines[screen->row];
	memset(line, 0, MAX_LINE);
	for (int i = 0; i < length; i++)
		line[i] = random_between('!', '~');
	must(dprintf(screen->tty, "\n%s", line) > 0);
	sleep_ms(200);
}

static void expect_screen(const struct screen *screen)
{
	struct picture picture;

	new_fbdev_picture(screen->panel, &picture);
	for (int y = 0; y < screen->rows * GLYPH; y++) {
		for (int x = 0; x < screen->columns * GLYPH; x++) {
			int glyph = screen->lines[y / GLYPH][x / GLYPH] ?: ' ';

			if (screen->font[glyph * GLYPH_PITCH + y % GLYPH] & 0x80 >> x % GLYPH)
				put_pixel(&picture, x, y, ~0U);
		}
	}
	expect_glass(screen->panel, &picture);
}

BOARD_FIXTURE(console);
ON_EACH_CHIP(console, i2c);
ON_GRAY_CHIPS(console, i2c);
ON(console, st7567a_spi4);
ON(console, preset_ccsb4736w);

BOARD_TEST(console, text_appears_and_scrolls_cheaply)
{
	long long frame = panel->width * panel->height / (panel->gray ? 4 : 8);
	bool can_scroll = chip_has(panel, "start_line");
	static struct screen screen;

	/* It starts off at a reduced duty. */
	if (can_scroll)
		set_attribute(panel, "hardware_scroll", "1");
	open_screen(&screen, panel);
	for (int i = 0; i < screen.rows; i++)
		print_line(&screen);
	expect_screen(&screen);

	board_control(panel, "takes-time 1");
	for (int i = 0; i < screen.rows + 3; i++) {
		long long updates = panel_counter(panel, "updates");

		board_clear(panel);
		print_line(&screen);
		panel_settle(panel);
		EXPECT_EQ(updates + 1, panel_counter(panel, "updates"));
		if (can_scroll)
			EXPECT_LE(board_status(panel, "wire_bytes"), frame / 4);
	}
	expect_screen(&screen);
}

BOARD_FIXTURE(first);
ON(first, st7567a_spi4);

BOARD_TEST(first, shows_output_that_never_pauses)
{
	long long updates = panel_counter(panel, "updates");
	static struct screen screen;

	open_screen(&screen, panel);
	for (int i = 0; i < 200; i++) {
		must(dprintf(screen.tty, "\r%d", i) > 0);
		sleep_ms(1);
	}
	EXPECT_GE(panel_counter(panel, "updates") - updates, 4);
}

BOARD_TEST(first, has_the_console_and_the_second_panel_works)
{
	static struct screen screen;
	struct picture picture;
	struct panel second;

	panel_plug(&second, "st7567a_i2c");
	show_noise(&second, &picture);

	open_screen(&screen, panel);
	print_line(&screen);
	expect_screen(&screen);
	expect_glass(&second, &picture);
	panel_unplug(&second);
}

TEST_HARNESS_MAIN
