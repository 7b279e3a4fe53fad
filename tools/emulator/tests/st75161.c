// SPDX-License-Identifier: GPL-2.0-only
/* The commands, RAM and glass of the ST75161. */
#include "st75161.h"

#define WIRED(...)	GLASS("st75161", __VA_ARGS__)

void st75161_send(struct lcd *lcd, const u8 *bytes, size_t count)
{
	send_bytes(lcd, false, bytes, 1);
	send_bytes(lcd, true, bytes + 1, count - 1);
}

static void window(struct lcd *lcd, u8 page, u8 last_page, u8 column, u8 last_column)
{
	SET(lcd, 0x75, page, last_page);
	SET(lcd, 0x15, column, last_column);
}

static void fill(struct lcd *lcd, u8 pages, u8 byte)
{
	window(lcd, 0, pages - 1, 0, 159);
	COMMAND(lcd, 0x5c);
	send_repeated(lcd, true, byte, pages * 160);
}

static void put(struct lcd *lcd, u8 page, u8 column, u8 byte)
{
	window(lcd, page, page, column, column);
	SET(lcd, 0x5c, byte);
}

struct lcd *st75161_lit_module(const struct lcd_config *config)
{
	struct lcd *lcd = ready_module(config);

	st75161_load_trim(lcd);
	COMMAND(lcd, 0x94);
	wait_ns(lcd, 50 * LCD_MS);
	SET(lcd, 0x20, 0x0b);
	SET(lcd, 0x81, 0x1d, 0x04);
	COMMAND(lcd, 0x31);
	SET(lcd, 0x32, 0x00, 0x01, 0x00);
	COMMAND(lcd, 0x30);
	SET(lcd, 0xca, 0x00, 159, 0x00);
	COMMAND(lcd, 0x77);
	SET(lcd, 0x15, 0, 159);
	COMMAND(lcd, 0x5c);
	send_repeated(lcd, true, 0x00, 160);
	COMMAND(lcd, 0x76);
	fill(lcd, 20, 0x00);
	COMMAND(lcd, 0xaf);
	CHECK_CLEAN(lcd);
	lcd_clear_log(lcd);
	return lcd;
}

static struct lcd *gray_module(void)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	COMMAND(lcd, 0xae);
	SET(lcd, 0xf0, 0x11);
	fill(lcd, 40, 0x00);
	COMMAND(lcd, 0xaf);
	return lcd;
}

/* The levels of four rows from @y down, as hexadecimal digits. */
static unsigned int levels(const struct lcd *lcd, unsigned int x, unsigned int y)
{
	return lcd_pixel(lcd, x, y) << 12 | lcd_pixel(lcd, x, y + 1) << 8 |
	       lcd_pixel(lcd, x, y + 2) << 4 | lcd_pixel(lcd, x, y + 3);
}

TEST(st75161_starts_and_stops_on_every_bus)
{
	enum lcd_bus bus;

	for (bus = LCD_BUS_SPI4; bus <= LCD_BUS_6800; bus++) {
		struct lcd *lcd = st75161_lit_module(ST75161(.bus = bus));

		put(lcd, 19, 159, 0x01);
		CHECK(only_lit_pixel(lcd, 159, 159));
		CHECK_EQ(status_of(lcd, "vop_uv"), 15000000);
		CHECK_EQ(status_of(lcd, "bias"), 14);
		COMMAND(lcd, 0xae, 0x95);
		wait_ns(lcd, 200 * LCD_MS);
		lcd_set_supply(lcd, false);
		CHECK_CLEAN(lcd);
	}
}

TEST(st75161_power_needs_time_and_every_stage)
{
	struct lcd *lcd = ready_module(ST75161());

	COMMAND(lcd, 0x94);
	wait_ns(lcd, 50 * LCD_MS - 1);
	SET(lcd, 0x20, 0x0b);
	CHECK_VIOLATION(lcd, "less than 50 ms after sleep out");

	lcd = st75161_lit_module(ST75161());
	COMMAND(lcd, 0xd2);
	CHECK_EQ(status_of(lcd, "driving"), 0);
	COMMAND(lcd, 0xd1, 0x31, 0x41);
	CHECK_EQ(status_of(lcd, "driving"), 0);
	COMMAND(lcd, 0x40, 0x30, 0x94);
	SET(lcd, 0x20, 0x0a);
	CHECK_EQ(status_of(lcd, "driving"), 0);
	SET(lcd, 0x20, 0x0b);
	CHECK_EQ(status_of(lcd, "driving"), 1);
	CHECK_CLEAN(lcd);
}

TEST(st75161_bit_order_and_mx_act_on_later_writes)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	put(lcd, 1, 3, 0x40);
	COMMAND(lcd, 0x0c);
	SET(lcd, 0xbc, 0x02);
	CHECK(only_lit_pixel(lcd, 3, 9));
	put(lcd, 1, 156, 0x40);
	CHECK(only_lit_pixel(lcd, 3, 14));
	CHECK_CLEAN(lcd);
}

