// SPDX-License-Identifier: GPL-2.0-only
/* The commands, RAM and glass of the ST7567 and ST7567A. */
#include "st7567.h"

void st7567_clear_ram(struct lcd *lcd)
{
	u8 page;

	for (page = 0; page <= 8; page++) {
		COMMAND(lcd, 0xb0 | page, 0x10, 0x00);
		send_repeated(lcd, true, 0, 132);
	}
	COMMAND(lcd, 0xb0, 0x10, 0x00);
}

struct lcd *st7567_lit_module(const struct lcd_config *config)
{
	struct lcd *lcd = ready_module(config);

	wait_ns(lcd, 120 * LCD_MS);
	st7567_clear_ram(lcd);
	COMMAND(lcd, 0x2f, 0xaf);
	CHECK_CLEAN(lcd);
	lcd_clear_log(lcd);
	return lcd;
}

TEST(st7567_vop_follows_the_formula)
{
	struct lcd *lcd = ready_module(ST7567A());

	CHECK_EQ(status_of(lcd, "vop_uv"), 8490741);
	COMMAND(lcd, 0x20, 0x81, 0);
	CHECK_EQ(status_of(lcd, "vop_uv"), 3850000);
	COMMAND(lcd, 0x27, 0x81, 63);
	CHECK_EQ(status_of(lcd, "vop_uv"), 13650000);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 14025375);
	CHECK_EQ(status_of(lcd, "vop_reachable_uv"), 12728571);
	COMMAND(lcd, 0xf8, 1);
	CHECK_EQ(status_of(lcd, "vop_reachable_uv"), 16500000);
	CHECK_CLEAN(lcd);
}

TEST(st7567_glass_hangs_on_pads)
{
	struct lcd *lcd = st7567_lit_module(GLASS("st7567a", .width = 128, .height = 64,
						  .column = 4, .seg_reverse = true));

	COMMAND(lcd, 0xb1, 0x10, 0x04);
	DATA(lcd, 0x04);
	CHECK(only_lit_pixel(lcd, 123, 10));

	COMMAND(lcd, 0xa1);
	st7567_clear_ram(lcd);
	COMMAND(lcd, 0xb1, 0x10, 0x04);
	DATA(lcd, 0x04);
	CHECK(only_lit_pixel(lcd, 0, 10));
	COMMAND(lcd, 0xc8);
	CHECK(only_lit_pixel(lcd, 0, 53));
	COMMAND(lcd, 0xc0, 0x40 | 11);
	CHECK(only_lit_pixel(lcd, 0, 63));
	CHECK_CLEAN(lcd);
}

TEST(st7567_mx_acts_on_later_writes_only)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	DATA(lcd, 0x01);
	COMMAND(lcd, 0xa1);
	CHECK(only_lit_pixel(lcd, 0, 0));
}

TEST(st7567_short_reversed_glass_needs_its_duty)
{
	struct lcd *lcd = st7567_lit_module(GLASS("st7567a", .width = 132, .height = 32,
						  .duty = 32, .com_reverse = true));

	COMMAND(lcd, 0xc8);
	DATA(lcd, 0x01);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
	COMMAND(lcd, 0xff, 0x72, 0xfe, 0xd6, 0x95, 0x9a);
	CHECK(only_lit_pixel(lcd, 0, 0));
	CHECK_EQ(status_of(lcd, "duty"), 32);
	CHECK_EQ(status_of(lcd, "bias"), 6);
	CHECK_EQ(status_of(lcd, "frame_rate_hz"), 150);

	COMMAND(lcd, 0xde, 0xa5);
	CHECK_EQ(status_of(lcd, "frame_rate_hz"), 140);
	CHECK_EQ(lcd_pixel(lcd, 0, 15), 0);
	CHECK_EQ(lcd_pixel(lcd, 0, 16), 3);

	COMMAND(lcd, 0xff, 0x70, 0xfe);
	CHECK_EQ(status_of(lcd, "duty"), 64);
	CHECK_EQ(status_of(lcd, "bias"), 9);
	CHECK_CLEAN(lcd);
}

TEST(st7567_display_setting_codes)
{
	static const unsigned int duties[][2] = {
		{ 0xd4, 64 }, { 0xd7, 54 }, { 0xd5, 48 }, { 0xd6, 32 }, { 0xde, 16 }, { 0xda, 8 },
	};
	static const unsigned int biases[][2] = {
		{ 0x90, 9 }, { 0x94, 8 }, { 0x91, 7 }, { 0x95, 6 }, { 0x93, 5 }, { 0x96, 4 },
	};
	static const unsigned int rates[][2] = {
		{ 70, 75 }, { 105, 110 }, { 140, 150 }, { 175, 190 }, { 195, 220 }, { 230, 250 },
		{ 275, 300 },
	};
	struct lcd *lcd = ready_module(ST7567A());
	unsigned int i;

	COMMAND(lcd, 0xff, 0x72, 0xfe);
	for (i = 0; i < ARRAY_SIZE(duties); i++) {
		COMMAND(lcd, duties[i][0]);
		CHECK_EQ(status_of(lcd, "duty"), duties[i][1]);
	}
	for (i = 0; i < ARRAY_SIZE(biases); i++) {
		COMMAND(lcd, biases[i][0], 0xa3);
		CHECK_EQ(status_of(lcd, "bias"), biases[i][1]);
	}
	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		COMMAND(lcd, 0x98 | i, 0xde);
		CHECK_EQ(status_of(lcd, "frame_rate_hz"), rates[i][0]);
		COMMAND(lcd, 0xd6);
		CHECK_EQ(status_of(lcd, "frame_rate_hz"), rates[i][1]);
	}
	CHECK_CLEAN(lcd);
}

