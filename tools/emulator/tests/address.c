// SPDX-License-Identifier: GPL-2.0-only
/* The ways of moving the RAM pointer that no datasheet promises. */
#include "check.h"

TEST(address_is_given_whole)
{
	static const char * const chips[] = { "st7567a", "st7539", "st7571" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct lcd *lcd = ready_module(MODULE(chips[i]));

		COMMAND(lcd, 0x01, 0x11, 0xb1);
		DATA(lcd, 0x00, 0x00);
		COMMAND(lcd, 0x12, 0x02);
		DATA(lcd, 0x00, 0x00);
		CHECK_CLEAN(lcd);

		COMMAND(lcd, 0x08);
		DATA(lcd, 0x00, 0x00);
		CHECK_VIOLATION(lcd, "one half of a column address");
		COMMAND(lcd, 0xb2, 0x10);
		DATA(lcd, 0x00, 0x00);
		CHECK_VIOLATION(lcd, "one half of a column address");
		COMMAND(lcd, 0xb3);
		DATA(lcd, 0x00, 0x00);
		CHECK_VIOLATION(lcd, "page address without a column");
	}
}

TEST(address_of_an_st7567_ends_with_the_page)
{
	struct lcd *lcd = ready_module(MODULE("st7567"));

	COMMAND(lcd, 0xb1);
	send_repeated(lcd, true, 0x00, 132);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xb2);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "past the last column");
	COMMAND(lcd, 0x10, 0x00);
	DATA(lcd, 0x00);
	CHECK_CLEAN(lcd);
}

TEST(address_is_lost_behind_the_icons)
{
	struct lcd *lcd = ready_module(MODULE("st7539"));

	COMMAND(lcd, 0xb8, 0x1b, 0x0f);
	DATA(lcd, 0x00);
	CHECK_CLEAN(lcd);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "past the last column");

	lcd = ready_module(MODULE("st7545t"));
	COMMAND(lcd, 0x49, 0x80 | 101);
	DATA(lcd, 0x00);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x80);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "past the last column");
}
