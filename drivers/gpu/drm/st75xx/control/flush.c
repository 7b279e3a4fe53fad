// SPDX-License-Identifier: GPL-2.0-only
/* Brings the newest picture into the controller's RAM. */
#include "../picture/scroll.h"
#include "control.h"

static void send_run(void *context, const struct st75xx_run *run)
{
	struct st75xx_panel *panel = context;
	struct st75xx_lcd *lcd = &panel->lcd;
	unsigned int page = run->page, column = run->column, left = run->length;
	const u8 *shadow = (const u8 *)panel->mirror.shadow;

	lcd->chip->ops->address(lcd, run);
	while (left) {
		unsigned int count = min(left, run->last_column + 1 - column);

		st75xx_io_write(&lcd->io, ST75XX_DATA,
				shadow + st75xx_ram_offset(&lcd->ram, page, column),
				count * lcd->ram.column_bytes);
		left -= count;
		column = run->first_column;
		page++;
	}
}

static void send_changes(struct st75xx_panel *panel)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_plan plan = {
		.ram = &lcd->ram,
		.addressing = lcd->chip->addressing,
		.wraps = lcd->chip->wraps,
		.transfer_cost = lcd->io.link.transfer_cost,
		.bands = panel->mirror.bands,
		.changes = panel->mirror.changes,
		.send = send_run,
		.context = panel,
	};

	st75xx_plan(&plan, &panel->mirror.pointer);
}

void st75xx_send_icons(struct st75xx_panel *panel, unsigned int first, unsigned int end)
{
	panel->lcd.chip->ops->write_icons(&panel->lcd, first, end);
	panel->mirror.pointer = ST75XX_POINTER_UNKNOWN;
}

/* Where the icon row belongs to the picture, this brings it into the settings. */
static void take_icons(struct st75xx_panel *panel, unsigned long *changed)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	const u8 *bytes = (const u8 *)panel->picture.image + st75xx_ram_size(&lcd->ram);
	unsigned int column, i;

	for (column = 0; column < lcd->ram.columns; column++) {
		for (i = 0; i < lcd->ram.column_bytes; i++) {
			/* Where a byte has both bits of a gray, icons take only the high one. */
			bool lit = *bytes++ & BIT(lcd->ram.row_bits - 1);

			if (lit == test_bit(column, lcd->settings.icons[i]))
				continue;
			__change_bit(column, lcd->settings.icons[i]);
			__set_bit(column, changed);
		}
	}
}

/* The controllers disagree on how a partial display scrolls. */
static bool may_scroll(const struct st75xx_lcd *lcd)
{
	return lcd->chip->ops->set_start_line && lcd->settings.scroll && !lcd->settings.partial;
}

/* Brings the picture into the shadow, notes the changes, and returns its start line. */
static unsigned int take_picture(struct st75xx_panel *panel, bool everything,
				 unsigned long *changed_icons)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_picture *picture = &panel->picture;
	struct st75xx_changes *changes = panel->mirror.changes;
	struct st75xx_scroll scroll = {
		&lcd->ram, lcd->config.duty, picture->image, panel->mirror.shadow,
	};
	unsigned int start_line = may_scroll(lcd) ? lcd->start_line : 0;

	mutex_lock(&picture->lock);
	if (everything) {
		st75xx_change_all(changes, &lcd->ram);
	} else {
		st75xx_shadow_compare(&scroll, start_line, picture->damaged, changes);
		if (may_scroll(lcd))
			start_line = st75xx_scroll_find(&scroll, start_line, changes);
	}
	st75xx_shadow_update(&scroll, start_line, changes);
	if (picture->damaged & BIT_ULL(lcd->ram.pages))
		take_icons(panel, changed_icons);

	panel->counters.updates += !!picture->damaged;
	picture->damaged = 0;
	mutex_unlock(&picture->lock);
	return start_line;
}

/* Sends what differs from the shadow, or @everything. The caller must look for bus errors. */
void st75xx_flush(struct st75xx_panel *panel, bool everything)
{
	DECLARE_BITMAP(icons, ST75XX_MAX_COLUMNS) = {};
	unsigned int start_line = take_picture(panel, everything, icons);
	struct st75xx_lcd *lcd = &panel->lcd;

	/* This comes first, so that only the rows that come in are wrong for a moment. */
	if (lcd->chip->ops->set_start_line && (everything || start_line != lcd->start_line)) {
		lcd->start_line = start_line;
		lcd->chip->ops->set_start_line(lcd);
	}
	send_changes(panel);
	if (!bitmap_empty(icons, ST75XX_MAX_COLUMNS))
		st75xx_send_icons(panel, find_first_bit(icons, ST75XX_MAX_COLUMNS),
				  find_last_bit(icons, ST75XX_MAX_COLUMNS) + 1);
}

/* With the picture's lock held. Takes a part of a framebuffer into the picture. */
void st75xx_draw(struct st75xx_panel *panel, const struct st75xx_source *source,
		 const struct st75xx_clip *clip)
{
	struct st75xx_picture *picture = &panel->picture;

	lockdep_assert_held(&picture->lock);
	picture->damaged |= st75xx_pack(&picture->packer, (u8 *)picture->image, source, clip);
}

static void *new_buffer(struct st75xx_panel *panel, size_t size)
{
	panel->buffer_bytes += size;
	return devm_kzalloc(panel->dev, size, GFP_KERNEL);
}

int st75xx_flush_init(struct st75xx_panel *panel)
{
	struct st75xx_mirror *mirror = &panel->mirror;
	const struct st75xx_ram *ram = &panel->lcd.ram;

	panel->picture.image = new_buffer(panel, st75xx_image_size(ram));
	mirror->shadow = new_buffer(panel, st75xx_ram_size(ram));
	mirror->changes = new_buffer(panel, sizeof(*mirror->changes));
	if (!panel->picture.image || !mirror->shadow || !mirror->changes)
		return -ENOMEM;

	if (panel->lcd.chip->addressing != ST75XX_BY_WINDOW)
		return 0;
	mirror->bands = new_buffer(panel, sizeof(*mirror->bands));
	return mirror->bands ? 0 : -ENOMEM;
}
