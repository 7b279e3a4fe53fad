// SPDX-License-Identifier: GPL-2.0-only
#include "check.h"

static const struct lcd_config full_glass = {
	.chip = "st7545t",
	.glass = { .width = 102, .height = 65 },
	.i2c_address = 0x3c,
};

static void start(struct lcd *lcd)
{
	COMMAND(lcd, 0x21, 0x12, 0xbf, 0x20, 0x49, 0x80);
	send_repeated(lcd, true, 0x00, 102);
	COMMAND(lcd, 0x40, 0x80);
	send_repeated(lcd, true, 0x00, 9 * 102);
	COMMAND(lcd, 0x0c);
}

static struct lcd *lit_module(enum lcd_bus bus)
{
	struct lcd_config config = full_glass;
	struct lcd *lcd;

	config.bus = bus;
	lcd = ready_module(&config);
	start(lcd);
	return lcd;
}

static struct lcd_state state_of(const struct lcd *lcd)
{
	struct lcd_state state = { 0 };

	lcd->model->state(lcd, &state);
	return state;
}

TEST(st7545t_starts_and_stops_on_every_bus)
{
	enum lcd_bus bus;

	for (bus = LCD_BUS_SPI4; bus <= LCD_BUS_6800; bus++) {
		struct lcd *lcd = lit_module(bus);

		DATA(lcd, 0x01);
		CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
		CHECK_EQ(state_of(lcd).vop_uv, 8640000);
		CHECK_EQ(state_of(lcd).vop_worst_uv, 9162720);
		CHECK_EQ(state_of(lcd).bias, 9);
		COMMAND(lcd, 0x24);
		CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
		lcd_set_supply(lcd, false);
		CHECK_CLEAN(lcd);
	}
}

TEST(st7545t_address_wraps_before_the_icons)
{
	struct lcd *lcd = lit_module(LCD_BUS_SPI4);

	COMMAND(lcd, 0x47, 0x80 | 101);
	DATA(lcd, 0x80, 0x01);
	CHECK_EQ(lcd_pixel(lcd, 101, 63), 3);
	CHECK_EQ(lcd_pixel(lcd, 0, 64), 3);
	COMMAND(lcd, 0x80 | 101);
	DATA(lcd, 0x00, 0x01);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	CHECK_EQ(lcd_icon(lcd, 0), 0);

	COMMAND(lcd, 0x22, 0x47, 0x85);
	DATA(lcd, 0x00, 0x01, 0x02);
	CHECK_EQ(lcd_pixel(lcd, 5, 64), 3);
	CHECK_EQ(lcd_pixel(lcd, 6, 1), 3);
	CHECK_CLEAN(lcd);
}

TEST(st7545t_display_modes_cover_the_icons)
{
	struct lcd *lcd = lit_module(LCD_BUS_SPI4);

	COMMAND(lcd, 0x49, 0x83);
	DATA(lcd, 0x01, 0xfe);
	CHECK_EQ(lcd_icon(lcd, 3), 3);
	CHECK_EQ(lcd_icon(lcd, 4), 0);
	COMMAND(lcd, 0x0d);
	CHECK_EQ(lcd_icon(lcd, 3), 0);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	COMMAND(lcd, 0x09);
	CHECK_EQ(lcd_icon(lcd, 3), 3);
	COMMAND(lcd, 0x08);
	CHECK_EQ(lcd_icon(lcd, 3), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7545t_vop_of_zero_stops_the_generator)
{
	struct lcd *lcd = lit_module(LCD_BUS_SPI4);

	COMMAND(lcd, 0x09, 0x21, 0x81);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	COMMAND(lcd, 0x80);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7545t_reversed_glass_is_mirrored_in_its_window)
{
	struct lcd_config config = {
		.chip = "st7545t",
		.glass = { .width = 96, .height = 60, .column = 2, .row = 3,
			   .seg_reverse = true, .com_reverse = true },
	};
	struct lcd *lcd = ready_module(&config);

	start(lcd);
	COMMAND(lcd, 0x82);
	DATA(lcd, 0x08);
	CHECK_EQ(lcd_pixel(lcd, 95, 59), 3);
	CHECK_CLEAN(lcd);

	config.glass.duty = 64;
	CHECK(config_error(&config));
}

TEST(st7545t_reports_unlisted_traffic)
{
	struct lcd *lcd = ready_module(&full_glass);

	COMMAND(lcd, 0x80 | 102);
	CHECK_VIOLATION(lcd, "column 102");
	COMMAND(lcd, 0x4a);
	CHECK_VIOLATION(lcd, "page 10");
	COMMAND(lcd, 0x12);
	CHECK_VIOLATION(lcd, "command 12");
	COMMAND(lcd, 0x25, 0x40);
	CHECK_VIOLATION(lcd, "command 40 with H = 1");
}

TEST(st7545t_ram_read_begins_with_a_dummy)
{
	struct lcd *lcd = lit_module(LCD_BUS_8080);

	DATA(lcd, 0x12, 0x34);
	COMMAND(lcd, 0x80);
	CHECK(lcd_parallel_read(lcd, true) != 0x12);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x12);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x34);
	CHECK_CLEAN(lcd);
}

