/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel in sysfs and debugfs. */
#ifndef ST75XX_ATTRIBUTES_H
#define ST75XX_ATTRIBUTES_H

#include "../control/control.h"

extern const struct attribute_group st75xx_drive_group, st75xx_geometry_group;
extern const struct attribute_group st75xx_picture_group, st75xx_service_group;

void st75xx_debugfs_init(struct st75xx_panel *panel, struct dentry *folder);

#endif
