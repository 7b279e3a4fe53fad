// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pis, after their device trees and the overlays for their ports. */
#include "hardware.h"

#define GPIO(line, position)	{ "GPIO" #line, "J8", position, .controller = "gpio", line }

#define LINE(signal, gpio)	{ signal, .pin = "GPIO" #gpio }
#define SPI(cs, data, clock)	.lines = { LINE("SCL", clock), LINE("SDA", data), LINE("CSB", cs) }
#define I2C(data, clock)	.lines = { LINE("SCL", clock), LINE("SDA", data) }

#define ALL		"pi,pi3,pi4,pi5"
#define BEFORE_PI5	"pi,pi3,pi4"

static const struct header headers[] = {
	{ "J8", 40, "6,9,14,20,25,30,34,39", "1,17", "2,4" },
	{ }
};

static const struct pin pins[] = {
	GPIO(0, 27), GPIO(1, 28), GPIO(2, 3), GPIO(3, 5), GPIO(4, 7), GPIO(5, 29), GPIO(6, 31),
	GPIO(7, 26), GPIO(8, 24), GPIO(9, 21), GPIO(10, 19), GPIO(11, 23), GPIO(12, 32),
	GPIO(13, 33), GPIO(14, 8), GPIO(15, 10), GPIO(16, 36), GPIO(17, 11), GPIO(18, 12),
	GPIO(19, 35), GPIO(20, 38), GPIO(21, 40), GPIO(22, 15), GPIO(23, 16), GPIO(24, 18),
	GPIO(25, 22), GPIO(26, 37), GPIO(27, 13),
	{ }
};

static const struct port ports[] = {
	{ "spi0-0", ALL, SPI(8, 10, 11) },
	{ "spi0-1", ALL, SPI(7, 10, 11) },
	{ "spi1-0", BEFORE_PI5, SPI(18, 20, 21), "dtoverlay=spi1-1cs", .auxiliary = true },
	{ "spi1-1", BEFORE_PI5, SPI(17, 20, 21), "dtoverlay=spi1-2cs", .auxiliary = true },
	{ "spi1-2", BEFORE_PI5, SPI(16, 20, 21), "dtoverlay=spi1-3cs", .auxiliary = true },
	{ "spi1-0", "pi5", SPI(18, 20, 21), "dtoverlay=spi1-1cs" },
	{ "spi1-1", "pi5", SPI(17, 20, 21), "dtoverlay=spi1-2cs" },
	{ "spi1-2", "pi5", SPI(16, 20, 21), "dtoverlay=spi1-3cs" },
	{ "spi2-0", BEFORE_PI5, .needs = "dtoverlay=spi2-1cs", .auxiliary = true },
	{ "spi2-1", BEFORE_PI5, .needs = "dtoverlay=spi2-2cs", .auxiliary = true },
	{ "spi2-2", BEFORE_PI5, .needs = "dtoverlay=spi2-3cs", .auxiliary = true },
	{ "spi2-0", "pi5", SPI(0, 2, 3), "dtoverlay=spi2-1cs-pi5" },
	{ "spi2-1", "pi5", SPI(24, 2, 3), "dtoverlay=spi2-2cs-pi5" },
	{ "spi3-0", "pi", .needs = "dtoverlay=spi3-1cs" },
	{ "spi3-1", "pi", .needs = "dtoverlay=spi3-2cs" },
	{ "spi3-0", "pi4", SPI(0, 2, 3), "dtoverlay=spi3-1cs" },
	{ "spi3-1", "pi4", SPI(24, 2, 3), "dtoverlay=spi3-2cs" },
	{ "spi3-0", "pi5", SPI(4, 6, 7), "dtoverlay=spi3-1cs-pi5" },
	{ "spi3-1", "pi5", SPI(25, 6, 7), "dtoverlay=spi3-2cs-pi5" },
	{ "spi4-0", "pi,pi4", SPI(4, 6, 7), "dtoverlay=spi4-1cs" },
	{ "spi4-1", "pi,pi4", SPI(25, 6, 7), "dtoverlay=spi4-2cs" },
	{ "spi5-0", "pi,pi4", SPI(12, 14, 15), "dtoverlay=spi5-1cs" },
	{ "spi5-1", "pi,pi4", SPI(26, 14, 15), "dtoverlay=spi5-2cs" },
	{ "spi5-0", "pi5", SPI(12, 14, 15), "dtoverlay=spi5-1cs-pi5" },
	{ "spi5-1", "pi5", SPI(26, 14, 15), "dtoverlay=spi5-2cs-pi5" },
	{ "spi6-0", "pi,pi4", SPI(18, 20, 21), "dtoverlay=spi6-1cs" },
	{ "spi6-1", "pi,pi4", SPI(27, 20, 21), "dtoverlay=spi6-2cs" },

	{ "i2c0", ALL, I2C(0, 1), "dtparam=i2c_vc=on" },
	{ "i2c1", ALL, I2C(2, 3) },
	{ "i2c2", "pi", .needs = "dtoverlay=i2c2-pi5" },
	{ "i2c3", "pi", .needs = "dtoverlay=i2c3" },
	{ "i2c4", "pi", .needs = "dtoverlay=i2c4" },
	{ "i2c5", "pi", .needs = "dtoverlay=i2c5" },
	{ "i2c6", "pi", .needs = "dtoverlay=i2c6" },
	{ "i2c3", "pi4", I2C(4, 5), "dtoverlay=i2c3" },
	{ "i2c4", "pi4", I2C(8, 9), "dtoverlay=i2c4" },
	{ "i2c5", "pi4", I2C(12, 13), "dtoverlay=i2c5" },
	{ "i2c6", "pi4", I2C(22, 23), "dtoverlay=i2c6" },
	{ "i2c2", "pi5", I2C(4, 5), "dtoverlay=i2c2-pi5" },
	{ "i2c3", "pi5", I2C(6, 7), "dtoverlay=i2c3-pi5" },
	{ I2C_GPIO, .boards = ALL },
	{ }
};

