// SPDX-License-Identifier: GPL-2.0-only
/* Files that are no program: bare hex, panel-mipi-dbi's text, and fbtft's device tree. */
#include <stdlib.h>

#include "machine.h"

/* Returns the byte, or -1. Without a prefix or suffix it needs two digits. */
static int parse_hex(const char *text)
{
	char *rest;
	long value = strtol(text, &rest, 16);
	bool prefix = !strncasecmp(text, "0x", 2);
	bool whole = *rest ? !prefix && !strcasecmp(rest, "h") : prefix || rest == text + 2;

	return rest > text && whole && value <= 0xff ? value : -1;
}

/* "e2 ae", "0xE2, 0xAE" or "E2h AEh". "C" or "D" marks a line's level of A0. */
static int read_bare_hex(struct machine *machine, const struct token *token, struct value *list)
{
	const struct token *maybe_decimal = NULL;
	enum role role = ROLE_UNMARKED;
	bool unmarked_letters = false;

	for (; token->kind != TOKEN_END; token++) {
		const char *text = token->symbol->text;
		bool marked = strpbrk(text, "xXhH");
		struct value byte = number(parse_hex(text));

		if (token->starts_line) {
			role = is_any(token, "C c") ? ROLE_COMMAND :
			       is_any(token, "D d") ? ROLE_DATA : ROLE_UNMARKED;
			if (role != ROLE_UNMARKED)
				continue;
		}
		if (is(token, ","))
			continue;
		if (byte.number < 0)
			return fail_in(token, format("'%s' is not a byte in hex; %s", excerpt(text),
						     "a comment needs // or # before it"));
		if (token->condition)
			return fail_in(token->condition,
				       "cannot decide this condition; delete what does not apply");

		if (!marked && text[strspn(text, "0123456789")])
			unmarked_letters = true;
		else if (!marked && byte.number > 9)
			maybe_decimal = maybe_decimal ?: token;
		byte.role = role;
		byte.text = range(token, token + 1);
		add_item(machine, list, byte, NULL);
	}
	if (maybe_decimal && !unmarked_letters)
		return fail_in(maybe_decimal,
			       format("'%s' could be decimal or hex; write 0x before each byte",
				      maybe_decimal->symbol->text));
	return 0;
}

/* Lines such as "command 0x81 0x3b 3" and "delay 10" */
static int read_mipi_dbi(struct machine *machine, const struct token *token, struct value *list)
{
	for (const struct token *line = token; token->kind != TOKEN_END; token++) {
		struct value byte = evaluate(machine, range(token, token + 1));

		line = token->starts_line ? token : line;
		byte.role = token == line + 1 ? ROLE_COMMAND : ROLE_ARGUMENT;
		if (!is_any(line, "command delay"))
			return fail_in(line, "a line must begin with 'command' or 'delay'");
		if (token > line && is(line, "command"))
			add_item(machine, list, byte, NULL);
	}
	return 0;
}

/* The property "init = <...>, <...>;" */
static void read_fbtft(struct machine *machine, const struct token *name)
{
	struct value list = EMPTY_LIST;

	for (const struct token *at = name + 2; at->kind && !is_any(at, "; ="); at = after(at))
		if (!is_any(at, "< > ,"))
			add_item(machine, &list, evaluate(machine, range(at, after(at))), NULL);
	add_table(machine, name, list);
}

/* With a comma after each item, and a prefix or three decimal digits in one, it is an array. */
static bool is_array(const struct token *token)
{
	bool is_clear = false;

	if (token->kind != TOKEN_NUMBER && !token->span)
		return false;
	for (; token->kind != TOKEN_END; token = after(token)) {
		const char *text = token->symbol->text;
		bool is_number = is_known(read_number(token, LANGUAGE_C));

		if (token->span && !is(token, "("))
			return !token[-1].kind && !after(token)[is(after(token), ";")].kind;
		if (!is_number && parse_hex(text) >= 0)
			return false;
		if (is_number && token[1].kind != TOKEN_SIGN && token[1].kind != TOKEN_END)
			return false;
		is_clear |= is_number && (strpbrk(text, "xXbB") ||
					  (*text != '0' && strlen(text) == 3));
	}
	return is_clear;
}

int read_plain_list(struct machine *machine, struct range code)
{
	const struct token *first = code.begin;
	struct value list = EMPTY_LIST;
	bool has_code = machine->language != LANGUAGE_C;

	for (const struct token *token = first; token < code.end; token++) {
		if (is(token, "init") && is(token + 1, "=") && is(token + 2, "<"))
			read_fbtft(machine, token);
		has_code |= is_any(token, "( { [ =");
	}
	if (machine->entries)
		return 0;
	if (is_array(first) && !is(first, "("))
		list = read_items(machine, first->span ? inside(first) : code);
	else if (has_code)
		return 1;
	else if (is_any(first, "command delay") ? read_mipi_dbi(machine, first, &list) :
						  read_bare_hex(machine, first, &list))
		return -1;
	if (list.kind == KIND_LIST)
		send_table(machine, list, (struct event){ .call = first }, true);
	return 0;
}
