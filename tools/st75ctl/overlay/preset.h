/* SPDX-License-Identifier: GPL-2.0-only */
/* The known modules, from the file "presets". */
#ifndef OVERLAY_PRESET_H
#define OVERLAY_PRESET_H

struct preset {
	const char *name;
	const char *title;	/* the module, and in brackets the source of its values */
	const char *words;	/* " name=value name=value " */
};

extern const char preset_text[];

/* Ends with an empty entry. */
const struct preset *presets(void);
/* With commas between them */
const char *preset_names(void);
/* These two return NULL for none. */
const struct preset *find_preset(const char *name);
const char *preset_word(const struct preset *preset, const char *name);

#endif
