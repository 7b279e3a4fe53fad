// SPDX-License-Identifier: GPL-2.0-only
/* The planner for an address pointer, against a search through everything a host can send. */
#include "test.h"

#define COLUMNS		18
#define PAGES		3
#define MAX_CHANGES	6
#define ROUNDS		40

/* One more page and one more column stand for "unknown". */
#define PLACES		((PAGES + 1) * (COLUMNS + 1))

struct controller {
	struct kunit *test;
	const struct st75xx_plan *plan;
	const u8 *new;
	int page, column;
	u8 ram[PAGES * 40];
	unsigned int cost;
};

static void step(const struct st75xx_plan *plan, int *page, int *column)
{
	if (++*column < COLUMNS)
		return;
	*column = plan->wraps ? 0 : COLUMNS;
	*page += plan->wraps;
}

static int command_bytes(const struct st75xx_plan *plan, bool page)
{
	return page + (plan->addressing == ST75XX_BY_NIBBLES ? 2 : 1);
}

static void receive(void *context, const struct st75xx_run *run)
{
	struct controller *chip = context;
	const struct st75xx_plan *plan = chip->plan;
	int i;

	/* The column is not known to outlast a page command. */
	KUNIT_ASSERT_NE(chip->test, run->commands, ST75XX_SET_PAGE);
	if (run->commands & ST75XX_SET_PAGE)
		chip->page = run->page;
	if (run->commands) {
		chip->column = run->column;
		chip->cost += command_bytes(plan, run->commands & ST75XX_SET_PAGE);
	}
	KUNIT_ASSERT_EQ(chip->test, chip->page, run->page);
	KUNIT_ASSERT_EQ(chip->test, chip->column, run->column);

	for (i = 0; i < run->length; i++) {
		size_t offset = st75xx_ram_offset(plan->ram, chip->page, chip->column);

		KUNIT_ASSERT_TRUE(chip->test, chip->page < PAGES && chip->column < COLUMNS);
		memcpy(chip->ram + offset, chip->new + offset, plan->ram->column_bytes);
		step(plan, &chip->page, &chip->column);
	}
	chip->cost += run->length * plan->ram->column_bytes +
		      (run->commands ? 2 : 1) * plan->transfer_cost;
}

struct search {
	const struct st75xx_plan *plan;
	int changes[MAX_CHANGES], count;
	bool in_order;
	/* By the changes that are done, the pointer, and whether data is flowing */
	u16 costs[1 << MAX_CHANGES][PLACES][2];
	bool improved;
};

static void reach(struct search *search, int done, int place, bool flowing, int cost)
{
	if (cost >= search->costs[done][place][flowing])
		return;
	search->costs[done][place][flowing] = cost;
	search->improved = true;
}

static int address_cost(const struct st75xx_plan *plan, int from, int to)
{
	return plan->transfer_cost +
	       command_bytes(plan, from / (COLUMNS + 1) != to / (COLUMNS + 1));
}

static void try_everything(struct search *search, int done, int place, bool flowing)
{
	const struct st75xx_plan *plan = search->plan;
	int cost = search->costs[done][place][flowing];
	int page = place / (COLUMNS + 1), column = place % (COLUMNS + 1), i;

	if (cost == U16_MAX)
		return;

	/* Two address commands in a row are never better than one. */
	for (i = 0; flowing && i < PAGES * (COLUMNS + 1); i++)
		if (i % (COLUMNS + 1) < COLUMNS)
			reach(search, done, i, false, cost + address_cost(plan, place, i));
	if (page == PAGES || column == COLUMNS)
		return;

	for (i = 0; i < search->count; i++)
		if (search->changes[i] == page * COLUMNS + column &&
		    (!search->in_order || done == BIT(i) - 1))
			done |= BIT(i);
	step(plan, &page, &column);
	reach(search, done, page * (COLUMNS + 1) + column, true,
	      cost + plan->ram->column_bytes + (flowing ? 0 : plan->transfer_cost));
}

static int cheapest(struct search *search, int start, bool in_order)
{
	int all = BIT(search->count) - 1, best = INT_MAX, done, i;

	search->in_order = in_order;
	memset(search->costs, 0xff, sizeof(search->costs));
	search->costs[0][start][false] = 0;
	for (i = 0; i < PAGES * (COLUMNS + 1); i++)
		if (i % (COLUMNS + 1) < COLUMNS)
			reach(search, 0, i, false, address_cost(search->plan, start, i));

	for (done = 0; done < all; done++) {
		do {
			search->improved = false;
			for (i = 0; i < 2 * PLACES; i++)
				try_everything(search, done, i / 2, i % 2);
		} while (search->improved);
	}
	for (i = 0; i < PLACES; i++)
		best = min_t(int, best, search->costs[all][i][true]);
	return best;
}

