/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tool's one table of controllers. A family's file holds the facts of its members and
 * the decoder of their commands. Scripts and Makefiles read the same facts through "list".
 */
#ifndef CONTROLLERS_H
#define CONTROLLERS_H

#include <stdbool.h>
#include <stddef.h>

/* Only the device tree knows a panel's analog supply, and nearly all have this one. */
#define USUAL_SUPPLY_MICROVOLT	3300000

struct command_set;

/*
 * A list is text such as "4,5" or "0,100-200", for in_list(). It is NULL where the property
 * does not apply. Buses are named spi4, spi3, i2c, 8080 and 6800.
 */
struct controller {
	const char *name;		/* as in sysfs and in saved tuning */
	const char *title;		/* as in its datasheet */
	const char *compatible;
	const char *parameter;		/* of the Raspberry Pi overlays */
	const char *module;		/* also the name of its driver */

	int columns;
	int rows;			/* without the icon row */
	bool gray;
	bool icons;
	bool start_line;
	bool partial_display;
	bool mirrors_seg;
	bool mirrors_com;
	bool com_reverse;		/* without a property */

	const char *buses;
	const char *read_back;		/* buses */
	const char *addresses;		/* on I2C */
	bool needs_reset;		/* the node must have a reset line */

	int vop_min_microvolt;		/* of the binding */
	int vop_max_microvolt;
	const char *duties;
	const char *biases;		/* without a duty; see legal_biases() */
	const char *duty_biases;	/* "DUTIES:BIASES/...", where a duty changes them */
	const char *frame_rates;
	bool frame_rate_needs_duty;
	const char *n_lines;
	const char *booster_levels;
	int booster_max_microvolt;	/* for the level times the supply, or 0 */
	const char *booster_efficiencies;
	const char *com_offsets;
	bool high_power;
	bool thermal;			/* slopes, and frame rates by temperature */
	bool gray_levels;
	const char *external_ratios;	/* times 1000 */
	bool trim;
	int trim_steps;			/* the trim is -N to N - 1 */
	bool one_time_trim;

	/* The datasheet's advice on the segment voltage VG = 2 Vop / bias */
	int vg_min_microvolt;		/* 0 if the supply does not limit VG */
	int vg_headroom_microvolt;	/* below the supply */
	int vg_max_microvolt;		/* where that is fixed instead */
	int recommended_bias;		/* where the duty is fixed */

	const struct command_set *commands;
};

/* table.c */

/* NULL past the last one */
const struct controller *controller_at(size_t index);

#define for_each_controller(each) \
	for (size_t index_ = 0; ((each) = controller_at(index_)); index_++)

/* Takes a name, a compatible or an overlay parameter in any case, or returns NULL. */
const struct controller *find_controller(const char *name);
/* The same for a user's word. Prints an error with the choices if it returns NULL. */
const struct controller *parse_controller(const char *word);
/* Takes only the exact string. */
const struct controller *find_compatible(const char *compatible);
/* "st7567, st7567a, ..." */
const char *controller_names(void);

/* controller.c */

bool in_list(const char *list, long long number);
bool word_in_list(const char *list, const char *word);
/* @duty is 0 if the node gives none. */
const char *legal_biases(const struct controller *controller, int duty);
/* The most Vop that the usual supply allows at @bias, or 0 if it sets no limit */
int supply_limit_microvolt(const struct controller *controller, int bias, bool high_power);
/* Says how Vop and bias leave the datasheet's recommended range, or returns NULL. */
const char *drive_advice(const struct controller *controller, int vop_microvolt, int bias,
			 bool high_power);

#endif
