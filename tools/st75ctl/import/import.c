// SPDX-License-Identifier: GPL-2.0-only
/* Picks the init code among the runs of a program, and holds it against each controller. */
#include <stdlib.h>

#include "import.h"
#include "machine.h"

#define MAX_LISTED	8
/* Real init code has a command or two that its datasheet lacks. */
#define MAX_MISFITS	2
/* Another controller fits "much better" with this many fewer misfits. */
#define CLEAR_MARGIN	2
/* Siblings' formulas differ by less. */
#define SAME_VOP_MICROVOLT	100000

/* How likely a run is the init code. "Drive" is Vop or the bias, and "whole" is both. */
enum rank {
	RANK_NONE, RANK_DRIVE, RANK_WHOLE, RANK_INIT_ERROR, RANK_INIT, RANK_MAIN, RANK_ASKED_FOR,
};

static bool sets_drive(const struct setup *setup)
{
	return setup->sets_vop || setup->sets_bias;
}

static bool is_complete(const struct setup *setup)
{
	return setup->sets_vop && setup->sets_bias;
}

static void decode(const struct run *run, const struct controller *controller, struct setup *setup)
{
	decode_bytes(setup, controller, run->bytes, run->count);
	if (run->trace.error.text)
		setup->error = run->trace.error;
}

static bool fits_better(const struct setup *a, const struct setup *b)
{
	return sets_drive(a) &&
	       (!sets_drive(b) || a->misfits + !!a->error.text < b->misfits + !!b->error.text);
}

/* Returns the names of the controllers that fit best. */
static const char *decode_best(const struct run *run, struct setup *best)
{
	const struct controller *controller;
	const char *names = NULL;
	struct setup setup;

	for_each_controller(controller) {
		decode(run, controller, &setup);
		if (!names || fits_better(&setup, best)) {
			*best = setup;
			names = controller->name;
		} else if (sets_drive(best) && !fits_better(best, &setup)) {
			names = join(names, ", ", controller->name);
		}
	}
	return names;
}

static enum rank rank_of(struct run *run, const struct controller *controller)
{
	/* A caller that has parameters, or calls under a condition, may be a menu. */
	bool is_optional = run->clue == CLUE_CALLS_INIT &&
			   (run->entry->parameter_count || (run->count && run->bytes[0].doubt));
	struct setup *setup = &run->setup;

	if (controller)
		decode(run, controller, setup);
	if (!controller || !sets_drive(setup))
		decode_best(run, setup);

	if (run->clue == CLUE_ASKED_FOR)
		return RANK_ASKED_FOR;
	if (!run->clue || (setup->error.text && is_optional))
		return is_complete(setup) ? RANK_WHOLE : sets_drive(setup) ? RANK_DRIVE : RANK_NONE;
	if (setup->error.text && !is_complete(setup))
		return RANK_INIT_ERROR;
	return sets_drive(setup) ? RANK_INIT : RANK_NONE;
}

/* What fails in a caller must not be lost for the sake of the init code that it uses. */
static enum rank final_rank(const struct run *run)
{
	enum rank rank = run->entry->rank;
	bool uses_others = false;

	for (size_t i = 0; i < run->trace.used_count; i++) {
		const struct entry *used = run->trace.used[i];

		uses_others |= used != run->entry;
		/* All that it does is to send a table in some unknown way. */
		if (rank == RANK_INIT_ERROR && run->count == 1 && !used->body && used->rank &&
		    !run->trace.edits_list)
			return RANK_NONE;
		if (rank == RANK_INIT_ERROR && used->rank >= RANK_INIT)
			rank = RANK_INIT;
	}
	return rank == RANK_INIT && run->clue == CLUE_MAIN && uses_others ? RANK_MAIN : rank;
}

/* What a program draws after its init code says nothing about the offsets. */
static bool is_part_of(struct setup *whole, const struct setup *part)
{
	for (int i = 0; i < part->property_count; i++) {
		const struct property *a = &part->properties[i], *b = find_property(whole, a->name);

		if (!word_in_list("column-offset,row-offset", a->name) &&
		    (!b || a->string != b->string || memcmp(a->cells, b->cells, sizeof(a->cells))))
			return false;
	}
	return !part->error.text;
}

static bool same_result(struct run *a, struct run *b)
{
	return is_part_of(&a->setup, &b->setup) && is_part_of(&b->setup, &a->setup);
}

/* Such as a setup() that calls the init code, and changes nothing after it */
static bool only_repeats(struct run *run, struct run *chosen)
{
	return run->clue != CLUE_NONE && run->clue != CLUE_NAME && same_result(run, chosen);
}

static const char *list_runs(struct run *runs, int least_rank, struct run *except)
{
	const char *list = NULL;
	int listed = 0;

	for (struct run *run = runs; run; run = run->next) {
		if (run == except || run->entry->rank < least_rank || run->entry->covered ||
		    (except && only_repeats(run, except)))
			continue;
		if (listed++ == MAX_LISTED)
			return format("%s and more", list);
		list = join(list, ", ", run->name ? excerpt(run->name) : "code without a name");
	}
	return list;
}