TEST(st75161_glass_hangs_on_pads)
{
	struct lcd *lcd = st75161_lit_module(WIRED(.width = 128, .height = 64, .column = 2,
						   .row = 8, .seg_reverse = true,
						   .com_reverse = true));

	SET(lcd, 0xbc, 0x02);
	put(lcd, 1, 2, 0x80);
	CHECK(only_lit_pixel(lcd, 0, 63));
	CHECK(config_error(WIRED(.width = 8, .height = 8, .duty = 31)));
	CHECK(config_error(WIRED(.width = 8, .height = 65, .duty = 64)));
}

TEST(st75161_address_wraps_inside_the_window)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	window(lcd, 2, 3, 10, 11);
	SET(lcd, 0x5c, 0x80, 0x00, 0x80, 0x00, 0x00);
	CHECK(only_lit_pixel(lcd, 10, 24));
	SET(lcd, 0xbc, 0x04);
	SET(lcd, 0x5c, 0x00, 0x00, 0x80);
	CHECK(only_lit_pixel(lcd, 11, 16));
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0x25);
	DATA(lcd, 0xff);
	CHECK_VIOLATION(lcd, "that no command asked for");
	put(lcd, 20, 0, 0xff);
	CHECK_VIOLATION(lcd, "outside the RAM, at mono page 20");
	CHECK(only_lit_pixel(lcd, 11, 16));
}

TEST(st75161_gray_pages_have_four_rows)
{
	struct lcd *lcd = gray_module();

	put(lcd, 39, 7, 0x1b);
	CHECK_EQ(levels(lcd, 7, 156), 0x0123);
	COMMAND(lcd, 0x0c);
	put(lcd, 1, 7, 0x1b);
	CHECK_EQ(levels(lcd, 7, 4), 0x3210);
	COMMAND(lcd, 0xa7);
	CHECK_EQ(levels(lcd, 7, 4), 0x0123);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x23);
	CHECK_VIOLATION(lcd, "in gray mode");

	lcd = st75161_lit_module(ST75161());
	SET(lcd, 0xf0, 0x11);
	CHECK_VIOLATION(lcd, "unwritten RAM");
}

TEST(st75161_gray_levels_come_in_copies)
{
	struct lcd *lcd = ready_module(ST75161());

	COMMAND(lcd, 0x31);
	SET(lcd, 0x20, 0, 0, 0, 23, 23, 23, 0, 0, 29, 0, 0, 29, 29, 29, 0, 0);
	CHECK_EQ(register_of(lcd, "gray_light"), 23);
	CHECK_EQ(register_of(lcd, "gray_dark"), 29);
	CHECK_CLEAN(lcd);
	SET(lcd, 0x20, 0, 0, 0, 23, 23, 23, 0, 0, 29, 0, 0, 29, 29, 28, 0, 0);
	CHECK_VIOLATION(lcd, "copies of gray_dark differ");
	SET(lcd, 0x20, 0, 0, 0, 23, 23, 23, 1);
	CHECK_VIOLATION(lcd, "value 01 in parameter 7");
}

TEST(st75161_icons_have_their_own_ram)
{
	struct lcd *lcd = gray_module();

	COMMAND(lcd, 0x77);
	SET(lcd, 0x15, 4, 5);
	SET(lcd, 0x5c, 0x00, 0xff);
	COMMAND(lcd, 0x76);
	SET(lcd, 0xaa, 0, 159, 159, 3);
	SET(lcd, 0xab, 9);
	CHECK_EQ(lcd_icon(lcd, 4), 0);
	CHECK_EQ(lcd_icon(lcd, 5), 3);
	SET(lcd, 0xab, 0);
	CHECK_EQ(levels(lcd, 5, 20), 0);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x77);
	SET(lcd, 0x5c, 0x55);
	CHECK_VIOLATION(lcd, "neither black nor white");

	lcd = ready_module(ST75161());
	fill(lcd, 20, 0x00);
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "unwritten RAM");
}

TEST(st75161_partial_display_and_duty)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	fill(lcd, 20, 0xff);
	SET(lcd, 0xa8, 11, 12);
	CHECK_EQ(levels(lcd, 0, 10), 0x0330);
	COMMAND(lcd, 0xa9);
	CHECK_EQ(levels(lcd, 0, 10), 0x3333);
	COMMAND(lcd, 0x22);
	CHECK_EQ(levels(lcd, 0, 10), 0x0000);
	COMMAND(lcd, 0xa9);
	SET(lcd, 0xca, 0x00, 135, 0x00);
	CHECK_EQ(levels(lcd, 0, 134), 0x3300);
	CHECK_EQ(status_of(lcd, "duty"), 136);
	CHECK_CLEAN(lcd);
}

