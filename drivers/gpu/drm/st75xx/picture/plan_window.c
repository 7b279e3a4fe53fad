// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans an update for a controller with a window, and one byte to a column.
 *
 * The pages are divided into bands by dynamic programming. Within a band, the
 * changed columns make areas, which are joined where that is cheaper. A window
 * always reaches down to the last page, since the data may stop anywhere in it.
 *
 * Where the changes are too scattered for that search to be quick, it is given
 * up, and bands of a few fixed heights are compared.
 */
#include "../compat.h"
#include "plan.h"

#define RANGE_COMMAND_BYTES	3
#define WRITE_COMMAND_BYTES	1

/* To bound the work, a band of more pages can only grow from the best one so far. */
#define SHORT_BAND		5

/* The work that the search may take, in looks at a part of a page */
#define MAX_EFFORT		7000
/* Pricing an area takes about as long as this many. */
#define AREA_EFFORT		6

struct job {
	const struct st75xx_plan *plan;
	unsigned int effort;
	/* Gaps of up to this many bytes are written through without a look. */
	unsigned int small_gap;
};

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

	for (commands = 0; commands <= ST75XX_SET_ALL; commands++) {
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

static bool changed_in(struct job *job, int page, const struct area *area)
{
	const struct st75xx_changes *changes = job->plan->changes;
	int end = area->right + 1;

	job->effort++;
	return st75xx_page_changed(changes, page) &&
	       find_next_bit(changes->columns[page], end, area->left) < end;
}

/* Cuts off the unchanged pages of an area that has a change. */
static void trim(struct job *job, struct area *area)
{
	while (area->top < area->bottom && !changed_in(job, area->top, area))
		area->top++;
	while (area->top < area->bottom && !changed_in(job, area->bottom, area))
		area->bottom--;
	area->tail = find_last_bit(job->plan->changes->columns[area->bottom], area->right + 1);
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

/* Finds the first changed columns from @from on. Returns whether there are any. */
static bool next_area(const struct job *job, const unsigned long *columns, int from,
		      struct area *area)
{
	int width = job->plan->ram->columns, height = area->bottom - area->top + 1, next, end;

	next = find_next_bit(columns, width, from);
	if (next == width)
		return false;

	area->left = next;
	do {
		end = find_next_zero_bit(columns, width, next);
		next = job->small_gap < height ? width : find_next_bit(columns, width, end);
	} while (next < width && (next - end) * height <= job->small_gap);
	area->right = end - 1;
	return true;
}

/* Returns the cost of pages @top to @bottom, in which @columns have changed. */
static unsigned int write_band(struct job *job, int top, int bottom, const unsigned long *columns,
			       struct st75xx_pointer *window, bool send)
{
	struct area open = { .top = -1 }, next = { top, bottom };
	unsigned int cost = 0;

	while (next_area(job, columns, open.top < 0 ? 0 : open.right + 1, &next)) {
		job->effort += AREA_EFFORT;
		trim(job, &next);
		if (open.top < 0) {
			open = next;
		} else if (!join_if_cheaper(job->plan, &open, &next)) {
			cost += write_area(job->plan, &open, window, send);
			open = next;
		}
		next = (struct area){ top, bottom };
	}
	return open.top < 0 ? 0 : cost + write_area(job->plan, &open, window, send);
}

static void choose_band(struct job *job, int bottom)
{
	struct st75xx_band *above = job->plan->bands->above, *best = &above[bottom + 1];
	const struct st75xx_changes *changes = job->plan->changes;
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS) = {};
	int top, highest = min_t(int, above[bottom].top, max(bottom - SHORT_BAND + 1, 0));

	*best = above[bottom];
	best->top = bottom;
	if (!st75xx_page_changed(changes, bottom))
		return;

	best->cost = UINT_MAX;
	for (top = bottom; top >= highest; top--) {
		struct st75xx_band band = { top, above[top].window, above[top].cost };

		if (!st75xx_page_changed(changes, top))
			continue;
		job->effort++;
		bitmap_or(columns, columns, changes->columns[top], ST75XX_MAX_COLUMNS);
		if (bottom - top >= SHORT_BAND && top != highest)
			continue;
		band.cost += write_band(job, top, bottom, columns, &band.window, false);
		if (band.cost < best->cost)
			*best = band;
	}
}

/* Each bit of @tops begins a band, and bit 0 is set. Returns the cost. */
static unsigned int write_bands(struct job *job, u64 tops, struct st75xx_pointer *window, bool send)
{
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS);
	int page, top = 0, pages = job->plan->ram->pages;
	unsigned int cost = 0;

	for (page = 0; page < pages; page++) {
		if (page + 1 < pages && !(tops & BIT_ULL(page + 1)))
			continue;
		if (job->plan->changes->pages & GENMASK_ULL(page, top)) {
			st75xx_changed_columns(job->plan->changes, top, page, columns);
			cost += write_band(job, top, page, columns, window, send);
		}
		top = page + 1;
	}
	return cost;
}

/* These two give the best bands that they find in @tops, and return their cost. */
static unsigned int compare_fixed_bands(struct job *job, struct st75xx_pointer window, u64 *tops)
{
	const struct st75xx_ram *ram = job->plan->ram;
	/* Lines of text, and columns from top to bottom */
	const u64 choices[] = { ram->row_bits == 1 ? U64_MAX : U64_MAX / 3, BIT_ULL(0) };
	unsigned int i, best = UINT_MAX;

	job->small_gap = command_cost(job->plan, 1);
	for (i = 0; i < ARRAY_SIZE(choices); i++) {
		struct st75xx_pointer trial = window;
		unsigned int cost = write_bands(job, choices[i], &trial, false);

		if (cost < best) {
			best = cost;
			*tops = choices[i];
		}
	}
	return best;
}

static unsigned int search_bands(struct job *job, struct st75xx_pointer window, u64 *tops)
{
	struct st75xx_band *above = job->plan->bands->above;
	int page, pages = job->plan->ram->pages;

	above[0] = (struct st75xx_band){ .window = window };
	for (page = 0; page < pages; page++) {
		if (job->effort > MAX_EFFORT)
			return compare_fixed_bands(job, window, tops);
		choose_band(job, page);
	}

	for (page = pages; page; page = above[page].top)
		*tops |= BIT_ULL(above[page].top);
	return above[pages].cost;
}

unsigned int st75xx_plan_windows(const struct st75xx_plan *plan, struct st75xx_pointer *window)
{
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS);
	struct area all = { .bottom = plan->ram->pages - 1 };
	struct st75xx_pointer trial = *window;
	struct job job = { plan };
	unsigned int cost;
	u64 tops = 0;

	if (!plan->changes->pages)
		return 0;
	cost = search_bands(&job, *window, &tops);

	/* Areas are joined greedily, which can lose against one around everything. */
	st75xx_changed_columns(plan->changes, all.top, all.bottom, columns);
	all.left = find_first_bit(columns, ST75XX_MAX_COLUMNS);
	all.right = find_last_bit(columns, ST75XX_MAX_COLUMNS);
	trim(&job, &all);
	if (write_area(plan, &all, &trial, false) <= cost)
		return write_area(plan, &all, window, true);
	return write_bands(&job, tops, window, true);
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_plan_windows);