/* The Pi 5's pin controller takes the older models' function numbers. */
#define ALT0	4
#define ALT5	2

static const struct pwm_pin bcm2835_pwm_pins[] = {
	{ "GPIO12", 0, ALT0 }, { "GPIO13", 1, ALT0 }, { "GPIO18", 0, ALT5 }, { "GPIO19", 1, ALT5 },
	{ }
};

static const struct pwm_pin rp1_pwm_pins[] = {
	{ "GPIO12", 0, ALT0 }, { "GPIO13", 1, ALT0 }, { "GPIO18", 2, ALT5 }, { "GPIO19", 3, ALT5 },
	{ }
};

/* Clear of I2C1, SPI0 and the serial console */
static const struct usual_pins usual = {
	.dc = "GPIO24",
	.strobe = "GPIO23",
	.data = { "GPIO5", "GPIO6", "GPIO12", "GPIO13", "GPIO16", "GPIO19", "GPIO20", "GPIO21" },
	.sda = "GPIO23",
	.scl = "GPIO24",
	.reset = "GPIO25",
	.led = "GPIO18",
};

#define EVERY_PI						\
	.is_pi = true,						\
	.headers = headers,					\
	.pins = pins,						\
	.pin_naming = "the Pi's header has GPIO 0 to 27",	\
	.ports = ports,						\
	.usual_i2c_port = "i2c1",				\
	.usual = &usual

const struct board pi_boards[] = {
	{
		"pi", "Raspberry Pi", EVERY_PI,
		.has_three_wire_spi = true, .pwm_pins = bcm2835_pwm_pins,
	}, {
		"pi3", "Raspberry Pi 1, 2, 3 or Zero", "brcm,bcm2835 brcm,bcm2836 brcm,bcm2837",
		EVERY_PI, .has_three_wire_spi = true, .pwm_pins = bcm2835_pwm_pins,
	}, {
		"pi4", "Raspberry Pi 4", "brcm,bcm2711", EVERY_PI,
		.has_three_wire_spi = true, .pwm_pins = bcm2835_pwm_pins,
	}, {
		"pi5", "Raspberry Pi 5", "brcm,bcm2712", EVERY_PI, .pwm_pins = rp1_pwm_pins,
	},
	{ }
};
