// SPDX-License-Identifier: GPL-2.0-only
/* The rules that hold for every controller. */
#include "st7567.h"

TEST(core_clean_life_on_every_bus)
{
	enum lcd_bus bus;

	for (bus = LCD_BUS_SPI4; bus <= LCD_BUS_6800; bus++) {
		struct lcd *lcd = st7567_lit_module(ST7567A(.bus = bus, .i2c_address = 0x3f));

		DATA(lcd, 0x02);
		CHECK_EQ(lcd_pixel(lcd, 0, 0), 0);
		CHECK_EQ(lcd_pixel(lcd, 0, 1), 3);
		COMMAND(lcd, 0xae, 0xa5);
		wait_ns(lcd, 250 * LCD_MS);
		lcd_set_supply(lcd, false);
		CHECK_EQ(status_of(lcd, "powered"), 0);
		CHECK_CLEAN(lcd);
	}
}

TEST(core_rejects_bad_configs)
{
	struct lcd_config config = *ST7567A();

	CHECK(!config_error(&config));
	config.glass.column = 1;
	CHECK(config_error(&config));
	config.glass.column = 0;
	config.glass.row = -1;
	CHECK(config_error(&config));
	config.glass.row = 0;
	config.chip = "st7565";
	CHECK(config_error(&config));
	config.chip = "st7567";
	config.glass.width = 0;
	CHECK(config_error(&config));
}

TEST(core_traffic_needs_supply_and_reset)
{
	struct lcd *lcd = new_module(ST7567A());

	COMMAND(lcd, 0xa1);
	CHECK_VIOLATION(lcd, "supply off");
	lcd_set_supply(lcd, true);
	wait_ns(lcd, LCD_MS);
	COMMAND(lcd, 0xa1);
	CHECK_VIOLATION(lcd, "without a reset pulse");
	lcd_set_reset(lcd, false);
	COMMAND(lcd, 0xa1);
	CHECK_EQ(register_of(lcd, "mx"), 0);
	CHECK_VIOLATION(lcd, "during reset");
	wait_ns(lcd, 999);
	lcd_set_reset(lcd, true);
	CHECK_VIOLATION(lcd, "reset pulse of 999 ns");
	wait_ns(lcd, 999);
	COMMAND(lcd, 0xa1);
	CHECK_VIOLATION(lcd, "before the reset time");
	wait_ns(lcd, 1);
	COMMAND(lcd, 0xa1);
	CHECK_CLEAN(lcd);
}

TEST(core_capacitor_slows_the_reset)
{
	struct lcd *lcd = ready_module(ST7567A(.reset_capacitor = true));

	CHECK_VIOLATION(lcd, "needs 1000000 ns");
	lcd_set_reset(lcd, false);
	wait_ns(lcd, LCD_MS);
	lcd_set_reset(lcd, true);
	CHECK_CLEAN(lcd);
	wait_ns(lcd, LCD_MS - 1);
	COMMAND(lcd, 0xe3);
	CHECK_VIOLATION(lcd, "before the reset time");
	wait_ns(lcd, 1);
	COMMAND(lcd, 0xe3);
	CHECK_CLEAN(lcd);
}

TEST(core_reset_needs_a_settled_supply)
{
	struct lcd *lcd = new_module(ST7567A());

	lcd_set_reset(lcd, false);
	wait_ns(lcd, 10 * LCD_MS);
	lcd_set_supply(lcd, true);
	wait_ns(lcd, LCD_MS - 1);
	lcd_set_reset(lcd, true);
	CHECK_EQ(status_of(lcd, "resets"), 1);
	CHECK_VIOLATION(lcd, "after the supply came on");
}

TEST(core_without_reset_pin)
{
	struct lcd *lcd = st7567_lit_module(ST7567A(.no_reset_pin = true));

	pulse_reset(lcd);
	CHECK_EQ(status_of(lcd, "display_on"), 1);
	CHECK_EQ(status_of(lcd, "resets"), 0);
	CHECK_CLEAN(lcd);
}

TEST(core_supply_outlasts_the_pump)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	lcd_set_supply(lcd, false);
	CHECK_VIOLATION(lcd, "while the pump is on");

	lcd = st7567_lit_module(ST7567A());
	lcd_set_reset(lcd, false);
	wait_ns(lcd, 250 * LCD_MS - 1);
	lcd_set_supply(lcd, false);
	CHECK_VIOLATION(lcd, "before the pump has discharged");
}

TEST(core_ram_counts_as_written_until_power_off)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	lcd_brown_out(lcd);
	COMMAND(lcd, 0xaf);
	pulse_reset(lcd);
	COMMAND(lcd, 0xaf);
	wait_ns(lcd, 250 * LCD_MS);
	lcd_set_supply(lcd, false);
	CHECK_CLEAN(lcd);

	lcd_set_supply(lcd, true);
	wait_ns(lcd, LCD_MS);
	pulse_reset(lcd);
	COMMAND(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "unwritten RAM");
}

