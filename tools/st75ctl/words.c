// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "util.h"
#include "words.h"

#define SEPARATORS	", \t\n"
#define LONGEST_WORD	40
#define SHORTEST_PREFIX	3

const char **split_words(const char *list)
{
	char *text = format("%s", list ?: ""), *rest;
	const char **words = pool_alloc((strlen(text) / 2 + 2) * sizeof(*words));
	const char **word = words;

	for (*word = strtok_r(text, SEPARATORS, &rest); *word;)
		*++word = strtok_r(NULL, SEPARATORS, &rest);
	return words;
}

static int plain(char c)
{
	return c == '_' ? '-' : tolower((unsigned char)c);
}

static size_t common_prefix(const char *a, const char *b)
{
	size_t length = 0;

	while (a[length] && plain(a[length]) == plain(b[length]))
		length++;
	return length;
}

bool same_word(const char *a, const char *b)
{
	size_t length = common_prefix(a, b);

	return !a[length] && !b[length];
}

bool matches_any(const char *word, const char *patterns)
{
	const char **pattern = split_words(patterns);

	while (*pattern && fnmatch(*pattern, word, 0))
		pattern++;
	return *pattern;
}

static int least(int a, int b)
{
	return a < b ? a : b;
}

/* How many letters must be added, dropped, changed or swapped to make @a into @b */
static int distance(const char *a, const char *b)
{
	int rows = strnlen(a, LONGEST_WORD), columns = strnlen(b, LONGEST_WORD);
	int cost[LONGEST_WORD + 1][LONGEST_WORD + 1];

	for (int i = 0; i <= rows; i++) {
		for (int j = 0; j <= columns; j++) {
			int best = i + j;

			if (i && j)
				best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
					     cost[i - 1][j - 1] +
					     (plain(a[i - 1]) != plain(b[j - 1])));
			if (i > 1 && j > 1 && plain(a[i - 1]) == plain(b[j - 2]) &&
			    plain(a[i - 2]) == plain(b[j - 1]))
				best = least(best, cost[i - 2][j - 2] + 1);
			cost[i][j] = best;
		}
	}
	return cost[rows][columns];
}

const char *did_you_mean(const char *word, const char *list)
{
	size_t length = strlen(word + strspn(word, "-"));
	int nearest = length < 6 ? 1 : 2;
	const char *found = NULL;

	/* A number that looks like another means something else: -90 is not 90. */
	if (!word[strspn(word, "+-0123456789")])
		return "";
	for (const char **candidate = split_words(list); *candidate; candidate++) {
		int steps = distance(word, *candidate);

		if (length >= SHORTEST_PREFIX && !word[common_prefix(word, *candidate)])
			steps = least(steps, 1);
		if (steps > nearest)
			continue;
		found = join(steps < nearest ? NULL : found, "' or '", *candidate);
		nearest = steps;
	}
	return found ? format("; did you mean '%s'?", found) : "";
}

const char *find_word(const char *text, const char *list)
{
	const char **word = split_words(list);

	while (*word && !same_word(text, *word))
		word++;
	return *word;
}

const char *parse_choice(const char *what, const char *text, const char *list)
{
	const char *found = find_word(text, list), *choices = NULL;

	if (found)
		return found;
	for (const char **word = split_words(list); *word; word++)
		choices = join(choices, ", ", *word);
	fail("%s is '%s', but it can be: %s%s", what, excerpt(text), choices ?: "nothing",
	     did_you_mean(text, list));
	return NULL;
}
