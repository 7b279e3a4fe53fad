// SPDX-License-Identifier: GPL-2.0-only
#include "check.h"

static const struct lcd_config full_glass = {
	.chip = "st7571",
	.glass = { .width = 128, .height = 128 },
};

static void clear_page(struct lcd *lcd, u8 select_page)
{
	u8 counted[2 + 256] = { 0xe8, 0xff };

	COMMAND(lcd, select_page, 0x10, 0x00);
	if (lcd->config.bus == LCD_BUS_SPI3)
		send_bytes(lcd, false, counted, sizeof(counted));
	else
		send_repeated(lcd, true, 0x00, 256);
}

static void clear_ram(struct lcd *lcd)
{
	unsigned int page;

	for (page = 0; page < 16; page++)
		clear_page(lcd, 0xb0 | page);
	clear_page(lcd, 0xa3);
	COMMAND(lcd, 0xb0, 0x10, 0x00);
}

/* The initial code of section 10.2, without its mirroring. */
static struct lcd *lit_module(const struct lcd_config *config)
{
	struct lcd *lcd = ready_module(config);

	COMMAND(lcd, 0xae, 0x38, 0xb8, 0x44, 0x00, 0x40, 0x00, 0xab, 0x67, 0x25, 0x81, 0x23, 0x54,
		0xf3, 0x04, 0x93);
	clear_ram(lcd);
	COMMAND(lcd, 0x2c);
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, 0x2e);
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, 0x2f);
	wait_ns(lcd, 10 * LCD_MS);
	COMMAND(lcd, 0xaf);
	return lcd;
}

static struct lcd_state state_of(const struct lcd *lcd)
{
	struct lcd_state state = { 0 };

	lcd->model->state(lcd, &state);
	return state;
}

TEST(st7571_starts_and_stops_on_every_bus)
{
	struct lcd_config config = full_glass;

	config.i2c_address = 0x3c;
	for (config.bus = LCD_BUS_SPI4; config.bus <= LCD_BUS_6800; config.bus++) {
		struct lcd *lcd = lit_module(&config);

		CHECK(state_of(lcd).driving);
		CHECK_EQ(state_of(lcd).vop_uv, 10556000);
		CHECK_EQ(state_of(lcd).bias, 9);
		CHECK_EQ(state_of(lcd).frame_rate_hz, 85);
		CHECK_EQ(register_of(lcd, "booster"), 2);
		COMMAND(lcd, 0xa9);
		wait_ns(lcd, 250 * LCD_MS);
		lcd_set_supply(lcd, false);
		CHECK_CLEAN(lcd);
	}
}

TEST(st7571_gray_column_has_its_high_bits_first)
{
	struct lcd *lcd = lit_module(&full_glass);
	unsigned int y;

	COMMAND(lcd, 0xb1, 0x17, 0x0f);
	DATA(lcd, 0x0c, 0x0a, 0x01);
	for (y = 0; y < 4; y++)
		CHECK_EQ(lcd_pixel(lcd, 127, 8 + y), y);
	/* The third byte wrapped within its page. */
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 2);

	COMMAND(lcd, 0xa7);
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 1);
	COMMAND(lcd, 0xa5);
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 3);
	COMMAND(lcd, 0xa9);
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 0);
	COMMAND(lcd, 0xe1);
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 3);
	CHECK_CLEAN(lcd);
}

TEST(st7571_mono_column_is_one_byte)
{
	struct lcd *lcd = lit_module(&full_glass);

	COMMAND(lcd, 0x7b, 0x11, 0x00, 0x17, 0x0f);
	DATA(lcd, 0x01, 0x02);
	CHECK_EQ(lcd_pixel(lcd, 127, 0), 3);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
	CHECK_EQ(lcd_pixel(lcd, 0, 1), 3);
	CHECK_CLEAN(lcd);
}

