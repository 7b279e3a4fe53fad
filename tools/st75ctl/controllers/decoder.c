// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "decoder.h"
#include "util.h"
#include "voltage.h"

void add_remark(struct remarks *remarks, int line, const char *text)
{
	remarks->items = pool_grow(remarks->items, remarks->count, sizeof(*remarks->items));
	remarks->items[remarks->count++] = (struct remark){ line, text };
}

void unset(struct decoder *decoder, const char *name)
{
	struct setup *setup = decoder->setup;
	int kept = 0;

	for (int i = 0; i < setup->property_count; i++)
		if (!equal(setup->properties[i].name, name))
			setup->properties[kept++] = setup->properties[i];
	setup->property_count = kept;
}

static struct property *new_property(struct decoder *decoder, const char *name)
{
	struct property *property;

	unset(decoder, name);
	property = &decoder->setup->properties[decoder->setup->property_count++];
	*property = (struct property){ .name = name };
	return property;
}

void set_cells(struct decoder *decoder, const char *name, const int *cells, int count)
{
	struct property *property = new_property(decoder, name);

	memcpy(property->cells, cells, count * sizeof(*cells));
	property->count = count;
}

void set_number(struct decoder *decoder, const char *name, int number)
{
	set_cells(decoder, name, &number, 1);
}

void set_flag(struct decoder *decoder, const char *name)
{
	new_property(decoder, name);
}

static void set_direction(struct decoder *decoder, const char *name, bool reverse)
{
	new_property(decoder, name)->string = reverse ? "reverse" : "normal";
}

void note(struct decoder *decoder, const char *text)
{
	add_remark(&decoder->setup->notes, decoder->command ? decoder->command->line : 0, text);
}

void set_ratio(struct decoder *decoder, int ratio)
{
	decoder->reg.ratio = ratio;
	decoder->ratio_set = true;
}

void set_volume(struct decoder *decoder, int volume)
{
	decoder->reg.volume = volume;
	decoder->volume_set = true;
}

void set_bias(struct decoder *decoder, int bias)
{
	decoder->reg.bias = bias;
	decoder->bias_set = true;
}

void set_column(struct decoder *decoder, int column)
{
	if (!decoder->drawn)
		decoder->column = column;
}

/* Only a pair counts: a lone half is usually the argument of a sibling chip's command. */
void set_column_nibble(struct decoder *decoder, int opcode)
{
	const struct byte *other = decoder->command + 1;

	if (decoder->next == decoder->count || other->role == ROLE_DATA ||
	    (other->value & ~0x0f) != (~opcode & 0x10))
		return;
	decoder->next++;
	if (opcode & 0x10)
		set_column(decoder, (opcode & 0x0f) << 4 | other->value);
	else
		set_column(decoder, (other->value & 0x0f) << 4 | opcode);
}

static void give_up(struct decoder *decoder, const char *reason)
{
	if (!decoder->failed)
		fail_at(decoder->setup->file, decoder->command->line, "0x%02x %s",
			decoder->command->value, reason);
	decoder->failed = true;
}

int take_argument(struct decoder *decoder)
{
	const struct byte *byte = &decoder->bytes[decoder->next];
	bool as_data = decoder->commands->arguments_are_data;

	if (decoder->next == decoder->count)
		give_up(decoder, "lacks an argument; is the text cut short?");
	else if (byte->role == (as_data ? ROLE_COMMAND : ROLE_DATA))
		give_up(decoder, format("lacks an argument sent as %s; is the controller right?",
					as_data ? "data" : "a command"));
	else if (byte->value == UNKNOWN_VALUE)
		give_up(decoder, "has an argument of unknown value; put the number in its place");
	if (decoder->failed)
		return 0;
	decoder->next++;
	return byte->value;
}

