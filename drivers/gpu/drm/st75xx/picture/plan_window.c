// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans an update for a controller with a window, and one byte to a column.
 *
 * The pages are divided into bands by dynamic programming. Within a band, the
 * changed columns make areas, which are joined where that is cheaper. A window
 * always reaches down to the last page, since the data may stop anywhere in it.
 */
#include "../compat.h"
#include "plan.h"

#define RANGE_COMMAND_BYTES	3
#define WRITE_COMMAND_BYTES	1

/* To bound the work, a band of more pages can only grow from the best one so far. */
#define SHORT_BAND		5

/* A rectangle, whose last page is needed up to column @tail only */
struct area {
	int top, bottom;
	int left, right, tail;
};

/* Parameters and data travel with A0 high, so each command takes two transfers. */
static unsigned int command_cost(const struct st75xx_plan *plan, unsigned int ranges)
{
	return ranges * RANGE_COMMAND_BYTES + WRITE_COMMAND_BYTES +
	       (ranges + 1) * 2 * plan->transfer_cost;
}

static int length_of(const struct area *area)
{
	return (area->bottom - area->top) * (area->right - area->left + 1) +
	       area->tail - area->left + 1;
}

/* Returns the cost. What the window already has is kept if that is cheaper. */
static unsigned int write_area(const struct st75xx_plan *plan, const struct area *area,
			       struct st75xx_pointer *window, bool send)
{
	unsigned int commands, best_cost = UINT_MAX;
	struct st75xx_run best = {};

	for (commands = 0; commands <= (ST75XX_SET_PAGE | ST75XX_SET_COLUMN); commands++) {
		struct area written = *area;
		unsigned int cost;

		if (!(commands & ST75XX_SET_PAGE))
			written.top = window->page;
		if (!(commands & ST75XX_SET_COLUMN)) {
			written.left = window->column;
			written.right = window->last_column;
		} else if (written.top == written.bottom) {
			/* A window that is open to the right is more use to the next run. */
			written.right = plan->ram->columns - 1;
		}
		if (written.top < 0 || written.top > area->top || written.left < 0 ||
		    written.left > area->left || written.right < area->right)
			continue;

		cost = command_cost(plan, hweight8(commands)) + length_of(&written);
		if (cost >= best_cost)
			continue;
		best_cost = cost;
		best = (struct st75xx_run){ commands, written.top, written.left, written.right,
					    written.left, length_of(&written) };
	}

	*window = (struct st75xx_pointer){ best.page, best.column, best.last_column };
	if (send)
		plan->send(plan->context, &best);
	return best_cost;
}

static bool changed_in(const struct st75xx_plan *plan, int page, const struct area *area)
{
	int end = area->right + 1;

	return find_next_bit(plan->bands->changed[page], end, area->left) < end;
}

/* Cuts off the unchanged pages of an area that has a change. */
static void trim(const struct st75xx_plan *plan, struct area *area)
{
	while (!changed_in(plan, area->top, area))
		area->top++;
	while (!changed_in(plan, area->bottom, area))
		area->bottom--;
	area->tail = find_last_bit(plan->bands->changed[area->bottom], area->right + 1);
}

static bool join_if_cheaper(const struct st75xx_plan *plan, struct area *left,
			    const struct area *right)
{
	struct area both = {
		.top = min(left->top, right->top),
		.bottom = max(left->bottom, right->bottom),
		.left = left->left,
		.right = right->right,
		.tail = left->bottom > right->bottom ? left->tail : right->tail,
	};

	if (length_of(&both) > length_of(left) + length_of(right) +
			       command_cost(plan, left->top == right->top ? 1 : 2))
		return false;
	*left = both;
	return true;
}

