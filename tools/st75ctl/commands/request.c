// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "file.h"
#include "request.h"
#include "util.h"
#include "words.h"

const struct command_option *options_of(const struct command *command)
{
	static const struct command_option json[] = { { "json", .help = "print JSON" }, { } };
	const struct command_option *lists[] = {
		command->options,
		command->options_from_tables ? command->options_from_tables() : NULL,
		command->flags & TAKES_JSON ? json : NULL,
	};
	struct command_option *all = NULL;
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(lists); i++) {
		for (const struct command_option *one = lists[i]; one && one->name; one++) {
			all = pool_grow(all, count, sizeof(*all));
			all[count++] = *one;
		}
	}
	return pool_grow(all, count, sizeof(*all));
}

const char *option_spelling(const char *name)
{
	char *spelling = format("--%s", name);

	for (char *at = spelling; (at = strchr(at, '_'));)
		*at = '-';
	return spelling;
}

static const char *without_value(const char *word)
{
	return copy_text(word, strcspn(word, "="));
}

const struct command_option *find_option(const struct command *command, const char *word)
{
	const char *name = without_value(word);

	for (const struct command_option *option = options_of(command); option->name; option++)
		if (same_word(name, option_spelling(option->name)) ||
		    (option->letter && equal(name, format("-%c", option->letter))))
			return option;
	return NULL;
}

bool is_help(const char *word)
{
	return equal(word, "--help") || equal(word, "-h");
}

/* Unlike getopt(), this leaves "-50mV" and "-10" to be values. */
static bool is_option(const char *word)
{
	return word[0] == '-' && (word[1] == '-' || isalpha((unsigned char)word[1]));
}

const char *option_names(const struct command *command)
{
	const char *names = "--help";

	for (const struct command_option *option = options_of(command); option->name; option++)
		names = join(names, " ", option_spelling(option->name));
	return names;
}

/* What modules' labels, other drivers, the properties and "set" call the same thing */
static const struct {
	const char *option, *known_as;
} other_names[] = {
	{ "--preset", "module" },
	{ "--controller", "chip compatible" },
	{ "--rotate", "rotation" },
	{ "--col-offset", "column-offset x-offset" },
	{ "--row-offset", "y-offset" },
	{ "--seg-dir", "seg-direction mirror-x flip-x" },
	{ "--com-dir", "com-direction mirror-y flip-y" },
	{ "--vop", "contrast voltage vop-microvolt" },
	{ "--gray", "grayscale grey" },
	{ "--refresh-ms", "refresh-interval refresh-interval-ms" },
	{ "--no-scroll", "hardware-scroll no-hardware-scroll" },
	{ "--addr", "address" },
	{ "--dc-pin", "dc a0 a0-pin rs rs-pin" },
	{ "--cs-pin", "cs" },
	{ "--reset-pin", "reset rst rst-pin rstb rstb-pin" },
	{ "--led-pin", "backlight backlight-pin bl bl-pin" },
};

static const char *suggest_option(const struct command *command, const char *word)
{
	for (size_t i = 0; i < ARRAY_SIZE(other_names); i++)
		if (find_word(word + strspn(word, "-"), other_names[i].known_as) &&
		    find_option(command, other_names[i].option))
			word = other_names[i].option;
	return did_you_mean(word, option_names(command));
}

/* Returns how many of @words the option takes. */
static int parse_option(const struct command *command, char **words, struct request *request)
{
	const struct command_option *option = find_option(command, words[0]);
	const char *attached = strchr(words[0], '='), *value = "1";

	if (!option)
		return fail("%s has no option '%s'%s", command->name, excerpt(words[0]),
			    suggest_option(command, without_value(words[0])));
	if (!option->argument && attached)
		return fail("%s takes no value", without_value(words[0]));
	if (option->argument)
		value = attached ? attached + 1 : words[1];
	if (!value || !*value || starts_with(value, "--"))
		return fail("%s needs a value", without_value(words[0]));

	request->options = pool_grow(request->options, request->option_count,
				     sizeof(*request->options));
	request->options[request->option_count++] = (struct given_option){ option, value };
	return option->argument && !attached ? 2 : 1;
}

static bool begins_with_panel(const struct command *command, const struct request *request)
{
	const char *word = request->words[0];

	if (!(command->flags & TAKES_PANEL) || !request->word_count)
		return false;
	/* A misspelt setting should not be reported as a missing panel. */
	if (command->flags & TAKES_SETTING)
		return is_panel_name(word) || strpbrk(word, "0123456789/");
	if (request->word_count > command->most_words)
		return true;
	return request->word_count > command->least_words && !exists(word) && is_panel_name(word);
}

int parse_request(const struct command *command, char **words, struct request *request)
{
	bool options_ended = false;

	request->words = words;
	while (*words) {
		int taken = 1;

		if (!options_ended && is_help(*words))
			return 1;
		if (options_ended || !is_option(*words))
			request->words[request->word_count++] = *words;
		else if (equal(*words, "--"))
			options_ended = true;
		else
			taken = parse_option(command, words, request);
		if (taken < 0)
			return -1;
		words += taken;
	}
	if (begins_with_panel(command, request)) {
		request->panel_name = *request->words++;
		request->word_count--;
	}
	request->json = option_value(request, "json");
	return 0;
}

const char *option_value(const struct request *request, const char *name)
{
	for (size_t i = request->option_count; i--;)
		if (same_word(request->options[i].option->name, name))
			return request->options[i].value;
	return NULL;
}
