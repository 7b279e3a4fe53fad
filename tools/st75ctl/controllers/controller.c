// SPDX-License-Identifier: GPL-2.0-only
#include <strings.h>

#include "controllers.h"
#include "util.h"

#define HIGH_POWER_VG_MICROVOLT	3800000

static const struct controller controllers[] = {
	{ "st7567",  "st7567-drm",  13650000, 1600000, 200000, 0, false },
	{ "st7567a", "st7567-drm",  13650000, 1600000, 200000, 0, false },
	{ "st7539",  "st7539-drm",  11500000, 1800000, 400000, 0, false },
	{ "st7545t", "st7545-drm",  10560000, 0,       0,      9, false },
	{ "st7571",  "st7571-drm",  14000000, 1800000, 500000, 0, false },
	{ "st75161", "st75161-drm", 16800000, 1800000, 0,      0, true },
};

const struct controller *find_controller(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcasecmp(name, controllers[i].name))
			return &controllers[i];
	return NULL;
}

const char *controller_names(void)
{
	const char *names = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		names = join(names, ", ", controllers[i].name);
	return names;
}

const char *drive_advice(const struct controller *controller, int vop_microvolt, int bias,
			 bool high_power)
{
	int vg_max = USUAL_SUPPLY_MICROVOLT - controller->vg_headroom_microvolt;
	long long twice_vop = 2LL * vop_microvolt;

	if (controller->recommended_bias && bias != controller->recommended_bias)
		return format("the datasheet recommends bias 1/%d", controller->recommended_bias);
	if (!controller->vg_min_microvolt)
		return NULL;
	if (high_power)
		vg_max = HIGH_POWER_VG_MICROVOLT;

	if (twice_vop < (long long)controller->vg_min_microvolt * bias)
		return format("at bias 1/%d the datasheet recommends at least %.2f V",
			      bias, controller->vg_min_microvolt / 2e6 * bias);
	if (twice_vop > (long long)vg_max * bias)
		return format("at bias 1/%d and 3.3 V the datasheet recommends at most %.2f V",
			      bias, vg_max / 2e6 * bias);
	return NULL;
}
