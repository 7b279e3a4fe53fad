// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "file.h"
#include "overlay/overlay.h"
#include "panel_options.h"
#include "util.h"

static void list_presets(void)
{
	for (const struct preset *preset = presets(); preset->name; preset++)
		printf("%-17s %-8s %-8s %-4s %s\n", preset->name, preset_word(preset, "controller"),
		       format("%sx%s", preset_word(preset, "width"), preset_word(preset, "height")),
		       preset_word(preset, "bus"), preset->title);
}

static bool wants_blob(const struct request *request)
{
	return equal(strrchr(option_value(request, "output") ?: "", '.'), ".dtbo");
}

/* In place, as the name may be a link or a device. */
static int write_output(const struct request *request, const void *data, size_t size)
{
	const char *path = option_value(request, "output") ?: "-";
	int fd, ret = 0;

	if (equal(path, "-")) {
		fputs(data, stdout);
		return 0;
	}
	fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
	if (fd < 0 || write_all(fd, data, size))
		ret = fail("cannot write %s: %m", path);
	if (fd >= 0 && close(fd) && !ret)
		ret = fail("cannot write %s: %m", path);
	return ret;
}

static int write_text(const struct request *request, const char *text)
{
	return write_output(request, text, strlen(text));
}

static int write_glass(const struct request *request, struct description *panel)
{
	const char *reason = "has no effect on --properties";

	if (panel->board || panel->bus)
		return fail("%s %s", panel->board ? "--board" : "--bus", reason);
	for (int id = FIRST_WIRING_PARAMETER; id < PARAMETER_COUNT; id++)
		if (refuse(panel, id, reason))
			return -1;
	if (complete_glass(panel))
		return -1;
	return write_text(request, option_value(request, "config-txt") ?
			  config_txt_parameters(panel) : glass_source(panel));
}

static int write_config_txt(const struct request *request, struct description *panel)
{
	panel->board = panel->board ?: find_board("pi");
	if (!panel->board->is_pi)
		return fail("a %s has no config.txt; give it a file with -o lcd.dtbo",
			    panel->board->title);
	return complete_glass(panel) ?: complete_wiring(panel) ?:
	       write_text(request, config_txt(panel));
}

static int write_overlay(const struct request *request, struct description *panel)
{
	const void *blob;
	size_t size;

	if (complete_glass(panel) || complete_wiring(panel))
		return -1;
	if (!wants_blob(request))
		return write_text(request, overlay_source(panel));
	blob = overlay_blob(panel, &size);
	return blob ? write_output(request, blob, size) : -1;
}

static int run_overlay(const struct request *request)
{
	bool properties = option_value(request, "properties");
	bool lines = option_value(request, "config-txt");
	struct description panel = { };

	if (read_panel_options(request, &panel))
		return -1;
	if (option_value(request, "list")) {
		list_presets();
		return 0;
	}
	if ((properties || lines) && wants_blob(request))
		return fail("%s gives text, not a .dtbo", lines ? "--config-txt" : "--properties");
	if (properties)
		return write_glass(request, &panel);
	return lines ? write_config_txt(request, &panel) : write_overlay(request, &panel);
}

static void print_more_help(void)
{
	printf("\nControllers: %s\n\n"
	       "A pin is a GPIO of the Pi (24, GPIO24), a place on a header (P9_15, J8-18),\n"
	       "or none. The lines that the bus needs have defaults, which the source shows.\n\n"
	       "Examples:\n"
	       "  st75ctl overlay --config-txt --preset jlx12864 --reset-pin GPIO25 --vop 6.5V\n"
	       "  st75ctl overlay --board beaglebone --preset jlx12864 -o lcd.dtbo\n",
	       controller_names());
}

const struct command overlay_command = {
	.name = "overlay",
	.run = run_overlay,
	.arguments = "--board BOARD --preset NAME [OPTION]...\n"
		     "--board BOARD --controller NAME --size WxH [OPTION]...\n"
		     "--config-txt|--properties --preset NAME [OPTION]...\n"
		     "--list",
	.summary = "write a device tree overlay, or lines for config.txt",
	.details = "Writes a device tree overlay for one panel.\n",
	.options = (const struct command_option[]){
		{ "list", .help = "list the presets" },
		{ "config-txt", .help = "print lines for a Raspberry Pi's config.txt" },
		{ "properties", .help = "print only what holds on any bus" },
		{ "output", "FILE", "instead of standard output; FILE.dtbo is compiled",
		  .letter = 'o' },
		{ }
	},
	.options_from_tables = panel_options,
	.print_more_help = print_more_help,
};
