// SPDX-License-Identifier: GPL-2.0-only
/* Picks the init code out of a file, and has it decoded. */
#include <string.h>

#include "source.h"
#include "text.h"
#include "util.h"

#define MAX_LISTED		8
#define MIN_FRAMED_BYTES	4

void add_byte(struct sequence *sequence, int value, enum role role, int line)
{
	sequence->bytes = pool_grow(sequence->bytes, sequence->count, sizeof(*sequence->bytes));
	sequence->bytes[sequence->count++] = (struct byte){
		.value = value, .role = role, .place.line = line,
	};
}

void add_sequence(struct source *source, const struct sequence *sequence)
{
	if (!sequence->count && !sequence->error.text)
		return;
	source->sequences = pool_grow(source->sequences, source->sequence_count, sizeof(*sequence));
	source->sequences[source->sequence_count++] = *sequence;
}

static bool is_c_code(const struct source *source)
{
	for (const struct token *token = source->tokens; token->kind != TOKEN_END; token++)
		if (is(token, "(") || is(token, "{"))
			return true;
	return false;
}

static const char *list_sequences(const struct source *source, const struct sequence *except)
{
	const char *list = NULL;

	for (size_t i = 0; i < source->sequence_count; i++) {
		const struct sequence *sequence = &source->sequences[i];

		if (i == MAX_LISTED)
			return format("%s and more", list);
		if (sequence != except)
			list = join(list, ", ", sequence->name ? excerpt(sequence->name) :
								 "code without a name");
	}
	return list;
}

/* A whole demo program also has fonts and drawing code, but one thing called init. */
static int choose_sequence(struct import *import, const struct source *source, const char *from)
{
	const struct sequence *chosen = NULL;
	bool nameless = false;
	int matches = 0;

	if (!source->sequence_count)
		return fail("%s: found no calls such as write_cmd(0xA2), no array and no bare hex",
			    import->file);
	for (size_t i = 0; i < source->sequence_count; i++) {
		const struct sequence *sequence = &source->sequences[i];

		nameless |= !sequence->name;
		if (from ? equal(from, sequence->name) :
		    source->sequence_count == 1 || strcasestr(sequence->name ?: "", "init")) {
			chosen = sequence;
			matches++;
		}
	}
	if (from && matches != 1)
		return fail("%s: %s function or array named '%s' sends bytes; there are: %s",
			    import->file, matches ? "more than one" : "no", excerpt(from),
			    list_sequences(source, NULL));
	if (!from && (matches != 1 || (nameless && chosen->name)))
		return fail("%s: which is the init code: %s? Use --from, or delete the rest",
			    import->file, list_sequences(source, NULL));

	import->sequence = *chosen;
	if (source->sequence_count > 1)
		add_remark(&import->notes, (struct place){ 0 },
			   format("not read: %s", list_sequences(source, chosen)));
	return 0;
}

/* Whether the byte before each payload byte is a level of A0 or an I2C control byte */
static bool is_framed(const struct sequence *sequence, size_t period)
{
	if (sequence->count < period * MIN_FRAMED_BYTES || sequence->count % period)
		return false;
	for (size_t i = period - 2; i < sequence->count; i += period) {
		const struct byte *byte = &sequence->bytes[i];

		if (byte->role != ROLE_UNMARKED || (byte->value != 1 && byte->value & ~0xc0))
			return false;
	}
	return true;
}

static void append_remarks(struct remarks *remarks, const struct remarks *more)
{
	for (size_t i = 0; i < more->count; i++)
		add_remark(remarks, more->items[i].place, more->items[i].text);
}

int import_text(struct import *import, const char *data, size_t size, const char *from)
{
	const struct sequence *sequence = &import->sequence;
	const char *text = decode_text(import->file, data, size);
	struct source source = { .file = import->file };
	struct setup *setup = &import->setup;

	if (!text || tokenize(&source, text) || preprocess(&source))
		return -1;
	if (is_c_code(&source) ? read_c_code(&source) : read_bare_hex(&source))
		return -1;
	if (choose_sequence(import, &source, from))
		return -1;

	if (sequence->error.text)
		return fail_at(import->file, sequence->error.place.line, "%s",
			       sequence->error.text);
	if (is_framed(sequence, 2) || is_framed(sequence, 3))
		return fail_at(import->file, sequence->line,
			       "the bytes seem to alternate with A0 flags or I2C control bytes; remove those");
	decode_bytes(setup, import->controller, sequence->bytes, sequence->count);
	if (setup->error.text)
		return fail_at(import->file, setup->error.place.line, "%s", setup->error.text);
	if (!setup->sets_vop && !setup->sets_bias)
		return fail("%s: this sets neither Vop nor bias; is it the init code of an %s?",
			    import->file, import->controller->name);
	append_remarks(&setup->not_understood, &sequence->not_understood);
	append_remarks(&setup->notes, &import->notes);
	return 0;
}
