// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "boot_file.h"
#include "file.h"
#include "overlay/overlay.h"
#include "util.h"
#include "words.h"

#define SIZE_LIMIT	(256 * 1024)
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define DOS_END_OF_FILE	"\x1a"
#define BACKUP_SUFFIX	".st75ctl-backup"

#define MARK		"# st75ctl setup: "
#define BEGIN		MARK "panel %d begins"
#define END		MARK "panel %d ends"
/* After BEGIN, so that removing the block can take that newline away again */
#define NEWLINE_NOTE	"; the line above had no newline"

struct boot_line *next_boot_line(const struct boot_file *file, size_t *at)
{
	while (*at < file->count && file->lines[*at].removed)
		++*at;
	return *at < file->count ? &file->lines[(*at)++] : NULL;
}

static struct boot_line *add_line(struct boot_file *file, const char *text, const char *end)
{
	file->lines = pool_grow(file->lines, file->count, sizeof(*file->lines));
	file->lines[file->count] = (struct boot_line){ .text = text, .end = end };
	return &file->lines[file->count++];
}

static void split_lines(struct boot_file *file)
{
	char *text = format("%s", file->original);
	size_t length = strlen(text);

	file->tail = length && equal(text + length - 1, DOS_END_OF_FILE) ? DOS_END_OF_FILE : "";
	text[length - strlen(file->tail)] = '\0';
	file->head = starts_with(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";

	for (text += strlen(file->head); *text;) {
		size_t size = strcspn(text, "\r\n");
		size_t end = starts_with(text + size, "\r\n") ? 2 : !!text[size];
		struct boot_line *line;

		line = add_line(file, copy_text(text, size), copy_text(text + size, end));
		line->number = file->count;
		text += size + end;
	}
}

static const char *trimmed(const struct boot_line *line)
{
	return trim(format("%s", line->text));
}

static int panel_of_mark(const char *text, const char *form)
{
	for (int panel = 1; panel <= MAX_PANELS; panel++)
		if (starts_with(text, format(form, panel)))
			return panel;
	return 0;
}

static int find_blocks(struct boot_file *file)
{
	struct boot_line *line, *begin = NULL;

	for_each_boot_line(line, file) {
		const char *text = trimmed(line);
		int panel;

		line->panel = begin ? begin->panel : 0;
		if (!starts_with(text, MARK))
			continue;
		panel = panel_of_mark(text, begin ? END : BEGIN);
		if (!panel || (begin ? panel != begin->panel : has_block(file, panel)))
			return fail_at(file->path, line->number,
				       "this mark is out of place; repair it, or delete its block");
		line->panel = panel;
		begin = begin ? NULL : line;
	}
	if (begin)
		return fail_at(file->path, begin->number, "this block lacks its line '" END "'",
			       begin->panel);
	return 0;
}

int boot_file_read(struct boot_file *file, const char *path)
{
	size_t size;

	*file = (struct boot_file){ .path = path, .original = read_file(path, SIZE_LIMIT, &size) };
	if (!file->original)
		return fail("cannot read %s: %m", path);
	if (strlen(file->original) != size)
		return fail("%s has NUL bytes, as UTF-16 does, and the board cannot read that: %s",
			    path, "save it as plain text first");
	split_lines(file);
	return find_blocks(file);
}

char *boot_line_code(const struct boot_line *line)
{
	return trim(copy_text(line->text, strcspn(line->text, "#")));
}

bool has_block(const struct boot_file *file, int panel)
{
	const struct boot_line *line;

	for_each_boot_line(line, file)
		if (line->panel == panel)
			return true;
	return false;
}

/* A line of ours that was commented out is still ours. */
static bool is_own(const struct boot_line *line, const char *own_lines)
{
	const char *text = trimmed(line);

	return !*text || starts_with(text, MARK) || starts_with(text, USES) ||
	       equal(text, PASTE_HINT) || matches_any(text + strspn(text, "# "), own_lines);
}

/* The nearest line that is not removed, before (-1) or after (1) @line, or NULL */
static struct boot_line *neighbour(const struct boot_file *file, struct boot_line *line, int step)
{
	for (size_t at = line - file->lines + step; at < file->count; at += step)
		if (!file->lines[at].removed)
			return &file->lines[at];
	return NULL;
}

/* Whether the lines below @all would come under an earlier filter without it */
static bool ends_a_filter(const struct boot_file *file, struct boot_line *all)
{
	struct boot_line *above = neighbour(file, all, -1), *below = neighbour(file, all, 1);

	while (above && *boot_line_code(above) != '[')
		above = neighbour(file, above, -1);
	while (below && !*boot_line_code(below))
		below = neighbour(file, below, 1);
	return above && !same_word(boot_line_code(above), NO_FILTER) &&
	       below && !same_word(boot_line_code(below), NO_FILTER);
}

static void take_back_newline(struct boot_file *file, struct boot_line *begin)
{
	struct boot_line *above = neighbour(file, begin, -1), *below = neighbour(file, begin, 1);

	if (above && !below)
		above->end = "";
	else if (below && below->panel)
		below->text = format(BEGIN NEWLINE_NOTE, below->panel);
}

int remove_block(struct boot_file *file, int panel, const char *own_lines)
{
	struct boot_line *line, *begin = NULL, *all = NULL;

	for_each_boot_line(line, file) {
		if (line->panel != panel)
			continue;
		if (!is_own(line, own_lines) && !*boot_line_code(line)) {
			line->panel = 0;
			continue;
		}
		if (!is_own(line, own_lines))
			return fail_at(file->path, line->number,
				       "setup did not write '%s'; move it out of panel %d's block",
				       excerpt(line->text), panel);
		begin = begin ?: line;
		if (same_word(boot_line_code(line), NO_FILTER))
			all = line;
		line->removed = true;
	}
	if (all && ends_a_filter(file, all)) {
		all->removed = false;
		all->panel = 0;
	}
	if (begin && strstr(begin->text, NEWLINE_NOTE))
		take_back_newline(file, begin);
	return 0;
}

static const char *body_of(const struct boot_file *file, int panel)
{
	const struct boot_line *line;
	const char *body = "";

	for_each_boot_line(line, file)
		if (line->panel == panel && !starts_with(trimmed(line), MARK))
			body = format("%s%s\n", body, line->text);
	return body;
}

/* At the end, no line of another follows that ours could capture, or that overrides ours. */
int replace_block(struct boot_file *file, int panel, const char *own_lines, const char *body)
{
	const char *newline = file->count && *file->lines[0].end ? file->lines[0].end : "\n";
	struct boot_line *line, *last = NULL;
	const char *note = "";
	char *text;

	if (equal(body, body_of(file, panel)))
		return 0;
	if (remove_block(file, panel, own_lines))
		return -1;

	for_each_boot_line(line, file)
		last = line;
	if (last && !*last->end) {
		last->end = newline;
		note = last->panel ? "" : NEWLINE_NOTE;
	}
	text = format(BEGIN "%s\n%s" END, panel, note, body, panel);
	while (text)
		add_line(file, strsep(&text, "\n"), newline)->panel = panel;
	return 0;
}

static const char *new_text(const struct boot_file *file)
{
	const struct boot_line *line;
	size_t size = strlen(file->head) + strlen(file->tail) + 1;
	char *text, *at;

	for_each_boot_line(line, file)
		size += strlen(line->text) + strlen(line->end);
	text = pool_alloc(size);
	at = stpcpy(text, file->head);
	for_each_boot_line(line, file)
		at = stpcpy(stpcpy(at, line->text), line->end);
	stpcpy(at, file->tail);
	return text;
}

bool boot_file_changed(const struct boot_file *file)
{
	return !equal(new_text(file), file->original);
}

void print_change(const struct boot_file *file)
{
	printf("The change to %s:\n", file->path);
	for (size_t i = 0; i < file->count; i++)
		if (file->lines[i].removed || !file->lines[i].number)
			printf("  %c %s\n", file->lines[i].removed ? '-' : '+',
			       file->lines[i].text);
}

int check_writable(const struct boot_file *file)
{
	const char *path = real_path(file->path) ?: file->path;

	if (!access(directory_of(path), W_OK))
		return 0;
	return fail("cannot change %s: %m%s", file->path, errno == EROFS ?
		    "; mount its partition for writing first" : "; use sudo");
}

int boot_file_write(const struct boot_file *file)
{
	/* A link stays a link. */
	const char *path = real_path(file->path) ?: file->path;
	const char *backup = format("%s" BACKUP_SUFFIX, path), *text = new_text(file), *now;
	size_t size;

	now = read_file(path, SIZE_LIMIT, &size);
	if (!now)
		return fail("cannot read %s again: %m", file->path);
	if (!equal(now, file->original))
		return fail("%s has changed meanwhile, and is left alone; run setup again",
			    file->path);
	if (replace_data(backup, now, size, path) || replace_data(path, text, strlen(text), path)) {
		now = read_file(path, SIZE_LIMIT, &size);
		return equal(now, file->original) ? fail("%s is as it was", file->path) : -1;
	}
	printf("Changed %s; the old one is %s.\n", file->path, base_name(backup));
	return 0;
}
