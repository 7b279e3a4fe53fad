/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Values as people write them. Each parser returns 0, or -1 after a message that begins
 * with @what, such as "--speed". Which values a board or a controller takes is the
 * caller's to check. Voltages are in voltage.h.
 */
#ifndef VALUE_H
#define VALUE_H

#include <stdbool.h>

struct pin_name {
	enum { PIN_NONE, PIN_GPIO, PIN_HEADER } kind;
	const char *header;	/* of PIN_HEADER: "P9", "J8" */
	int number;		/* the GPIO, or the place on the header */
	const char *text;	/* "none", "GPIO25" or "P9_12" */
};

struct port_name {
	const char *bus;	/* "spi" or "i2c" */
	int number;
	int chip_select;	/* of SPI */
	const char *text;	/* "spi0-0" or "i2c1" */
};

/* "12", "012" and "0xc" are the same. Not negative. */
int parse_number(const char *what, const char *text, int *number);
/* "9" or "1/9" */
int parse_bias(const char *what, const char *text, int *bias);
/* "4MHz", "400k", "73 Hz", or a bare number of hertz */
int parse_frequency(const char *what, const char *text, int *hertz);
/* "128x64" or "128*64" */
int parse_size(const char *what, const char *text, int *width, int *height);
/* Of I2C: "0x3c", "60", or "3c" as i2cdetect prints it */
int parse_address(const char *what, const char *text, int *address);
/* "25", "GPIO25" or "BCM25"; "P9_12", "p9.12" or "J8-22"; "none" */
int parse_pin(const char *what, const char *text, struct pin_name *pin);
/* "spi0-0", "SPI0.0" or "/dev/spidev0.0"; "i2c1", "i2c-1" or "/dev/i2c-1" */
int parse_port(const char *what, const char *text, struct port_name *port);
/* "1", "on", "yes" or "true", and their opposites */
int parse_switch(const char *what, const char *text, bool *on);

#endif
