// SPDX-License-Identifier: GPL-2.0-only
/* Operators and literals, for values that may be unknown. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>

#include "machine.h"

#define ASSIGNS		{ BINDS_ASSIGNMENT, BINDS_ASSIGNMENT, BINDS_ASSIGNMENT }

enum operation {
	OTHER, OR, XOR, AND, SAME, DIFFERENT, LESS, MORE, AT_MOST, AT_LEAST,
	LEFT, RIGHT, PLUS, MINUS, TIMES, BY, WHOLE_BY, MOD,
};

static const struct {
	const char *signs;
	enum operation operation;
	int binding[3];		/* in C, Python and Rust */
} operators[] = {
	{ ",", OTHER, { BINDS_COMMA, BINDS_TUPLE, BINDS_TUPLE } },
	{ "=", OTHER, ASSIGNS },
	{ "?", OTHER, { BINDS_CHOICE } },
	{ "if", OTHER, { 0, BINDS_CHOICE } },
	{ "||", OTHER, { BINDS_EITHER, BINDS_EITHER, BINDS_EITHER } },
	{ "&&", OTHER, { BINDS_BOTH, BINDS_BOTH, BINDS_BOTH } },
	{ "|", OR, { 10, 10, 10 } }, { "^", XOR, { 11, 11, 11 } }, { "&", AND, { 12, 12, 12 } },
	{ "==", SAME, { 13, 9, 9 } }, { "!=", DIFFERENT, { 13, 9, 9 } },
	{ "<", LESS, { 14, 9, 9 } }, { ">", MORE, { 14, 9, 9 } },
	{ "<=", AT_MOST, { 14, 9, 9 } }, { ">=", AT_LEAST, { 14, 9, 9 } },
	{ "in .. ..=", OTHER, { 0, 9, 9 } },
	{ "<<", LEFT, { 15, 15, 15 } }, { ">>", RIGHT, { 15, 15, 15 } },
	{ "+", PLUS, { 16, 16, 16 } }, { "-", MINUS, { 16, 16, 16 } },
	{ "*", TIMES, { 17, 17, 17 } }, { "/", BY, { 17, 17, 17 } }, { "%", MOD, { 17, 17, 17 } },
	{ "//", WHOLE_BY, { 0, 17 } }, { "as", OTHER, { 0, 0, BINDS_CAST } },
	/* What these assign is the result of their operation. */
	{ "|=", OR, ASSIGNS }, { "^=", XOR, ASSIGNS }, { "&=", AND, ASSIGNS },
	{ "<<=", LEFT, ASSIGNS }, { ">>=", RIGHT, ASSIGNS }, { "+=", PLUS, ASSIGNS },
	{ "-=", MINUS, ASSIGNS }, { "*=", TIMES, ASSIGNS }, { "/=", BY, ASSIGNS },
	{ "%=", MOD, ASSIGNS }, { "++", PLUS, { 0 } }, { "--", MINUS, { 0 } }, { 0 },
};

/* The symbol remembers how far the search got. */
static int index_of(const struct token *token)
{
	int *index = &token->symbol->operation;

	while (operators[*index].signs && !is_any(token, operators[*index].signs))
		++*index;
	return *index;
}

int binding_of(const struct machine *machine, const struct token *token)
{
	return operators[index_of(token)].binding[machine->language];
}

struct value boolean(enum truth truth)
{
	if (truth == MAYBE)
		return (struct value){ .vague = true, .is_bool = true };
	return (struct value){ .kind = KIND_NUMBER, .number = truth == YES, .is_bool = true };
}

static struct value calculate(enum language language, enum operation operation, long long a,
			      long long b)
{
	bool can_shift = a >= 0 && b >= 0 && b < 32, can_divide = a >= 0 && b > 0;
	const long long invalid = LLONG_MAX, results[] = {
		[OTHER] = invalid, [OR] = a | b, [XOR] = a ^ b, [AND] = a & b,
		[SAME] = a == b, [DIFFERENT] = a != b, [LESS] = a < b, [MORE] = a > b,
		[AT_MOST] = a <= b, [AT_LEAST] = a >= b, [PLUS] = a + b, [MINUS] = a - b,
		[LEFT] = can_shift && a <= UINT_MAX ? a << b : invalid,
		[RIGHT] = can_shift ? a >> b : invalid,
		[TIMES] = llabs(a) > INT_MAX || llabs(b) > UINT_MAX ? invalid : a * b,
		[BY] = can_divide && (language != LANGUAGE_PYTHON || !(a % b)) ? a / b : invalid,
		[WHOLE_BY] = can_divide ? a / b : invalid, [MOD] = can_divide ? a % b : invalid,
	};

	if (operation >= SAME && operation <= AT_LEAST)
		return boolean(results[operation] ? YES : NO);
	return llabs(results[operation]) <= UINT_MAX ? number(results[operation]) : UNKNOWN;
}

/*
 * Drawing code adds an unknown page or column to an opcode. Such a sum is taken for that
 * command with some operand, unless the unknown part may itself be the opcode.
 */
static struct value estimate(enum operation operation, struct value a, struct value b)
{
	struct value vague = a.kind == KIND_NUMBER ? b : a, result = {
		.text = vague.text, .missing = vague.missing, .status = a.status || b.status,
	};
	bool has_a = a.kind == KIND_NUMBER || a.vague, has_b = b.kind == KIND_NUMBER || b.vague;
	long long left = has_a ? a.number : 0, right = has_b ? b.number : 0;
	bool small_mask = (a.kind == KIND_NUMBER && left >= 0 && left < 0x20) ||
			  (b.kind == KIND_NUMBER && right >= 0 && right < 0x20);

