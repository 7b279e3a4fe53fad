/* SPDX-License-Identifier: GPL-2.0-only */
/* Source text as tokens with the same outline in every language, and what their names tell. */
#ifndef TOKENS_H
#define TOKENS_H

#include <string.h>

#include "controllers/setup.h"
#include "util.h"

#define MAX_NESTING	64

enum language { LANGUAGE_C, LANGUAGE_PYTHON, LANGUAGE_RUST };

/* What the words in a name such as LCD_WR_REG or setContrast hint at */
enum hint {
	HINT_COMMAND	= 1 << 0,
	HINT_DATA	= 1 << 1,
	HINT_ARGUMENT	= 1 << 2,
	HINT_ROLE	= HINT_COMMAND | HINT_DATA | HINT_ARGUMENT,
	HINT_ROLE_LAST	= 1 << 3,	/* one of those three is the last word */
	HINT_WRITES	= 1 << 4,
	HINT_DELAY	= 1 << 5,
	HINT_INIT	= 1 << 6,
	HINT_SETTING	= 1 << 7,	/* one that import prints */
	HINT_PICTURE	= 1 << 8,	/* what the glass shows */
	HINT_FOREIGN	= 1 << 9,	/* other hardware, or a log */
	HINT_HARMLESS	= 1 << 10,	/* unless it also writes */
	HINT_A0		= 1 << 11,
	HINT_LOW	= 1 << 12,
	HINT_HIGH	= 1 << 13,
	HINT_STATUS	= 1 << 14,
	HINT_SUCCESS	= 1 << 15,
	HINT_EXTRA	= 1 << 16,	/* an argument that is not sent */
	HINT_BUFFER	= 1 << 17,
	HINT_FILLS	= 1 << 18,	/* a function that may change a buffer */
	HINT_END	= 1 << 19,
	HINT_INTEGER	= 1 << 20,
	HINT_BYTE	= 1 << 21,
	HINT_REAL	= 1 << 22,	/* a type with fractions */
	HINT_PIXELS	= 1 << 23,	/* a buffer of them */
	HINT_SHORT	= 1 << 24,
	HINT_BOOL	= 1 << 25,
	HINT_SIGNED	= 1 << 26,
	HINT_UNSIGNED	= 1 << 27,
	HINT_CHAR	= HINT_INTEGER | HINT_BYTE,
};

enum token_kind {
	TOKEN_END,
	TOKEN_NAME,
	TOKEN_NUMBER,
	TOKEN_STRING,
	TOKEN_SIGN,
	/* The first token of a definition, with a span to its end */
	TOKEN_SKIPPED,
	TOKEN_SCOPE,
};

/* Each spelling has one, with all that is known by that name. */
struct symbol {
	const char *text;
	struct symbol *next;
	bool has_hints;
	unsigned int hints;
	int operation;			/* its index among the operators */

	struct macro *macro;
	bool switched_off;		/* by #undef, or as its #define is a comment */
	struct entry *functions, *table;
	struct entry *constructor;	/* of a class that has just one, and no object yet */
	struct variable *variables;
	struct symbol *maker;		/* the class whose constructor it has */
	int made_in_run;		/* plus 1 */
	bool is_class, has_methods;
	bool takes_opcode;		/* and its arguments, in some call */
	bool set_by_constructor;	/* so the default of that member does not count */

	/* What its first call in a run says about a function with an A0 argument */
	int flag_run, flag_position;
	long long command_flag;
};

struct token {
	struct symbol *symbol;
	/* The macro that it came from; for TOKEN_SCOPE, the class */
	struct symbol *origin;
	const struct token *condition;	/* an undecided #if around it */
	struct place place;
	int span;			/* to the bracket that closes it */
	unsigned short column;
	unsigned char kind;
	bool starts_line:1;		/* a line that a backslash continues is still the same */
	bool after_space:1;
};

/* It is empty unless @begin is before @end. */
struct range {
	const struct token *begin, *end;
};

struct macro {
	const struct token *parameters;		/* its "(", or NULL */
	const struct token *begin, *end;
	bool maybe_undefined;
	bool uncertain;				/* it has several definitions that may apply */
	bool busy;
};

struct tokens {
	struct token *items;
	size_t count;
};

struct source {
	enum language language;
	struct tokens tokens;		/* of all files, with a TOKEN_END at each end */
	size_t size;			/* of those files */
	const char *missing_header;
	long allowance;			/* of tokens that macros may still handle */
	int macro_depth;
	struct symbol *symbols[16384];
};

static inline bool is(const struct token *token, const char *text)
{
	return *token->symbol->text == *text && !strcmp(token->symbol->text, text);
}

/* The next token, past any brackets that @token opens */
static inline const struct token *after(const struct token *token)
{
	return token + token->span + 1;
}

static inline struct range range(const struct token *begin, const struct token *end)
{
	return (struct range){ begin, end };
}

static inline struct range inside(const struct token *bracket)
{
	return range(bracket + 1, bracket + bracket->span);
}

static inline struct range all_of(const struct tokens *tokens)
{
	return range(tokens->items, tokens->count ? tokens->items + tokens->count : NULL);
}

/* names.c */
unsigned int hints_of(struct symbol *symbol);
/* With those of the macro that it came from */
unsigned int token_hints(const struct token *token);

/* tokens.c */
struct symbol *intern(struct source *source, const char *text, size_t length);
/* @words have blanks between them. */
bool is_any(const struct token *token, const char *words);
const char *spell(struct range code);
void append(struct tokens *tokens, const struct token *token);
/* Appends a sign or keyword in the place of @token. */
void append_as(struct source *source, const struct token *token, const char *text);
int fail_in(const struct token *token, const char *text);
int pair_brackets(struct tokens *tokens);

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
