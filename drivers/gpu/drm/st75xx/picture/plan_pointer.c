// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans an update for a controller with an address pointer.
 *
 * Between two changed columns we either write through the gap or move the
 * pointer. No such choice affects another, so each is simply the cheaper.
 */
#include "../compat.h"
#include "plan.h"

static u8 commands_to_reach(const struct st75xx_plan *plan, const struct st75xx_pointer *pointer,
			    int page, int column)
{
	int differing = pointer->column < 0 ? 0xff : pointer->column ^ column;
	u8 commands = pointer->page == page ? 0 : ST75XX_SET_PAGE;

	if (plan->addressing == ST75XX_BY_COLUMN)
		return commands | (differing ? ST75XX_SET_COLUMN : 0);

	return commands | (differing & 0x0f ? ST75XX_SET_COLUMN : 0) |
	       (differing & 0xf0 ? ST75XX_SET_COLUMN_HIGH : 0);
}

/* Returns the columns that data must pass to get there, or a negative number. */
static int gap_before(const struct st75xx_plan *plan, const struct st75xx_pointer *pointer,
		      int page, int column)
{
	if (pointer->page < 0 || pointer->column < 0)
		return -1;
	if (pointer->page != page && plan->wrap != ST75XX_WRAP_NEXT_PAGE)
		return -1;
	return (page - pointer->page) * (int)plan->ram->columns + column - pointer->column;
}

static void point_behind(const struct st75xx_plan *plan, struct st75xx_pointer *pointer,
			 int page, int column)
{
	pointer->page = page;
	pointer->column = column + 1;
	if (pointer->column < plan->ram->columns)
		return;

	pointer->column = plan->wrap == ST75XX_WRAP_UNDEFINED ? -1 : 0;
	/* Behind the last page may come the first, or the icons. */
	if (plan->wrap == ST75XX_WRAP_NEXT_PAGE)
		pointer->page = page + 1 < plan->ram->pages ? page + 1 : -1;
}

static unsigned int cost_of(const struct st75xx_plan *plan, const struct st75xx_run *run)
{
	unsigned int cost = plan->transfer_cost + run->length * plan->ram->column_bytes;

	if (run->commands)
		cost += plan->transfer_cost + hweight8(run->commands);
	return run->length ? cost : 0;
}

static unsigned int finish(const struct st75xx_plan *plan, const struct st75xx_run *run)
{
	if (run->length && plan->send)
		plan->send(plan->context, run);
	return cost_of(plan, run);
}

/* The cheapest run that moves the pointer, and ends with the given column */
static struct st75xx_run jump_to(const struct st75xx_plan *plan,
				 const struct st75xx_pointer *pointer, int page, int column)
{
	struct st75xx_run run = {
		.commands = commands_to_reach(plan, pointer, page, column),
		.page = page,
		.column = column,
		.last_column = plan->ram->columns - 1,
		.length = 1,
	};
	struct st75xx_run early = run;

	if (!column)
		return run;

	/* One more column of data can save the commands for both nibbles. */
	early.commands = commands_to_reach(plan, pointer, page, --early.column);
	early.length++;
	return cost_of(plan, &early) < cost_of(plan, &run) ? early : run;
}

/* A run that stops one short of the page's end can go on, and leave the pointer at column 0. */
static void finish_page_if_cheaper(const struct st75xx_plan *plan, struct st75xx_run *run,
				   struct st75xx_run *jump, int page, int column)
{
	struct st75xx_pointer wrapped = { .page = run->page };
	struct st75xx_run other;

	if (plan->wrap != ST75XX_WRAP_SAME_PAGE || !run->length ||
	    run->column + run->length != run->last_column)
		return;

	other = jump_to(plan, &wrapped, page, column);
	if (plan->ram->column_bytes + cost_of(plan, &other) < cost_of(plan, jump)) {
		run->length++;
		*jump = other;
	}
}

/* Adds a changed column to @run, or replaces @run and returns what that one cost. */
static unsigned int cover(const struct st75xx_plan *plan, struct st75xx_run *run,
			  const struct st75xx_pointer *pointer, int page, int column)
{
	int gap = gap_before(plan, pointer, page, column);
	struct st75xx_run joined, jump;
	unsigned int cost;

	if (!gap) {
		run->length++;
		return 0;
	}

	jump = jump_to(plan, pointer, page, column);
	joined = *run;
	joined.length += gap + 1;
	if (gap > 0 && cost_of(plan, &joined) <= cost_of(plan, run) + cost_of(plan, &jump)) {
		*run = joined;
		return 0;
	}

	if (page != pointer->page)
		finish_page_if_cheaper(plan, run, &jump, page, column);
	cost = finish(plan, run);
	*run = jump;
	return cost;
}

static unsigned int plan_from(const struct st75xx_plan *plan, struct st75xx_pointer *pointer,
			      unsigned int page)
{
	/* Data can go where the last update ended without any command. */
	struct st75xx_run run = {
		.page = pointer->page,
		.column = pointer->column,
		.last_column = plan->ram->columns - 1,
	};
	unsigned int i, column, cost = 0;

	for (i = 0; i < plan->ram->pages; i++, page = page + 1 < plan->ram->pages ? page + 1 : 0) {
		if (!st75xx_page_changed(plan, page))
			continue;

		for (column = 0; column < plan->ram->columns; column++) {
			if (!st75xx_column_changed(plan, page, column))
				continue;
			cost += cover(plan, &run, pointer, page, column);
			point_behind(plan, pointer, page, column);
		}
	}
	return cost + finish(plan, &run);
}

static unsigned int cost_from(struct st75xx_plan plan, struct st75xx_pointer pointer,
			      unsigned int page)
{
	plan.send = NULL;
	return plan_from(&plan, &pointer, page);
}

unsigned int st75xx_plan_pointer(const struct st75xx_plan *plan, struct st75xx_pointer *pointer)
{
	int page = pointer->page;

	/* Beginning in the pointer's page saves a command, but may cut a run in two. */
	if (page <= 0 || !st75xx_page_changed(plan, page) ||
	    cost_from(*plan, *pointer, 0) <= cost_from(*plan, *pointer, page))
		page = 0;
	return plan_from(plan, pointer, page);
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_plan_pointer);
