/* SPDX-License-Identifier: GPL-2.0-only */
/* What a board's boot loader wants in its file: config_txt.c and uenv_txt.c. */
#ifndef SETUP_LOADER_H
#define SETUP_LOADER_H

#include "boot_file.h"
#include "overlay/description.h"

struct loader {
	/* The boot file's path, or NULL after a message */
	const char *(*find_file)(void);
	/* The list of patterns for the lines that compose() makes */
	const char *own_lines;
	/* The lines of the block for panel @number, or NULL after a message */
	const char *(*compose)(const struct boot_file *file, const struct description *panel,
			       int number);
	/* Warns of the lines outside the blocks that take what @panel needs. */
	void (*warn_of_others)(const struct boot_file *file, const struct description *panel);
	/* Where the panel's own compiled overlay goes; missing if the lines say it all */
	const char *(*overlay_path)(int number);
};

extern const struct loader pi_firmware, u_boot;

#endif
