/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_CHOICES_H
#define ST75XX_CHOICES_H

#include <linux/kernel.h>
#include <linux/types.h>

/**
 * struct st75xx_choices - the values that a setting can take
 * @values: the value of each register code, 0 for an unused code; NULL for a range
 * @count: the length of @values
 * @min: the first value of a range, whose code is 0
 * @max: the last value of a range
 *
 * All zeros mean that the controller lacks the setting.
 */
struct st75xx_choices {
	const u16 *values;
	u16 count;
	u16 min, max;
};

#define ST75XX_LIST(...) {						\
	.values = (const u16[]){ __VA_ARGS__ },				\
	.count = sizeof((const u16[]){ __VA_ARGS__ }) / sizeof(u16),	\
}

#define ST75XX_RANGE(first, last)	{ .min = (first), .max = (last) }

/* Enough for the longest list of any controller */
#define ST75XX_CHOICES_TEXT	128

static inline bool st75xx_has_choices(const struct st75xx_choices *choices)
{
	return choices->count || choices->max;
}

int st75xx_choice_code(const struct st75xx_choices *choices, u32 value);
u32 st75xx_choice_from(const struct st75xx_choices *choices, u32 least);
u32 st75xx_choice_nearest(const struct st75xx_choices *choices, u32 wanted);
int st75xx_choices_list(const struct st75xx_choices *choices, char *text, size_t size);

#endif
