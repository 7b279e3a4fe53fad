// SPDX-License-Identifier: GPL-2.0-only
/* Splits an expression at its weakest operator, so that a part can be left out unread. */
#include "machine.h"

#define LIST_CHANGES	"append extend insert pop remove reverse sort clear push push_back " \
			"fill swap iter_mut copy_from_slice extend_from_slice setdefault update"

/* An operand, and where it is stored if it is */
struct operand {
	struct value value;
	struct slot *slot;
	struct value list;		/* that it is an unknown item of */
	const struct symbol *object;	/* that it is a member of */
};

static struct operand held_by(struct slot *slot)
{
	return (struct operand){ .value = slot->value, .slot = slot };
}

static bool is_cast(struct machine *machine, const struct token *open, const struct token *end)
{
	const struct token *close = open + open->span, *next = close + 1;

	if (machine->language != LANGUAGE_C || !is(open, "(") || next >= end ||
	    open[1].kind != TOKEN_NAME || open->span > 6 || find_local(machine, open[1].symbol))
		return false;
	for (const struct token *token = open + 1; token < close; token++)
		if (token->kind != TOKEN_NAME && !is_any(token, "* [ ] ::"))
			return false;
	return next->kind != TOKEN_SIGN || is_any(next, "{ ~ !") || is(close - 1, "*") ||
	       is(open + 1, "void") || hints_of(close[-1].symbol) & HINT_INTEGER;
}

/* C's ".name = " and Python's "name=" give it a name. */
static struct slot read_item(struct machine *machine, struct range item)
{
	const struct token *name = item.begin + is(item.begin, ".");

	if (!is(name + 1, "=") || (name == item.begin && machine->language == LANGUAGE_C))
		return (struct slot){ .value = evaluate(machine, item) };
	return (struct slot){ evaluate(machine, range(name + 2, item.end)), .name = name->symbol };
}

struct value read_items(struct machine *machine, struct range items)
{
	struct trace *trace = &machine->trace;
	struct value list = EMPTY_LIST;

	if (seek(machine, items, "for ;") < items.end)
		return skip_code(machine, items);
	for (struct range item; next_item(machine, &items, &item);) {
		size_t first = trace->count, commands = trace->commands;
		struct slot slot;

		/* C's "[2] = 26" */
		if (is(item.begin, "[") && is(after(item.begin), "="))
			return UNKNOWN;
		slot = read_item(machine, item);
		if (!slot.value.status || machine->language != LANGUAGE_C) {
			add_item(machine, &list, slot.value, slot.name);
			continue;
		}
		/* In a table, U8X8_CA(0x81, 20) stands for bytes and DELAY(5) for none. */
		for (size_t i = first; i < trace->count; i++) {
			struct value value = trace->events[i].value;

			value.role = trace->events[i].role;
			value.doubt = value.doubt ?: slot.value.doubt;
			add_item(machine, &list, value, NULL);
		}
		trace->count = first;
		trace->commands = commands;
	}
	return machine->flow == FLOW_STOP ? UNKNOWN : list;
}

struct value make_call(struct machine *machine, struct call *call, const struct token *open)
{
	call->end = after(open);
	for (struct range rest = inside(open), item; next_item(machine, &rest, &item);) {
		struct slot argument = read_item(machine, item);

		if (call->count == MAX_ARGUMENTS)
			return skip_code(machine, range(call->name, call->end));
		call->constants += is_known(argument.value) || argument.value.is_text;
		if (machine->language == LANGUAGE_PYTHON && is_any(item.begin, "* **"))
			call->spreads |= 1 << call->count;
		call->arguments[call->count++] = argument;
	}
	return machine->call && spend(machine, 8) ? machine->call(machine, call) : UNKNOWN;
}

static struct operand item_of(struct value list, struct value index)
{
	if (list.items && is_known(index) && index.number >= 0 && index.number < list.number)
		return held_by(&list.items[index.number]);
	return (struct operand){ .value.doubt = list.doubt ?: index.doubt, .list = list };
}

