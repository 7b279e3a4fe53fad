// SPDX-License-Identifier: GPL-2.0-only
/* Decides when to restore the controller: on demand, after an error, and at intervals. */
#include "control.h"

#define FIRST_RETRY_MS	20U
#define LAST_RETRY_MS	2000U
#define POLL_MS		1000U

struct workqueue_struct *st75xx_workqueue;

static bool is_active(const struct st75xx_panel *panel)
{
	return panel->enabled && !panel->stopped;
}

static void retry_later(struct st75xx_panel *panel, int error)
{
	/* One line for an outage, however long it lasts */
	if (!panel->retry_ms)
		dev_err_ratelimited(panel->dev, "cannot reach the controller (%pe); retrying\n",
				    ERR_PTR(error));

	panel->counters.errors++;
	panel->stale |= ST75XX_STALE_ALL;
	panel->retry_ms = clamp(2 * panel->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS);
	/* A controller that has latched up answers again only after a reset. */
	if (panel->retry_ms == LAST_RETRY_MS && panel->power.reset)
		panel->stale |= ST75XX_STALE_POWER;
	mod_delayed_work(st75xx_workqueue, &panel->sync_work, msecs_to_jiffies(panel->retry_ms));
}

/**
 * st75xx_sync() - bring the controller up to date, if the display is on
 * @panel: with its lock held
 * @stale: the ST75XX_STALE_* parts that have changed, besides the picture
 *
 * Return: 0, or an error that has been logged and will be retried.
 */
int st75xx_sync(struct st75xx_panel *panel, unsigned int stale)
{
	int ret;

	panel->stale |= stale;
	if (!is_active(panel))
		return 0;

	ret = st75xx_restore(panel);
	if (ret) {
		retry_later(panel, ret);
	} else if (panel->retry_ms) {
		panel->counters.recoveries++;
		panel->retry_ms = 0;
	}
	return ret;
}

/* Needs no lock. A sync that is waiting keeps its time, and takes the newest picture. */
void st75xx_sync_later(struct st75xx_panel *panel)
{
	queue_delayed_work(st75xx_workqueue, &panel->sync_work, 0);
}

static void sync_work(struct work_struct *work)
{
	struct st75xx_panel *panel = container_of(work, struct st75xx_panel, sync_work.work);

	mutex_lock(&panel->lock);
	st75xx_sync(panel, 0);
	mutex_unlock(&panel->lock);
}

static void schedule_check(struct st75xx_panel *panel, struct delayed_work *work, unsigned int ms)
{
	if (is_active(panel) && panel->refresh_ms)
		mod_delayed_work(st75xx_workqueue, work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(work);
}

/* While retries are under way, they send everything at their own pace. */
static bool may_check(const struct st75xx_panel *panel)
{
	return is_active(panel) && panel->refresh_ms && !panel->stale;
}

static void refresh_work(struct work_struct *work)
{
	struct st75xx_panel *panel = container_of(work, struct st75xx_panel, refresh_work.work);

	mutex_lock(&panel->lock);
	if (may_check(panel) && !st75xx_sync(panel, ST75XX_STALE_ALL))
		panel->counters.refreshes++;
	schedule_check(panel, &panel->refresh_work, panel->refresh_ms);
	mutex_unlock(&panel->lock);
}

static void poll_work(struct work_struct *work)
{
	struct st75xx_panel *panel = container_of(work, struct st75xx_panel, poll_work.work);
	int ret;

	mutex_lock(&panel->lock);
	ret = may_check(panel) ? st75xx_check_status(&panel->lcd, true) : 0;
	/* A reset blinks, so one bad read is not enough. */
	if (ret == -ENODEV)
		ret = st75xx_check_status(&panel->lcd, true);

	if (ret == -ENODEV) {
		dev_warn_ratelimited(panel->dev, "the controller has lost its state\n");
		if (!st75xx_sync(panel, ST75XX_STALE_POWER))
			panel->counters.recoveries++;
	} else if (ret) {
		retry_later(panel, ret);
	}
	schedule_check(panel, &panel->poll_work, POLL_MS);
	mutex_unlock(&panel->lock);
}

/* With the lock held. The interval starts anew. */
void st75xx_set_refresh(struct st75xx_panel *panel, unsigned int ms)
{
	panel->refresh_ms = ms;
	schedule_check(panel, &panel->refresh_work, ms);
	if (panel->lcd.config.read_back)
		schedule_check(panel, &panel->poll_work, POLL_MS);
}

/* The power-up takes up to 0.6 s, which the console and the boot need not wait for. */
void st75xx_enable(struct st75xx_panel *panel)
{
	mutex_lock(&panel->lock);
	panel->enabled = true;
	st75xx_set_refresh(panel, panel->refresh_ms);
	if (is_active(panel))
		mod_delayed_work(st75xx_workqueue, &panel->sync_work, 0);
	mutex_unlock(&panel->lock);
}

/* Returns when the glass is discharged. */
void st75xx_disable(struct st75xx_panel *panel)
{
	mutex_lock(&panel->lock);
	panel->enabled = false;
	panel->retry_ms = 0;
	st75xx_set_refresh(panel, panel->refresh_ms);
	st75xx_power_down(panel);
	mutex_unlock(&panel->lock);
}

/* Like st75xx_disable(), but the console cannot turn the display on again. */
void st75xx_stop(struct st75xx_panel *panel)
{
	mutex_lock(&panel->lock);
	panel->stopped = true;
	st75xx_power_down(panel);
	mutex_unlock(&panel->lock);

	cancel_delayed_work_sync(&panel->poll_work);
	cancel_delayed_work_sync(&panel->refresh_work);
	cancel_delayed_work_sync(&panel->sync_work);
}

void st75xx_state_init(struct st75xx_panel *panel)
{
	mutex_init(&panel->lock);
	mutex_init(&panel->picture.lock);
	panel->stale = ST75XX_STALE_POWER;
	INIT_DELAYED_WORK(&panel->sync_work, sync_work);
	INIT_DELAYED_WORK(&panel->refresh_work, refresh_work);
	INIT_DELAYED_WORK(&panel->poll_work, poll_work);
}
