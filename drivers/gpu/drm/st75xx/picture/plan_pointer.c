// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans an update for a controller with an address pointer.
 *
 * Between two changed columns we either write through the gap or move the
 * pointer. No such choice affects another, so each is simply the cheaper.
 *
 * No datasheet says what one nibble of a column does to the other, or that the
 * column outlasts a page command. So a move always sets the whole column.
 */
#include "../compat.h"
#include "plan.h"

static unsigned int address_cost(const struct st75xx_plan *plan, u8 commands)
{
	unsigned int column_bytes = plan->addressing == ST75XX_BY_NIBBLES ? 2 : 1;

	return commands ? plan->transfer_cost + column_bytes + !!(commands & ST75XX_SET_PAGE) : 0;
}

/* Returns the columns that data must pass to get there, or a negative number. */
static int gap_before(const struct st75xx_plan *plan, const struct st75xx_pointer *pointer,
		      int page, int column)
{
	if (pointer->page < 0 || pointer->column < 0 || (pointer->page != page && !plan->wraps))
		return -1;
	return (page - pointer->page) * (int)plan->ram->columns + column - pointer->column;
}

static void point_at(const struct st75xx_plan *plan, struct st75xx_pointer *pointer, int page,
		     int column)
{
	pointer->page = page;
	pointer->column = column;
	if (column < plan->ram->columns)
		return;

	pointer->column = plan->wraps ? 0 : -1;
	/* Behind the last page may come the first, or the icons. */
	if (plan->wraps)
		pointer->page = page + 1 < plan->ram->pages ? page + 1 : -1;
}

/* Sends a run unless it is empty, and returns its cost. */
static unsigned int finish(const struct st75xx_plan *plan, const struct st75xx_run *run)
{
	if (!run->length)
		return 0;

	plan->send(plan->context, run);
	return address_cost(plan, run->commands) + plan->transfer_cost +
	       run->length * plan->ram->column_bytes;
}

/* Extends @run up to a column, or replaces it and returns what it has cost. */
static unsigned int reach(const struct st75xx_plan *plan, struct st75xx_run *run,
			  const struct st75xx_pointer *pointer, int page, int column)
{
	u8 commands = pointer->page == page ? ST75XX_SET_COLUMN : ST75XX_SET_ALL;
	/* A jump also divides the data into two transfers. */
	unsigned int jump = address_cost(plan, commands) + (run->length ? plan->transfer_cost : 0);
	int gap = gap_before(plan, pointer, page, column);
	unsigned int cost;

	if (gap >= 0 && gap * plan->ram->column_bytes <= jump) {
		run->length += gap;
		return 0;
	}

	cost = finish(plan, run);
	run->commands = commands;
	run->page = page;
	run->column = column;
	run->length = 0;
	return cost;
}

/* Beginning in the pointer's page saves a command, unless that cuts a run in two. */
static unsigned int first_page(const struct st75xx_plan *plan, int page)
{
	if (page <= 0 || !st75xx_page_changed(plan->changes, page))
		return 0;
	return plan->wraps && st75xx_page_changed(plan->changes, page - 1) ? 0 : page;
}

unsigned int st75xx_plan_pointer(const struct st75xx_plan *plan, struct st75xx_pointer *pointer)
{
	/* Data can go where the last update ended without any command. */
	struct st75xx_run run = {
		.page = pointer->page,
		.column = pointer->column,
		.last_column = plan->ram->columns - 1,
	};
	unsigned int page = first_page(plan, pointer->page), i, first, end, cost = 0;

	for (i = 0; i < plan->ram->pages; i++, page = page + 1 < plan->ram->pages ? page + 1 : 0) {
		const unsigned long *columns = plan->changes->columns[page];

		if (!st75xx_page_changed(plan->changes, page))
			continue;

		for_each_set_bitrange(first, end, columns, plan->ram->columns) {
			cost += reach(plan, &run, pointer, page, first);
			run.length += end - first;
			point_at(plan, pointer, page, end);
		}
	}
	return cost + finish(plan, &run);
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_plan_pointer);
