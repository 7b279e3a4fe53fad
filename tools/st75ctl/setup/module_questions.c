// SPDX-License-Identifier: GPL-2.0-only
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "import/import.h"
#include "interview.h"
#include "overlay/overlay.h"
#include "running.h"
#include "util.h"
#include "words.h"

int ask_board(struct dialog *dialog, struct description *panel)
{
	panel->board = panel->board ?: running_board();
	if (!panel->board) {
		puts("This is none of the boards that setup knows.");
		if (ask_option(dialog, panel, "board", format("Board (%s)", board_names()), NULL))
			return -1;
	}
	printf("Board: %s\n", panel->board->title);
	return 0;
}

static void print_modules(void)
{
	int number = 0;

	puts("\nKnown modules:");
	for (const struct preset *preset = presets(); preset->name; preset++)
		printf("  %2d  %-17s %-8s %3sx%-3s  %s\n", ++number, preset->name,
		       preset_word(preset, "controller"), preset_word(preset, "width"),
		       preset_word(preset, "height"), preset->title);
	printf("For another, name the file with its vendor's init code, or its controller:\n  %s\n",
	       controller_names());
}

/* No shell has read an answer, and a terminal quotes the name of a file that is dropped on it. */
static const char *path_in(const char *answer)
{
	const char *user = getenv("SUDO_USER"), *home = getenv("HOME");
	const struct passwd *account = user ? getpwnam(user) : NULL;
	size_t length = strlen(answer);

	if (length > 2 && strchr("\"'", *answer) && answer[length - 1] == *answer)
		answer = copy_text(answer + 1, length - 2);
	if (account)
		home = account->pw_dir;
	return home && starts_with(answer, "~/") ? join(home, "", answer + 1) : answer;
}

static bool take_module(struct description *panel, const char *answer, const char **init_code)
{
	int number = 0;

	for (const struct preset *preset = presets(); preset->name; preset++)
		if (equal(answer, format("%d", ++number)) || same_word(answer, preset->name))
			panel->preset = preset;
	if (!panel->preset)
		panel->controller = find_controller(answer);
	if (!panel->preset && !panel->controller && exists(path_in(answer)))
		*init_code = path_in(answer);
	return panel->preset || panel->controller || *init_code;
}

static int choose_module(struct dialog *dialog, struct description *panel, const char **init_code)
{
	if (!dialog->assume_yes)
		print_modules();
	do {
		const char *answer = ask(dialog, "Module", NULL,
					 "--preset, --init-code, or --controller and --size");

		if (!answer)
			return -1;
		if (take_module(panel, answer, init_code))
			return 0;
		fail("'%s' is no known module, no controller and no file%s", excerpt(answer),
		     did_you_mean(answer, join(preset_names(), ",", controller_names())));
	} while (can_ask_again(dialog));
	return -1;
}

static void print_remarks(const char *heading, const char *file, const struct remarks *remarks)
{
	for (size_t i = 0; i < remarks->count; i++)
		printf("%s%s: %s\n", heading, spell_place(file, remarks->items[i].place),
		       remarks->items[i].text);
}

/* An option overrides the code, and the code a preset. */
static int take_init_code(struct description *panel, const char *path, const char *from)
{
	struct import import = { .controller = panel->controller, .from = from };
	char *file = format("%s", path);

	if (import_files(&import, &file, 1))
		return -1;
	for (int i = 0; i < import.setup.property_count; i++) {
		const struct property *property = &import.setup.properties[i];
		const char *name = format("sitronix,%s", property->name);
		int id = find_glass_property(name);

		if (id >= 0 && panel->values[id].given)
			continue;
		if (property->is_default)
			printf("The code does not set %s, so it is the controller's own.\n",
			       property->name);
		if (description_set_property(panel, name, property->string, property->cells,
					     property->count))
			return -1;
	}
	print_remarks("Not understood", import.file, &import.setup.not_understood);
	print_remarks("Note", import.file, &import.setup.notes);
	return 0;
}

static int complete_module(struct dialog *dialog, struct description *panel, const char *init_code,
			   const char *from)
{
	const char *question = format("Controller (%s)", controller_names());

	if (!panel->preset && !panel->controller && !init_code &&
	    choose_module(dialog, panel, &init_code))
		return -1;
	if (panel->preset && !panel->controller)
		panel->controller = find_controller(preset_word(panel->preset, "controller"));
	if (!panel->controller && ask_option(dialog, panel, "controller", question, NULL))
		return -1;
	if (init_code && take_init_code(panel, init_code, from))
		return -1;
	if (!panel->preset && !is_set(panel, PARAM_WIDTH) && !is_set(panel, PARAM_HEIGHT) &&
	    ask_option(dialog, panel, "size", "Size in pixels, as in 128x64", NULL))
		return -1;
	return complete_glass(panel);
}

int ask_module(struct dialog *dialog, struct description *panel, const char *init_code,
	       const char *from)
{
	const struct description given = *panel;
	int answers;

	do {
		*panel = given;
		answers = dialog->answers;
		if (!complete_module(dialog, panel, init_code, from))
			return 0;
	} while (dialog->answers > answers && can_ask_again(dialog));
	return -1;
}
