// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "file.h"
#include "overlay/overlay.h"
#include "panel_options.h"
#include "setup/claims.h"
#include "setup/diagram.h"
#include "setup/interview.h"
#include "setup/loader.h"
#include "setup/running.h"
#include "util.h"
#include "words.h"

#define OVERLAY_LIMIT	65536
#define ADD		"add"

struct session {
	const struct request *request;
	struct dialog dialog;
	struct description panel;
	const struct loader *loader;
	struct boot_file file;
	int number;		/* of the panel's block, or 0 before it is chosen */
};

struct contents {
	const void *data;	/* NULL if there is no such file */
	size_t size;
};

static const char *numbers_in_use(const struct boot_file *file)
{
	const char *numbers = NULL;

	for (int number = 1; number <= MAX_PANELS; number++)
		if (has_block(file, number))
			numbers = join(numbers, ", ", format("%d", number));
	return numbers;
}

static int take_free_number(struct session *session)
{
	for (session->number = 1; session->number <= MAX_PANELS; session->number++)
		if (!has_block(&session->file, session->number))
			return 0;
	return fail("%s has %d panels, which is all that setup keeps", session->file.path,
		    MAX_PANELS);
}

static int choose_number(struct session *session)
{
	const char *numbers = numbers_in_use(&session->file), *answer;
	const struct boot_line *line;

	if (session->number)
		return 0;
	if (!numbers || option_value(session->request, "add"))
		return take_free_number(session);

	for_each_boot_line(line, &session->file)
		if (line->panel && starts_with(line->text, USES))
			printf("Panel %d %s\n", line->panel, line->text + strlen("# "));
	do {
		answer = ask(&session->dialog, "Replace which panel, or '" ADD "' another",
			     strchr(numbers, ',') ? NULL : numbers, "--panel or --add");
		if (!answer)
			return -1;
		answer = parse_choice("The answer", answer, join(numbers, ", ", ADD));
	} while (!answer && can_ask_again(&session->dialog));
	if (!answer)
		return -1;
	if (equal(answer, ADD))
		return take_free_number(session);
	return parse_number("--panel", answer, &session->number);
}

/* Returns 1 to go on, or 0 or -1 to end with. */
static int get_consent(struct session *session)
{
	int agreed = session->dialog.dry_run ? 0 : confirm(&session->dialog, "Make this change?");

	if (!agreed)
		puts("Nothing was changed.");
	return agreed;
}

static int remove_overlay(const char *path)
{
	return unlink(path) && errno != ENOENT ? fail("cannot remove %s: %m", path) : 0;
}

static int remove_panels(struct session *session)
{
	const struct loader *loader = session->loader;
	const char *overlays = NULL;
	int ret;

	for (int number = 1; number <= MAX_PANELS; number++) {
		if (!has_block(&session->file, number) ||
		    (session->number && number != session->number))
			continue;
		if (remove_block(&session->file, number, loader->own_lines))
			return -1;
		if (loader->overlay_path)
			overlays = join(overlays, " ", loader->overlay_path(number));
	}
	if (!boot_file_changed(&session->file)) {
		printf("%s has no such lines of setup's.\n", session->file.path);
		return 0;
	}
	print_change(&session->file);
	if (overlays)
		printf("It also deletes %s.\n", overlays);
	ret = get_consent(session);
	if (ret <= 0)
		return ret;
	if (boot_file_write(&session->file))
		return -1;
	for (const char **path = split_words(overlays); *path; path++)
		if (remove_overlay(system_path(*path)))
			return -1;
	puts("That takes effect at the next boot. Saved tuning stays.");
	return 0;
}

/* Returns 1 if the panel has a compiled overlay that must be written. */
static int prepare_overlay(const char *path, const struct description *panel, struct contents *old,
			   struct contents *new)
{
	old->data = read_file(path, OVERLAY_LIMIT, &old->size);
	if (!old->data && errno != ENOENT)
		return fail("cannot read %s: %m", path);
	new->data = overlay_blob(panel, &new->size);
	if (!new->data)
		return -1;
	return !old->data || old->size != new->size || memcmp(old->data, new->data, new->size);
}

/* The overlay comes first, so that the boot file never names one that is missing. */
static int write_files(const struct boot_file *file, const char *overlay,
		       const struct contents *old, const struct contents *new)
{
	if (overlay && replace_data(overlay, new->data, new->size, NULL))
		return -1;
	if (!boot_file_changed(file) || !boot_file_write(file))
		return 0;
	if (overlay && old->data)
		replace_data(overlay, old->data, old->size, NULL);
	else if (overlay)
		remove_overlay(overlay);
	return -1;
}

