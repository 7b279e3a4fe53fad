// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads files, and follows C's directives. A name that no file defines may still come from
 * a header or the compiler's options, so a condition on it stays undecided.
 */
#include <errno.h>
#include <fnmatch.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "machine.h"
#include "text.h"

#define SIZE_LIMIT	(1024 * 1024)
#define MAX_FILES	32
/* Macros may handle this many tokens, and three more for each that the files have. */
#define MAX_EXPANSION	200000

struct branch {
	const struct token *keyword;
	const struct token *condition;	/* the innermost undecided one */
	enum truth active;		/* with the branches around it */
	enum truth taken;		/* whether this or an earlier branch of the #if is */
	int open_brackets;
};

struct reader {
	struct source *source;
	const char *paths[MAX_FILES];
	bool read[MAX_FILES];	/* each is read once, also if it is given and included */
	int count;
	const char *text;	/* in place of a file */
	size_t text_size;
	struct machine *machine;
	struct branch branches[MAX_NESTING + 1];
	int depth;
	bool lacks_config;
};

static const char standard_input[] = "standard input";

static int read_input(struct reader *reader, int index);

static int add_input(struct reader *reader, const char *path)
{
	if (reader->count == MAX_FILES)
		return fail("%s: a program can have %d files at most", path, MAX_FILES);
	reader->paths[reader->count++] = equal(path, "-") ? standard_input : path;
	return 0;
}

/* Only the last part of a header's path counts, so that no other folder is read. */
static int include(struct reader *reader, const struct token *first, const struct token *end)
{
	const char *file = first->place.file, *name = "", *path;
	struct stat status;

	if (first->kind == TOKEN_STRING)
		name = copy_text(first->symbol->text + 1, strcspn(first->symbol->text + 1, "\""));
	else if (end - first > 2)
		name = spell(range(first + 1, end - 1));
	name = base_name(name);
	for (int i = 0; i < reader->count; i++)
		if (!strcasecmp(base_name(reader->paths[i]), name))
			return read_input(reader, i);

	path = format("%.*s%s", (int)(base_name(file) - file), file, name);
	if (!reader->text && file != standard_input && !equal(path, "-") &&
	    !stat(path, &status) && S_ISREG(status.st_mode))
		return add_input(reader, path) ?: read_input(reader, reader->count - 1);
	reader->lacks_config |= strcasestr(name, "conf") || strcasestr(name, "cfg");
	if (first->kind == TOKEN_STRING && !reader->source->missing_header)
		reader->source->missing_header = excerpt(name);
	return 0;
}

static enum truth is_defined(const struct token *name)
{
	const struct macro *macro = name->symbol->macro;

	if (macro)
		return macro->maybe_undefined ? MAYBE : YES;
	return name->symbol->switched_off ? NO : MAYBE;
}

static int test_expression(struct reader *reader, const struct token *at, const struct token *end,
			   enum truth *truth)
{
	struct tokens plain = { 0 }, out = { 0 };

	for (; at < end; at++) {
		bool asks = is(at, "defined") && at + 1 < end;
		bool bracketed = asks && is(at + 1, "(") && at + 3 < end;
		enum truth defined = is_defined(at + asks + bracketed);
		struct token token = *at;

		if (defined == NO || (asks && defined == YES)) {
			token.symbol = intern(reader->source, defined ? "1" : "0", 1);
			token.kind = TOKEN_NUMBER;
		}
		append(&plain, &token);
		at += asks + 2 * bracketed;
	}
	append(&plain, reader->source->tokens.items);
	if (expand_macros(reader->source, all_of(&plain), &out))
		return -1;
	out.count--;
	if (pair_brackets(&out))
		return -1;
	*truth = truth_of(reader->machine, evaluate(reader->machine, all_of(&out)));
	return 0;
}

static int enter_branch(struct reader *reader, const struct token *keyword, const struct token *end)
{
	struct branch *branch = &reader->branches[reader->depth], *outer = branch - 1;
	const struct token *name = keyword + 1;
	enum truth truth = YES;

	/* Two beginnings of the same block cannot both stay. */
	if (outer->active == NO || branch->taken == YES || branch->open_brackets) {
		truth = NO;
	} else if (is_any(keyword, "if elif")) {
		if (test_expression(reader, name, end, &truth))
			return -1;
	} else if (!is(keyword, "else")) {
		truth = is(keyword, "ifdef") ? is_defined(name) : YES - is_defined(name);
		/* An include guard, or a default */
		if (is(keyword, "ifndef") && !name->symbol->macro && is(end, "#") &&
		    is(end + 1, "define") && end[2].symbol == name->symbol)
			truth = YES;
	}
	branch->keyword = keyword;
	branch->active = clamp(truth, NO, YES - branch->taken);
	branch->condition = branch->active == MAYBE ? keyword : outer->condition;
	if (truth > branch->taken)
		branch->taken = truth;
	return 0;
}

