/* SPDX-License-Identifier: GPL-2.0-only */
/* What the drivers on the buses hand their devices to. Nothing else calls up. */
#ifndef ST75XX_DRV_H
#define ST75XX_DRV_H

#include "bus/bus.h"

int st75xx_probe(struct device *dev, st75xx_attach_fn attach);
void st75xx_shutdown(struct device *dev);
extern const struct dev_pm_ops st75xx_pm_ops;
extern const struct attribute_group *st75xx_groups[];

#endif
