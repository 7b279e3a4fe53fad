/* SPDX-License-Identifier: GPL-2.0-only */
/* An emulated board, and the driver on it, seen through sysfs and debugfs. */
#ifndef SELFTEST_PANEL_H
#define SELFTEST_PANEL_H

#include "util.h"

#define PANEL_PATH	160

struct panel {
	char name[64], chip[16];
	char device[PANEL_PATH], driver[PANEL_PATH];
	int card, fb;
	int glass_width, glass_height, rotation;
	int width, height;
	/* The row of the glass that the icons are, or -1 */
	int icon_row;

	/* What the glass is expected to make of a picture */
	bool gray, inverted, dither;
	int threshold;
	int first_row, last_row;
};

/* Plugs a board in, and returns whether the driver has bound to its panel. */
bool panel_try_plug(struct panel *panel, const char *name);
/* Also waits for the display, and stops the refresh, which would hide mistakes. */
void panel_plug(struct panel *panel, const char *name);
/* Unbinds the driver, checks that this leaves the module safe, and pulls the board. */
void panel_unplug(struct panel *panel);
/* Pulls whatever a failed test has left. */
void panel_unplug_all(void);

/* Returns 0 or an errno value. */
int panel_try_bind(struct panel *panel);
void panel_bind(struct panel *panel);
void panel_unbind(struct panel *panel);

/* The board: the files that tools/emulator/debugfs.c describes */
const char *board_file(const struct panel *panel, const char *file);
long long board_status(const struct panel *panel, const char *name);
long long board_register(const struct panel *panel, const char *name);
__printf(2, 3) void board_control(const struct panel *panel, const char *format, ...);
void board_expect_no_violation(const struct panel *panel);
/* Restarts the board's counts and peaks, after checking for violations. */
void board_clear(const struct panel *panel);

/* The driver */
const char *attribute_path(const struct panel *panel, const char *name);
const char *attribute(const struct panel *panel, const char *name);
long long attribute_number(const struct panel *panel, const char *name);
int try_attribute(const struct panel *panel, const char *name, const char *value);
/* Also updates what the glass is expected to show. */
__printf(3, 4) void set_attribute(struct panel *panel, const char *name, const char *format, ...);
long long panel_counter(const struct panel *panel, const char *name);
/* Waits until the driver has sent all that it has been given. */
void panel_settle(const struct panel *panel);
/* Lets exactly one refresh happen, and stops it again. */
void panel_refresh(struct panel *panel);
/* Blanks or unblanks through fbdev, so not while a DRM master is active. */
void panel_blank(const struct panel *panel, bool blank);

/* A property of the panel's node */
bool panel_has(const struct panel *panel, const char *property);
uint32_t panel_cell(const struct panel *panel, const char *property, uint32_t fallback);

#endif
