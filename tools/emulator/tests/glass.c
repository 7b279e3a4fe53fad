// SPDX-License-Identifier: GPL-2.0-only
/* Glass with odd rows. */
#include "st7567.h"

#define SMALL(...)	GLASS("st7567a", .width = 96, __VA_ARGS__)

TEST(glass_has_the_icon_row_on_either_side)
{
	struct lcd *top = st7567_lit_module(SMALL(.height = 65, .icon_row = LCD_ICON_ROW_TOP));
	struct lcd *bottom = st7567_lit_module(SMALL(.height = 65, .com_reverse = true,
						     .icon_row = LCD_ICON_ROW_BOTTOM));

	COMMAND(top, 0xb7, 0x10, 0x03);
	DATA(top, 0x80);
	CHECK(only_lit_pixel(top, 3, 64));

	st7567_clear_ram(top);
	COMMAND(top, 0x45, 0xb8, 0x10, 0x03);
	DATA(top, 0x01);
	CHECK(only_lit_pixel(top, 3, 0));
	COMMAND(bottom, 0x45, 0xb8, 0x10, 0x03);
	DATA(bottom, 0x01);
	CHECK(only_lit_pixel(bottom, 3, 64));

	CHECK(config_error(SMALL(.height = 65)));
	CHECK(config_error(SMALL(.height = 1, .icon_row = LCD_ICON_ROW_TOP)));
}

TEST(glass_wraps_where_all_rows_are_multiplexed)
{
	struct lcd *lcd = st7567_lit_module(SMALL(.height = 64, .row = 32));

	DATA(lcd, 0x02);
	CHECK(only_lit_pixel(lcd, 0, 33));
	COMMAND(lcd, 0x42);
	CHECK(only_lit_pixel(lcd, 0, 31));

	CHECK(config_error(SMALL(.height = 48, .row = 32, .duty = 48)));
	CHECK(config_error(SMALL(.height = 8, .row = 64)));
	CHECK(config_error(GLASS("st7571", .width = 8, .height = 64, .row = 96, .com_offset = 1)));
}

TEST(glass_can_be_exchanged)
{
	struct lcd *lcd = st7567_lit_module(SMALL(.height = 64));
	struct lcd_glass glass = { .width = 96, .height = 64, .column = 36, .seg_reverse = true };

	DATA(lcd, 0x01);
	CHECK(!lcd_change_glass(lcd, &glass));
	CHECK(only_lit_pixel(lcd, 95, 0));
	glass.column++;
	CHECK(lcd_change_glass(lcd, &glass));
	CHECK(only_lit_pixel(lcd, 95, 0));
}
