/* SPDX-License-Identifier: GPL-2.0-only */
/* What can be said about a panel: each an option, a Pi overlay's parameter and a preset's word. */
#ifndef OVERLAY_PARAMETER_H
#define OVERLAY_PARAMETER_H

#include <stdbool.h>

#define MAX_PARAMETER_CELLS	16

enum parameter_id {
	/* The glass and its drive, on any bus */
	PARAM_WIDTH,
	PARAM_HEIGHT,
	PARAM_WIDTH_MM,
	PARAM_HEIGHT_MM,
	PARAM_ROTATE,
	PARAM_COL_OFFSET,
	PARAM_ROW_OFFSET,
	PARAM_COM_OFFSET,
	PARAM_ICON_ROW,
	PARAM_SEG_DIR,
	PARAM_COM_DIR,
	PARAM_DUTY,
	PARAM_BIAS,
	PARAM_VOP,
	PARAM_VOP_MAX,
	PARAM_VOP_TRIM,
	PARAM_EXT_RATIO,
	PARAM_GRAY,
	PARAM_INVERTED,
	PARAM_FRAME_RATE,
	PARAM_REFRESH_MS,
	PARAM_NO_SCROLL,
	PARAM_N_LINE,
	PARAM_BOOSTER,
	PARAM_EFFICIENCY,
	PARAM_HIGH_POWER,
	PARAM_GRAY_LEVELS,
	PARAM_SLOPES,
	PARAM_RATE_BANDS,
	PARAM_RATE_SWITCH,

	/* The wiring */
	PARAM_PORT,
	PARAM_SPEED,
	PARAM_DELAY_US,
	PARAM_ADDR,
	PARAM_3LINE,
	PARAM_CPOL,
	PARAM_CPHA,
	PARAM_IGNORE_NAK,
	PARAM_READ_BACK,
	PARAM_SDA_PIN,
	PARAM_SCL_PIN,
	PARAM_D0_PIN,
	PARAM_D7_PIN = PARAM_D0_PIN + 7,
	PARAM_DC_PIN,
	PARAM_WR_PIN,
	PARAM_RD_PIN,
	PARAM_E_PIN,
	PARAM_RW_PIN,
	PARAM_CS_PIN,
	PARAM_RESET_PIN,
	PARAM_LED_PIN,
	PARAM_LED_PWM,

	PARAMETER_COUNT,
	FIRST_WIRING_PARAMETER = PARAM_PORT,
	FIRST_PIN_PARAMETER = PARAM_SDA_PIN,
};

enum parameter_type {
	TYPE_FLAG,
	TYPE_WORD,		/* one of the choices; the property is a string */
	TYPE_CHOICE,		/* one of the choices; the property is a cell */
	TYPE_NUMBER,
	TYPE_SIGNED,
	TYPE_LIST,
	TYPE_VOLTAGE,
	TYPE_BIAS,
	TYPE_FREQUENCY,
	TYPE_ADDRESS,
	TYPE_PORT,
	TYPE_PIN,
};

struct parameter {
	const char *name;
	enum parameter_type type;
	const char *property;	/* "panel-timing/NAME" in that subnode; NULL if it takes more */
	const char *help;
	const char *choices;

	/* Commas part a Pi overlay's parameters, so a list is STEM0, STEM1 and so on there. */
	const char *stem;
	int count;

	const char *buses;	/* that a wiring parameter applies to; NULL for all */
	const char *signal;	/* the module's name for a pin's line */
	bool active_low;
};

extern const struct parameter parameters[PARAMETER_COUNT];

/* Takes "-" for "_". Both return -1 if there is none. */
int find_parameter(const char *name);
int find_glass_property(const char *property);
/* "--reset-pin" */
const char *parameter_option(enum parameter_id id);

#endif
