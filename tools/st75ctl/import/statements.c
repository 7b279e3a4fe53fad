// SPDX-License-Identifier: GPL-2.0-only
/* The flow of control. */
#include "machine.h"

/* A loop that has sent no command for so long only draws or waits. */
#define MAX_IDLE_STEPS	20000
#define MAIN_LOOP_NOTE	"the main loop is not followed, and may change a setting later"

struct loop {
	const struct token *keyword;
	struct range body, test, step;
	struct range target;	/* for the items of @list */
	struct value list;
};

/* Where the statement that @code's keyword controls begins, or NULL if it has no such keyword */
static const struct token *body_of(struct machine *machine, struct range code)
{
	static const char * const keywords[] = {
		[LANGUAGE_C] = "if else for while do switch try catch",
		[LANGUAGE_PYTHON] = "if else for while try catch finally with",
		[LANGUAGE_RUST] = "if else for while loop match",
	};
	const struct token *next = code.begin + 1;

	if (code.begin->kind != TOKEN_NAME || !is_any(code.begin, keywords[machine->language]))
		return NULL;
	if (is_any(code.begin, "else do try finally loop"))
		return next;
	if (machine->language != LANGUAGE_C)
		return seek(machine, code, "{");
	return next < code.end && is(next, "(") ? after(next) : next;
}

static bool is_label(const struct machine *machine, const struct token *token)
{
	return machine->language == LANGUAGE_C && token->kind == TOKEN_NAME &&
	       (is(token, "case") || is(token + 1, ":"));
}

/* Returns the token after the statement. Pasted code and macros may lack a semicolon. */
static const struct token *end_of_statement(struct machine *machine, struct range code)
{
	const struct token *first = code.begin, *end = code.end, *at;

	if (first >= end || !enter(machine))
		return end;
	at = body_of(machine, code);
	if (first->kind >= TOKEN_SKIPPED || is(first, "{")) {
		at = after(first);
	} else if (at) {
		at = end_of_statement(machine, range(at, end));
		if (at < end && is(first, is(at, "else") ? "if" : "do") && is_any(at, "else while"))
			at = end_of_statement(machine, range(at, end));
	} else if (is_label(machine, first)) {
		at = seek(machine, code, ":") + 1;
	} else {
		const char *ends = is(first + is(first, "typedef"), "enum") ? "; {" : "; }";

		for (at = first; at < end && !is_any(at, ends); at = after(at), machine->steps--)
			if (at > first && at->starts_line && at->kind == TOKEN_NAME &&
			    machine->language == LANGUAGE_C &&
			    (is(at - 1, ")") ||
			     (at == first + 1 && machine->calls && is(at + 1, "("))))
				break;
		at = at < end && at->kind == TOKEN_SIGN ? after(at) : at;
	}
	machine->depth--;
	return at < end ? at : end;
}

/* Whether an undecided @test looks for an error, or guards a function that has not begun */
static bool checks_for_error(struct machine *machine, struct value test)
{
	const struct entry *function = machine->frame->function;
	unsigned int hints = hints_within(machine, test.text, false);

	if (test.status || (!machine->trace.commands &&
			    (!function || hints_of(function->name->symbol) & HINT_INIT)))
		return true;
	return !(hints & HINT_SETTING) && hints & (HINT_STATUS | HINT_INIT | HINT_WRITES);
}

/*
 * Runs code that may not run. If it may leave a loop or function, the rest is in doubt too.
 * But code that only gives up on an error is taken not to do so.
 */
static void run_in_doubt(struct machine *machine, const struct token *doubt, struct value test,
			 struct range code)
{
	const struct token *outer = machine->doubt;
	size_t commands = machine->trace.commands;
	struct frame *frame = machine->frame;
	enum flow flow;

