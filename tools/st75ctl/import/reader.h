/* SPDX-License-Identifier: GPL-2.0-only */
/* From the files of one program to tokens that have the same outline in every language. */
#ifndef READER_H
#define READER_H

#include "tokens.h"

struct macro {
	const struct token *parameters;		/* its "(", or NULL */
	const struct token *begin, *end;
	bool maybe_undefined;
	bool uncertain;				/* it has several definitions that may apply */
	bool busy;
};

/* lexer.c: the tokens of one file, and then a TOKEN_END */
int tokenize(struct source *source, const char *file, const char *text, struct tokens *tokens);

/* languages.c */
enum language detect_language(const char *file, const char *text);
/* These two append to source->tokens. */
int read_python(struct source *source, const struct tokens *tokens);
int read_rust(struct source *source, struct tokens *tokens);
/* Drops what only matters to a compiler from source->tokens. */
void drop_decoration(struct source *source);

/* macros.c. @maybe says that an undecided #if is around the directive. */
void define_macro(const struct token *name, const struct token *end, bool maybe);
int expand_macros(struct source *source, struct range code, struct tokens *out);

/* files.c. With @text, that is the only file's content, and no other file is opened. */
int read_program(struct source *source, char *const *paths, int count, const char *text,
		 size_t size);

#endif