TEST(st75161_start_line_scrolls_the_area)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	put(lcd, 2, 0, 0x80);
	SET(lcd, 0xaa, 0, 159, 159, 3);
	SET(lcd, 0xab, 17);
	CHECK(only_lit_pixel(lcd, 0, 159));

	COMMAND(lcd, 0xae);
	SET(lcd, 0xaa, 8, 151, 151, 0);
	COMMAND(lcd, 0xaf);
	CHECK(only_lit_pixel(lcd, 0, 151));
	put(lcd, 0, 1, 0x01);
	put(lcd, 19, 2, 0x80);
	CHECK_EQ(lcd_pixel(lcd, 1, 7), 3);
	CHECK_EQ(lcd_pixel(lcd, 2, 152), 3);
	CHECK_CLEAN(lcd);
	SET(lcd, 0xaa, 8, 159, 159, 3);
	CHECK_VIOLATION(lcd, "does not fit mode 3");
}

TEST(st75161_scroll_area_comes_once_and_first)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	SET(lcd, 0xab, 8);
	CHECK_VIOLATION(lcd, "before any scroll area");
	SET(lcd, 0xaa, 0, 159, 159, 3);
	CHECK_VIOLATION(lcd, "scroll area repeated");
	SET(lcd, 0xab, 16);
	CHECK_CLEAN(lcd);
	pulse_reset(lcd);
	SET(lcd, 0xab, 8);
	CHECK_VIOLATION(lcd, "before any scroll area");
}

TEST(st75161_icons_take_no_page_address)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	COMMAND(lcd, 0x77);
	SET(lcd, 0x75, 0, 0);
	CHECK_VIOLATION(lcd, "while the icon RAM is enabled");
}

TEST(st75161_vop_passes_through_a_value_between_its_bytes)
{
	struct lcd *lcd = st75161_lit_module(ST75161(.vop_max_uv = 15000000));

	SET(lcd, 0x81, 255 & 63, 255 >> 6);
	CHECK_EQ(status_of(lcd, "vop_uv"), 13800000);
	CHECK_EQ(status_of(lcd, "vop_peak_uv"), 16360000);
	CHECK_VIOLATION(lcd, "16360000 uV is over the glass's limit");

	lcd_poke_register(lcd, "vop", 256);
	SET(lcd, 0x81, 255 & 63, 255 >> 6);
	CHECK_CLEAN(lcd);
}

TEST(st75161_slopes_lower_the_vop_ceiling)
{
	struct lcd *lcd = st75161_lit_module(ST75161());

	SET(lcd, 0x81, 330 & 63, 330 >> 6);
	CHECK_EQ(status_of(lcd, "vop_uv"), 16800000);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 18000000);
	CHECK_CLEAN(lcd);
	SET(lcd, 0x81, 331 & 63, 331 >> 6);
	CHECK_VIOLATION(lcd, "over the controller's limit");

	/* 15 mV and 5 mV per degree in the coldest bands, and 10 mV from 24 C up */
	COMMAND(lcd, 0x31);
	SET(lcd, 0xf4, 0x13, 0x00, 0x00, 0x00, 0xf2, 0xff, 0xff, 0xff);
	CHECK_EQ(status_of(lcd, "vop_uv"), 16830000);
	CHECK_EQ(status_of(lcd, "vop_worst_uv"), 17000000);
	CHECK_CLEAN(lcd);
	SET(lcd, 0x32, 0x00, 0x01, 0x04);
	CHECK_VIOLATION(lcd, "VG of 3366000 uV");
}

TEST(st75161_frame_rate_is_that_of_the_band_with_25_c)
{
	static const u8 cases[][4] = {
		{ 70, 80, 90, 34 }, { 15, 70, 90, 69 }, { 15, 40, 90, 102 }, { 15, 40, 55, 153 },
	};
	struct lcd *lcd = ready_module(ST75161());
	unsigned int i;

	CHECK_EQ(status_of(lcd, "frame_rate_hz"), 73);
	COMMAND(lcd, 0x31);
	SET(lcd, 0xf0, 0x03, 0x0c, 0x18, 0x1f);
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		SET(lcd, 0xf2, cases[i][0], cases[i][1], cases[i][2]);
		CHECK_EQ(status_of(lcd, "frame_rate_hz"), cases[i][3]);
	}
	COMMAND(lcd, 0x30);
	SET(lcd, 0xca, 0x04, 159, 0x00);
	CHECK_EQ(status_of(lcd, "frame_rate_hz"), 76);
	CHECK_CLEAN(lcd);
}

