// SPDX-License-Identifier: GPL-2.0-only
/* Gives Python and Rust the braces, semicolons and keywords that the evaluator knows. */
#include <ctype.h>
#include <regex.h>

#include "tokens.h"

#define PYTHON_LINE	"^\\s*(def \\w+\\(|import [a-z]|from \\S+ import |(class|for) [^;{]*:$|" \
			"[^#/]*(= const\\(|b[\"']\\\\x|bytearray\\(|bytes\\(\\[))"
#define PYTHON_BLOCKS	"async def class if elif else for while try except finally with"
#define RUST_LINE	"^\\s*(fn |pub |let \\w|use \\w+::|(const|static) \\w+: |[^#/]*\\(&\\[)"
#define MAX_TYPE_TOKENS	32

static bool matches(const char *text, const char *pattern)
{
	regex_t regex;
	bool found;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NEWLINE | REG_NOSUB))
		return false;
	found = !regexec(&regex, text, 0, NULL, 0);
	regfree(&regex);
	return found;
}

enum language detect_language(const char *file, const char *text)
{
	bool has_suffix = matches(file, "\\.(py|rs|[ch]|[ch]pp|cc|ino)$");

	if (has_suffix ? matches(file, "py$") : matches(text, PYTHON_LINE))
		return LANGUAGE_PYTHON;
	if (has_suffix ? matches(file, "rs$") : matches(text, RUST_LINE))
		return LANGUAGE_RUST;
	return LANGUAGE_C;
}

static void append_python(struct source *source, const struct token *token)
{
	static const char * const words[][2] = {
		{ "def", "fn" }, { "and", "&&" }, { "or", "||" }, { "is", "==" }, { "elif", "if" },
		{ "except", "catch" }, { "raise", "throw" },
	};
	bool is_not = is(token, "not") && !token->starts_line && is(token - 1, "is");
	const char *word = is_not ? "!=" : NULL;

	if (is_any(token, "async await") || (is(token, "is") && is(token + 1, "not")))
		return;
	if (is(token, "elif"))
		append_as(source, token, "else");
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		word = is(token, words[i][0]) ? words[i][1] : word;
	if (word)
		append_as(source, token, word);
	else
		append(&source->tokens, token);
}

int read_python(struct source *source, const struct tokens *tokens)
{
	int columns[MAX_NESTING], depth = 0;
	const struct token *end;

	for (const struct token *line = tokens->items;; line = end) {
		const struct token *colon = NULL;

		for (; depth && (line->column <= columns[depth - 1] || !line->kind); depth--)
			append_as(source, line, "}");
		if (line->kind == TOKEN_END)
			return 0;
		for (end = after(line); !end->starts_line; end = after(end))
			colon = !colon && is(end, ":") && is_any(line, PYTHON_BLOCKS) ? end : colon;
		/* An import that is only tried may replace a default. */
		if (is(line, "from") ? !depth || !is(line - 2, "try") :
		    is_any(line, "@ import pass assert") || line->kind == TOKEN_STRING)
			continue;

		for (const struct token *token = line; token < end; token++) {
			if (token != colon) {
				append_python(source, token);
				continue;
			}
			if (depth == MAX_NESTING)
				return fail_in(token, "nested too deeply");
			columns[depth++] = line->column;
			append_as(source, token, "{");
		}
		if (colon != end - 1)
			append_as(source, end - 1, ";");
	}
}

int read_rust(struct source *source, struct tokens *tokens)
{
	const struct token *condition = NULL;

	for (struct token *token = tokens->items; token->kind != TOKEN_END; token++) {
		struct token *next = token + 1 + is(token + 1, "!");

		if (is(token, "#") && is(next, "[")) {
			condition = is(next + 1, "cfg") ? token : condition;
			token = next + next->span;
		} else if (is(token, "pub") || (is(token, ".") && is(token + 1, "await"))) {
			token += is(token, ".") ? 1 : is(token + 1, "(") ? token[1].span + 1 : 0;
		} else if (!is_any(token, "mut ? async unsafe ref") &&
			   !(token->kind == TOKEN_NAME && *token->symbol->text == '\'')) {
			token->condition = condition;
			condition = NULL;
			append(&source->tokens, token);
			/* A macro is called like a function. */
			token += token->kind == TOKEN_NAME && is(token + 1, "!") &&
				 !next[-1].after_space;
		}
	}
	return 0;
}

/* Returns the last token of the "<...>" after a type's name, or @name if there is none. */
static const struct token *end_of_type(const struct source *source, const struct token *name)
{
	int depth = 0;

	if (!is(name + 1, "<"))
		return name;
	for (const struct token *at = name + 1; at->kind && at - name < MAX_TYPE_TOKENS; at++) {
		if (is_any(at, "{ } ; && ||"))
			break;
		depth += is(at, "<") - is(at, ">") - 2 * is(at, ">>");
		if (depth > 0)
			continue;
		if (source->language == LANGUAGE_RUST)
			return is_any(name, "impl ::") || is(name - 1, "fn") ||
			       isupper(*name->symbol->text & 0x7f) ? at : name;
		return is(at + 1, "::") || (is(name - 1, "::") && is(name - 2, "std")) ||
		       name->symbol->is_class || strstr(name->symbol->text, "_cast") ||
		       is_any(name, "template array vector initializer_list") ? at : name;
	}
	return name;
}

void drop_decoration(struct source *source)
{
	struct token *kept = source->tokens.items + 1;
	const struct token *token = kept;

	for (; token->kind != TOKEN_END; token++) {
		const struct token *end = end_of_type(source, token);

		token[1].symbol->is_class |= is(token, "class");
		if (is_any(token, "__attribute__ __attribute alignas") && is(token + 1, "(")) {
			token += token[1].span + 1;
		} else if (!is_any(token, "PROGMEM U8X8_PROGMEM volatile DRAM_ATTR") &&
			   !(is(token, "constexpr") && is(token + 1, "("))) {
			*kept++ = *token;
			token = end;
		}
	}
	*kept++ = *token;
	source->tokens.count = kept - source->tokens.items;
}