/* Returns 1 if the files have changed. */
static int change_files(struct session *session)
{
	const struct loader *loader = session->loader;
	const struct description *panel = &session->panel;
	struct boot_file *file = &session->file;
	const char *lines = loader->compose(file, panel, session->number), *overlay = NULL;
	struct contents old = { }, new = { };
	int ret;

	if (!lines)
		return -1;
	loader->warn_of_others(file, panel);
	warn_of_other_panels(file, panel, session->number);
	if (replace_block(file, session->number, loader->own_lines,
			  join(uses_lines(panel), "", lines)))
		return -1;
	if (loader->overlay_path) {
		overlay = system_path(loader->overlay_path(session->number));
		ret = prepare_overlay(overlay, panel, &old, &new);
		if (ret < 0)
			return -1;
		overlay = ret ? overlay : NULL;
	}
	if (!overlay && !boot_file_changed(file)) {
		printf("%s has this panel already. After a reboot, 'sudo st75ctl tune' tunes it.\n",
		       file->path);
		return 0;
	}

	warn_of_saved_tuning(panel);
	if (boot_file_changed(file))
		print_change(file);
	if (overlay)
		printf("The panel's overlay goes to %s.\n", overlay);
	ret = get_consent(session);
	return ret <= 0 ? ret : write_files(file, overlay, &old, &new) ?: 1;
}

/* A panel that this one replaces may hold its pins until the next boot. */
static int start_panel(struct session *session, bool replaces)
{
	struct request tuning = { };
	struct panel *known;
	int count = find_panels(&known);

	if (replaces || option_value(session->request, "no-load") ||
	    !can_load_overlay(&session->panel) || load_overlay(&session->panel)) {
		puts("Now reboot, and then run: sudo st75ctl tune");
		return 0;
	}
	tuning.panel = wait_for_new_panel(known, count);
	if (!tuning.panel)
		return -1;
	if (can_ask_again(&session->dialog))
		return tune_command.run(&tuning);
	printf("The panel is %s. Now run: sudo st75ctl tune %s\n", tuning.panel->card,
	       tuning.panel->card);
	return 0;
}

static int add_panel(struct session *session)
{
	const struct request *request = session->request;
	struct description *panel = &session->panel;
	bool has_address = is_set(panel, PARAM_ADDR), replaces;
	int ret;

	if (choose_number(session) ||
	    ask_module(&session->dialog, panel, option_value(request, "init-code"),
		       option_value(request, "from")) ||
	    ask_wiring(&session->dialog, panel))
		return -1;
	print_diagram(panel);
	if (equal(panel->bus, "i2c") && !has_address && ask_address(&session->dialog, panel))
		return -1;

	replaces = has_block(&session->file, session->number);
	ret = change_files(session);
	return ret <= 0 ? ret : start_panel(session, replaces);
}

static int run_setup(const struct request *request)
{
	const char *number = option_value(request, "panel"), *path;
	struct session session = {
		.request = request,
		.dialog.assume_yes = option_value(request, "yes"),
		.dialog.dry_run = option_value(request, "dry-run"),
	};

	if (number && parse_number("--panel", number, &session.number))
		return -1;
	if (number && (session.number < 1 || session.number > MAX_PANELS))
		return fail("--panel is %d, but it can be 1 to %d", session.number, MAX_PANELS);
	if (read_panel_options(request, &session.panel) ||
	    ask_board(&session.dialog, &session.panel))
		return -1;

	session.loader = session.panel.board->is_pi ? &pi_firmware : &u_boot;
	path = session.loader->find_file();
	if (!path || boot_file_read(&session.file, path) ||
	    (!session.dialog.dry_run && check_writable(&session.file)))
		return -1;
	return option_value(request, "remove") ? remove_panels(&session) : add_panel(&session);
}

static int check_setup(const struct request *request)
{
	if (option_value(request, "add") && option_value(request, "panel"))
		return fail("--add takes the next free number, and so no --panel");
	for (size_t i = 0; option_value(request, "remove") && i < request->option_count; i++) {
		const char *name = request->options[i].option->name;

		if (!find_word(name, "remove panel board yes dry-run"))
			return fail("--remove takes no %s; --panel N names one panel",
				    option_spelling(name));
	}
	return 0;
}

const struct command setup_command = {
	.name = "setup",
	.run = run_setup,
	.arguments = "[OPTION]...\n--remove [--panel N]",
	.summary = "from a wired module to a saved picture, by questions",
	.details =
		"Asks for the module and its wiring, and adds it to config.txt or uEnv.txt once\n"
		"you agree. Where the board can load the overlay at once, it goes on to tune.\n"
		"An option answers its question.\n",
	.options = (const struct command_option[]){
		{ "yes", .help = "ask nothing: take overlay's defaults, and make the change", 'y' },
		{ "dry-run", .help = "show the change, and make none" },
		{ "no-load", .help = "leave the overlay to the next boot" },
		{ "add", .help = "add a panel, and keep the others" },
		{ "panel", "N", .help = "the panel to replace or to remove, from 1" },
		{ "remove", .help = "take out the lines of one panel, or of all" },
		{ "init-code", "FILE", .help = "the vendor's init code, as import reads it" },
		{ "from", "NAME", .help = "the function or array in it, if there are several" },
		{ }
	},
	.options_from_tables = panel_options,
	.check = check_setup,
};
