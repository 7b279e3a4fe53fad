// SPDX-License-Identifier: GPL-2.0-only
/* Values, and the slots that hold them. */
#include "machine.h"

struct variable {
	const struct symbol *owner;
	struct slot slot;
	struct variable *next;
};

struct change {
	struct slot *slot, old;
	struct change *next;
};

bool add_item(struct machine *machine, struct value *list, struct value value,
	      const struct symbol *name)
{
	struct slot item = { value, name, machine->doubt, .run = machine->run, .is_item = true };

	if (!spend(machine, ITEM_STEPS))
		return false;
	list->items = pool_grow(list->items, list->number, sizeof(item));
	list->items[list->number++] = item;
	return true;
}

struct value join_lists(struct machine *machine, struct value a, struct value b)
{
	struct value both = { KIND_LIST, .is_text = a.is_text, .doubt = a.doubt ?: b.doubt };

	for (long long i = 0; i < a.number + b.number && spend(machine, 0); i++) {
		const struct slot *item = i < a.number ? &a.items[i] : &b.items[i - a.number];

		add_item(machine, &both, item->value, item->name);
	}
	return both;
}

struct value convert(struct value value, unsigned int type)
{
	/* A plain char is signed if the program puts a negative number in it. */
	bool is_signed = type & HINT_SIGNED || (value.number < 0 && !(type & HINT_UNSIGNED));

	if (value.kind == KIND_NUMBER || value.vague) {
		value.number &= type & HINT_BYTE ? 0xff : type & HINT_SHORT ? 0xffff : ~0LL;
		if (type & HINT_BYTE && is_signed && !value.vague)
			value.number = (signed char)value.number;
		value.is_byte |= !!(type & HINT_BYTE);
		value.number = type & HINT_BOOL && !value.vague ? !!value.number : value.number;
	}
	return type & HINT_REAL ? UNKNOWN : value;
}

enum truth truth_of(const struct machine *machine, struct value value)
{
	if (value.kind == KIND_UNKNOWN || value.doubt)
		return MAYBE;
	return value.number || (value.items && machine->language == LANGUAGE_C) ? YES : NO;
}

struct value merge(struct value a, struct value b, const struct token *condition)
{
	struct value merged = { .doubt = condition, .status = a.status || b.status };
	/* In the crowded rows of the opcodes, a command has one bit for its operand. */
	int operand = a.number >> 4 == 0xa || a.number >= 0xe0 ? 0x01 : 0x0f;

	if (a.kind && a.kind == b.kind && a.number == b.number && a.items == b.items)
		return a.doubt ? a : b;
	merged.vague = (a.kind == KIND_NUMBER || a.vague) && (b.kind == KIND_NUMBER || b.vague) &&
		       !((a.number ^ b.number) & ~operand);
	merged.number = merged.vague ? a.number & b.number : 0;
	return merged;
}

struct slot *find_local(struct machine *machine, const struct symbol *name)
{
	for (int i = machine->local_count - 1; i >= machine->frame->first_local; i--) {
		if (machine->locals[i].name == name)
			return &machine->locals[i];
		machine->steps -= !(i % 8);
	}
	return NULL;
}

struct slot *add_local(struct machine *machine, const struct symbol *name, struct value value)
{
	struct slot *slot = &machine->locals[machine->local_count];

	if (machine->local_count == MAX_LOCALS - 1)
		stop(machine, "too many variables");
	else
		machine->local_count++;
	*slot = (struct slot){ value, name, .doubt = machine->doubt, .run = machine->run };
	return slot;
}

struct slot *find_global(struct machine *machine, const struct symbol *owner, struct symbol *name)
{
	struct variable *variable;

	for (variable = name->variables; variable; variable = variable->next, machine->steps--)
		if (variable->owner == owner)
			return &variable->slot;
	spend(machine, ITEM_STEPS);
	variable = pool_alloc(sizeof(*variable));
	*variable = (struct variable){ owner, .slot.value.missing = true, .next = name->variables };
	name->variables = variable;
	return &variable->slot;
}

void store(struct machine *machine, struct slot *slot, struct value value)
{
	if (slot->run != machine->run) {
		struct change *change = pool_alloc(sizeof(*change));

		spend(machine, 2 * ITEM_STEPS);
		*change = (struct change){ slot, *slot, machine->changes };
		machine->changes = change;
		slot->run = machine->run;
	}
	value = convert(value, slot->type);
	value.role = ROLE_UNMARKED;
	if ((machine->doubt && machine->doubt != slot->doubt) ||
	    (slot->is_member && slot->is_global))
		value = merge(slot->value, value, machine->doubt);
	slot->value = value;
}

void forget_items(struct machine *machine, struct value list)
{
	for (long long i = 0; list.kind == KIND_LIST && i < list.number && spend(machine, 1); i++)
		store(machine, &list.items[i], UNKNOWN);
}

void undo_changes(struct machine *machine)
{
	for (; machine->changes; machine->changes = machine->changes->next)
		*machine->changes->slot = machine->changes->old;
}
