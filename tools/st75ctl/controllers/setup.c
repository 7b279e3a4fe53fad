// SPDX-License-Identifier: GPL-2.0-only
/* Runs bytes through a family's decoder, and describes the registers that they leave. */
#include <stdlib.h>
#include <string.h>

#include "decoder.h"
#include "util.h"
#include "voltage.h"

/* More is a demonstration of the contrast, whose last step means nothing. */
#define MAX_VOLUME_CHANGES	8
/* Drawing begins at the glass's edge if it fills a line, or begins within the spare columns. */
#define MIN_LINE_BYTES		48
#define MAX_SPARE_COLUMNS	4

static bool is_picture(const struct decoder *decoder, const struct byte *byte)
{
	return byte->role == ROLE_DATA ||
	       (byte->role == ROLE_ARGUMENT && decoder->commands->arguments_are_data);
}

/* Where arguments are data, these may also be more of them than the datasheet lists. */
static void skip_picture(struct decoder *decoder)
{
	long length = 0;

	for (; decoder->next < decoder->end && is_picture(decoder, decoder->next); decoder->next++)
		length++;
	if (decoder->drawn || decoder->commands->arguments_are_data)
		return;
	if (length < MIN_LINE_BYTES && get_reg(decoder, REG_COLUMN) > MAX_SPARE_COLUMNS)
		decoder->regs[REG_COLUMN].value = 0;
	decoder->drawn = true;
}

static void report_command(struct decoder *decoder)
{
	const struct byte *command = decoder->command;
	const char *text = NULL;

	if (decoder->vague)
		refuse_bytes(decoder, decoder->doubt);
	if (decoder->commands->arguments_are_data && command->role == ROLE_UNMARKED)
		refuse_command(decoder,
			       "has an unknown number of parameters; use write_cmd() and write_data()");
	if (decoder->reported[command->value])
		return;
	decoder->reported[command->value] = true;
	decoder->setup->misfits++;
	for (const struct byte *byte = command; byte < decoder->next; byte++)
		text = join(text, " ", format("0x%02x", byte->value & 0xff));
	add_remark(&decoder->setup->not_understood, command->place, text);
}

static void run_command(struct decoder *decoder)
{
	struct content *set = &decoder->regs[REG_COMMAND_SET];
	const struct byte *byte = decoder->next++;

	if (byte->value == UNKNOWN_VALUE) {
		refuse_bytes(decoder, byte->doubt);
		return;
	}
	decoder->command = byte;
	decoder->doubt = byte->doubt;
	decoder->vague = byte->vague;
	if (!decoder->commands->run(decoder, byte->value))
		report_command(decoder);

	/* Commands in doubt may visit another table, but must come back from it. */
	if (set->doubt && !decoder->vague && set->value == set->sure_value)
		set->doubt = NULL;
	else if (!byte->doubt || (byte->vague && set->doubt == byte->doubt))
		refuse_bytes(decoder, set->doubt);
	if (decoder->volume_changes > MAX_VOLUME_CHANGES)
		refuse_command(decoder, "changes the contrast again and again; keep one value");
}

static void mark_if_unset(struct decoder *decoder, enum reg reg, const char *what)
{
	if (!decoder->regs[reg].set)
		mark_default(decoder, what);
}

static void describe_reg(struct decoder *decoder, enum reg reg, const char *name)
{
	set_number(decoder, name, get_reg(decoder, reg));
	mark_if_unset(decoder, reg, name);
}

static void describe_drive(struct decoder *decoder)
{
	struct setup *setup = decoder->setup;
	const struct controller *controller = setup->controller;
	bool has_ratio = decoder->commands->has_ratio;
	const char *advice;

	setup->sets_bias = decoder->regs[REG_BIAS].set;
	setup->sets_vop = decoder->regs[REG_VOLUME].set || decoder->regs[REG_RATIO].set;
	setup->misfits += !setup->sets_bias + !decoder->regs[REG_VOLUME].set +
			  (has_ratio && !decoder->regs[REG_RATIO].set) +
			  (decoder->commands->needs_power && !decoder->regs[REG_POWER].set);

	setup->bias = get_reg(decoder, REG_BIAS);
	describe_reg(decoder, REG_BIAS, "bias");
	if (!setup->sets_vop) {
		note(decoder, "the code sets no Vop; find it with 'st75ctl tune'");
		return;
	}
	setup->vop_microvolt = decoder->commands->vop_microvolt(decoder);
	set_number(decoder, "vop-microvolt", setup->vop_microvolt);
	mark_if_unset(decoder, REG_VOLUME, "electronic volume");
	if (has_ratio)
		mark_if_unset(decoder, REG_RATIO, "ratio");

	advice = drive_advice(controller, setup->vop_microvolt, setup->bias,
			      find_property(setup, "high-power-mode"));
	if (setup->vop_microvolt > controller->vop_max_microvolt)
		advice = format("the driver refuses more than %s",
				format_voltage(controller->vop_max_microvolt));
	else if (setup->vop_microvolt < controller->vop_min_microvolt)
		advice = format("the driver refuses less than %s",
				format_voltage(controller->vop_min_microvolt));
	if (advice)
		note(decoder, advice);
}

