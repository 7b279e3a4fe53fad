// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "import/import.h"
#include "util.h"

/* Each remark ends up in a comment of the output, and must not get out of it. */
static void check_remarks(const struct remarks *remarks)
{
	for (size_t i = 0; i < remarks->count; i++) {
		if (strstr(remarks->items[i].text, "*/"))
			abort();
		for (const char *at = remarks->items[i].text; *at; at++)
			if (!isprint((unsigned char)*at))
				abort();
	}
}

int fuzz_one(const char *data, size_t size)
{
	/* Without a suffix, the text decides on its language. */
	static char * const files[] = { "fuzz", "fuzz", "fuzz", "fuzz.py", "fuzz.rs" };
	struct import import = { .text = data ?: "", .size = size };
	int ret;

	/* Whichever is named, or none, the bytes are decoded for all. */
	import.controller = controller_at(size % 2 ? 0 : size / 2 % 16);
	ret = import_files(&import, &files[size % ARRAY_SIZE(files)], 1);
	if (!ret) {
		check_remarks(&import.setup.not_understood);
		check_remarks(&import.setup.notes);
	}
	pool_release();
	return ret;
}
