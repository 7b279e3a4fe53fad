// SPDX-License-Identifier: GPL-2.0-only
/* The properties that say how the glass is driven. */
#include "../chips/vop.h"
#include "read.h"

#define DEFAULT_REFRESH_MS	10000
#define MAX_STEP_UV		90000

static int read_option(struct st75xx_panel *panel, const char *name,
		       const struct st75xx_option *option, u32 *value)
{
	*value = option->fallback;
	return st75xx_read_choice(panel, name, &option->choices, value);
}

static int read_config(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	const struct st75xx_chip *chip = lcd->chip;
	struct st75xx_config *config = &lcd->config;
	int ret;

	ret = st75xx_read_flag(panel, "sitronix,high-power-mode", chip->has_high_power,
			       &config->high_power) ?:
	      st75xx_read_flag(panel, "sitronix,read-back", true, &config->read_back) ?:
	      st75xx_read_choice(panel, "sitronix,n-line-inversion", &chip->n_lines,
				 &config->n_lines) ?:
	      read_option(panel, "sitronix,booster-level", &chip->booster_level,
			  &config->booster_level) ?:
	      read_option(panel, "sitronix,booster-efficiency", &chip->booster_efficiency,
			  &config->booster_efficiency) ?:
	      st75xx_read_choice(panel, "sitronix,external-ratio-permille",
				 &chip->vop.external_ratios, &config->external_ratio);
	if (ret)
		return ret;

	if (chip->booster_max_uv &&
	    config->booster_level * config->supply_uv > chip->booster_max_uv)
		return dev_err_probe(panel->dev, -EINVAL,
				     "sitronix,booster-level of %u takes a supply of %u uV above %u uV\n",
				     config->booster_level, config->supply_uv,
				     chip->booster_max_uv);
	if (st75xx_has_choices(&chip->vop.external_ratios) && !config->external_ratio)
		dev_info(panel->dev,
			 "if resistors on the board set the ratio, Vop is nominal without sitronix,external-ratio-permille\n");

	/* The icon row is scanned too. */
	if (config->n_lines && (config->duty + 1) % (2 * config->n_lines) == 0)
		dev_warn(panel->dev,
			 "sitronix,n-line-inversion fits evenly into the %u scanned rows, which can leave DC on the glass\n",
			 config->duty + 1);

	lcd->limits = chip->limits;
	lcd->limits.vg_max_uv = chip->vop.vg_max_uv ?:
		config->supply_uv - min(chip->vop.vg_headroom_uv, config->supply_uv);
	if (chip->ops->adapt)
		chip->ops->adapt(lcd);
	return 0;
}

static int read_slopes(struct st75xx_panel *panel, const char *name)
{
	const struct st75xx_thermal *thermal = panel->lcd.chip->thermal;
	u32 slopes[ST75XX_SLOPES];
	int i, ret;

	for (i = 0; i < ST75XX_SLOPES; i++)
		slopes[i] = thermal->slopes[i] * thermal->slope_uv;
	ret = st75xx_read_cells(panel, name, slopes, ST75XX_SLOPES);
	if (ret)
		return ret;

	for (i = 0; i < ST75XX_SLOPES; i++) {
		ret = st75xx_slope_code(thermal, slopes[i]);
		if (ret < 0)
			return dev_err_probe(panel->dev, -EINVAL,
					     "%s has %u, but each must be a multiple of %u up to %u\n",
					     name, slopes[i], thermal->slope_uv,
					     thermal->slope_max * thermal->slope_uv);
		panel->lcd.settings.voltage.slopes[i] = ret;
	}
	return 0;
}

static int read_thermal(struct st75xx_panel *panel)
{
	static const char slopes[] = "sitronix,vop-slopes-microvolt";
	static const char rates[] = "sitronix,frame-rates-hz";
	static const char switches[] = "sitronix,frame-rate-switch-celsius";
	const struct st75xx_thermal *thermal = panel->lcd.chip->thermal;
	struct st75xx_settings *settings = &panel->lcd.settings;
	int ret;

	if (!thermal) {
		/* The first band has no end. */
		settings->switch_celsius[0] = INT_MAX;
		return st75xx_only_if(panel, slopes, false) ?:
		       st75xx_only_if(panel, rates, false) ?:
		       st75xx_only_if(panel, switches, false);
	}

	memcpy(settings->frame_rates_hz, thermal->frame_rates_hz, sizeof(thermal->frame_rates_hz));
	memcpy(settings->switch_celsius, thermal->switch_celsius, sizeof(thermal->switch_celsius));
	ret = read_slopes(panel, slopes) ?:
	      st75xx_read_cells(panel, rates, settings->frame_rates_hz, ST75XX_BANDS) ?:
	      st75xx_read_cells(panel, switches, (u32 *)settings->switch_celsius, ST75XX_BANDS - 1);
	if (ret || st75xx_switches_are_legal(thermal, settings->switch_celsius))
		return ret;
	return dev_err_probe(panel->dev, -EINVAL, "%s must rise, within %d to %d\n",
			     switches, thermal->min_celsius, thermal->max_celsius);
}