	machine->doubt = doubt;
	run_block(machine, code);
	flow = machine->flow;
	if (flow == FLOW_STOP)
		return;
	if (flow == FLOW_RETURN &&
	    (machine->trace.commands != commands || !checks_for_error(machine, test)))
		frame->returned = doubt;
	if ((flow == FLOW_BREAK || flow == FLOW_CONTINUE) && !test.status)
		frame->broke = doubt;
	machine->flow = FLOW_NEXT;
	machine->doubt = frame->broke ?: frame->returned ?: outer;
}

static void run_if(struct machine *machine, struct range head, struct range rest)
{
	struct range first = range(rest.begin, end_of_statement(machine, rest));
	struct range second = range(first.end + 1, rest.end);
	struct value test = is(head.begin, "__name__") ? number(1) : evaluate(machine, head);
	enum truth truth = truth_of(machine, test);

	test.text = head;
	if (truth != MAYBE) {
		run_block(machine, truth ? first : second);
	} else {
		run_in_doubt(machine, head.begin - 1, test, first);
		run_in_doubt(machine, first.end, test, second);
	}
}

static void run_switch(struct machine *machine, struct range head, struct range body)
{
	const struct token *first = seek(machine, body, "case default");
	const struct token *start = body.end, *label, *next;
	struct value value = evaluate(machine, head);
	bool decided = is_known(value), found = false;

	for (label = first; label < body.end && decided && !found; label = next) {
		struct range key = range(label + 1, seek(machine, range(label, body.end), ":"));
		struct value one = is(label, "case") ? evaluate(machine, key) : value;

		next = seek(machine, range(label + 1, body.end), "case default");
		decided = is_known(one);
		found = is(label, "case") && one.number == value.number;
		start = one.number == value.number ? label : start;
	}
	if (decided)
		run_block(machine, range(start, body.end));
	for (label = first; label < body.end && !decided; label = next) {
		next = seek(machine, range(label + 1, body.end), "case default");
		run_in_doubt(machine, head.begin - 1, UNKNOWN, range(label, next));
	}
}

static struct loop read_loop(struct machine *machine, struct range head, struct range body)
{
	struct loop loop = { head.begin - 1, body, .test = head };
	const struct token *sign;

	if (is(loop.keyword, "do")) {
		loop.body.end = end_of_statement(machine, body);
		loop.test = loop.body.end + 1 < body.end ? inside(loop.body.end + 1) : head;
	} else if (machine->language == LANGUAGE_C) {
		loop.test = inside(head.begin);
	}
	if (!is(loop.keyword, "for"))
		return loop;
	head = loop.test;
	sign = seek(machine, head, ";");
	if (sign < head.end) {
		run_block(machine, range(head.begin, sign));
		loop.test = range(sign + 1, seek(machine, range(sign + 1, head.end), ";"));
		loop.step = range(loop.test.end + 1, head.end);
	} else {
		loop.target = range(head.begin, seek(machine, head, "in :"));
		loop.list = evaluate(machine, range(loop.target.end + 1, head.end));
	}
	return loop;
}

static enum truth goes_on(struct machine *machine, const struct loop *loop, long long round)
{
	if (loop->target.begin)
		return loop->list.kind != KIND_LIST ? MAYBE : round < loop->list.number ? YES : NO;
	if (loop->test.begin >= loop->test.end || (!round && is(loop->keyword, "do")))
		return YES;
	return truth_of(machine, evaluate(machine, loop->test));
}

/* Returns whether the loop may go on. A negative @round is any. */
static bool run_round(struct machine *machine, const struct loop *loop, long long round)
{
	bool scoped = machine->language != LANGUAGE_PYTHON;
	int locals = machine->local_count;

	assign(machine, loop->target, round < 0 || !loop->list.items ? UNKNOWN :
	       loop->list.items[round].value, scoped);
	run_block(machine, loop->body);
	machine->local_count = scoped ? locals : machine->local_count;
	if (machine->flow == FLOW_CONTINUE)
		machine->flow = FLOW_NEXT;
	if (machine->flow == FLOW_NEXT)
		evaluate(machine, loop->step);
	return machine->flow == FLOW_NEXT && spend(machine, 1);
}

