/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXT_H
#define TEXT_H

#include <stddef.h>

/*
 * Turns a text file into a string whose lines end in "\n", without a byte-order
 * mark, and with Unicode's spaces as plain ones. Other bytes beyond ASCII stay as
 * they are, and UTF-16 gets the form of UTF-8.
 * Prints an error about @name and returns NULL if it is no text.
 */
char *decode_text(const char *name, const char *data, size_t size);

#endif
