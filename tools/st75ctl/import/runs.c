// SPDX-License-Identifier: GPL-2.0-only
/* What each function and table of a program would send if it were the init code. */
#include "machine.h"

/* A large file gets more steps for its top level, and for all its runs together. */
#define STEPS_PER_BYTE		48
#define MAX_LONG_RUNS		3
/* The functions without a clue share the steps of one run, but each gets this many. */
#define LEAST_STEPS		4000
/* A longer table is a font or a picture. */
#define MAX_TABLE		512

static bool has_init_name(const struct entry *entry)
{
	return entry && (hints_of(entry->name->symbol) & HINT_INIT || is_constructor(entry));
}

static enum clue clue_of(const struct run *run, const char *from)
{
	const struct entry *entry = run->entry;

	if (from && (equal(run->name, from) || is(entry->name, from)))
		return CLUE_ASKED_FOR;
	if (!entry->class && is_any(entry->name, "main app_main setup"))
		return CLUE_MAIN;
	if (has_init_name(entry))
		return CLUE_NAME;
	for (const struct token *token = entry->body; token && token < after(entry->body); token++)
		if (has_init_name(token->symbol->functions) || has_init_name(token->symbol->table))
			return CLUE_CALLS_INIT;
	return CLUE_NONE;
}

static void run_entry(struct machine *machine, const struct run *run)
{
	struct entry *entry = run->entry;
	struct call call = { .receiver = OBJECT(entry->class) };
	struct trace fresh = { .in_main = run->clue == CLUE_MAIN };

	machine->flow = FLOW_NEXT;
	machine->doubt = NULL;
	machine->at = entry->name;
	/* What a constructor stores counts here. What it sends is judged in a run of its own. */
	if (run->clue && entry->class && entry->class->constructor && !is_constructor(entry)) {
		machine->run++;
		machine->trace = fresh;
		run_body(machine, entry->class->constructor, &call);
		fresh.error = machine->trace.error;
	}
	machine->run++;
	fresh.calls_setter = fresh.in_main && entry->body &&
			     hints_within(machine, inside(entry->body), true) & HINT_SETTING;
	machine->trace = fresh;
	if (entry->body)
		run_body(machine, entry, &call);
	else
		send_table(machine, entry->table, (struct event){ .call = entry->name }, true);
	undo_changes(machine);
}

/* Returns the new end of the list. A function that only sends data draws. */
static struct run **add_run(struct machine *machine, struct run *run, struct run **last)
{
	bool counts = machine->trace.error.text;

	run->trace = machine->trace;
	find_bytes(machine->source, run);
	for (size_t i = 0; i < run->count; i++)
		counts |= run->bytes[i].role != ROLE_DATA;
	if (!counts)
		return last;
	*last = memcpy(pool_alloc(sizeof(*run)), run, sizeof(*run));
	return &(*last)->next;
}

int run_program(struct source *source, const char *from, struct run **runs)
{
	struct machine *machine = create_machine(source);
	const char *joint = source->language == LANGUAGE_PYTHON ? "." : "::";
	struct token *first = source->tokens.items + 1, *end = first + source->tokens.count - 2;
	long steps = MAX_STEPS + STEPS_PER_BYTE * (long)source->size, share;
	struct run top = { .entry = pool_alloc(sizeof(*top.entry)), .clue = CLUE_MAIN };
	int is_program;

	machine->call = run_call;
	machine->steps = steps;
	machine->trace = (struct trace){ .in_main = true, .calls_setter = true };
	is_program = read_plain_list(machine, range(first, end));
	if (is_program < 0)
		return -1;
	if (is_program) {
		find_definitions(machine, first, end, NULL);
		run_block(machine, range(first, end));
	}
	/* The other runs would lack constants. */
	if (machine->trace.error.text)
		return fail_in(machine->at, machine->trace.error.text);
	runs = add_run(machine, &top, runs);

	steps = machine->steps + MAX_LONG_RUNS * MAX_STEPS;
	share = LEAST_STEPS + MAX_STEPS / (machine->entry_count + 1);
	/* A run may add the tables of its function to the list. */
	for (struct entry *entry = machine->entries; entry; entry = entry->next) {
		struct run run = { .entry = entry, .name = entry->name->symbol->text };

		if (entry->class)
			run.name = format("%s%s%s", entry->class->text, joint, run.name);
		run.clue = clue_of(&run, from);
		if (!entry->body && (!entry->table.items ||
				     (entry->table.number > MAX_TABLE && !run.clue)))
			continue;
		machine->steps = run.clue ? MAX_STEPS : share;
		steps -= machine->steps;
		run_entry(machine, &run);
		steps += machine->steps;
		if (steps < 0)
			return fail_in(entry->name, "this runs too long; keep only the init code");
		runs = add_run(machine, &run, runs);
	}
	return 0;
}
