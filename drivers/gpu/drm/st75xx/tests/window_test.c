// SPDX-License-Identifier: GPL-2.0-only
/* The planner for a window, against a search through all windows in all orders. */
#include "test.h"

#define COLUMNS		24
#define PAGES		5
#define MAX_CHANGES	5
#define ROUNDS		60

struct controller {
	struct kunit *test;
	const struct st75xx_plan *plan;
	const u8 *new;
	struct st75xx_pointer window;
	u8 *ram;
	unsigned int cost;
};

static int overhead(const struct st75xx_plan *plan, int ranges)
{
	return ranges * (3 + 2 * plan->transfer_cost) + 1 + 2 * plan->transfer_cost;
}

static void receive(void *context, const struct st75xx_run *run)
{
	struct controller *chip = context;
	struct st75xx_pointer *window = &chip->window;
	int width, i;

	if (run->commands & ST75XX_SET_PAGE)
		window->page = run->page;
	if (run->commands & ST75XX_SET_COLUMN) {
		window->column = run->column;
		window->last_column = run->last_column;
	}
	KUNIT_ASSERT_TRUE(chip->test, window->page == run->page && window->column == run->column &&
			  window->column == run->first_column &&
			  window->last_column == run->last_column);

	width = window->last_column - window->column + 1;
	for (i = 0; i < run->length; i++) {
		int offset = st75xx_ram_offset(chip->plan->ram, window->page + i / width,
					       window->column + i % width);

		KUNIT_ASSERT_LT(chip->test, offset, st75xx_ram_size(chip->plan->ram));
		chip->ram[offset] = chip->new[offset];
	}
	chip->cost += overhead(chip->plan, hweight8(run->commands)) + run->length;
}

/* Plans for what is not zero in @new, or for @everything. Checks and returns the cost. */
static int run_plan(struct kunit *test, struct st75xx_plan plan, const u8 *new, bool everything,
		    struct st75xx_pointer window)
{
	static u8 ram[ST75XX_MAX_PAGES * ST75XX_MAX_COLUMNS];
	static struct st75xx_changes changes;
	struct controller chip = { test, &plan, new, window, ram };
	int cost;

	memset(ram, 0, st75xx_ram_size(plan.ram));
	if (everything)
		st75xx_change_all(&changes, plan.ram);
	else
		note_changes(plan.ram, new, &changes);
	plan.changes = &changes;
	plan.send = receive;
	plan.context = &chip;
	cost = st75xx_plan(&plan, &window);
	KUNIT_EXPECT_EQ(test, cost, chip.cost);
	KUNIT_EXPECT_EQ(test, memcmp(chip.ram, new, st75xx_ram_size(plan.ram)), 0);
	KUNIT_EXPECT_EQ(test, memcmp(&chip.window, &window, sizeof(window)), 0);
	return cost;
}

/* An edge that touches no change can move inwards for free, so only these windows count. */
#define WINDOWS	(PAGES * MAX_CHANGES * MAX_CHANGES)

struct search {
	const struct st75xx_plan *plan;
	int pages[MAX_CHANGES], columns[MAX_CHANGES], count;
	/* By the changes that are done, and the window */
	u16 costs[1 << MAX_CHANGES][WINDOWS];
};

static struct st75xx_pointer window_at(const struct search *search, int index)
{
	int left = index / PAGES % MAX_CHANGES, right = index / PAGES / MAX_CHANGES;

	if (left >= search->count || right >= search->count ||
	    search->columns[left] > search->columns[right])
		return ST75XX_POINTER_UNKNOWN;
	return (struct st75xx_pointer){ index % PAGES, search->columns[left],
					search->columns[right] };
}

/* The bytes up to a change, or 0 if the window misses it */
static int length_to(const struct search *search, const struct st75xx_pointer *window, int change)
{
	int page = search->pages[change] - window->page;
	int column = search->columns[change] - window->column;
	int width = window->last_column - window->column + 1;

	return page >= 0 && column >= 0 && column < width ? page * width + column + 1 : 0;
}

static void write_through(struct search *search, int done, int index, int cost)
{
	struct st75xx_pointer window = window_at(search, index);
	int last, i;

	for (last = 0; last < search->count; last++) {
		int length = length_to(search, &window, last), now = done;

		for (i = 0; i < search->count; i++)
			if (length_to(search, &window, i) &&
			    length_to(search, &window, i) <= length)
				now |= BIT(i);
		if (now != done)
			search->costs[now][index] = min_t(int, search->costs[now][index],
							  cost + length);
	}
}

