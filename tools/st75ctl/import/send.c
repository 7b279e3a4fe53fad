// SPDX-License-Identifier: GPL-2.0-only
/* Which of a call's arguments are sent, and whether as commands or as data. */
#include <stdint.h>

#include "machine.h"

#define I2C_DATA	0x40
#define I2C_COMMAND	0x80

/* The arguments that are left without handles, addresses, lengths and timeouts */
struct payload {
	struct value values[MAX_ARGUMENTS];
	int count;
	int list;		/* the index of the first one, or -1 */
	unsigned int role;	/* that the function's name or an argument gives */
	bool unclear;
};

static bool is_flag(struct value value)
{
	return is_known(value) && (value.number == 0 || value.number == 1 ||
				   value.number == I2C_DATA || value.number == I2C_COMMAND);
}

/* For the LCD_CMD in write(LCD_CMD, 0xae) */
static unsigned int role_named_by(struct machine *machine, struct value value)
{
	const struct token *name = value.text.begin ? value.text.end - 1 : NULL;
	unsigned int hints = name ? token_hints(name) : 0;

	if (!(hints & HINT_ROLE_LAST) || hints & (HINT_SETTING | HINT_PICTURE) ||
	    !(value.missing || is_flag(value)) || find_local(machine, name->symbol) ||
	    (hints & HINT_COMMAND && value.number == I2C_DATA))
		return 0;
	return hints & HINT_ROLE;
}

/* Returns whether the argument is an array of bytes, or the address of one, and sets *@list. */
static bool is_buffer(struct value value, struct value *list)
{
	bool points = value.is_address && value.number && value.items->value.kind == KIND_LIST;

	*list = points ? value.items->value : value;
	return list->kind == KIND_LIST && !list->is_text &&
	       (list->is_address || !list->number || !list->items->name);
}

static void survey(struct machine *machine, const struct call *call, const struct entry *function,
		   struct payload *payload)
{
	unsigned int named = 0, role = hints_of(call->name->symbol) & HINT_ROLE;

	*payload = (struct payload){ .list = -1 };
	for (int i = 0; i < call->count; i++) {
		struct value value = call->arguments[i].value, next = UNKNOWN, list;
		const struct token *name = function && i < function->parameter_count ?
					   function->parameters[i].name : NULL;
		unsigned int hints = name ? hints_of(name->symbol) : 0;
		bool alone = call->count == 1, last = i + 1 == call->count;

		hints |= value.text.begin ? token_hints(value.text.end - 1) : 0;
		/* With a flag for A0, transfer_data() sends commands too. */
		role = hints & HINT_A0 && !alone && is_flag(value) ? 0 : role;
		next = last ? next : call->arguments[i + 1].value;
		/* Python's write(command, data=None) */
		if (!i && name && hints_of(name->symbol) & HINT_COMMAND && is_known(value) &&
		    machine->language == LANGUAGE_PYTHON && function->parameter_count == 2 &&
		    (last || next.kind == KIND_NONE || (next.kind == KIND_LIST && !is_flag(value))))
			role = HINT_COMMAND;
		if (!alone && !named && role_named_by(machine, value)) {
			named = role_named_by(machine, value);
		} else if (!alone && value.text.begin && is_any(value.text.begin, "NULL nullptr")) {
			i += is_known(next) && !next.number;
		} else if (is_buffer(value, &list)) {
			/* In C, its length follows. */
			if (machine->language == LANGUAGE_C && !last &&
			    !role_named_by(machine, next)) {
				payload->unclear |= !is_known(next) || next.number > list.number;
				list.number = payload->unclear ? list.number :
					      clamp(next.number, 0, list.number);
				i++;
			}
			payload->unclear |= payload->list >= 0;
			payload->list = payload->count;
			payload->values[payload->count++] = list;
		} else if (!alone && value.kind > KIND_NUMBER) {
			/* A handle comes first or last. Anything else holds unknown bytes. */
			payload->unclear |= value.kind != KIND_NONE &&
					    (hints & HINT_BUFFER || (i && !last));
		} else if (alone || !(call->arguments[i].name || hints & HINT_EXTRA)) {
			payload->unclear |= !alone && hints & HINT_BUFFER && value.missing;
			payload->values[payload->count++] = value;
		}
	}
	/* A buffer and a length, of which nothing is known */
	payload->unclear |= payload->count == 2 && !payload->values[0].kind && !named && !role &&
			    !payload->values[1].kind && !payload->values[1].missing;
	payload->role = named ?: role & (role - 1) ? 0 : role;
}

static void send_value(struct machine *machine, struct value value, struct event like)
{
	like.value = value;
	if (value.kind == KIND_LIST && !value.is_text)
		send_table(machine, value, like, true);
	else
		add_event(machine, like);
}

