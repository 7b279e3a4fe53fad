/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A boot file, config.txt or uEnv.txt, in which each panel has a block of lines between two
 * marks. Every byte outside the blocks is somebody else's, and stays as it is.
 */
#ifndef SETUP_BOOT_FILE_H
#define SETUP_BOOT_FILE_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_PANELS	9
#define NO_FILTER	"[all]"
/* Begins a line of a block that lists the ports and pins of its panel. */
#define USES		"# uses"

struct boot_line {
	const char *text;
	const char *end;	/* "\n", "\r\n" or "\r"; at the end of the file also "" */
	int number;		/* 0 for a new line */
	int panel;		/* whose block it is in, or 0 */
	bool removed;
};

struct boot_file {
	const char *path;
	const char *original;
	const char *head, *tail;	/* a byte-order mark, and DOS's end of file */
	struct boot_line *lines;
	size_t count;
};

/* Leaves out the removed lines. */
#define for_each_boot_line(line, file) \
	for (size_t at_ = 0; ((line) = next_boot_line(file, &at_));)

struct boot_line *next_boot_line(const struct boot_file *file, size_t *at);
int boot_file_read(struct boot_file *file, const char *path);
/* A line without its comment, and without blanks at its ends */
char *boot_line_code(const struct boot_line *line);
bool has_block(const struct boot_file *file, int panel);
/* Of the lines that match none of the patterns @own_lines, a comment stays, and others fail. */
int remove_block(struct boot_file *file, int panel, const char *own_lines);
/* Puts the lines of @body at the end, in place of the panel's block, unless it has them. */
int replace_block(struct boot_file *file, int panel, const char *own_lines, const char *body);

bool boot_file_changed(const struct boot_file *file);
void print_change(const struct boot_file *file);
/* Fails early, where boot_file_write() would for want of permission. */
int check_writable(const struct boot_file *file);
/* Keeps a backup, and leaves either the old file or the new one. */
int boot_file_write(const struct boot_file *file);

#endif