TEST(st75161_reports_unlisted_traffic)
{
	static const struct {
		u8 set, count, bytes[5];
		const char *violation;
	} cases[] = {
		{ 0x30, 1, { 0xe2 }, "command e2 in extension set 1" },
		{ 0x31, 1, { 0x25 }, "command 25 in extension set 2" },
		{ 0x38, 1, { 0xaf }, "command af in extension set 3" },
		{ 0x30, 1, { 0x5d }, "unlisted command 5d" },
		{ 0x30, 2, { 0x81, 0x1d }, "got 1 of its 2 parameters" },
		{ 0x30, 3, { 0x81, 20, 1 }, "vop 84 is outside" },
		{ 0x30, 3, { 0x81, 41, 5 }, "vop 361 is outside" },
		{ 0x30, 3, { 0x75, 0, 40 }, "page_start 0 with end 40" },
		{ 0x30, 3, { 0x15, 5, 4 }, "column_start 5 with end 4" },
		{ 0x30, 3, { 0xa8, 0, 160 }, "partial area 0-160" },
		{ 0x30, 2, { 0xab, 160 }, "start_line 160" },
		{ 0x30, 2, { 0xbc, 0x01 }, "value 01 in parameter 1" },
		{ 0x30, 4, { 0xca, 0, 30, 0 }, "duty 30" },
		{ 0x31, 4, { 0x32, 0, 1, 6 }, "bias 6" },
		{ 0x31, 2, { 0x51, 0x01 }, "of command 51" },
		{ 0x31, 5, { 0xf0, 0, 0, 0x10, 0 }, "frame rate 10" },
	};
	struct lcd *lcd = ready_module(ST75161());
	unsigned int i;

	SET(lcd, 0xaa, 0, 159, 159, 3);
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		COMMAND(lcd, cases[i].set);
		st75161_send(lcd, cases[i].bytes, cases[i].count);
		COMMAND(lcd, 0x30);
		CHECK_EQ(status_of(lcd, "violations"), 1);
		CHECK_VIOLATION(lcd, cases[i].violation);
	}
}

TEST(st75161_status_and_vop_reads)
{
	struct lcd *lcd = st75161_lit_module(ST75161(.bus = LCD_BUS_8080));

	CHECK_EQ(lcd_parallel_read(lcd, false), 0xca);
	COMMAND(lcd, 0x7c);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x1d);
	COMMAND(lcd, 0x25, 0x7d);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x04);

	COMMAND(lcd, 0x25, 0xa7, 0xae, 0xe0);
	SET(lcd, 0xbc, 0x04);
	SET(lcd, 0xa8, 0, 9);
	SET(lcd, 0xaa, 0, 99, 99, 1);
	COMMAND(lcd, 0x31);
	SET(lcd, 0xe0, 0x00);
	CHECK_EQ(lcd_parallel_read(lcd, false), 0x75);
	CHECK_CLEAN(lcd);
}

TEST(st75161_spi_status_needs_one_chip_select)
{
	struct lcd *lcd = st75161_lit_module(ST75161(.bus = LCD_BUS_SPI3));

	lcd_spi_select(lcd, 1000000);
	lcd_spi_write(lcd, false, 0x0fe, 9);
	CHECK_EQ(lcd_spi_read(lcd, false, 8), 0xca);
	lcd_spi_deselect(lcd);
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0xfe);
	lcd_spi_select(lcd, 1000000);
	lcd_spi_read(lcd, false, 8);
	CHECK_VIOLATION(lcd, "without command fe");
}

TEST(st75161_ram_reads)
{
	struct lcd *lcd = st75161_lit_module(ST75161(.bus = LCD_BUS_6800));

	SET(lcd, 0x5c, 0x12, 0x34);
	lcd_parallel_read(lcd, true);
	CHECK_VIOLATION(lcd, "without command 5d");
	COMMAND(lcd, 0x5d);
	lcd_parallel_read(lcd, true);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x12);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x34);

	COMMAND(lcd, 0xe0);
	lcd_parallel_read(lcd, true);
	CHECK_EQ(lcd_parallel_read(lcd, true), 0x12);
	DATA(lcd, 0x13);
	CHECK_EQ(register_of(lcd, "column"), 1);
	COMMAND(lcd, 0xee);
	CHECK_EQ(register_of(lcd, "column"), 0);
	CHECK_CLEAN(lcd);
}

TEST(st75161_watch_follows_gray_cells_and_the_icon_row)
{
	struct lcd *lcd = gray_module();
	struct lcd_glass glass = { .width = 160, .height = 161, .icon_row = LCD_ICON_ROW_TOP };

	CHECK(!lcd_change_glass(lcd, &glass));
	arm_watch(lcd);
	put(lcd, 39, 7, 0x55);
	put(lcd, 39, 7, 0x57);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 4);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 1);
	COMMAND(lcd, 0x77);
	SET(lcd, 0x5c, 0xff);
	CHECK_EQ(lcd_pixel(lcd, 7, 0), 3);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 5);
}
