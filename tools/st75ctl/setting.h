/* SPDX-License-Identifier: GPL-2.0-only */
/* The sysfs attributes that can be set, and the form of their values. */
#ifndef SETTING_H
#define SETTING_H

#include "panel.h"

#define MAX_SETTING_NUMBERS	16
#define MAX_CHOICES		32

/* In the order in which to write them: the bias and the slopes decide Vop's range. */
enum setting_id {
	SETTING_BIAS,
	SETTING_SLOPES,
	SETTING_VOP,
	SETTING_FRAME_RATE_SWITCH,
	SETTING_FRAME_RATE_BANDS,
	SETTING_FRAME_RATE,
	SETTING_GRAY_LEVELS,
	SETTING_INVERTED,
	SETTING_THRESHOLD,
	SETTING_DITHER,
	SETTING_REFRESH_INTERVAL,
	SETTING_ICONS,
	SETTING_ACTIVE_ROWS,
	SETTING_HARDWARE_SCROLL,
	SETTING_SEG_DIRECTION,
	SETTING_COM_DIRECTION,
	SETTING_COLUMN_OFFSET,
	SETTING_ROW_OFFSET,
	SETTING_COUNT
};

struct setting {
	const char *name;
	const char *attribute;
	const char *property;	/* in the device tree, or NULL */
	const char *at_boot;	/* the value of one that has no property */
	const char *unit;
	const char *choices;	/* the attribute that lists the legal numbers, or NULL */
	const char *expected;	/* for people: what a value is like */
	const char *words;	/* the list of its values, if they are words */
	const char *known_as;	/* the list of what people call it elsewhere */
	/* Reads a number in the spellings of value.h; may be NULL. */
	int (*parse)(const char *what, const char *text, int *number);
	int numbers;		/* how many make a value; 0 if it is text */
	bool is_switch;
	bool saved_if_changed;	/* from its untuned_value(); only since version 2 of the file */
	bool transient;		/* part of the picture rather than of the tuning */
};

extern const struct setting settings[SETTING_COUNT];

/* By name or by attribute */
const struct setting *find_setting(const char *name);
/* @text as sysfs writes it, or NULL if it does not have the setting's form */
const char *canonical_value(const struct setting *setting, const char *text);
/* For a setting that is saved_if_changed: what the panel's node makes it, or NULL on error */
const char *untuned_value(const struct panel *panel, const struct setting *setting);
/* For people: the values that @panel takes at present, or NULL after an error */
const char *legal_values(const struct panel *panel, const struct setting *setting);

#endif
