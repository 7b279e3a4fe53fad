// SPDX-License-Identifier: GPL-2.0-only
/* Follows what the registers amount to, and holds the host's writes to the limits. */
#include "core.h"

/* The UC1701x's datasheet allows a "brief" charged sleep. The figure is inferred. */
#define BRIEF_SLEEP_S	10

static u32 segment_voltage_uv(const struct lcd_state *state)
{
	return state->bias ? 2 * state->vop_uv / state->bias : 0;
}

void lcd_record_peaks(struct lcd *lcd)
{
	const struct lcd_state *state = &lcd->state;
	struct lcd_log *log = &lcd->log;

	if (!state->pump_on)
		return;

	log->vop_peak_uv = max(log->vop_peak_uv, state->vop_uv);
	log->vg_peak_uv = max(log->vg_peak_uv, segment_voltage_uv(state));
	if (!log->vop_low_uv || state->vop_uv < log->vop_low_uv)
		log->vop_low_uv = state->vop_uv;
}

void lcd_update_state(struct lcd *lcd)
{
	struct lcd_state *state = &lcd->state;
	bool was_charged = state->pump_on || state->holds_charge;
	bool held_charge = state->holds_charge;

	memset(state, 0, sizeof(*state));
	lcd->model->state(lcd, state);
	if (!lcd->powered) {
		state->display_on = false;
		state->pump_on = false;
		state->driving = false;
		state->holds_charge = false;
	}

	if (!held_charge)
		lcd->slept_ns = lcd->now_ns;
	if (was_charged && !state->pump_on && !state->holds_charge)
		lcd->discharged_ns = lcd->now_ns + lcd->model->discharge_ns;
	lcd_record_peaks(lcd);
}

void lcd_check_sleep(struct lcd *lcd)
{
	if (!lcd->state.holds_charge || lcd->disturbed ||
	    lcd->now_ns - lcd->slept_ns <= BRIEF_SLEEP_S * 1000 * LCD_MS)
		return;

	lcd_violation(lcd, "asleep with charged capacitors for over %d s", BRIEF_SLEEP_S);
	lcd->slept_ns = lcd->now_ns;
}

static u32 excess_uv(const struct lcd_state *state, u32 voltage_uv, u32 limit_uv)
{
	return state->pump_on && limit_uv && voltage_uv > limit_uv ? voltage_uv - limit_uv : 0;
}

/* Only a growing excess counts: the host needs several writes to undo a fault. */
static void check_voltages(struct lcd *lcd, const struct lcd_state *old)
{
	const struct lcd_state *new = &lcd->state;
	u32 chip_limit_uv = lcd->model->vop_limit_uv;
	u32 room_limit_uv = lcd->model->room_vop_limit_uv;
	u32 glass_limit_uv = lcd->config.vop_max_uv;

	if (excess_uv(new, new->vop_worst_uv, chip_limit_uv) >
	    excess_uv(old, old->vop_worst_uv, chip_limit_uv))
		lcd_violation(lcd, "Vop of %u uV at worst is over the controller's limit of %u uV",
			      new->vop_worst_uv, chip_limit_uv);

	if (excess_uv(new, new->vop_uv, room_limit_uv) > excess_uv(old, old->vop_uv, room_limit_uv))
		lcd_violation(lcd, "Vop of %u uV is over the controller's limit of %u uV",
			      new->vop_uv, room_limit_uv);

	if (excess_uv(new, new->vop_uv, glass_limit_uv) >
	    excess_uv(old, old->vop_uv, glass_limit_uv))
		lcd_violation(lcd, "Vop of %u uV is over the glass's limit of %u uV",
			      new->vop_uv, glass_limit_uv);

	if (excess_uv(new, segment_voltage_uv(new), new->vg_limit_uv) >
	    excess_uv(old, segment_voltage_uv(old), old->vg_limit_uv))
		lcd_violation(lcd, "VG of %u uV is over the limit of %u uV",
			      segment_voltage_uv(new), new->vg_limit_uv);
}

void lcd_update_and_check_state(struct lcd *lcd)
{
	const struct lcd_state *new = &lcd->state;
	struct lcd_state old = lcd->state;

	lcd_update_state(lcd);
	/* After a fault the host cannot know the other half. */
	if (!new->vop_is_half_set || !lcd->disturbed)
		check_voltages(lcd, &old);

	if (new->pump_on && !old.pump_on && lcd->config.external_vop &&
	    !lcd->model->regulates_external_supply)
		lcd_violation(lcd, "pump switched on against an external Vop");

	if (new->display_on && (!old.display_on || new->gray != old.gray) &&
	    !lcd->model->ram_written(lcd))
		lcd_violation(lcd, "display on over unwritten RAM");
}
