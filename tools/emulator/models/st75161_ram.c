// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST75161's RAM, and its way to the glass.
 *
 * MX and DO act on the way into the RAM (7.3.5, 9.2.9), so a byte is kept
 * under its SEG pad and with its top row in the low bits. Inferred: the mono
 * pages are the first 20 gray ones.
 */
#include "st75161.h"

static unsigned int page_count(const struct lcd *lcd)
{
	return lcd->reg[GRAY] ? GRAY_PAGES : MONO_PAGES;
}

/* Its own inverse. Inferred: DO leaves the two bits of a gray pixel in their order. */
static u8 orient(const struct lcd *lcd, u8 byte)
{
	if (lcd->reg[LSB_ON_TOP])
		return byte;
	byte = (byte & 0x0f) << 4 | byte >> 4;
	byte = (byte & 0x33) << 2 | (byte & 0xcc) >> 2;
	if (lcd->reg[GRAY])
		return byte;
	return (byte & 0x55) << 1 | (byte & 0xaa) >> 1;
}

/* Returns -1 after reporting an address outside the RAM. */
static int ram_address(struct lcd *lcd, const char *access)
{
	const int *reg = lcd->reg;
	int seg = reg[SEG_REVERSE] ? COLUMNS - 1 - reg[COLUMN] : reg[COLUMN];
	unsigned int page = reg[PAGE];

	if (reg[ICON_ACCESS])
		return ICON_RAM + seg;
	if (page < page_count(lcd))
		return page * COLUMNS + seg;
	/* A fault may have cleared the gray mode behind the host's back. */
	if (!lcd->disturbed)
		lcd_violation(lcd, "%s outside the RAM, at mono page %u", access, page);
	return -1;
}

/* Returns whether the counter went back to the start of its window. */
static bool step(int *counter, int start, int end)
{
	bool wraps = *counter >= end;

	*counter = wraps ? start : *counter + 1;
	return wraps;
}

/* 7.3.1 and 7.3.2. The icons have no pages to count. */
static void advance(struct lcd *lcd)
{
	int *reg = lcd->reg;

	if (reg[ICON_ACCESS]) {
		step(&reg[COLUMN], reg[COLUMN_START], reg[COLUMN_END]);
	} else if (reg[PAGE_FIRST]) {
		if (step(&reg[PAGE], reg[PAGE_START], reg[PAGE_END]))
			step(&reg[COLUMN], reg[COLUMN_START], reg[COLUMN_END]);
	} else if (step(&reg[COLUMN], reg[COLUMN_START], reg[COLUMN_END])) {
		step(&reg[PAGE], reg[PAGE_START], reg[PAGE_END]);
	}
}

void st75161_rewind(struct lcd *lcd)
{
	lcd->reg[COLUMN] = lcd->reg[COLUMN_START];
	lcd->reg[PAGE] = lcd->reg[PAGE_START];
}

void st75161_write_ram(struct lcd *lcd, u8 byte)
{
	int address = ram_address(lcd, "write");
	u8 rows = orient(lcd, byte);

	/* 9.2.29 */
	if (address >= ICON_RAM && lcd->reg[GRAY] && (rows ^ rows >> 1) & 1 && !lcd->disturbed)
		lcd_violation(lcd, "icon data %02x is neither black nor white", byte);
	if (address >= 0)
		lcd_store(lcd, address, rows);
	advance(lcd);
}

/* Each read returns what the one before it fetched (7.2). */
u8 st75161_read_ram(struct lcd *lcd)
{
	int address = ram_address(lcd, "read");
	u8 byte = lcd->reg[READ_LATCH];

	if (address >= 0)
		lcd->reg[READ_LATCH] = orient(lcd, lcd->ram[address]);
	if (!lcd->reg[READ_MODIFY_WRITE])
		advance(lcd);
	return byte;
}

static bool all_written(const struct lcd *lcd, unsigned int address, unsigned int count)
{
	while (count--)
		if (!lcd->written[address++])
			return false;
	return true;
}

bool st75161_ram_written(const struct lcd *lcd)
{
	return all_written(lcd, 0, page_count(lcd) * COLUMNS) &&
	       all_written(lcd, ICON_RAM, COLUMNS);
}

static unsigned int lines_per_page(const struct lcd *lcd)
{
	return lcd->reg[GRAY] ? 4 : 8;
}

struct lcd_cell st75161_cell(const struct lcd *lcd, unsigned int address)
{
	unsigned int lines = lines_per_page(lcd);

	return (struct lcd_cell){
		.seg = address % COLUMNS,
		.first_line = address >= ICON_RAM ? ICON_LINE : address / COLUMNS * lines,
		.lines = lines,
	};
}

/*
 * Inferred: an icon is the top row of its byte. It shows whatever "Set ICON"
 * says, or 10.3.2 would not clear the icons before it disables them.
 */
unsigned int st75161_level(const struct lcd *lcd, unsigned int seg, unsigned int line)
{
	unsigned int lines = lines_per_page(lcd), row = line % lines;
	u8 byte = lcd->ram[(line == ICON_LINE ? ICON_RAM : line / lines * COLUMNS) + seg];

	if (lcd->reg[INVERSE])
		byte ^= 0xff;
	if (lcd->reg[GRAY])
		return byte >> 2 * row & 3;
	if (lcd->reg[ALL_PIXELS] != ALL_PIXELS_NORMAL)
		return lcd->reg[ALL_PIXELS] == ALL_PIXELS_ON ? 3 : 0;
	return byte >> row & 1 ? 3 : 0;
}

/* 9.2.16. Returns the RAM line that @com shows, which may lie beyond the last. */
static int scrolled_line(const struct lcd *lcd, int com)
{
	const int *reg = lcd->reg;
	bool has_bottom_area = !(reg[SCROLL_MODE] & SCROLL_NO_BOTTOM_AREA);
	int top = reg[SCROLL_MODE] & SCROLL_NO_TOP_AREA ? 0 : reg[SCROLL_TOP];
	int bottom = has_bottom_area ? reg[SCROLL_BOTTOM] : ROWS - 1;
	int last_com = has_bottom_area ? reg[SCROLL_LINES] : ROWS - 1;
	int start = reg[START_LINE];

	if (com < top || bottom < top)
		return com;
	if (com > last_com)
		return bottom + com - last_com;
	/* Inferred: a start line in a fixed area does not scroll. */
	if (start < top || start > bottom)
		start = top;
	return top + (start - top + com - top) % (bottom - top + 1);
}

/* The table of 9.1 allows an end before the start; inferred: the area then wraps. */
static bool in_partial_area(const struct lcd *lcd, int line)
{
	int start = lcd->reg[PARTIAL_START], end = lcd->reg[PARTIAL_END];

	return start <= end ? line >= start && line <= end : line >= start || line <= end;
}

int st75161_line(const struct lcd *lcd, unsigned int row)
{
	int com = row, line = scrolled_line(lcd, com);

	if (com > lcd->reg[DUTY] || line >= ROWS)
		return LCD_NO_LINE;
	if (lcd->reg[PARTIAL] && !in_partial_area(lcd, line))
		return LCD_NO_LINE;
	return line;
}
