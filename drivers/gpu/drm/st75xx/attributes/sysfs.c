// SPDX-License-Identifier: GPL-2.0-only
/* What all attributes share. */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../kms/kms.h"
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

	ret = st75xx_kms_redraw(panel);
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
	bool new_mode;
	int ret;

	if (!attribute->store)
		return -EIO;

	ret = mutex_lock_interruptible(&panel->lock);
	if (ret)
		return ret;

	rate = st75xx_frame_rate(panel);
	/* The value is kept through a bus error, so that is no failure of the write. */
	ret = attribute->store(panel, text);
	if (ret > 0)
		st75xx_sync(panel, ret);

	new_mode = rate != st75xx_frame_rate(panel);
	mutex_unlock(&panel->lock);

	if (ret < 0)
		return ret;
	ret = new_mode ? st75xx_kms_announce_mode(panel) : 0;
	return ret ?: redraw_if_outdated(panel) ?: (ssize_t)count;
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
