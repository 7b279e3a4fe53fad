/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The one evaluator of constants and calls. It works on tokens, and knows of each value
 * whether it is certain. Where it cannot decide a condition, it takes every way "in doubt".
 */
#ifndef MACHINE_H
#define MACHINE_H

#include "tokens.h"

#define MAX_STEPS	3000000		/* for one run; about one for each token that is read */
#define MAX_CALLS	32		/* within each other */
#define MAX_DEPTH	400		/* of statements and expressions, in all those calls */
#define MAX_LOCALS	1024
#define MAX_ARGUMENTS	24
#define MIN_TABLE_COMMANDS	4
/* What takes memory costs steps, so that their limit is one of memory too. */
#define ITEM_STEPS	32

#define REFERENCE_PROBLEM	"a reference is not followed; return the value"
#define ADVICE_TO_DEFINE	"give the file that defines it, or delete it"

enum truth { NO, MAYBE, YES };

/* A list is also a string, a struct or a pointer, and an object any handle or large buffer. */
enum kind { KIND_UNKNOWN, KIND_NUMBER, KIND_NONE, KIND_LIST, KIND_OBJECT };

struct value {
	unsigned char kind;
	unsigned char role;	/* of a table's item, if a macro marks it */
	bool vague:1;		/* unknown, but near @number, as 0xb0 + page is */
	bool missing:1;		/* a name that no file defines */
	bool status:1;		/* the result of sending, which is taken to succeed */
	bool is_bool:1, is_text:1, is_address:1, is_byte:1;
	long long number;	/* or how many items */
	struct slot *items;
	struct symbol *class;
	struct range text;	/* the expression that gave it, if any has */
	const struct token *doubt;	/* a condition that it depends on */
};

#define UNKNOWN		((struct value){ 0 })
#define STATUS		((struct value){ .status = true })
#define EMPTY_LIST	((struct value){ .kind = KIND_LIST })
#define OBJECT(of)	((struct value){ .kind = KIND_OBJECT, .number = 1, .class = (of) })

struct slot {
	struct value value;
	const struct symbol *name;	/* of a local variable or an item, or a member's object */
	const struct token *doubt;	/* the condition that it was made under */
	int run;			/* the last one that changed it */
	unsigned int type;		/* its hints */
	bool is_item, is_member, is_global;	/* namesakes share a slot */
};

struct parameter {
	const struct token *begin, *name;
	struct range fallback;
};

/* A function or a table: something that may be the init code */
struct entry {
	const struct token *name, *body;	/* a prototype has no body */
	struct symbol *class;
	struct parameter *parameters;
	int parameter_count;
	struct value table;
	struct entry *namesake, *next;
	int used_in_run;			/* plus 1 */
	bool sends_commands;

	int rank;				/* as the init code */
	bool fails, covered;			/* by init code that uses it */
};

/* A byte on its way to the controller, or a reason to trust none of them */
struct event {
	struct value value;
	enum role role;
	const struct token *call, *doubt;
	const char *problem;
	/* For a function whose name does not say what it sends */
	struct symbol *sender;
	bool a0_low;
	bool weak;	/* nor even that it sends */
	bool quiet;	/* and its body showed nothing of the kind */
};

enum flow { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_GIVE_UP, FLOW_STOP };

struct frame {
	struct entry *function;		/* NULL at the top level */
	struct symbol *class;
	struct value self, result;
	int first_local;
	bool has_result, writes_globals;
	const struct token *condition;	/* the #if that is already allowed for */
	const struct token *outer_doubt;
	/* Conditions under which the function, or the present loop, may be over */
	const struct token *returned, *broke;
};

struct call {
	const struct token *name, *end;
	struct symbol *scope;		/* before "::" */
	bool is_method, sends_all;
	struct value receiver;
	struct slot arguments[MAX_ARGUMENTS];
	int count, constants;
	unsigned int spreads;		/* a bit for each of Python's "*a" and "**a" */
};

/* What one run leaves */
struct trace {
	struct event *events;
	size_t count, commands;		/* those that are not data */
	struct remarks skipped;
	struct remark error, note;	/* why it ended early */
	struct entry **used;
	size_t used_count;
	bool edits_list;		/* so no table stands for what it sends */
	bool a0_low, a0_high;		/* as far as statements such as "A0 = 0" tell */
	/* Past its init code, a program that calls no setter is followed as far as is possible. */
	bool in_main, initialised, calls_setter;
};

/* What speaks for a run being the init code, in rising order */
enum clue { CLUE_NONE, CLUE_CALLS_INIT, CLUE_NAME, CLUE_MAIN, CLUE_ASKED_FOR };

struct run {
	struct entry *entry;	/* without a name for the code outside any function */
	const char *name;	/* "Class::method", or NULL */
	enum clue clue;
	struct trace trace;
	struct byte *bytes;
	size_t count;
	struct setup setup;
	struct run *next;
};

struct machine {
	struct source *source;
	enum language language;
	/* Calls hold statements, which hold expressions, which hold calls. NULL in an #if. */
	struct value (*call)(struct machine *machine, struct call *call);

	struct entry *entries, **last_entry;
	struct frame top, *frame;
	struct slot locals[MAX_LOCALS];
	int entry_count, local_count, calls, depth, run;
	struct change *changes;
	long steps;			/* that are left */
	enum flow flow;
	const struct token *at, *doubt;
	struct trace trace;
};

