/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the RAM differs from what it is to hold. */
#ifndef ST75XX_CHANGES_H
#define ST75XX_CHANGES_H

#include <linux/bitmap.h>

#include "ram.h"

/**
 * struct st75xx_changes - the columns that must be written
 * @pages: a bit for each page that has any
 * @columns: those of each such page; the other pages' hold anything
 */
struct st75xx_changes {
	u64 pages;
	DECLARE_BITMAP(columns[ST75XX_MAX_PAGES], ST75XX_MAX_COLUMNS);
};

static inline bool st75xx_page_changed(const struct st75xx_changes *changes, unsigned int page)
{
	return changes->pages & BIT_ULL(page);
}

static inline void st75xx_change_all(struct st75xx_changes *changes, const struct st75xx_ram *ram)
{
	unsigned int page;

	changes->pages = st75xx_all_pages(ram);
	for (page = 0; page < ram->pages; page++) {
		bitmap_zero(changes->columns[page], ST75XX_MAX_COLUMNS);
		bitmap_set(changes->columns[page], 0, ram->columns);
	}
}

/* Fills @columns with those that have changed in any of the pages @first to @last. */
static inline void st75xx_changed_columns(const struct st75xx_changes *changes, unsigned int first,
					  unsigned int last, unsigned long *columns)
{
	bitmap_zero(columns, ST75XX_MAX_COLUMNS);
	for (; first <= last; first++)
		if (st75xx_page_changed(changes, first))
			bitmap_or(columns, columns, changes->columns[first], ST75XX_MAX_COLUMNS);
}

#endif
