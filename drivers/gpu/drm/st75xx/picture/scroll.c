// SPDX-License-Identifier: GPL-2.0-only
/*
 * With start line S, row y of the picture lives in RAM row y + S, which wraps.
 * A picture that has moved up or down is therefore in the RAM already, at
 * another start line.
 */
#include "../compat.h"
#include "scroll.h"

/* The guess looks at this many words of each page, those that changed most. */
#define SAMPLES		4
/* Fewer changed bytes, such as a cursor's, are not worth a search. */
#define MIN_CHANGES	24

/* A page of the picture, moved down by some bits and filled up from the one above */
struct moved_page {
	const u64 *own, *above;
	unsigned int shift;
	u64 own_bits, scanned_bits;
	size_t destination;	/* in words */
};

static unsigned int words_per_page(const struct st75xx_ram *ram)
{
	return ram->stride / sizeof(u64);
}

static unsigned int scanned_bits(const struct st75xx_scroll *scroll, int page)
{
	int bits = (int)(scroll->duty * scroll->ram->row_bits) - page * BITS_PER_BYTE;

	return BIT(clamp(bits, 0, BITS_PER_BYTE)) - 1;
}

static struct moved_page move_page(const struct st75xx_scroll *scroll, unsigned int page,
				   unsigned int start_line)
{
	const struct st75xx_ram *ram = scroll->ram;
	unsigned int bits = start_line * ram->row_bits, shift = bits % BITS_PER_BYTE;
	unsigned int above = (page ?: ram->pages) - 1;
	unsigned int destination = page + bits / BITS_PER_BYTE;
	u8 scanned = (scanned_bits(scroll, page) << BITS_PER_BYTE | scanned_bits(scroll, above)) >>
		     (BITS_PER_BYTE - shift);

	if (destination >= ram->pages)
		destination -= ram->pages;

	return (struct moved_page){
		.own = scroll->picture + page * words_per_page(ram),
		.above = scroll->picture + above * words_per_page(ram),
		.shift = shift,
		.own_bits = (0xff << shift & 0xff) * ST75XX_EACH_BYTE,
		.scanned_bits = scanned * ST75XX_EACH_BYTE,
		.destination = destination * words_per_page(ram),
	};
}

static u64 wrong_bits(const struct st75xx_scroll *scroll, const struct moved_page *page,
		      unsigned int word)
{
	u64 wanted = (page->own[word] << page->shift & page->own_bits) |
		     (page->above[word] >> (BITS_PER_BYTE - page->shift) & ~page->own_bits);

	return (wanted ^ scroll->shadow[page->destination + word]) & page->scanned_bits;
}

/* Fills @target with what the RAM must hold to show the picture at @start_line. */
void st75xx_scroll_compose(const struct st75xx_scroll *scroll, unsigned int start_line,
			   u64 *target)
{
	unsigned int page, word;

	for (page = 0; page < scroll->ram->pages; page++) {
		struct moved_page moved = move_page(scroll, page, start_line);
		size_t first = moved.destination;

		for (word = 0; word < words_per_page(scroll->ram); word++)
			target[first + word] = scroll->shadow[first + word] ^
					       wrong_bits(scroll, &moved, word);
	}
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_scroll_compose);

static unsigned int nonzero_bytes(u64 word)
{
	const u64 low_bits = 0x7f * ST75XX_EACH_BYTE;

	word = (((word & low_bits) + low_bits) | word) >> 7 & ST75XX_EACH_BYTE;
	return word * ST75XX_EACH_BYTE >> 56;
}

/* Counts the bytes to rewrite in some words of each page, but hardly beyond @enough. */
static unsigned int wrong_bytes(const struct st75xx_scroll *scroll, unsigned int start_line,
				const unsigned int *words, unsigned int word_count,
				unsigned int enough)
{
	unsigned int page, i, count = 0;

	for (page = 0; page < scroll->ram->pages && count < enough; page++) {
		struct moved_page moved = move_page(scroll, page, start_line);

		for (i = 0; i < word_count; i++)
			count += nonzero_bytes(wrong_bits(scroll, &moved, words[i]));
	}
	return count;
}

/* Returns the start line that needs the fewest new bytes, judged by samples. */
unsigned int st75xx_scroll_guess(const struct st75xx_scroll *scroll, unsigned int start_line)
{
	unsigned int words[SAMPLES] = {}, changes[SAMPLES] = {};
	unsigned int word, line, fewest, i, total = 0;

	for (word = 0; word < words_per_page(scroll->ram); word++) {
		unsigned int count = wrong_bytes(scroll, start_line, &word, 1, UINT_MAX);
		unsigned int candidate = word;

		total += count;
		for (i = 0; i < SAMPLES; i++) {
			if (count > changes[i]) {
				swap(count, changes[i]);
				swap(candidate, words[i]);
			}
		}
	}

	if (total < MIN_CHANGES)
		return start_line;

	fewest = wrong_bytes(scroll, start_line, words, SAMPLES, UINT_MAX);
	for (line = 0; line < scroll->ram->rows; line++) {
		unsigned int count = wrong_bytes(scroll, line, words, SAMPLES, fewest);

		if (count < fewest) {
			fewest = count;
			start_line = line;
		}
	}
	return start_line;
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_scroll_guess);