TEST(st7567_extension_outlives_a_software_reset)
{
	struct lcd *lcd = ready_module(ST7567A(.high_power_capacitor = true));

	/* Bits 2 and 3 of the display setting command are free. */
	COMMAND(lcd, 0xff, 0x6b, 0x7e, 0xfe, 0xd6, 0xe2);
	CHECK_EQ(status_of(lcd, "duty"), 32);
	CHECK_EQ(register_of(lcd, "high_power"), 1);

	COMMAND(lcd, 0xff);
	pulse_reset(lcd);
	CHECK_EQ(status_of(lcd, "duty"), 64);
	CHECK_EQ(register_of(lcd, "high_power"), 0);
	CHECK_EQ(register_of(lcd, "extension"), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7567_pins_select_duty_and_biases)
{
	static const unsigned int cases[][3] = {
		{ 0, 9, 7 }, { 54, 8, 6 }, { 48, 8, 6 }, { 32, 6, 5 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct lcd *lcd = ready_module(GLASS("st7567", .width = 8, .height = 8,
						     .duty = cases[i][0]));

		CHECK_EQ(status_of(lcd, "duty"), cases[i][0] ?: 64);
		CHECK_EQ(status_of(lcd, "bias"), cases[i][1]);
		COMMAND(lcd, 0xa3);
		CHECK_EQ(status_of(lcd, "bias"), cases[i][2]);
	}
	CHECK(config_error(GLASS("st7567", .width = 8, .height = 8, .duty = 16)));
	CHECK(config_error(GLASS("st7567a", .width = 8, .height = 8, .duty = 40)));
	CHECK(config_error(GLASS("st7567a", .width = 8, .height = 33, .duty = 32)));
}

TEST(st7567_takes_the_extension_set_for_test_mode)
{
	struct lcd *lcd = st7567_lit_module(GLASS("st7567", .width = 8, .height = 8));

	CHECK(!lcd_scramble_register(lcd, "extension"));
	COMMAND(lcd, 0xff, 0x64, 0x70, 0xfe);
	CHECK_EQ(status_of(lcd, "start_line"), 48);
	CHECK_VIOLATION(lcd, "ended in test mode");
	COMMAND(lcd, 0xe3);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xfe, 0xe2);
	CHECK_EQ(status_of(lcd, "violations"), 1);
	CHECK_VIOLATION(lcd, "test command fe");
	COMMAND(lcd, 0xfc);
	CHECK_VIOLATION(lcd, "unlisted command fc");
	COMMAND(lcd, 0x84);
	CHECK_VIOLATION(lcd, "unlisted command 84");
}

TEST(st7567_reports_unlisted_traffic)
{
	static const u8 unlisted[] = { 0x30, 0x80, 0x90, 0xa8, 0xb9, 0xd4, 0xe1, 0xf0 };
	static const u8 unlisted_settings[] = { 0xd0, 0x92, 0x9f };
	struct lcd *lcd = ready_module(ST7567A());
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(unlisted); i++) {
		COMMAND(lcd, unlisted[i]);
		CHECK_VIOLATION(lcd, "unlisted command");
	}
	COMMAND(lcd, 0x81, 0x40);
	CHECK_VIOLATION(lcd, "argument 40 for ev");
	COMMAND(lcd, 0xf8, 0x02);
	CHECK_VIOLATION(lcd, "argument 02 for booster");
	COMMAND(lcd, 0x85);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "data between");
	COMMAND(lcd, 0x20);
	CHECK_VIOLATION(lcd, "argument 20 for n_line");

	COMMAND(lcd, 0xff, 0x72, 0xd4);
	CHECK_VIOLATION(lcd, "command d4 in the extension set");
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "data in the extension set");
	COMMAND(lcd, 0xfe);
	for (i = 0; i < ARRAY_SIZE(unlisted_settings); i++) {
		COMMAND(lcd, unlisted_settings[i]);
		CHECK_VIOLATION(lcd, "unlisted command");
	}
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "without a duty");
}

