// SPDX-License-Identifier: GPL-2.0-only
/* Holds the picture against our copy of the RAM, and brings that copy up to date. */
#include "../compat.h"
#include "moved_page.h"

/* A bit for each column of a word that has a set bit, the first column's lowest */
static __always_inline unsigned long nonzero_columns(u64 word, unsigned int column_bytes)
{
	u64 flags = le64_to_cpu((__force __le64)nonzero_bytes(word));

	if (column_bytes == 1)
		return flags * 0x0102040810204080ULL >> 56;
	return ((flags | flags >> 8) & 0x0001000100010001ULL) * 0x0001000200040008ULL >> 48;
}

static bool compare_page(const struct st75xx_ram *ram, const struct moved_page *page,
			 unsigned long *columns)
{
	unsigned int word, word_columns = sizeof(u64) / ram->column_bytes;
	bool changed = false;

	bitmap_zero(columns, ST75XX_MAX_COLUMNS);
	for (word = 0; word < words_per_page(ram); word++) {
		unsigned int column = word * word_columns;
		u64 wrong = wrong_bits(page, word);

		if (!wrong)
			continue;
		columns[BIT_WORD(column)] |= nonzero_columns(wrong, ram->column_bytes) <<
					     column % BITS_PER_LONG;
		changed = true;
	}
	return changed;
}

/**
 * st75xx_shadow_compare() - find what must be written to show the picture
 * @scroll: the picture and the shadow
 * @start_line: where the picture is to begin
 * @damaged_pages: of the picture; the others are known to be in their place
 * @changes: the result
 */
void st75xx_shadow_compare(const struct st75xx_scroll *scroll, unsigned int start_line,
			   u64 damaged_pages, struct st75xx_changes *changes)
{
	const struct st75xx_ram *ram = scroll->ram;
	unsigned int page;

	/* A page that is moved by a few rows reaches into the next. */
	if (start_line * ram->row_bits % BITS_PER_BYTE)
		damaged_pages |= damaged_pages << 1 | (damaged_pages >> (ram->pages - 1) & 1);

	changes->pages = 0;
	for (page = 0; page < ram->pages; page++) {
		struct moved_page moved;

		if (!(damaged_pages & BIT_ULL(page)))
			continue;
		moved = move_page(scroll, page, start_line);
		if (compare_page(ram, &moved, changes->columns[moved.destination]))
			changes->pages |= BIT_ULL(moved.destination);
	}
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_shadow_compare);

/* Puts the picture into the shadow, in the pages that have @changes. */
void st75xx_shadow_update(const struct st75xx_scroll *scroll, unsigned int start_line,
			  const struct st75xx_changes *changes)
{
	unsigned int page, word;

	for (page = 0; page < scroll->ram->pages; page++) {
		struct moved_page moved = move_page(scroll, page, start_line);

		if (!st75xx_page_changed(changes, moved.destination))
			continue;
		for (word = 0; word < words_per_page(scroll->ram); word++)
			moved.shadow[word] ^= wrong_bits(&moved, word);
	}
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_shadow_update);
