/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture as the RAM holds it at some start line, a word at a time. */
#ifndef ST75XX_MOVED_PAGE_H
#define ST75XX_MOVED_PAGE_H

#include "scroll.h"

/* A page of the picture, moved down by some bits and filled up from the one above */
struct moved_page {
	const u64 *own, *above;
	unsigned int shift;
	u64 own_bits, scanned_bits;
	/* Where it goes in the RAM */
	unsigned int destination;
	u64 *shadow;
};

static inline unsigned int words_per_page(const struct st75xx_ram *ram)
{
	return ram->stride / sizeof(u64);
}

static inline unsigned int scanned_bits(const struct st75xx_scroll *scroll, int page)
{
	int bits = (int)(scroll->duty * scroll->ram->row_bits) - page * BITS_PER_BYTE;

	return BIT(clamp(bits, 0, BITS_PER_BYTE)) - 1;
}

static inline struct moved_page move_page(const struct st75xx_scroll *scroll, unsigned int page,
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
		.destination = destination,
		.shadow = scroll->shadow + destination * words_per_page(ram),
	};
}

static __always_inline u64 wanted_bits(const struct moved_page *page, unsigned int word)
{
	return (page->own[word] << page->shift & page->own_bits) |
	       (page->above[word] >> (BITS_PER_BYTE - page->shift) & ~page->own_bits);
}

static __always_inline u64 wrong_bits(const struct moved_page *page, unsigned int word)
{
	return (wanted_bits(page, word) ^ page->shadow[word]) & page->scanned_bits;
}

/* Turns each byte that is not zero into one. */
static __always_inline u64 nonzero_bytes(u64 word)
{
	const u64 low_bits = 0x7f * ST75XX_EACH_BYTE;

	return (((word & low_bits) + low_bits) | word) >> 7 & ST75XX_EACH_BYTE;
}

#endif