static inline bool is_known(struct value value)
{
	return value.kind == KIND_NUMBER && !value.doubt;
}

static inline struct value number(long long number)
{
	return (struct value){ .kind = KIND_NUMBER, .number = number };
}

/* machine.c */
struct machine *create_machine(struct source *source);
void stop(struct machine *machine, const char *reason);
/* These two return whether the run goes on. After enter(), machine->depth-- is due. */
bool spend(struct machine *machine, long steps);
bool enter(struct machine *machine);
/* The first of @words outside brackets, or the end */
const struct token *seek(struct machine *machine, struct range code, const char *words);
/* Moves what precedes the next comma from @rest to @item. Returns false at the end. */
bool next_item(struct machine *machine, struct range *rest, struct range *item);
/* The hints of all names together, or of those that are called */
unsigned int hints_within(struct machine *machine, struct range code, bool only_calls);
void add_event(struct machine *machine, struct event event);
void add_problem(struct machine *machine, const struct token *token, const char *text);
struct entry *add_entry(struct machine *machine, struct entry entry);
void use_entry(struct machine *machine, struct entry *entry);
/* For code that is not followed. That is a problem if it may send or store something. */
struct value skip_code(struct machine *machine, struct range code);

/* variables.c */
/* Only for a list that began as EMPTY_LIST. Returns false at the limit. */
bool add_item(struct machine *machine, struct value *list, struct value value,
	      const struct symbol *name);
/* A new list with the items of both */
struct value join_lists(struct machine *machine, struct value a, struct value b);
/* What a variable holds of @value if its type has these hints */
struct value convert(struct value value, unsigned int type);
enum truth truth_of(const struct machine *machine, struct value value);
/* What is known of a value that is @a or @b, as @condition decides */
struct value merge(struct value a, struct value b, const struct token *condition);
struct slot *find_local(struct machine *machine, const struct symbol *name);
struct slot *add_local(struct machine *machine, const struct symbol *name, struct value value);
/* @owner is a class, an enum, "." or NULL. A new one is missing. */
struct slot *find_global(struct machine *machine, const struct symbol *owner, struct symbol *name);
void store(struct machine *machine, struct slot *slot, struct value value);
void forget_items(struct machine *machine, struct value list);
/* Takes back the stores of the last run. */
void undo_changes(struct machine *machine);

/* operators.c */
enum {
	BINDS_COMMA = 1, BINDS_ASSIGNMENT, BINDS_TUPLE, BINDS_CHOICE, BINDS_EITHER, BINDS_BOTH,
	BINDS_NOT, BINDS_CHAIN = 9, BINDS_CAST = 20,
};

/* How strongly a binary operator binds, or 0 */
int binding_of(const struct machine *machine, const struct token *token);
/* For "+=" too */
struct value apply(struct machine *machine, const struct token *sign, struct value a,
		   struct value b);
struct value apply_prefix(struct machine *machine, const struct token *sign, struct value value);
struct value boolean(enum truth truth);
struct value read_number(const struct token *token, enum language language);
struct value read_strings(struct machine *machine, struct range strings);

/* expression.c */
struct value evaluate(struct machine *machine, struct range code);
/* Calls @call->name with the arguments that follow @open. */
struct value make_call(struct machine *machine, struct call *call, const struct token *open);
struct value read_items(struct machine *machine, struct range items);
/* Stores @value in a variable, or its items in several. */
void assign(struct machine *machine, struct range target, struct value value, bool declares);

/* declarations.c */
/* The name that "const uint8_t name[2] = ..." or "name: u8 = ..." declares, or NULL */
const struct token *declared_name(struct machine *machine, struct range code);
/* Returns false if the statement declares nothing. */
bool run_declaration(struct machine *machine, struct range code);
void add_table(struct machine *machine, const struct token *name, struct value value);

/* definitions.c: makes an entry of each function, and marks what the top level passes over. */
void find_definitions(struct machine *machine, struct token *token, const struct token *end,
		      struct symbol *class);
bool is_constructor(const struct entry *function);

/* statements.c */
void run_block(struct machine *machine, struct range code);

/* builtins.c: returns false if the language and its usual libraries have no such function. */
bool call_builtin(struct machine *machine, const struct call *call, struct value *result);

/* calls.c */
struct value run_call(struct machine *machine, struct call *call);
struct value run_body(struct machine *machine, struct entry *function, const struct call *call);

/* send.c: records what a function would send that passes its arguments on, defined or not */
void send_arguments(struct machine *machine, const struct call *call, const struct entry *function);

/* tables.c */
/* Sends the items @like that event. Unless it is @surely_sent, only a known form is. */
bool send_table(struct machine *machine, struct value table, struct event like, bool surely_sent);
/* Returns false if the call is none of the macros of u8g2's and u8glib's tables. */
bool send_u8g2_macro(struct machine *machine, const struct call *call);

/* lists.c: files that are no program. Returns 1 if the source is one, or -1 after a message. */
int read_plain_list(struct machine *machine, struct range code);

/* bytes.c: decides which of the functions without a telling name send commands. */
void find_bytes(const struct source *source, struct run *run);

/* runs.c: sets *@runs to those that send something. @from may name one. */
int run_program(struct source *source, const char *from, struct run **runs);

#endif
