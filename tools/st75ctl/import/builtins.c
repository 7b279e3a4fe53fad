// SPDX-License-Identifier: GPL-2.0-only
/* The functions of the languages and their usual libraries that init code computes with. */
#include "machine.h"

/*
 * The size of any type but a byte. It cancels out in sizeof(a) / sizeof(a[0]), and any
 * other use runs past the array's end, where the items are unknown.
 */
#define SOME_SIZE	4099
/* A loop over a longer range only draws or waits. */
#define MAX_RANGE	512
/* These leave the bytes as they are. */
#define SAME_METHODS	"iter into_iter into copied cloned as_ref unwrap expect ok map_err"
#define SAME_FUNCTIONS	"const int static_cast reinterpret_cast Some Ok list tuple U8 vec"

static struct value size_of(struct machine *machine, const struct call *call)
{
	const struct token *last = call->end - 2, *name = call->name + 2 + is(call->name + 2, "*");
	struct value list = evaluate(machine, range(name, name + 1));

	if (list.items && !list.is_text && (name == last || is(last, "]")))
		return number((last == call->name + 2 ? list.number : 1) *
			      (list.items->type & HINT_BYTE ? 1 : SOME_SIZE));
	if (hints_of(last->symbol) & HINT_INTEGER || last->symbol->is_class)
		return number(hints_of(last->symbol) & HINT_BYTE ? 1 : SOME_SIZE);
	return UNKNOWN;
}

/* min(a, b), max(a, b) or constrain(a, low, high); in Rust, a.min(b) */
static struct value limit(const struct call *call, long long result)
{
	for (int i = !call->is_method; i < call->count; i++) {
		long long bound = call->arguments[i].value.number;
		const char *upper = i + 1 < call->count ? "min" : "min MIN constrain clamp";

		result = is_any(call->name, upper) == (bound < result) ? bound : result;
	}
	return number(result);
}

static struct value make_range(struct machine *machine, const struct call *call)
{
	long long from = call->count > 1 ? call->arguments[0].value.number : 0;
	long long to = call->arguments[call->count > 1].value.number;
	long long step = call->count > 2 ? call->arguments[2].value.number : 1;
	struct value list = EMPTY_LIST;

	if (step <= 0 || (to - from) / step > MAX_RANGE)
		return UNKNOWN;
	while (from < to && add_item(machine, &list, number(from), NULL))
		from += step;
	return list;
}

bool call_builtin(struct machine *machine, const struct call *call, struct value *result)
{
	bool of_list = call->is_method && !is(call->name, "const");
	struct value first = of_list ? call->receiver : call->arguments[0].value;
	bool constant = is_known(first) && call->constants == call->count;
	const struct token *name = call->name;

	*result = UNKNOWN;
	if (is_any(name, of_list ? SAME_METHODS : SAME_FUNCTIONS) ||
	    (is_any(name, "bytes bytearray") && first.kind != KIND_NUMBER)) {
		*result = first.items && is_any(name, "bytes bytearray list") ?
			  join_lists(machine, first, EMPTY_LIST) : first;
	} else if (is_any(name, "len ARRAY_SIZE ARRAY_LEN countof _countof count_of")) {
		*result = first.kind == KIND_LIST ? number(first.number) : UNKNOWN;
	} else if (is_any(name, "min max MIN MAX constrain clamp") && constant) {
		*result = limit(call, first.number);
	} else if (of_list) {
		return first.kind == KIND_LIST && machine->language != LANGUAGE_C;
	} else if (is_any(name, "bytes bytearray")) {
		*result = constant && first.number < MAX_CELLS ? EMPTY_LIST : OBJECT(NULL);
		for (int i = 0; result->kind == KIND_LIST && i < first.number; i++)
			add_item(machine, result, number(0), NULL);
	} else if (hints_of(name->symbol) & HINT_BYTE) {
		*result = convert(first, hints_of(name->symbol));
	} else if (is(name, "bool")) {
		*result = boolean(truth_of(machine, first));
	} else if (is(name, "sizeof")) {
		*result = size_of(machine, call);
	} else if (is(name, "range") && constant) {
		*result = make_range(machine, call);
	} else if (is_any(name, "_BV BIT bit") && constant && !(first.number & ~31)) {
		*result = number(1LL << first.number);
	} else if (starts_with(name->symbol->text, "pgm_read_byte")) {
		*result = first.items && first.number ? first.items->value : UNKNOWN;
	} else if (is_any(name, "bitSet bitClear bitWrite SET_BIT CLEAR_BIT sbi cbi")) {
		assign(machine, range(name + 2, seek(machine, inside(name + 1), ",")), UNKNOWN,
		       false);
	} else if (is(name, "super")) {
		*result = machine->frame->self;
	} else {
		return is_any(name, "isinstance hasattr abs map F ord str range min max constrain");
	}
	return true;
}
