// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes random init sequences in many shapes. Each shape must give the properties that
 * the decoder makes of the bytes themselves. The sequences are the same in every run.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "import/import.h"
#include "util.h"

#define ROUNDS		4
#define MAX_BYTES	40

/* "20/07" is 0x20 with any of the bits 0x07, and "+" marks an argument. */
static const char * const patterns[][2] = {
	{ "st7567-drm", "e2 a2/01 a0/01 c0/08 20/07 81 +00/3f 2f f8 +00/01 a6 af" },
	{ "st7539-drm", "e2 e8/03 c0/06 a0/03 81 +00/ff f1 +20/1f af" },
	{ "st7545-drm", "21 10/07 c0/3f 20 0c" },
	{ "st7571-drm", "ae 38 +00/fc a0/01 c0/08 48 +40/3f ab 20/07 81 +00/3f 50/07 2f af" },
	{ "st75161-drm", "30 94 31 32 +00 +00/03 +00/03 30 bc +00/02 81 +00/3f +02/03 af" },
};

/*
 * In a shape, $b is the byte as a number in any notation, $x its two hex digits, $a the
 * level of A0, $f "cmd" or "data" by that level, $i its place, $n the count of a command's
 * arguments, and $h and $l its halves. "$(...)" is repeated for each byte, and within that
 * "$[...|...]" has the text for a command and for an argument.
 */
static const char * const shapes[] = {
	"$(write_$f($b);\n)",
	"$($[\nC|\n$F] 0x$x)",
	"const uint8_t init[] = { $($b, )};",
	"void init(void) { $(lcd_write($b, $a); )}",
	"void init(void) { $(Write(LCD_$U, $b); )}",
	"void io(u8 a0, u8 b) { A0 = a0; spi_write(b); }\nvoid lcd_begin() { $(io($a, $b); )}",
	"$(#define B$i ($h << 4 | $l)\n)void init() { $(send_$f(B$i); )}",
	"enum { $(A$i = $b - 1, B$i, )};\nvoid init() { $(if (B$i >= 0) send_$f(B$i); )}",
	"$(void step$i(int h, int l = $l) { write_$f(h * 16 + l); }\n)void init() { $(step$i($h); )}",
	"#define OUT(kind, h, l) kind((h) << 4 ^ (l))\nvoid init() { $(OUT(write_$f, $h, $l); )}",
	"class L { void begin(); };\nvoid L::begin() { $(this->$fWrite(1 ? $b : 0); )}",
	"u8 t[] = { $($a, $b, )};\nvoid init() { for (int i = 0; i < sizeof(t); i += 2)\n"
		"if (t[i]) write_data(t[i + 1]); else write_cmd(t[i + 1]); }",
	"const uint8_t seq[] = { $(U8X8_$[C|A]($b), )U8X8_END() };",
	"const s16 seq[] = { $($[-2, 5, -1, |]$b, )-3 };",
	"init = <$($[0x2000005 0x10000$x|0x$x] )>;",
	"$($[\ndelay 1\ncommand|] 0x$x)",
	"$(_B$i = const(0x$x)\n)class L:\n def __init__(self):\n$(  self.write_$f(_B$i)\n)",
	"_INIT = (\n$(b'\\x$x$[\\x0$n|]'\n))",
	"$(const B$i: u8 = 0x$x;\n)const INIT: &[u8] = &[$(B$i, )];",
};

struct sequence {
	struct byte bytes[MAX_BYTES];
	int count;
	bool arguments_are_data;
};

static void make_sequence(struct sequence *sequence, const char *pattern)
{
	for (char *end; *pattern; pattern = end + !!*end) {
		struct byte *byte = &sequence->bytes[sequence->count++];

		byte->role = *pattern == '+' ? ROLE_ARGUMENT : ROLE_COMMAND;
		byte->value = strtol(pattern, &end, 16);
		if (*end == '/')
			byte->value |= lrand48() & strtol(end + 1, &end, 16);
	}
}

