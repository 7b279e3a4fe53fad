// SPDX-License-Identifier: GPL-2.0-only
/* Lookups in the lists and ranges of the controllers' tables. */
#include <linux/errno.h>
#include <linux/export.h>

#include "choices.h"

/* Returns the register code of @value, the highest if there are several, or -ERANGE. */
int st75xx_choice_code(const struct st75xx_choices *choices, u32 value)
{
	int code;

	if (choices->max && value >= choices->min && value <= choices->max)
		return value - choices->min;

	for (code = choices->count - 1; value && code >= 0; code--)
		if (choices->values[code] == value)
			return code;
	return -ERANGE;
}
EXPORT_SYMBOL_GPL(st75xx_choice_code);

/* Returns the lowest choice from @least up, or 0. */
u32 st75xx_choice_from(const struct st75xx_choices *choices, u32 least)
{
	u32 lowest = 0;
	int code;

	if (least <= choices->max)
		lowest = max_t(u32, least, choices->min);

	for (code = 0; code < choices->count; code++) {
		u32 value = choices->values[code];

		if (value && value >= least && (!lowest || value < lowest))
			lowest = value;
	}
	return lowest;
}

u32 st75xx_choice_nearest(const struct st75xx_choices *choices, u32 wanted)
{
	u32 below = 0, above = st75xx_choice_from(choices, 1);

	while (above && above < wanted) {
		below = above;
		above = st75xx_choice_from(choices, below + 1);
	}
	return !below || (above && above - wanted < wanted - below) ? above : below;
}

/* Prints the choices in rising order with blanks between them, and returns the length. */
int st75xx_choices_list(const struct st75xx_choices *choices, char *text, size_t size)
{
	int length = 0;
	u32 value = 0;

	while ((value = st75xx_choice_from(choices, value + 1)))
		length += scnprintf(text + length, size - length, "%s%u", length ? " " : "", value);
	return length;
}