static const struct planner_case {
	const char *name;
	enum st75xx_addressing addressing;
	bool wraps;
	enum st75xx_layout layout;
} planner_cases[] = {
	{ "no wrap", ST75XX_BY_NIBBLES, false },
	{ "two bytes a column", ST75XX_BY_NIBBLES, false, ST75XX_PLANES },
	{ "wrap to the next page", ST75XX_BY_NIBBLES, true },
	{ "whole columns", ST75XX_BY_COLUMN, true },
};

static void name_case(const struct planner_case *parameter, char *name)
{
	strscpy(name, parameter->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(planner, planner_cases, name_case);

/* Returns the cost, after checking it and the RAM that results. */
static int run_plan(struct kunit *test, struct st75xx_plan plan, const u8 *new, int start)
{
	struct controller chip = { test, &plan, new, start / (COLUMNS + 1), start % (COLUMNS + 1) };
	struct st75xx_pointer pointer = {
		chip.page < PAGES ? chip.page : -1, chip.column < COLUMNS ? chip.column : -1,
	};
	int cost;

	plan.send = receive;
	plan.context = &chip;
	cost = st75xx_plan(&plan, &pointer);
	KUNIT_EXPECT_EQ(test, cost, chip.cost);
	KUNIT_EXPECT_EQ(test, memcmp(chip.ram, new, st75xx_ram_size(plan.ram)), 0);
	KUNIT_EXPECT_EQ(test, pointer.page, chip.page < PAGES ? chip.page : -1);
	KUNIT_EXPECT_EQ(test, pointer.column, chip.column < COLUMNS ? chip.column : -1);
	return cost;
}

static void change(struct search *search, u8 *new, int density, struct rnd_state *random)
{
	const struct st75xx_ram *ram = search->plan->ram;
	int i;

	memset(new, 0, st75xx_ram_size(ram));
	search->count = 0;
	for (i = 0; i < PAGES * COLUMNS; i++) {
		if (pick(random, 1, 100) > density)
			continue;
		new[st75xx_ram_offset(ram, i / COLUMNS, i % COLUMNS) + i % ram->column_bytes] = 1;
		if (search->count < MAX_CHANGES)
			search->changes[search->count] = i;
		search->count++;
	}
}

static void is_near_the_best_and_never_above_a_full_frame(struct kunit *test)
{
	const struct planner_case *parameter = test->param_value;
	struct search *search = test_buffer(test, sizeof(*search));
	struct st75xx_changes *changes = test_buffer(test, sizeof(*changes));
	int round, total = 0, best_total = 0, searched = 0;
	struct rnd_state random = seeded(5);
	struct st75xx_ram ram;
	u8 new[PAGES * 40];
	struct st75xx_plan plan = {
		&ram, parameter->addressing, parameter->wraps, .changes = changes,
	};

	st75xx_ram_init(&ram, parameter->layout, COLUMNS, 8 * PAGES);
	search->plan = &plan;

	for (round = 0; round < 10 * ROUNDS; round++) {
		int start = pick(&random, 0, PLACES - 1), cost;

		plan.transfer_cost = pick(&random, 0, 5);
		change(search, new, round < ROUNDS ? 7 : pick(&random, 30, 99), &random);
		note_changes(&ram, new, changes);
		cost = run_plan(test, plan, new, start);
		st75xx_change_all(changes, &ram);
		KUNIT_ASSERT_LE(test, cost, run_plan(test, plan, new, start));
		if (!search->count || search->count > MAX_CHANGES)
			continue;

		KUNIT_EXPECT_LE_MSG(test, 100 * cost, 105 * cheapest(search, start, true),
				    "round %d", round);
		total += cost;
		best_total += cheapest(search, start, false);
		searched++;
	}

	kunit_info(test, "%d bytes; %d in the best order\n", total, best_total);
	KUNIT_EXPECT_GE(test, searched, ROUNDS / 2);
	KUNIT_EXPECT_LE(test, best_total, total);
	KUNIT_EXPECT_LE(test, 100 * total, 105 * best_total);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE_PARAM(is_near_the_best_and_never_above_a_full_frame, planner_gen_params),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "st75xx-plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);