static void run_next_byte(struct decoder *decoder)
{
	const struct byte *byte = &decoder->bytes[decoder->next++];
	bool as_data = decoder->commands->arguments_are_data;
	const char *text;

	/* Picture data, or parameters beyond those that the datasheet lists */
	if (byte->role == ROLE_DATA || (byte->role == ROLE_ARGUMENT && as_data)) {
		decoder->drawn |= !as_data;
		return;
	}
	decoder->command = byte;
	if (decoder->commands->run(decoder, byte->value) || decoder->failed)
		return;
	if (as_data && byte->role == ROLE_UNMARKED)
		give_up(decoder,
			"has an unknown number of parameters; use write_cmd() and write_data()");

	text = format("0x%02x", byte->value);
	while (++byte < &decoder->bytes[decoder->next])
		text = format("%s 0x%02x", text, byte->value);
	add_remark(&decoder->setup->not_understood, decoder->command->line, text);
}

static void describe_drive(struct decoder *decoder)
{
	const struct controller *controller = decoder->setup->controller;
	const struct registers *reg = &decoder->reg;
	int vop = decoder->commands->vop_microvolt(reg);
	const char *advice;
	bool high_power = false;

	set_number(decoder, "bias", reg->bias);
	if (!decoder->bias_set)
		note(decoder, "the code sets no bias, so this is the one after a reset");
	if (!decoder->volume_set && !decoder->ratio_set) {
		note(decoder, "the code sets no Vop; find it with 'st75ctl tune'");
		return;
	}

	set_number(decoder, "vop-microvolt", vop);
	if (!decoder->volume_set || (decoder->commands->has_ratio && !decoder->ratio_set))
		note(decoder, format("the code sets no %s, so Vop uses the one after a reset",
				     decoder->volume_set ? "ratio" : "electronic volume"));
	for (int i = 0; i < decoder->setup->property_count; i++)
		high_power |= equal(decoder->setup->properties[i].name, "high-power-mode");
	advice = drive_advice(controller, vop, reg->bias, high_power);
	if (vop > controller->vop_max_microvolt)
		note(decoder, format("the driver refuses more than %s",
				     format_voltage(controller->vop_max_microvolt)));
	else if (advice)
		note(decoder, advice);
}

static void describe_geometry(struct decoder *decoder)
{
	const struct controller *controller = decoder->setup->controller;
	const struct registers *reg = &decoder->reg;
	/* The driver keeps the start line at 0, which moves the code's RAM row 0 there. */
	int row = controller->rows - reg->start_line;

	if (controller->mirrors_seg)
		set_direction(decoder, "seg-direction", reg->seg_reverse);
	if (controller->mirrors_com)
		set_direction(decoder, "com-direction", reg->com_reverse);
	if (reg->duty_rows)
		set_number(decoder, "duty", reg->duty_rows);
	if (reg->gray)
		set_flag(decoder, "grayscale");

	if (decoder->column && decoder->column < controller->columns)
		set_number(decoder, "column-offset", decoder->column);
	else if (reg->seg_reverse)
		note(decoder, format("glass of under %d columns may need sitronix,column-offset",
				     controller->columns));
	if (reg->start_line && row > 0 && row < (reg->duty_rows ?: controller->rows))
		set_number(decoder, "row-offset", row);
	if (reg->start_line)
		note(decoder, format("the start line is %d, so check sitronix,row-offset",
				     reg->start_line));
}

static int by_name(const void *a, const void *b)
{
	return strcmp(((const struct property *)a)->name, ((const struct property *)b)->name);
}

int decode_bytes(struct setup *setup, const struct byte *bytes, size_t count)
{
	const char *name = setup->controller->name;
	const struct command_set *commands = setup->controller->commands;
	struct decoder decoder = {
		.setup = setup, .commands = commands, .bytes = bytes, .count = count,
		.reg = commands->after_reset,
	};

	while (decoder.next < count && !decoder.failed)
		run_next_byte(&decoder);
	if (decoder.failed)
		return -1;
	decoder.command = NULL;
	if (decoder.commands->finish)
		decoder.commands->finish(&decoder);
	if (!decoder.bias_set && !decoder.volume_set && !decoder.ratio_set)
		return fail("%s: this sets neither Vop nor bias; is it the init code of an %s?",
			    setup->file, name);

	describe_drive(&decoder);
	describe_geometry(&decoder);
	qsort(setup->properties, setup->property_count, sizeof(*setup->properties), by_name);
	return 0;
}
