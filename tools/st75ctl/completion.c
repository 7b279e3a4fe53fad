// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "completion.h"
#include "util.h"

static const char *option_choices(const struct command_option *option)
{
	char *list = format("%s", option->argument);

	if (option->choices)
		return option->choices();
	if (!strchr(list, '|'))
		return NULL;
	for (char *at = list; (at = strchr(at, '|'));)
		*at = ' ';
	return list;
}

static const char *with_panel_names(const char *list)
{
	struct panel *panels;
	int count = find_panels(&panels);

	for (int i = 0; i < count; i++)
		list = join(list, " ", format("%s %s %s", panels[i].card, panels[i].fb ?: "",
					      panels[i].device));
	return list;
}

const char *completions(const struct command *command, char **words)
{
	const struct command_option *option = NULL;
	struct request request = { 0 };
	const char *list = NULL;
	char **last = words;

	while (last[1])
		last++;
	if (last > words)
		option = find_option(command, last[-1]);
	if (option && option->argument && !strchr(last[-1], '='))
		return option_choices(option);
	if (**last == '-')
		return option_names(command);

	*last = NULL;
	if (parse_request(command, words, &request))
		return NULL;
	if (command->next_words)
		list = command->next_words(&request);
	if (command->flags & TAKES_PANEL && !request.panel_name && !request.word_count)
		list = with_panel_names(list);
	return list;
}
