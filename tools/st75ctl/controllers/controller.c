// SPDX-License-Identifier: GPL-2.0-only
/* What follows from a controller's facts. */
#include <stdlib.h>
#include <string.h>

#include "controllers.h"
#include "util.h"

#define HIGH_POWER_VG_MICROVOLT	3800000

bool in_list(const char *list, long long number)
{
	while (list) {
		char *end;
		long long low = strtoll(list, &end, 0);
		long long high = *end == '-' ? strtoll(end + 1, &end, 0) : low;

		if (end != list && number >= low && number <= high)
			return true;
		list = *end == ',' ? end + 1 : NULL;
	}
	return false;
}

bool word_in_list(const char *list, const char *word)
{
	return list && strstr(format(",%s,", list), format(",%s,", word));
}

const char *legal_biases(const struct controller *controller, int duty)
{
	for (const char *rule = controller->duty_biases; rule && *rule; rule += *rule == '/') {
		const char *biases = strchr(rule, ':') + 1, *end = strchrnul(biases, '/');

		if (in_list(rule, duty))
			return copy_text(biases, end - biases);
		rule = end;
	}
	return controller->biases;
}

int supply_limit_microvolt(const struct controller *controller, int bias, bool high_power)
{
	if (!controller->vg_min_microvolt)
		return 0;
	if (controller->vg_max_microvolt)
		return controller->vg_max_microvolt / 2 * bias;
	return (high_power ? HIGH_POWER_VG_MICROVOLT : USUAL_SUPPLY_MICROVOLT) / 2 * bias;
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
	vg_max = controller->vg_max_microvolt ?: vg_max;

	if (twice_vop < (long long)controller->vg_min_microvolt * bias)
		return format("at bias 1/%d the datasheet recommends at least %.2f V",
			      bias, controller->vg_min_microvolt / 2e6 * bias);
	if (twice_vop > (long long)vg_max * bias)
		return format("at bias 1/%d and 3.3 V the datasheet recommends at most %.2f V",
			      bias, vg_max / 2e6 * bias);
	return NULL;
}