static int cheapest(struct search *search)
{
	int all = BIT(search->count) - 1, best = INT_MAX, done, from, to;

	memset(search->costs, 0xff, sizeof(search->costs));
	for (done = 0; done < all; done++) {
		for (to = 0; to < WINDOWS; to++) {
			int cost = done ? U16_MAX : overhead(search->plan, 2);

			if (window_at(search, to).page < 0)
				continue;
			for (from = 0; done && from < WINDOWS; from++)
				cost = min(cost, search->costs[done][from] +
					   overhead(search->plan, (from % PAGES != to % PAGES) +
								  (from / PAGES != to / PAGES)));
			write_through(search, done, to, cost);
		}
	}
	for (to = 0; to < WINDOWS; to++)
		best = min_t(int, best, search->costs[all][to]);
	return best;
}

static struct st75xx_plan new_plan(struct kunit *test, enum st75xx_layout layout, int columns,
				   int rows)
{
	struct st75xx_ram *ram = test_buffer(test, sizeof(*ram));

	st75xx_ram_init(ram, layout, columns, rows);
	return (struct st75xx_plan){
		.ram = ram,
		.addressing = ST75XX_BY_WINDOW,
		.bands = test_buffer(test, sizeof(struct st75xx_bands)),
	};
}

static void is_near_the_best(struct kunit *test)
{
	struct search *search = test_buffer(test, sizeof(*search));
	struct rnd_state random = seeded(161);
	int round, i, total = 0, best_total = 0;
	u8 new[PAGES * COLUMNS];
	struct st75xx_plan plan = new_plan(test, ST75XX_MONO, COLUMNS, 8 * PAGES);

	search->plan = &plan;
	for (round = 0; round < ROUNDS; round++) {
		plan.transfer_cost = pick(&random, 0, 5);
		search->count = pick(&random, 1, MAX_CHANGES);
		memset(new, 0, sizeof(new));
		for (i = 0; i < search->count; i++) {
			search->pages[i] = pick(&random, 0, PAGES - 1);
			search->columns[i] = pick(&random, 0, COLUMNS - 1);
			new[search->pages[i] * COLUMNS + search->columns[i]] = 1;
		}
		total += run_plan(test, plan, new, false, ST75XX_POINTER_UNKNOWN);
		best_total += cheapest(search);
	}

	kunit_info(test, "%d bytes; %d at best\n", total, best_total);
	KUNIT_EXPECT_LE(test, best_total, total);
	KUNIT_EXPECT_LE(test, 100 * total, 105 * best_total);
}

static void is_right_and_never_above_a_full_frame(struct kunit *test)
{
	struct rnd_state random = seeded(160);
	u8 new[PAGES * COLUMNS];
	struct st75xx_plan plan = new_plan(test, ST75XX_MONO, COLUMNS, 8 * PAGES);
	int round, i;

	for (round = 0; round < 1000; round++) {
		int density = pick(&random, 1, 99), left = pick(&random, 0, 3);
		struct st75xx_pointer window = {
			pick(&random, -1, 2), left, pick(&random, COLUMNS - 3, COLUMNS - 1),
		};

		plan.transfer_cost = pick(&random, 0, 5);
		for (i = 0; i < sizeof(new); i++)
			new[i] = pick(&random, 1, 100) <= density * density / 100;
		KUNIT_ASSERT_LE(test, run_plan(test, plan, new, false, window),
				run_plan(test, plan, new, true, window));
	}
}

/* These are too many for the search. */
static void scattered_changes_are_right_and_stripes_stay_cheap(struct kunit *test)
{
	struct st75xx_plan plan = new_plan(test, ST75XX_PACKED, 160, 160);
	struct st75xx_pointer window = ST75XX_POINTER_UNKNOWN;
	int size = st75xx_ram_size(plan.ram), spacing, i;
	struct rnd_state random = seeded(40);
	u8 *new = test_buffer(test, size);

	for (spacing = 2; spacing <= 32; spacing *= 2) {
		for (i = 0; i < size; i++)
			new[i] = i % spacing == 0;
		KUNIT_EXPECT_LE(test, run_plan(test, plan, new, false, window),
				160 / spacing * (40 + overhead(&plan, 1)) + 3);

		for (i = 0; i < size; i++)
			new[i] = pick(&random, 1, spacing) == 1;
		KUNIT_EXPECT_LE(test, run_plan(test, plan, new, false, window),
				size + overhead(&plan, 2));
	}
}

static struct kunit_case window_cases[] = {
	KUNIT_CASE(is_near_the_best),
	KUNIT_CASE(is_right_and_never_above_a_full_frame),
	KUNIT_CASE(scattered_changes_are_right_and_stripes_stay_cheap),
	{ }
};

static struct kunit_suite window_suite = {
	.name = "st75xx-window",
	.test_cases = window_cases,
};

kunit_test_suite(window_suite);
