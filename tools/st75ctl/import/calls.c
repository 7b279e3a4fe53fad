// SPDX-License-Identifier: GPL-2.0-only
/* Follows calls into the program's own functions, and judges the others by their names. */
#include "machine.h"

#define MAX_NAMESAKES	8
#define MAX_REMARKS	8

/* In Python, "*a" and "**a" gather arguments in a list, and in a call they spread one. */
static struct value argument_for(struct machine *machine, const struct parameter *parameter,
				 const struct call *call, int index)
{
	bool takes_rest = is(parameter->begin, "*"), takes_names = is(parameter->begin, "**");
	struct value rest = EMPTY_LIST;

	for (int i = 0, position = 0; i < call->count; i++) {
		struct value list = call->arguments[i].value;
		bool spreads = call->spreads & 1 << i;

		if (spreads && list.kind != KIND_LIST)
			return UNKNOWN;
		for (long long k = 0; k < (spreads ? list.number : 1) && spend(machine, 1); k++) {
			const struct slot *one = spreads ? &list.items[k] : &call->arguments[i];

			if (takes_names ? !one->name || find_local(machine, one->name) :
			    one->name ? one->name != parameter->name->symbol : position++ < index)
				continue;
			if (!takes_rest && !takes_names)
				return one->value;
			add_item(machine, &rest, one->value, one->name);
		}
	}
	return takes_rest || takes_names ? rest : evaluate(machine, parameter->fallback);
}

static void bind_parameter(struct machine *machine, const struct parameter *parameter,
			   const struct call *call, int index)
{
	struct value value = argument_for(machine, parameter, call, index);
	const struct token *name = parameter->name;
	unsigned int type = hints_within(machine, range(parameter->begin, name), false);

	if (machine->language == LANGUAGE_C && (is(name - 1, "*") || is(name + 1, "["))) {
		value = value.kind || value.doubt ? value : OBJECT(NULL);
		type = 0;
	}
	add_local(machine, name->symbol, convert(value, type))->type = type;
	if (type & HINT_INTEGER && is(name - 1, "&") && !is(parameter->begin, "const") &&
	    machine->calls > 1)
		add_problem(machine, name, REFERENCE_PROBLEM);
}

/* The "a(1), Base(2)" after a constructor's colon */
static void run_initialisers(struct machine *machine, struct range rest)
{
	rest.begin = seek(machine, rest, ":") + 1;
	for (struct range item; next_item(machine, &rest, &item);) {
		const struct token *name = item.begin;

		if (name[1].span && name->symbol->is_class)
			make_call(machine, &(struct call){ .name = name }, name + 1);
		else
			store(machine, find_global(machine, NULL, name->symbol),
			      evaluate(machine, inside(name + 1)));
	}
}

struct value run_body(struct machine *machine, struct entry *function, const struct call *call)
{
	struct frame *outer = machine->frame, frame = {
		.function = function, .class = function->class, .self = call->receiver,
		.first_local = machine->local_count, .condition = function->name->condition,
		.outer_doubt = machine->doubt,
	};
	const struct token *at = machine->at;

	if (machine->calls == MAX_CALLS)
		stop(machine, "calls are nested too deeply; does a function call itself?");
	if (machine->flow != FLOW_NEXT)
		return UNKNOWN;
	use_entry(machine, function);
	machine->calls++;
	machine->frame = &frame;
	for (int i = 0; i < function->parameter_count && spend(machine, 4); i++)
		if (function->parameters[i].name)
			bind_parameter(machine, &function->parameters[i], call, i);
	if (machine->language == LANGUAGE_C)
		run_initialisers(machine, range(function->name + 1, function->body));
	run_block(machine, inside(function->body));

	if (machine->flow == FLOW_NEXT && frame.has_result && machine->language != LANGUAGE_RUST)
		frame.result = merge(frame.result, UNKNOWN, at);
	if (machine->flow != FLOW_STOP) {
		machine->flow = FLOW_NEXT;
		machine->at = at;
	}
	machine->doubt = frame.outer_doubt;
	machine->local_count = frame.first_local;
	machine->frame = outer;
	machine->calls--;
	return is_constructor(function) ? frame.self : frame.result;
}

