// SPDX-License-Identifier: GPL-2.0-only
/* The properties that name supplies and pins. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "read.h"

#define DEFAULT_SUPPLY_UV	3300000
/* A module that takes more has a regulator of its own. */
#define MAX_SUPPLY_UV		3600000

/* The regulator core takes a failed lookup for an absent supply, so we ask the node. */
static int get_supply(struct device *dev, const char *name, struct regulator **supply)
{
	char property[16];

	snprintf(property, sizeof(property), "%s-supply", name);
	if (!device_property_present(dev, property))
		return 0;

	*supply = devm_regulator_get(dev, name);
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "cannot get %s\n", property);
	return 0;
}

static int get_reset(struct st75xx_panel *panel)
{
	struct st75xx_power *power = &panel->power;
	struct device *dev = panel->dev;
	/*
	 * A controller whose supply may be off must be neither fed nor woken by this
	 * line, and one that needs a reset must not run before it has had one.
	 */
	bool hold = power->vdd.regulator || panel->lcd.chip->needs_reset;

	power->reset = devm_gpiod_get_optional(dev, "reset", hold ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "cannot get reset-gpios\n");

	if (!power->reset && panel->lcd.chip->needs_reset)
		return dev_err_probe(dev, -EINVAL,
				     "reset-gpios is required: the %s may be damaged without a reset\n",
				     panel->lcd.chip->name);
	if (power->reset && !gpiod_is_active_low(power->reset))
		dev_warn(dev, "reset-gpios is active high; without an inverter, RSTB needs GPIO_ACTIVE_LOW\n");
	return 0;
}

static int read_supply_voltage(struct st75xx_panel *panel)
{
	struct regulator *regulator = panel->power.vdd.regulator;
	int microvolt = regulator ? regulator_get_voltage(regulator) : -EINVAL;

	/* A mere switch has no voltage to tell. */
	if (microvolt == -EINVAL || !microvolt || microvolt > MAX_SUPPLY_UV)
		microvolt = DEFAULT_SUPPLY_UV;
	if (microvolt < 0)
		return dev_err_probe(panel->dev, microvolt,
				     "cannot get the voltage of power-supply\n");
	panel->lcd.config.supply_uv = microvolt;
	return 0;
}

int st75xx_read_power(struct st75xx_panel *panel)
{
	struct st75xx_power *power = &panel->power;
	struct device *dev = panel->dev;
	int ret;

	ret = st75xx_read_flag(panel, "vlcd-supply", panel->lcd.chip->vlcd != ST75XX_VLCD_NONE,
			       &panel->lcd.config.has_vlcd) ?:
	      get_supply(dev, "power", &power->vdd.regulator) ?:
	      get_supply(dev, "vlcd", &power->vlcd.regulator) ?:
	      read_supply_voltage(panel) ?:
	      get_reset(panel);
	if (ret)
		return ret;

	power->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(power->backlight))
		return dev_err_probe(dev, PTR_ERR(power->backlight), "cannot get backlight\n");
	return 0;
}

static bool vpp_is_fit(struct device *dev, struct regulator *vpp, const struct st75xx_trim *trim)
{
	int microvolt = regulator_get_voltage(vpp);

	if (microvolt < 0 || abs(microvolt - (int)trim->vpp_uv) > trim->vpp_tolerance_uv) {
		dev_warn(dev, "vpp-supply must have %u uV; burning is not offered\n", trim->vpp_uv);
		return false;
	}
	if (regulator_is_enabled(vpp)) {
		dev_warn(dev, "vpp-supply must be off until a burn; burning is not offered\n");
		return false;
	}
	return true;
}

int st75xx_read_burner(struct st75xx_panel *panel)
{
	const struct st75xx_trim *trim = panel->lcd.chip->trim;
	struct st75xx_burner *burner = &panel->burner;
	struct device *dev = panel->dev;
	struct regulator *vpp = NULL;
	int ret;

	ret = st75xx_only_if(panel, "vpp-supply", trim) ?:
	      st75xx_only_if(panel, "program-gpios", trim) ?:
	      get_supply(dev, "vpp", &vpp);
	if (ret)
		return ret;

	burner->pin = devm_gpiod_get_optional(dev, "program", GPIOD_OUT_LOW);
	if (IS_ERR(burner->pin))
		return dev_err_probe(dev, PTR_ERR(burner->pin), "cannot get program-gpios\n");
	if (!vpp)
		return 0;

	if (!burner->pin || !panel->power.reset || panel->lcd.config.has_vlcd)
		dev_warn(dev, "vpp-supply needs program-gpios, reset-gpios and no vlcd-supply; burning is not offered\n");
	else if (vpp_is_fit(dev, vpp, trim))
		panel->power.vpp.regulator = vpp;
	return 0;
}