TEST(core_voltage_limits_hold_while_the_pump_is_on)
{
	struct lcd *lcd = ready_module(ST7567A(.vop_max_uv = 9000000));

	COMMAND(lcd, 0x27);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x2c);
	CHECK_VIOLATION(lcd, "glass's limit");
	COMMAND(lcd, 0x24);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 40);
	CHECK_VIOLATION(lcd, "glass's limit");

	lcd = st7567_lit_module(ST7567A(.supply_uv = 2400000));
	COMMAND(lcd, 0xa3);
	CHECK_VIOLATION(lcd, "VG of 2425926 uV");
}

TEST(core_controller_limit_holds_in_the_cold)
{
	struct lcd *lcd = ready_module(ST7567A());
	struct lcd_model frail = *lcd->model;

	frail.vop_limit_uv = 8500000;
	lcd->model = &frail;
	COMMAND(lcd, 0x2f);
	CHECK_VIOLATION(lcd, "controller's limit");
}

TEST(core_host_may_undo_a_fault_in_steps)
{
	struct lcd *lcd = st7567_lit_module(ST7567A(.vop_max_uv = 9000000));

	CHECK(lcd_poke_register(lcd, "ratio", 7));
	COMMAND(lcd, 0x2f, 0x81, 32, 0x26);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x81, 33);
	CHECK_VIOLATION(lcd, "glass's limit");
}

TEST(core_external_vop)
{
	struct lcd *lcd = ready_module(ST7567A(.external_vop = true));

	st7567_clear_ram(lcd);
	COMMAND(lcd, 0xaf, 0xa7);
	CHECK_EQ(lcd_pixel(lcd, 0, 0), 3);
	CHECK_CLEAN(lcd);
	COMMAND(lcd, 0x2c);
	CHECK_VIOLATION(lcd, "external Vop");
}

TEST(core_counts_changes_and_peaks)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	COMMAND(lcd, 0x2f, 0xaf, 0x81, 32, 0xb3);
	DATA(lcd, 0, 0);
	CHECK_EQ(status_of(lcd, "visible_changes"), 0);
	CHECK_EQ(status_of(lcd, "command_bytes"), 5);
	CHECK_EQ(status_of(lcd, "data_bytes"), 2);

	DATA(lcd, 1);
	COMMAND(lcd, 0x81, 63, 0x81, 0, 0x81, 32);
	CHECK_EQ(status_of(lcd, "visible_changes"), 4);
	CHECK_EQ(status_of(lcd, "ram_changes"), 1);
	CHECK_EQ(status_of(lcd, "vop_peak_uv"), 10500000);
	CHECK_EQ(status_of(lcd, "vop_low_uv"), 6416667);
	CHECK_EQ(status_of(lcd, "vg_peak_uv"), 2333333);
	lcd_clear_log(lcd);
	CHECK_EQ(status_of(lcd, "vop_peak_uv"), 8490741);
	CHECK_EQ(status_of(lcd, "vop_low_uv"), 8490741);
}

TEST(core_log_has_each_violation_once)
{
	struct lcd *lcd = ready_module(ST7567A());
	char text[64];

	COMMAND(lcd, 0x30, 0x30, 0x31);
	CHECK_EQ(status_of(lcd, "violations"), 3);
	lcd_print_violations(lcd, text, sizeof(text));
	CHECK(!strcmp(text, "unlisted command 30\nunlisted command 31\n"));
	CHECK_EQ(lcd_print_status(lcd, text, sizeof(text)), sizeof(text) - 1);
}

TEST(core_scrambling_always_changes_the_register)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());
	unsigned int i, round;

	for (round = 0; round < 100; round++) {
		for (i = 0; i < lcd->model->register_count; i++) {
			const struct lcd_register *reg = &lcd->model->registers[i];
			int before = lcd->reg[i];

			if (!lcd_has_register(lcd, i))
				continue;
			CHECK(lcd_scramble_register(lcd, reg->name));
			CHECK(lcd->reg[i] != before && lcd->reg[i] <= reg->max);
			lcd_pixel(lcd, 131, 63);
		}
	}
	CHECK(lcd->disturbed);
	CHECK(!lcd_scramble_register(lcd, "nothing"));
	CHECK(!lcd_poke_register(lcd, "ev", 64));
	CHECK_CLEAN(lcd);
	pulse_reset(lcd);
	CHECK(!lcd->disturbed);
}