static struct operand read_name(struct machine *machine, const struct token *name,
				const struct symbol *scope)
{
	struct slot *slot = scope ? NULL : find_local(machine, name->symbol);
	struct value value = read_number(name, machine->language);

	use_entry(machine, name->symbol->table);
	if (slot)
		return held_by(slot);
	/* Python's methods do not see the names of their class. */
	if (!scope && (machine->language == LANGUAGE_C || !machine->frame->function))
		scope = machine->frame->class;
	slot = find_global(machine, scope, name->symbol);
	if (slot->value.missing)
		slot = find_global(machine, NULL, name->symbol);

	if (is_any(name, "self this cls"))
		value = machine->frame->self;
	else if (is_any(name, "true false True False TRUE FALSE HIGH LOW"))
		value = boolean(strchr("tTH", *name->symbol->text) ? YES : NO);
	else if (is_any(name, "NULL nullptr None"))
		value.kind = is(name, "None") ? KIND_NONE : KIND_NUMBER;
	if (slot->value.missing && value.kind)
		return (struct operand){ .value = value };
	return held_by(slot);
}

/*
 * Objects are not told apart. A member has the value that was last stored in it, if that was
 * through the same name, as in "lcd->level". Those of C++ classes are plain variables.
 */
static struct operand read_member(struct machine *machine, struct value base,
				  const struct token *name)
{
	struct operand member = {
		.slot = find_global(machine, intern(machine->source, ".", 1), name->symbol),
		.object = name[-2].kind == TOKEN_NAME ? name[-2].symbol : NULL,
	};

	base = base.is_address ? item_of(base, number(0)).value : base;
	for (long long i = 0; base.items && i < base.number && spend(machine, 1); i++)
		if (base.items[i].name == name->symbol)
			return held_by(&base.items[i]);
	if (base.class && base.class->has_methods && machine->language == LANGUAGE_C)
		return read_name(machine, name, base.class);
	/* Until it is assigned, it is that of a class, or the constant of a module. */
	if (member.slot->name)
		member.value = member.slot->name == member.object ? member.slot->value : UNKNOWN;
	else if (base.class || !strpbrk(name->symbol->text, "abcdefghijklmnopqrstuvwxyz"))
		member.value = read_name(machine, name, base.class ?: name[-1].symbol).value;
	return member;
}

/* Reads what @code begins with, and takes that off. */
static struct operand read_primary(struct machine *machine, struct range *code)
{
	const struct token *token = code->begin;
	struct call call = { 0 };
	struct value value = UNKNOWN;

	code->begin = after(token);
	if (token->kind == TOKEN_STRING) {
		while (code->begin < code->end && code->begin->kind == TOKEN_STRING)
			code->begin++;
		value = read_strings(machine, range(token, code->begin));
	} else if (is(token, "(") && token->span > 1) {
		value = evaluate(machine, inside(token));
	} else if (token->span && (machine->language == LANGUAGE_C || !is(token, "{"))) {
		value = read_items(machine, inside(token));
	} else if (token->kind == TOKEN_NUMBER) {
		value = read_number(token, machine->language);
	} else if (token->kind == TOKEN_NAME) {
		while (token + 2 < code->end && spend(machine, 1) &&
		       is_any(token + 1, token->symbol->is_class ? ":: ." : "::")) {
			call.scope = is(token, "Self") ? machine->frame->class : token->symbol;
			token += 2;
		}
		code->begin = token + 1;
		if (token + 1 == code->end || !is(token + 1, "("))
			return read_name(machine, token, call.scope);
		call.name = token;
		code->begin = after(token + 1);
		value = make_call(machine, &call, token + 1);
	} else {
		code->begin = token;
	}
	return (struct operand){ .value = value };
}

static struct value store_in(struct machine *machine, struct operand target, struct value value)
{
	machine->trace.edits_list |= target.list.items || (target.slot && target.slot->is_item) ||
				     (target.value.items && machine->language != LANGUAGE_C);
	forget_items(machine, target.list);
	if (target.slot) {
		store(machine, target.slot, value);
		target.slot->name = target.object ?: target.slot->name;
	}
	return value;
}

static struct operand read_postfix(struct machine *machine, struct range code)
{
	struct range rest = code;
	struct operand operand = read_primary(machine, &rest);
	const struct token *at = rest.begin;

	for (; at < code.end && spend(machine, 2); at = after(at)) {
		if (is(at, "[")) {
			/* The keys of a dictionary are not followed. */
			if (at[1].kind == TOKEN_STRING && machine->language == LANGUAGE_PYTHON)
				store_in(machine, operand, UNKNOWN);
			operand = item_of(operand.value, evaluate(machine, inside(at)));
		} else if (is_any(at, "++ --")) {
			store_in(machine, operand, apply(machine, at, operand.value, number(1)));
			operand.slot = NULL;
		} else if (!is_any(at, ". ->") || at + 1 == code.end || at[1].span) {
			return (struct operand){ .value = skip_code(machine, code) };
		} else if (at + 2 < code.end && is(at + 2, "(")) {
			struct call call = { at + 1, .is_method = true, .receiver = operand.value };

			if (operand.value.kind == KIND_LIST && is_any(at + 1, LIST_CHANGES))
				store_in(machine, operand, UNKNOWN);
			at += 2;
			operand = (struct operand){ .value = make_call(machine, &call, at) };
		} else {
			operand = read_member(machine, operand.value, ++at);
		}
	}
	return operand;
}

