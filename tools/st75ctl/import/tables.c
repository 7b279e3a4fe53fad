// SPDX-License-Identifier: GPL-2.0-only
/* The forms in which tables tell commands from their arguments and from delays. */
#include <limits.h>

#include "machine.h"

/* The top byte of a cell */
#define FBTFT_COMMAND		1
#define FBTFT_DELAY		2
#define DISPLAYIO_DELAY		0x80
/* A list of more bytes that follows the commands is a picture. */
#define MAX_COMMAND_LIST	32

struct table {
	struct machine *machine;
	struct event like;
	const struct slot *items;
	long long count;
};

/* An unknown item is a number that is no mark in any form. */
static long long number_at(const struct table *table, long long i)
{
	bool known = i < table->count && is_known(table->items[i].value);

	return known ? table->items[i].value.number : INT_MIN;
}

static void send_item(const struct table *table, long long i, enum role role)
{
	struct event event = table->like;

	event.value = table->items[i].value;
	event.role = role;
	if (role != table->like.role)
		event.sender = NULL;
	event.call = event.value.text.begin ?: event.call;
	if (role == ROLE_COMMAND && number_at(table, i) >> 8 == FBTFT_COMMAND << 16)
		event.value.number &= 0xff;
	add_event(table->machine, event);
}

/* fbtft's C has -1 before a command, -2 before a delay and -3 at the end. Its cells have flags. */
static bool send_fbtft(const struct table *table)
{
	long long first = number_at(table, 0);

	if (first != -1 && first != -2 &&
	    first >> 24 != FBTFT_COMMAND && first >> 24 != FBTFT_DELAY)
		return false;
	for (long long i = 0; i < table->count && number_at(table, i) != -3; i++) {
		long long mark = number_at(table, i);

		i += mark == -1 || mark == -2;
		if (i < table->count && mark != -2 && mark >> 24 != FBTFT_DELAY)
			send_item(table, i, mark == -1 || mark >> 24 == FBTFT_COMMAND ?
				  ROLE_COMMAND : ROLE_ARGUMENT);
	}
	return true;
}

/* Each command of displayio has a count of arguments, with a flag for a delay after them. */
static bool send_displayio(const struct table *table)
{
	for (int pass = 0; pass < 2; pass++) {
		long long i = 0, commands = 0;

		for (; i < table->count; commands++) {
			long long count = number_at(table, i + 1) & ~DISPLAYIO_DELAY;

			if (count < 0 || count > MAX_CELLS)
				return false;
			for (long long k = 0; pass && k <= count; k++)
				send_item(table, i + k + !!k, k ? ROLE_ARGUMENT : ROLE_COMMAND);
			i += 2 + count + !!(number_at(table, i + 1) & DISPLAYIO_DELAY);
		}
		if (i != table->count || commands < MIN_TABLE_COMMANDS)
			return false;
	}
	return true;
}

/* What the name of an item, such as TAG_CMD, says about the next one */
static unsigned int tag_at(const struct table *table, long long i)
{
	struct range text = table->items[i].value.text;
	unsigned int hints = text.end - text.begin == 1 ? token_hints(text.begin) : 0;

	if (hints & (HINT_SETTING | HINT_PICTURE))
		return 0;
	return hints & (HINT_DELAY | HINT_END | (hints & HINT_ROLE_LAST ? HINT_ROLE : 0));
}

static bool send_tagged(const struct table *table)
{
	for (long long i = 0; i < table->count; i += 2)
		if (!tag_at(table, i) || (i + 1 == table->count && !(tag_at(table, i) & HINT_END)))
			return false;
	if (table->count < 2 * MIN_TABLE_COMMANDS ||
	    (tag_at(table, 1) && tag_at(table, 3) && !(tag_at(table, 0) & HINT_DELAY)))
		return false;
	for (long long i = 0; i + 1 < table->count && !(tag_at(table, i) & HINT_END); i += 2)
		if (!(tag_at(table, i) & HINT_DELAY))
			send_item(table, i + 1,
				  tag_at(table, i) & HINT_COMMAND ? ROLE_COMMAND :
				  tag_at(table, i) & HINT_DATA ? ROLE_DATA : ROLE_ARGUMENT);
	return true;
}

/* A form that only the program knows must not pass for plain bytes. */
static void check_plain(const struct table *table)
{
	const struct token *where = table->like.call;
	int opcodes = 0, tagged = 0;

	for (long long i = 0; i < table->count; i++) {
		struct value value = table->items[i].value;

		if (value.kind == KIND_LIST || tag_at(table, i) & HINT_DELAY) {
			add_problem(table->machine, value.text.begin ?: where,
				    value.kind == KIND_LIST ?
				    "cannot tell what a nested array sends; list only that" :
				    "cannot tell which bytes belong to this delay; delete them");
			return;
		}
		if (number_at(table, i) >= 0xa0 && i + 1 < table->count && !value.role) {
			opcodes++;
			tagged += number_at(table, i + 1) >= 0 && number_at(table, i + 1) < 0x10;
		}
	}
	if (opcodes >= MIN_TABLE_COMMANDS && 4 * tagged >= 3 * opcodes)
		add_problem(table->machine, where,
			    "the table seems to hold counts, tags or delays; list only the bytes");
}

bool send_table(struct machine *machine, struct value list, struct event like, bool surely_sent)
{
	struct table table = { machine, like, list.items, list.number };
	bool marked = list.number && list.items[0].value.role;

	if (!spend(machine, 8 * list.number))
		return true;
	if (like.role != ROLE_DATA && like.role != ROLE_ARGUMENT && !marked) {
		if (send_fbtft(&table) || send_tagged(&table) ||
		    (machine->language == LANGUAGE_PYTHON && send_displayio(&table)))
			return true;
		if (surely_sent && like.sender && !like.a0_low && machine->trace.commands &&
		    list.number > MAX_COMMAND_LIST)
			table.like.role = ROLE_DATA;
		else if (surely_sent)
			check_plain(&table);
	}
	if (!surely_sent && !marked)
		return false;

	if (list.number && tag_at(&table, list.number - 1) & HINT_END)
		table.count--;
	for (long long i = 0; i < table.count; i++)
		send_item(&table, i, list.items[i].value.role ?: table.like.role);
	return true;
}

/* In U8X8_CAA(a, b, c), the letters say which are commands and which their arguments. */
bool send_u8g2_macro(struct machine *machine, const struct call *call)
{
	const char *letters = call->name->symbol->text + strlen("U8X8_");

	if (starts_with(call->name->symbol->text, "U8G_ESC_"))
		return !is(call->name, "U8G_ESC_ADR") || !call->arguments[0].value.number;
	if (!starts_with(call->name->symbol->text, "U8X8_"))
		return false;
	for (int i = 0; i < call->count && !letters[strspn(letters, "CAD0123456789")]; i++)
		add_event(machine, (struct event){
			.value = call->arguments[i].value, .call = call->name,
			.role = *letters == 'D' ? ROLE_DATA :
				*letters == 'C' && !i ? ROLE_COMMAND : ROLE_ARGUMENT,
		});
	return true;
}
