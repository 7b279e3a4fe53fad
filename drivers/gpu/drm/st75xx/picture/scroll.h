/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_SCROLL_H
#define ST75XX_SCROLL_H

#include "ram.h"

/**
 * struct st75xx_scroll - a picture that may go to the RAM at any start line
 * @ram: the shape of @picture and @shadow
 * @duty: the rows that are scanned; what the others hold does not matter
 * @picture: the wanted RAM content at start line 0
 * @shadow: what the RAM holds
 */
struct st75xx_scroll {
	const struct st75xx_ram *ram;
	unsigned int duty;
	const u64 *picture, *shadow;
};

void st75xx_scroll_compose(const struct st75xx_scroll *scroll, unsigned int start_line,
			   u64 *target);
unsigned int st75xx_scroll_guess(const struct st75xx_scroll *scroll, unsigned int start_line);

#endif
