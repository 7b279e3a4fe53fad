/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tool knows about each controller that sysfs does not tell. */
#ifndef CONTROLLER_H
#define CONTROLLER_H

#include <stdbool.h>

/* Only the device tree knows a panel's analog supply, and nearly all have this one. */
#define USUAL_SUPPLY_MICROVOLT	3300000

struct controller {
	const char *name;
	const char *driver;		/* also the name of its module */
	int vop_max_microvolt;		/* of the binding */
	/* The datasheet's advice on the segment voltage VG = 2 Vop / bias, if it has any */
	int vg_min_microvolt;
	int vg_headroom_microvolt;	/* below the supply */
	int recommended_bias;		/* where the duty is fixed */
	bool one_time_trim;
};

const struct controller *find_controller(const char *name);
const char *controller_names(void);
/* Says how Vop and bias leave the datasheet's recommended range, or returns NULL. */
const char *drive_advice(const struct controller *controller, int vop_microvolt, int bias,
			 bool high_power);

#endif
