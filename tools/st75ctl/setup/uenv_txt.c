// SPDX-License-Identifier: GPL-2.0-only
/* The uEnv.txt of BeagleBoard.org's images. Of two lines for one variable, the later counts. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "claims.h"
#include "file.h"
#include "loader.h"
#include "util.h"
#include "words.h"

#define OVERLAYS_ON	"enable_uboot_overlays"
#define UNIVERSAL_CAPE	"enable_uboot_cape_universal"
/* Those before addr4 stand in for the capes that have an EEPROM. */
#define FREE_SLOTS	"uboot_overlay_addr4 uboot_overlay_addr5 uboot_overlay_addr6 uboot_overlay_addr7 dtb_overlay"

/* What the images' overlays take, by their names */
static const struct {
	const char *names, *claims;
} usual_claims[] = {
	{ "*SPIDEV0* *SPI0*", "spi0-0" },
	{ "*SPIDEV1* *SPI1*", "spi1-0 spi1-1" },
	{ "*I2C1*", "i2c1" },
	{ "*I2C2*", "i2c2" },
	{ "*BB-UART1-*", "P9_24 P9_26" },
	{ "*BB-UART2-*", "P9_21 P9_22" },
	{ "*BB-UART4-*", "P9_11 P9_13" },
	{ "*BB-UART5-*", "P8_37 P8_38" },
	{ "*BB-CAN0-*", "P9_19 P9_20" },
	{ "*BB-CAN1-*", "P9_24 P9_26" },
	{ "*BB-PWM1-*", "P9_14 P9_16" },
	{ "*BB-PWM2-*", "P8_13 P8_19" },
};

static const char *find_file(void)
{
	const char *path = system_path("/boot/uEnv.txt");

	if (exists(path))
		return path;
	fail("there is no %s; for another boot loader, 'st75ctl overlay' writes the overlay", path);
	return NULL;
}

static const char *overlay_path(int number)
{
	return format("/lib/firmware/st75xx-panel%d.dtbo", number);
}

/* By the lines outside the blocks, and those in the blocks of @panels, a mask */
static bool is_assigned(const struct boot_file *file, const char *name, unsigned int panels)
{
	const struct boot_line *line;
	bool assigned = false;

	for_each_boot_line(line, file) {
		const char *code = boot_line_code(line);

		if ((!line->panel || panels & 1 << line->panel) &&
		    starts_with(code, format("%s=", name)))
			assigned = code[strlen(name) + 1];
	}
	return assigned;
}

/* No block leans on another, as any may be removed. */
static const char *compose(const struct boot_file *file, const struct description *panel,
			   int number)
{
	const char **slot = split_words(FREE_SLOTS), *lines = "";

	while (*slot && is_assigned(file, *slot, ~(1 << number)))
		slot++;
	if (!*slot) {
		fail("%s has no free slot for an overlay: all of these are taken: " FREE_SLOTS,
		     file->path);
		return NULL;
	}
	if (!is_assigned(file, OVERLAYS_ON, 0))
		lines = OVERLAYS_ON "=1\n";
	if (is_assigned(file, UNIVERSAL_CAPE, 0)) {
		caution("the universal cape holds the pins, so it and config-pin go off");
		lines = format("%s" UNIVERSAL_CAPE "=\n", lines);
	}
	return format("%s%s=%s\n", lines, *slot, overlay_path(number));
}

static const char *claims_of_overlay(const char *name)
{
	const char *claims = "";
	int header, position;

	for (size_t i = 0; i < ARRAY_SIZE(usual_claims); i++)
		if (matches_any(name, usual_claims[i].names))
			claims = join(claims, " ", usual_claims[i].claims);
	/* As in BB-W1-P9.12-00A0.dtbo */
	for (; *name; name++)
		if (toupper((unsigned char)*name) == 'P' &&
		    sscanf(name + 1, "%1d%*1[._]%2d", &header, &position) == 2)
			claims = format("%s P%d_%d", claims, header, position);
	return claims;
}

static void warn_of_others(const struct boot_file *file, const struct description *panel)
{
	const struct boot_line *line;

	for_each_boot_line(line, file) {
		const char *code = boot_line_code(line);

		if (!line->panel && matches_any(code, "uboot_overlay_addr?=* dtb_overlay=*"))
			warn_of_claims(file, line, claims_of_overlay(code), panel);
	}
}

const struct loader u_boot = {
	.find_file = find_file,
	.own_lines = OVERLAYS_ON "=1 " UNIVERSAL_CAPE "= *=*/st75xx-panel?.dtbo",
	.compose = compose,
	.warn_of_others = warn_of_others,
	.overlay_path = overlay_path,
};
