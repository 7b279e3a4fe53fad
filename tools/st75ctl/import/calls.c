// SPDX-License-Identifier: GPL-2.0-only
/* What one call sends. */
#include <string.h>

#include "source.h"
#include "util.h"

#define U8G2_PREFIX	"U8X8_"

struct arguments {
	int count;
	int constants;
	enum purpose purpose;		/* that one of them names */
	const struct token *begin, *end;	/* of the last constant, or else of the last one */
};

void reject(struct sequence *sequence, int line, const char *reason)
{
	if (!sequence->error.text)
		sequence->error = (struct remark){ { .line = line }, reason };
}

static void read_unusable_byte(struct sequence *sequence, const struct token *begin,
			       const char *text, bool known)
{
	int line = begin->line;

	if (begin->condition)
		reject(sequence, line,
		       format("'%s' depends on the condition in line %d; keep only one case",
			      text, begin->condition));
	else if (known)
		reject(sequence, line, format("'%s' is not a byte", text));
	else if (!begin->in_loop)
		reject(sequence, line,
		       format("cannot tell the value of '%s'; put the number in its place", text));
	else if (*text == '*' || strchr(text, '['))
		sequence->table_line = line;
	else	/* That is how code addresses the pages that it clears. */
		add_remark(&sequence->not_understood, (struct place){ .line = line },
			   format("%s, in a loop", text));
}

void read_byte(const struct source *source, struct sequence *sequence, const struct token *begin,
	       const struct token *end, enum role role)
{
	long long value;
	bool known = evaluate(source, begin, end, &value);

	if (known && value >= 0 && value <= 0xff && !begin->condition)
		add_byte(sequence, value, role, begin->line);
	else if (role == ROLE_DATA)
		add_byte(sequence, UNKNOWN_VALUE, role, begin->line);
	else if (!sequence->error.text)
		read_unusable_byte(sequence, begin, spell(begin, end), known);
}

/* In U8X8_CAA(a, b, c), the letters say which are commands and which their arguments. */
static void read_u8g2_macro(const struct source *source, struct sequence *sequence,
			    const struct token *name)
{
	const char *letters = name->text + strlen(U8G2_PREFIX);
	const struct token *close = name[1].partner, *end;
	bool command = *letters == 'C';

	if (letters[strspn(letters, "CAD0123456789")])
		return;
	for (const struct token *item = name + 2; item < close; item = end + 1) {
		end = end_of_item(item, close);
		read_byte(source, sequence, item, end,
			  command ? ROLE_COMMAND : *letters == 'D' ? ROLE_DATA : ROLE_ARGUMENT);
		command = false;
	}
}

/* With @selectors, one argument may name the purpose instead of being a value. */
static struct arguments survey(const struct source *source, const struct token *name,
			       bool selectors)
{
	const struct token *close = name[1].partner, *end;
	struct arguments arguments = { 0 };
	long long value;

	selectors &= end_of_item(name + 2, close) != close;
	for (const struct token *item = name + 2; item < close; item = end + 1) {
		bool constant;

		end = end_of_item(item, close);
		if (selectors && end == item + 1 && item->kind == TOKEN_NAME &&
		    purpose_of_argument(item->text)) {
			arguments.purpose |= purpose_of_argument(item->text);
			continue;
		}
		constant = evaluate(source, item, end, &value);
		if (constant || !arguments.constants) {
			arguments.begin = item;
			arguments.end = end;
		}
		arguments.constants += constant;
		arguments.count++;
	}
	return arguments;
}

static bool is_decimal(const struct token *token)
{
	return !token->text[strspn(token->text, "0123456789")];
}

bool read_call(const struct source *source, struct sequence *sequence, const struct token *name,
	       const char *sender)
{
	enum purpose purpose = purpose_of_function(name->text);
	struct arguments arguments = survey(source, name, purpose == PURPOSE_UNKNOWN);
	const char *call = spell(name, name[1].partner + 1);
	enum role role;

	if (starts_with(name->text, U8G2_PREFIX)) {
		read_u8g2_macro(source, sequence, name);
		return true;
	}
	if (purpose == PURPOSE_DELAY || is(name + 2, ")"))
		return true;

	purpose |= arguments.purpose;
	if (!purpose && !is(name, sender)) {
		if (arguments.constants)
			add_remark(&sequence->not_understood, (struct place){ .line = name->line },
				   call);
		return false;
	}

	role = purpose == PURPOSE_DATA ? ROLE_DATA : purpose ? ROLE_COMMAND : ROLE_UNMARKED;
	/* Beside a handle or a buffer, a decimal number may be a length. */
	if (arguments.count == 1 ? purpose != PURPOSE_BOTH :
	    arguments.constants == 1 && purpose != PURPOSE_BOTH && !is_decimal(arguments.begin))
		read_byte(source, sequence, arguments.begin, arguments.end, role);
	else if (role == ROLE_DATA)
		add_byte(sequence, UNKNOWN_VALUE, role, name->line);
	else if (!arguments.constants)
		add_remark(&sequence->not_understood, (struct place){ .line = name->line },
			   call);
	else
		reject(sequence, name->line,
		       format("cannot tell what %s sends; use write_cmd() and write_data()",
			      call));
	return true;
}
