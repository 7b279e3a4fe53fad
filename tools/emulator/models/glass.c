// SPDX-License-Identifier: GPL-2.0-only
/* The glass, and what it shows. */
#include "core.h"

bool lcd_is_lit(const struct lcd *lcd)
{
	bool driven_from_outside = lcd->config.external_vop &&
				   !lcd->model->regulates_external_supply;

	return lcd->state.display_on && (lcd->state.driving || driven_from_outside);
}

unsigned int lcd_pixel(const struct lcd *lcd, unsigned int x, unsigned int y)
{
	const struct lcd_glass *glass = &lcd->config.glass;

	if (x >= glass->width || y >= glass->height || !lcd_is_lit(lcd))
		return 0;
	return lcd->model->pixel(lcd, x, y);
}

unsigned int lcd_icon(const struct lcd *lcd, unsigned int x)
{
	if (x >= lcd->config.glass.width || !lcd_is_lit(lcd))
		return 0;
	return lcd->model->icon(lcd, x);
}
