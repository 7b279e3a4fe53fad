// SPDX-License-Identifier: GPL-2.0-only
#include "watch.h"

void watch_glass(const struct panel *panel)
{
	board_control(panel, "watch");
}

long long watched(const struct panel *panel, const char *name)
{
	return field(read_text(board_file(panel, "watch")), name);
}

bool expect_scroll(const struct panel *panel, const struct picture *picture, int rows)
{
	const char *watch, *strays;
	int moves, count = 0;

	expect_glass(panel, picture);
	watch = read_text(board_file(panel, "watch"));
	moves = field(watch, "start_line_changes");
	if (moves > (rows && panel->rotation % 180 == 0))
		fail("%s moves the start line for no scroll:\n%s", panel->name, watch);

	/* The icon row stands still, so the row beside it comes in too. */
	if (moves)
		count = abs(rows) + (panel->icon_row >= 0);
	strays = strstr(watch, "stray_rows ") + strlen("stray_rows ");
	if (moves && panel->icon_row >= 0)
		((char *)strays)[panel->icon_row] = '0';
	if (panel->rotation ? rows > 0 : rows <= 0)
		strays += count;
	if (strspn(strays, "0") < panel->glass_height - count)
		fail("%s shows a wrong picture on the way:\n%s", panel->name, watch);

	watch_glass(panel);
	return moves;
}

void expect_update(const struct panel *panel, const struct picture *picture)
{
	expect_scroll(panel, picture, 0);
}
