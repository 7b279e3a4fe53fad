/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_IO_H
#define ST75XX_IO_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/types.h>

struct regmap;
struct seq_buf;

/* The two registers of every bus are the levels of A0. */
enum st75xx_register {
	ST75XX_COMMAND,
	ST75XX_DATA,
};

/**
 * struct st75xx_link - a bus, as the rest of the library sees it
 * @regmap: reading ST75XX_COMMAND gives the status
 * @max_write: the most bytes that one write may have
 * @transfer_cost: the price of one more transfer, in bytes
 * @buffer_bytes: the memory that the bus keeps for its framing
 * @absence: if writes fail without a panel, what to tell the user then
 * @reads_ram: the wiring lets us read the RAM, and not just the status
 * @find_shorts: on a parallel bus, finds data lines that cannot be driven
 * @context: for @find_shorts
 * @bytes: on the wire so far, with the bus's own
 * @transfers: so far
 */
struct st75xx_link {
	struct regmap *regmap;
	unsigned int max_write;
	unsigned int transfer_cost;
	unsigned int buffer_bytes;
	const char *absence;
	bool reads_ram;
	int (*find_shorts)(void *context, u8 *stuck_low, u8 *stuck_high);
	void *context;
	u64 bytes, transfers;
};

/**
 * struct st75xx_io - gathers bytes into as few writes as possible
 * @link: the bus
 * @buffer: DMA-safe, and of @link.max_write bytes
 * @length: the bytes that wait in @buffer
 * @reg: where they go
 * @error: the first one since st75xx_io_finish()
 * @transcript: if set, it gets a description of the traffic, and the bus nothing
 *
 * After an error the controller's parser is in an unknown state, where any byte
 * may mean something else. So nothing more is sent, nor waited for, until
 * st75xx_io_finish() has reported the error.
 */
struct st75xx_io {
	struct st75xx_link link;
	u8 *buffer;
	unsigned int length;
	enum st75xx_register reg;
	int error;
	struct seq_buf *transcript;
};

/* A datasheet's delay is a minimum, and msleep() falls short of it if the tick is late. */
static inline void st75xx_sleep_us(unsigned int us)
{
	usleep_range(us, us + us / 16 + 50);
}

/*
 * Returns when the last write has reached the pin. On a Raspberry Pi 5 writes
 * are posted over PCIe, and only a read waits for them. Its result is of no
 * interest, and nor is its failure on a controller that has only outputs.
 */
static inline void st75xx_gpio_flush(struct gpio_desc *gpio)
{
	if (gpio && !gpiod_cansleep(gpio))
		gpiod_get_raw_value(gpio);
}

void st75xx_io_write(struct st75xx_io *io, enum st75xx_register reg, const u8 *bytes,
		     size_t count);
void st75xx_io_read(struct st75xx_io *io, enum st75xx_register reg, u8 *bytes, size_t count);
void st75xx_io_send(struct st75xx_io *io);
void st75xx_io_wait(struct st75xx_io *io, unsigned int ms);
int __must_check st75xx_io_finish(struct st75xx_io *io);

#endif
