// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>

#include "chips.h"

#define TREE		"/proc/device-tree/"
#define MAX_BOARDS	256

static const struct {
	const char *chip, *member, *value;
} facts[] = {
#include "facts.inc"
	{ }
};

const char *chip_fact(const struct panel *panel, const char *member)
{
	for (int i = 0; facts[i].chip; i++)
		if (!strcmp(facts[i].chip, panel->chip) && !strcmp(facts[i].member, member))
			return facts[i].value;
	fail("%s has no %s; see the Makefile", panel->chip, member);
}

bool chip_has(const struct panel *panel, const char *member)
{
	return !strstr("0 -", chip_fact(panel, member));
}

const char **chip_boards(const char *suffix)
{
	const char **boards = calloc(MAX_BOARDS + 1, sizeof(*boards));
	int count = 0;

	must(boards);
	for (int i = 0; facts[i].chip; i++) {
		glob_t found;

		if (strcmp(facts[i].member, "module") ||
		    glob(text(TREE "%s_%s", facts[i].chip, suffix), 0, NULL, &found))
			continue;
		must(count + found.gl_pathc <= MAX_BOARDS);
		for (size_t j = 0; j < found.gl_pathc; j++)
			boards[count++] = found.gl_pathv[j] + strlen(TREE);
	}
	return boards;
}
