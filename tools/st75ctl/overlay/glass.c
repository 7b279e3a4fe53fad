// SPDX-License-Identifier: GPL-2.0-only
/* Holds the glass and its drive to what the controller can do, whatever the bus. */
#include "glass.h"
#include "util.h"
#include "voltage.h"

#define LEAST_VOP_MICROVOLT	1000000

/* The ST75161's slopes: the first eight, of 8 degrees each, lie below room temperature. */
#define COLD_SLOPES		8
#define DEGREES_PER_SLOPE	8
#define SLOPE_STEP_MICROVOLT	5000
#define COLD_VOP_MICROVOLT	18000000

static const char *on_controller(const struct description *panel)
{
	return format("on the %s", panel->controller->title);
}

static int needs(const struct description *panel, enum parameter_id id, bool feature)
{
	if (feature)
		return 0;
	return refuse(panel, id, format("does not apply to the %s", panel->controller->title));
}

/* @list is NULL if the controller lacks the parameter. */
static int needs_one_of(const struct description *panel, enum parameter_id id, const char *list)
{
	return list ? limit(panel, id, list, on_controller(panel)) : needs(panel, id, false);
}

static int check_columns(const struct description *panel)
{
	int width = number_of(panel, PARAM_WIDTH), offset = number_of(panel, PARAM_COL_OFFSET);
	const struct controller *controller = panel->controller;

	if (needs_one_of(panel, PARAM_WIDTH, format("1-%d", controller->columns)))
		return -1;
	if (offset + width > controller->columns)
		return fail("--width %d at --col-offset %d passes the %s's %d columns", width,
			    offset, controller->title, controller->columns);
	return 0;
}

static int check_rows(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	int icon_rows = is_set(panel, PARAM_ICON_ROW), duty = number_of(panel, PARAM_DUTY);
	int end = number_of(panel, PARAM_ROW_OFFSET) + number_of(panel, PARAM_HEIGHT) - icon_rows;
	const char *heights = format("%d-%d", 1 + icon_rows, controller->rows + icon_rows);

	if (needs(panel, PARAM_ICON_ROW, controller->icons))
		return -1;
	if (controller->icons && !icon_rows &&
	    number_of(panel, PARAM_HEIGHT) == controller->rows + 1)
		return fail("--height %d on the %s needs --icon-row top or bottom",
			    controller->rows + 1, controller->title);
	if (needs_one_of(panel, PARAM_HEIGHT, heights) ||
	    needs_one_of(panel, PARAM_ROW_OFFSET, format("0-%d", controller->rows - 1)) ||
	    needs_one_of(panel, PARAM_DUTY, controller->duties) ||
	    needs_one_of(panel, PARAM_COM_OFFSET, controller->com_offsets))
		return -1;

	if (end > controller->rows) {
		const char *when = "for glass that wraps past the last RAM row";

		return limit(panel, PARAM_DUTY, format("%d", controller->rows), when) ?:
		       limit(panel, PARAM_COM_OFFSET, "0", when);
	}
	if (duty && duty < end)
		return fail("--duty %d is less than the %d rows of --height and --row-offset",
			    duty, end);
	return 0;
}

static int check_thermal(const struct description *panel)
{
	const int *switches = panel->values[PARAM_RATE_SWITCH].cells;
	const int *slopes = panel->values[PARAM_SLOPES].cells;
	bool thermal = panel->controller->thermal;

	if (needs_one_of(panel, PARAM_SLOPES, thermal ? "0-75000" : NULL) ||
	    needs_one_of(panel, PARAM_RATE_BANDS, thermal ? "1-1000" : NULL) ||
	    needs_one_of(panel, PARAM_RATE_SWITCH, thermal ? "-40-87" : NULL))
		return -1;
	for (int i = 0; i < parameters[PARAM_SLOPES].count; i++)
		if (slopes[i] % SLOPE_STEP_MICROVOLT)
			return fail("--slopes has %d, which is no multiple of %d", slopes[i],
				    SLOPE_STEP_MICROVOLT);
	if (switches[0] >= switches[1] || switches[1] >= switches[2])
		return refuse(panel, PARAM_RATE_SWITCH, "must be in rising order");
	return 0;
}

