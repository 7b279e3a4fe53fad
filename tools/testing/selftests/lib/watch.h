/* SPDX-License-Identifier: GPL-2.0-only */
/* What the glass shows while an update is on the wire. */
#ifndef SELFTEST_WATCH_H
#define SELFTEST_WATCH_H

#include "picture.h"

/* From here on, the board looks at the glass after every byte. */
void watch_glass(const struct panel *panel);
long long watched(const struct panel *panel, const char *name);

/* Like expect_glass(), and each pixel has only shown its old or its new value. It watches on. */
void expect_update(const struct panel *panel, const struct picture *picture);
/*
 * The same after scroll_picture(). If the start line has moved, which is
 * returned, the rows that came in may have been wrong meanwhile.
 */
bool expect_scroll(const struct panel *panel, const struct picture *picture, int rows);

#endif
