// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "ask.h"
#include "util.h"
#include "words.h"

static const char *read_answer(struct dialog *dialog, const char *prompt)
{
	char *line = pool_alloc(PATH_MAX);

	fputs(prompt, stdout);
	if (fflush(stdout) || !fgets(line, PATH_MAX, stdin)) {
		putchar('\n');
		return NULL;
	}
	line = trim(line);
	if (!isatty(STDIN_FILENO))
		puts(excerpt(line));
	dialog->answers++;
	return line;
}

const char *ask(struct dialog *dialog, const char *question, const char *usual,
		const char *option)
{
	const char *prompt = format("%s%s: ", question, usual ? format(" [%s]", usual) : "");
	const char *answer = "";

	while (!dialog->assume_yes) {
		answer = read_answer(dialog, prompt);
		if (!answer || *answer || usual || !can_ask_again(dialog))
			break;
	}
	if (answer && (*answer || usual))
		return *answer ? answer : usual;
	fail("no answer, so nothing was changed; a script gives %s%s", option,
	     usual ? ", or --yes for what is usual" : "");
	return NULL;
}

int ask_option(struct dialog *dialog, struct description *panel, const char *name,
	       const char *question, const char *usual)
{
	int id = find_parameter(name);
	const char *option = id < 0 ? format("--%s", name) : parameter_option(id), *answer;

	do {
		answer = ask(dialog, question, usual, option);
		if (answer && !description_set(panel, name, answer))
			return 0;
	} while (answer && can_ask_again(dialog));
	return -1;
}

int confirm(struct dialog *dialog, const char *question)
{
	while (!dialog->assume_yes) {
		const char *answer = read_answer(dialog, format("%s [y/N] ", question));

		if (!answer)
			return fail("no answer, so nothing was changed; a script gives --yes");
		if (find_word(answer, "y yes"))
			break;
		if (!*answer || find_word(answer, "n no") || !can_ask_again(dialog))
			return 0;
	}
	return 1;
}

bool can_ask_again(const struct dialog *dialog)
{
	return !dialog->assume_yes && isatty(STDIN_FILENO) && !feof(stdin) && !ferror(stdin) &&
	       !ferror(stdout);
}
