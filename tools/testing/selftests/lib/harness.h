/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the tests of the kernel's harness on emulated boards. */
#ifndef SELFTEST_HARNESS_H
#define SELFTEST_HARNESS_H

#include <kselftest_harness.h>

#include "chips.h"
#include "kms.h"
#include "watch.h"

/* Of the guest's time, in which waiting is free */
#define TIMEOUT_S	36000

/*
 * A fixture whose variants are boards, plugged before each test. Unplugging
 * fails the test if the model has seen a violation.
 */
#define BOARD_FIXTURE(fixture)						\
	FIXTURE(fixture) { struct panel panel; };			\
	FIXTURE_VARIANT(fixture) { const char *board; };		\
	FIXTURE_SETUP(fixture)						\
	{								\
		panel_unplug_all();					\
		seed_random(text("%s %s", variant->board, _metadata->name)); \
		panel_plug(&self->panel, variant->board);		\
	}								\
	FIXTURE_TEARDOWN(fixture) { panel_unplug(&self->panel); }	\
	struct panel

#define ON(fixture, name)	FIXTURE_VARIANT_ADD(fixture, name) { #name }

struct board_pattern {
	struct __fixture_metadata *fixture;
	const char *suffix;
};

static struct board_pattern board_patterns[64];
static int board_pattern_count;

#define ON_BOARDS(fixture, name, suffix)						\
	static void __attribute((constructor)) note_##fixture##_##name(void)		\
	{										\
		board_patterns[board_pattern_count++] =					\
			(struct board_pattern){ &_##fixture##_fixture_object, suffix };	\
	}										\
	struct panel

/* The boards CHIP_suffix that the guest has, so that no test lists the controllers */
#define ON_EACH_CHIP(fixture, suffix)	ON_BOARDS(fixture, suffix, #suffix)
#define ON_GRAY_CHIPS(fixture, suffix)	ON_BOARDS(fixture, gray_##suffix, "gray_" #suffix)
/* In the long run, every controller on every bus takes the place of the fixture's boards. */
#define ON_EVERY_PAIR(fixture)		ON_BOARDS(fixture, pairs, PAIRS)
#define PAIRS				"pair_*"

static inline void add_boards(const struct board_pattern *pattern)
{
	const char **boards = chip_boards(pattern->suffix);

	for (; *boards; boards++) {
		struct __fixture_variant_metadata *variant = calloc(1, sizeof(*variant));

		must(variant);
		variant->name = *boards;
		variant->data = boards;
		__register_fixture_variant(pattern->fixture, variant);
	}
}

static inline int run_on_boards(int argc, char **argv)
{
	const struct board_pattern *pattern, *end = board_patterns + board_pattern_count;
	bool all_chips = *chip_boards(PAIRS);
	struct __fixture_metadata *fixture;

	for (fixture = __fixture_list; all_chips && fixture; fixture = fixture->next)
		fixture->variant = NULL;
	for (pattern = board_patterns; pattern < end; pattern++)
		if (strcmp(pattern->suffix, PAIRS))
			add_boards(pattern);

	for (pattern = board_patterns; all_chips && pattern < end; pattern++) {
		if (strcmp(pattern->suffix, PAIRS))
			continue;
		pattern->fixture->variant = NULL;
		add_boards(pattern);
	}
	for (fixture = __fixture_list; all_chips && fixture; fixture = fixture->next)
		if (!fixture->variant)
			fixture->tests = NULL;
	return test_harness_run(argc, argv);
}

#undef TEST_HARNESS_MAIN
#define TEST_HARNESS_MAIN			\
	int main(int argc, char **argv)		\
	{					\
		return run_on_boards(argc, argv); \
	}

/* The body gets @panel. */
#define BOARD_TEST(fixture, test)							\
	static void body_##fixture##_##test(struct __test_metadata *, struct panel *);	\
	TEST_F_TIMEOUT(fixture, test, TIMEOUT_S)					\
	{										\
		body_##fixture##_##test(_metadata, &self->panel);			\
	}										\
	static void body_##fixture##_##test(struct __test_metadata *_metadata, struct panel *panel)

/* For a test that plugs its boards itself */
#define PLAIN_FIXTURE(fixture)						\
	FIXTURE(fixture) { };						\
	FIXTURE_SETUP(fixture)						\
	{								\
		panel_unplug_all();					\
		seed_random(_metadata->name);				\
	}								\
	FIXTURE_TEARDOWN(fixture) { panel_unplug_all(); }		\
	struct panel

#define PLAIN_TEST(fixture, test)	TEST_F_TIMEOUT(fixture, test, TIMEOUT_S)

static inline bool is_chip(const struct panel *panel, const char *chip)
{
	return !strcmp(panel->chip, chip);
}

static inline bool is_of_family(const struct panel *panel, const char *chip)
{
	return !strcmp(chip_fact(panel, "module"), text("%s-drm", chip));
}

#endif