TEST(st7571_scan_follows_start_line_com0_duty_and_mirrors)
{
	struct lcd *lcd = lit_module(&full_glass);

	DATA(lcd, 0x01, 0x01);
	COMMAND(lcd, 0x40, 113, 0x44, 8, 0x48, 16);
	CHECK_EQ(lcd_pixel(lcd, 0, 23), 3);
	COMMAND(lcd, 0xa1, 0xc8);
	CHECK_EQ(lcd_pixel(lcd, 127, 104), 3);

	COMMAND(lcd, 0xa5, 0xc0, 0x48, 15, 0x48, 129);
	CHECK_EQ(lcd_pixel(lcd, 0, 7), 0);
	CHECK_EQ(lcd_pixel(lcd, 0, 8), 3);
	CHECK_EQ(lcd_pixel(lcd, 0, 23), 3);
	CHECK_EQ(lcd_pixel(lcd, 0, 24), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7571_glass_hangs_on_fixed_pads)
{
	struct lcd_config config = {
		.chip = "st7571",
		.glass = { .width = 100, .height = 96, .column = 4, .seg_reverse = true,
			   .com_reverse = true, .com_offset = 32 },
	};
	struct lcd *lcd = lit_module(&config);

	COMMAND(lcd, 0xa1, 0xc8, 0x10, 0x04);
	DATA(lcd, 0x01, 0x01);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
	COMMAND(lcd, 0x44, 32, 0x48, 96);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	CHECK_CLEAN(lcd);

	config.glass.com_offset = 33;
	CHECK(config_error(&config));
}

TEST(st7571_icons_do_not_scroll)
{
	struct lcd *lcd = lit_module(&full_glass);

	COMMAND(lcd, 0xa3, 0x10, 0x05, 0x40, 3);
	DATA(lcd, 0x01, 0x01, 0xfe, 0xfe);
	CHECK_EQ(lcd_icon(lcd, 5), 3);
	CHECK_EQ(lcd_icon(lcd, 6), 0);
	COMMAND(lcd, 0xa2);
	CHECK_EQ(lcd_icon(lcd, 5), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7571_software_reset_spares_most_registers)
{
	struct lcd *lcd = lit_module(&full_glass);

	COMMAND(lcd, 0x40, 5, 0x44, 6, 0x4c, 10, 0xe2);
	CHECK_EQ(register_of(lcd, "start_line"), 0);
	CHECK_EQ(register_of(lcd, "ratio"), 0);
	CHECK_EQ(register_of(lcd, "ev"), 32);
	CHECK_EQ(register_of(lcd, "com0"), 6);
	CHECK_EQ(register_of(lcd, "n_line"), 10);
	CHECK(state_of(lcd).driving);
	CHECK_CLEAN(lcd);
}

TEST(st7571_reports_unlisted_traffic)
{
	struct lcd *lcd = ready_module(&full_glass);

	COMMAND(lcd, 0x18);
	CHECK_VIOLATION(lcd, "command 18");
	COMMAND(lcd, 0xe8);
	CHECK_VIOLATION(lcd, "command e8");
	COMMAND(lcd, 0x38, 0x01);
	CHECK_VIOLATION(lcd, "argument 01");
	COMMAND(lcd, 0x7b, 0xe3, 0x00);
	CHECK_VIOLATION(lcd, "extension set 3");
	COMMAND(lcd, 0x81);
	DATA(lcd, 0x00);
	CHECK_VIOLATION(lcd, "data inside a command");
}

TEST(st7571_power_ramp_needs_its_delays)
{
	struct lcd *lcd = ready_module(&full_glass);

	clear_ram(lcd);
	COMMAND(lcd, 0xab, 0x2c);
	wait_ns(lcd, 199 * LCD_MS);
	COMMAND(lcd, 0x2e);
	CHECK_VIOLATION(lcd, "regulator on before");
	wait_ns(lcd, 199 * LCD_MS);
	COMMAND(lcd, 0x2f);
	CHECK_VIOLATION(lcd, "follower on before");
	wait_ns(lcd, 9 * LCD_MS);
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "display on before the follower");

	COMMAND(lcd, 0x2f, 0xaf);
	lcd_brown_out(lcd);
	clear_ram(lcd);
	COMMAND(lcd, 0xab, 0x2f, 0xaf);
	CHECK_CLEAN(lcd);
}

TEST(st7571_vop_limit_holds_in_the_cold)
{
	struct lcd *lcd = lit_module(&full_glass);

	COMMAND(lcd, 0x57, 0x27, 0x81, 47);
	CHECK_EQ(state_of(lcd).vop_uv, 13968000);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 48);
	CHECK_VIOLATION(lcd, "Vop");
}

