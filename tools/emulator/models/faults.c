// SPDX-License-Identifier: GPL-2.0-only
/* What interference and a bad supply do to a module behind its host's back. */
#include "core.h"

static int find_register(const struct lcd *lcd, const char *name)
{
	unsigned int i;

	for (i = 0; i < lcd->model->register_count; i++)
		if (lcd_has_register(lcd, i) && !strcmp(lcd->model->registers[i].name, name))
			return i;
	return -1;
}

static void lose_track_of_parser(struct lcd *lcd)
{
	lcd->parser_unknown = !lcd_parser_at_rest(lcd);
}

static void corrupt_register(struct lcd *lcd, unsigned int index, int value)
{
	lcd->reg[index] = value;
	lcd->disturbed = true;
	lose_track_of_parser(lcd);
	lcd_update_state(lcd);
	lcd_watch_glass(lcd);
}

bool lcd_scramble_register(struct lcd *lcd, const char *name)
{
	int index = find_register(lcd, name);
	int others, value;

	if (index < 0)
		return false;

	others = lcd->model->registers[index].max;
	value = others ? lcd_random(lcd) % others : 0;
	if (others && value >= lcd->reg[index])
		value++;
	corrupt_register(lcd, index, value);
	return true;
}

bool lcd_poke_register(struct lcd *lcd, const char *name, int value)
{
	int index = find_register(lcd, name);

	if (index < 0 || value < 0 || value > lcd->model->registers[index].max)
		return false;

	corrupt_register(lcd, index, value);
	return true;
}

void lcd_scramble_ram(struct lcd *lcd)
{
	lcd_fill_with_noise(lcd);
	lcd_watch_glass(lcd);
}

void lcd_brown_out(struct lcd *lcd)
{
	lcd->disturbed = true;
	lcd_fill_with_noise(lcd);
	lcd_reset_registers(lcd);
	lose_track_of_parser(lcd);
}

void lcd_transfer_cut(struct lcd *lcd)
{
	lose_track_of_parser(lcd);
}

void lcd_allow_burn(struct lcd *lcd, bool allow)
{
	lcd->burn_allowed = allow;
}
