// SPDX-License-Identifier: GPL-2.0-only
/* The BeagleBone and the PocketBeagle, after their device trees. */
#include <stddef.h>

#include "hardware.h"

#define PIN(header, position, bank, ...) \
	{ #header "_" #position, #header, position, .controller = "gpio" #bank, __VA_ARGS__ }

/* The controller samples by the clock on the pad, so that is an input too. */
#define SPI(mode, clock, input, data, cs) .pad_mode = mode, .lines = {	\
	{ "SCL", #clock, PAD_INOUT_PULLUP },				\
	{ NULL, #input, PAD_INOUT_PULLUP },				\
	{ "SDA", #data, PAD_OUTPUT_PULLUP },				\
	{ "CSB", #cs, PAD_OUTPUT_PULLUP } }
#define I2C(mode, clock, data) .pad_mode = mode, .lines = {		\
	{ "SCL", #clock, PAD_INOUT_PULLUP },				\
	{ "SDA", #data, PAD_INOUT_PULLUP } }

static const struct header bone_headers[] = {
	{ "P9", 46, "1,2,43-46", "3,4", "5-8" },
	{ "P8", 46, .grounds = "1,2" },
	{ }
};

/*
 * Header, position, GPIO bank and line, pad, and the user on a BeagleBone Black. The eMMC's
 * pins, and P9_41 and P9_42 with their two pads each, are left out.
 */
static const struct pin bone_pins[] = {
	PIN(P8, 7, 2, 2, 0x090),
	PIN(P8, 8, 2, 3, 0x094),
	PIN(P8, 9, 2, 5, 0x09c),
	PIN(P8, 10, 2, 4, 0x098),
	PIN(P8, 11, 1, 13, 0x034),
	PIN(P8, 12, 1, 12, 0x030),
	PIN(P8, 13, 0, 23, 0x024),
	PIN(P8, 14, 0, 26, 0x028),
	PIN(P8, 15, 1, 15, 0x03c),
	PIN(P8, 16, 1, 14, 0x038),
	PIN(P8, 17, 0, 27, 0x02c),
	PIN(P8, 18, 2, 1, 0x08c),
	PIN(P8, 19, 0, 22, 0x020),
	PIN(P8, 26, 1, 29, 0x07c),
	PIN(P8, 27, 2, 22, 0x0e0, "HDMI"),
	PIN(P8, 28, 2, 24, 0x0e8, "HDMI"),
	PIN(P8, 29, 2, 23, 0x0e4, "HDMI"),
	PIN(P8, 30, 2, 25, 0x0ec, "HDMI"),
	PIN(P8, 31, 0, 10, 0x0d8, "HDMI"),
	PIN(P8, 32, 0, 11, 0x0dc, "HDMI"),
	PIN(P8, 33, 0, 9, 0x0d4, "HDMI"),
	PIN(P8, 34, 2, 17, 0x0cc, "HDMI"),
	PIN(P8, 35, 0, 8, 0x0d0, "HDMI"),
	PIN(P8, 36, 2, 16, 0x0c8, "HDMI"),
	PIN(P8, 37, 2, 14, 0x0c0, "HDMI"),
	PIN(P8, 38, 2, 15, 0x0c4, "HDMI"),
	PIN(P8, 39, 2, 12, 0x0b8, "HDMI"),
	PIN(P8, 40, 2, 13, 0x0bc, "HDMI"),
	PIN(P8, 41, 2, 10, 0x0b0, "HDMI"),
	PIN(P8, 42, 2, 11, 0x0b4, "HDMI"),
	PIN(P8, 43, 2, 8, 0x0a8, "HDMI"),
	PIN(P8, 44, 2, 9, 0x0ac, "HDMI"),
	PIN(P8, 45, 2, 6, 0x0a0, "HDMI"),
	PIN(P8, 46, 2, 7, 0x0a4, "HDMI"),
	PIN(P9, 11, 0, 30, 0x070),
	PIN(P9, 12, 1, 28, 0x078),
	PIN(P9, 13, 0, 31, 0x074),
	PIN(P9, 14, 1, 18, 0x048),
	PIN(P9, 15, 1, 16, 0x040),
	PIN(P9, 16, 1, 19, 0x04c),
	PIN(P9, 17, 0, 5, 0x15c),
	PIN(P9, 18, 0, 4, 0x158),
	PIN(P9, 19, 0, 13, 0x17c, "I2C2"),
	PIN(P9, 20, 0, 12, 0x178, "I2C2"),
	PIN(P9, 21, 0, 3, 0x154),
	PIN(P9, 22, 0, 2, 0x150),
	PIN(P9, 23, 1, 17, 0x044),
	PIN(P9, 24, 0, 15, 0x184),
	PIN(P9, 25, 3, 21, 0x1ac, "HDMI audio"),
	PIN(P9, 26, 0, 14, 0x180),
	PIN(P9, 27, 3, 19, 0x1a4),
	PIN(P9, 28, 3, 17, 0x19c, "HDMI audio"),
	PIN(P9, 29, 3, 15, 0x194, "HDMI audio"),
	PIN(P9, 30, 3, 16, 0x198),
	PIN(P9, 31, 3, 14, 0x190, "HDMI audio"),
	{ }
};

static const struct header pocket_headers[] = {
	{ "P1", 36, "15,16,22", "14", "1,7,24" },
	{ "P2", 36, "15,21", "23", "13" },
	{ }
};

/* Without the serial console's */
static const struct pin pocket_pins[] = {
	PIN(P1, 2, 2, 23, 0x0e4, "an analog input"),
	PIN(P1, 4, 2, 25, 0x0ec, "the PRUs"),
	PIN(P1, 6, 0, 5, 0x15c),
	PIN(P1, 8, 0, 2, 0x150),
	PIN(P1, 10, 0, 3, 0x154),
	PIN(P1, 12, 0, 4, 0x158),
	PIN(P1, 20, 0, 20, 0x1b4, "the PRUs"),
	PIN(P1, 26, 0, 12, 0x178, "I2C2"),
	PIN(P1, 28, 0, 13, 0x17c, "I2C2"),
	PIN(P1, 29, 3, 21, 0x1ac, "the PRUs"),
	PIN(P1, 31, 3, 18, 0x1a0, "the PRUs"),
	PIN(P1, 33, 3, 15, 0x194, "the PRUs"),
	PIN(P1, 34, 0, 26, 0x028),
	PIN(P1, 35, 2, 24, 0x0e8, "the PRUs"),
	PIN(P1, 36, 3, 14, 0x190, "PWM"),
	PIN(P2, 1, 1, 18, 0x048, "PWM"),
	PIN(P2, 2, 1, 27, 0x06c),
	PIN(P2, 3, 0, 23, 0x024),
	PIN(P2, 4, 1, 26, 0x068),
	PIN(P2, 5, 0, 30, 0x070, "UART4"),
	PIN(P2, 6, 1, 25, 0x064),
	PIN(P2, 7, 0, 31, 0x074, "UART4"),
	PIN(P2, 8, 1, 28, 0x078),
	PIN(P2, 9, 0, 15, 0x184),
	PIN(P2, 10, 1, 20, 0x050),
	PIN(P2, 11, 0, 14, 0x180),
	PIN(P2, 17, 2, 1, 0x08c),
	PIN(P2, 18, 1, 15, 0x03c, "the PRUs"),
	PIN(P2, 19, 0, 27, 0x02c),
	PIN(P2, 20, 2, 0, 0x088),
	PIN(P2, 22, 1, 14, 0x038),
	PIN(P2, 24, 1, 12, 0x030),
	PIN(P2, 25, 1, 9, 0x16c),
	PIN(P2, 27, 1, 8, 0x168),
	PIN(P2, 28, 3, 20, 0x1a8, "the PRUs"),
	PIN(P2, 29, 0, 7, 0x164),
	PIN(P2, 30, 3, 17, 0x19c, "the PRUs"),
	PIN(P2, 31, 0, 19, 0x1b0),
	PIN(P2, 32, 3, 16, 0x198, "the PRUs"),
	PIN(P2, 33, 1, 13, 0x034),
	PIN(P2, 34, 3, 19, 0x1a4, "the PRUs"),
	PIN(P2, 35, 2, 22, 0x0e0, "an analog input"),
	{ }
};

static const struct port ports[] = {
	{ "spi0-0", "beaglebone", SPI(0, P9_22, P9_21, P9_18, P9_17) },
	{ "spi1-0", "beaglebone", SPI(3, P9_31, P9_29, P9_30, P9_28), .user = "HDMI audio" },
	{ "i2c1", "beaglebone", I2C(2, P9_17, P9_18) },
	{ "i2c2", "beaglebone", I2C(3, P9_19, P9_20) },

	{ "spi0-0", "pocketbeagle", SPI(0, P1_8, P1_10, P1_12, P1_6) },
	{ "spi1-1", "pocketbeagle", SPI(4, P2_29, P2_27, P2_25, P2_31) },
	{ "i2c1", "pocketbeagle", I2C(3, P2_9, P2_11) },
	{ "i2c2", "pocketbeagle", I2C(3, P1_28, P1_26) },

	{ I2C_GPIO, .boards = "beaglebone,pocketbeagle" },
	{ }
};

static const struct usual_pins bone_usual = {
	.dc = "P9_15",
	.strobe = "P8_15",
	.data = { "P8_7", "P8_8", "P8_9", "P8_10", "P8_11", "P8_12", "P8_13", "P8_14" },
	.sda = "P9_23",
	.scl = "P9_27",
	.reset = "P9_12",
	.led = "P9_14",
};

static const struct usual_pins pocket_usual = {
	.dc = "P2_2",
	.strobe = "P2_4",
	.data = { "P2_3", "P2_6", "P2_10", "P2_17", "P2_19", "P2_20", "P2_22", "P2_24" },
	.sda = "P2_4",
	.scl = "P2_6",
	.reset = "P2_8",
	.led = "P1_34",
};

const struct board beagle_boards[] = {
	{
		"pocketbeagle", "PocketBeagle", "ti,am335x-pocketbeagle",
		.has_pinmux_helpers = true,
		.headers = pocket_headers,
		.pins = pocket_pins,
		.pin_naming = "a PocketBeagle pin is named like P2_2",
		.ports = ports,
		.usual_i2c_port = "i2c2",
		.usual = &pocket_usual,
	}, {
		"beaglebone", "BeagleBone", "ti,am335x-bone",
		.headers = bone_headers,
		.pins = bone_pins,
		.pin_naming = "a BeagleBone pin is named like P9_15",
		.ports = ports,
		.usual_i2c_port = "i2c2",
		.usual = &bone_usual,
	},
	{ }
};