/* A run stands for what it uses. A mere caller is a rival of init code that works by itself. */
static void cover_used(const struct run *run)
{
	for (size_t i = 0; i < run->trace.used_count; i++) {
		struct entry *used = run->trace.used[i];

		used->covered |= used != run->entry &&
				 (run->clue != CLUE_CALLS_INIT || !used->body || used->fails);
	}
}

/* A caller that leaves what the init code sets is reported as that code. */
static struct run *look_into(struct run *runs, struct run *outer)
{
	struct run *inner = outer;

	for (struct run *run = runs; run; run = run->next)
		if (run->clue == CLUE_NAME && run->entry->body && same_result(outer, run) &&
		    (inner == outer || run->count > inner->count))
			inner = run;
	inner->trace.note = outer->trace.note;
	return inner;
}

static struct run *choose(const struct import *import, struct run *runs)
{
	struct run *chosen = NULL;
	int top = RANK_NONE;

	for (struct run *run = runs; run; run = run->next) {
		run->entry->rank = rank_of(run, import->controller);
		run->entry->fails = run->setup.error.text;
	}
	for (struct run *run = runs; run; run = run->next) {
		run->entry->rank = final_rank(run);
		top = run->entry->rank > top ? run->entry->rank : top;
	}
	if (import->from && top != RANK_ASKED_FOR) {
		fail("%s: no function or array named '%s' sends bytes; there are: %s", import->file,
		     excerpt(import->from), list_runs(runs, RANK_NONE, NULL));
		return NULL;
	}

	/* Functions that call each other must not cover each other. */
	for (struct run *run = runs; run; run = run->next)
		if (run->entry->rank == top && !run->entry->covered)
			cover_used(run);
	for (struct run *run = runs; run; run = run->next) {
		if (run->entry->rank != top || run->entry->covered)
			continue;
		if (!chosen || (top == RANK_INIT_ERROR && run->count > chosen->count))
			chosen = run;
		if (top && top != RANK_INIT_ERROR && chosen != run && !same_result(chosen, run)) {
			fail("%s: which is the init code: %s? Use --from, or delete the rest",
			     import->file, list_runs(runs, top, NULL));
			return NULL;
		}
	}
	return chosen->clue == CLUE_NAME || import->from ? chosen : look_into(runs, chosen);
}

static int check_fit(struct import *import, const struct run *run)
{
	const struct controller *named = import->controller;
	struct setup *setup = &import->setup, best;
	const char *fitting = decode_best(run, &best);
	bool credible = sets_drive(&best) && !best.error.text && best.misfits <= MAX_MISFITS;

	if (!named)
		return fail("%s: each chip reads the bytes differently: give --controller; %s",
			    import->file, sets_drive(&best) ?
			    format("they fit %sthe %s", credible ? "" : "no chip well, and best ",
				   fitting) : format("there are: %s", controller_names()));

	decode(run, named, setup);
	if (credible && is_complete(&best) && fits_better(&best, setup) &&
	    (setup->error.text || !sets_drive(setup) ||
	     (setup->misfits >= best.misfits + CLEAR_MARGIN &&
	      (setup->bias != best.bias ||
	       abs(setup->vop_microvolt - best.vop_microvolt) > SAME_VOP_MICROVOLT))))
		return fail("%s: the bytes do not fit the %s, but the %s", import->file,
			    named->name, fitting);
	if (setup->error.text)
		return fail_at(setup->error.place.file, setup->error.place.line, "%s",
			       setup->error.text);
	/* A font also has bytes that would set a voltage. */
	if (!run->clue && setup->misfits > 2 * MAX_MISFITS)
		return fail("%s: found no init code of the %s; name it with --from", import->file,
			    named->name);
	if (!sets_drive(setup))
		return fail("%s: this sets neither Vop nor bias; is it the init code of the %s?",
			    import->file, named->name);
	return 0;
}

int import_files(struct import *import, char *const *paths, int count)
{
	struct source *source = pool_alloc(sizeof(*source));
	struct setup *setup = &import->setup;
	struct run *runs = NULL, *run;
	const char *others;

	if (read_program(source, paths, count, import->text, import->size) ||
	    run_program(source, import->from, &runs))
		return -1;
	import->file = source->tokens.items->place.file;
	if (!runs)
		return fail("%s: found no calls such as write_cmd(0xA2), no array and no hex%s",
			    import->file, import->controller ? "" : "; also give --controller");
	run = choose(import, runs);
	if (!run || check_fit(import, run))
		return -1;

	import->name = run->name;
	import->place = run->name ? run->entry->name->place : (struct place){ 0 };
	for (size_t i = 0; i < run->trace.skipped.count; i++)
		add_remark(&setup->not_understood, run->trace.skipped.items[i].place,
			   run->trace.skipped.items[i].text);
	if (run->trace.note.text)
		add_remark(&setup->notes, run->trace.note.place, run->trace.note.text);
	others = list_runs(runs, RANK_NONE, run);
	if (others)
		add_remark(&setup->notes, (struct place){ 0 }, format("not read: %s", others));
	return 0;
}
