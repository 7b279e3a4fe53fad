// SPDX-License-Identifier: GPL-2.0-only
/* Remembers every level that each pixel has shown, however briefly. */
#include "core.h"

struct lcd_watched_pixel {
	u8 levels_seen : 4;
	u8 first : 2;
	u8 now : 2;
};

size_t lcd_watch_size(const struct lcd_glass *glass)
{
	return sizeof(struct lcd_watched_pixel) * glass->width * glass->height;
}

static struct lcd_watched_pixel *pixel_at(const struct lcd *lcd, unsigned int x, unsigned int y)
{
	return &lcd->watch.pixels[y * lcd->matrix.width + x];
}

static void look_at_pixel(struct lcd *lcd, unsigned int x, unsigned int y)
{
	unsigned int level = lcd_level(lcd, x, lcd->watch.line_of_row[y]);
	struct lcd_watched_pixel *pixel = pixel_at(lcd, x, y);

	lcd->watch.differing_pixels += (level != pixel->first) - (pixel->now != pixel->first);
	pixel->now = level;
	pixel->levels_seen |= BIT(level);
}

static void look_at_cell(struct lcd *lcd, const struct lcd_cell *cell)
{
	const struct lcd_glass *glass = &lcd->config.glass;
	unsigned int first_seg = lcd_seg_of_column(lcd, 0), y;
	unsigned int x = glass->seg_reverse ? first_seg - cell->seg : cell->seg - first_seg;

	for (y = 0; x < glass->width && y < glass->height; y++)
		if (lcd->watch.line_of_row[y] - cell->first_line < cell->lines)
			look_at_pixel(lcd, x, y);
}

void lcd_watch_glass(struct lcd *lcd)
{
	const struct lcd_glass *glass = &lcd->config.glass;
	struct lcd_watch *watch = &lcd->watch;
	unsigned int x, y;

	if (!watch->pixels)
		return;

	watch->start_line_changes += lcd->state.start_line != watch->start_line;
	watch->start_line = lcd->state.start_line;
	for (y = 0; y < glass->height; y++) {
		watch->line_of_row[y] = lcd_line_of_row(lcd, y);
		for (x = 0; x < glass->width; x++)
			look_at_pixel(lcd, x, y);
	}
}

static struct lcd_cell stored_cell(const struct lcd *lcd)
{
	const struct lcd_model *model = lcd->model;
	unsigned int address = lcd->stored_address;

	if (model->cell)
		return model->cell(lcd, address);
	return (struct lcd_cell){
		.seg = address % model->columns,
		.first_line = address / model->columns * 8,
		.lines = 8,
	};
}

/*
 * No host can write both bytes of a cell at once. So a first half is looked at
 * one byte later, whether or not that byte was the second.
 */
void lcd_watch_byte(struct lcd *lcd)
{
	struct lcd_watch *watch = &lcd->watch;

	if (!watch->pixels)
		return;

	if (!lcd->stored && lcd->changed_visibly)
		lcd_watch_glass(lcd);
	else if (watch->cell.is_first_half)
		look_at_cell(lcd, &watch->cell);
	watch->cell.is_first_half = false;

	if (lcd->stored && lcd->changed_visibly) {
		watch->cell = stored_cell(lcd);
		if (!watch->cell.is_first_half)
			look_at_cell(lcd, &watch->cell);
	}
	watch->bytes++;
	watch->differing_bytes += !!watch->differing_pixels;
}

void lcd_arm_watch(struct lcd *lcd, void *memory)
{
	const struct lcd_glass *glass = &lcd->config.glass;
	struct lcd_watch *watch = &lcd->watch;
	unsigned int x, y;

	*watch = (struct lcd_watch){ .pixels = memory, .start_line = lcd->state.start_line };
	for (y = 0; memory && y < glass->height; y++) {
		watch->line_of_row[y] = lcd_line_of_row(lcd, y);
		for (x = 0; x < glass->width; x++) {
			unsigned int level = lcd_level(lcd, x, watch->line_of_row[y]);

			*pixel_at(lcd, x, y) = (struct lcd_watched_pixel){ 0, level, level };
		}
	}
}

static unsigned int strays_in_row(const struct lcd *lcd, unsigned int y)
{
	unsigned int x, count = 0;

	for (x = 0; x < lcd->matrix.width; x++) {
		const struct lcd_watched_pixel *pixel = pixel_at(lcd, x, y);

		if (pixel->levels_seen & ~(BIT(pixel->first) | BIT(pixel->now)))
			count++;
	}
	return count;
}

int lcd_print_watch(const struct lcd *lcd, char *buf, size_t size)
{
	const struct lcd_watch *watch = &lcd->watch;
	char rows[LCD_MAX_GLASS_ROWS + 1] = "";
	unsigned int y, strays = 0;

	if (!watch->pixels)
		return 0;

	for (y = 0; y < lcd->config.glass.height; y++) {
		unsigned int count = strays_in_row(lcd, y);

		strays += count;
		rows[y] = count ? '1' : '0';
	}
	return scnprintf(buf, size,
			 "bytes %u\ndiffering_bytes %u\ndiffering_pixels %u\n"
			 "start_line_changes %u\nstray_pixels %u\nstray_rows %s\n",
			 watch->bytes, watch->differing_bytes, watch->differing_pixels,
			 watch->start_line_changes, strays, rows);
}