static struct operand apply_to_operand(struct machine *machine, const struct token *sign,
				       struct operand operand)
{
	struct value address = { KIND_LIST, .is_address = true, .number = 1, operand.slot };
	struct value value = operand.value;
	bool is_data = operand.slot && (value.kind || operand.slot->type & HINT_BYTE);

	if (is(sign, "("))
		value = is(after(sign) - 2, "*") ? value :
			convert(value, hints_within(machine, inside(sign), false));
	else if (is_any(sign, "++ --"))
		value = store_in(machine, operand, apply(machine, sign, value, number(1)));
	else if (is(sign, "new") || (machine->language != LANGUAGE_C && is_any(sign, "& * **")))
		return operand;
	else if (is(sign, "*"))
		return item_of(value, number(0));
	else if (!is(sign, "&"))
		value = apply_prefix(machine, sign, value);
	else
		value = is_data && value.kind != KIND_OBJECT ? address : OBJECT(value.class);
	return (struct operand){ .value = value };
}

static struct operand read_operand(struct machine *machine, struct range code)
{
	const struct token *sign = code.begin;
	struct range rest = range(after(sign), code.end);
	struct operand operand = { 0 };

	if (sign >= code.end || !enter(machine))
		return operand;
	if (is_any(sign, "- + ~ ! * ** & ++ --") || is_cast(machine, sign, code.end) ||
	    (is(sign, "new") && machine->language == LANGUAGE_C))
		operand = apply_to_operand(machine, sign, read_operand(machine, rest));
	else
		operand = read_postfix(machine, code);
	machine->depth--;
	return operand;
}

/* In Python, "a.b = c" may call a property, of our class or of one that no file defines. */
static void call_setter(struct machine *machine, const struct token *name, struct value value)
{
	struct call call = {
		name, name + 1, .is_method = true, .arguments[0].value = value, .count = 1,
		.receiver = evaluate(machine, range(name - 2, name - 1)),
	};

	if (call.receiver.class ? !!name->symbol->functions :
	    !name->symbol->functions && hints_of(name->symbol) & HINT_SETTING)
		machine->call(machine, &call);
}

void assign(struct machine *machine, struct range target, struct value value, bool declares)
{
	bool python = machine->language == LANGUAGE_PYTHON;
	const struct token *name;
	struct frame *frame = machine->frame;
	struct range item;

	if (target.begin >= target.end || !enter(machine))
		return;
	name = target.end - 1;
	if (after(target.begin) == target.end && target.begin->span) {
		assign(machine, inside(target.begin), value, declares);
	} else if (seek(machine, target, ",") < target.end) {
		for (int i = 0; next_item(machine, &target, &item); i++)
			assign(machine, item, item_of(value, number(i)).value, declares);
	} else if (declares || (python && target.begin == name && frame->function &&
				!frame->writes_globals && !find_local(machine, name->symbol))) {
		/* Python's variable outlives the branch that makes it. */
		add_local(machine, name->symbol, value)->doubt =
			declares ? machine->doubt : frame->outer_doubt;
	} else {
		store_in(machine, read_operand(machine, target), value);
		if (python && name == target.begin + 2)
			call_setter(machine, name, value);
	}
	machine->depth--;
}

/* Evaluates a part that only runs if @condition holds, which is unknown unless it is NULL. */
static struct value evaluate_if(struct machine *machine, const struct token *condition,
				struct range code)
{
	const struct token *outer = machine->doubt;
	struct value value;

	machine->doubt = condition ?: outer;
	value = evaluate(machine, code);
	machine->doubt = outer;
	return value;
}

/* "a ? b : c", or Python's "b if a else c" */
static struct value choose(struct machine *machine, struct range left, struct range right)
{
	const struct token *sign = left.end, *other = seek(machine, right, "else : ?");
	struct range middle = range(right.begin, other), last = range(other + 1, right.end);
	struct range first = is(sign, "?") ? middle : left;
	enum truth truth;

