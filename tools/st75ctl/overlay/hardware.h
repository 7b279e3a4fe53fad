/* SPDX-License-Identifier: GPL-2.0-only */
/* The facts of a board: its headers, pins and ports. pi.c and beagle.c hold them. */
#ifndef OVERLAY_HARDWARE_H
#define OVERLAY_HARDWARE_H

#include <stdbool.h>

#define I2C_GPIO	"i2c-gpio"
#define MAX_PORT_LINES	4

/* An AM335x's pad: its pull and receiver, and its function */
#define PAD_OUTPUT_PULLUP	0x10
#define PAD_INOUT_PULLDOWN	0x20
#define PAD_INOUT_PULLUP	0x30
#define PAD_MODE_GPIO		7

/* Two rows, with the odd positions in one. The lists are of positions. */
struct header {
	const char *name;
	int size;
	const char *grounds;
	const char *supplies;		/* of 3.3 V */
	const char *five_volts;
};

struct pin {
	const char *name;		/* "GPIO25" or "P9_12" */
	const char *header;
	int position;
	const char *controller;		/* the label of its GPIO controller */
	int line;
	int pad;			/* AM335x: the offset of its pad register */
	const char *user;		/* what the board's own tree may use it for */
};

struct port_line {
	const char *signal;		/* the module's name for it; NULL if it stays open */
	const char *pin;
	int pad_pull;
};

struct port {
	const char *name;		/* "spi0-0", "i2c1" or I2C_GPIO */
	const char *boards;
	/* None are known where they depend on the model, or are not on the header. */
	struct port_line lines[MAX_PORT_LINES];
	const char *needs;		/* a line of config.txt that must come first */
	const char *user;		/* as a pin's */
	int pad_mode;
	bool auxiliary;			/* of spi-bcm2835aux: no CPHA and no 3-wire mode */
};

struct pwm_pin {
	const char *pin;
	int channel;
	int function;			/* for brcm,function */
};

/* The pins that a bus takes unless it is told otherwise */
struct usual_pins {
	const char *dc, *strobe, *data[8], *sda, *scl;
	const char *reset, *led;	/* only ever suggested */
};

/* Lists end with an empty entry. */
struct board {
	const char *name;
	const char *title;
	const char *compatibles;	/* any of them in the root node tells this board */
	bool is_pi;			/* else an AM335x with U-Boot */
	bool has_three_wire_spi;
	bool has_pinmux_helpers;
	const struct header *headers;
	const struct pin *pins;
	const char *pin_naming;		/* ends the message about a wrong pin */
	const struct port *ports;	/* with other boards' among them */
	const char *usual_i2c_port;
	const struct usual_pins *usual;
	const struct pwm_pin *pwm_pins;
};

extern const struct board pi_boards[], beagle_boards[];

#endif
