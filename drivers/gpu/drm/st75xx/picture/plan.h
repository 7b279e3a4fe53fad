/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_PLAN_H
#define ST75XX_PLAN_H

#include "changes.h"

/**
 * enum st75xx_addressing - the commands that say where data goes
 * @ST75XX_BY_NIBBLES: one byte for the page, and one each for the column's nibbles
 * @ST75XX_BY_COLUMN: one byte each for the page and the column
 * @ST75XX_BY_WINDOW: a command with two parameters each for the pages and the
 *	columns, and one that starts at the window's corner
 */
enum st75xx_addressing {
	ST75XX_BY_NIBBLES,
	ST75XX_BY_COLUMN,
	ST75XX_BY_WINDOW,
};

/* The controller's address pointer, or its window. A negative member is unknown. */
struct st75xx_pointer {
	s16 page, column;
	s16 last_column;
};

#define ST75XX_POINTER_UNKNOWN	((struct st75xx_pointer){ -1, -1, -1 })

#define ST75XX_SET_PAGE		BIT(0)
#define ST75XX_SET_COLUMN	BIT(1)
#define ST75XX_SET_ALL		(ST75XX_SET_PAGE | ST75XX_SET_COLUMN)

/**
 * struct st75xx_run - address commands, and the data that follows them
 * @commands: the ST75XX_SET_* commands that are needed
 * @page: where the data begins
 * @column: where the data begins
 * @last_column: after this one, the data goes on in the next page
 * @first_column: the column where it goes on
 * @length: in columns
 * @read: the data comes from the controller
 */
struct st75xx_run {
	u8 commands;
	u8 page, column;
	u8 last_column, first_column;
	u16 length;
	bool read;
};

/* Working memory for ST75XX_BY_WINDOW */
struct st75xx_bands {
	/* The cheapest way to write all pages above the one that is the index */
	struct st75xx_band {
		u16 top;
		struct st75xx_pointer window;
		unsigned int cost;
	} above[ST75XX_MAX_PAGES + 1];
};

/**
 * struct st75xx_plan - an update, and what things cost
 * @ram: the controller's
 * @addressing: the controller's commands
 * @wraps: behind the last column, the pointer goes on in the next page
 * @transfer_cost: the price of one more transfer on this bus, in bytes
 * @bands: working memory, for a controller with a window
 * @changes: what must be written
 * @send: gets the runs in order
 * @context: for @send
 */
struct st75xx_plan {
	const struct st75xx_ram *ram;
	enum st75xx_addressing addressing;
	bool wraps;
	unsigned int transfer_cost;
	struct st75xx_bands *bands;
	const struct st75xx_changes *changes;
	void (*send)(void *context, const struct st75xx_run *run);
	void *context;
};

unsigned int st75xx_plan_pointer(const struct st75xx_plan *plan, struct st75xx_pointer *pointer);
unsigned int st75xx_plan_windows(const struct st75xx_plan *plan, struct st75xx_pointer *window);

/**
 * st75xx_plan() - find cheap runs that cover the changes
 * @plan: the update
 * @pointer: the controller's, before and afterwards
 *
 * Return: the cost in bytes, with each transfer at its price.
 */
static inline unsigned int st75xx_plan(const struct st75xx_plan *plan,
				       struct st75xx_pointer *pointer)
{
	return plan->addressing == ST75XX_BY_WINDOW ? st75xx_plan_windows(plan, pointer) :
						      st75xx_plan_pointer(plan, pointer);
}

#endif
