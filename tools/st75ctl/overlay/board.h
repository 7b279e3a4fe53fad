/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds boards, and their pins and ports. What returns a pointer returns NULL for none. */
#ifndef OVERLAY_BOARD_H
#define OVERLAY_BOARD_H

#include <stddef.h>

#include "hardware.h"

/* "pi,pi3,..." */
const char *board_names(void);
const struct board *find_board(const char *name);
/* By the strings of a root node's compatible */
const struct board *board_of_compatible(const char *strings, size_t size);

const struct pin *find_pin(const struct board *board, const char *name);
const struct pin *pin_at(const struct board *board, const char *header, int position);
const struct header *find_header(const struct board *board, const char *name);
const struct pwm_pin *find_pwm_pin(const struct board *board, const struct pin *pin);

/* The board's ports whose names begin with @bus, with commas between them */
const char *port_names(const struct board *board, const char *bus);
const struct port *find_port(const struct board *board, const char *name);
/* The name of the pin for the module's "SCL", "SDA" or "CSB" */
const char *port_pin(const struct port *port, const char *signal);
/* "spi1" and 2 for spi1-2 */
const char *port_controller(const struct port *port);
int port_chip_select(const struct port *port);

#endif
