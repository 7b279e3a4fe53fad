// SPDX-License-Identifier: GPL-2.0-only
/* The limits of a run, and its record. */
#include "machine.h"

/* Looking up the words of a new name takes this long. */
#define HINT_STEPS	200

struct machine *create_machine(struct source *source)
{
	struct machine *machine = pool_alloc(sizeof(*machine));

	*machine = (struct machine){
		.source = source, .language = source->language, .at = source->tokens.items,
		.frame = &machine->top, .last_entry = &machine->entries, .steps = MAX_STEPS,
	};
	return machine;
}

void stop(struct machine *machine, const char *reason)
{
	struct place place = machine->at->place;
	struct trace *trace = &machine->trace;

	if (machine->flow == FLOW_STOP)
		return;
	machine->flow = FLOW_STOP;
	if (reason && trace->in_main && trace->initialised && !trace->calls_setter)
		trace->note = (struct remark){ place, "the program is not followed past here" };
	else
		trace->error = (struct remark){ place, reason };
}

bool spend(struct machine *machine, long steps)
{
	machine->steps -= steps;
	if (machine->steps < 0)
		stop(machine, "this runs too long; is there a loop without end?");
	return machine->flow != FLOW_STOP;
}

bool enter(struct machine *machine)
{
	if (machine->depth == MAX_DEPTH)
		stop(machine, "nested too deeply");
	if (!spend(machine, 2))
		return false;
	machine->depth++;
	return true;
}

const struct token *seek(struct machine *machine, struct range code, const char *words)
{
	for (; code.begin < code.end && !is_any(code.begin, words); code.begin = after(code.begin))
		machine->steps--;
	return code.begin < code.end ? code.begin : code.end;
}

bool next_item(struct machine *machine, struct range *rest, struct range *item)
{
	*item = range(rest->begin, seek(machine, *rest, ","));
	rest->begin = item->end + 1;
	return item->begin < rest->end && spend(machine, 1);
}

unsigned int hints_within(struct machine *machine, struct range code, bool only_calls)
{
	unsigned int hints = 0;

	for (const struct token *at = code.begin; at < code.end && spend(machine, 1); at++) {
		if (only_calls && !is(at + 1, "("))
			continue;
		machine->steps -= at->symbol->has_hints ? 0 : HINT_STEPS;
		hints |= token_hints(at);
	}
	return hints;
}

void add_event(struct machine *machine, struct event event)
{
	struct trace *trace = &machine->trace;

	if (!spend(machine, 2 * ITEM_STEPS))
		return;
	event.doubt = machine->doubt;
	event.value.number &= event.value.is_byte ? 0xff : ~0LL;
	trace->commands += event.role != ROLE_DATA && !event.quiet;
	trace->events = pool_grow(trace->events, trace->count, sizeof(event));
	trace->events[trace->count++] = event;
}

void add_problem(struct machine *machine, const struct token *token, const char *text)
{
	add_event(machine, (struct event){ .call = token, .problem = text, .role = ROLE_COMMAND });
}

struct entry *add_entry(struct machine *machine, struct entry entry)
{
	struct entry *copy = memcpy(pool_alloc(sizeof(entry)), &entry, sizeof(entry));

	machine->entry_count++;
	*machine->last_entry = copy;
	machine->last_entry = &copy->next;
	return copy;
}

void use_entry(struct machine *machine, struct entry *entry)
{
	struct trace *trace = &machine->trace;

	if (!entry || entry->used_in_run == machine->run + 1)
		return;
	entry->used_in_run = machine->run + 1;
	trace->used = pool_grow(trace->used, trace->used_count, sizeof(*trace->used));
	trace->used[trace->used_count++] = entry;
}

struct value skip_code(struct machine *machine, struct range code)
{
	bool acts = hints_within(machine, code, true) & (HINT_COMMAND | HINT_WRITES | HINT_SETTING);

	for (const struct token *at = code.begin; at + 1 < code.end; at++)
		acts |= is(at + 1, "(") ? at->symbol->functions || is(at, ")") :
					  is_any(at, "= |= += -= del");
	if (acts)
		add_problem(machine, code.begin,
			    format("cannot follow '%s'; write it as plain calls", spell(code)));
	return UNKNOWN;
}
