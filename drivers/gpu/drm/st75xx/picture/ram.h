/* SPDX-License-Identifier: GPL-2.0-only */
/* The shape of a controller's RAM, and of our copies of it. */
#ifndef ST75XX_RAM_H
#define ST75XX_RAM_H

#include <linux/kernel.h>
#include <linux/types.h>

#define ST75XX_MAX_COLUMNS	192
#define ST75XX_MAX_ROWS		160
#define ST75XX_MAX_PAGES	40
#define ST75XX_MAX_PAGE_BYTES	256

/* One in each byte of a word; multiplying by it repeats a byte. */
#define ST75XX_EACH_BYTE	0x0101010101010101ULL

/*
 * A page is a band of rows across all columns. This is one column of a page,
 * where h and l are the high and the low bit of a row's gray level:
 *
 *          MONO      PLANES            PACKED
 *          byte 0    byte 0  byte 1    byte 0
 *   D0     row 0     h0      l0        l0
 *   D1     row 1     h1      l1        h0
 *   ...
 *   D6     row 6     h6      l6        l3
 *   D7     row 7     h7      l7        h3
 */
enum st75xx_layout {
	ST75XX_MONO,
	ST75XX_PLANES,
	ST75XX_PACKED,
};

/**
 * struct st75xx_ram - the display RAM, without the icon row
 * @layout: how a byte holds pixels
 * @columns: the width in pixels
 * @rows: the height in pixels
 * @pages: the height in pages
 * @row_bits: the bits that one row takes in a byte
 * @column_bytes: the bytes of one column of a page
 * @stride: the bytes from page to page in our copies, a whole number of words
 */
struct st75xx_ram {
	enum st75xx_layout layout;
	unsigned int columns, rows, pages;
	unsigned int row_bits, column_bytes;
	unsigned int stride;
};

static inline void st75xx_ram_init(struct st75xx_ram *ram, enum st75xx_layout layout,
				   unsigned int columns, unsigned int rows)
{
	ram->layout = layout;
	ram->columns = columns;
	ram->rows = rows;
	ram->row_bits = layout == ST75XX_PACKED ? 2 : 1;
	ram->column_bytes = layout == ST75XX_PLANES ? 2 : 1;
	ram->pages = DIV_ROUND_UP(rows, BITS_PER_BYTE) * ram->row_bits;
	ram->stride = round_up(columns * ram->column_bytes, sizeof(u64));
}

static inline size_t st75xx_ram_size(const struct st75xx_ram *ram)
{
	return ram->pages * ram->stride;
}

static inline u64 st75xx_all_pages(const struct st75xx_ram *ram)
{
	return BIT_ULL(ram->pages) - 1;
}

static inline size_t st75xx_ram_offset(const struct st75xx_ram *ram, unsigned int page,
				       unsigned int column)
{
	return page * ram->stride + column * ram->column_bytes;
}

#endif
