/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_VOP_H
#define ST75XX_VOP_H

#include "chip.h"

static inline bool st75xx_makes_vop(const struct st75xx_lcd *lcd)
{
	return !lcd->config.has_vlcd || lcd->chip->vlcd != ST75XX_VLCD_ALL_STAGES;
}

static inline u32 st75xx_vop_at(const struct st75xx_lcd *lcd, unsigned int ratio,
				unsigned int volume)
{
	if (lcd->config.external_ratio)
		return lcd->chip->vop.external_microvolts(lcd->config.external_ratio, volume);
	return lcd->chip->vop.microvolts(ratio, volume);
}

static inline u32 st75xx_vop(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	return st75xx_vop_at(lcd, voltage->ratio, voltage->volume);
}

static inline u32 st75xx_vop_step(const struct st75xx_lcd *lcd, unsigned int ratio)
{
	return st75xx_vop_at(lcd, ratio, 1) - st75xx_vop_at(lcd, ratio, 0);
}

u32 st75xx_vop_ceiling(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage);
bool st75xx_vop_is_allowed(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage);
u32 st75xx_vop_nearest(const struct st75xx_lcd *lcd, struct st75xx_voltage *voltage, u32 wanted);
u32 st75xx_vop_min(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage);
u32 st75xx_vop_max(const struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage);
bool st75xx_vop_lower_to(struct st75xx_voltage *voltage, const struct st75xx_voltage *other);
int st75xx_slope_code(const struct st75xx_thermal *thermal, u32 microvolt);

#endif