/* The first round makes unknown what the loop changes, and the second stands for all. */
static void run_unknown_rounds(struct machine *machine, const struct loop *loop)
{
	size_t events = machine->trace.count, commands = machine->trace.commands;

	for (int round = 0; round < 2 && machine->flow != FLOW_STOP; round++) {
		machine->trace.count = events;
		machine->trace.commands = commands;
		machine->doubt = loop->keyword;
		goes_on(machine, loop, 1);
		if (!run_round(machine, loop, -1) && machine->flow == FLOW_RETURN)
			machine->frame->returned = machine->frame->returned ?: loop->keyword;
		if (machine->flow != FLOW_STOP)
			machine->flow = FLOW_NEXT;
	}
}

/* Returns false if the loop may end. */
static bool leave_if_endless(struct machine *machine, const struct loop *loop)
{
	struct trace *trace = &machine->trace;
	bool is_main_loop = trace->in_main && trace->initialised;
	struct range test = loop->test;

	if (loop->target.begin || test.end - test.begin > 1 ||
	    (test.begin < test.end && !is_any(test.begin, "true 1 True")))
		return false;
	for (const struct token *at = loop->body.begin; at < loop->body.end && !is_main_loop; at++)
		if (is_any(at, "break return goto throw") || !spend(machine, 1))
			return false;
	if (trace->in_main && hints_within(machine, loop->body, true) & HINT_SETTING)
		trace->note = (struct remark){ loop->keyword->place, MAIN_LOOP_NOTE };
	/* That is how small programs halt on an error. */
	if (machine->doubt && machine->flow == FLOW_NEXT)
		machine->flow = FLOW_GIVE_UP;
	else
		stop(machine, is_main_loop || (trace->in_main && machine->calls <= 1) ? NULL :
			      "this loop never ends");
	return true;
}

static void run_loop(struct machine *machine, struct loop loop)
{
	size_t commands = machine->trace.commands;
	long steps = machine->steps;

	for (long long round = 0; round || !leave_if_endless(machine, &loop); round++) {
		enum truth truth = goes_on(machine, &loop, round);

		if (commands != machine->trace.commands) {
			commands = machine->trace.commands;
			steps = machine->steps;
		}
		if (truth && (machine->frame->broke || steps - machine->steps > MAX_IDLE_STEPS))
			truth = MAYBE;
		if (truth == MAYBE)
			run_unknown_rounds(machine, &loop);
		if (truth != YES || !run_round(machine, &loop, round))
			break;
	}
}

static void run_controlled(struct machine *machine, struct range head, struct range body)
{
	const struct token *keyword = head.begin - 1, *outer = machine->doubt;
	const struct token *broke = machine->frame->broke;

	if (is(keyword, "if")) {
		run_if(machine, head, body);
	} else if (is(keyword, "match")) {
		skip_code(machine, range(keyword, body.end));
	} else if (is_any(keyword, "for while do loop switch")) {
		machine->frame->broke = NULL;
		if (is(keyword, "switch"))
			run_switch(machine, head, body.begin->span ? inside(body.begin) : body);
		else
			run_loop(machine, read_loop(machine, head, body));
		if (machine->flow == FLOW_BREAK)
			machine->flow = FLOW_NEXT;
		machine->frame->broke = broke;
		machine->doubt = machine->frame->returned ?: outer;
	} else if (!is(keyword, "catch")) {
		run_block(machine, body);
	} else if (is(head.begin, "ImportError")) {
		run_in_doubt(machine, keyword, STATUS, body);
	}
}

static void set_result(struct machine *machine, struct range code)
{
	struct value value = evaluate(machine, code);
	struct frame *frame = machine->frame;

	frame->result = frame->has_result ? merge(frame->result, value, code.begin) : value;
	frame->has_result = true;
}

static enum flow run_jump(struct machine *machine, const struct token *keyword, struct range rest)
{
	unsigned int result = token_hints(rest.begin) & (HINT_STATUS | HINT_SUCCESS);

