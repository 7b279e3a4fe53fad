// SPDX-License-Identifier: GPL-2.0-only
/* The life of a module: its supply and reset, and the bytes that reach its model. */
#include "core.h"

#define DEFAULT_SUPPLY_UV	3300000
#define RESET_CAPACITOR_NS	LCD_MS
#define IDLE_BUS		0xff

size_t lcd_size(void)
{
	return sizeof(struct lcd);
}

static const char *check_config(const struct lcd_model *model, const struct lcd_config *config)
{
	if (config->bus > LCD_BUS_6800)
		return "unknown bus";
	if (model->missing_buses & BIT(config->bus))
		return "the controller does not have this bus";
	if (config->bus == LCD_BUS_SPI3 && model->spi3 == LCD_SPI3_NONE)
		return "the controller has no 3-line SPI";
	if (config->bus == LCD_BUS_I2C && model->i2c_a0_in_address && (config->i2c_address & 1))
		return "the I2C address must be the even one of the pair";
	return NULL;
}

const char *lcd_init(struct lcd *lcd, const struct lcd_config *config)
{
	const struct lcd_model *model = lcd_find_model(config->chip);
	const char *error;

	if (!model)
		return "unknown chip";
	error = check_config(model, config);
	if (error)
		return error;

	lcd->model = model;
	lcd->config = *config;
	lcd->config.chip = lcd_model_name(model);
	if (!config->supply_uv)
		lcd->config.supply_uv = DEFAULT_SUPPLY_UV;
	lcd->random = config->seed;
	lcd->program_pin = model->program_pin_rests_high;

	error = lcd_mount_glass(lcd, &config->glass);
	if (error)
		return error;

	lcd_reset_registers(lcd);
	return NULL;
}

const char *lcd_change_glass(struct lcd *lcd, const struct lcd_glass *glass)
{
	const char *error = lcd_mount_glass(lcd, glass);

	lcd->watch.pixels = NULL;
	lcd_update_state(lcd);
	return error;
}

bool lcd_program_pin(const struct lcd *lcd)
{
	return lcd->program_pin;
}

void lcd_set_time(struct lcd *lcd, u64 now_ns)
{
	lcd->now_ns = now_ns;
	lcd_check_sleep(lcd);
}

void lcd_reset_registers(struct lcd *lcd)
{
	const struct lcd_model *model = lcd->model;
	unsigned int i;

	for (i = 0; i < model->register_count; i++)
		lcd->reg[i] = model->registers[i].reset;
	if (model->reset)
		model->reset(lcd);
	lcd->address_given = 0;
	lcd->address_lost = 0;
	lcd->parser_unknown = false;
	lcd_update_state(lcd);
	lcd_watch_glass(lcd);
}

static void hardware_reset(struct lcd *lcd)
{
	lcd->disturbed = false;
	lcd->port.write_bits = 0;
	lcd->log.untimely_traffic = false;
	lcd_reset_registers(lcd);
}

static u64 at_reset_pin(const struct lcd *lcd, u64 chip_ns)
{
	return lcd->config.reset_capacitor ? max(chip_ns, RESET_CAPACITOR_NS) : chip_ns;
}

static void supply_on(struct lcd *lcd)
{
	lcd->powered = true;
	lcd->powered_ns = lcd->now_ns;
	/* RSTB may be low already, but a pulse counts only under power. */
	lcd->reset_fell_ns = lcd->now_ns;
	lcd->was_reset = lcd->config.no_reset_pin || lcd->model->has_power_on_reset;
	lcd->ready_ns = lcd->now_ns + lcd->model->reset_time_ns;
	lcd_fill_with_noise(lcd);
	hardware_reset(lcd);
}

static void supply_off(struct lcd *lcd)
{
	if (lcd->state.pump_on)
		lcd_violation(lcd, "supply cut while the pump is on");
	else if (lcd->state.holds_charge)
		lcd_violation(lcd, "supply cut while the capacitors hold their charge");
	else if (lcd->now_ns < lcd->discharged_ns)
		lcd_violation(lcd, "supply cut %llu ns before the pump has discharged",
			      lcd->discharged_ns - lcd->now_ns);

	lcd->powered = false;
	memset(lcd->written, 0, sizeof(lcd->written));
	hardware_reset(lcd);
	lcd->discharged_ns = 0;
}

void lcd_set_supply(struct lcd *lcd, bool on)
{
	if (on && !lcd->powered)
		supply_on(lcd);
	else if (!on && lcd->powered)
		supply_off(lcd);
}

