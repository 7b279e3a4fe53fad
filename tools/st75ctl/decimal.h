/* SPDX-License-Identifier: GPL-2.0-only */
/* The number before a unit, with a decimal point or comma, or in hexadecimal. */
#ifndef DECIMAL_H
#define DECIMAL_H

struct decimal {
	long long digits;	/* at most 12 */
	long long divisor;	/* ten to the number of decimals */
};

/* Returns the text after the number and its blanks, or NULL if there is no number. */
const char *scan_decimal(const char *text, struct decimal *number);

#endif
