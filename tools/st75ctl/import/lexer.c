// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <limits.h>

#include "tokens.h"

#define DIRECTIVES	"define,undef,if,ifdef,ifndef,elif,else,endif,include"

struct lexer {
	struct source *source;
	const char *at, *line_start;
	int line;
	bool utf8;
};

static void advance(struct lexer *lexer, size_t length)
{
	while (length--) {
		if (*lexer->at++ == '\n') {
			lexer->line++;
			lexer->line_start = lexer->at;
		}
	}
}

static bool is_utf8(const char *text)
{
	int pending = 0;

	for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
		if (((*at & 0xc0) != 0x80) != !pending)
			return false;
		pending = pending ? pending - 1 : (*at >= 0xc0) + (*at >= 0xe0) + (*at >= 0xf0);
	}
	return !pending;
}

/* In Shift JIS, GBK and Big5, the second byte of a character may look like a sign. */
static int character_length(const struct lexer *lexer, const char *at)
{
	return !lexer->utf8 && !isascii(*at) && (unsigned char)at[1] >= 0x40 ? 2 : 1;
}

/* Code that was copied from a Chinese or Japanese document has signs of full width. */
static char wide_sign(const struct lexer *lexer, const char *text, size_t *length)
{
	static const char signs[] = " (),;";
	static const char shift_jis[] = "\x40\x69\x6a\x43\x47", big5[] = "\x40\x5d\x5e\x41\x46";
	const unsigned char *at = (const unsigned char *)text;
	const char *seconds = *at == 0x81 ? shift_jis : *at == 0xa1 ? big5 : "";
	int sign = 0;

	*length = lexer->utf8 ? 3 : 2;
	if (lexer->utf8 && *at == 0xef && (at[1] & ~1) == 0xbc)
		sign = 0x20 + (at[1] & 1) * 0x40 + (at[2] & 0x3f);
	else if (lexer->utf8 || isascii(*at) || !at[1])
		return 0;
	else if (*at == 0xa3 || (*at == 0xa1 && at[1] == 0xa1))		/* GBK */
		sign = *at == 0xa3 ? at[1] ^ 0x80 : ' ';
	else if (strchr(seconds, at[1]))
		sign = signs[strchr(seconds, at[1]) - seconds];
	return sign && sign < 0x7f && strchr(" (),;[]{}=|+", sign) ? sign : 0;
}

/* A backslash continues a comment, unless it is the second byte of a character. */
static size_t line_comment_length(const struct lexer *lexer)
{
	const char *end = strchrnul(lexer->at, '\n');

	while (lexer->source->language == LANGUAGE_C && *end && end[-1] == '\\' && isascii(end[-2]))
		end = strchrnul(end + 1, '\n');
	return end - lexer->at;
}

/* A string without its closing quote ends with the line. */
static size_t string_length(const struct lexer *lexer, const char *start)
{
	enum language language = lexer->source->language;
	bool tripled = start[1] == *start && start[2] == *start;
	int quotes = language == LANGUAGE_PYTHON && tripled ? 3 : 1;
	bool has_lines = quotes == 3 || (language == LANGUAGE_RUST && *start == '"');
	const char *at = start + quotes;

	for (; *at && (*at != '\n' || has_lines); at += character_length(lexer, at)) {
		if (!strncmp(at, start, quotes))
			return at + quotes - start;
		if (*at == '\\' && at[1])
			at++;
	}
	return at - start;
}

static size_t word_length(const struct lexer *lexer, const char *start)
{
	const char *at = start;
	size_t length;

	while (isascii(*at) ? isalnum(*at) || *at == '_' : !wide_sign(lexer, at, &length))
		at += character_length(lexer, at);
	return at - start;
}

/* Returns the word after the "#" at @at, and sets *@next to the one after that. */
static const char *read_directive(const struct lexer *lexer, const char *at, const char **next)
{
	size_t length;

	at += 1 + strspn(at + 1, " \t");
	length = word_length(lexer, at);
	*next = at + length + strspn(at + length, " \t");
	return copy_text(at, length);
}

