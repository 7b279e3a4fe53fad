/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * With start line S, row y of the picture lives in RAM row y + S, which wraps.
 * A picture that has moved up or down is therefore in the RAM already, at
 * another start line.
 */
#ifndef ST75XX_SCROLL_H
#define ST75XX_SCROLL_H

#include "changes.h"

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
	const u64 *picture;
	u64 *shadow;
};

/* shadow.c */
void st75xx_shadow_compare(const struct st75xx_scroll *scroll, unsigned int start_line,
			   u64 damaged_pages, struct st75xx_changes *changes);
void st75xx_shadow_update(const struct st75xx_scroll *scroll, unsigned int start_line,
			  const struct st75xx_changes *changes);

/* scroll.c */
unsigned int st75xx_scroll_find(const struct st75xx_scroll *scroll, unsigned int start_line,
				struct st75xx_changes *changes);

#endif
