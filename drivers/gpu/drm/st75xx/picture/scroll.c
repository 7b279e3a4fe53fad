// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells a scroll from any other update.
 *
 * A new start line moves all of the glass at once, before the data can follow.
 * Unless the picture has really moved, that is a flash of a rolled picture, and
 * worth no saving.
 */
#include <linux/hash.h>

#include "../compat.h"
#include "moved_page.h"

/* A cheaper update, such as a cursor's, is not worth a search. Gray doubles it. */
#define MIN_BYTES		32
/* About what an address takes, and the most that a start line does */
#define JUMP_BYTES		4
#define START_LINE_BYTES	2

/* x^8 + x^4 + x^3 + x^2 + 1, with a byte for each term */
#define CRC_TAPS		0x0000000101010001ULL

/* Ones in the columns that have changed. The others, such as a frame, tell nothing. */
union column_mask {
	u8 bytes[ST75XX_MAX_PAGE_BYTES];
	u64 words[ST75XX_MAX_PAGE_BYTES / sizeof(u64)];
};

/* A gap costs its own bytes or a jump, so widening each change by a jump gives the sum. */
static unsigned int estimate_bytes(const struct st75xx_ram *ram,
				   const struct st75xx_changes *changes)
{
	unsigned int page, i, step, columns = 0, jump = JUMP_BYTES / ram->column_bytes;

	for (page = 0; page < ram->pages; page++) {
		if (!st75xx_page_changed(changes, page))
			continue;

		for (i = 0; i < BITS_TO_LONGS(ram->columns); i++) {
			unsigned long widened = changes->columns[page][i];

			for (step = 0; step < jump; step++)
				widened |= widened << 1;
			columns += hweight_long(widened);
		}
	}
	return columns * ram->column_bytes;
}

static void mask_changed_columns(const struct st75xx_ram *ram, const struct st75xx_changes *changes,
				 union column_mask *mask)
{
	DECLARE_BITMAP(columns, ST75XX_MAX_COLUMNS);
	unsigned int first, end;

	st75xx_changed_columns(changes, 0, ram->pages - 1, columns);
	memset(mask, 0, sizeof(*mask));
	for_each_set_bitrange(first, end, columns, ram->columns)
		memset(mask->bytes + first * ram->column_bytes, 0xff,
		       (end - first) * ram->column_bytes);
}

/* Each bit of a byte is a row of its own, so all rows of a page get their CRC at once. */
static void hash_rows(const struct st75xx_ram *ram, const u64 *words, const union column_mask *mask,
		      u8 *hashes)
{
	u64 first_row = (BIT(ram->row_bits) - 1) * ST75XX_EACH_BYTE;
	unsigned int page, word, bit, row = 0;

	for (page = 0; page < ram->pages; page++) {
		u64 crc = 0;

		for (word = 0; word < words_per_page(ram); word++)
			crc = crc << 8 ^ (crc >> 56) * CRC_TAPS ^ (*words++ & mask->words[word]);
		for (bit = 0; bit < BITS_PER_BYTE; bit += ram->row_bits)
			hashes[row++] = hash_64(crc >> bit & first_row, BITS_PER_BYTE);
	}
}

/* Each new row votes for the start lines at which the RAM has it. Returns the winner. */
static noinline_for_stack unsigned int elect_line(const struct st75xx_scroll *scroll,
						  unsigned int start_line,
						  const union column_mask *mask)
{
	u8 new[ST75XX_MAX_ROWS], old[ST75XX_MAX_ROWS], votes[ST75XX_MAX_ROWS] = {};
	unsigned int rows = scroll->ram->rows, y, row, distance, best = start_line;

	hash_rows(scroll->ram, scroll->picture, mask, new);
	hash_rows(scroll->ram, scroll->shadow, mask, old);

	for (y = 0; y < scroll->duty; y++) {
		/* A row of a plain area would fit in many places. */
		if (new[y] == old[(y + start_line) % rows] || (y && new[y] == new[y - 1]))
			continue;
		for (row = 0; row < rows; row++)
			if (old[row] == new[y])
				votes[row >= y ? row - y : row + rows - y]++;
	}

	/* Where lines repeat, the shortest move wins. */
	for (distance = 1; distance <= rows / 2; distance++) {
		unsigned int up = (start_line + distance) % rows;
		unsigned int down = (start_line + rows - distance) % rows;

		if (votes[up] > votes[best])
			best = up;
		if (votes[down] > votes[best])
			best = down;
	}
	return best;
}

static unsigned int sum_of_bytes(u64 word)
{
	return word * ST75XX_EACH_BYTE >> 56;
}

/*
 * Background matches background wherever it is, so only edges count, where a
 * column differs from its neighbour. The RAM must have most of them in place.
 */
static bool is_mostly_there(const struct st75xx_scroll *scroll, unsigned int start_line,
			    const union column_mask *mask)
{
	unsigned int column = scroll->ram->column_bytes * BITS_PER_BYTE;
	unsigned int page, word, edges = 0, in_place = 0;

	for (page = 0; page < scroll->ram->pages; page++) {
		struct moved_page moved = move_page(scroll, page, start_line);

		for (word = 0; word < words_per_page(scroll->ram); word++) {
			u64 wanted = wanted_bits(&moved, word) & moved.scanned_bits;
			u64 wrong = wrong_bits(&moved, word);
			u64 edge = nonzero_bytes((wanted ^ wanted << column) & U64_MAX << column &
						 mask->words[word]);

			edges += sum_of_bytes(edge);
			in_place += sum_of_bytes(edge & ~nonzero_bytes(wrong | wrong << column));
		}
	}
	return 2 * in_place > edges;
}

/**
 * st75xx_scroll_find() - decide whether an update is a scroll
 * @scroll: the picture and the shadow; the RAM's rows must fill its pages
 * @start_line: the present one
 * @changes: those at @start_line, and afterwards those at the result
 *
 * It is one if the picture is mostly the old one moved, and if moving the start
 * line saves at least half the bytes.
 *
 * Return: the start line to use.
 */
unsigned int st75xx_scroll_find(const struct st75xx_scroll *scroll, unsigned int start_line,
				struct st75xx_changes *changes)
{
	const struct st75xx_ram *ram = scroll->ram;
	unsigned int line, bytes = estimate_bytes(ram, changes);
	union column_mask mask;

	if (bytes < MIN_BYTES * ram->row_bits * ram->column_bytes)
		return start_line;

	mask_changed_columns(ram, changes, &mask);
	line = elect_line(scroll, start_line, &mask);
	if (line == start_line || !is_mostly_there(scroll, line, &mask))
		return start_line;

	st75xx_shadow_compare(scroll, line, st75xx_all_pages(ram), changes);
	if (2 * (estimate_bytes(ram, changes) + START_LINE_BYTES) <= bytes)
		return line;

	st75xx_shadow_compare(scroll, start_line, st75xx_all_pages(ram), changes);
	return start_line;
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_scroll_find);
