// SPDX-License-Identifier: GPL-2.0-only
/* st75ctl: finds the command, and runs it. */
#include <stdio.h>
#include <stdlib.h>

#include "commands/commands.h"
#include "completion.h"
#include "help.h"
#include "util.h"
#include "words.h"

#define EXIT_USAGE	2

static const struct command *const commands[] = {
	&setup_command, &list_command, &get_command, &set_command, &tune_command,
	&pattern_command, &show_command, &save_command, &restore_command, &import_command,
	&doctor_command, &curve_command, &burn_command, &overlay_command, NULL
};

static const char *command_names(void)
{
	const char *names = "help --help --version";

	for (const struct command *const *command = commands; *command; command++)
		names = join(names, " ", (*command)->name);
	return names;
}

static const struct command *find_command(const char *name)
{
	const struct command *const *command = commands;

	while (*command && !equal(name, (*command)->name))
		command++;
	return *command;
}

static int refuse_command(const char *name)
{
	const char *near = name ? did_you_mean(name, command_names()) : "";

	fail("%s%s", name ? format("'%s' is no command", excerpt(name)) : "no command given",
	     *near ? near : "; 'st75ctl --help' lists the commands");
	return EXIT_USAGE;
}

static int check_request(const struct command *command, const struct request *request)
{
	if (request->word_count < command->least_words)
		return fail("%s needs more arguments", command->name);
	if (request->word_count > command->most_words)
		return fail("%s has too many arguments", command->name);
	return command->check ? command->check(request) : 0;
}

static int run_command(const char *name, char **words)
{
	const struct command *command = find_command(name);
	struct request request = { 0 };
	int ret;

	if (!command)
		return refuse_command(name);
	ret = parse_request(command, words, &request) ?: check_request(command, &request);
	if (ret < 0) {
		print_usage(stderr, command);
		return EXIT_USAGE;
	}
	if (ret) {
		print_command_help(command);
		return EXIT_SUCCESS;
	}
	if ((command->flags & NEEDS_PANEL) == NEEDS_PANEL) {
		request.panel = select_panel(request.panel_name);
		if (!request.panel)
			return EXIT_FAILURE;
	}
	return command->run(&request) ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* For completion.bash, which passes the words up to the one at the cursor. */
static int complete(char **words)
{
	const struct command *command = find_command(words[0]);
	const char *list = NULL;

	if (!words[0] || !words[1] || (equal(words[0], "help") && !words[2]))
		list = command_names();
	else if (command)
		list = completions(command, words + 1);
	for (const char **word = split_words(list); *word; word++)
		puts(*word);
	return EXIT_SUCCESS;
}

static int run(char **words)
{
	if (equal(words[0], "--version") || equal(words[0], "-V"))
		return print_version() ? EXIT_FAILURE : EXIT_SUCCESS;
	if (equal(words[0], "--complete"))
		return complete(words + 1);
	if (!is_help(words[0]) && !equal(words[0], "help"))
		return run_command(words[0], words + 1);

	if (find_command(words[1]))
		return run_command(words[1], (char *[]){ NULL, "--help", NULL } + 1);
	if (words[1] && !find_word(words[1], "help -h --help --version"))
		caution("'%s' is no command%s", excerpt(words[1]),
			did_you_mean(words[1], command_names()));
	print_help(commands);
	return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	int status = argc ? run(argv + 1) : EXIT_USAGE;

	if ((fflush(stdout) || ferror(stdout)) && !status) {
		fail("cannot write the output");
		status = EXIT_FAILURE;
	}
	pool_release();
	return status;
}
