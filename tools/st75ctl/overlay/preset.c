// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "preset.h"
#include "util.h"

/* The Pi's overlays are built from the same file. */
asm(".pushsection .rodata\n"
	"preset_text: .incbin \"overlay/presets\"\n"
	".byte 0\n"
	".popsection");

const struct preset *presets(void)
{
	char *rest = format("%s", preset_text), *line;
	struct preset *all = NULL;
	size_t count = 0;

	while ((line = strsep(&rest, "\n"))) {
		if (isalnum((unsigned char)*line)) {
			all = pool_grow(all, count, sizeof(*all));
			all[count].name = strsep(&line, "\t");
			all[count].title = trim(line);
			all[count++].words = " ";
		} else if (*line == '\t') {
			all[count - 1].words = format("%s%s ", all[count - 1].words, trim(line));
		}
	}
	return pool_grow(all, count, sizeof(*all));
}

const char *preset_names(void)
{
	const char *names = NULL;

	for (const struct preset *preset = presets(); preset->name; preset++)
		names = join(names, ",", preset->name);
	return names;
}

const struct preset *find_preset(const char *name)
{
	for (const struct preset *preset = presets(); preset->name; preset++)
		if (equal(name, preset->name))
			return preset;
	return NULL;
}

const char *preset_word(const struct preset *preset, const char *name)
{
	const char *start = format(" %s=", name);
	const char *value = preset ? strstr(preset->words, start) : NULL;

	if (!value)
		return NULL;
	value += strlen(start);
	return copy_text(value, strcspn(value, " "));
}