TEST(st7567_column_wraps_and_is_checked_on_access)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	COMMAND(lcd, 0x0f, 0x18, 0x03);
	DATA(lcd, 0x00, 0x80);
	CHECK(only_lit_pixel(lcd, 0, 7));
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0x18, 0x04);
	DATA(lcd, 0xff);
	CHECK_VIOLATION(lcd, "write outside the RAM");
	CHECK(only_lit_pixel(lcd, 0, 7));
}

TEST(st7567_icons_inverse_and_power_save)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	COMMAND(lcd, 0xb8, 0x10, 0x00, 0x45, 0xc8);
	DATA(lcd, 0xfe, 0x01);
	CHECK_EQ(lcd_icon(lcd, 0), 0);
	CHECK_EQ(lcd_icon(lcd, 1), 3);
	COMMAND(lcd, 0xa7);
	CHECK_EQ(lcd_icon(lcd, 1), 0);
	CHECK_EQ(lcd_pixel(lcd, 1, 1), 3);

	COMMAND(lcd, 0xae);
	CHECK_EQ(lcd_pixel(lcd, 1, 1), 0);
	CHECK_EQ(status_of(lcd, "pump_on"), 1);
	COMMAND(lcd, 0xa5);
	CHECK_EQ(status_of(lcd, "pump_on"), 0);
	COMMAND(lcd, 0xa4, 0xaf);
	CHECK_EQ(lcd_pixel(lcd, 1, 1), 3);
	COMMAND(lcd, 0x2e);
	CHECK_EQ(lcd_pixel(lcd, 1, 1), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7567_software_reset_is_partial)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	COMMAND(lcd, 0xa1, 0xc8, 0x45, 0x22, 0x81, 7, 0x85, 3, 0xe2);
	CHECK_EQ(register_of(lcd, "my"), 0);
	CHECK_EQ(register_of(lcd, "start_line"), 0);
	CHECK_EQ(register_of(lcd, "ratio"), 4);
	CHECK_EQ(register_of(lcd, "ev"), 32);
	CHECK_EQ(register_of(lcd, "mx"), 1);
	CHECK_EQ(register_of(lcd, "n_line"), 3);
	CHECK_EQ(register_of(lcd, "n_line_on"), 1);
	CHECK_EQ(status_of(lcd, "driving"), 1);
	COMMAND(lcd, 0x84);
	CHECK_EQ(register_of(lcd, "n_line_on"), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7567_high_power_mode)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	COMMAND(lcd, 0xff, 0x6b, 0xfe);
	CHECK_VIOLATION(lcd, "without capacitor");

	/* 12.6 V at 1/7 bias makes a VG of 3.6 V, and 13.65 V one of 3.9 V. */
	lcd = st7567_lit_module(ST7567A(.high_power_capacitor = true));
	COMMAND(lcd, 0xff, 0x6b, 0xfe, 0xa3, 0x26, 0x81, 63);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x27);
	CHECK_VIOLATION(lcd, "VG of 3900000 uV is over the limit of 3800000");
	COMMAND(lcd, 0x26, 0xff, 0x64, 0xfe);
	CHECK_VIOLATION(lcd, "VG of 3600000 uV is over the limit of 3300000");
}

TEST(st7567_parallel_reads)
{
	struct lcd *lcd = st7567_lit_module(ST7567A(.bus = LCD_BUS_8080));

	DATA(lcd, 0x12, 0x34);
	COMMAND(lcd, 0x10, 0x00);
	lcd_parallel_read(lcd, true);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x12);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x34);

	COMMAND(lcd, 0x10, 0x01, 0xe0);
	lcd_parallel_read(lcd, true);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x34);
	DATA(lcd, 0x35);
	CHECK_EQ(register_of(lcd, "column"), 2);
	COMMAND(lcd, 0xee, 0xa1);
	CHECK_EQ(register_of(lcd, "column"), 1);

	CHECK_EQ(lcd_parallel_read(lcd, false), 0x40);
	lcd_set_reset(lcd, false);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x30);
	CHECK_CLEAN(lcd);
}

TEST(st7567_serial_reads)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	DATA(lcd, 0x92, 0x34);
	COMMAND(lcd, 0x10, 0x00);
	lcd_spi_select(lcd, 1000000);
	lcd_spi_write(lcd, false, 0xfc, 8);
	CHECK_EQ(lcd_spi_read(lcd, false, 8), 0x0f);
	lcd_spi_write(lcd, false, 0xfd, 8);
	lcd_spi_read(lcd, true, 1);
	CHECK_EQ(lcd_spi_read(lcd, true, 16), 0x9234);
	lcd_spi_deselect(lcd);
	CHECK_CLEAN(lcd);

	lcd_spi_select(lcd, 1000000);
	lcd_spi_read(lcd, true, 8);
	CHECK_VIOLATION(lcd, "serial read");

	lcd = ready_module(ST7567A(.bus = LCD_BUS_I2C, .i2c_address = 0x3c));
	CHECK(lcd_i2c_start(lcd, 0x3c, true, 100000));
	lcd_i2c_read(lcd);
	CHECK_VIOLATION(lcd, "serial read");
}
