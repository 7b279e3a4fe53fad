// SPDX-License-Identifier: GPL-2.0-only
/* Where the ST7567S, ST7565R, ST7565P and UC1701x differ from the ST7567A. */
#include "st7567.h"

static const char * const siblings[] = { "st7567s", "st7565r", "st7565p", "uc1701x" };

TEST(st7567_siblings_draw_on_their_buses)
{
	unsigned int i;
	enum lcd_bus bus;

	for (i = 0; i < ARRAY_SIZE(siblings); i++) {
		for (bus = LCD_BUS_SPI4; bus <= LCD_BUS_6800; bus++) {
			const struct lcd_config *config = MODULE(siblings[i], .bus = bus);
			struct lcd *lcd;

			if (i && (bus == LCD_BUS_SPI3 || bus == LCD_BUS_I2C)) {
				CHECK(config_error(config));
				continue;
			}
			lcd = st7567_lit_module(config);
			DATA(lcd, 0x00, 0x04);
			CHECK(only_lit_pixel(lcd, 1, 2));
			CHECK_CLEAN(lcd);
		}
	}
}

TEST(st7567_siblings_have_their_own_commands)
{
	static const struct {
		const char *chip;
		u8 bytes[2];
		const char *violation;
	} cases[] = {
		{ "st7567s", { 0xff, 0xe3 }, "unlisted command ff" },
		{ "st7567s", { 0x85, 0xe3 }, "unlisted command 85" },
		{ "st7567s", { 0xf8, 0x03 }, "argument 03 for booster" },
		{ "st7567s", { 0xfc, 0xe3 }, NULL },
		{ "st7565r", { 0xf0, 0xe3 }, "test command f0" },
		{ "st7565r", { 0xfc, 0xe3 }, "test command fc" },
		{ "st7565r", { 0xf8, 0x02 }, "argument 02 for booster" },
		{ "st7565r", { 0xf8, 0x03 }, NULL },
		{ "st7565r", { 0xad, 0x03 }, NULL },
		{ "st7565r", { 0xac, 0x00 }, NULL },
		{ "st7565r", { 0xac, 0xa1 }, "argument a1 for indicator" },
		{ "st7565p", { 0xac, 0xe3 }, "unlisted command ac" },
		{ "uc1701x", { 0xff, 0x30 }, "test command ff" },
		{ "uc1701x", { 0xfb, 0x30 }, "test command fb" },
		{ "uc1701x", { 0xfa, 0x83 }, "argument 83 for program_control" },
		{ "uc1701x", { 0xfa, 0x93 }, NULL },
		{ "uc1701x", { 0xad, 0x30 }, NULL },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct lcd *lcd = ready_module(MODULE(cases[i].chip));

		send_bytes(lcd, false, cases[i].bytes, 2);
		CHECK_EQ(status_of(lcd, "violations"), !!cases[i].violation);
		if (cases[i].violation)
			CHECK_VIOLATION(lcd, cases[i].violation);
	}
}

TEST(st7567_siblings_have_lower_vop_limits)
{
	/* The ratio, the highest EV within the limit, and its Vop */
	static const u32 cases[][3] = {
		{ 7, 55, 12975926 }, { 7, 43, 11964815 }, { 7, 43, 11964815 }, { 7, 37, 11484646 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(siblings); i++) {
		struct lcd *lcd = st7567_lit_module(MODULE(siblings[i]));

		COMMAND(lcd, 0x20 | cases[i][0], 0x81, cases[i][1]);
		CHECK_EQ(status_of(lcd, "vop_uv"), cases[i][2]);
		CHECK_CLEAN(lcd);
		COMMAND(lcd, 0x81, cases[i][1] + 1);
		CHECK_VIOLATION(lcd, "over the controller's limit");
	}
}

TEST(st7567_siblings_differ_in_their_status)
{
	static const u8 mirrored_and_on[] = { 0x40, 0x40, 0x00, 0x60 };
	static const u8 in_reset[] = { 0x30, 0xb0, 0xf0, 0x90 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(siblings); i++) {
		struct lcd *lcd = st7567_lit_module(MODULE(siblings[i], .bus = LCD_BUS_8080));

		COMMAND(lcd, 0xa1);
		CHECK_EQ(lcd_parallel_read(lcd, false), mirrored_and_on[i]);
		lcd_set_reset(lcd, false);
		CHECK_EQ(lcd_parallel_read(lcd, false), in_reset[i]);
	}
}

TEST(st7567s_vg_needs_headroom)
{
	struct lcd *lcd = st7567_lit_module(MODULE("st7567s"));

	COMMAND(lcd, 0xa3, 0x26, 0x81, 40);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 41);
	CHECK_VIOLATION(lcd, "over the limit of 3100000 uV");
}