/* Returns the length of the space or comment, or -1 for an endless comment. */
static long gap_length(struct lexer *lexer, bool starts_line, bool in_directive)
{
	enum language language = lexer->source->language;
	const char *at = lexer->at, *end;
	size_t length;

	if (isspace((unsigned char)*at))
		return 1;
	if (wide_sign(lexer, at, &length) == ' ')
		return length;
	if (starts_with(at, "\\\n"))
		return 2;
	/* In C that covers #pragma as well as the comments of a list of bytes. */
	if (*at == '#' && language != LANGUAGE_RUST && !in_directive &&
	    !(language == LANGUAGE_C && starts_line &&
	      word_in_list(DIRECTIVES, read_directive(lexer, at, &end))))
		return strchrnul(at, '\n') - at;
	if (language == LANGUAGE_PYTHON || *at != '/' || (at[1] != '/' && at[1] != '*'))
		return 0;

	end = at + 2 + strspn(at + 2, " \t");
	if (*end == '#' && equal(read_directive(lexer, end, &end), "define"))
		intern(lexer->source, end, word_length(lexer, end))->switched_off = true;
	if (at[1] == '/')
		return line_comment_length(lexer);
	end = strstr(at + 2, "*/");
	return end ? end + 2 - at : -1;
}

static size_t token_length(const struct lexer *lexer, unsigned char *kind)
{
	static const char signs[][4] = {
		"<<=", ">>=", "...", "..=", "<<", ">>", "&&", "||", "==", "!=", "<=", ">=", "++",
		"--", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "->", "::", "..", "//", "**",
	};
	enum language language = lexer->source->language;
	const char *at = lexer->at;
	size_t length = word_length(lexer, at);

	/* Rust's 'a is a lifetime. */
	if (language == LANGUAGE_RUST && *at == '\'' && word_length(lexer, at + 1) &&
	    at[1 + word_length(lexer, at + 1)] != '\'') {
		*kind = TOKEN_NAME;
		return 1 + word_length(lexer, at + 1);
	}
	*kind = TOKEN_STRING;
	if ((at[length] == '"' || at[length] == '\'') && length <= strspn(at, "brfu") && length < 3)
		return length + string_length(lexer, at + length);

	*kind = isdigit((unsigned char)*at) ? TOKEN_NUMBER : TOKEN_NAME;
	while (*kind == TOKEN_NUMBER && (at[length] == '.' || at[length] == '\'') &&
	       (at[length] == '.' ? isdigit : isxdigit)((unsigned char)at[length + 1]))
		length += 1 + word_length(lexer, at + length + 1);
	if (length)
		return length;

	*kind = TOKEN_SIGN;
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (*at == *signs[i] && starts_with(at, signs[i]))
			return strlen(signs[i]);
	return 1;
}

int tokenize(struct source *source, const char *file, const char *text, struct tokens *tokens)
{
	struct lexer lexer = { source, text, text, 1, is_utf8(text) };
	struct token token = { .starts_line = true };
	bool in_directive = false;

	for (;;) {
		long gap = gap_length(&lexer, token.starts_line, in_directive);
		size_t length;
		char sign = wide_sign(&lexer, lexer.at, &length);

		if (gap < 0)
			return fail_at(file, lexer.line, "this comment never ends");
		if (gap) {
			token.starts_line |= *lexer.at == '\n';
			token.after_space = true;
			in_directive &= *lexer.at != '\n';
			advance(&lexer, gap);
			continue;
		}
		if (*lexer.at == '\033')
			return fail_at(file, lexer.line, "remove the colour codes");

		if (sign)
			token.kind = TOKEN_SIGN;
		else
			length = *lexer.at ? token_length(&lexer, &token.kind) : 0;
		token.symbol = sign ? intern(source, &sign, 1) : intern(source, lexer.at, length);
		token.place = (struct place){ file, lexer.line };
		token.column = clamp(lexer.at - lexer.line_start, 0, USHRT_MAX);
		token.starts_line |= !length;
		in_directive |= is(&token, "#");
		append(tokens, &token);
		if (!length)
			return 0;
		advance(&lexer, length);
		token = (struct token){ 0 };
	}
}
