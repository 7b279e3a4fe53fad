// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <string.h>

#include "file.h"
#include "help.h"
#include "util.h"

#define DRIVER	"/sys/module/st75xx"

void print_help(const struct command *const *commands)
{
	puts("Usage: st75ctl COMMAND [OPTION]... [PANEL] [ARGUMENT]...\n"
	     "Sets up and tunes the LCD panels of the st75xx drivers.\n");
	for (; *commands; commands++)
		printf("  %-9s %s\n", (*commands)->name, (*commands)->summary);
	puts("\nPANEL is needed if there are several: card1, fb1, spi0.0, or a path in /dev.\n"
	     "'st75ctl help COMMAND', 'st75ctl --version' and 'man st75ctl' tell more.");
}

void print_usage(FILE *stream, const struct command *command)
{
	char *forms = format("%s", command->arguments);

	for (const char *start = "Usage:"; forms; start = "")
		fprintf(stream, "%-6s st75ctl %s %s\n", start, command->name, strsep(&forms, "\n"));
}

static const char *option_form(const struct command_option *option)
{
	const char *form = option_spelling(option->name);

	if (option->letter)
		form = format("-%c, %s", option->letter, form);
	return option->argument ? format("%s %s", form, option->argument) : form;
}

void print_command_help(const struct command *command)
{
	const struct command_option *options = options_of(command), *option;
	int width = 0;

	print_usage(stdout, command);
	fputs(command->details, stdout);
	for (option = options; option->name; option++)
		if (option->help && (int)strlen(option_form(option)) > width)
			width = strlen(option_form(option));
	for (option = options; option->name; option++)
		if (option->help)
			printf("  %-*s  %s\n", width, option_form(option), option->help);
	if (command->print_more_help)
		command->print_more_help();
}

int print_version(void)
{
	const char *path = system_path(DRIVER "/version");
	const char *driver = read_attribute(path);

	if (!driver && errno != ENOENT)
		return fail("cannot read %s: %m", path);
	if (!driver && exists(system_path(DRIVER)))
		driver = "loaded, of no stated version";
	printf("st75ctl " ST75XX_VERSION "\ndriver %s\n", driver ?: "not loaded");
	return 0;
}