static void describe_direction(struct decoder *decoder, enum reg reg, const char *name)
{
	set_flag(decoder, name);
	find_property(decoder->setup, name)->string = get_reg(decoder, reg) ? "reverse" : "normal";
	mark_if_unset(decoder, reg, name);
}

static void describe_offsets(struct decoder *decoder)
{
	const struct controller *controller = decoder->setup->controller;
	int column = decoder->regs[REG_COLUMN].doubt ? 0 : get_reg(decoder, REG_COLUMN);
	const struct content *start = &decoder->regs[REG_START_LINE];
	/* The driver's offsets are for start line 0, which moves the code's RAM row 0 there. */
	int row = controller->rows - start->value;

	if (column && column < controller->columns)
		set_number(decoder, "column-offset", column);
	else if (get_reg(decoder, REG_SEG_REVERSE))
		note(decoder, format("glass of under %d columns may need sitronix,column-offset",
				     controller->columns));

	if (start->doubt) {
		add_remark(&decoder->setup->notes, start->doubt->place,
			   "cannot tell the start line, so check sitronix,row-offset");
	} else if (start->value) {
		if (row > 0 && row < (get_reg(decoder, REG_DUTY) ?: controller->rows))
			set_number(decoder, "row-offset", row);
		note(decoder, format("the start line is %d, so check sitronix,row-offset",
				     start->value));
	}
}

static void describe_geometry(struct decoder *decoder)
{
	const struct controller *controller = decoder->setup->controller;

	if (controller->mirrors_seg)
		describe_direction(decoder, REG_SEG_REVERSE, "seg-direction");
	if (controller->mirrors_com)
		describe_direction(decoder, REG_COM_REVERSE, "com-direction");
	if (controller->com_offsets)
		describe_reg(decoder, REG_COM0, "com-offset");
	if (get_reg(decoder, REG_DUTY))
		describe_reg(decoder, REG_DUTY, "duty");
	if (get_reg(decoder, REG_GRAY)) {
		set_flag(decoder, "grayscale");
		mark_if_unset(decoder, REG_GRAY, "grayscale");
	}
	describe_offsets(decoder);
}

static int by_name(const void *a, const void *b)
{
	return strcmp(((const struct property *)a)->name, ((const struct property *)b)->name);
}

void decode_bytes(struct setup *setup, const struct controller *controller,
		  const struct byte *bytes, size_t count)
{
	const struct command_set *commands = controller->commands;
	struct decoder decoder = {
		.setup = setup, .commands = commands,
		.next = bytes, .end = count ? bytes + count : bytes,
	};

	*setup = (struct setup){ .controller = controller };
	reset_regs(&decoder, 0, REG_COUNT - 1);
	decoder.volume_changes = 0;
	while (decoder.next < decoder.end) {
		if (is_picture(&decoder, decoder.next))
			skip_picture(&decoder);
		else
			run_command(&decoder);
	}

	decoder.doubt = NULL;
	decoder.vague = false;
	if (commands->finish)
		commands->finish(&decoder);
	decoder.command = NULL;
	for (enum reg reg = 0; reg < REG_START_LINE; reg++)
		refuse_bytes(&decoder, decoder.regs[reg].doubt);
	for (int i = 0; i < setup->property_count; i++)
		refuse_bytes(&decoder, setup->properties[i].doubt);

	describe_drive(&decoder);
	describe_geometry(&decoder);
	qsort(setup->properties, setup->property_count, sizeof(*setup->properties), by_name);
}
