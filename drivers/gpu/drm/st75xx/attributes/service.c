// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that name, heal, test and burn a controller. */
#include <linux/capability.h>
#include <linux/sysfs.h>

#include "sysfs.h"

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

const struct attribute_group st75xx_service_group = {
	.attrs = service_attributes,
	.is_visible = st75xx_sysfs_is_visible,
};
