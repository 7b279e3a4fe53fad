/* SPDX-License-Identifier: GPL-2.0-only */
/* How a command describes itself, and the command line that it then gets. */
#ifndef REQUEST_H
#define REQUEST_H

#include <stdbool.h>
#include <stddef.h>

#include "panel.h"

struct command_option {
	const char *name;	/* without dashes; "_" and "-" are the same */
	const char *argument;	/* for the help, "NAME" or "spi|i2c"; NULL for a flag */
	const char *help;	/* NULL if the command's own text tells of it */
	char letter;
	/* For completion, where @argument is no list: see words.h */
	const char *(*choices)(void);
};

struct given_option {
	const struct command_option *option;
	const char *value;	/* "1" for a flag */
};

struct request {
	const char *panel_name;		/* may be NULL */
	const struct panel *panel;	/* for the commands that need one */
	char **words;			/* the arguments after the panel */
	int word_count;
	struct given_option *options;	/* in the order of the command line */
	size_t option_count;
	bool json;
};

enum {
	TAKES_PANEL	= 0x01,
	NEEDS_PANEL	= 0x02 | TAKES_PANEL,
	/* The first argument is a setting, unless it is the panel. */
	TAKES_SETTING	= 0x04,
	TAKES_JSON	= 0x08,
};

struct command {
	const char *name;
	/* Returns 0, or -1 after a message. */
	int (*run)(const struct request *request);
	unsigned int flags;
	int least_words, most_words;
	const char *arguments;		/* for the usage; one line for each form */
	const char *summary;
	const char *details;
	/* Both lists end with an empty entry, and may be missing. */
	const struct command_option *options;
	const struct command_option *(*options_from_tables)(void);
	/* The rest may be missing too. This one fails for options that do not go together. */
	int (*check)(const struct request *request);
	/* Prints the end of the help. */
	void (*print_more_help)(void);
	/* The list of what could follow the arguments so far */
	const char *(*next_words)(const struct request *request);
};

/* All options but --help, and then an empty entry */
const struct command_option *options_of(const struct command *command);
/* "--reset-pin" */
const char *option_spelling(const char *name);
/* The list of their spellings */
const char *option_names(const struct command *command);
/* @word is "--name", "--name=value" or "-n". */
const struct command_option *find_option(const struct command *command, const char *word);
bool is_help(const char *word);
/* Returns 0, 1 if the words ask for help, or -1 after a message. Reuses @words. */
int parse_request(const struct command *command, char **words, struct request *request);
/* The last value that was given for the option, or NULL */
const char *option_value(const struct request *request, const char *name);

#endif
