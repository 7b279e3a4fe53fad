// SPDX-License-Identifier: GPL-2.0-only
/* From volts to registers, within the limits of the controller and the glass. */
#include <linux/minmax.h>

#include "../compat.h"
#include "vop.h"

/* The highest Vop that is allowed with the bias and the slopes of @voltage */
u32 st75xx_vop_ceiling(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	const struct st75xx_thermal *thermal = lcd->chip->thermal;
	u32 ceiling = lcd->chip->vop.max_uv;
	unsigned int i;

	for (i = 0; thermal && i < thermal->cold_slopes; i++)
		ceiling -= voltage->slopes[i] * thermal->slope_uv * thermal->slope_degrees;

	if (lcd->chip->booster_max_uv)
		ceiling = min(ceiling, lcd->config.booster_level * lcd->config.supply_uv);

	/* The segment voltage is 2 x Vop / bias. */
	if (!lcd->chip->vop.vg_unlimited)
		ceiling = min(ceiling, lcd->limits.vg_max_uv * voltage->bias / 2);
	return min(ceiling, lcd->config.vop_max_uv);
}

/* The controller adds its stored offset to the volume, and may lose the carry. */
static bool fits(const struct st75xx_lcd *lcd, unsigned int ratio, unsigned int volume, u32 ceiling)
{
	const struct st75xx_vop_facts *facts = &lcd->chip->vop;
	u32 vop = st75xx_vop_at(lcd, ratio, volume);
	int sum = volume + lcd->trim_steps;

	if (lcd->trim_steps && lcd->chip->trim->stays_in_volume &&
	    (sum < 0 || sum >= facts->volumes))
		return false;
	return vop >= facts->min_uv &&
	       vop + max(lcd->trim_steps, 0) * st75xx_vop_step(lcd, ratio) <= ceiling;
}

bool st75xx_vop_is_allowed(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	return fits(lcd, voltage->ratio, voltage->volume, st75xx_vop_ceiling(lcd, voltage));
}
EXPORT_SYMBOL_GPL(st75xx_vop_is_allowed);

/* Where only the volume acts, a nearer Vop at another ratio would be a jump of volts. */
static bool leaves_ratio_early(const struct st75xx_lcd *lcd, unsigned int ratio, u32 vop)
{
	u32 kept = lcd->config.kept_ratio;

	return lcd->config.keeps_ratio && ratio != kept && vop >= st75xx_vop_at(lcd, kept, 0) &&
	       vop <= st75xx_vop_at(lcd, kept, lcd->chip->vop.volumes - 1);
}

/**
 * st75xx_vop_nearest() - choose the ratio and the volume
 * @lcd: the limits
 * @voltage: gives the bias and the slopes, and gets the result
 * @wanted: in microvolts
 *
 * The candidates do not depend on @wanted, so raising it never lowers the result.
 *
 * Return: the Vop that was chosen, or 0 if the limits allow none.
 */
u32 st75xx_vop_nearest(const struct st75xx_lcd *lcd, struct st75xx_voltage *voltage, u32 wanted)
{
	const struct st75xx_vop_facts *facts = &lcd->chip->vop;
	u32 ceiling = st75xx_vop_ceiling(lcd, voltage), best = 0, best_error = U32_MAX;
	unsigned int ratio = 0, end = facts->ratios, volume;

	if (facts->ratio_is_bias) {
		ratio = st75xx_choice_code(&lcd->limits.bias.choices, voltage->bias);
		end = ratio + 1;
	}

	for (; ratio < end; ratio++) {
		for (volume = facts->min_volume; volume < facts->volumes; volume++) {
			u32 vop = st75xx_vop_at(lcd, ratio, volume);
			u32 error = vop > wanted ? vop - wanted : wanted - vop;

			if (error >= best_error || !fits(lcd, ratio, volume, ceiling) ||
			    leaves_ratio_early(lcd, ratio, vop))
				continue;
			best = vop;
			best_error = error;
			voltage->ratio = ratio;
			voltage->volume = volume;
		}
	}
	return best;
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_vop_nearest);

u32 st75xx_vop_min(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	struct st75xx_voltage trial = *voltage;

	return st75xx_vop_nearest(lcd, &trial, 0);
}

u32 st75xx_vop_max(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	struct st75xx_voltage trial = *voltage;

	return st75xx_vop_nearest(lcd, &trial, U32_MAX);
}

/**
 * st75xx_vop_lower_to() - give each register the safer of two values
 * @voltage: one set of values, and the result
 * @other: the other set
 *
 * Registers are written one at a time. On the way to the result every write
 * lowers Vop and VG, and on the way from there to @other every write raises
 * them, so neither ever exceeds both ends.
 *
 * Return: whether the result differs from @other.
 */
bool st75xx_vop_lower_to(struct st75xx_voltage *voltage, const struct st75xx_voltage *other)
{
	unsigned int i;

	voltage->ratio = min(voltage->ratio, other->ratio);
	voltage->volume = min(voltage->volume, other->volume);
	voltage->bias = max(voltage->bias, other->bias);
	for (i = 0; i < ST75XX_SLOPES; i++)
		voltage->slopes[i] = min(voltage->slopes[i], other->slopes[i]);
	return memcmp(voltage, other, sizeof(*voltage));
}
EXPORT_SYMBOL_FOR_ST75XX_TESTS(st75xx_vop_lower_to);

/* Returns the register value of a slope, or -ERANGE. */
int st75xx_slope_code(const struct st75xx_thermal *thermal, u32 microvolt)
{
	if (microvolt % thermal->slope_uv || microvolt / thermal->slope_uv > thermal->slope_max)
		return -ERANGE;
	return microvolt / thermal->slope_uv;
}
