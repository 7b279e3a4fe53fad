// SPDX-License-Identifier: GPL-2.0-only
/* The supplies, the reset line and the backlight, in the datasheets' order. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "control.h"

#define POWER_OFF_ATTEMPTS	3
#define SUPPLY_US		1000U
/* Some controllers need only 5 us, but modules have a capacitor on the line. */
#define RESET_US		1000U

static int log_failure(struct st75xx_panel *panel, const char *action, int error)
{
	if (error)
		dev_err_ratelimited(panel->dev, "cannot %s: %pe\n", action, ERR_PTR(error));
	return error;
}

int st75xx_switch_supply(struct st75xx_supply *supply, bool on)
{
	int ret = 0;

	if (supply->regulator && supply->on != on)
		ret = on ? regulator_enable(supply->regulator) :
			   regulator_disable(supply->regulator);
	if (!ret)
		supply->on = on;
	return ret;
}

/* Setting the direction reports an expander's errors in every kernel. */
int st75xx_drive_pin(struct gpio_desc *pin, bool asserted)
{
	int ret = gpiod_direction_output(pin, asserted);

	st75xx_gpio_flush(pin);
	return ret;
}

static void wait_until_ready(const struct st75xx_chip *chip)
{
	st75xx_sleep_us(max(chip->ready_us, RESET_US));
}

static int pulse_reset(struct st75xx_panel *panel)
{
	int ret = st75xx_drive_pin(panel->power.reset, true);

	if (ret)
		return ret;
	st75xx_sleep_us(RESET_US);

	ret = st75xx_drive_pin(panel->power.reset, false);
	if (!ret)
		wait_until_ready(panel->lcd.chip);
	return ret;
}

static int send_power_off(struct st75xx_lcd *lcd)
{
	lcd->chip->ops->resync(lcd);
	st75xx_io_send(&lcd->io);
	lcd->chip->ops->power_off(lcd);
	return st75xx_io_finish(&lcd->io);
}

static int cut_high_voltages(struct st75xx_power *power)
{
	int vpp = st75xx_switch_supply(&power->vpp, false);
	int vlcd = st75xx_switch_supply(&power->vlcd, false);

	return vpp ?: vlcd;
}

/* From any state, leaves the controller supplied, dark, and ready for commands. */
int st75xx_power_reset(struct st75xx_panel *panel)
{
	struct st75xx_power *power = &panel->power;
	struct st75xx_lcd *lcd = &panel->lcd;
	int ret;

	if (!power->vdd.on) {
		ret = st75xx_switch_supply(&power->vdd, true);
		if (ret)
			return ret;
		st75xx_sleep_us(SUPPLY_US);
		/* Without our reset line, the module has one of its own. */
		if (!power->reset) {
			st75xx_sleep_us(RESET_US);
			wait_until_ready(lcd->chip);
		}
	}

	lcd->running = false;
	ret = cut_high_voltages(power);
	if (ret)
		return ret;
	return power->reset ? pulse_reset(panel) : send_power_off(lcd);
}

/* Starts the charge pump, with the datasheet's ramp unless it runs already. */
void st75xx_power_up(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	bool ramp = !lcd->running;

	lcd->running = true;
	panel->power.charged = true;
	if (lcd->chip->ops->power_on)
		lcd->chip->ops->power_on(lcd, ramp);
}

/* Turns the display on, and then what must wait for that. */
int st75xx_power_show(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	int ret;

	lcd->chip->ops->display_on(lcd);
	ret = st75xx_io_finish(&lcd->io) ?: st75xx_switch_supply(&panel->power.vlcd, true);
	if (ret || !(panel->stale & ST75XX_STALE_POWER))
		return ret;

	/* The picture is worth having without it, so this is no reason to start again. */
	log_failure(panel, "turn the backlight on", backlight_enable(panel->power.backlight));
	return 0;
}

static int stop_pump(struct st75xx_panel *panel)
{
	int attempt, ret;

	panel->lcd.running = false;
	for (attempt = 0; attempt < POWER_OFF_ATTEMPTS; attempt++) {
		ret = send_power_off(&panel->lcd);
		if (!ret)
			return 0;
		/* The command may have arrived, without the wait that must follow it. */
		st75xx_sleep_us(USEC_PER_MSEC);
	}

	/* A reset stops the pump as well, and needs no bus. */
	return panel->power.reset ? pulse_reset(panel) : ret;
}

static void assert_reset(struct st75xx_panel *panel)
{
	if (panel->power.reset)
		log_failure(panel, "assert the reset", st75xx_drive_pin(panel->power.reset, true));
}

/* Nobody could act on an error here, so each is logged, and the next call tries again. */
void st75xx_power_down(struct st75xx_panel *panel)
{
	struct st75xx_power *power = &panel->power;

	panel->stale |= ST75XX_STALE_POWER;
	if (!power->vdd.on)
		return;

	if (power->charged) {
		log_failure(panel, "turn the backlight off", backlight_disable(power->backlight));
		log_failure(panel, "turn the display off", stop_pump(panel));
	}
	if (panel->lcd.chip->drains_in_reset)
		assert_reset(panel);
	/* The controller must not have those without its own supply. */
	if (log_failure(panel, "cut VPP or the LCD supply", cut_high_voltages(power)))
		return;

	/*
	 * The whole board may lose its power next. And a boot loader may have run
	 * the pump before our first reset.
	 */
	if (power->charged || power->vdd.regulator)
		st75xx_sleep_us(panel->lcd.chip->discharge_ms * USEC_PER_MSEC);
	power->charged = false;

	/* A high RSTB would feed the controller through its protection diode. */
	if (power->vdd.regulator)
		assert_reset(panel);
	log_failure(panel, "cut the supply", st75xx_switch_supply(&power->vdd, false));
}