TEST(st7565_booster_suits_its_board)
{
	struct lcd *lcd = st7567_lit_module(MODULE("st7565r"));

	COMMAND(lcd, 0xf8, 0x01);
	CHECK_VIOLATION(lcd, "booster ratio 1 with capacitors for 4 stages");

	lcd = ready_module(MODULE("st7565r", .booster_stages = 5, .supply_uv = 2700000));
	COMMAND(lcd, 0xf8, 0x01, 0x2f);
	CHECK_EQ(status_of(lcd, "vop_reachable_uv"), 13500000);
	CHECK_CLEAN(lcd);

	lcd = ready_module(MODULE("st7565p", .booster_stages = 5));
	COMMAND(lcd, 0xf8, 0x01);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x2c);
	CHECK_VIOLATION(lcd, "booster output of 16500000 uV");
}

/* The example on pages 35 and 36 */
TEST(st7565_resistors_override_the_ratio)
{
	struct lcd *lcd = ready_module(MODULE("st7565r", .external_ratio_permille = 4120));

	COMMAND(lcd, 0x27);
	CHECK_EQ(status_of(lcd, "vop_uv"), 6996370);
}

TEST(st7565_has_52_rows_and_a_column_that_stops)
{
	struct lcd *lcd = st7567_lit_module(GLASS("st7565p", .width = 132, .height = 52,
						  .duty = 52));

	CHECK_EQ(status_of(lcd, "bias"), 8);
	COMMAND(lcd, 0xc8, 0x18, 0x03);
	DATA(lcd, 0xff, 0x01);
	CHECK(only_lit_pixel(lcd, 131, 51));
	CHECK_CLEAN(lcd);
	CHECK(config_error(GLASS("st7567s", .width = 8, .height = 8, .duty = 52)));
}

TEST(uc1701x_vop_has_two_slopes)
{
	struct lcd *lcd = st7567_lit_module(MODULE("uc1701x"));

	COMMAND(lcd, 0x81, 63);
	CHECK_EQ(status_of(lcd, "vop_uv"), 10526880);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 11163756);
	COMMAND(lcd, 0xfa, 0x10);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 10816369);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xa3);
	CHECK_VIOLATION(lcd, "over the limit of 2640000 uV");
}

TEST(uc1701x_reads_its_trim_first)
{
	struct lcd *lcd = new_module(MODULE("uc1701x"));

	lcd_set_supply(lcd, true);
	wait_ns(lcd, 120 * LCD_MS - 1);
	COMMAND(lcd, 0xa1, 0x2f);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xa2);
	CHECK_VIOLATION(lcd, "a2 before the trim");
	wait_ns(lcd, 1);
	COMMAND(lcd, 0xa2);
	CHECK_CLEAN(lcd);
}

TEST(uc1701x_sleeps_charged_until_a_reset)
{
	struct lcd *lcd = st7567_lit_module(MODULE("uc1701x"));

	COMMAND(lcd, 0xae, 0xa5);
	CHECK_EQ(status_of(lcd, "holds_charge"), 1);
	wait_ns(lcd, 10000 * LCD_MS);
	CHECK_CLEAN(lcd);
	wait_ns(lcd, 1);
	CHECK_VIOLATION(lcd, "asleep with charged capacitors");
	lcd_set_supply(lcd, false);
	CHECK_VIOLATION(lcd, "hold their charge");

	lcd = st7567_lit_module(MODULE("uc1701x"));
	COMMAND(lcd, 0xae);
	wait_ns(lcd, 5 * LCD_MS);
	COMMAND(lcd, 0xe2);
	wait_ns(lcd, 3 * LCD_MS - 1);
	lcd_set_supply(lcd, false);
	CHECK_VIOLATION(lcd, "1 ns before the pump has discharged");
}
