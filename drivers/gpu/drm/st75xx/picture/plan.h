/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_PLAN_H
#define ST75XX_PLAN_H

#include <linux/bitmap.h>

#include "ram.h"

/**
 * enum st75xx_addressing - the commands that say where data goes
 * @ST75XX_BY_NIBBLES: one byte each for the page and for the column's two nibbles
 * @ST75XX_BY_COLUMN: one byte each for the page and the column
 * @ST75XX_BY_WINDOW: a command with two parameters each for the pages and the
 *	columns, and one that starts at the window's corner
 */
enum st75xx_addressing {
	ST75XX_BY_NIBBLES,
	ST75XX_BY_COLUMN,
	ST75XX_BY_WINDOW,
};

/* Where the pointer goes after the last column */
enum st75xx_wrap {
	ST75XX_WRAP_UNDEFINED,
	ST75XX_WRAP_SAME_PAGE,
	ST75XX_WRAP_NEXT_PAGE,
};

/* The controller's address pointer, or its window. A negative member is unknown. */
struct st75xx_pointer {
	s16 page, column;
	s16 last_column;
};

#define ST75XX_POINTER_UNKNOWN	((struct st75xx_pointer){ -1, -1, -1 })

#define ST75XX_SET_PAGE		BIT(0)
#define ST75XX_SET_COLUMN	BIT(1)	/* or its low nibble */
#define ST75XX_SET_COLUMN_HIGH	BIT(2)
#define ST75XX_SET_ALL		GENMASK(2, 0)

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
	DECLARE_BITMAP(changed[ST75XX_MAX_PAGES], ST75XX_MAX_COLUMNS);
	/* The cheapest way to write all pages above the one that is the index */
	struct st75xx_band {
		u16 top;
		struct st75xx_pointer window;
		unsigned int cost;
	} above[ST75XX_MAX_PAGES + 1];
};

/**
 * struct st75xx_plan - an update, and what things cost
 * @ram: the shape of @old and @new
 * @addressing: the controller's commands
 * @wrap: the controller's auto-wrap, unless it has a window
 * @transfer_cost: the price of one more transfer on this bus, in bytes
 * @bands: working memory, for a controller with a window
 * @old: what the RAM holds, or NULL if that is unknown
 * @new: what it is to hold
 * @send: gets the runs in order; NULL to learn only the cost
 * @context: for @send
 */
struct st75xx_plan {
	const struct st75xx_ram *ram;
	enum st75xx_addressing addressing;
	enum st75xx_wrap wrap;
	unsigned int transfer_cost;
	struct st75xx_bands *bands;
	const u8 *old, *new;
	void (*send)(void *context, const struct st75xx_run *run);
	void *context;
};

static inline bool st75xx_page_changed(const struct st75xx_plan *plan, unsigned int page)
{
	size_t offset = st75xx_ram_offset(plan->ram, page, 0);

	return !plan->old || memcmp(plan->old + offset, plan->new + offset, plan->ram->stride);
}

static inline bool st75xx_column_changed(const struct st75xx_plan *plan, unsigned int page,
					 unsigned int column)
{
	size_t first = st75xx_ram_offset(plan->ram, page, column);
	size_t last = first + plan->ram->column_bytes - 1;

	return !plan->old || plan->old[first] != plan->new[first] ||
	       plan->old[last] != plan->new[last];
}

unsigned int st75xx_plan_pointer(const struct st75xx_plan *plan, struct st75xx_pointer *pointer);
unsigned int st75xx_plan_windows(const struct st75xx_plan *plan, struct st75xx_pointer *window);

/**
 * st75xx_plan() - find cheap runs that turn one RAM content into another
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
