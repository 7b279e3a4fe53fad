// SPDX-License-Identifier: GPL-2.0-only
/* The commands, RAM and glass of the ST7539. */
#include "check.h"

#define ST7539(...) \
	(&(struct lcd_config){ .chip = "st7539", .glass = { .width = 192, .height = 64 }, \
			       .i2c_address = 0x3e, __VA_ARGS__ })
#define WIRED(...)	GLASS("st7539", __VA_ARGS__)

static void go_to(struct lcd *lcd, u8 page, u8 column)
{
	COMMAND(lcd, 0xb0 | page, 0x10 | column >> 4, column & 15);
}

static struct lcd *lit_module(const struct lcd_config *config)
{
	struct lcd *lcd = ready_module(config);

	wait_ns(lcd, 150 * LCD_MS);
	send_repeated(lcd, true, 0, 8 * 192);
	go_to(lcd, 8, 0);
	send_repeated(lcd, true, 0, 192);
	go_to(lcd, 0, 0);
	COMMAND(lcd, 0xaf);
	wait_ns(lcd, 10 * LCD_US);
	CHECK_CLEAN(lcd);
	lcd_clear_log(lcd);
	return lcd;
}

TEST(st7539_starts_and_stops_on_every_bus)
{
	enum lcd_bus bus;

	CHECK(config_error(ST7539(.bus = LCD_BUS_SPI3)));
	for (bus = LCD_BUS_SPI4; bus <= LCD_BUS_6800; bus++) {
		struct lcd *lcd;

		if (bus == LCD_BUS_SPI3)
			continue;
		lcd = lit_module(ST7539(.bus = bus));
		go_to(lcd, 2, 177);
		DATA(lcd, 0x02);
		CHECK(only_lit_pixel(lcd, 177, 17));
		COMMAND(lcd, 0xae);
		CHECK_EQ(lcd_pixel(lcd, 177, 17), 0);
		wait_ns(lcd, 250 * LCD_MS);
		lcd_set_supply(lcd, false);
		CHECK_CLEAN(lcd);
	}
}

TEST(st7539_vop_follows_the_bias)
{
	static const u32 lowest_uv[] = { 4800000, 5600000, 6400000, 7200000 };
	static const u32 step_uv[] = { 12240, 14280, 16320, 18360 };
	struct lcd *lcd = lit_module(ST7539());
	u8 code;

	CHECK_EQ(status_of(lcd, "vop_uv"), 7200000 + 0x49 * 18360);
	for (code = 0; code < 4; code++) {
		COMMAND(lcd, 0xe8 | code, 0x81, 234);
		CHECK_EQ(status_of(lcd, "bias"), 6 + code);
		CHECK_EQ(status_of(lcd, "vop_uv"), lowest_uv[code] + 234 * step_uv[code]);
	}
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 11875615);
	COMMAND(lcd, 0xea, 0x81, 235);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xeb);
	CHECK_VIOLATION(lcd, "over the controller's limit");
}

TEST(st7539_vg_stays_below_the_supply)
{
	struct lcd *lcd = lit_module(ST7539(.supply_uv = 2800000));

	COMMAND(lcd, 0x81, 196);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 197);
	CHECK_VIOLATION(lcd, "VG of 2403760 uV is over the limit of 2400000");
}

TEST(st7539_frame_rates)
{
	static const unsigned int rates_hz[] = { 76, 95, 132, 168 };
	struct lcd *lcd = ready_module(ST7539());
	u8 code;

	CHECK_EQ(status_of(lcd, "frame_rate_hz"), 95);
	for (code = 0; code < 4; code++) {
		COMMAND(lcd, 0xa0 | code);
		CHECK_EQ(status_of(lcd, "frame_rate_hz"), rates_hz[code]);
	}
}

TEST(st7539_address_control)
{
	/* AC, then page and column before and after one byte */
	static const u8 cases[][5] = {
		{ 0, 3, 5, 3, 6 }, { 0, 3, 191, 3, 191 }, { 1, 3, 191, 4, 0 }, { 1, 7, 191, 0, 0 },
		{ 2, 3, 5, 4, 5 }, { 2, 7, 5, 7, 5 }, { 3, 7, 5, 0, 6 }, { 5, 3, 191, 2, 0 },
		{ 6, 0, 5, 0, 5 }, { 7, 0, 5, 7, 6 },
	};
	struct lcd *lcd = ready_module(ST7539());
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		COMMAND(lcd, 0x88 | cases[i][0]);
		go_to(lcd, cases[i][1], cases[i][2]);
		DATA(lcd, 0x00);
		CHECK_EQ(register_of(lcd, "page"), cases[i][3]);
		CHECK_EQ(register_of(lcd, "column"), cases[i][4]);
	}
	CHECK_CLEAN(lcd);
}

