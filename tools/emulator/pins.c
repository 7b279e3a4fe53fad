// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's pins, and the parallel buses on them. Each pin can be reached
 * through two GPIO chips, of which one sleeps, like an expander on I2C.
 *
 * The other one may post its writes, as a Raspberry Pi 5 does over PCIe. They
 * then wait for as long as they can, and reach the pins at one instant: when
 * their queue is full, or before a read or anything else on the board.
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
	board->strobe_began_ns = board->now_ns;
	if (board_has_module(board))
		board->read_byte = lcd_parallel_read(board->lcd, is_high(board, PIN_A0));
}

static void strobe_moved(struct board *board, bool active)
{
	if (active)
		board->strobe_began_ns = board->now_ns;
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
	else if (was_reading && !module_drives_data(board) && board_has_module(board))
		lcd_parallel_end_read(board->lcd, board->strobe_began_ns);
}

static void check_contention(struct board *board)
{
	if (module_drives_data(board) && board->outputs & DATA_PINS)
		board_violation(board, "the host and the module both drive the data lines");
}

static void deliver(struct board *board, const struct pin_write *write)
{
	unsigned int pin;

	for_each_set_bit(pin, &write->mask, PIN_COUNT)
		drive(board, pin, test_bit(pin, &write->bits));
	check_contention(board);
}

/* Nothing here runs in an interrupt. */
void board_lock(struct board *board)
	__acquires(&board->lock)
{
	unsigned int i;

	spin_lock(&board->lock);
	board->now_ns = ktime_get_ns();
	lcd_set_time(board->lcd, board->now_ns);
	for (i = 0; i < board->posted_count; i++)
		deliver(board, &board->posted[i]);
	board->posted_count = 0;
}

void board_unlock(struct board *board)
	__releases(&board->lock)
{
	spin_unlock(&board->lock);
}

/* Returns whether @write has found a place in the queue. */
static bool post(struct gpio_chip *chip, const struct pin_write *write)
{
	struct board *board = gpiochip_get_data(chip);
	bool has_room;

	if (!board->posts_writes || chip->can_sleep)
		return false;

	spin_lock(&board->lock);
	has_room = board->posted_count < ARRAY_SIZE(board->posted);
	if (has_room)
		board->posted[board->posted_count++] = *write;
	spin_unlock(&board->lock);
	return has_room;
}

static void lock_chip(struct board *board, const struct gpio_chip *chip)
	__acquires(&board->lock)
{
	might_sleep_if(chip->can_sleep);
	board_lock(board);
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
	const struct pin_write write = { *mask, *bits };

	if (!post(chip, &write)) {
		struct board *board = gpiochip_get_data(chip);

		lock_chip(board, chip);
		deliver(board, &write);
		board_unlock(board);
	}
	return (SETTER_TYPE)0;
}

static SETTER_TYPE pins_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	unsigned long mask = BIT(pin), bits = value ? mask : 0;

	return pins_set_multiple(chip, &mask, &bits);
}

/* The data lines have pull-ups, and the module needs time to answer. */
static u8 sensed_byte(const struct board *board)
{
	bool too_early = board->posts_writes && board->now_ns == board->strobe_began_ns;

	if (!module_drives_data(board) || !board_has_module(board) || too_early)
		return 0xff;
	return with_fault(board->read_byte, &board->broken);
}

static int pins_get(struct gpio_chip *chip, unsigned int pin)
{
	struct board *board = gpiochip_get_data(chip);
	unsigned long levels;

	lock_chip(board, chip);
	levels = board->levels;
	if (BIT(pin) & DATA_PINS) {
		if (!(board->outputs & BIT(pin)))
			levels = sensed_byte(board);
		levels = with_fault(levels, &board->shorted);
	}
	board_unlock(board);
	return levels >> pin & 1;
}

static int pins_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	struct board *board = gpiochip_get_data(chip);

	lock_chip(board, chip);
	__clear_bit(pin, &board->outputs);
	board_unlock(board);
	return 0;
}

static int pins_direction_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	struct board *board = gpiochip_get_data(chip);

	lock_chip(board, chip);
	__set_bit(pin, &board->outputs);
	deliver(board, &(struct pin_write){ BIT(pin), value ? BIT(pin) : 0 });
	board_unlock(board);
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
	board->posts_writes = of_find_property(board->dev->of_node, "posted-writes", NULL);
	board->levels = HIGH_AT_REST;
	if (of_find_property(board->panel, "cs-gpios", NULL))
		board->levels |= BIT(PIN_CS);
	if (lcd_program_pin(board->lcd))
		board->levels |= BIT(PIN_PROGRAM);

	return add_chip(board, "pins", false) ?: add_chip(board, "expander", true);
}
