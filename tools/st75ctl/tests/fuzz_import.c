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
	const struct controller *controller;
	int ret = -1;

	for_each_controller(controller) {
		struct import import = { .file = "fuzz", .controller = controller };

		if (!import_text(&import, data, size, NULL)) {
			check_remarks(&import.setup.not_understood);
			check_remarks(&import.setup.notes);
			ret = 0;
		}
		pool_release();
		/* Up to the decoding, the controller makes no difference. */
		if (!import.sequence.count)
			break;
	}
	return ret;
}
