// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "image.h"

#define ANYWHERE	(-1)
#define HEAD_SIZE	1024

static const struct image_format {
	const char *name;
	const char *coder;	/* ImageMagick's */
	int offset;
	const char *marks[8];
} formats[] = {
	{ "a GIF", "gif", 0, { "GIF87a", "GIF89a" } },
	{ "a BMP", "bmp", 0, { "BM" } },
	{ "a WebP", "webp", 8, { "WEBP" } },
	{ "a TIFF", "tiff", 0, { "II*", "MM" } },
	{ "an AVIF", "avif", 4, { "ftypavi" } },
	{ "a HEIC", "heic", 4, { "ftyphei", "ftypmif1" } },
	{ "a JPEG XL", "jxl", 4, { "JXL " } },
	{ "a Netpbm", "pnm", 0, { "P1", "P2", "P3", "P4", "P5", "P6", "P7" } },
	{ "a PDF", "pdf", 0, { "%PDF" } },
	{ "an SVG", "svg", ANYWHERE, { "<svg" } },
	{ "an XPM", "xpm", ANYWHERE, { "/* XPM */" } },
	{ "an XBM", "xbm", ANYWHERE, { "_width " } },
};

static const struct image_format *find_format(const char *head)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		for (const char *const *mark = formats[i].marks; *mark; mark++)
			if (formats[i].offset == ANYWHERE ? !!strstr(head, *mark) :
			    starts_with(head + formats[i].offset, *mark))
				return &formats[i];
	return NULL;
}

int refuse_format(FILE *file, const char *name, const char *path, const char *retry)
{
	char head[HEAD_SIZE + 1] = "";
	size_t size = fread(head, 1, HEAD_SIZE, file);
	const struct image_format *found = find_format(head);

	if (ferror(file))
		return fail("cannot read %s: %m", name);
	if (!found)
		return fail("%s is %s", name, size ? "neither a PNG nor a JPEG" : "empty");
	return fail("%s is %s image, and show reads PNG and JPEG. With ImageMagick:\n"
		    "  convert '%s:-[0]' png:-%s | %s", name, found->name, found->coder,
		    path ? format(" <%s", shell_word(path)) : "", retry);
}
