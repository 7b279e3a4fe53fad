// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdio.h>

#include "tokens.h"

struct symbol *intern(struct source *source, const char *text, size_t length)
{
	struct symbol **bucket, *symbol;
	unsigned int hash = 0;

	for (size_t i = 0; i < length; i++)
		hash = (hash ^ (unsigned char)text[i]) * 16777619;
	bucket = &source->symbols[(hash ^ hash >> 16) % ARRAY_SIZE(source->symbols)];
	for (symbol = *bucket; symbol; symbol = symbol->next)
		if (!strncmp(symbol->text, text, length) && !symbol->text[length])
			return symbol;
	symbol = pool_alloc(sizeof(*symbol) + length + 1);
	symbol->text = memcpy(symbol + 1, text, length);
	symbol->next = *bucket;
	*bucket = symbol;
	return symbol;
}

bool is_any(const struct token *token, const char *words)
{
	const char *text = token->symbol->text;

	for (const char *at = words; *text && (at = strchr(at, *text)); at++)
		if ((at == words || at[-1] == ' ') && !strncmp(at, text, strcspn(at, " ")) &&
		    !text[strcspn(at, " ")])
			return true;
	return false;
}

const char *spell(struct range code)
{
	/* Longer than an excerpt, which then marks the cut */
	char text[64] = "";
	size_t length = 0;

	for (const struct token *at = code.begin; at < code.end && length < sizeof(text); at++)
		length += snprintf(text + length, sizeof(text) - length, "%s%.64s",
				   at->after_space && length ? " " : "", at->symbol->text);
	return excerpt(text);
}

void append(struct tokens *tokens, const struct token *token)
{
	tokens->items = pool_grow(tokens->items, tokens->count, sizeof(*token));
	tokens->items[tokens->count++] = *token;
}

void append_as(struct source *source, const struct token *token, const char *text)
{
	struct token copy = *token;

	copy.symbol = intern(source, text, strlen(text));
	copy.kind = !*text ? TOKEN_END : isalpha(*text) ? TOKEN_NAME : TOKEN_SIGN;
	append(&source->tokens, &copy);
}

int fail_in(const struct token *token, const char *text)
{
	return fail_at(token->place.file, token->place.line, "%s", text);
}

int pair_brackets(struct tokens *tokens)
{
	static const char pairs[] = "(){}[]";
	struct token *open[MAX_NESTING];
	int depth = 0;

	for (struct token *token = tokens->items; token < tokens->items + tokens->count; token++) {
		token->span = 0;
		if (is_any(token, "( [ {")) {
			if (depth == MAX_NESTING)
				return fail_in(token, "nested too deeply");
			open[depth++] = token;
		}
		/* A pasted function body often brings its last brace along. */
		if (!is_any(token, ") ] }") || (!depth && is(token, "}")))
			continue;
		if (!depth-- ||
		    strchr(pairs, *open[depth]->symbol->text)[1] != *token->symbol->text)
			return fail_in(token, format("a stray '%s'", token->symbol->text));
		open[depth]->span = token - open[depth];
	}
	if (depth--)
		return fail_in(open[depth], format("'%s' is never closed; is the text cut short?",
						   open[depth]->symbol->text));
	return 0;
}
