// SPDX-License-Identifier: GPL-2.0-only
/* Writes a description as parameters of our Raspberry Pi overlays. */
#include <string.h>

#include "overlay.h"
#include "util.h"

/* The firmware reads 98 characters, but a line that fits a terminal is safer to copy. */
#define LINE_LENGTH	78

struct lines {
	const char *ended;
	const char *open;	/* the last line, or NULL before the first */
};

static const char *all_lines(const struct lines *lines)
{
	return lines->open ? format("%s%s\n", lines->ended, lines->open) : lines->ended;
}

static void add_word(struct lines *lines, const char *word)
{
	if (lines->open && strlen(lines->open) + strlen(",") + strlen(word) <= LINE_LENGTH) {
		lines->open = format("%s,%s", lines->open, word);
		return;
	}
	lines->ended = all_lines(lines);
	lines->open = format("dtparam=%s", word);
}

/* The overlays' led_pwm has the channels of the models before the Pi 5. */
static void add_pwm_channel(struct lines *lines, const struct description *panel)
{
	const struct pin *pin = pin_of(panel, PARAM_LED_PWM);
	int channel = find_pwm_pin(panel->board, pin)->channel;

	if (channel != find_pwm_pin(find_board("pi"), pin)->channel)
		add_word(lines, format("led_channel=%d", channel));
}

static void add_parameter(struct lines *lines, const struct description *panel,
			  enum parameter_id id)
{
	const struct parameter_value *value = &panel->values[id];
	const char *name = parameters[id].name;

	switch (parameters[id].type) {
	case TYPE_FLAG:
		/* No preset has a flag of the wiring, and 3line cannot be undone. */
		if (is_set(panel, id))
			add_word(lines, name);
		else if (id < FIRST_WIRING_PARAMETER)
			add_word(lines, format("%s=off", name));
		break;
	case TYPE_WORD:
		add_word(lines, format("%s=%s", name, value->word));
		break;
	case TYPE_LIST:
		for (int i = 0; i < parameters[id].count; i++)
			add_word(lines, format("%s%d=%d", parameters[id].stem, i, value->cells[i]));
		break;
	case TYPE_ADDRESS:
		add_word(lines, format("%s=0x%02x", name, value->cells[0]));
		break;
	case TYPE_PORT:
		if (!is_bit_banged(panel))
			add_word(lines, value->word);
		break;
	case TYPE_PIN:
		if (value->pin)
			add_word(lines, format("%s=%d", name, value->pin->line));
		if (value->pin && id == PARAM_LED_PWM)
			add_pwm_channel(lines, panel);
		break;
	default:
		add_word(lines, format("%s=%d", name, value->cells[0]));
	}
}

static const char *with_parameters(struct lines lines, const struct description *panel)
{
	if (panel->controller)
		add_word(&lines, panel->controller->parameter);
	for (int id = 0; id < PARAMETER_COUNT; id++)
		if (panel->values[id].given)
			add_parameter(&lines, panel, id);
	return all_lines(&lines);
}

const char *config_txt(const struct description *panel)
{
	const char *needs = panel->port ? panel->port->needs : NULL;
	const char *overlay = panel->bus ?: "spi";

	if (is_parallel(panel))
		overlay = "parallel";
	if (is_bit_banged(panel))
		overlay = I2C_GPIO;
	return with_parameters((struct lines){ needs ? format("%s\n", needs) : "",
					       format("dtoverlay=st75xx-%s", overlay) }, panel);
}

const char *config_txt_parameters(const struct description *panel)
{
	return with_parameters((struct lines){ "", NULL }, panel);
}