	if (operation >= SAME && operation <= AT_LEAST) {
		result.vague = true;
	} else if (operation == OR || operation == XOR || operation == PLUS || operation == MINUS) {
		result.vague = (has_a && has_b) || (has_a && !b.missing) ||
			       (right >= 0x10 && !a.missing && operation != MINUS);
		result.number = operation == MINUS ? left : operation == PLUS ? left + right :
				left | right;
	} else if (operation == AND) {
		result.vague = small_mask || (has_a && has_b);
		result.number = left & right;
	} else if (b.kind == KIND_NUMBER && operation == LEFT) {
		result.vague = !left && has_a && right <= 3;
	} else if (b.kind == KIND_NUMBER && (operation == RIGHT || operation > TIMES)) {
		result.vague = operation == MOD ? right <= 0x20 : right >= 3;
	}
	result.vague &= result.number >= 0 && result.number <= 0xff;
	result.number *= result.vague;
	return result;
}

static struct value apply_to_list(struct machine *machine, enum operation operation,
				  struct value a, struct value b)
{
	if (machine->language != LANGUAGE_C)
		return operation == PLUS && b.kind == KIND_LIST && !a.is_text ?
		       join_lists(machine, a, b) : UNKNOWN;
	if (a.items && operation == PLUS && is_known(b) && b.number >= 0 && b.number <= a.number) {
		a.items += b.number;
		a.number -= b.number;
		return a;
	}
	/* Two pointers into one array */
	if (!a.items || !b.items || a.items + a.number != b.items + b.number)
		return UNKNOWN;
	return calculate(LANGUAGE_C, operation, -a.number, -b.number);
}

struct value apply(struct machine *machine, const struct token *sign, struct value a,
		   struct value b)
{
	enum operation operation = operators[index_of(sign)].operation;
	bool equality = operation == SAME || operation == DIFFERENT;
	struct value result;

	/* Sending succeeds. */
	if (a.status && equality && b.text.begin && token_hints(b.text.begin) & HINT_SUCCESS)
		return calculate(machine->language, operation, 0, 0);
	if (a.kind == b.kind && (a.kind == KIND_NUMBER || (a.kind == KIND_NONE && equality)))
		result = calculate(machine->language, operation, a.number, b.number);
	/* A pointer is not NULL, but a handle may be any other number. */
	else if (equality && a.kind && b.kind && a.kind != b.kind && !(a.number && b.number))
		result = boolean(operation == SAME ? NO : YES);
	else if (a.kind == KIND_LIST)
		result = apply_to_list(machine, operation, a, b);
	else
		result = estimate(operation, a, b);
	result.doubt = a.doubt ?: b.doubt;
	result.is_byte = (a.is_byte && a.number < 0) || (b.is_byte && b.number < 0);
	return result;
}

struct value apply_prefix(struct machine *machine, const struct token *sign, struct value value)
{
	bool inverts = is(sign, "~") ||
		       (is(sign, "!") && machine->language == LANGUAGE_RUST && !value.is_bool);
	struct value result = { .text = value.text };

	if (!inverts && !is_any(sign, "- +"))
		result = boolean(YES - truth_of(machine, value));
	else if (value.kind == KIND_NUMBER)
		result = number(is(sign, "+") ? value.number : -value.number - inverts);
	if (inverts && machine->language == LANGUAGE_RUST)
		result = convert(result, HINT_BYTE | HINT_UNSIGNED);
	result.doubt = value.doubt;
	result.status = value.status;
	return result;
}

/* Also Arduino's B10100010, which is a name */
struct value read_number(const struct token *token, enum language language)
{
	const char *text = token->symbol->text;
	int base = *text == 'B' ? 2 : *text == '0' && language == LANGUAGE_C ? 8 : 10, digits = 0;
	long long value = 0;

	if (*text == '0' && text[1] && strchr("xXbBo", text[1])) {
		base = text[1] == 'o' ? 8 : tolower(text[1]) == 'x' ? 16 : 2;
		text += 2;
	} else if (token->kind != TOKEN_NUMBER && *text++ != 'B') {
		return UNKNOWN;
	}
	for (; isxdigit((unsigned char)*text); text += 1 + (text[1] == '_' || text[1] == '\'')) {
		int digit = isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10;

		if (digit >= base || value > UINT_MAX || ++digits > 64)
			return UNKNOWN;
		value = value * base + digit;
	}
	return digits && !text[strspn(text, "uUlLisze123468")] ? number(value) : UNKNOWN;
}

/* Strings in a row are one. Of the escapes, only those that Python prints are known. */
struct value read_strings(struct machine *machine, struct range strings)
{
	struct value list = { KIND_LIST, .is_text = *strings.begin->symbol->text != 'b' };

	for (const struct token *part = strings.begin; part < strings.end; part++) {
		const char *at = strpbrk(part->symbol->text, "\"'") + 1;

		for (bool room = true; room && *at && at[1]; at++) {
			struct value item = number((unsigned char)*at);
			char digits[3] = "", *rest;

			if (*at == '\\' && *++at == 'x') {
				item = number(strtol(strncat(digits, at + 1, 2), &rest, 16));
				at += rest - digits;
				list.is_text = false;
			} else if (item.number == '\\') {
				rest = strchr("t\tn\nr\r\\\\''\"\"", *at);
				item = rest && *at > ' ' ? number(rest[1]) : UNKNOWN;
			}
			item.text = range(part, part + 1);
			room = add_item(machine, &list, item, NULL);
		}
	}
	if (machine->language != LANGUAGE_PYTHON && !strchr(strings.begin->symbol->text, '"'))
		return list.number == 1 ? list.items[0].value : UNKNOWN;
	return list;
}