TEST(st7571_chip_select_ends_a_counted_transfer)
{
	struct lcd_config config = full_glass;
	struct lcd *lcd;

	config.bus = LCD_BUS_SPI3;
	lcd = lit_module(&config);
	COMMAND(lcd, 0xe8, 1, 0xa7, 0xa7, 0xa1);
	CHECK_EQ(lcd_pixel(lcd, 127, 0), 3);
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0xe8, 2, 0x00);
	CHECK_VIOLATION(lcd, "2 counted bytes");
	COMMAND(lcd, 0xe8);
	CHECK_VIOLATION(lcd, "between e8 and its count");
	COMMAND(lcd, 0xa0);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	CHECK_CLEAN(lcd);
}

static void eeprom_cycle(struct lcd *lcd, u8 enable, u8 pulse)
{
	COMMAND(lcd, 0xd1, 0x13, enable);
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, pulse);
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, 0x83, 0x00);
}

/* Fig. 19 up to the erase, with an offset of -2. */
static struct lcd *module_ready_to_burn(void)
{
	struct lcd *lcd = lit_module(&full_glass);

	lcd_allow_burn(lcd, true);
	COMMAND(lcd, 0xd1, 0xaa, 0x00);
	eeprom_cycle(lcd, 0x20, 0x71);
	COMMAND(lcd, 0xfd, 0x8c, 0x90, 0x51, 0x52, 0x52, 0x52, 0x00);
	lcd_set_program_pin(lcd, true);
	lcd_set_vpp(lcd, 18000000);
	return lcd;
}

TEST(st7571_burnt_offset_outlives_a_power_cycle)
{
	struct lcd *lcd = module_ready_to_burn();

	CHECK_EQ(state_of(lcd).vop_uv, 10440000);
	eeprom_cycle(lcd, 0x4a, 0x55);
	eeprom_cycle(lcd, 0x35, 0x6a);
	lcd_set_vpp(lcd, 0);
	lcd_set_program_pin(lcd, false);
	COMMAND(lcd, 0xa9);
	wait_ns(lcd, 250 * LCD_MS);
	lcd_set_supply(lcd, false);
	lcd_set_supply(lcd, true);
	pulse_reset(lcd);

	CHECK_EQ(status_of(lcd, "burns"), 2);
	CHECK_EQ(status_of(lcd, "trim"), -2);
	COMMAND(lcd, 0x25, 0x81, 0x23);
	CHECK_EQ(state_of(lcd).vop_uv, 10440000);
	/* The sum of EV and the offset wraps. */
	COMMAND(lcd, 0x81, 0x01);
	CHECK_EQ(state_of(lcd).vop_uv, 12180000);
	CHECK_CLEAN(lcd);
}

TEST(st7571_auto_read_overrides_the_offset)
{
	struct lcd *lcd = lit_module(&full_glass);

	COMMAND(lcd, 0xfd, 0x51, 0x00);
	CHECK_EQ(state_of(lcd).vop_uv, 10556000);
	lcd_poke_register(lcd, "vop_offset", 7);
	COMMAND(lcd, 0xe3);
	CHECK_EQ(register_of(lcd, "vop_offset"), 0);
	CHECK_CLEAN(lcd);
}