static void end_reset_pulse(struct lcd *lcd)
{
	const struct lcd_model *model = lcd->model;
	u64 needed_ns = at_reset_pin(lcd, model->reset_pulse_ns);
	u64 pulse_ns = lcd->now_ns - lcd->reset_fell_ns;
	u64 late_ns = lcd->reset_fell_ns - lcd->powered_ns;
	u64 powered_for_ns = lcd->now_ns - lcd->powered_ns;

	if (pulse_ns < needed_ns)
		lcd_violation(lcd, "reset pulse of %llu ns, needs %llu ns", pulse_ns, needed_ns);
	if (powered_for_ns < model->supply_to_reset_ns)
		lcd_violation(lcd, "reset ended %llu ns after the supply came on, needs %llu ns",
			      powered_for_ns, model->supply_to_reset_ns);
	if (model->reset_within_ns && late_ns > model->reset_within_ns && !lcd->was_reset &&
	    !lcd->config.fixed_supply)
		lcd_violation(lcd, "reset began %llu ns after the supply came on, at most %llu ns",
			      late_ns, model->reset_within_ns);

	lcd->was_reset = true;
	lcd->ready_ns = lcd->now_ns + at_reset_pin(lcd, model->reset_time_ns);
	lcd->log.resets++;
}

void lcd_set_reset(struct lcd *lcd, bool high)
{
	if (lcd->config.no_reset_pin || lcd->reset_low == !high)
		return;

	lcd->reset_low = !high;
	if (!lcd->powered)
		return;

	if (high)
		end_reset_pulse(lcd);
	else
		lcd->reset_fell_ns = lcd->now_ns;
	hardware_reset(lcd);
}

static void pins_changed(struct lcd *lcd)
{
	if (lcd->model->pins_changed)
		lcd->model->pins_changed(lcd);
	lcd_update_state(lcd);
}

void lcd_set_vpp(struct lcd *lcd, u32 microvolt)
{
	if (lcd->vpp_uv == microvolt)
		return;
	lcd->vpp_uv = microvolt;
	pins_changed(lcd);
}

void lcd_set_program_pin(struct lcd *lcd, bool high)
{
	if (lcd->program_pin == high)
		return;
	lcd->program_pin = high;
	pins_changed(lcd);
}

static void notice_parser_at_rest(struct lcd *lcd)
{
	if (lcd->parser_unknown && lcd_parser_at_rest(lcd))
		lcd->parser_unknown = false;
}

/*
 * Traffic that merely comes too early is accepted, so that one mistake gives
 * one report and does not bury it under its consequences.
 */
bool lcd_accepts_traffic(struct lcd *lcd)
{
	const char *when;

	if (!lcd->powered)
		when = "with the supply off";
	else if (lcd->reset_low)
		when = "during reset";
	else if (!lcd->was_reset)
		when = "after power-on without a reset pulse";
	else if (lcd->now_ns < lcd->ready_ns)
		when = "before the reset time has passed";
	else
		return true;

	if (!lcd->log.untimely_traffic)
		lcd_violation(lcd, "traffic %s", when);
	lcd->log.untimely_traffic = true;
	return lcd->powered && !lcd->reset_low;
}

void lcd_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (!lcd_accepts_traffic(lcd))
		return;

	lcd->stored = false;
	lcd->changed_visibly = false;
	lcd->model->write(lcd, a0, byte);

	/* Counted 3-line SPI has no A0, so there the store tells data apart. */
	if (a0 || lcd->stored)
		lcd->log.data_bytes++;
	else
		lcd->log.command_bytes++;
	if (lcd->changed_visibly)
		lcd->log.visible_changes++;
	notice_parser_at_rest(lcd);

	/* Nearly all traffic is RAM data, which moves only the address pointers. */
	if (!lcd->stored)
		lcd_update_and_check_state(lcd);
	lcd_watch_byte(lcd);
}

u8 lcd_read(struct lcd *lcd, bool a0)
{
	/* The status tells the host whether a reset is still running. */
	bool polls_reset = !a0 && lcd->powered && (lcd->reset_low || lcd->was_reset);
	u8 byte;

	if (!polls_reset && !lcd_accepts_traffic(lcd))
		return IDLE_BUS;
	if (!lcd->model->read) {
		lcd_violation(lcd, "read from a controller that cannot be read");
		return IDLE_BUS;
	}

	byte = lcd->model->read(lcd, a0);
	notice_parser_at_rest(lcd);
	return byte;
}

void lcd_deselect(struct lcd *lcd)
{
	if (lcd->powered && lcd->model->deselect)
		lcd->model->deselect(lcd);
	notice_parser_at_rest(lcd);
}