/* How well a function suits a call, or 0 if it cannot be the one */
static int suitability(struct machine *machine, const struct call *call,
		       const struct entry *function)
{
	const struct symbol *object = call->receiver.class, *caller = machine->frame->class;
	int parameters = function->parameter_count, rank = 0;
	bool in_c = machine->language == LANGUAGE_C;

	if (!function->body || (call->count > parameters && parameters && in_c &&
				!is(function->parameters[parameters - 1].begin, "...")))
		return 0;
	if (!function->class)
		rank = !call->is_method || (!in_c && call->receiver.missing);
	else if (call->scope)
		rank = 2 * (function->class == call->scope);
	else if (call->is_method && is(call->name - 2, ")") && is(call->name - 4, "super"))
		rank = function->class != caller && function->name < call->name;
	else if (object && (call->is_method || in_c))
		rank = function->class == object ? 4 : function->class == caller ? 3 : 2;
	return rank ? 2 * rank + (parameters == call->count) : 0;
}

/* Returns how many functions suit the call equally well, and gives it its object. */
static int resolve(struct machine *machine, struct call *call, struct entry **found)
{
	struct symbol *name = call->name->symbol;
	struct entry *other = name->functions;
	int count = 0, best = 1;

	call->receiver = call->is_method ? call->receiver : machine->frame->self;
	if (!call->count && hints_of(name) & HINT_INIT)
		call->receiver.doubt = NULL;
	if (name->is_class) {
		call->scope = name->maker ?: name;
		call->receiver = OBJECT(name);
		/* Objects share their members, so a second one may do no more than init(). */
		call->receiver.doubt = name->made_in_run == machine->run + 1 ? call->name : NULL;
		name->made_in_run = machine->doubt ? name->made_in_run : machine->run + 1;
		call->scope->constructor = machine->run ? call->scope->constructor : NULL;
		other = other ?: intern(machine->source, "__init__", strlen("__init__"))->functions;
	} else if (call->scope && call->count && is(call->name + 2, "self")) {
		memmove(call->arguments, call->arguments + 1, --call->count * sizeof(struct slot));
		call->spreads >>= 1;
	}

	for (; other && spend(machine, 4); other = other->namesake) {
		int rank = suitability(machine, call, other);

		count = rank > best ? 0 : count;
		if (rank >= best && count < MAX_NAMESAKES) {
			best = rank;
			found[count++] = other;
		}
	}
	return count;
}

static struct value run_any(struct machine *machine, const struct call *call,
			    struct entry **functions, int count)
{
	const struct token *outer = machine->doubt;
	struct value result = UNKNOWN, value;

	for (int i = 0; i < count; i++) {
		machine->doubt = count > 1 ? functions[i]->name->condition ?: functions[i]->name :
				 call->receiver.doubt ?: outer;
		value = run_body(machine, functions[i], call);
		result = i ? merge(result, value, call->name) : value;
	}
	machine->doubt = outer;
	return result;
}

/* The hints of a call's name, with those of what it is called on: self.rst.value(0) */
static unsigned int hints_of_call(const struct call *call)
{
	unsigned int hints = hints_of(call->name->symbol), around = token_hints(call->name);

	if (call->is_method)
		around |= token_hints(call->name - 2) & ~HINT_HARMLESS;
	/* SPI_Cmd(SPI1, ENABLE) is no command for the display. */
	if (call->count > 1 && is_any(call->end - 2, "ENABLE DISABLE"))
		return HINT_FOREIGN;
	around &= HINT_FOREIGN | HINT_A0 | HINT_DELAY | HINT_SETTING | HINT_HARMLESS;
	return hints & HINT_ROLE ? hints : hints | around;
}

static struct value call_undefined(struct machine *machine, const struct call *call)
{
	const unsigned int minor = HINT_LOW | HINT_HIGH | HINT_STATUS | HINT_EXTRA | HINT_BUFFER;
	const unsigned int elsewhere = HINT_FOREIGN | HINT_A0 | HINT_FILLS;
	struct range code = range(call->name, call->end);
	struct event like = { .call = call->name };
	struct value first = call->arguments[0].value;
	unsigned int hints = hints_of_call(call);
	struct trace *trace = &machine->trace;