static int read_frame_rate(struct st75xx_panel *panel)
{
	static const char name[] = "sitronix,frame-rate-hz";
	struct st75xx_lcd *lcd = &panel->lcd;
	const struct st75xx_option *option = &lcd->limits.frame_rate_hz;
	u32 *rates = lcd->settings.frame_rates_hz, *room = &rates[st75xx_room_band(lcd)];
	int band, ret;

	if (!lcd->chip->thermal)
		*room = option->fallback;

	if (st75xx_has_choices(&option->choices)) {
		ret = st75xx_read_cells(panel, name, room, 1);
		if (ret)
			return ret;
		for (band = 0; band < ST75XX_BANDS; band++)
			rates[band] = st75xx_choice_nearest(&option->choices, rates[band]);
	} else if (device_property_present(panel->dev, name)) {
		return dev_err_probe(panel->dev, -EINVAL,
				     "%s must be absent, as this %s%s runs at %u Hz\n", name,
				     lcd->chip->name,
				     lcd->config.duty_given ? "" : " without sitronix,duty", *room);
	}
	return 0;
}

static int read_gray_levels(struct st75xx_panel *panel)
{
	static const char name[] = "sitronix,gray-levels";
	const struct st75xx_chip *chip = panel->lcd.chip;
	u32 *levels = panel->lcd.settings.gray_levels;
	int ret;

	memcpy(levels, chip->gray_levels, sizeof(chip->gray_levels));
	ret = st75xx_only_if(panel, name, chip->gray_level_max) ?:
	      st75xx_read_cells(panel, name, levels, ST75XX_GRAYS);
	if (ret || max(levels[0], levels[1]) <= chip->gray_level_max)
		return ret;
	return dev_err_probe(panel->dev, -EINVAL, "%s must each be 0 to %u\n",
			     name, chip->gray_level_max);
}

static int read_trim(struct st75xx_panel *panel)
{
	static const char name[] = "sitronix,vop-trim-steps";
	const struct st75xx_trim *trim = panel->lcd.chip->trim;
	int *steps = &panel->lcd.trim_steps;
	int ret;

	ret = st75xx_only_if(panel, name, trim) ?: st75xx_read_cells(panel, name, (u32 *)steps, 1);
	if (ret || !*steps || (*steps >= trim->min && *steps <= trim->max))
		return ret;
	return dev_err_probe(panel->dev, -EINVAL, "%s is %d, but must be %d to %d\n",
			     name, *steps, trim->min, trim->max);
}

static int read_vop(struct st75xx_panel *panel)
{
	static const char name[] = "sitronix,vop-microvolt";
	static const char max_name[] = "sitronix,vop-max-microvolt";
	struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_voltage *voltage = &lcd->settings.voltage;
	u32 vop = lcd->chip->vop.default_uv, lowest, highest, vg;
	struct device *dev = panel->dev;
	int ret;

	lcd->config.vop_max_uv = U32_MAX;
	lowest = st75xx_vop_min(lcd, voltage);
	highest = st75xx_vop_max(lcd, voltage);

	if (!st75xx_makes_vop(lcd)) {
		if (device_property_present(dev, name) || device_property_present(dev, max_name))
			return dev_err_probe(dev, -EINVAL,
					     "%s and %s must be absent with vlcd-supply\n",
					     name, max_name);
		st75xx_vop_nearest(lcd, voltage, 0);
		return 0;
	}
	if (!lowest)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,bias of %u leaves no Vop on a supply of %u uV\n",
				     voltage->bias, lcd->config.supply_uv);

	/* A round number at the ceiling is fine, even if the last step is just below it. */
	if (st75xx_vop_ceiling(lcd, voltage) - highest < MAX_STEP_UV)
		highest = st75xx_vop_ceiling(lcd, voltage);

	ret = st75xx_read_range(panel, max_name, lowest, U32_MAX, &lcd->config.vop_max_uv) ?:
	      st75xx_read_range(panel, name, lowest, min(highest, lcd->config.vop_max_uv), &vop);
	if (ret)
		return ret;

	panel->burner.nominal_uv = st75xx_vop_nearest(lcd, voltage, vop);
	lcd->config.kept_ratio = voltage->ratio;
	lcd->config.keeps_ratio = st75xx_has_choices(&lcd->chip->vop.external_ratios) &&
				  !lcd->config.external_ratio;

	vg = 2 * panel->burner.nominal_uv / voltage->bias;
	if (vg < lcd->chip->vop.vg_advised_uv)
		dev_warn(dev, "2 x Vop / bias is %u uV, below the recommended %u uV\n",
			 vg, lcd->chip->vop.vg_advised_uv);
	return 0;
}

static int read_bias(struct st75xx_panel *panel)
{
	const struct st75xx_option *option = &panel->lcd.limits.bias;
	u32 bias = st75xx_choice_nearest(&option->choices, option->fallback);
	int ret = st75xx_read_choice(panel, "sitronix,bias", &option->choices, &bias);

	panel->lcd.settings.voltage.bias = bias;
	return ret;
}

static int read_refresh(struct st75xx_panel *panel)
{
	static const char name[] = "sitronix,refresh-interval-ms";
	int ret;

	panel->refresh_ms = DEFAULT_REFRESH_MS;
	ret = st75xx_read_cells(panel, name, &panel->refresh_ms, 1);
	if (ret || st75xx_refresh_is_legal(panel->refresh_ms))
		return ret;
	return dev_err_probe(panel->dev, -EINVAL, "%s is %u, but must be 0, or %u to %u\n",
			     name, panel->refresh_ms, ST75XX_MIN_REFRESH_MS, ST75XX_MAX_REFRESH_MS);
}

int st75xx_read_drive(struct st75xx_panel *panel)
{
	return read_config(panel) ?: read_thermal(panel) ?: read_frame_rate(panel) ?:
	       read_gray_levels(panel) ?: read_refresh(panel) ?: read_bias(panel) ?:
	       read_trim(panel) ?: read_vop(panel);
}
