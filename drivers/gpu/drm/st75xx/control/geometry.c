// SPDX-License-Identifier: GPL-2.0-only
/* What follows from where the glass hangs on the RAM. */
#include "control.h"

const char * const st75xx_directions[] = { "normal", "reverse" };

/* The least duty for the glass at this offset. Glass that wraps needs all rows. */
u32 st75xx_rows_to_scan(const struct st75xx_panel *panel, u32 row_offset)
{
	return min(row_offset + panel->glass.height - !!panel->glass.icon_row,
		   panel->lcd.chip->rows);
}

u32 st75xx_default_duty(const struct st75xx_panel *panel, u32 row_offset)
{
	const struct st75xx_chip *chip = panel->lcd.chip;
	u32 rows = st75xx_rows_to_scan(panel, row_offset);

	return st75xx_choice_from(&chip->usual_duties, rows) ?:
	       st75xx_choice_from(&chip->duties, rows);
}

/*
 * The datasheets show the start line with all rows multiplexed, and leave open
 * where it wraps otherwise.
 */
bool st75xx_scrolls_by_default(const struct st75xx_panel *panel)
{
	const struct st75xx_config *config = &panel->lcd.config;
	const struct st75xx_chip *chip = panel->lcd.chip;
	u32 duty = config->duty;

	if (chip->duty_by_pins && !config->duty_given)
		duty = st75xx_choice_from(&chip->duties,
					  st75xx_rows_to_scan(panel, panel->glass.row));
	return !config->no_scroll && duty == chip->rows;
}

/* Derives the rest from the glass, the directions and the duty. */
void st75xx_place_glass(struct st75xx_panel *panel)
{
	struct st75xx_placement *placement = &panel->picture.packer.placement;
	const struct st75xx_glass *glass = &panel->glass;
	struct st75xx_lcd *lcd = &panel->lcd;
	/* A direction that the controller has no command for is ours to mirror. */
	bool mirror_columns = lcd->config.seg_reverse && !lcd->chip->mirrors_seg;
	bool mirror_rows = lcd->config.com_reverse && !lcd->chip->mirrors_com;

	placement->column = glass->column;
	placement->row = glass->row;
	placement->flip_columns = (glass->rotation == 90 || glass->rotation == 180) !=
				  mirror_columns;
	placement->flip_rows = (glass->rotation >= 180) != mirror_rows;
	placement->icon_row = glass->icon_row;
	if (glass->icon_row && mirror_rows)
		placement->icon_row = glass->icon_row == ST75XX_ICON_ROW_FIRST ?
				      ST75XX_ICON_ROW_LAST : ST75XX_ICON_ROW_FIRST;

	if (!lcd->settings.scroll_chosen)
		lcd->settings.scroll = st75xx_scrolls_by_default(panel);
}

/* Without a command for the COM direction, the glass's first row can be the RAM's last. */
static void mirror_rows(const struct st75xx_panel *panel, u32 *first, u32 *last)
{
	if (!panel->lcd.config.com_reverse || panel->lcd.chip->mirrors_com)
		return;
	swap(*first, *last);
	*first = panel->glass.height - 1 - *first;
	*last = panel->glass.height - 1 - *last;
}

/* In rows of the glass */
void st75xx_get_active_rows(const struct st75xx_panel *panel, u32 *first, u32 *last)
{
	const struct st75xx_settings *settings = &panel->lcd.settings;
	u32 rows = panel->lcd.ram.rows;

	*first = 0;
	*last = panel->glass.height - 1;
	if (!settings->partial)
		return;

	*first = (settings->first_row + rows - panel->glass.row) % rows;
	*last = *first + settings->last_row - settings->first_row;
	mirror_rows(panel, first, last);
}

/* Returns 0, or -ERANGE if the controller cannot scan just those rows of the glass. */
int st75xx_set_active_rows(struct st75xx_panel *panel, u32 first, u32 last)
{
	struct st75xx_settings *settings = &panel->lcd.settings;
	u32 count = last - first + 1;
	bool partial = count < panel->glass.height;

	mirror_rows(panel, &first, &last);
	first = (panel->glass.row + first) % panel->lcd.ram.rows;
	if (partial &&
	    (count < panel->lcd.chip->min_active_rows || first + count > panel->lcd.ram.rows))
		return -ERANGE;

	settings->partial = partial;
	settings->first_row = first;
	settings->last_row = first + count - 1;
	return 0;
}

struct st75xx_geometry st75xx_get_geometry(const struct st75xx_panel *panel)
{
	return (struct st75xx_geometry){
		.seg_reverse = panel->lcd.config.seg_reverse,
		.com_reverse = panel->lcd.config.com_reverse,
		.column = panel->glass.column,
		.row = panel->glass.row,
	};
}

static void assign(struct st75xx_panel *panel, const struct st75xx_geometry *geometry)
{
	panel->lcd.config.seg_reverse = geometry->seg_reverse;
	panel->lcd.config.com_reverse = geometry->com_reverse;
	panel->glass.column = geometry->column;
	panel->glass.row = geometry->row;
}

/**
 * st75xx_set_geometry() - move or mirror the glass, as its node could have
 * @panel: with its lock held
 * @geometry: the new place
 *
 * A duty that the node does not give follows the glass. The picture is left
 * empty and outdated, for the caller to have it drawn again.
 *
 * Return: 0; or, with nothing changed, -ERANGE, or -EBUSY if the rows of a
 * partial display would wrap.
 */
int st75xx_set_geometry(struct st75xx_panel *panel, const struct st75xx_geometry *geometry)
{
	struct st75xx_geometry old = st75xx_get_geometry(panel);
	struct st75xx_picture *picture = &panel->picture;
	struct st75xx_lcd *lcd = &panel->lcd;
	u32 duty = lcd->config.duty, first, last;

	if (geometry->column > lcd->ram.columns - panel->glass.width ||
	    geometry->row >= lcd->ram.rows)
		return -ERANGE;
	if (!lcd->config.duty_given)
		duty = st75xx_default_duty(panel, geometry->row);
	if (duty < st75xx_rows_to_scan(panel, geometry->row) ||
	    duty + lcd->config.com_offset > lcd->ram.rows)
		return -ERANGE;

	st75xx_get_active_rows(panel, &first, &last);
	assign(panel, geometry);
	if (st75xx_set_active_rows(panel, first, last)) {
		assign(panel, &old);
		return -EBUSY;
	}

	/* The old partial display may not fit into the new duty, even for a moment. */
	panel->stale |= lcd->settings.partial && duty < lcd->config.duty ? ST75XX_STALE_POWER :
									   ST75XX_STALE_ROWS;
	lcd->config.duty = duty;
	memset(panel->mirror.shadow, 0, st75xx_ram_size(&lcd->ram));

	mutex_lock(&picture->lock);
	st75xx_place_glass(panel);
	memset(picture->image, 0, st75xx_image_size(&lcd->ram));
	picture->outdated = true;
	mutex_unlock(&picture->lock);
	return 0;
}
