// SPDX-License-Identifier: GPL-2.0-only
/* Turns the events of a run into bytes, with a message for each doubt. */
#include "machine.h"

static struct remark explain(const struct source *source, const struct event *event)
{
	struct value value = event->value;
	const struct token *token = value.text.begin ?: event->call;
	const struct token *other = value.doubt ?: value.kind ? event->doubt : event->call;
	const char *text = spell(range(token, value.text.end ?: token + 1)), *line;

	if (event->problem)
		return (struct remark){ event->call->place, event->problem };
	if (value.kind != KIND_UNKNOWN && (value.kind != KIND_NUMBER || value.number & ~0xff))
		return (struct remark){ token->place, format("'%s' is not a byte", text) };
	line = format("line %d", other->place.line);
	if (other->place.file != token->place.file)
		line = format("%s of %s", line, excerpt(other->place.file));
	if (other != event->call)
		text = format("'%s' depends on the condition in %s; %s", text, line,
			      "keep only one case");
	else
		text = format("cannot tell the value of '%s', which %s sends; %s", text, line,
			      value.missing && source->missing_header ?
			      format("is it in %s?", source->missing_header) :
			      "put the number in its place");
	return (struct remark){ token->place, text };
}

static struct byte byte_of(const struct source *source, const struct event *event)
{
	struct value value = event->value;
	bool fits = (value.kind == KIND_NUMBER || value.vague) && !(value.number & ~0xff) &&
		    !event->problem;
	struct byte byte = {
		.value = fits ? value.number : UNKNOWN_VALUE, .vague = fits && value.vague,
		.role = event->role, .place = event->call->place,
	};

	if (fits ? !is_known(value) || event->doubt : event->problem || event->role != ROLE_DATA) {
		struct remark doubt = explain(source, event);

		byte.doubt = memcpy(pool_alloc(sizeof(doubt)), &doubt, sizeof(doubt));
	}
	return byte;
}

/* Every init code has an opcode from 0x80 up, and nobody writes a time in hex. */
static bool looks_like_opcode(const struct event *event)
{
	const struct token *token = event->value.text.begin;

	return event->role != ROLE_DATA && event->value.kind == KIND_NUMBER &&
	       event->value.number >= 0x80 && event->value.number <= 0xff &&
	       !(event->weak && token && *token->symbol->text != '0' &&
		 token->kind == TOKEN_NUMBER);
}

/* Returns the first command of the function that sends them, or NULL if names tell that. */
static const struct event *find_sender(const struct trace *trace)
{
	const struct event *best = NULL;

	for (size_t i = 0; i < trace->count; i++) {
		const struct event *event = &trace->events[i];

		if (!event->sender && !event->problem && event->role != ROLE_DATA)
			return NULL;
		if (event->sender && looks_like_opcode(event) &&
		    (!best || event->weak + event->quiet < best->weak + best->quiet))
			best = event;
	}
	return best;
}

/* Beside the function that sends commands, another may draw, or do anything. */
static bool judge_bystander(struct event *event, const struct event *sender, bool started)
{
	struct value value = event->value;
	bool is_table = value.items && !value.is_text && value.number >= MIN_TABLE_COMMANDS;

	if (event->role == ROLE_DATA)
		return !event->weak;
	/* Before the first command, only an opcode or a table may be meant for the display. */
	if (event->quiet || (!started && (event->weak || !sender) && !is_table &&
			     !looks_like_opcode(event) && !event->sender->takes_opcode))
		return false;
	if (event->problem || (event->a0_low && !event->weak))
		return true;
	if (!event->weak && value.kind == KIND_NUMBER && (!value.number || value.number == 0xff)) {
		event->role = ROLE_DATA;
	} else if (sender && looks_like_opcode(event)) {
		event->problem = format("cannot tell whether %s() or %s() sends commands; %s",
					excerpt(sender->sender->text), excerpt(event->sender->text),
					"rename that one write_cmd");
	} else {
		event->problem = format("cannot tell what %s() does; " ADVICE_TO_DEFINE,
					excerpt(event->sender->text));
	}
	return true;
}

/* Whether the byte before each payload byte is a level of A0 or an I2C control byte */
static bool is_framed(const struct run *run, size_t period)
{
	if (run->count < period * MIN_TABLE_COMMANDS || run->count % period)
		return false;
	for (size_t i = period - 2; i < run->count; i += period) {
		const struct byte *byte = &run->bytes[i];

		if (byte->role == ROLE_DATA || (byte->value != 1 && byte->value & ~0xc0))
			return false;
	}
	return true;
}

/* An "if" around all that is sent, as in "if (open_bus())", leaves no choice. */
static const struct token *guard_of(const struct trace *trace)
{
	const struct token *guard = trace->count ? trace->events[0].doubt : NULL;

	for (size_t i = 0; i < trace->count; i++)
		guard = trace->events[i].doubt ? guard : NULL;
	return guard && is(guard, "if") && !is(guard - 1, "#") ? guard : NULL;
}

void find_bytes(const struct source *source, struct run *run)
{
	struct trace *trace = &run->trace;
	const struct event *sender = find_sender(trace);
	const struct token *guard = guard_of(trace);
	bool started = false, has_data = false;

	run->bytes = pool_alloc(trace->count * sizeof(*run->bytes));
	for (size_t i = 0; sender && i < trace->count; i++)
		has_data |= trace->events[i].role == ROLE_DATA;
	for (size_t i = 0; i < trace->count; i++) {
		struct event event = trace->events[i];

		if (event.sender && (!sender || event.sender != sender->sender) &&
		    !judge_bystander(&event, sender, started))
			continue;
		if (event.role == ROLE_UNMARKED && event.sender && (has_data || event.a0_low))
			event.role = ROLE_COMMAND;
		event.doubt = event.doubt == guard ? NULL : event.doubt;
		started |= event.role != ROLE_DATA;
		run->bytes[run->count++] = byte_of(source, &event);
	}
	if ((is_framed(run, 2) || is_framed(run, 3)) && !trace->error.text)
		trace->error = (struct remark){
			run->bytes[0].place,
			"A0 flags or I2C control bytes seem to stand between the bytes; remove them"
		};
}
