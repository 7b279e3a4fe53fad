/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a line of a boot file takes on the board, as a list: pins ("GPIO25"), chip selects
 * ("spi0-1"), addresses ("i2c1@3c") and the lines of a bus, which others may share ("spi0").
 */
#ifndef SETUP_CLAIMS_H
#define SETUP_CLAIMS_H

#include "boot_file.h"
#include "overlay/description.h"

/* The USES lines for the block of @panel */
const char *uses_lines(const struct description *panel);
void warn_of_claims(const struct boot_file *file, const struct boot_line *line,
		    const char *claims, const struct description *panel);
/* For all blocks but that of panel @number */
void warn_of_other_panels(const struct boot_file *file, const struct description *panel,
			  int number);

#endif
