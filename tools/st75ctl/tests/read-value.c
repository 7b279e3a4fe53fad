// SPDX-License-Identifier: GPL-2.0-only
/* read-value KIND TEXT...: prints what the tool's parser of that kind makes of each text. */
#include <stdio.h>
#include <stdlib.h>

#include "util.h"
#include "value.h"
#include "voltage.h"
#include "words.h"

static const struct {
	const char *kind;
	int (*parse)(const char *what, const char *text, int *number);
} numbers[] = {
	{ "number", parse_number },
	{ "voltage", parse_voltage },
	{ "bias", parse_bias },
	{ "frequency", parse_frequency },
	{ "address", parse_address },
};

static const char *read_value(const char *kind, const char *text)
{
	struct port_name port;
	struct pin_name pin;
	int a, b;

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (equal(kind, numbers[i].kind))
			return numbers[i].parse(kind, text, &a) ? NULL : format("%d", a);
	if (equal(kind, "size"))
		return parse_size(kind, text, &a, &b) ? NULL : format("%dx%d", a, b);
	if (equal(kind, "pin"))
		return parse_pin(kind, text, &pin) ? NULL : pin.text;
	if (equal(kind, "port"))
		return parse_port(kind, text, &port) ? NULL : port.text;
	return parse_choice("choice", text, kind);
}

int main(int argc, char **argv)
{
	int status = EXIT_SUCCESS;

	for (int i = 2; i < argc; i++) {
		const char *value = read_value(argv[1], argv[i]);

		if (value)
			puts(value);
		else
			status = EXIT_FAILURE;
	}
	pool_release();
	return status;
}
