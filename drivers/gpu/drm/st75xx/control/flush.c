// SPDX-License-Identifier: GPL-2.0-only
/* Brings the newest picture into the controller's RAM. */
#include "../picture/scroll.h"
#include "control.h"

/* The most that the start line's command takes on any controller */
#define SCROLL_BYTES		2
#define SCROLL_TRANSFERS	2

static void send_run(void *context, const struct st75xx_run *run)
{
	struct st75xx_panel *panel = context;
	struct st75xx_lcd *lcd = &panel->lcd;
	unsigned int page = run->page, column = run->column, left = run->length;
	const u8 *target = (const u8 *)panel->mirror.target;

	lcd->chip->ops->address(lcd, run);
	while (left) {
		unsigned int count = min(left, run->last_column + 1 - column);

		st75xx_io_write(&lcd->io, ST75XX_DATA,
				target + st75xx_ram_offset(&lcd->ram, page, column),
				count * lcd->ram.column_bytes);
		left -= count;
		column = run->first_column;
		page++;
	}
}

static struct st75xx_plan plan_for(struct st75xx_panel *panel)
{
	const struct st75xx_lcd *lcd = &panel->lcd;

	return (struct st75xx_plan){
		.ram = &lcd->ram,
		.addressing = lcd->chip->addressing,
		.wrap = lcd->chip->wrap,
		.transfer_cost = lcd->io.link.transfer_cost,
		.bands = panel->mirror.bands,
		.old = (const u8 *)panel->mirror.shadow,
		.new = (const u8 *)panel->mirror.target,
		.context = panel,
	};
}

static unsigned int cost_at(struct st75xx_panel *panel, const struct st75xx_scroll *scroll,
			    unsigned int start_line)
{
	struct st75xx_pointer pointer = panel->mirror.pointer;
	struct st75xx_plan plan = plan_for(panel);

	st75xx_scroll_compose(scroll, start_line, panel->mirror.target);
	return st75xx_plan(&plan, &pointer);
}

static unsigned int cheapest_start_line(struct st75xx_panel *panel,
					const struct st75xx_scroll *scroll)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	unsigned int price = SCROLL_BYTES + SCROLL_TRANSFERS * lcd->io.link.transfer_cost;
	unsigned int present = lcd->start_line, best = present, best_cost, i;
	unsigned int lines[] = {
		st75xx_scroll_guess(scroll, present),
		/* Glass that is shorter than the RAM covers one page less from here. */
		panel->glass.height < lcd->ram.rows ?
			round_down(present, BITS_PER_BYTE / lcd->ram.row_bits) : present,
	};

	if (lines[0] == present && lines[1] == present)
		return present;

	best_cost = cost_at(panel, scroll, present);
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		unsigned int cost;

		if (lines[i] == present)
			continue;
		cost = cost_at(panel, scroll, lines[i]) + price;
		if (cost < best_cost) {
			best = lines[i];
			best_cost = cost;
		}
	}
	return best;
}

/* Fills the target from the picture, and returns whether there is anything to do. */
static bool take_picture(struct st75xx_panel *panel, bool everything, unsigned int *start_line)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_picture *picture = &panel->picture;
	struct st75xx_scroll scroll = {
		&lcd->ram, lcd->config.duty, picture->image, panel->mirror.shadow,
	};
	bool needed;

	mutex_lock(&picture->lock);
	needed = everything || picture->changed;
	panel->counters.updates += picture->changed;
	picture->changed = false;

	/* The controllers disagree on how a partial display scrolls. */
	if (!lcd->chip->ops->set_start_line || lcd->settings.partial)
		*start_line = 0;
	else if (needed && !everything)
		*start_line = cheapest_start_line(panel, &scroll);

	if (needed)
		st75xx_scroll_compose(&scroll, *start_line, panel->mirror.target);
	mutex_unlock(&picture->lock);
	return needed;
}

/* Sends what differs from the shadow, or @everything. The caller must look for bus errors. */
void st75xx_flush(struct st75xx_panel *panel, bool everything)
{
	struct st75xx_mirror *mirror = &panel->mirror;
	struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_plan plan = plan_for(panel);
	unsigned int start_line = lcd->start_line;

	if (!take_picture(panel, everything, &start_line))
		return;

	if (everything)
		plan.old = NULL;
	plan.send = send_run;
	st75xx_plan(&plan, &mirror->pointer);
	swap(mirror->shadow, mirror->target);

	if (lcd->chip->ops->set_start_line && (everything || start_line != lcd->start_line)) {
		lcd->start_line = start_line;
		lcd->chip->ops->set_start_line(lcd);
	}
}

static void *new_buffer(struct st75xx_panel *panel, size_t size)
{
	panel->buffer_bytes += size;
	return devm_kzalloc(panel->dev, size, GFP_KERNEL);
}

int st75xx_flush_init(struct st75xx_panel *panel)
{
	struct st75xx_mirror *mirror = &panel->mirror;
	size_t size = st75xx_ram_size(&panel->lcd.ram);

	panel->picture.image = new_buffer(panel, size);
	mirror->shadow = new_buffer(panel, size);
	mirror->target = new_buffer(panel, size);
	if (!panel->picture.image || !mirror->shadow || !mirror->target)
		return -ENOMEM;

	if (panel->lcd.chip->addressing != ST75XX_BY_WINDOW)
		return 0;
	mirror->bands = new_buffer(panel, sizeof(*mirror->bands));
	return mirror->bands ? 0 : -ENOMEM;
}
