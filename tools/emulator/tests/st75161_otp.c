// SPDX-License-Identifier: GPL-2.0-only
/* The ST75161's OTP: loading the trim, and burning it. */
#include "st75161.h"

/* The steps of the burn in 10.3.2 */
enum step {
	NO_STEP, PERMISSION, EXTB, VPP, DISPLAY_OFF, ENABLE, FRAME_RATE, SELECTION, TIMING,
	WRITE_MODE, SETUP_DELAY, BURN_DELAY,
};

void st75161_load_trim(struct lcd *lcd)
{
	COMMAND(lcd, 0x31);
	SET(lcd, 0xd7, 0x9f);
	SET(lcd, 0xe0, 0x00);
	wait_ns(lcd, 10 * LCD_MS);
	COMMAND(lcd, 0xe3);
	wait_ns(lcd, 20 * LCD_MS);
	COMMAND(lcd, 0xe1, 0x30);
}

static void burn(struct lcd *lcd, enum step omitted)
{
	lcd_allow_burn(lcd, omitted != PERMISSION);
	lcd_set_program_pin(lcd, omitted == EXTB);
	lcd_set_vpp(lcd, omitted == VPP ? 0 : 6500000);
	if (omitted != DISPLAY_OFF)
		COMMAND(lcd, 0xae);
	wait_ns(lcd, 50 * LCD_MS);
	COMMAND(lcd, 0x39);
	SET(lcd, 0xd6, omitted == ENABLE ? 0x00 : 0x10);
	COMMAND(lcd, 0x31);
	if (omitted != FRAME_RATE)
		SET(lcd, 0xf0, 0x0d, 0x0d, 0x0d, 0x0d);
	SET(lcd, 0xe4, omitted == SELECTION ? 0xd9 : 0x99);
	if (omitted != TIMING)
		SET(lcd, 0xe5, 0x0f);
	if (omitted != WRITE_MODE)
		SET(lcd, 0xe0, 0x20);
	wait_ns(lcd, 100 * LCD_MS - (omitted == SETUP_DELAY));
	COMMAND(lcd, 0xe2);
	wait_ns(lcd, 100 * LCD_MS - (omitted == BURN_DELAY));
	COMMAND(lcd, 0xe1, 0x30);
	lcd_set_vpp(lcd, 0);
	lcd_set_program_pin(lcd, true);
}

TEST(st75161_vop_steps_last_until_the_trim_is_loaded)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	COMMAND(lcd, 0xd6, 0xd7, 0xd7, 0xd7);
	SET(lcd, 0x81, 0x1d, 0x04);
	CHECK_EQ(status_of(lcd, "vop_uv"), 14920000);
	st75161_load_trim(lcd);
	CHECK_VIOLATION(lcd, "OTP read while the display is on");
	CHECK_EQ(status_of(lcd, "vop_uv"), 15000000);

	send_repeated(lcd, false, 0xd7, 32);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xd7);
	CHECK_VIOLATION(lcd, "-33 steps overflows");
}

TEST(st75161_trim_load_keeps_its_order_and_delays)
{
	struct lcd *lcd = ready_module(ST75161());

	COMMAND(lcd, 0x31, 0xe3);
	CHECK_VIOLATION(lcd, "without read mode");
	SET(lcd, 0xe0, 0x00);
	COMMAND(lcd, 0xe3);
	CHECK_VIOLATION(lcd, "auto read is enabled");
	SET(lcd, 0xd7, 0x9f);
	wait_ns(lcd, 10 * LCD_MS - 1);
	COMMAND(lcd, 0xe3);
	CHECK_VIOLATION(lcd, "less than 10 ms");
	wait_ns(lcd, 1);
	COMMAND(lcd, 0xe3);
	wait_ns(lcd, 20 * LCD_MS - 1);
	COMMAND(lcd, 0xe1);
	CHECK_VIOLATION(lcd, "less than 20 ms");
	CHECK_EQ(status_of(lcd, "trim_loaded"), 0);

	st75161_load_trim(lcd);
	CHECK_EQ(status_of(lcd, "trim_loaded"), 1);
	CHECK_CLEAN(lcd);
}

TEST(st75161_burnt_trim_outlives_the_supply)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	COMMAND(lcd, 0xd7, 0xd7, 0xd7);
	burn(lcd, NO_STEP);
	COMMAND(lcd, 0x95);
	wait_ns(lcd, 200 * LCD_MS);
	lcd_set_supply(lcd, false);
	lcd_set_supply(lcd, true);
	pulse_reset(lcd);

	SET(lcd, 0x81, 0x1d, 0x04);
	CHECK_EQ(status_of(lcd, "vop_uv"), 15000000);
	st75161_load_trim(lcd);
	CHECK_EQ(status_of(lcd, "vop_uv"), 14880000);
	CHECK_EQ(status_of(lcd, "trim"), -3);
	CHECK_EQ(status_of(lcd, "burns"), 1);
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0x94, 0xd6);
	burn(lcd, NO_STEP);
	CHECK_VIOLATION(lcd, "clear a burnt bit");
	CHECK_EQ(status_of(lcd, "trim"), -1);
}

TEST(st75161_burn_needs_every_step)
{
	static const struct {
		enum step omitted;
		int trim;
		const char *violation;
	} cases[] = {
		{ PERMISSION, 1, "nobody asked for" },
		{ EXTB, 0, "with EXTB high" },
		{ VPP, 0, "without 6.5 V" },
		{ DISPLAY_OFF, 1, "50 ms after display off" },
		{ ENABLE, 0, "without enabling" },
		{ FRAME_RATE, 1, "other than 73 Hz" },
		{ SELECTION, 0, "deselected" },
		{ TIMING, 1, "programming setting" },
		{ WRITE_MODE, 0, "without write mode" },
		{ SETUP_DELAY, 1, "100 ms after write mode" },
		{ BURN_DELAY, 1, "cut short" },
	};
	struct lcd *lcd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		lcd = st75161_lit_module(ST75161());
		COMMAND(lcd, 0xd6);
		burn(lcd, cases[i].omitted);
		CHECK_VIOLATION(lcd, cases[i].violation);
		CHECK_EQ(status_of(lcd, "trim"), cases[i].trim);
	}

	lcd = ready_module(ST75161());
	burn(lcd, NO_STEP);
	CHECK_VIOLATION(lcd, "oscillator off");
	COMMAND(lcd, 0x94);
	burn(lcd, NO_STEP);
	CHECK_VIOLATION(lcd, "before the factory trim");
	lcd_set_vpp(lcd, 18000000);
	CHECK_VIOLATION(lcd, "not 6.5 V");
}

/* The reset command of the other controllers must not serve to resynchronise this one. */
TEST(st75161_stray_e2_is_a_burn_even_after_a_fault)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	CHECK(lcd_poke_register(lcd, "command_set", 1));
	COMMAND(lcd, 0xe2);
	CHECK_VIOLATION(lcd, "nobody asked for");
	CHECK_EQ(status_of(lcd, "burns"), 1);
}
