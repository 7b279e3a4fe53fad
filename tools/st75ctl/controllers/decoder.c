// SPDX-License-Identifier: GPL-2.0-only
/* A controller's registers and settings, and how sure the decoder is of each. */
#include <string.h>

#include "decoder.h"
#include "file.h"
#include "util.h"

const char *spell_place(const char *first_file, struct place place)
{
	if (!place.line)
		return "";
	if (equal(place.file, first_file))
		return format(", line %d", place.line);
	return format(", line %d of %s", place.line, excerpt(base_name(place.file)));
}

void add_remark(struct remarks *remarks, struct place place, const char *text)
{
	for (size_t i = 0; i < remarks->count; i++)
		if (equal(remarks->items[i].text, text))
			return;
	remarks->items = pool_grow(remarks->items, remarks->count, sizeof(*remarks->items));
	remarks->items[remarks->count++] = (struct remark){ place, text };
}

void refuse_bytes(struct decoder *decoder, const struct remark *reason)
{
	if (reason && !decoder->setup->error.text)
		decoder->setup->error = *reason;
}

void refuse_command(struct decoder *decoder, const char *reason)
{
	const struct byte *command = decoder->command;

	if (!decoder->setup->error.text)
		decoder->setup->error = (struct remark){
			command->place, format("0x%02x %s", command->value, reason)
		};
}

void note(struct decoder *decoder, const char *text)
{
	struct place place = decoder->command ? decoder->command->place : (struct place){ 0 };

	add_remark(&decoder->setup->notes, place, text);
}

static const struct remark *unknown_argument(const struct byte *command)
{
	struct remark *remark = pool_alloc(sizeof(*remark));

	remark->place = command->place;
	remark->text = format("0x%02x %s", command->value,
			      "has an argument of unknown value; put the number in its place");
	return remark;
}

int take_argument(struct decoder *decoder)
{
	bool as_data = decoder->commands->arguments_are_data;
	const struct byte *byte = decoder->next;

	if (byte == decoder->end) {
		refuse_command(decoder, "lacks an argument; is the text cut short?");
		return 0;
	}
	if (byte->role == (as_data ? ROLE_COMMAND : ROLE_DATA)) {
		refuse_command(decoder, as_data ?
			       "lacks an argument sent as data; is the controller right?" :
			       "lacks an argument sent as a command; is the controller right?");
		return 0;
	}
	decoder->next++;
	decoder->doubt = decoder->doubt ?: byte->doubt;
	if (byte->value != UNKNOWN_VALUE && !byte->vague)
		return byte->value;
	decoder->vague = true;
	decoder->doubt = byte->doubt ?: unknown_argument(decoder->command);
	return 0;
}

/* A command in doubt does no harm if it would only repeat what is there. */
void set_reg(struct decoder *decoder, enum reg reg, int value)
{
	struct content *content = &decoder->regs[reg];

	decoder->volume_changes += reg == REG_VOLUME && value != content->value;
	if (!decoder->doubt) {
		content->sure_value = value;
		content->doubt = NULL;
	} else if (decoder->vague || value != content->sure_value) {
		content->doubt = content->doubt ?: decoder->doubt;
	}
	content->value = value;
	content->set |= !decoder->doubt || content->doubt;
}

void reset_regs(struct decoder *decoder, enum reg first, enum reg last)
{
	for (enum reg reg = first; reg <= last; reg++) {
		set_reg(decoder, reg, decoder->commands->after_reset[reg]);
		if (!decoder->doubt)
			decoder->regs[reg].set = false;
	}
}

void set_column(struct decoder *decoder, int column)
{
	if (!decoder->drawn)
		set_reg(decoder, REG_COLUMN, column);
}

/* Only a pair counts: a lone half is usually the argument of a sibling chip's command. */
void set_column_nibble(struct decoder *decoder, int opcode)
{
	const struct byte *other = decoder->next;
	int half;

	if (other == decoder->end || other->role == ROLE_DATA ||
	    (other->value & ~0x0f) != (~opcode & 0x10))
		return;
	half = take_argument(decoder) & 0x0f;
	set_column(decoder, opcode & 0x10 ? (opcode & 0x0f) << 4 | half : half << 4 | opcode);
}

struct property *find_property(struct setup *setup, const char *name)
{
	for (int i = 0; i < setup->property_count; i++)
		if (equal(setup->properties[i].name, name))
			return &setup->properties[i];
	return NULL;
}

void unset(struct decoder *decoder, const char *name)
{
	struct setup *setup = decoder->setup;
	struct property *property = find_property(setup, name);

	if (property && decoder->doubt)
		property->doubt = decoder->doubt;
	else if (property)
		*property = setup->properties[--setup->property_count];
}

void set_cells(struct decoder *decoder, const char *name, const int *cells, int count)
{
	struct setup *setup = decoder->setup;
	struct property *property = find_property(setup, name);
	struct property wanted = { .name = name, .count = count, .doubt = decoder->doubt };

	for (int i = 0; i < count; i++)
		wanted.cells[i] = cells[i];
	if (!property)
		property = &setup->properties[setup->property_count++];
	else if (decoder->doubt && !decoder->vague &&
		 !memcmp(property->cells, wanted.cells, sizeof(wanted.cells)))
		return;
	*property = wanted;
}

void set_number(struct decoder *decoder, const char *name, int number)
{
	set_cells(decoder, name, &number, 1);
}

void set_flag(struct decoder *decoder, const char *name)
{
	set_cells(decoder, name, NULL, 0);
}

void mark_default(struct decoder *decoder, const char *what)
{
	struct property *property = find_property(decoder->setup, what);

	if (property)
		property->is_default = true;
	add_remark(&decoder->setup->notes, (struct place){ 0 },
		   format("the code sets no %s, so the controller's default is used", what));
}
