// SPDX-License-Identifier: GPL-2.0-only
/* Finds functions, classes and structs before anything runs, as calls may come first. */
#include "machine.h"

/* Between a function's parameters and its body */
#define MAX_QUALIFIERS	200

/* Returns the body, or the ";" of a prototype, or NULL if @open is that of a call. */
static const struct token *body_after(const struct machine *machine, const struct token *open,
				      const struct token *end)
{
	const struct token *token = after(open);
	bool initialisers = false;

	end = end - token > MAX_QUALIFIERS ? token + MAX_QUALIFIERS : end;
	for (; token < end; token = after(token)) {
		/* In "a{1}, b{2} {", only the last brace follows no name. */
		if (is(token, ";") ||
		    (is(token, "{") && !(initialisers && token[-1].kind == TOKEN_NAME)))
			return token;
		initialisers |= is(token, ":") && machine->language == LANGUAGE_C;
		if (machine->language == LANGUAGE_C && !initialisers &&
		    (token->kind == TOKEN_SIGN ? !is_any(token, "= ->") : is(token + 1, "(")))
			return NULL;
	}
	return NULL;
}

bool is_constructor(const struct entry *function)
{
	return function->class &&
	       (function->name->symbol == function->class || is(function->name, "__init__"));
}

static void read_parameters(struct machine *machine, struct entry *function)
{
	struct range rest = inside(function->name + 1), item;

	while (next_item(machine, &rest, &item)) {
		const struct token *at = item.begin;

		if (is_any(at + is(at, "&"), at + 1 == item.end ? "self cls void * /" : "self"))
			continue;
		function->parameters = pool_grow(function->parameters, function->parameter_count,
						 sizeof(struct parameter));
		function->parameters[function->parameter_count++] = (struct parameter){
			at, declared_name(machine, item), { seek(machine, item, "=") + 1, item.end }
		};
	}
}

/* C++ has the defaults in the prototype. */
static void take_defaults(struct machine *machine, struct entry *function)
{
	int count = function->parameter_count;

	for (struct entry *other = function->namesake; other && spend(machine, count + 1);
	     other = other->namesake)
		for (int i = 0; i < count && other->parameter_count == count; i++)
			if (!other->body && other->class == function->class)
				function->parameters[i].fallback = other->parameters[i].fallback;
}

static void add_function(struct machine *machine, const struct token *name,
			 const struct token *body, struct symbol *class)
{
	struct entry function = {
		.name = name, .body = is(body, "{") ? body : NULL, .class = class,
		.namesake = name->symbol->functions,
	};

	if (is(name - 1, "~"))
		return;
	if (class) {
		class->is_class = true;
		class->has_methods = true;
	}
	read_parameters(machine, &function);
	take_defaults(machine, &function);
	name->symbol->functions = add_entry(machine, function);
	if (!function.body || !is_constructor(&function))
		return;
	class->constructor = class->maker == class ? NULL : name->symbol->functions;
	class->maker = class;
	for (const struct token *at = after(name + 1); at < after(body); at++)
		at->symbol->set_by_constructor |= is_any(at + 1, at < body ? "( {" : "=");
}

/* Returns the class that a scope defines, if it does. */
static struct symbol *class_of(struct machine *machine, const struct token *keyword,
			       const struct token *open)
{
	const struct token *name = seek(machine, range(keyword, open), "for");

	name = is(keyword, "impl") && name < open ? name + 1 : keyword + 1;
	if (!is_any(keyword, "class struct impl"))
		return NULL;
	/* The name of a struct may be that of its typedef. */
	if (is(keyword - 1, "typedef") && after(open)->kind == TOKEN_NAME)
		name = after(open);
	for (const struct token *base = name + 1; base < open; base++)
		name->symbol->maker = name->symbol->maker ?: base->symbol->maker;
	name->symbol->is_class = name->kind == TOKEN_NAME;
	return name->symbol;
}

void find_definitions(struct machine *machine, struct token *token, const struct token *end,
		      struct symbol *class)
{
	const struct token *keyword = NULL;
	struct token *first = token;
	bool assigns = false;

	for (struct token *next; token < end; token = next) {
		bool is_c = machine->language == LANGUAGE_C;
		const struct token *body = NULL;

		next = token + token->span + 1;
		if (is_c && token->starts_line && token->kind == TOKEN_NAME && is(token - 1, ")")) {
			first = token;
			assigns = false;
		}
		assigns |= is(token, "=");
		if ((!keyword || is(keyword, "extern")) &&
		    is_any(token, is_c ? "class struct union namespace extern enum" :
					 "class struct impl mod trait"))
			keyword = token;

		if (token->kind == TOKEN_NAME && is(next, "(") && !assigns &&
		    (is_c ? !is_any(token, "if for while switch catch") : is(token - 1, "fn")))
			body = body_after(machine, next, end);
		if (body && (is(body, "{") || !is_c || class || is(first, "void"))) {
			add_function(machine, token, body,
				     is(token - 1, "::") ? token[-2].symbol : class);
			next = token + (after(body) - token);
			first->kind = TOKEN_SKIPPED;
		} else if (is(token, "{") && keyword && !is(keyword, "enum") && !assigns) {
			struct symbol *defined = class_of(machine, keyword, token);
			bool has_code = is_c || !is(keyword, "struct");

			if (has_code)
				find_definitions(machine, token + 1, next - 1, defined ?: class);
			first->kind = has_code ? TOKEN_SCOPE : TOKEN_SKIPPED;
			first->origin = defined;
		} else if (!is_any(token, "; { }") && !(is(token, ":") && is_c && !keyword)) {
			continue;
		}
		first->span = first->kind >= TOKEN_SKIPPED ? next - 1 - first : first->span;
		first = next;
		keyword = NULL;
		assigns = false;
	}
}