TEST(st7539_directions_and_start_line)
{
	struct lcd *lcd = lit_module(WIRED(.width = 128, .height = 64, .column = 4,
					   .seg_reverse = true));

	COMMAND(lcd, 0xc2);
	go_to(lcd, 1, 5);
	DATA(lcd, 0x04);
	CHECK(only_lit_pixel(lcd, 1, 10));
	/* MX acts on later writes only, and MY at once. */
	COMMAND(lcd, 0xc4);
	CHECK(only_lit_pixel(lcd, 1, 53));
	COMMAND(lcd, 0xc0, 0x40 | 11);
	CHECK(only_lit_pixel(lcd, 1, 63));
	CHECK_CLEAN(lcd);
}

TEST(st7539_short_reversed_glass_needs_its_duty)
{
	struct lcd *lcd = lit_module(WIRED(.width = 192, .height = 24, .com_reverse = true));

	COMMAND(lcd, 0xc4);
	DATA(lcd, 0x01);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
	COMMAND(lcd, 0xf1, 0xc0 | 23);
	CHECK(only_lit_pixel(lcd, 0, 0));
	CHECK_EQ(status_of(lcd, "duty"), 24);
	COMMAND(lcd, 0xf1, 8);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xf1, 7);
	CHECK_VIOLATION(lcd, "COM end 7 is reserved");

	CHECK(config_error(WIRED(.width = 8, .height = 8, .duty = 8)));
	CHECK(config_error(WIRED(.width = 8, .height = 25, .duty = 24)));
}

TEST(st7539_partial_display)
{
	struct lcd *lcd = lit_module(ST7539());
	unsigned int y;

	COMMAND(lcd, 0xa5, 0xf2, 8, 0xf3, 17, 0x85);
	for (y = 0; y < 64; y++)
		CHECK_EQ(lcd_pixel(lcd, 0, y), y >= 8 && y <= 17 ? 3 : 0);
	CHECK_CLEAN(lcd);

	/* MY moves the picture, but not the pads that are active. */
	COMMAND(lcd, 0xc4);
	for (y = 0; y < 64; y++)
		CHECK_EQ(lcd_pixel(lcd, 0, y), y >= 8 && y <= 17 ? 3 : 0);

	COMMAND(lcd, 0xf3, 16);
	CHECK_VIOLATION(lcd, "partial display 8-16");
	COMMAND(lcd, 0xf3, 30, 0xf1, 29);
	CHECK_VIOLATION(lcd, "partial display 8-30 with COM end 29");
	COMMAND(lcd, 0x84, 0xf2, 60);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	CHECK_CLEAN(lcd);
}

TEST(st7539_icons_and_inverse)
{
	struct lcd *lcd = ready_module(ST7539());

	send_repeated(lcd, true, 0, 9 * 192);
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "unwritten RAM");

	lcd = lit_module(ST7539());
	COMMAND(lcd, 0xb8, 0x45, 0xc4);
	DATA(lcd, 0xfe, 0x01);
	CHECK_EQ(status_of(lcd, "ram_changes"), 1);
	CHECK_EQ(lcd_icon(lcd, 0), 0);
	CHECK_EQ(lcd_icon(lcd, 1), 3);
	COMMAND(lcd, 0xa7);
	CHECK_EQ(lcd_icon(lcd, 1), 0);
	CHECK_EQ(lcd_pixel(lcd, 1, 1), 3);
	CHECK_CLEAN(lcd);
}

TEST(st7539_software_reset_clears_the_addressing_only)
{
	struct lcd *lcd = lit_module(ST7539());

	go_to(lcd, 3, 100);
	COMMAND(lcd, 0x8e, 0x45, 0xc6, 0x81, 7, 0xe2, 0xe3);
	CHECK_EQ(register_of(lcd, "page"), 0);
	CHECK_EQ(register_of(lcd, "column"), 0);
	CHECK_EQ(register_of(lcd, "address_control"), 1);
	CHECK_EQ(register_of(lcd, "contrast"), 7);
	CHECK_EQ(status_of(lcd, "start_line"), 5);
	CHECK_EQ(status_of(lcd, "my"), 1);
	CHECK_EQ(status_of(lcd, "driving"), 1);
	CHECK_CLEAN(lcd);
}

TEST(st7539_reports_unlisted_traffic)
{
	static const u8 unlisted[] = { 0x1c, 0x24, 0x2f, 0xb9, 0xc1, 0xc8, 0xf8, 0xfe };
	struct lcd *lcd = ready_module(ST7539(.bus = LCD_BUS_I2C));
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(unlisted); i++) {
		COMMAND(lcd, unlisted[i]);
		CHECK_VIOLATION(lcd, "unlisted command");
	}
	COMMAND(lcd, 0x81);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "in place of an argument");
	COMMAND(lcd, 0x00, 0xff, 0x01, 0xe3);
	CHECK_VIOLATION(lcd, "command e3 in test table 1");
	COMMAND(lcd, 0xff, 0x00, 0xe3);
	CHECK_CLEAN(lcd);
}

TEST(st7539_parallel_reads)
{
	struct lcd *lcd = lit_module(ST7539(.bus = LCD_BUS_6800));

	DATA(lcd, 0x12, 0x34);
	go_to(lcd, 0, 0);
	lcd_parallel_read(lcd, true);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x12);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x34);

	COMMAND(lcd, 0xc2);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x58);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x00);
	COMMAND(lcd, 0xc4, 0x88, 0xae);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x20);
	CHECK_CLEAN(lcd);
}

