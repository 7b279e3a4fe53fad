/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages, memory and strings. */
#ifndef UTIL_H
#define UTIL_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __stringify_1(x)	#x
#define __stringify(x)		__stringify_1(x)
#define __printf(fmt, first)	__attribute((__format__(printf, fmt, first)))

/* Prints an error and returns -1. Callers pass the -1 on without a second message. */
__printf(1, 2) int fail(const char *fmt, ...);
__printf(3, 4) int fail_at(const char *file, int line, const char *fmt, ...);
__printf(1, 2) void caution(const char *fmt, ...);

/*
 * A run is short, so all memory comes zeroed from one pool that is released at
 * the end. Running out of it ends the program.
 */
void *pool_alloc(size_t size);
/* Returns an array with room for one more item than the @count that it has. */
void *pool_grow(void *array, size_t count, size_t item_size);
void pool_release(void);

__printf(1, 2) char *format(const char *fmt, ...);
char *copy_text(const char *text, size_t length);
/* A copy that is short, and safe for a terminal and for a C comment. */
const char *excerpt(const char *text);
char *trim(char *text);
bool equal(const char *a, const char *b);
bool starts_with(const char *text, const char *prefix);
/* @text as one word of a shell command that a user may paste */
const char *shell_word(const char *text);
/* Joins two items of a list, of which the first may be NULL. */
const char *join(const char *list, const char *separator, const char *item);
/* Returns how many decimal numbers @text holds, or -1 for other text or too many. */
int parse_numbers(const char *text, int *numbers, int capacity);

static inline int clamp(int value, int low, int high)
{
	return value < low ? low : value > high ? high : value;
}

#endif