	if (is(keyword, "return"))
		set_result(machine, rest);
	if (is(keyword, "goto") && machine->doubt == machine->frame->outer_doubt)
		add_problem(machine, keyword, "goto is not followed; delete what it skips");
	if (machine->flow != FLOW_NEXT)
		return machine->flow;
	if (is_any(keyword, "break continue"))
		return is(keyword, "break") ? FLOW_BREAK : FLOW_CONTINUE;
	if (is(keyword, "throw") || is_any(rest.begin, "- false False") || result == HINT_STATUS)
		return FLOW_GIVE_UP;
	return FLOW_RETURN;
}

/* Where no name tells commands from data, a statement such as "A0 = 0;" may. */
static void watch_a0(struct machine *machine, struct range code)
{
	bool sure = machine->doubt == machine->frame->outer_doubt;
	unsigned int level = 0;

	if (code.end - code.begin > 2 * MAX_ARGUMENTS ||
	    !(hints_within(machine, code, false) & HINT_A0))
		return;
	for (const struct token *at = code.begin; at < code.end; at++) {
		if (is_any(at, "|= &=")) {
			level = is(at, "|=") ? HINT_HIGH : HINT_LOW;
			break;
		}
		if (!find_local(machine, at->symbol))
			level = token_hints(at) & (HINT_LOW | HINT_HIGH) ?: level;
	}
	machine->trace.a0_low = sure && level & HINT_LOW;
	machine->trace.a0_high = sure && level == HINT_HIGH;
}

static void run_simple_statement(struct machine *machine, struct range code)
{
	bool is_tail = machine->language == LANGUAGE_RUST && !is(code.end - 1, ";");
	const struct token *first = code.begin;

	code.end -= is(code.end - 1, ";") || is(first, "}");
	if (is_any(first, "return break continue goto throw"))
		machine->flow = run_jump(machine, first, range(first + 1, code.end));
	else if (is(first, "from") && machine->language == LANGUAGE_PYTHON)
		assign(machine, range(seek(machine, code, "import") + 1, code.end), UNKNOWN, false);
	else if (is(first, "global"))
		machine->frame->writes_globals = true;
	else if (is_tail && machine->frame->function)
		set_result(machine, code);
	/* A macro that no file defines */
	else if (first + 1 == code.end && hints_of(first->symbol) & HINT_SETTING)
		machine->call(machine, &(struct call){ first, .end = code.end });
	else if (first < code.end && !run_declaration(machine, code))
		evaluate(machine, code);
	watch_a0(machine, code);
}

static void run_statement(struct machine *machine, struct range code)
{
	const struct token *first = code.begin, *body = body_of(machine, code);
	struct symbol *class = machine->frame->class;
	int locals = machine->local_count;

	machine->at = first;
	if (first->kind == TOKEN_SCOPE) {
		machine->frame->class = first->origin ?: class;
		run_block(machine, inside(seek(machine, range(first + 1, code.end), "{")));
		machine->frame->class = class;
	} else if (first->kind == TOKEN_SKIPPED || is_label(machine, first)) {
		return;
	} else if (is(first, "{")) {
		run_block(machine, inside(first));
	} else if (!body) {
		run_simple_statement(machine, code);
		return;
	} else if (body < code.end) {
		run_controlled(machine, range(first + 1, body), range(body, code.end));
	}
	if (machine->language != LANGUAGE_PYTHON)
		machine->local_count = locals;
}

void run_block(struct machine *machine, struct range code)
{
	const struct token *outer = machine->frame->condition;

	if (!enter(machine))
		return;
	while (code.begin < code.end && machine->flow == FLOW_NEXT) {
		struct range statement = range(code.begin, end_of_statement(machine, code));
		const struct token *condition = code.begin->condition;

		if (condition && condition != outer) {
			machine->frame->condition = condition;
			run_in_doubt(machine, condition, UNKNOWN, statement);
			machine->frame->condition = outer;
		} else if (spend(machine, 1)) {
			run_statement(machine, statement);
		}
		code.begin = statement.end;
	}
	machine->depth--;
}