TEST(st7571_reports_a_burn_out_of_order)
{
	struct lcd *lcd = module_ready_to_burn();

	eeprom_cycle(lcd, 0x35, 0x6a);
	CHECK_VIOLATION(lcd, "without an erase");
	lcd_allow_burn(lcd, false);
	eeprom_cycle(lcd, 0x4a, 0x55);
	CHECK_VIOLATION(lcd, "nobody asked");
	lcd_allow_burn(lcd, true);
	COMMAND(lcd, 0xd1, 0x4a);
	CHECK_VIOLATION(lcd, "outside EEPROM mode");
	COMMAND(lcd, 0x13, 0x55);
	CHECK_VIOLATION(lcd, "outside erase mode");
	COMMAND(lcd, 0x00);
	CHECK_VIOLATION(lcd, "inside EEPROM mode");
	pulse_reset(lcd);
	eeprom_cycle(lcd, 0x4a, 0x55);
	CHECK_VIOLATION(lcd, "before auto-read was disabled");
}

TEST(st7571_reports_a_burn_with_wrong_pins_or_delays)
{
	struct lcd *lcd = module_ready_to_burn();

	COMMAND(lcd, 0xd1, 0x13, 0x4a);
	wait_ns(lcd, 199 * LCD_MS);
	COMMAND(lcd, 0x55);
	CHECK_VIOLATION(lcd, "after an EEPROM step");
	lcd_set_vpp(lcd, 0);
	CHECK_VIOLATION(lcd, "VPP or VE fell");
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, 0x83, 0x00);

	eeprom_cycle(lcd, 0x35, 0x6a);
	CHECK_VIOLATION(lcd, "VPP at 0 mV");
	CHECK_EQ(status_of(lcd, "trim"), 0);
	lcd_set_vpp(lcd, 19000000);
	CHECK_VIOLATION(lcd, "over 18 V");
	lcd_set_vpp(lcd, 18000000);

	COMMAND(lcd, 0xd1, 0x13, 0x4a);
	wait_ns(lcd, 200 * LCD_MS);
	COMMAND(lcd, 0x55);
	pulse_reset(lcd);
	CHECK_VIOLATION(lcd, "reset less than 200 ms");
	lcd_set_program_pin(lcd, false);
	CHECK_VIOLATION(lcd, "while VE is low");
}

/* Only commands that the datasheet lists, and no delay. */
static void refresh(struct lcd *lcd)
{
	COMMAND(lcd, 0x00);
	COMMAND(lcd, 0x00, 0x7b, 0x10, 0x00, 0x38, 0xb8, 0x40, 0, 0x44, 0, 0x48, 128, 0xe4,
		0xa0, 0xc0, 0xa4, 0xa6, 0x25, 0x81, 0x23, 0x54, 0xab, 0xe1, 0x2f);
	clear_ram(lcd);
	COMMAND(lcd, 0xaf);
}

TEST(st7571_every_register_can_be_repaired)
{
	struct lcd_config config = full_glass;
	unsigned int i;

	for (config.bus = LCD_BUS_SPI4; config.bus <= LCD_BUS_SPI3; config.bus++) {
		struct lcd *lcd = lit_module(&config);
		int healthy[LCD_MAX_REGISTERS];

		memcpy(healthy, lcd->reg, sizeof(healthy));
		for (i = 0; i < 8 * lcd_st7571_family->register_count; i++) {
			lcd_scramble_register(lcd, lcd_st7571_family->registers[i / 8].name);
			refresh(lcd);
			CHECK(!memcmp(healthy, lcd->reg, sizeof(healthy)));
		}
		CHECK_CLEAN(lcd);
	}
}

TEST(st7571_watch_waits_one_byte_for_the_second_half)
{
	struct lcd *lcd = lit_module(&full_glass);

	arm_watch(lcd);
	DATA(lcd, 0x01, 0x01, 0x02, 0x00);
	CHECK_EQ(watch_of(lcd, "differing_pixels"), 2);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 0);

	DATA(lcd, 0x01);
	COMMAND(lcd, 0xe3);
	DATA(lcd, 0x01);
	CHECK_EQ(watch_of(lcd, "stray_pixels"), 1);
}