	if (seek(machine, range(call->name + 2, call->end), "brightness_command") < call->end)
		add_problem(machine, call->name, "brightness_command may change Vop; delete it");
	for (int i = 0; i < call->count; i++) {
		struct value list = call->arguments[i].value;

		if (list.items && send_table(machine, list, like, false))
			return STATUS;
		if (hints & HINT_FILLS || (list.is_address && !(hints & (HINT_ROLE | HINT_WRITES))))
			forget_items(machine, list);
	}
	/* EEPROM.get(0, level) takes a reference. */
	if (hints & HINT_FILLS && hints & HINT_FOREIGN && is(call->end - 3, ","))
		assign(machine, range(call->end - 2, call->end - 1), UNKNOWN, false);
	if ((hints & (HINT_DELAY | HINT_ROLE)) == HINT_DELAY)
		return STATUS;
	if (hints & HINT_SETTING && !(hints & elsewhere)) {
		if (call->count || trace->commands)
			add_problem(machine, call->name, format("%s may change a setting; %s",
								spell(code), ADVICE_TO_DEFINE));
	} else if (call->count && !first.is_text &&
		   (hints & HINT_ROLE ? !(hints & HINT_FILLS) :
		    hints & HINT_WRITES && !(hints & (elsewhere | HINT_PICTURE)))) {
		send_arguments(machine, call, NULL);
		return STATUS;
	} else if (trace->in_main && trace->initialised) {
		return UNKNOWN;
	} else if (!(hints & ~minor) && (trace->commands || call->constants || first.items)) {
		send_arguments(machine, call, NULL);
	} else if (call->count && call->constants == call->count && trace->commands &&
		   !call->is_method && machine->calls <= 1 &&
		   trace->skipped.count < MAX_REMARKS && !(hints & (HINT_WRITES | HINT_A0))) {
		add_remark(&trace->skipped, call->name->place, spell(code));
	}
	return UNKNOWN;
}

/* Whether a body has sent a command by name. Passing an argument on does not count if @own. */
static bool has_commands(const struct trace *trace, size_t first, const struct call *call, bool own)
{
	for (size_t i = first; i < trace->count; i++) {
		struct value value = trace->events[i].value;
		bool counts = trace->events[i].role == ROLE_COMMAND && !trace->events[i].sender &&
			      (value.kind == KIND_NUMBER || value.vague) &&
			      (!own || value.number > 1);

		for (int k = 0; k < call->count && own; k++)
			counts &= call->arguments[k].value.number != value.number;
		if (counts)
			return true;
	}
	return false;
}

/* Only what its body sends tells whether command(a, b) means a | b, or a and then b. */
static void judge_pair(struct call *call, struct value first, struct value last)
{
	struct value *a = &call->arguments[0].value, *b = &call->arguments[1].value;

	if (!is_known(*a) || !is_known(*b) || !is_known(first) || !is_known(last))
		return;
	if (first.number == last.number && first.number == (a->number | b->number)) {
		*a = first;
		call->count = 1;
	}
	call->sends_all = first.number == a->number && last.number == b->number;
}

/* A function that sends no command by name may itself be the one that drives the bus. */
static struct value call_defined(struct machine *machine, struct call *call,
				 struct entry **functions, int count)
{
	struct trace *trace = &machine->trace;
	size_t first = trace->count, commands = trace->commands;
	unsigned int hints = hints_of(call->name->symbol);
	unsigned int inner = hints_within(machine, inside(functions[0]->body), true);
	bool writes = hints & HINT_ROLE || (hints & HINT_WRITES && !(hints & HINT_FOREIGN));
	bool does_more = hints & (HINT_SETTING | HINT_INIT | HINT_PICTURE | HINT_A0);
	bool plain = hints & HINT_ROLE && hints & (HINT_ROLE_LAST | HINT_WRITES) && !does_more;
	bool waits = (hints & (HINT_DELAY | HINT_SETTING | HINT_INIT | HINT_ROLE)) == HINT_DELAY;
	struct value result = UNKNOWN;

	/* How a function waits, or how write_data(byte) works the bus, only costs time. */
	if (inner & (HINT_SETTING | HINT_COMMAND) || !(waits || plain) ||
	    (hints & HINT_COMMAND && call->count > 1))
		result = run_any(machine, call, functions, count);
	spend(machine, trace->count - first);
	functions[0]->sends_commands |= has_commands(trace, first, call, plain);
	trace->initialised |= hints & HINT_INIT && trace->commands > commands + 1;
	if (functions[0]->sends_commands || does_more || waits || !call->count ||
	    (!writes && (hints || trace->count > first || !call->constants)))
		return result;

	if (hints & HINT_COMMAND && call->count == 2 && trace->count > first)
		judge_pair(call, trace->events[first].value, trace->events[trace->count - 1].value);
	trace->count = first;
	trace->commands = commands;
	send_arguments(machine, call, functions[0]);
	return writes ? STATUS : result;
}

struct value run_call(struct machine *machine, struct call *call)
{
	struct entry *functions[MAX_NAMESAKES];
	int count = resolve(machine, call, functions);
	struct value result = call->receiver;

	if (count)
		return call_defined(machine, call, functions, count);
	if (call->name->symbol->is_class || call_builtin(machine, call, &result))
		return result;
	return send_u8g2_macro(machine, call) ? STATUS : call_undefined(machine, call);
}