static int run_directive(struct reader *reader, const struct token *keyword,
			 const struct token *end, int outer_depth)
{
	const struct branch *branch = &reader->branches[reader->depth];
	struct symbol *name = keyword[1].symbol;

	if (is_any(keyword, "define undef include")) {
		if (branch->active == NO || keyword + 1 == end)
			return 0;
		if (is(keyword, "include"))
			return include(reader, keyword + 1, end);
		if (is(keyword, "define")) {
			define_macro(keyword + 1, end, branch->condition);
		} else if (!branch->condition) {
			name->macro = NULL;
			name->switched_off = true;
		} else if (name->macro) {
			name->macro->maybe_undefined = true;
		}
		/* A default does not count if the configuration is missing. */
		if (reader->lacks_config && keyword + 2 < end && branch->keyword == keyword - 3 &&
		    name->macro)
			name->macro->uncertain |= is(branch->keyword, "ifndef");
		return 0;
	}
	if (is_any(keyword, "if ifdef ifndef")) {
		if (reader->depth == MAX_NESTING)
			return fail_in(keyword, "#if is nested too deeply");
		reader->branches[++reader->depth] = (struct branch){ 0 };
	}
	if (reader->depth == outer_depth)
		return fail_in(keyword, format("#%s without #if", excerpt(keyword->symbol->text)));
	if (!is(keyword, "endif"))
		return enter_branch(reader, keyword, end);
	reader->depth--;
	return 0;
}

static int preprocess(struct reader *reader, struct token *token)
{
	struct tokens *out = &reader->source->tokens;
	int outer_depth = reader->depth;

	for (struct token *end; token->kind != TOKEN_END; token = end) {
		struct branch *branch = &reader->branches[reader->depth];

		if (is(token, "#")) {
			for (end = token + 1; !end->starts_line; end++)
				;
			if (end > token + 1 && run_directive(reader, token + 1, end, outer_depth))
				return -1;
			continue;
		}
		for (end = token; end->kind != TOKEN_END && !is(end, "#"); end++) {
			end->condition = branch->condition;
			if (branch->active == MAYBE)
				branch->open_brackets += is_any(end, "( {") - is_any(end, ") }");
		}
		if (branch->active != NO && expand_macros(reader->source, range(token, end), out))
			return -1;
	}
	if (reader->depth > outer_depth)
		return fail_in(reader->branches[reader->depth].keyword, "this #if has no #endif");
	return 0;
}

static const char *load_text(struct reader *reader, const char *name)
{
	size_t room = SIZE_LIMIT - reader->source->size, size = reader->text_size;
	const char *data = reader->text;

	if (!data)
		data = name == standard_input ? read_all(STDIN_FILENO, room, &size) :
						read_file(name, room, &size);
	if (!data && errno == EFBIG)
		fail("%s %s larger than 1 MiB; copy the init code into a file of its own", name,
		     reader->source->size ? "makes the program" : "is");
	else if (!data)
		fail("cannot read %s: %m", name);
	reader->source->size += size;
	return data ? decode_text(name, data, size) : NULL;
}

static int read_input(struct reader *reader, int index)
{
	const char *name = reader->paths[index], *text;
	struct source *source = reader->source;
	struct tokens tokens = { 0 };

	if (reader->read[index])
		return 0;
	reader->read[index] = true;
	text = load_text(reader, name);
	if (!text)
		return -1;
	if (!reader->machine) {
		source->language = detect_language(name, text);
		reader->machine = create_machine(source);
	}
	if (tokenize(source, name, text, &tokens))
		return -1;
	source->allowance += 3 * tokens.count;
	if (source->language == LANGUAGE_C)
		return preprocess(reader, tokens.items);
	if (pair_brackets(&tokens))
		return -1;
	return source->language == LANGUAGE_RUST ? read_rust(source, &tokens) :
						   read_python(source, &tokens);
}

int read_program(struct source *source, char *const *paths, int count, const char *text,
		 size_t size)
{
	struct reader reader = { source, .text = text, size, .branches[0].active = YES };
	struct token edge = { .place.line = 1, .starts_line = true };

	for (int i = 0; i < count; i++)
		if (add_input(&reader, paths[i]))
			return -1;
	edge.place.file = reader.paths[0];
	source->allowance = MAX_EXPANSION;
	append_as(source, &edge, "");
	/* The sources may not name a header that they need, so those come first. */
	for (int pass = 0; pass < 2; pass++)
		for (int i = 0; i < count; i++)
			if ((pass || !fnmatch("*.[hH]*", base_name(paths[i]), 0)) &&
			    read_input(&reader, i))
				return -1;
	append_as(source, &edge, "");
	if (pair_brackets(&source->tokens))
		return -1;
	drop_decoration(source);
	return pair_brackets(&source->tokens);
}