/* Returns false if it is not clear which of two values is the byte. */
static bool send_flagged(struct machine *machine, const struct payload *payload, struct event event)
{
	const struct value *values = payload->values;
	struct symbol *sender = event.sender;
	bool is_first = sender->flag_run != machine->run;
	struct value flag;
	long long key;

	/* Clearing before the first command tells nothing. */
	if (is_first && is_known(values[0]) && is_known(values[1]) &&
	    (values[0].number | values[1].number) <= 1)
		return true;
	if (payload->list >= 0)
		sender->flag_position = !payload->list;
	else if (is_first)
		sender->flag_position = is_flag(values[1]) &&
			(!is_flag(values[0]) || values[0].number > values[1].number);
	flag = values[sender->flag_position];
	if (!is_flag(flag) && (flag.kind != KIND_UNKNOWN || flag.vague || flag.doubt ||
			       (sender->flag_position && !flag.missing)))
		return false;
	key = is_known(flag) ? flag.number & ~I2C_COMMAND :
	      flag.missing ? (long long)(intptr_t)flag.text.begin->symbol : 0;
	/* Init code begins with a command, which shows the flag of all commands. */
	if (is_first && !event.role) {
		sender->flag_run = machine->run;
		sender->command_flag = key;
	}
	event.role = key == sender->command_flag ? event.role : ROLE_DATA;
	send_value(machine, values[!sender->flag_position], event);
	return true;
}

/* For a function whose name tells no role. Returns false if it cannot be a sender. */
static bool send_unnamed(struct machine *machine, struct payload *payload, struct event event)
{
	/* What follows a buffer's length is a flag or a timeout. */
	while (payload->list >= 0 && payload->count > payload->list + 1 &&
	       (payload->list || !is_flag(payload->values[payload->count - 1])))
		payload->count--;

	/* displayio has send(command, arguments). A lower number may be an I2C address. */
	if (payload->list == 1 && payload->values[0].number > I2C_COMMAND) {
		event.sender->takes_opcode = true;
		event.sender = NULL;
		event.role = ROLE_COMMAND;
		send_value(machine, payload->values[0], event);
		event.role = ROLE_ARGUMENT;
	} else if (payload->count != 1) {
		return payload->count == 2 && send_flagged(machine, payload, event);
	}
	send_value(machine, payload->values[payload->count - 1], event);
	return true;
}

/* One byte, or a command and then its arguments as a buffer or in fbtft's write_reg() */
static bool send_named(struct machine *machine, const struct call *call, struct payload *payload,
		       struct event event)
{
	bool in_order = payload->list >= 0 || call->sends_all || is(call->name, "write_reg");
	const struct value *values = payload->values;
	int i = 0;

	/* A handle, or the control byte of I2C */
	while (i + 1 < payload->count && i != payload->list && !values[i].number &&
	       !values[i].vague && !(i + 1 == payload->list && values[i].missing))
		i++;
	if (!payload->count || (i + 1 < payload->count && event.role == ROLE_COMMAND && !in_order))
		return false;
	for (; i < payload->count; i++) {
		send_value(machine, values[i], event);
		event.role = event.role == ROLE_DATA ? ROLE_DATA : ROLE_ARGUMENT;
	}
	return true;
}

/* Bytes on a bare bus are a picture if A0 says so, or else the names around them. */
static bool draws(struct machine *machine, const struct call *call, const struct payload *payload)
{
	const struct entry *caller = machine->frame->function;
	unsigned int hints = hints_within(machine, range(call->name + 1, call->end), false);

	hints |= caller ? hints_of(caller->name->symbol) : 0;
	if (machine->trace.a0_high || machine->trace.a0_low)
		return machine->trace.a0_high;
	return hints & (HINT_PICTURE | HINT_PIXELS) && !(hints & HINT_SETTING) &&
	       (payload->unclear || (payload->count == 1 && !payload->values[0].number));
}

void send_arguments(struct machine *machine, const struct call *call, const struct entry *function)
{
	struct event event = { .call = call->name };
	bool writes = hints_of(call->name->symbol) & (HINT_ROLE | HINT_WRITES);
	struct payload payload;

	survey(machine, call, function, &payload);
	if (payload.role) {
		event.role = payload.role & HINT_COMMAND ? ROLE_COMMAND :
			     payload.role & HINT_DATA ? ROLE_DATA : ROLE_ARGUMENT;
		if (!payload.unclear && send_named(machine, call, &payload, event))
			return;
	} else {
		event.sender = call->name->symbol;
		event.weak = !writes;
		event.quiet = function && !writes;
		event.a0_low = machine->trace.a0_low;
		if (machine->trace.commands && draws(machine, call, &payload))
			event.role = ROLE_DATA;
		if (!payload.unclear && send_unnamed(machine, &payload, event))
			return;
	}

	event.value = payload.list < 0 ? UNKNOWN : payload.values[payload.list];
	if (event.role != ROLE_DATA)
		event.problem = format("cannot tell what %s %s",
				       spell(range(call->name, call->end)), writes || payload.role ?
				       "sends; use write_cmd() and write_data()" :
				       "does; " ADVICE_TO_DEFINE);
	add_event(machine, event);
}
