/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds the panels that st75xx drives, and reaches their sysfs attributes. */
#ifndef PANEL_H
#define PANEL_H

#include "controllers/controllers.h"

#define NO_PANEL_MESSAGE	"there is no panel; 'st75ctl doctor' says why"

struct panel {
	const struct controller *controller;
	const char *card;	/* "card0" */
	const char *fb;		/* "fb1", or NULL without fbdev emulation */
	const char *device;	/* "spi0.0" */
	const char *bus;	/* "spi", "i2c", "8080" or "6800" */
	const char *sysfs;	/* the directory of the attributes */
	const char *node;	/* see devicetree.h; may be NULL */
	int width, height;	/* of the picture, after rotation */
	int levels;		/* 2 or 4 */
};

struct vop {
	int now, min, max;
};

int find_panels(struct panel **panels);
/* @name is a card, fb or bus device, or a path to one. NULL asks for the only panel. */
const struct panel *select_panel(const char *name);
bool is_panel_name(const char *name);
const char *panel_card_path(const struct panel *panel);
const char *panel_fb_path(const struct panel *panel);

const char *attribute_path(const struct panel *panel, const char *attribute);
bool panel_has(const struct panel *panel, const char *attribute);
const char *panel_read(const struct panel *panel, const char *attribute);
/* Returns how many it read, which is from @least to @most. */
int panel_read_numbers(const struct panel *panel, const char *attribute, int *numbers,
		       int least, int most);
int panel_read_number(const struct panel *panel, const char *attribute, int *number);
int panel_read_vop(const struct panel *panel, struct vop *vop);
/* Sets *@advice to the drive_advice() for the present Vop and bias. */
int panel_read_advice(const struct panel *panel, const char **advice);

/* Prints nothing, and returns a negative errno for panel_write_failed(). */
int panel_try_write(const struct panel *panel, const char *attribute, const char *text);
int panel_write_failed(const struct panel *panel, const char *attribute, int error);
int panel_write(const struct panel *panel, const char *attribute, const char *text);

/* What to append to the message for @error */
const char *permission_hint(int error);

#endif
