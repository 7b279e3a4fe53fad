// SPDX-License-Identifier: GPL-2.0-only
/* What all attributes share, and those for service. */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../drv.h"
#include "sysfs.h"

#define to_st75xx_attribute(pointer)	container_of(pointer, struct st75xx_attribute, base.attr)

ssize_t st75xx_sysfs_show(struct device *dev, struct device_attribute *base, char *page)
{
	const struct st75xx_attribute *attribute = to_st75xx_attribute(&base->attr);
	struct st75xx_panel *panel = dev_get_drvdata(dev);
	ssize_t ret;

	/* A chmod can open the direction that an attribute lacks. */
	if (!attribute->show)
		return -EIO;

	ret = mutex_lock_interruptible(&panel->lock);
	if (ret)
		return ret;
	ret = attribute->show(panel, page);
	mutex_unlock(&panel->lock);
	return ret;
}

/* A commit takes the panel's lock, so this must come after the store has dropped it. */
static int redraw_if_outdated(struct st75xx_panel *panel)
{
	bool outdated;
	int ret;

	mutex_lock(&panel->picture.lock);
	outdated = panel->picture.outdated;
	mutex_unlock(&panel->picture.lock);
	if (!outdated)
		return 0;

	ret = st75xx_pipe_redraw(panel);
	mutex_lock(&panel->lock);
	st75xx_sync(panel, 0);
	mutex_unlock(&panel->lock);
	return ret;
}

ssize_t st75xx_sysfs_store(struct device *dev, struct device_attribute *base, const char *text,
			   size_t count)
{
	const struct st75xx_attribute *attribute = to_st75xx_attribute(&base->attr);
	struct st75xx_panel *panel = dev_get_drvdata(dev);
	unsigned int rate;
	bool new_mode, enabled;
	int ret;

	if (!attribute->store)
		return -EIO;

	ret = mutex_lock_interruptible(&panel->lock);
	if (ret)
		return ret;

	/* The value is kept through a bus error, so that is no failure of the write. */
	ret = attribute->store(panel, text);
	if (ret > 0)
		st75xx_sync(panel, ret);

	rate = panel->lcd.settings.frame_rates_hz[st75xx_room_band(&panel->lcd)];
	new_mode = rate != panel->frame_rate_hz;
	WRITE_ONCE(panel->frame_rate_hz, rate);
	enabled = panel->enabled;
	mutex_unlock(&panel->lock);

	if (ret < 0)
		return ret;
	if (new_mode)
		st75xx_pipe_announce_mode(panel, enabled);
	return redraw_if_outdated(panel) ?: (ssize_t)count;
}

umode_t st75xx_sysfs_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct st75xx_attribute *attribute = to_st75xx_attribute(attr);
	const struct st75xx_panel *panel = dev_get_drvdata(kobj_to_dev(kobj));

	return !attribute->exists || attribute->exists(panel) ? attr->mode : 0;
}

int st75xx_parse_number(const char *text, u32 min, u32 max, u32 *number)
{
	long long value;
	int ret = kstrtoll(text, 10, &value);

	if (ret)
		return ret;
	if (value < min || value > max)
		return -ERANGE;
	*number = value;
	return 0;
}

/* Exactly @count numbers, with white space between them */
int st75xx_parse_numbers(const char *text, int *numbers, int count)
{
	int found, i, ret;
	char **words = argv_split(GFP_KERNEL, text, &found);

	if (!words)
		return -ENOMEM;

	ret = found == count ? 0 : -EINVAL;
	for (i = 0; !ret && i < count; i++)
		ret = kstrtoint(words[i], 10, &numbers[i]);
	argv_free(words);
	return ret;
}

ssize_t st75xx_print_numbers(char *page, const int *numbers, int count)
{
	int i, length = 0;

	for (i = 0; i < count; i++)
		length += sysfs_emit_at(page, length, "%d%c", numbers[i],
					i + 1 < count ? ' ' : '\n');
	return length;
}

static ssize_t controller_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%s\n", panel->lcd.chip->name);
}

static ssize_t refresh_interval_ms_show(struct st75xx_panel *panel, char *page)
{
	return sysfs_emit(page, "%u\n", panel->refresh_ms);
}

static int refresh_interval_ms_store(struct st75xx_panel *panel, const char *text)
{
	u32 ms;
	int ret = st75xx_parse_number(text, 0, U32_MAX, &ms);

	if (ret)
		return ret;
	if (!st75xx_refresh_is_legal(ms))
		return -ERANGE;
	st75xx_set_refresh(panel, ms);
	return 0;
}

static int reinit_store(struct st75xx_panel *panel, const char *text)
{
	u32 one;

	return st75xx_parse_number(text, 1, 1, &one) ?: st75xx_sync(panel, ST75XX_STALE_POWER);
}

static int ram_test_store(struct st75xx_panel *panel, const char *text)
{
	u32 one;

	return st75xx_parse_number(text, 1, 1, &one) ?: st75xx_test_ram(panel);
}

static int burn_store(struct st75xx_panel *panel, const char *text)
{
	int offset;

	if (!capable(CAP_SYS_RAWIO))
		return -EPERM;
	return kstrtoint(text, 10, &offset) ?: st75xx_trim_burn(panel, offset);
}

static bool reads_ram(const struct st75xx_panel *panel)
{
	return panel->lcd.io.link.reads_ram;
}

static bool can_burn(const struct st75xx_panel *panel)
{
	return panel->power.vpp.regulator;
}

static ST75XX_ATTR_RO(controller, NULL);
static ST75XX_ATTR_RW(refresh_interval_ms, NULL);
static ST75XX_ATTR(reinit, 0200, NULL, reinit_store, NULL);
static ST75XX_ATTR(ram_test, 0600, st75xx_describe_ram_test, ram_test_store, reads_ram);
static ST75XX_ATTR(burn_plan, 0400, st75xx_trim_describe, NULL, can_burn);
static ST75XX_ATTR(burn, 0200, NULL, burn_store, can_burn);

static struct attribute *service_attributes[] = {
	&attr_controller.base.attr,
	&attr_refresh_interval_ms.base.attr,
	&attr_reinit.base.attr,
	&attr_ram_test.base.attr,
	&attr_burn_plan.base.attr,
	&attr_burn.base.attr,
	NULL
};

static const struct attribute_group service_group = {
	.attrs = service_attributes,
	.is_visible = st75xx_sysfs_is_visible,
};

const struct attribute_group *st75xx_groups[] = {
	&service_group,
	&st75xx_drive_group,
	&st75xx_picture_group,
	NULL
};
