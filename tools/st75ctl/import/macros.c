// SPDX-License-Identifier: GPL-2.0-only
/* The macros of the C preprocessor. */
#include "tokens.h"

void define_macro(const struct token *name, const struct token *end, bool maybe)
{
	struct macro *macro = pool_alloc(sizeof(*macro)), *old = name->symbol->macro;

	*macro = (struct macro){ .begin = name + 1, .end = end };
	if (name + 1 < end && is(name + 1, "(") && !name[1].after_space) {
		macro->parameters = name + 1;
		while (macro->begin < end && !is(macro->begin++, ")"))
			;
	}
	macro->maybe_undefined = maybe && (!old || old->maybe_undefined);
	macro->uncertain = old && (old->uncertain || old->end - old->begin != end - macro->begin);
	for (long i = 0; old && !macro->uncertain && i < end - macro->begin; i++)
		macro->uncertain = old->begin[i].symbol != macro->begin[i].symbol;
	name->symbol->macro = macro;
}

/* Expanding WRITE_CMD(x) would lose the name that tells what the byte is. */
static bool sends_byte(const struct token *name, const struct macro *macro)
{
	unsigned int hints = macro->parameters ? hints_of(name->symbol) : 0;

	return hints & HINT_ROLE && hints & (HINT_ROLE_LAST | HINT_WRITES) &&
	       !(hints & (HINT_SETTING | HINT_PICTURE)) && macro->begin == macro->parameters + 3 &&
	       macro->begin + 1 < macro->end &&
	       (is_any(macro->begin, "do {") ||
		(macro->begin->kind == TOKEN_NAME && is_any(macro->begin + 1, "( = .")));
}

/* Brackets are not paired yet. Returns the ")" that ends the arguments, a comma, or @end. */
static const struct token *end_of_argument(struct source *source, const struct token *token,
					   const struct token *end, bool at_comma)
{
	for (int depth = 0; token < end; token++) {
		source->allowance--;
		if (!depth && (is(token, ")") || (at_comma && is(token, ","))))
			break;
		depth += is(token, "(") - is(token, ")");
	}
	return token;
}

/* Returns a range without a beginning if @name is no parameter. */
static struct range find_argument(struct source *source, struct range call,
				  const struct token *name)
{
	const struct macro *macro = call.begin->symbol->macro;
	const struct token *parameter = macro->parameters + 1, *begin = call.begin + 2, *end;

	for (; parameter < macro->begin && source->allowance-- > 0; parameter += 2) {
		end = end_of_argument(source, begin, call.end, !is(parameter, "..."));
		if (is(name, is(parameter, "...") ? "__VA_ARGS__" : parameter->symbol->text))
			return range(begin, end);
		begin = end + (end < call.end);
	}
	return range(NULL, NULL);
}

/* Appends the macro's body to @body, with the arguments in place. @call ends at its ")". */
static int substitute(struct source *source, struct range call, struct tokens *body)
{
	const struct macro *macro = call.begin->symbol->macro;
	const struct token *at = macro->begin;

	for (; at < macro->end && source->allowance-- > 0; at++) {
		struct token token = *call.begin;
		struct range argument = { 0 };

		if (macro->parameters && at->kind == TOKEN_NAME)
			argument = find_argument(source, call, at);
		if (expand_macros(source, argument, body))
			return -1;
		if (!token.origin || macro->end - macro->begin == 1)
			token.origin = token.symbol;
		token.symbol = at->symbol;
		token.kind = at->kind;
		token.starts_line &= at == macro->begin;
		token.after_space = at == macro->begin ? token.after_space : at->after_space;
		if (!argument.begin)
			append(body, &token);
	}
	return 0;
}

int expand_macros(struct source *source, struct range code, struct tokens *out)
{
	for (const struct token *token = code.begin, *end = code.end; token < end; token++) {
		struct macro *macro = token->symbol->macro;
		const struct token *close = token;
		struct tokens body = { 0 };

		if (--source->allowance < 0 || source->macro_depth > MAX_NESTING)
			return fail_in(token, "macros expand too far; delete what is not needed");
		if (macro && macro->parameters)
			close = token + 1 < end && is(token + 1, "(") ?
				end_of_argument(source, token + 2, end, false) : end;
		if (!macro || macro->busy || macro->uncertain || close == end ||
		    sends_byte(token, macro) || starts_with(token->symbol->text, "U8X8_")) {
			append(out, token);
			continue;
		}

		source->macro_depth++;
		if (substitute(source, range(token, close), &body))
			return -1;
		macro->busy = true;
		if (expand_macros(source, all_of(&body), out))
			return -1;
		macro->busy = false;
		source->macro_depth--;
		token = close;
	}
	return 0;
}
