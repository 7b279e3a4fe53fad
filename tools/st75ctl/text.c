// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "text.h"
#include "util.h"

#define BYTE_ORDER_MARK		0xfeff
#define DOS_END_OF_FILE		0x1a

enum encoding { BYTES, UTF16_LE, UTF16_BE };

/* No-break, narrow no-break, ideographic and zero-width spaces, and the byte-order mark */
static const struct {
	unsigned int code;
	const char *utf8;
} spaces[] = {
	{ 0x00a0, "\xc2\xa0" },
	{ 0x202f, "\xe2\x80\xaf" },
	{ 0x3000, "\xe3\x80\x80" },
	{ 0x200b, "\xe2\x80\x8b" },
	{ BYTE_ORDER_MARK, "\xef\xbb\xbf" },
};

static enum encoding detect_encoding(const unsigned char *data, size_t size)
{
	size_t zeros[2] = { 0, 0 };

	if (size >= 2 && (data[0] | data[1] << 8) == BYTE_ORDER_MARK)
		return UTF16_LE;
	if (size >= 2 && (data[1] | data[0] << 8) == BYTE_ORDER_MARK)
		return UTF16_BE;

	/* Without a mark, the high halves of the ASCII characters give UTF-16 away. */
	for (size_t i = 0; i < size; i++)
		zeros[i % 2] += !data[i];
	if (zeros[1] > size / 8 && zeros[1] > 4 * zeros[0])
		return UTF16_LE;
	if (zeros[0] > size / 8 && zeros[0] > 4 * zeros[1])
		return UTF16_BE;
	return BYTES;
}

/* Returns the character at *@at, and moves past it. */
static unsigned int next_character(enum encoding encoding, const unsigned char **at,
				   const unsigned char *end)
{
	const unsigned char *bytes = *at;
	unsigned int code = bytes[0];

	if (encoding != BYTES)
		code = encoding == UTF16_LE ? code | bytes[1] << 8 : code << 8 | bytes[1];
	*at += encoding == BYTES ? 1 : 2;
	if (code < 0x80)
		return code;

	for (size_t i = 0; i < ARRAY_SIZE(spaces); i++) {
		size_t length = strlen(spaces[i].utf8);

		if (encoding != BYTES && code == spaces[i].code)
			return ' ';
		if (encoding == BYTES && length <= (size_t)(end - bytes) &&
		    !memcmp(bytes, spaces[i].utf8, length)) {
			*at = bytes + length;
			return ' ';
		}
	}
	return code;
}

/* Every UTF-16 unit beyond ASCII takes three bytes, which is enough to tell names apart. */
static char *put_character(char *out, enum encoding encoding, unsigned int code)
{
	if (encoding != BYTES && code >= 0x80) {
		*out++ = 0xe0 | code >> 12;
		*out++ = 0x80 | (code >> 6 & 0x3f);
		code = 0x80 | (code & 0x3f);
	}
	*out = code;
	return out + 1;
}

char *decode_text(const char *name, const char *data, size_t size)
{
	const unsigned char *at = (const unsigned char *)data, *end = at + size;
	enum encoding encoding = detect_encoding(at, size);
	char *text = pool_alloc(size + size / 2 + 1), *out = text;
	unsigned int previous = 0;
	int line = 1;

	if (encoding != BYTES && size % 2) {
		fail("%s: the UTF-16 text ends in half a character", name);
		return NULL;
	}
	while (at < end) {
		unsigned int code = next_character(encoding, &at, end);

		if (!code) {
			fail_at(name, line, "a NUL byte: this is neither 8-bit nor UTF-16 text");
			return NULL;
		}
		if (code == '\r' || (code == '\n' && previous != '\r')) {
			*out++ = '\n';
			line++;
		} else if (code != '\n' && !(code == DOS_END_OF_FILE && at == end)) {
			out = put_character(out, encoding, code);
		}
		previous = code;
	}
	return text;
}
