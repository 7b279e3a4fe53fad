// SPDX-License-Identifier: GPL-2.0-only
/* The registers and the RAM. */
#include "core.h"

void lcd_set_register(struct lcd *lcd, unsigned int index, int value)
{
	if (lcd->reg[index] == value)
		return;
	lcd->reg[index] = value;
	if (lcd->model->registers[index].flags & LCD_VISIBLE)
		lcd->changed_visibly = true;
}

void lcd_store(struct lcd *lcd, unsigned int address, u8 byte)
{
	if (address >= lcd->model->ram_size) {
		lcd_violation(lcd, "write outside the RAM, at byte %u", address);
		return;
	}

	lcd->stored = true;
	lcd->stored_address = address;
	lcd->written[address] = true;
	if (lcd->ram[address] == byte)
		return;
	lcd->ram[address] = byte;
	lcd->changed_visibly = true;
	lcd->log.ram_changes++;
}

bool lcd_all_ram_written(const struct lcd *lcd)
{
	return !memchr(lcd->written, false, lcd->model->ram_size);
}

bool lcd_parser_at_rest(const struct lcd *lcd)
{
	const struct lcd_register *registers = lcd->model->registers;
	unsigned int i;

	for (i = 0; i < lcd->model->register_count; i++)
		if ((registers[i].flags & LCD_PARSER) && lcd->reg[i] != registers[i].reset)
			return false;
	return true;
}

/* A linear congruential generator takes any seed; only its top bits are good. */
u16 lcd_random(struct lcd *lcd)
{
	lcd->random = lcd->random * 1664525 + 1013904223;
	return lcd->random >> 16;
}

void lcd_fill_with_noise(struct lcd *lcd)
{
	unsigned int i;

	for (i = 0; i < lcd->model->ram_size; i++)
		lcd->ram[i] = lcd_random(lcd) >> 8;
}
