// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

#define EXCERPT_LENGTH	48

static struct block {
	struct block *next;
	void *memory;
} *pool;

static void print_message(const char *prefix, const char *fmt, va_list args)
{
	/* Keeps the order when both streams go to one file. main() checks for errors. */
	fflush(stdout);
	fprintf(stderr, "st75ctl: %s", prefix);
	vfprintf(stderr, fmt, args);
	fputc('\n', stderr);
}

int fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	print_message("", fmt, args);
	va_end(args);
	return -1;
}

int fail_at(const char *file, int line, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	print_message(format("%s: line %d: ", file, line), fmt, args);
	va_end(args);
	return -1;
}

void caution(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	print_message("warning: ", fmt, args);
	va_end(args);
}

static void *adopt(void *memory)
{
	struct block *block = malloc(sizeof(*block));

	if (!memory || !block) {
		fail("out of memory");
		exit(EXIT_FAILURE);
	}
	block->memory = memory;
	block->next = pool;
	pool = block;
	return memory;
}

void *pool_alloc(size_t size)
{
	return adopt(calloc(1, size ?: 1));
}

void *pool_grow(void *array, size_t count, size_t item_size)
{
	void *larger;

	/* The capacity is the next power of two, so it need not be stored. */
	if (count & (count - 1))
		return array;
	larger = adopt(calloc(count ? 2 * count : 1, item_size));
	return count ? memcpy(larger, array, count * item_size) : larger;
}

void pool_release(void)
{
	while (pool) {
		struct block *block = pool;

		pool = block->next;
		free(block->memory);
		free(block);
	}
}

char *format(const char *fmt, ...)
{
	int saved_errno = errno;
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		text = NULL;
	va_end(args);
	adopt(text);
	errno = saved_errno;
	return text;
}

char *copy_text(const char *text, size_t length)
{
	return memcpy(pool_alloc(length + 1), text, length);
}

const char *excerpt(const char *text)
{
	size_t length = strnlen(text, EXCERPT_LENGTH);
	char *copy = copy_text(text, length);

	for (size_t i = 0; i < length; i++) {
		if (isspace((unsigned char)copy[i]))
			copy[i] = ' ';
		else if (!isprint((unsigned char)copy[i]) ||
			 starts_with(copy + i, "*/") || starts_with(copy + i, "/*"))
			copy[i] = '?';
	}
	return text[length] ? format("%s...", copy) : copy;
}

char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';
	while (isspace((unsigned char)*text))
		text++;
	return text;
}

bool equal(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

const char *shell_word(const char *text)
{
	const char *quoted = "";
	bool plain = *text;

	for (const char *at = text; *at; at++) {
		plain &= isalnum((unsigned char)*at) || strchr("%+,-./:@_", *at);
		quoted = *at == '\'' ? format("%s'\\''", quoted) : format("%s%c", quoted, *at);
	}
	return plain ? text : format("'%s'", quoted);
}

const char *join(const char *list, const char *separator, const char *item)
{
	return list ? format("%s%s%s", list, separator, item) : item;
}

int parse_numbers(const char *text, int *numbers, int capacity)
{
	static const char separators[] = " \t\n,";
	int count = 0;

	for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
		long long number;
		char *end;

		number = strtoll(text, &end, 10);
		if (end == text || (*end && !strchr(separators, *end)) || count == capacity ||
		    number < INT_MIN || number > INT_MAX)
			return -1;
		numbers[count++] = number;
		text = end;
	}
	return count;
}
