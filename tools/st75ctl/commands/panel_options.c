// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "panel_options.h"
#include "util.h"

/* What description_set() takes besides the parameters */
static const struct command_option general[] = {
	{ "board", "BOARD", "pi, or pi3, pi4 or pi5; beaglebone; pocketbeagle",
	  .choices = board_names },
	{ "preset", "NAME", "a known module, which the other options override",
	  .choices = preset_names },
	{ "controller", "NAME", "the chip, such as st7567", .choices = controller_names },
	{ "bus", "spi|i2c|8080|6800", .help = "default: the port's, the preset's, or spi" },
	{ "size", "WxH", .help = "the same as --width and --height" },
};

static const char *argument_of(const struct parameter *parameter)
{
	static const char * const arguments[] = {
		[TYPE_NUMBER] = "N", [TYPE_SIGNED] = "N", [TYPE_LIST] = "N,...",
		[TYPE_VOLTAGE] = "VOLTAGE", [TYPE_BIAS] = "1/N", [TYPE_FREQUENCY] = "FREQUENCY",
		[TYPE_ADDRESS] = "ADDRESS", [TYPE_PORT] = "PORT", [TYPE_PIN] = "PIN",
	};
	char *choices;

	if (!parameter->choices)
		return arguments[parameter->type];
	choices = format("%s", parameter->choices);
	for (char *at = choices; (at = strchr(at, ','));)
		*at = '|';
	return choices;
}

const struct command_option *panel_options(void)
{
	struct command_option *options, *option;

	options = pool_alloc(sizeof(general) + (PARAMETER_COUNT + 1) * sizeof(*options));
	option = mempcpy(options, general, sizeof(general));
	for (int id = 0; id < PARAMETER_COUNT; id++)
		*option++ = (struct command_option){
			parameters[id].name, argument_of(&parameters[id]),
			.help = parameters[id].help,
		};
	return options;
}

static bool is_panel_option(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(general); i++)
		if (equal(name, general[i].name))
			return true;
	return find_parameter(name) >= 0;
}

int read_panel_options(const struct request *request, struct description *description)
{
	for (size_t i = 0; i < request->option_count; i++) {
		const struct given_option *given = &request->options[i];

		if (is_panel_option(given->option->name) &&
		    description_set(description, given->option->name, given->value))
			return -1;
	}
	return 0;
}
