// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "decimal.h"

#define MAX_DIGITS	12
#define MAX_HEX_DIGITS	9

static const char *scan_hexadecimal(const char *text, struct decimal *number)
{
	size_t length = strspn(text, "0123456789abcdefABCDEF");

	if (!length || length > MAX_HEX_DIGITS)
		return NULL;
	number->digits = strtoll(text, NULL, 16);
	return text + length + strspn(text + length, " \t");
}

const char *scan_decimal(const char *text, struct decimal *number)
{
	bool in_fraction = false;
	int length = 0;

	*number = (struct decimal){ 0, 1 };
	if (!strncasecmp(text, "0x", 2))
		return scan_hexadecimal(text + 2, number);
	for (;; text++) {
		if (isdigit((unsigned char)*text)) {
			if (++length > MAX_DIGITS)
				return NULL;
			number->digits = 10 * number->digits + *text - '0';
			if (in_fraction)
				number->divisor *= 10;
		} else if ((*text == '.' || *text == ',') && !in_fraction) {
			in_fraction = true;
		} else {
			return length ? text + strspn(text, " \t") : NULL;
		}
	}
}
