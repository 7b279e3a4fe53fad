// SPDX-License-Identifier: GPL-2.0-only
/* Holds the host to those ways of moving the RAM pointer that the datasheets promise. */
#include "model.h"

void lcd_address_given(struct lcd *lcd, enum lcd_address_part parts)
{
	lcd->address_given |= parts;
	lcd->address_lost &= ~parts;
}

void lcd_address_lost(struct lcd *lcd, enum lcd_address_part parts)
{
	lcd->address_lost |= parts;
}

/* A read runs one byte ahead of the host, so it may pass the end. */
static const char *address_mistake(const struct lcd *lcd, bool writes)
{
	unsigned int column = lcd->address_given & LCD_COLUMN;

	if (column && column != LCD_COLUMN)
		return "after one half of a column address";
	if (writes && lcd->address_lost)
		return "past the last column, where the address is undefined";
	if (lcd->address_given == LCD_PAGE && !lcd->model->page_keeps_column)
		return "after a page address without a column address";
	return NULL;
}

void lcd_address_used(struct lcd *lcd, bool writes)
{
	const char *mistake = address_mistake(lcd, writes);

	/* A fault may have moved the pointer, or made an argument of a command. */
	if (mistake && !lcd->disturbed)
		lcd_violation(lcd, "%s %s", writes ? "write" : "read", mistake);
	lcd->address_given = 0;
}
