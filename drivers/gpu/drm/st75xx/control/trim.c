// SPDX-License-Identifier: GPL-2.0-only
/* Stores the tuned offset to Vop in a controller's EEPROM or OTP. */
#include <linux/seq_buf.h>

#include "../chips/vop.h"
#include "control.h"

#define VPP_SETTLE_MS	10

struct burn {
	struct st75xx_voltage nominal;
	/* What is to be stored, in all */
	int steps, step_uv;
};

static int plan_burn(struct st75xx_panel *panel, struct burn *burn)
{
	const struct st75xx_lcd *lcd = &panel->lcd;
	const struct st75xx_voltage *tuned = &lcd->settings.voltage;
	const struct st75xx_trim *trim = lcd->chip->trim;
	int nominal_uv = panel->burner.nominal_uv, wanted_uv, volume;

	if (trim->once && lcd->trim_steps)
		return -EALREADY;

	/* The bias may have changed since the probe, and with it the ceiling. */
	burn->nominal = *tuned;
	if (st75xx_vop_nearest(lcd, &burn->nominal, nominal_uv) != nominal_uv)
		return -ERANGE;

	wanted_uv = st75xx_vop(lcd, tuned) + lcd->trim_steps * st75xx_vop_step(lcd, tuned->ratio);
	burn->step_uv = st75xx_vop_step(lcd, burn->nominal.ratio);
	burn->steps = DIV_ROUND_CLOSEST(wanted_uv - nominal_uv, burn->step_uv);
	if (nominal_uv + burn->steps * burn->step_uv > st75xx_vop_ceiling(lcd, &burn->nominal))
		burn->steps--;

	volume = burn->nominal.volume + burn->steps;
	if (burn->steps < trim->min || burn->steps > trim->max ||
	    (trim->stays_in_volume && (volume < 0 || volume >= lcd->chip->vop.volumes)))
		return -ERANGE;
	return burn->steps == lcd->trim_steps ? -ENODATA : 0;
}

/* Returns whether the step is to be done, and not just described. */
static bool for_real(struct st75xx_panel *panel, const char *step)
{
	struct seq_buf *transcript = panel->lcd.io.transcript;

	if (transcript)
		seq_buf_printf(transcript, "%s\n", step);
	return !transcript;
}

static int program_with_vpp(struct st75xx_panel *panel, const struct burn *burn)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	int ret, off = 0;

	if (for_real(panel, "V 1")) {
		ret = st75xx_switch_supply(&panel->power.vpp, true);
		if (ret)
			return ret;
		/* Even a burn that fails from here on may have stored it. */
		lcd->trim_steps = burn->steps;
	}

	st75xx_wait(lcd, VPP_SETTLE_MS);
	lcd->chip->trim->program(lcd);
	ret = st75xx_io_finish(&lcd->io);

	if (for_real(panel, "V 0"))
		off = st75xx_switch_supply(&panel->power.vpp, false);
	if (off)
		dev_crit(panel->dev, "cannot switch VPP off: %pe\n", ERR_PTR(off));
	st75xx_wait(lcd, VPP_SETTLE_MS);
	return ret ?: off;
}

static int run_burn(struct st75xx_panel *panel, const struct burn *burn)
{
	struct gpio_desc *pin = panel->burner.pin;
	struct st75xx_lcd *lcd = &panel->lcd;
	int ret, released;

	/* The datasheets begin from reset, at the voltage that the offset will add to. */
	if (for_real(panel, "R")) {
		lcd->settings.voltage = burn->nominal;
		panel->stale |= ST75XX_STALE_POWER;
		ret = st75xx_restore(panel);
		if (ret)
			return ret;
	}

	lcd->chip->trim->prepare(lcd, burn->steps);
	ret = st75xx_io_finish(&lcd->io);
	if (ret)
		return ret;

	ret = for_real(panel, "P 1") ? st75xx_drive_pin(pin, true) : 0;
	if (!ret)
		ret = program_with_vpp(panel, burn);
	released = for_real(panel, "P 0") ? st75xx_drive_pin(pin, false) : 0;
	return ret ?: released;
}

/* With the lock held. Writes the dry run to @page, and returns the length or an error. */
ssize_t st75xx_trim_describe(struct st75xx_panel *panel, char *page)
{
	struct seq_buf text;
	struct burn burn;
	int ret;

	ret = plan_burn(panel, &burn);
	if (ret)
		return ret;

	seq_buf_init(&text, page, PAGE_SIZE);
	seq_buf_printf(&text, "offset %d\noffset_microvolt %d\n",
		       burn.steps, burn.steps * burn.step_uv);
	panel->lcd.io.transcript = &text;
	ret = run_burn(panel, &burn);
	panel->lcd.io.transcript = NULL;
	seq_buf_printf(&text, "R\n");
	return ret ?: (ssize_t)seq_buf_used(&text);
}

/* With the lock held. @offset must be that of the dry run, which proves that it was seen. */
int st75xx_trim_burn(struct st75xx_panel *panel, int offset)
{
	struct st75xx_voltage tuned = panel->lcd.settings.voltage;
	struct burn burn;
	int ret;

	ret = plan_burn(panel, &burn);
	if (ret)
		return ret;
	if (offset != burn.steps)
		return -EINVAL;
	if (!panel->lcd.running || panel->stale)
		return -EBUSY;

	ret = run_burn(panel, &burn);
	if (ret) {
		dev_err(panel->dev, "the burn failed, and is not retried: %pe\n", ERR_PTR(ret));
		/* An offset that may be stored must not count twice. */
		if (panel->lcd.trim_steps != offset)
			panel->lcd.settings.voltage = tuned;
	} else {
		dev_info(panel->dev, "burnt; add sitronix,vop-trim-steps = <(%d)> to the node\n",
			 offset);
	}

	st75xx_sync(panel, ST75XX_STALE_POWER);
	/* A bus's own code could be one of those that say that nothing was sent. */
	return ret ? -EIO : 0;
}
