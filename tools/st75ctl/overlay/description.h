/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel on one board. What returns an int returns 0, or -1 after a message. */
#ifndef OVERLAY_DESCRIPTION_H
#define OVERLAY_DESCRIPTION_H

#include "board.h"
#include "controllers/controllers.h"
#include "parameter.h"
#include "preset.h"
#include "value.h"

#define BUS_NAMES	"spi,i2c,8080,6800"
#define MAX_WIRES	(MAX_PORT_LINES + PARAMETER_COUNT - FIRST_PIN_PARAMETER)

struct parameter_value {
	bool given;
	int cells[MAX_PARAMETER_CELLS];	/* a flag is 0 or 1 */
	const char *word;		/* of TYPE_WORD and TYPE_PORT */
	struct pin_name pin_name;
	const struct pin *pin;		/* once the wiring is complete; NULL if unused */
};

/* A pin of the board that the panel takes */
struct wire {
	const char *signal;		/* the module's name for it; NULL if it stays open */
	const struct pin *pin;
	const char *owner;		/* the port or the option */
};

/* Begin with zeros. A copy by assignment is independent of its original. */
struct description {
	const struct board *board;
	const struct preset *preset;
	const struct controller *controller;
	const char *bus;		/* of BUS_NAMES */
	struct parameter_value values[PARAMETER_COUNT];

	/* Once the wiring is complete */
	const struct port *port;	/* NULL on a parallel bus */
	struct wire wires[MAX_WIRES];
	int wire_count;
};

/*
 * Reads a user's @text. @name is "board", "preset", "controller", "bus", "size" or a
 * parameter's. A flag takes "1" or "0".
 */
int description_set(struct description *description, const char *name, const char *text);
/* A property of the glass: a @string, or @count @cells, or with neither a flag that is on. */
int description_set_property(struct description *description, const char *property,
			     const char *string, const int *cells, int count);
/* A flag that is off. config.txt then says so, to undo an earlier line. */
int description_clear_flag(struct description *description, const char *property);
/* Gives a parameter the preset's value, unless it has one. */
int take_from_preset(struct description *description, enum parameter_id id);

/* Given, and neither a flag that is off nor the pin "none" */
bool is_set(const struct description *description, enum parameter_id id);
/* 0 unless it is given */
int number_of(const struct description *description, enum parameter_id id);
const struct pin *pin_of(const struct description *description, enum parameter_id id);
bool is_parallel(const struct description *description);
bool is_bit_banged(const struct description *description);

/* Fails with "--OPTION @reason" if the parameter is set. */
int refuse(const struct description *description, enum parameter_id id, const char *reason);
/* Fails if it has a cell that is not in @list. @when, such as "on I2C", may be NULL. */
int limit(const struct description *description, enum parameter_id id, const char *list,
	  const char *when);

#endif