static int check_features(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	const char *trims = format("%d-%d", -controller->trim_steps, controller->trim_steps - 1);

	if (controller->frame_rate_needs_duty && !is_set(panel, PARAM_DUTY) &&
	    refuse(panel, PARAM_FRAME_RATE, format("needs --duty %s", on_controller(panel))))
		return -1;
	return needs(panel, PARAM_GRAY, controller->gray) ?:
	       needs(panel, PARAM_HIGH_POWER, controller->high_power) ?:
	       needs_one_of(panel, PARAM_GRAY_LEVELS, controller->gray_levels ? "0-31" : NULL) ?:
	       needs_one_of(panel, PARAM_VOP_TRIM, controller->trim_steps ? trims : NULL) ?:
	       needs_one_of(panel, PARAM_EXT_RATIO, controller->external_ratios) ?:
	       needs_one_of(panel, PARAM_FRAME_RATE, controller->frame_rates) ?:
	       needs_one_of(panel, PARAM_N_LINE, controller->n_lines) ?:
	       needs_one_of(panel, PARAM_BOOSTER, controller->booster_levels) ?:
	       needs_one_of(panel, PARAM_EFFICIENCY, controller->booster_efficiencies) ?:
	       limit(panel, PARAM_REFRESH_MS, "0,100-86400000", NULL) ?:
	       check_thermal(panel);
}

static int limit_vop(const struct description *panel, int most, const char *when)
{
	int vop = number_of(panel, PARAM_VOP), least = panel->controller->vop_min_microvolt;

	if (!is_set(panel, PARAM_VOP) || (vop >= least && vop <= most))
		return 0;
	return fail("--vop is %s, but %s it can be %s to %s", format_voltage(vop), when,
		    format_voltage(least), format_voltage(most));
}

static int check_vop(const struct description *panel)
{
	int most = COLD_VOP_MICROVOLT;

	if (!is_set(panel, PARAM_SLOPES))
		return limit_vop(panel, panel->controller->vop_max_microvolt, on_controller(panel));
	for (int i = 0; i < COLD_SLOPES; i++)
		most -= panel->values[PARAM_SLOPES].cells[i] * DEGREES_PER_SLOPE;
	return limit_vop(panel, most, "with these --slopes");
}

/* Both boards supply 3.3 V. */
static int check_supply(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	int bias = number_of(panel, PARAM_BIAS), booster = number_of(panel, PARAM_BOOSTER);
	int most = supply_limit_microvolt(controller, bias, is_set(panel, PARAM_HIGH_POWER));

	if (controller->booster_max_microvolt &&
	    booster * USUAL_SUPPLY_MICROVOLT > controller->booster_max_microvolt)
		return fail("--booster %d makes %s of a 3.3 V supply, but the %s takes at most %s",
			    booster, format_voltage(booster * USUAL_SUPPLY_MICROVOLT),
			    controller->title, format_voltage(controller->booster_max_microvolt));
	return most ? limit_vop(panel, most, format("with --bias %d", bias)) : 0;
}

static int check_drive(const struct description *panel)
{
	int duty = number_of(panel, PARAM_DUTY), ceiling = number_of(panel, PARAM_VOP_MAX);
	const char *when = on_controller(panel);

	if (duty)
		when = format("%s with duty %d", when, duty);
	if (limit(panel, PARAM_BIAS, legal_biases(panel->controller, duty), when) ||
	    check_vop(panel) || check_supply(panel))
		return -1;
	if (is_set(panel, PARAM_VOP_MAX) &&
	    ceiling < (number_of(panel, PARAM_VOP) ?: LEAST_VOP_MICROVOLT))
		return fail("--vop-max %s is below Vop", format_voltage(ceiling));
	return 0;
}

int complete_glass(struct description *panel)
{
	if (!panel->controller && !panel->preset)
		return fail("give --preset or --controller; see --help");
	if (!panel->controller &&
	    description_set(panel, "controller", preset_word(panel->preset, "controller")))
		return -1;
	for (int id = 0; id < FIRST_WIRING_PARAMETER; id++)
		if (take_from_preset(panel, id))
			return -1;

	if (!is_set(panel, PARAM_WIDTH) || !is_set(panel, PARAM_HEIGHT))
		return fail("give --width and --height, or --size");
	if (is_set(panel, PARAM_WIDTH_MM) != is_set(panel, PARAM_HEIGHT_MM))
		return fail("give both --width-mm and --height-mm");
	return check_columns(panel) ?: check_rows(panel) ?: check_features(panel) ?:
	       check_drive(panel);
}