TEST(st7545t_status_shows_a_reset)
{
	struct lcd *lcd = lit_module(LCD_BUS_6800);

	CHECK_EQ(lcd_parallel_read(lcd, false), 0);
	lcd_set_reset(lcd, false);
	CHECK_EQ(lcd_parallel_read(lcd, false), 1);
	CHECK_CLEAN(lcd);
}

TEST(st7545t_serial_buses_cannot_read_the_ram)
{
	struct lcd *lcd = lit_module(LCD_BUS_I2C);

	lcd_i2c_start(lcd, 0x3c, true, 400000);
	CHECK_EQ(lcd_i2c_read(lcd), 0);
	lcd_i2c_stop(lcd);
	CHECK_CLEAN(lcd);
	DATA(lcd, 0x00);
	lcd_i2c_start(lcd, 0x3c, true, 400000);
	lcd_i2c_read(lcd);
	CHECK_VIOLATION(lcd, "only the status");

	lcd = lit_module(LCD_BUS_SPI4);
	lcd_spi_select(lcd, 1000000);
	lcd_spi_read(lcd, false, 8);
	CHECK_VIOLATION(lcd, "write-only");
}

static struct lcd *lit_pcd8544(void)
{
	struct lcd *lcd = ready_module(GLASS("pcd8544", .width = 84, .height = 48));

	send_repeated(lcd, true, 0x00, 6 * 84);
	COMMAND(lcd, 0x21, 0x13, 0xc0, 0x20, 0x0c);
	return lcd;
}

TEST(pcd8544_has_a_smaller_ram)
{
	struct lcd *lcd = lit_pcd8544();

	COMMAND(lcd, 0x45, 0x80 | 83);
	DATA(lcd, 0x00, 0x02);
	CHECK(only_lit_pixel(lcd, 0, 1));
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x46);
	CHECK_VIOLATION(lcd, "page 6 is outside");
	COMMAND(lcd, 0x80 | 84);
	CHECK_VIOLATION(lcd, "column 84 is outside");
	CHECK(config_error(MODULE("pcd8544", .bus = LCD_BUS_I2C)));
	CHECK(config_error(GLASS("pcd8544", .width = 8, .height = 8,
				 .icon_row = LCD_ICON_ROW_TOP)));
}

TEST(pcd8544_vop_limit_holds_in_the_cold)
{
	struct lcd *lcd = lit_pcd8544();

	CHECK_EQ(status_of(lcd, "vop_uv"), 6900000);
	CHECK_EQ(status_of(lcd, "bias"), 8);
	COMMAND(lcd, 0x21, 0x07);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 8100000);
	COMMAND(lcd, 0x04, 0x80 | 89);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x80 | 90);
	CHECK_VIOLATION(lcd, "8510000 uV at worst");
}

TEST(pcd8544_wants_an_early_reset)
{
	struct lcd *lcd = new_module(MODULE("pcd8544"));

	lcd_set_supply(lcd, true);
	wait_ns(lcd, 30 * LCD_MS + 1);
	pulse_reset(lcd);
	CHECK_VIOLATION(lcd, "reset began");

	lcd = new_module(MODULE("pcd8544", .fixed_supply = true));
	lcd_set_supply(lcd, true);
	wait_ns(lcd, 30 * LCD_MS + 1);
	pulse_reset(lcd);
	CHECK_CLEAN(lcd);
}
