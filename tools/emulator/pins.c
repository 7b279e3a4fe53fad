// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's pins, and the parallel buses on them. Each pin can be reached
 * through two GPIO chips, of which one sleeps, like an expander on I2C.
 */
#include <linux/gpio/driver.h>
#include <linux/ktime.h>

#include "emulator.h"

#define DATA_PINS	GENMASK(7, 0)

/* A pin that the node does not name is tied to its level of rest, and CSB to ground. */
#define HIGH_AT_REST	(BIT(PIN_RESET) | BIT(PIN_WR) | BIT(PIN_RD))

static u8 with_fault(u8 byte, const struct line_fault *fault)
{
	return (byte & ~fault->lines) | (fault->levels & fault->lines);
}

static bool is_high(const struct board *board, enum board_pin pin)
{
	return board->levels & BIT(pin);
}

static bool module_drives_data(const struct board *board)
{
	if (is_high(board, PIN_CS))
		return false;
	if (board->config.bus == LCD_BUS_6800)
		return is_high(board, PIN_E) && is_high(board, PIN_RW);
	return board->config.bus == LCD_BUS_8080 && !is_high(board, PIN_RD);
}

static void count_cycle(struct board *board)
{
	board->wire.bytes++;
	if (board->asleep)
		board_violation(board, "cycle on a bus that is suspended or shut down");
}

static void write_cycle(struct board *board)
{
	u8 byte = with_fault(with_fault(board->levels, &board->shorted), &board->broken);

	count_cycle(board);
	if ((board->outputs & DATA_PINS) != DATA_PINS)
		board_violation(board, "write while data lines float");
	if (board_has_module(board))
		lcd_parallel_write(board->lcd, is_high(board, PIN_A0), byte,
				   board->strobe_began_ns);
}

static void read_cycle(struct board *board)
{
	count_cycle(board);
	if (board_has_module(board))
		board->read_byte = lcd_parallel_read(board->lcd, is_high(board, PIN_A0));
}

static void strobe_moved(struct board *board, bool active)
{
	if (active)
		board->strobe_began_ns = ktime_get_ns();
	else if (!is_high(board, PIN_CS))
		write_cycle(board);
}

static void drive(struct board *board, unsigned int pin, bool high)
{
	bool was_reading = module_drives_data(board), fails;

	if (is_high(board, pin) == high)
		return;
	__assign_bit(pin, &board->levels, high);

	if (pin == PIN_RESET && board->has_model)
		lcd_set_reset(board->lcd, high);
	else if (pin == PIN_PROGRAM && board->has_model)
		lcd_set_program_pin(board->lcd, high);
	else if (pin == PIN_CS && !high)
		board_begin_transfer(board, 0, &fails);
	else if (pin == PIN_WR)
		strobe_moved(board, !high);
	else if (pin == PIN_E && !is_high(board, PIN_RW))
		strobe_moved(board, high);

	if (module_drives_data(board) && !was_reading)
		read_cycle(board);
}

static struct board *lock_chip(struct gpio_chip *chip)
{
	struct board *board = gpiochip_get_data(chip);

	might_sleep_if(chip->can_sleep);
	board_lock(board);
	return board;
}

static void unlock_chip(struct board *board)
{
	if (module_drives_data(board) && board->outputs & DATA_PINS)
		board_violation(board, "the host and the module both drive the data lines");
	board_unlock(board);
}

/* The setters of a GPIO chip return an error since 6.17. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define SETTER_TYPE	int
#else
#define SETTER_TYPE	void
#endif

static SETTER_TYPE pins_set_multiple(struct gpio_chip *chip, unsigned long *mask,
				     unsigned long *bits)
{
	struct board *board = lock_chip(chip);
	unsigned int pin;

	for_each_set_bit(pin, mask, PIN_COUNT)
		drive(board, pin, test_bit(pin, bits));
	unlock_chip(board);
	return (SETTER_TYPE)0;
}

static SETTER_TYPE pins_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	unsigned long mask = BIT(pin), bits = value ? mask : 0;

	return pins_set_multiple(chip, &mask, &bits);
}

static int pins_get(struct gpio_chip *chip, unsigned int pin)
{
	struct board *board = lock_chip(chip);
	unsigned long levels = board->levels;

	if (BIT(pin) & DATA_PINS) {
		/* The data lines have pull-ups. */
		if (!(board->outputs & BIT(pin)))
			levels = module_drives_data(board) && board_has_module(board) ?
				 with_fault(board->read_byte, &board->broken) : 0xff;
		levels = with_fault(levels, &board->shorted);
	}
	unlock_chip(board);
	return levels >> pin & 1;
}

static int pins_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	struct board *board = lock_chip(chip);

	__clear_bit(pin, &board->outputs);
	unlock_chip(board);
	return 0;
}

static int pins_direction_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	struct board *board = lock_chip(chip);

	__set_bit(pin, &board->outputs);
	drive(board, pin, value);
	unlock_chip(board);
	return 0;
}

static int pins_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	struct board *board = gpiochip_get_data(chip);

	return test_bit(pin, &board->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int add_chip(struct board *board, const char *name, bool sleeps)
{
	struct fwnode_handle *node = device_get_named_child_node(board->dev, name);
	struct gpio_chip *chip = devm_kzalloc(board->dev, sizeof(*chip), GFP_KERNEL);

	/* The tree is static, so the node stays. */
	fwnode_handle_put(node);
	if (!chip)
		return -ENOMEM;
	if (!node)
		return 0;

	*chip = (struct gpio_chip){
		.label = name,
		.parent = board->dev,
		.fwnode = node,
		.base = -1,
		.ngpio = PIN_COUNT,
		.can_sleep = sleeps,
		.get = pins_get,
		.set = pins_set,
		.set_multiple = pins_set_multiple,
		.get_direction = pins_get_direction,
		.direction_input = pins_direction_input,
		.direction_output = pins_direction_output,
	};
	return devm_gpiochip_add_data(board->dev, chip, board);
}

int board_add_pins(struct board *board)
{
	board->levels = HIGH_AT_REST;
	if (of_find_property(board->panel, "cs-gpios", NULL))
		board->levels |= BIT(PIN_CS);
	if (lcd_program_pin(board->lcd))
		board->levels |= BIT(PIN_PROGRAM);

	return add_chip(board, "pins", false) ?: add_chip(board, "expander", true);
}
