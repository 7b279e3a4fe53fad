// SPDX-License-Identifier: GPL-2.0-only
/*
 * decode-wire BUS <LOG: turns QEMU's log of a Raspberry Pi into the trace, for
 * lcd-replay, of the module that is wired to BUS. The console's lines become comments.
 * A trace has no notation for 3-line SPI and the parallel buses, so their bytes appear
 * as those of 4-line SPI.
 */
#include <err.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define GPIO_SET	0x3f20001c
#define GPIO_CLEAR	0x3f200028
#define UART_DATA	0x3f201000
#define SPI_FIFO	0x3f204004
#define I2C_ADDRESS	0x3f
#define LONGEST_MESSAGE	65536

enum bus { SPI4, SPI3, I2C, I2C_GPIO, BUS_8080, BUS_6800, BUSES };

/* GPIO numbers. Only the two parallel buses share any. */
static const struct wiring {
	const char *name;
	int reset, select, a0, strobe, sda, scl;
} wirings[BUSES] = {
	[SPI4] = { "spi4", .reset = 25, .select = 8, .a0 = 24 },
	[SPI3] = { "spi3", .reset = 26, .select = 7 },
	[I2C] = { "i2c", .reset = 4 },
	[I2C_GPIO] = { "i2c-gpio", .reset = 9, .sda = 17, .scl = 27 },
	[BUS_8080] = { "8080", .reset = 18, .a0 = 22, .strobe = 23 },
	[BUS_6800] = { "6800", .reset = 18, .a0 = 22, .strobe = 23 },
};

static const int data_pins[8] = { 5, 6, 12, 13, 16, 19, 20, 21 };

static enum bus bus;
static const struct wiring *wiring;
/* A pin is in neither mask until it has been written. */
static uint32_t high, low;
static unsigned long long now_us;
static unsigned int shifted, bits;
static uint8_t message[LONGEST_MESSAGE];
static size_t length;

static bool has(uint32_t mask, int pin)
{
	return mask >> pin & 1;
}

/* A trace counts whole milliseconds, and must not make a delay shorter than it was. */
static void print_step(char kind)
{
	static unsigned long long last_us;

	if (last_us && now_us > last_us)
		printf("W %llu\n", (now_us - last_us + 999) / 1000);
	last_us = now_us;
	putchar(kind);
}

static void print_byte(bool a0, uint8_t byte)
{
	print_step(a0 ? 'D' : 'C');
	printf(" %02x\n", byte);
}

static void i2c_byte(uint8_t byte)
{
	if (length == sizeof(message))
		errx(1, "an I2C message has no end");
	message[length++] = byte;
}

static void i2c_stop(void)
{
	if (length && message[0] == I2C_ADDRESS << 1) {
		print_step('I');
		printf(" %02x", I2C_ADDRESS);
		for (size_t i = 1; i < length; i++)
			printf(" %02x", message[i]);
		putchar('\n');
	}
	length = 0;
	bits = 0;
}

/* A word has nine bits both on 3-line SPI, with A0 first, and on I2C, with the ACK last. */
static void shift_in(bool bit)
{
	shifted = shifted << 1 | bit;
	if (++bits < 9)
		return;
	bits = 0;
	if (bus == SPI3)
		print_byte(has(shifted, 8), shifted);
	else
		i2c_byte(shifted >> 1);
}

static void latch_data_pins(void)
{
	uint8_t byte = 0;

	for (int i = 0; i < 8; i++)
		byte |= has(high, data_pins[i]) << i;
	print_byte(has(high, wiring->a0), byte);
}

static void write_pins(uint32_t set, uint32_t clear)
{
	uint32_t rising = set & low, falling = clear & high;

	high = (high | set) & ~clear;
	low = (low | clear) & ~set;

	if (has(set | clear, wiring->reset)) {
		print_step('R');
		printf(" %d\n", has(high, wiring->reset));
	}
	if (bus == SPI3 && has(rising, wiring->select))
		bits = 0;
	if (bus == I2C_GPIO && has(rising, wiring->scl))
		shift_in(has(high, wiring->sda));
	if (bus == I2C_GPIO && has(rising | falling, wiring->sda) && has(high, wiring->scl))
		i2c_stop();
	if ((bus == BUS_8080 && has(rising, wiring->strobe)) ||
	    (bus == BUS_6800 && has(falling, wiring->strobe)))
		latch_data_pins();
}

static void write_spi(uint8_t byte)
{
	if (bus == SPI4 && has(low, wiring->select))
		print_byte(has(high, wiring->a0), byte);
	if (bus == SPI3 && has(low, wiring->select))
		for (int i = 7; i >= 0; i--)
			shift_in(has(byte, i));
}

static void write_console(char letter)
{
	static char line[256];
	static int used;

	if (letter == '\n') {
		printf("# %.*s\n", used, line);
		used = 0;
	} else if (letter >= ' ' && used < (int)sizeof(line)) {
		line[used++] = letter;
	}
}

static void write_register(unsigned int address, unsigned int value)
{
	if (address == GPIO_SET)
		write_pins(value, 0);
	else if (address == GPIO_CLEAR)
		write_pins(0, value);
	else if (address == SPI_FIFO)
		write_spi(value);
	else if (address == UART_DATA)
		write_console(value);
}

static void decode_event(const char *event)
{
	unsigned int address, value;

	if (sscanf(event, "memory_region_ops_write cpu %*d mr %*s addr %x value %x",
		   &address, &value) == 2)
		write_register(address, value);
	else if (bus != I2C)
		return;
	else if (sscanf(event, "i2c_event start(addr:%x", &address) == 1)
		i2c_byte(address << 1);
	else if (sscanf(event, "i2c_send send(addr:%*x) data:%x", &value) == 1)
		i2c_byte(value);
	else if (strstr(event, "i2c_event finish"))
		i2c_stop();
}

int main(int argc, char **argv)
{
	unsigned long long seconds, microseconds;
	char line[256];
	int start;

	while (argc == 2 && bus < BUSES && strcmp(argv[1], wirings[bus].name))
		bus++;
	if (argc != 2 || bus == BUSES)
		errx(2, "usage: decode-wire spi4|spi3|i2c|i2c-gpio|8080|6800 <LOG");
	wiring = &wirings[bus];

	while (fgets(line, sizeof(line), stdin)) {
		if (sscanf(line, "%*d@%llu.%llu%*c%n", &seconds, &microseconds, &start) != 2)
			errx(1, "no event with a timestamp: %s", line);
		now_us = seconds * 1000000 + microseconds;
		decode_event(line + start);
	}
	if (ferror(stdin) || fclose(stdout))
		err(1, "cannot pass the trace on");
	return 0;
}
