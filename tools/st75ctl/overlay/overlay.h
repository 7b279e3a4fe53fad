/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Source, .dtbo and config.txt from one description:
 *
 *	struct description panel = { };
 *
 *	description_set(&panel, "board", "pi4") ?: description_set(&panel, "preset", "gfx-hat") ?:
 *	complete_glass(&panel) ?: complete_wiring(&panel);
 *	fputs(config_txt(&panel), stdout);
 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "description.h"
#include "glass.h"
#include "wiring.h"

/* source.c */

/* dtc compiles it without the preprocessor. */
const char *overlay_source(const struct description *description);
/* The inside of the panel's node, without the wiring, which need not be complete */
const char *glass_source(const struct description *description);

/* dtbo.c */

/* Returns NULL after a message. */
const void *overlay_blob(const struct description *description, size_t *size);

/*
 * config_txt.c. These print what has been given, so they also take a description that is
 * not complete. Every line ends in a newline.
 */

/* The port's ->needs if it has one, then a dtoverlay line and dtparam lines. SPI by default. */
const char *config_txt(const struct description *description);
/* Only dtparam lines, for below the panel's dtoverlay line */
const char *config_txt_parameters(const struct description *description);

/* The comment above those. In a block of setup's, they have no effect further down. */
#define PASTE_HINT	"# Put these after the panel's parameters, above an empty dtoverlay= line."

#endif
