// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "json.h"
#include "util.h"
#include "voltage.h"

#define SLOPES			16
#define DEGREES_PER_SLOPE	8
#define COLDEST			(-40)
#define HOTTEST			(COLDEST + SLOPES * DEGREES_PER_SLOPE)
#define NOMINAL_CELSIUS		24	/* where Vop is vop_microvolt */
#define BANDS			4
#define HYSTERESIS		5

struct curve {
	int vop;		/* 0 with an external supply */
	int slopes[SLOPES];
	int rates[BANDS];
	int switches[BANDS - 1];
};

static int read_curve(const struct panel *panel, struct curve *curve)
{
	if (!panel_has(panel, "frame_rate_bands_hz"))
		return fail("%s is an %s; only the st75161 has a temperature curve", panel->card,
			    panel->controller->name);
	if (panel_read_numbers(panel, "frame_rate_bands_hz", curve->rates, BANDS, BANDS) < 0 ||
	    panel_read_numbers(panel, "frame_rate_switch_celsius", curve->switches,
			       BANDS - 1, BANDS - 1) < 0)
		return -1;
	if (!panel_has(panel, "vop_microvolt"))
		return 0;
	if (panel_read_numbers(panel, "vop_slopes_microvolt", curve->slopes, SLOPES, SLOPES) < 0)
		return -1;
	return panel_read_number(panel, "vop_microvolt", &curve->vop);
}

static int fall_from_coldest(const struct curve *curve, int celsius)
{
	int fall = 0;

	for (int degree = 0; degree < celsius - COLDEST; degree++)
		fall += curve->slopes[degree / DEGREES_PER_SLOPE];
	return fall;
}

static int vop_at(const struct curve *curve, int celsius)
{
	return curve->vop + fall_from_coldest(curve, NOMINAL_CELSIUS) -
	       fall_from_coldest(curve, celsius);
}

static int cooling_rate(const struct curve *curve, int celsius)
{
	int band = 0;

	while (band < BANDS - 1 && curve->switches[band] <= celsius)
		band++;
	return curve->rates[band];
}

static int warming_rate(const struct curve *curve, int celsius)
{
	return cooling_rate(curve, celsius - HYSTERESIS);
}

static bool is_corner(const struct curve *curve, int celsius)
{
	return (celsius - COLDEST) % DEGREES_PER_SLOPE == 0 ||
	       cooling_rate(curve, celsius) != cooling_rate(curve, celsius - 1) ||
	       warming_rate(curve, celsius) != warming_rate(curve, celsius - 1);
}

static void print_json(const struct curve *curve, int celsius)
{
	json_open(NULL, '{');
	json_number("celsius", celsius);
	if (curve->vop)
		json_number("vop_microvolt", vop_at(curve, celsius));
	json_number("cooling_hz", cooling_rate(curve, celsius));
	json_number("warming_hz", warming_rate(curve, celsius));
	json_close('}');
}

static int run_curve(const struct request *request)
{
	struct curve curve = { 0 };

	if (read_curve(request->panel, &curve))
		return -1;

	if (request->json)
		json_open(NULL, '[');
	else
		puts(" TEMP        VOP  COOLING  WARMING");
	for (int celsius = COLDEST; celsius <= HOTTEST; celsius++) {
		if (!is_corner(&curve, celsius))
			continue;
		if (request->json)
			print_json(&curve, celsius);
		else
			printf("%3d C %10s %5d Hz %5d Hz\n", celsius,
			       curve.vop ? format_voltage(vop_at(&curve, celsius)) : "external",
			       cooling_rate(&curve, celsius), warming_rate(&curve, celsius));
	}
	if (request->json)
		json_close(']');
	return 0;
}

const struct command curve_command = {
	.name = "curve",
	.run = run_curve,
	.flags = NEEDS_PANEL | TAKES_JSON,
	.arguments = "[--json] [PANEL]",
	.summary = "print an ST75161's Vop and frame rate over temperature",
	.details =
		"Computes them from the slopes and the frame rate bands.\n",
};
