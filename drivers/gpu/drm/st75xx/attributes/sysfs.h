/* SPDX-License-Identifier: GPL-2.0-only */
/* Documentation/ABI/testing/sysfs-driver-st75xx describes the attributes. */
#ifndef ST75XX_SYSFS_H
#define ST75XX_SYSFS_H

#include "attributes.h"

/**
 * struct st75xx_attribute - an attribute of a panel
 * @base: for the driver core
 * @show: runs with the panel's lock held
 * @store: runs with the lock held. It returns an error and changes nothing, or
 *	returns the ST75XX_STALE_* parts that it has changed.
 * @exists: optional; whether this panel has the attribute
 */
struct st75xx_attribute {
	struct device_attribute base;
	ssize_t (*show)(struct st75xx_panel *panel, char *page);
	int (*store)(struct st75xx_panel *panel, const char *text);
	bool (*exists)(const struct st75xx_panel *panel);
};

ssize_t st75xx_sysfs_show(struct device *dev, struct device_attribute *base, char *page);
ssize_t st75xx_sysfs_store(struct device *dev, struct device_attribute *base, const char *text,
			   size_t count);
umode_t st75xx_sysfs_is_visible(struct kobject *kobj, struct attribute *attr, int index);

#define ST75XX_ATTR(name, mode, show, store, exists)				\
	struct st75xx_attribute attr_##name = {					\
		__ATTR(name, mode, st75xx_sysfs_show, st75xx_sysfs_store),	\
		show, store, exists,						\
	}
#define ST75XX_ATTR_RW(name, exists)	ST75XX_ATTR(name, 0644, name##_show, name##_store, exists)
#define ST75XX_ATTR_RO(name, exists)	ST75XX_ATTR(name, 0444, name##_show, NULL, exists)

int st75xx_parse_number(const char *text, u32 min, u32 max, u32 *number);
int st75xx_parse_numbers(const char *text, int *numbers, int count);
ssize_t st75xx_print_numbers(char *page, const int *numbers, int count);

#endif
