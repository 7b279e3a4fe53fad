// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <string.h>

#include "devicetree.h"
#include "geometry.h"
#include "util.h"

/* The RAM's columns or its rows */
struct ram_axis {
	bool is_columns;
	const char *direction_attribute, *offset_attribute;
	int ram_size, glass_size;
	int scanned;			/* 0 if the driver fits the duty to the glass */
	bool controller_mirrors;	/* or else the driver does */
	bool turned_over;		/* by the rotation */
	bool reverse;
	int offset;
};

bool has_live_geometry(const struct panel *panel)
{
	return panel_has(panel, "column_offset");
}

/* A controller with a few fixed duties has pins for them, which mostly select the highest. */
static int scanned_rows(const struct panel *panel)
{
	const struct controller *controller = panel->controller;

	return dt_number(panel->node, "sitronix,duty",
			 strchr(controller->duties, '-') ? 0 : controller->rows);
}

static int read_axis(const struct panel *panel, enum picture_axis along, struct ram_axis *axis)
{
	const struct controller *controller = panel->controller;
	int rotation = dt_number(panel->node, "rotation", 0);
	bool columns = (along == ACROSS) == (rotation % 180 == 0);
	const char *direction;

	*axis = (struct ram_axis){
		.is_columns = columns,
		.direction_attribute = columns ? "seg_direction" : "com_direction",
		.offset_attribute = columns ? "column_offset" : "row_offset",
		.ram_size = columns ? controller->columns : controller->rows,
		.glass_size = along == ACROSS ? panel->width : panel->height,
		.scanned = columns ? controller->columns : scanned_rows(panel),
		.controller_mirrors = columns ? controller->mirrors_seg : controller->mirrors_com,
		.turned_over = rotation == 180 || rotation == (columns ? 90 : 270),
	};
	direction = panel_read(panel, axis->direction_attribute);
	axis->reverse = equal(direction, "reverse");
	return direction ? panel_read_number(panel, axis->offset_attribute, &axis->offset) : -1;
}

/* Only the driver knows how far the duty and active_rows let it go, so a refusal is no error. */
static int try_offset(const struct panel *panel, const struct ram_axis *axis, int offset)
{
	int ret = panel_try_write(panel, axis->offset_attribute, format("%d", offset));

	if (!ret || ret == -ERANGE || ret == -EINVAL || ret == -EBUSY)
		return 0;
	return panel_write_failed(panel, axis->offset_attribute, ret);
}

int mirror_picture(const struct panel *panel, enum picture_axis along)
{
	struct ram_axis axis;
	int offset;

	if (read_axis(panel, along, &axis) ||
	    panel_write(panel, axis.direction_attribute, axis.reverse ? "normal" : "reverse"))
		return -1;
	/* The controller mirrors all that it scans, which would carry the picture off its pads. */
	if (!axis.controller_mirrors || !axis.scanned)
		return 0;
	offset = axis.scanned - axis.glass_size - axis.offset;
	return try_offset(panel, &axis, offset < 0 ? offset + axis.ram_size : offset);
}

int move_picture(const struct panel *panel, enum picture_axis along, int step)
{
	struct ram_axis axis;
	int offset;

	if (read_axis(panel, along, &axis))
		return -1;
	if (axis.turned_over != (axis.reverse && !axis.controller_mirrors))
		step = -step;
	offset = axis.offset + step;
	/* Glass that runs past the last row continues at the first. */
	if (!axis.is_columns)
		offset = (offset + axis.ram_size) % axis.ram_size;
	return offset < 0 ? 0 : try_offset(panel, &axis, offset);
}