	if (other == right.end || is(other, "?"))
		return skip_code(machine, range(left.begin, right.end));
	truth = truth_of(machine, evaluate(machine, is(sign, "?") ? left : middle));
	if (truth != MAYBE)
		return evaluate(machine, truth ? first : last);
	return merge(evaluate_if(machine, sign, first), evaluate_if(machine, sign, last), sign);
}

static struct value either_or_both(struct machine *machine, struct value a, struct range right)
{
	const struct token *sign = right.begin - 1;
	enum truth decisive = is(sign, "||") ? YES : NO, first = truth_of(machine, a), second;
	struct value b = a;

	if (first != decisive)
		b = evaluate_if(machine, first == MAYBE && !a.status ? sign : NULL, right);
	second = truth_of(machine, b);
	/* Python's result is one of the operands. */
	if (machine->language == LANGUAGE_PYTHON && !b.is_bool)
		return first == MAYBE ? UNKNOWN : b;
	if (second == decisive || (first != MAYBE && second != MAYBE))
		return boolean(second);
	return a.status || b.status ? STATUS : boolean(MAYBE);
}

static const struct token *weakest_operator(struct machine *machine, struct range code)
{
	const struct token *weakest = NULL;
	bool after_operand = false;
	int least = BINDS_CAST + 1;

	for (const struct token *at = code.begin; at < code.end; at = after(at), machine->steps--) {
		int binding = after_operand ? binding_of(machine, at) : 0;
		bool from_left = binding > BINDS_CHOICE;

		if (!after_operand && is_any(at, "if match lambda |"))
			break;
		if (binding && (binding < least || (binding == least && from_left))) {
			weakest = at;
			least = binding;
		}
		if (binding || is_any(at, ": not else"))
			after_operand = false;
		else if (at->kind != TOKEN_SIGN || (at->span && !is_cast(machine, at, code.end)))
			after_operand = true;
	}
	return weakest;
}

static struct value run_operator(struct machine *machine, struct range left, struct range right)
{
	const struct token *sign = left.end, *inner;
	struct operand target;
	struct value value;

	switch (binding_of(machine, sign)) {
	case BINDS_COMMA:
		evaluate(machine, left);
		return evaluate(machine, right);
	case BINDS_TUPLE:
		return read_items(machine, range(left.begin, right.end));
	case BINDS_CHOICE:
		return choose(machine, left, right);
	case BINDS_EITHER ... BINDS_BOTH:
		return either_or_both(machine, evaluate(machine, left), right);
	case BINDS_CAST:
		return convert(evaluate(machine, left), hints_of(right.begin->symbol));
	case BINDS_ASSIGNMENT:
		value = evaluate(machine, right);
		if (machine->language == LANGUAGE_RUST && is(left.begin, "*") &&
		    evaluate(machine, left).kind)
			add_problem(machine, sign, REFERENCE_PROBLEM);
		if (is(sign, "=")) {
			assign(machine, left, value, false);
			return value;
		}
		target = read_operand(machine, left);
		return store_in(machine, target, apply(machine, sign, target.value, value));
	case BINDS_CHAIN:	/* Python's "0 <= a < 64" */
		inner = weakest_operator(machine, left);
		if (inner && binding_of(machine, inner) == BINDS_CHAIN)
			return either_or_both(machine, evaluate(machine, left),
					      range(inner + 1, right.end));
	}
	if (is(sign, ">>") && is(sign - 1, "cin"))
		assign(machine, right, UNKNOWN, false);
	value = evaluate(machine, left);
	return apply(machine, sign, value, evaluate(machine, right));
}

struct value evaluate(struct machine *machine, struct range code)
{
	const struct token *first = code.begin, *sign;
	struct value value;

	if (first >= code.end || !enter(machine))
		return UNKNOWN;
	sign = weakest_operator(machine, code);
	if (is(first, "not") && (!sign || binding_of(machine, sign) > BINDS_NOT))
		value = apply_prefix(machine, first, evaluate(machine, range(first + 1, code.end)));
	else if (sign)
		value = run_operator(machine, range(first, sign), range(sign + 1, code.end));
	else
		value = read_operand(machine, code).value;
	machine->depth--;

	if (first->condition && first->condition != machine->frame->condition) {
		value = value.items ? UNKNOWN : value;
		value.doubt = value.doubt ?: first->condition;
	}
	/* An unknown value keeps the place where it began to be unknown. */
	if (value.kind != KIND_UNKNOWN || !value.text.begin)
		value.text = code;
	return value;
}