TEST(st7539_spi_reads_only_the_status)
{
	struct lcd *lcd = lit_module(ST7539());

	lcd_spi_select(lcd, 1000000);
	lcd_spi_write(lcd, false, 0xfe, 8);
	CHECK_EQ(lcd_spi_read(lcd, false, 16), 0x1800);
	CHECK_CLEAN(lcd);
	lcd_spi_read(lcd, true, 8);
	CHECK_VIOLATION(lcd, "RAM read on SPI");
	lcd_spi_deselect(lcd);

	COMMAND(lcd, 0xfe);
	lcd_spi_select(lcd, 1000000);
	lcd_spi_read(lcd, false, 8);
	CHECK_VIOLATION(lcd, "without command fe");
}

TEST(st7539_i2c_reads_only_the_ram)
{
	struct lcd *lcd = lit_module(ST7539(.bus = LCD_BUS_I2C));

	DATA(lcd, 0x12);
	go_to(lcd, 0, 0);
	CHECK(lcd_i2c_start(lcd, 0x3f, true, 100000));
	lcd_i2c_read(lcd);
	CHECK_EQ(lcd_i2c_read(lcd), 0x12);
	CHECK_CLEAN(lcd);

	CHECK(lcd_i2c_start(lcd, 0x3e, true, 100000));
	lcd_i2c_read(lcd);
	CHECK_VIOLATION(lcd, "status read on I2C");
}

TEST(st7539_siblings_read_their_ram_on_spi)
{
	const struct lcd_config *configs[] = {
		MODULE("st7525"), MODULE("uc1609c"), MODULE("uc1609c", .bus = LCD_BUS_SPI3),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(configs); i++) {
		struct lcd *lcd = lit_module(configs[i]);

		DATA(lcd, 0x00, 0x04);
		CHECK(only_lit_pixel(lcd, 1, 2));
		go_to(lcd, 0, 1);
		lcd_spi_select(lcd, 5000000);
		lcd_spi_write(lcd, false, 0xff, configs[i]->bus == LCD_BUS_SPI3 ? 9 : 8);
		CHECK_EQ(lcd_spi_read(lcd, true, 16) & 0xff, 0x04);
		lcd_spi_select(lcd, 6000000);
		lcd_spi_read(lcd, true, 8);
		lcd_spi_deselect(lcd);
		if (i)
			CHECK_VIOLATION(lcd, "SPI read at 6000000 Hz");
		CHECK_CLEAN(lcd);
	}
}

TEST(st7525_has_another_test_command_and_slope)
{
	struct lcd *lcd = lit_module(MODULE("st7525", .bus = LCD_BUS_I2C));

	COMMAND(lcd, 0x81, 234);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 11812386);
	COMMAND(lcd, 0xff);
	CHECK_VIOLATION(lcd, "unlisted command ff");
	COMMAND(lcd, 0xf0, 0x01, 0xe3);
	CHECK_VIOLATION(lcd, "in test table 1");
	CHECK(config_error(MODULE("st7525", .bus = LCD_BUS_SPI3)));
}

TEST(uc1609c_controls_its_pump_and_slope)
{
	struct lcd *lcd = lit_module(MODULE("uc1609c"));

	COMMAND(lcd, 0x81, 233);
	CHECK_EQ(status_of(lcd, "vop_uv"), 11499074);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 11499074);
	COMMAND(lcd, 0x27);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 12447747);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 234);
	CHECK_VIOLATION(lcd, "over the controller's limit");
	COMMAND(lcd, 0x2a);
	CHECK(!lcd_is_lit(lcd));
	COMMAND(lcd, 0xf8, 0x2f);
	CHECK_VIOLATION(lcd, "factory command f8");
	CHECK(!lcd_is_lit(lcd));
}

TEST(uc1609c_software_reset_stands_alone)
{
	struct lcd *lcd = lit_module(MODULE("uc1609c", .bus = LCD_BUS_I2C));

	COMMAND(lcd, 0xe2);
	CHECK_VIOLATION(lcd, "while the display is on");
	COMMAND(lcd, 0xae, 0xe2);
	COMMAND(lcd, 0xe3);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xe2, 0xe3);
	CHECK_VIOLATION(lcd, "goes on after a software reset");

	lcd = lit_module(MODULE("uc1609c"));
	COMMAND(lcd, 0xaf, 0xae);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0xe3);
	CHECK_VIOLATION(lcd, "operating mode changes");
}

TEST(uc1609c_wants_an_early_reset_and_a_late_picture)
{
	struct lcd *lcd = new_module(MODULE("uc1609c"));

	lcd_set_supply(lcd, true);
	wait_ns(lcd, 3 * LCD_MS + 1);
	pulse_reset(lcd);
	CHECK_VIOLATION(lcd, "reset began 3000001 ns after");
	pulse_reset(lcd);
	CHECK_CLEAN(lcd);
	wait_ns(lcd, 144 * LCD_MS - 1);
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "before the trim");
}
