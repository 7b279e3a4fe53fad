/* SPDX-License-Identifier: GPL-2.0-only */
/* One word out of a list. A list is text, with commas or blanks between its words. */
#ifndef WORDS_H
#define WORDS_H

#include <stdbool.h>

/* The words, and then NULL. A NULL list has none. */
const char **split_words(const char *list);
/* Equal but for case, and for "_" against "-" */
bool same_word(const char *a, const char *b);
/* Whether @word matches one of the list of shell patterns */
bool matches_any(const char *word, const char *patterns);
/* For the end of a message: "; did you mean 'vop'?", or "" if no word of @list is near */
const char *did_you_mean(const char *word, const char *list);
/* The list's own spelling of @text, or NULL */
const char *find_word(const char *text, const char *list);
/* The same, with a message that begins with @what */
const char *parse_choice(const char *what, const char *text, const char *list);

#endif
