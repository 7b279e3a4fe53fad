// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "description.h"
#include "util.h"
#include "voltage.h"
#include "words.h"

static int parse_cells(const char *option, const char *text, int *cells, int count)
{
	if (parse_numbers(text, cells, count) == count)
		return 0;
	if (count == 1)
		return fail("%s takes a whole number, not '%s'", option, excerpt(text));
	return fail("%s takes %d whole numbers with commas between them, not '%s'", option, count,
		    excerpt(text));
}

/* A ceiling of nine digits is past any voltage, and says that there is none. */
static int parse_microvolts(const char *option, const char *text, int *microvolt)
{
	if (strlen(text) == 9 && strspn(text, "0123456789") == 9 && *text != '0')
		return parse_number(option, text, microvolt);
	return parse_voltage(option, text, microvolt);
}

static int parse_port_word(const char *option, const char *text, const char **word)
{
	struct port_name port = { .text = I2C_GPIO };

	if (!same_word(text, I2C_GPIO) && parse_port(option, text, &port))
		return -1;
	*word = port.text;
	return 0;
}

static int parse_value(enum parameter_id id, const char *text, struct parameter_value *value)
{
	const struct parameter *parameter = &parameters[id];
	const char *option = parameter_option(id);
	bool on;

	switch (parameter->type) {
	case TYPE_FLAG:
		if (parse_switch(option, text, &on))
			return -1;
		value->cells[0] = on;
		return 0;
	case TYPE_WORD:
		value->word = parse_choice(option, text, parameter->choices);
		return value->word ? 0 : -1;
	case TYPE_CHOICE:
		text = parse_choice(option, text, parameter->choices);
		return text ? parse_number(option, text, value->cells) : -1;
	case TYPE_NUMBER:
		return parse_number(option, text, value->cells);
	case TYPE_SIGNED:
	case TYPE_LIST:
		return parse_cells(option, text, value->cells, parameter->count ?: 1);
	case TYPE_VOLTAGE:
		return parse_microvolts(option, text, value->cells);
	case TYPE_BIAS:
		return parse_bias(option, text, value->cells);
	case TYPE_FREQUENCY:
		return parse_frequency(option, text, value->cells);
	case TYPE_ADDRESS:
		return parse_address(option, text, value->cells);
	case TYPE_PORT:
		return parse_port_word(option, text, &value->word);
	case TYPE_PIN:
		return parse_pin(option, text, &value->pin_name);
	}
	abort();
}

static int set_parameter(struct description *description, enum parameter_id id, const char *text)
{
	struct parameter_value value = { .given = true };

	if (parse_value(id, text, &value))
		return -1;
	description->values[id] = value;
	return 0;
}

static int set_size(struct description *description, const char *text)
{
	struct parameter_value width = { .given = true }, height = { .given = true };

	if (parse_size("--size", text, width.cells, height.cells))
		return -1;
	description->values[PARAM_WIDTH] = width;
	description->values[PARAM_HEIGHT] = height;
	return 0;
}

static int set_preset(struct description *description, const char *text)
{
	description->preset = find_preset(find_word(text, preset_names()));
	if (description->preset)
		return 0;
	return fail("--preset is '%s', which 'st75ctl overlay --list' does not have%s",
		    excerpt(text), did_you_mean(text, preset_names()));
}

int description_set(struct description *description, const char *name, const char *text)
{
	int id = find_parameter(name);

	if (id >= 0)
		return set_parameter(description, id, text);
	if (equal(name, "size"))
		return set_size(description, text);
	if (equal(name, "preset"))
		return set_preset(description, text);
	if (equal(name, "board")) {
		description->board = find_board(parse_choice("--board", text, board_names()));
		return description->board ? 0 : -1;
	}
	if (equal(name, "controller")) {
		description->controller = parse_controller(text);
		return description->controller ? 0 : -1;
	}
	if (equal(name, "bus")) {
		description->bus = parse_choice("--bus", text, BUS_NAMES);
		return description->bus ? 0 : -1;
	}
	return fail("the overlays have no parameter '%s'", excerpt(name));
}

int description_set_property(struct description *description, const char *property,
			     const char *string, const int *cells, int count)
{
	struct parameter_value value = { .given = true };
	int id = find_glass_property(property);

	if (id < 0)
		return fail("the overlays have no parameter for %s", property);
	if (string || !count)
		return set_parameter(description, id, string ?: "on");
	if (count != (parameters[id].count ?: 1))
		return fail("%s cannot have %d cells", property, count);
	memcpy(value.cells, cells, count * sizeof(*cells));
	description->values[id] = value;
	return 0;
}

int description_clear_flag(struct description *description, const char *property)
{
	return description_set_property(description, property, "off", NULL, 0);
}

int take_from_preset(struct description *description, enum parameter_id id)
{
	const char *text = preset_word(description->preset, parameters[id].name);

	return text && !description->values[id].given ? set_parameter(description, id, text) : 0;
}

bool is_set(const struct description *description, enum parameter_id id)
{
	const struct parameter_value *value = &description->values[id];

	if (parameters[id].type == TYPE_PIN)
		return value->pin_name.kind != PIN_NONE;
	return parameters[id].type == TYPE_FLAG ? value->cells[0] : value->given;
}

int number_of(const struct description *description, enum parameter_id id)
{
	return description->values[id].cells[0];
}

const struct pin *pin_of(const struct description *description, enum parameter_id id)
{
	return description->values[id].pin;
}

bool is_parallel(const struct description *description)
{
	return equal(description->bus, "8080") || equal(description->bus, "6800");
}

bool is_bit_banged(const struct description *description)
{
	return equal(description->values[PARAM_PORT].word, I2C_GPIO);
}

int refuse(const struct description *description, enum parameter_id id, const char *reason)
{
	return is_set(description, id) ? fail("%s %s", parameter_option(id), reason) : 0;
}

int limit(const struct description *description, enum parameter_id id, const char *list,
	  const char *when)
{
	const struct parameter_value *value = &description->values[id];
	const char *legal = NULL;

	for (const char **word = split_words(list); *word; word++)
		legal = join(legal, ", ", *word);
	for (int i = 0; value->given && i < (parameters[id].count ?: 1); i++) {
		const char *shown = format(parameters[id].type == TYPE_ADDRESS ? "0x%02x" : "%d",
					   value->cells[i]);

		if (!in_list(list, value->cells[i]))
			return fail("%s is '%s', but %s%sit can be: %s", parameter_option(id),
				    shown, when ?: "", when ? " " : "", legal);
	}
	return 0;
}
