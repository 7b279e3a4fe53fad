// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the controller match the wanted state. An update, a new setting, the
 * power-up, a refresh and a recovery differ only in how much is stale.
 */
#include "../chips/vop.h"
#include "control.h"

/* Brings the parser to rest, and writes the registers that are no part of a voltage. */
void st75xx_restore_setup(struct st75xx_lcd *lcd)
{
	const struct st75xx_ops *ops = lcd->chip->ops;

	/* A transfer of its own, since chip select also ends some states. */
	ops->resync(lcd);
	st75xx_io_send(&lcd->io);

	if (ops->start && !lcd->running)
		ops->start(lcd);
	if (ops->setup)
		ops->setup(lcd);
}

static void restore_voltage(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	const struct st75xx_voltage *wanted = &lcd->settings.voltage;
	struct st75xx_voltage before = panel->applied;

	/* After an error, @applied stays on the safe side of both old and new. */
	if (st75xx_vop_lower_to(&panel->applied, wanted) && lcd->running &&
	    (panel->retry_ms || memcmp(&before, &panel->applied, sizeof(before))))
		lcd->chip->ops->set_voltage(lcd, &panel->applied);
	lcd->chip->ops->set_voltage(lcd, wanted);
}

static void restore_rows(struct st75xx_lcd *lcd, bool moved)
{
	if (!lcd->chip->ops->set_rows)
		return;

	/* A mix of two ranges may be illegal, but any range fits into the whole. */
	if (moved || !lcd->settings.partial)
		lcd->chip->ops->set_rows(lcd, false);
	if (lcd->settings.partial)
		lcd->chip->ops->set_rows(lcd, true);
}

int st75xx_restore(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	unsigned int stale = panel->stale;
	bool all = stale & (ST75XX_STALE_ALL | ST75XX_STALE_ROWS | ST75XX_STALE_POWER);
	int ret;

	lockdep_assert_held(&panel->lock);

	if (stale & ST75XX_STALE_POWER) {
		ret = st75xx_power_reset(panel);
		if (ret)
			return ret;
	}

	if (all)
		st75xx_restore_setup(lcd);
	else if (stale & ST75XX_STALE_SETUP)
		lcd->chip->ops->setup(lcd);
	if (all || stale & ST75XX_STALE_VOLTAGE)
		restore_voltage(panel);
	if (all) {
		restore_rows(lcd, stale & ST75XX_STALE_ROWS);
		st75xx_power_up(panel);
	}
	if ((all || stale & ST75XX_STALE_ICONS) && lcd->chip->ops->write_icons)
		st75xx_send_icons(panel, 0, lcd->ram.columns);

	st75xx_flush(panel, all);
	ret = all ? st75xx_power_show(panel) : st75xx_io_finish(&lcd->io);
	if (ret)
		return ret;

	panel->applied = lcd->settings.voltage;
	panel->stale = 0;
	return 0;
}
