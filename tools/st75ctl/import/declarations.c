// SPDX-License-Identifier: GPL-2.0-only
/* Variables, constants and enums. */
#include "machine.h"

/* A larger array without all its items holds a picture. */
#define MAX_BUFFER		256
/* A shorter list in a function is one command with its arguments. */
#define MIN_LOCAL_TABLE		6

void add_table(struct machine *machine, const struct token *name, struct value value)
{
	struct entry *table = name->symbol->table;

	if (!value.items || value.is_text || value.is_address || value.items->name ||
	    !value.items->value.text.begin || (table && table->name == name))
		return;
	if ((!machine->frame->function || value.number >= MIN_LOCAL_TABLE ||
	     hints_of(name->symbol) & HINT_INIT) && spend(machine, 2 * ITEM_STEPS))
		name->symbol->table = add_entry(machine, (struct entry){ name, .table = value });
}

const struct token *declared_name(struct machine *machine, struct range code)
{
	const struct token *name = seek(machine, code, "= : [ ( {") - 1;

	return name >= code.begin && name->kind == TOKEN_NAME ? name : NULL;
}

/* Two definitions of a name may both be the one that is compiled. */
static struct slot *define(struct machine *machine, const struct symbol *owner,
			   const struct token *name, struct value value)
{
	struct slot *slot = find_global(machine, owner, name->symbol);

	if (slot->value.text.begin && !machine->frame->function) {
		value = value.text.begin ? merge(slot->value, value, name->condition) : slot->value;
		value.text = range(name, name + 1);
	}
	slot->value = value;
	return slot;
}

static struct slot *declare(struct machine *machine, const struct token *name, struct value value,
			    bool is_constant)
{
	struct slot *other = find_local(machine, name->symbol);
	struct frame *frame = machine->frame;

	add_table(machine, name, value);
	if (!frame->function) {
		value = frame->class && name->symbol->set_by_constructor ? UNKNOWN : value;
		/* A class has its own constants, and those of its base classes as globals. */
		if (frame->class && value.kind && is_constant)
			define(machine, frame->class, name, value);
		other = define(machine, NULL, name, value);
		other->is_member |= frame->class && frame->class->has_methods;
		other->is_global |= !frame->class && !is(name - 1, "::");
		return other;
	}
	/* The other branch of an #if may declare it too. */
	if (other && name->condition != frame->function->name->condition)
		value = merge(other->value, value, name->condition);
	return add_local(machine, name->symbol, value);
}

static void run_enum(struct machine *machine, const struct token *open)
{
	const struct token *type = open - (is(open - 2, ":") ? 3 : 1);
	struct value next = number(0);

	for (struct range rest = inside(open), item; next_item(machine, &rest, &item);) {
		if (is(item.begin + 1, "="))
			next = evaluate(machine, range(item.begin + 2, item.end));
		else if (item.begin + 1 < item.end || item.begin->condition != open->condition)
			next = UNKNOWN;
		next.text = item;
		define(machine, type->symbol, item.begin, next);
		define(machine, NULL, item.begin, next);
		next.number += next.kind == KIND_NUMBER;
	}
}

static struct value fill_array(struct machine *machine, const struct token *open,
			       struct value items, unsigned int type)
{
	struct value size = evaluate(machine, inside(open));
	struct value array = { KIND_LIST, .is_text = items.is_text, .text = items.text };
	long long given = items.items ? items.number : 0;
	long long count = is_known(size) ? size.number : given;

	if (!count || (count > given && count > MAX_BUFFER))
		return OBJECT(NULL);
	for (long long i = 0; i < count; i++) {
		struct value value = i < given ? items.items[i].value : given ? number(0) : UNKNOWN;

		if (!add_item(machine, &array, value, NULL))
			return UNKNOWN;
		array.items[i].type = value.items ? 0 : type;
	}
	return array;
}

static void run_declarator(struct machine *machine, struct range type, struct range code)
{
	const struct token *name = declared_name(machine, code);
	const struct token *equals = seek(machine, code, "= {");
	bool is_constant = seek(machine, type, "const constexpr") < type.end;
	bool is_pointer = name && seek(machine, range(code.begin, name), "*") < name;
	struct symbol *class = type.end[-1].symbol;
	unsigned int hints = hints_within(machine, type, false);
	struct value value;

	if (!name || (is(name + 1, "(") && !class->is_class))
		return;
	value = evaluate(machine, range(equals + is(equals, "="), code.end));
	if (is(name + 1, "[")) {
		declare(machine, name, fill_array(machine, name + 1, value, hints), is_constant);
		return;
	}
	if (is(name - 1, "&") && value.kind == KIND_NUMBER && !is_constant)
		add_problem(machine, name, REFERENCE_PROBLEM);
	if (class->is_class && !is(equals, "="))
		value = is_pointer || machine->frame->class || is(type.begin, "extern") ?
			OBJECT(class) :
			make_call(machine, &(struct call){ .name = type.end - 1 }, name + 1);
	/* A static variable has what an earlier call left in it. */
	if (machine->frame->function && is(type.begin, "static") && !is_constant)
		value = UNKNOWN;
	hints = is_pointer ? 0 : hints;
	if (value.items && value.number && value.items->name && !value.is_address &&
	    equals[1].kind == TOKEN_NAME && !is_pointer && !is(name - 1, "&"))
		value = join_lists(machine, value, EMPTY_LIST);
	if (hints & HINT_INTEGER && value.items && value.number == 1)
		value = value.items->value;
	declare(machine, name, convert(value, hints), is_constant)->type = hints;
}

static bool run_c_declaration(struct machine *machine, struct range code)
{
	const struct token *first = code.begin, *at = first;
	int names = 0;

	for (; at < code.end && (at->kind == TOKEN_NAME || is_any(at, "* ** & ::")); at++)
		names += (at->kind == TOKEN_NAME) - is(at, "::");
	/* A pasted array may lack its type. */
	names += at < code.end && is(at, "[") && is(after(at), "=") && is(after(at) + 1, "{");
	if (!spend(machine, at - first) || names < 2 || first->kind != TOKEN_NAME ||
	    is_any(first, "new delete") || (at < code.end && !is_any(at, "= , [ ( {")))
		return false;
	/* A typedef passes on what is known of a type. */
	if (is(first, "typedef") && !is(at - 2, "*"))
		at[-1].symbol->hints = hints_within(machine, range(first, at), false);
	for (struct range item; !is(first, "typedef") && next_item(machine, &code, &item);)
		run_declarator(machine, range(first, at - 1), item);
	return true;
}

bool run_declaration(struct machine *machine, struct range code)
{
	bool rust = machine->language == LANGUAGE_RUST;
	const struct token *name = code.begin + rust, *open = seek(machine, code, "{");
	struct value value;

	if (open < code.end && is(code.begin + is(code.begin, "typedef"), "enum")) {
		run_enum(machine, open);
		return true;
	}
	if (machine->language == LANGUAGE_C)
		return run_c_declaration(machine, code);
	if (rust ? !is_any(code.begin, "let const static") :
		   name->kind != TOKEN_NAME || !is_any(name + 1, "= :"))
		return false;
	value = evaluate(machine, range(seek(machine, code, "=") + 1, code.end));
	if (!machine->frame->function && (rust || machine->frame->class)) {
		declare(machine, name, value, true);
	} else {
		add_table(machine, name, value);
		assign(machine, range(name, after(name)), value, rust);
	}
	return true;
}
