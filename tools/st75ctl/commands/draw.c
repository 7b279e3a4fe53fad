// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"
#include "display/display.h"

static int leave_on_glass(const struct panel *panel, const struct picture *picture)
{
	struct display display;
	int ret = display_open(&display, panel);

	if (ret == DISPLAY_BUSY)
		return fail("another program owns the display of %s; stop it first", panel->card);
	if (ret)
		return -1;
	return display_draw(&display, picture) ?: display_keep_picture(&display);
}

static int run_pattern(const struct request *request)
{
	struct picture picture = black_picture(request->panel);

	return draw_pattern(&picture, request->words[0]) ?:
	       leave_on_glass(request->panel, &picture);
}

static int run_show(const struct request *request)
{
	const struct panel *panel = request->panel;
	struct picture picture = black_picture(panel);
	const char *path = request->word_count ? request->words[0] : "-";
	const char *retry = "st75ctl show -";

	if (request->panel_name)
		retry = format("st75ctl show %s -", shell_word(request->panel_name));
	return draw_image(&picture, equal(path, "-") ? NULL : path, panel->levels, retry) ?:
	       leave_on_glass(panel, &picture);
}

static const char *next_word_of_pattern(const struct request *request)
{
	return pattern_names();
}

const struct command pattern_command = {
	.name = "pattern",
	.run = run_pattern,
	.flags = NEEDS_PANEL,
	.least_words = 1,
	.most_words = 1,
	.arguments = "[PANEL] border|checkerboard|ramp|contrast",
	.summary = "draw a test pattern",
	.details =
		"border has a tick every 4 pixels, and an F that shows mirroring.\n"
		"contrast is the picture that tune starts with.\n",
	.next_words = next_word_of_pattern,
};

const struct command show_command = {
	.name = "show",
	.run = run_show,
	.flags = NEEDS_PANEL,
	.most_words = 1,
	.arguments = "[PANEL] [FILE]",
	.summary = "draw a picture",
	.details =
		"Scales a PNG or JPEG of up to " __stringify(MAX_MEGAPIXELS) " megapixels to fit,\n"
		"and dithers it. Without FILE, or with -, it reads standard input.\n",
};
