// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST75161's OTP, after the flows of 10.3.2.
 *
 * Inferred: the Vop steps count in the register that the OTP is loaded into
 * and burnt from, so a load also takes back the steps. Automatic reading is
 * not modelled, as the datasheet does not say when it happens.
 */
#include "st75161.h"

#define READ_SETUP_NS		(10 * LCD_MS)
#define LOAD_NS			(20 * LCD_MS)
#define WRITE_SETUP_NS		(100 * LCD_MS)
#define BURN_NS			(100 * LCD_MS)
#define BURN_FRAME_RATE		0x0d

/* 6.5 names 6.5 V and no tolerance; this one is inferred. */
#define VPP_MIN_UV		6250000
#define VPP_MAX_UV		6750000

void st75161_step_vop(struct lcd *lcd, int step)
{
	int steps = st75161_signed_steps(lcd->reg[VOP_OFFSET]) + step;

	if (st75161_signed_steps(steps & VOP_OFFSET_MASK) != steps)
		lcd_violation(lcd, "a Vop offset of %d steps overflows", steps);
	else
		lcd_set_register(lcd, VOP_OFFSET, steps & VOP_OFFSET_MASK);
}

void st75161_otp_open(struct lcd *lcd, enum st75161_otp_mode mode)
{
	if (lcd->reg[OTP_MODE] == (int)mode)
		return;
	lcd_set_register(lcd, OTP_MODE, mode);
	lcd->stamp_ns[OTP_READY_AT] = lcd->now_ns +
				      (mode == OTP_MODE_WRITE ? WRITE_SETUP_NS : READ_SETUP_NS);
}

void st75161_otp_close(struct lcd *lcd)
{
	if (st75161_before(lcd, OTP_LOADED_AT)) {
		lcd_violation(lcd, "OTP closed less than 20 ms after the read");
		lcd_set_register(lcd, TRIM_LOADED, 0);
		lcd->stamp_ns[OTP_LOADED_AT] = 0;
	}
	lcd_set_register(lcd, OTP_MODE, OTP_MODE_OFF);
}

void st75161_otp_load(struct lcd *lcd)
{
	int stored = lcd->nonvolatile[STORED_OFFSET];

	if (lcd->reg[OTP_MODE] != OTP_MODE_READ) {
		lcd_violation(lcd, "OTP read without read mode");
		return;
	}
	/* 10.1 loads it before all else, and nothing says what the glass shows meanwhile. */
	if (lcd->reg[DISPLAY_ON])
		lcd_violation(lcd, "OTP read while the display is on");
	if (lcd->reg[TRIM_LOADED] && lcd->reg[VOP_OFFSET] == stored)
		return;
	if (!lcd->disturbed) {
		if (!lcd->reg[AUTO_READ_OFF])
			lcd_violation(lcd, "OTP read while auto read is enabled");
		if (st75161_before(lcd, OTP_READY_AT)) {
			lcd_violation(lcd, "OTP read less than 10 ms after read mode");
			return;
		}
		lcd->stamp_ns[OTP_LOADED_AT] = lcd->now_ns + LOAD_NS;
	}
	lcd_set_register(lcd, VOP_OFFSET, stored);
	lcd_set_register(lcd, TRIM_LOADED, 1);
}

/* Returns NULL, or why no cell can change. */
static const char *burn_obstacle(const struct lcd *lcd)
{
	if (lcd->program_pin)
		return "with EXTB high";
	if (lcd->vpp_uv < VPP_MIN_UV)
		return "without 6.5 V on VPP";
	if (!lcd->reg[OTP_ENABLED])
		return "without enabling the OTP";
	if (lcd->reg[OTP_DESELECTED])
		return "with the OTP deselected";
	if (lcd->reg[OTP_MODE] != OTP_MODE_WRITE)
		return "without write mode";
	if (!lcd->reg[OSCILLATOR])
		return "with the oscillator off";
	return NULL;
}

/* Returns NULL, or where the host has left the flow. The cells change all the same. */
static const char *burn_mistake(const struct lcd *lcd)
{
	unsigned int band;

	if (!lcd->reg[TRIM_LOADED])
		return "before the factory trim was loaded";
	if (lcd->reg[DISPLAY_ON] || st75161_before(lcd, DARK_AT))
		return "less than 50 ms after display off";
	for (band = 0; band < FRAME_BANDS; band++)
		if (lcd->reg[FRAME_RATE_A + band] != BURN_FRAME_RATE)
			return "at a frame rate other than 73 Hz";
	if (!lcd->reg[OTP_TIMING_SET])
		return "without the programming setting";
	if (st75161_before(lcd, OTP_READY_AT))
		return "less than 100 ms after write mode";
	if (lcd->nonvolatile[STORED_OFFSET] & ~lcd->reg[VOP_OFFSET])
		return "that would have to clear a burnt bit";
	return NULL;
}

void st75161_otp_burn(struct lcd *lcd)
{
	const char *obstacle = burn_obstacle(lcd);
	const char *mistake = obstacle ?: burn_mistake(lcd);

	lcd->nonvolatile[BURNS]++;
	if (!lcd->burn_allowed)
		lcd_violation(lcd, "OTP write that nobody asked for");
	else if (mistake)
		lcd_violation(lcd, "OTP write %s", mistake);
	if (obstacle)
		return;
	lcd->nonvolatile[STORED_OFFSET] |= lcd->reg[VOP_OFFSET];
	lcd->stamp_ns[OTP_BURNT_AT] = lcd->now_ns + BURN_NS;
}

void st75161_otp_interrupt(struct lcd *lcd, const char *cause)
{
	if (!st75161_before(lcd, OTP_BURNT_AT))
		return;
	lcd_violation(lcd, "OTP write cut short of 100 ms by %s", cause);
	lcd->stamp_ns[OTP_BURNT_AT] = 0;
}

/* The figure of 10.3.1 is lost, so EXTB and VPP may come and go in either order. */
void st75161_otp_pins_changed(struct lcd *lcd)
{
	if (lcd->vpp_uv > VPP_MAX_UV)
		lcd_violation(lcd, "VPP is %u uV, not 6.5 V", lcd->vpp_uv);
	if (lcd->program_pin)
		st75161_otp_interrupt(lcd, "EXTB rising");
	if (lcd->vpp_uv < VPP_MIN_UV)
		st75161_otp_interrupt(lcd, "VPP falling");
}

int st75161_otp_print_status(const struct lcd *lcd, char *buf, size_t size)
{
	return scnprintf(buf, size, "trim_loaded %d\ntrim %d\nburns %d\n", lcd->reg[TRIM_LOADED],
			 st75161_signed_steps(lcd->nonvolatile[STORED_OFFSET]),
			 lcd->nonvolatile[BURNS]);
}