TEST(core_every_model_bears_any_fault)
{
	unsigned int chip, i;

	for (chip = 0; lcd_chip_name(chip); chip++) {
		struct lcd *lcd = ready_module(MODULE(lcd_chip_name(chip), .seed = chip));
		const struct lcd_model *model = lcd->model;

		arm_watch(lcd);
		for (i = 0; i < 20 * model->register_count; i++) {
			unsigned int index = i % model->register_count;

			CHECK_EQ(lcd_scramble_register(lcd, model->registers[index].name),
				 lcd_has_register(lcd, index));
			SEND(lcd, i % 3 == 0, lcd->random >> 24);
		}
	}
}

TEST(core_read_strobes_are_longer)
{
	struct lcd *lcd = ready_module(ST7567A(.bus = LCD_BUS_8080));

	lcd_parallel_end_read(lcd, lcd->now_ns - 139);
	CHECK_VIOLATION(lcd, "strobe shorter than 140 ns");
}

TEST(core_excuses_a_parser_that_the_host_cannot_know)
{
	struct lcd *lcd = st7567_lit_module(ST7567A());

	lcd_poke_register(lcd, "extension", 1);
	COMMAND(lcd, 0xe3, 0xe3, 0xfe, 0x81);
	lcd_transfer_cut(lcd);
	COMMAND(lcd, 0xe3);
	CHECK_CLEAN(lcd);

	COMMAND(lcd, 0x81, 0xe3);
	CHECK_VIOLATION(lcd, "unlisted");
	lcd_transfer_cut(lcd);
	COMMAND(lcd, 0x30);
	CHECK_VIOLATION(lcd, "unlisted");
}

TEST(core_spi_framing)
{
	struct lcd *lcd = st7567_lit_module(ST7567A(.bus = LCD_BUS_SPI3));

	/* Command b1, data 81, and six spare bits */
	lcd_spi_select(lcd, 20000000);
	lcd_spi_write(lcd, true, 0x58, 8);
	lcd_spi_write(lcd, true, 0xe040, 16);
	lcd_spi_deselect(lcd);
	DATA(lcd, 0x01);
	CHECK(lcd_pixel(lcd, 0, 8) && lcd_pixel(lcd, 0, 15) && lcd_pixel(lcd, 1, 8));
	CHECK_CLEAN(lcd);

	lcd = ready_module(ST7567A());
	lcd_spi_select(lcd, 20000001);
	CHECK_VIOLATION(lcd, "SPI clock");
	lcd_spi_write(lcd, false, 0xe3 << 1, 9);
	lcd_spi_deselect(lcd);
	CHECK_VIOLATION(lcd, "1 bits into a byte");
	lcd_parallel_read(lcd, false);
	CHECK_VIOLATION(lcd, "another bus");
}

TEST(core_i2c_framing)
{
	static const u8 message[] = {
		0x80, 0xb1, 0xc0, 0x01, 0x80, 0x10, 0x80, 0x05, 0x40, 0x80, 0x80,
	};
	const struct lcd_config *config = ST7567A(.bus = LCD_BUS_I2C, .i2c_address = 0x3c);
	struct lcd *lcd = st7567_lit_module(config);
	unsigned int i;

	CHECK(!lcd_i2c_start(lcd, 0x3d, false, 400000));
	CHECK(lcd_i2c_start(lcd, 0x3c, false, 400000));
	for (i = 0; i < ARRAY_SIZE(message); i++)
		lcd_i2c_write(lcd, message[i]);
	CHECK(lcd_pixel(lcd, 0, 8) && lcd_pixel(lcd, 5, 15) && lcd_pixel(lcd, 6, 15));
	CHECK_CLEAN(lcd);

	lcd_i2c_start(lcd, 0x3c, false, 400001);
	CHECK_VIOLATION(lcd, "I2C clock");
	lcd_i2c_write(lcd, 0xaf);
	CHECK_VIOLATION(lcd, "control byte af");

	lcd = new_module(config);
	CHECK(!lcd_i2c_start(lcd, 0x3c, false, 400000));
	CHECK_VIOLATION(lcd, "supply off");
}

static void strobe(struct lcd *lcd, u64 idle_ns, u64 strobe_ns)
{
	wait_ns(lcd, idle_ns + strobe_ns);
	lcd_parallel_write(lcd, false, 0xe3, lcd->now_ns - strobe_ns);
}

TEST(core_parallel_timing)
{
	struct lcd *lcd = ready_module(ST7567A(.bus = LCD_BUS_6800));

	strobe(lcd, 0, 80);
	strobe(lcd, 160, 80);
	CHECK_CLEAN(lcd);
	strobe(lcd, 159, 80);
	CHECK_VIOLATION(lcd, "cycle shorter");
	strobe(lcd, 1000, 79);
	CHECK_VIOLATION(lcd, "strobe shorter");
}
