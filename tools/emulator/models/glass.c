// SPDX-License-Identifier: GPL-2.0-only
/* The glass: which pads its pixels hang on, and what they show. */
#include "core.h"

static const char *check_size(const struct lcd_model *model, const struct lcd_glass *glass)
{
	if (!glass->width || !glass->height)
		return "the glass has no pixels";
	if (glass->width > model->columns || glass->column > model->columns - glass->width)
		return "the glass ends beyond the last column";
	if (glass->height > model->rows || glass->row >= model->rows)
		return "the glass lies beyond the last row";
	if (glass->icon_row && !model->icon_line)
		return "the controller has no icon row";
	if (glass->duty && glass->duty < lcd_rows_spanned(model, glass))
		return "the glass has rows beyond its duty";
	return NULL;
}

const char *lcd_mount_glass(struct lcd *lcd, const struct lcd_glass *glass)
{
	struct lcd_glass matrix = *glass;
	const char *error;

	if (matrix.icon_row && matrix.height)
		matrix.height--;
	error = check_size(lcd->model, &matrix) ?: lcd->model->check_glass(lcd->model, &matrix);
	if (error)
		return error;

	lcd->config.glass = *glass;
	lcd->matrix = matrix;
	return NULL;
}

bool lcd_is_lit(const struct lcd *lcd)
{
	bool driven_from_outside = lcd->config.external_vop &&
				   !lcd->model->regulates_external_supply;

	return lcd->state.display_on && (lcd->state.driving || driven_from_outside);
}

unsigned int lcd_seg_of_column(const struct lcd *lcd, unsigned int x)
{
	const struct lcd_glass *glass = &lcd->matrix;

	if (lcd->model->has_no_mx)
		return glass->column + lcd_mirror(x, glass->width, glass->seg_reverse);
	return lcd_mirror(glass->column + x, lcd->model->columns, glass->seg_reverse);
}

int lcd_line_of_row(const struct lcd *lcd, unsigned int y)
{
	const struct lcd_glass *glass = &lcd->matrix;
	const struct lcd_model *model = lcd->model;

	if (!lcd_is_lit(lcd))
		return LCD_NO_LINE;

	/* Above the matrix this wraps, so that the icon row is beyond it on either side. */
	y -= glass->icon_row == LCD_ICON_ROW_TOP;
	if (y >= glass->height)
		return model->icon_line;
	if (model->has_no_my)
		y = lcd_mirror(y, glass->height, glass->com_reverse);
	return model->line(lcd, (glass->row + y) % model->rows);
}

unsigned int lcd_level(const struct lcd *lcd, unsigned int x, int line)
{
	return line == LCD_NO_LINE ? 0 : lcd->model->level(lcd, lcd_seg_of_column(lcd, x), line);
}

unsigned int lcd_pixel(const struct lcd *lcd, unsigned int x, unsigned int y)
{
	const struct lcd_glass *glass = &lcd->config.glass;

	if (x >= glass->width || y >= glass->height)
		return 0;
	return lcd_level(lcd, x, lcd_line_of_row(lcd, y));
}

unsigned int lcd_icon(const struct lcd *lcd, unsigned int x)
{
	if (x >= lcd->matrix.width || !lcd->model->icon_line || !lcd_is_lit(lcd))
		return 0;
	return lcd_level(lcd, x, lcd->model->icon_line);
}