static const char *spell_number(int value)
{
	switch (lrand48() % 4) {
	case 0:
		return format("%d", value);
	case 1:
		return format("(0x%X | %d)", value & 0xf0, value & 0x0f);
	default:
		return format("0x%02x", value);
	}
}

static const char *spell_field(const struct sequence *sequence, int i, char letter)
{
	const struct byte *byte = &sequence->bytes[i];
	bool data = sequence->arguments_are_data && byte->role == ROLE_ARGUMENT;
	int arguments = 0;

	while (byte[arguments + 1].role == ROLE_ARGUMENT)
		arguments++;
	switch (letter) {
	case 'b':
		return spell_number(byte->value);
	case 'x':
		return format("%02x", byte->value);
	case 'f':
		return data ? "data" : "cmd";
	case 'F':
		return data ? "D" : "C";
	case 'U':
		return data ? "DATA" : "CMD";
	case 'h':
	case 'l':
		return format("%d", letter == 'h' ? byte->value >> 4 : byte->value & 0x0f);
	default:
		return format("%d", letter == 'a' ? data : letter == 'i' ? i : arguments);
	}
}

static const char *closing(const char *text)
{
	for (int depth = 1; (depth += (*text == '(') - (*text == ')')); text++)
		;
	return text;
}

static void write_shape(FILE *out, const struct sequence *sequence, int i, const char *at,
			const char *end)
{
	for (; at < end; at++) {
		if (*at != '$') {
			fputc(*at, out);
		} else if (*++at == '(') {
			for (i = 0; i < sequence->count; i++)
				write_shape(out, sequence, i, at + 1, closing(at + 1));
			at = closing(at + 1);
		} else if (*at == '[') {
			const char *bar = strchr(at, '|'), *close = strchr(bar, ']');

			if (sequence->bytes[i].role == ROLE_COMMAND)
				write_shape(out, sequence, i, at + 1, bar);
			else
				write_shape(out, sequence, i, bar + 1, close);
			at = close;
		} else {
			fputs(spell_field(sequence, i, *at), out);
		}
	}
}

static const char *summary(const struct setup *setup)
{
	const char *text = "";

	for (int i = 0; i < setup->property_count; i++)
		text = format("%s %s=%s/%d", text, setup->properties[i].name,
			      setup->properties[i].string ?: "", setup->properties[i].cells[0]);
	return text;
}

static int count_failures(const struct controller *controller, const char *pattern)
{
	struct sequence sequence = { .arguments_are_data = equal(controller->name, "st75161") };
	struct setup wanted;
	int failures = 0;

	make_sequence(&sequence, pattern);
	decode_bytes(&wanted, controller, sequence.bytes, sequence.count);
	if (wanted.error.text || !wanted.sets_vop || wanted.misfits)
		return -fail("the pattern is no init code of the %s", controller->name);

	for (size_t i = 0; i < ARRAY_SIZE(shapes); i++) {
		struct import import = { .controller = controller };
		char *text, *name = "shape";
		FILE *out = open_memstream(&text, &import.size);

		if (!out)
			return -fail("no stream: %m");
		write_shape(out, &sequence, 0, shapes[i], strchr(shapes[i], '\0'));
		if (fclose(out))
			return -fail("no text: %m");
		import.text = text;
		if (import_files(&import, &name, 1) ||
		    !equal(summary(&import.setup), summary(&wanted)))
			failures -= fail("%s: got%s\nwanted%s\nfrom %s", controller->name,
					 summary(&import.setup), summary(&wanted), text);
		free(text);
	}
	return failures;
}

int main(int argc, char **argv)
{
	int rounds = argc > 1 ? atoi(argv[1]) : ROUNDS, failures = 0;
	const struct controller *controller;

	srand48(75);
	for_each_controller(controller) {
		const char *pattern = "";

		for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
			if (equal(patterns[i][0], controller->module))
				pattern = patterns[i][1];
		for (int round = 0; round < rounds; round++) {
			failures += count_failures(controller, pattern);
			pool_release();
		}
	}
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