/* @columns are those that changed in pages @top to @bottom. Returns the cost. */
static unsigned int write_band(const struct st75xx_plan *plan, int top, int bottom,
			       const unsigned long *columns, struct st75xx_pointer *window,
			       bool send)
{
	unsigned int first, end, cost = 0;
	struct area open = { .top = -1 };

	for_each_set_bitrange(first, end, columns, plan->ram->columns) {
		struct area next = { top, bottom, first, end - 1 };

		trim(plan, &next);
		if (open.top >= 0 && join_if_cheaper(plan, &open, &next))
			continue;
		if (open.top >= 0)
			cost += write_area(plan, &open, window, send);
		open = next;
	}
	return open.top < 0 ? 0 : cost + write_area(plan, &open, window, send);
}

static void find_changes(const struct st75xx_plan *plan, unsigned long *any_page)
{
	unsigned int page, column;

	for (page = 0; page < plan->ram->pages; page++) {
		unsigned long *changed = plan->bands->changed[page];

		bitmap_zero(changed, ST75XX_MAX_COLUMNS);
		if (!st75xx_page_changed(plan, page))
			continue;
		for (column = 0; column < plan->ram->columns; column++)
			if (st75xx_column_changed(plan, page, column))
				__set_bit(column, changed);
		bitmap_or(any_page, any_page, changed, ST75XX_MAX_COLUMNS);
	}
}

static void choose_band(const struct st75xx_plan *plan, int bottom)
{
	struct st75xx_band *above = plan->bands->above, *best = &above[bottom + 1];
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS) = {};
	int top;

	*best = above[bottom];
	best->top = bottom;
	if (bitmap_empty(plan->bands->changed[bottom], ST75XX_MAX_COLUMNS))
		return;

	best->cost = UINT_MAX;
	for (top = bottom; top >= 0; top--) {
		struct st75xx_band band = { top, above[top].window, above[top].cost };

		if (bitmap_empty(plan->bands->changed[top], ST75XX_MAX_COLUMNS))
			continue;
		bitmap_or(columns, columns, plan->bands->changed[top], ST75XX_MAX_COLUMNS);
		if (bottom - top >= SHORT_BAND && top != above[bottom].top)
			continue;
		band.cost += write_band(plan, top, bottom, columns, &band.window, false);
		if (band.cost < best->cost)
			*best = band;
	}
}

static void send_bands(const struct st75xx_plan *plan, struct st75xx_pointer *window)
{
	DECLARE_BITMAP(tops, ST75XX_MAX_PAGES) = {};
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS) = {};
	int page, top = 0, pages = plan->ram->pages;

	for (page = pages; page; page = plan->bands->above[page].top)
		__set_bit(plan->bands->above[page].top, tops);

	for (page = 0; page < pages; page++) {
		bitmap_or(columns, columns, plan->bands->changed[page], ST75XX_MAX_COLUMNS);
		if (page + 1 < pages && !test_bit(page + 1, tops))
			continue;
		write_band(plan, top, page, columns, window, true);
		bitmap_zero(columns, ST75XX_MAX_COLUMNS);
		top = page + 1;
	}
}

unsigned int st75xx_plan_windows(const struct st75xx_plan *plan, struct st75xx_pointer *window)
{
	struct st75xx_band *above = plan->bands->above;
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS) = {};
	struct st75xx_pointer trial = *window;
	int page, pages = plan->ram->pages;
	struct area all = { .bottom = pages - 1 };

	find_changes(plan, columns);
	if (bitmap_empty(columns, ST75XX_MAX_COLUMNS))
		return 0;

	above[0] = (struct st75xx_band){ .window = *window };
	for (page = 0; page < pages; page++)
		choose_band(plan, page);

	/* Areas are joined greedily, which can lose against one around everything. */
	all.left = find_first_bit(columns, ST75XX_MAX_COLUMNS);
	all.right = find_last_bit(columns, ST75XX_MAX_COLUMNS);
	trim(plan, &all);
	if (write_area(plan, &all, &trial, false) <= above[pages].cost)
		return write_area(plan, &all, window, plan->send);

	if (plan->send)
		send_bands(plan, window);
	*window = above[pages].window;
	return above[pages].cost;
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_plan_windows);
