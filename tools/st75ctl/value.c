// SPDX-License-Identifier: GPL-2.0-only
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "decimal.h"
#include "util.h"
#include "value.h"

#define MAX_NUMBER	999999999
#define MAX_GROUPS	4
#define MAX_ADDRESS	0x77
#define KILO		1000
#define MEGA		1000000

#define SMALL		"([0-9]{1,4})"
#define GAP		"[ _.-]?"

/* Whether all of @text is @pattern, in any case. @groups gets what is in parentheses. */
static bool matches(const char *text, const char *pattern, const char **groups)
{
	regmatch_t found[2 + MAX_GROUPS];
	regex_t regex;
	bool matched;

	if (regcomp(&regex, format("^ *(%s) *$", pattern), REG_EXTENDED | REG_ICASE))
		abort();
	matched = !regexec(&regex, text, ARRAY_SIZE(found), found, 0);
	regfree(&regex);
	for (int i = 0; matched && groups && i < MAX_GROUPS; i++) {
		const regmatch_t *group = &found[2 + i];

		groups[i] = group->rm_so < 0 ? "" :
			    copy_text(text + group->rm_so, group->rm_eo - group->rm_so);
	}
	return matched;
}

static bool is_number(const char *text, int *number)
{
	struct decimal decimal;
	const char *rest = scan_decimal(text, &decimal);

	if (!rest || *rest || strpbrk(text, ".,") || decimal.digits > MAX_NUMBER)
		return false;
	*number = decimal.digits;
	return true;
}

int parse_number(const char *what, const char *text, int *number)
{
	if (is_number(text, number))
		return 0;
	return fail("%s takes a whole number of up to 9 digits, not '%s'", what, excerpt(text));
}

int parse_bias(const char *what, const char *text, int *bias)
{
	const char *groups[MAX_GROUPS];

	if (is_number(matches(text, "1 ?[/:] ?(.*)", groups) ? groups[0] : text, bias))
		return 0;
	return fail("%s: '%s' is no bias: write it as in 1/9", what, excerpt(text));
}

static int hertz_of_unit(const char *unit)
{
	if (matches(unit, "(Hz)?", NULL))
		return 1;
	if (matches(unit, "k(Hz)?", NULL))
		return KILO;
	return matches(unit, "M(Hz)?", NULL) ? MEGA : 0;
}

int parse_frequency(const char *what, const char *text, int *hertz)
{
	struct decimal number;
	const char *suffix = scan_decimal(text, &number), *shown = excerpt(text);
	int unit = suffix ? hertz_of_unit(suffix) : 0;
	long long scaled = number.digits * unit;

	if (!unit)
		return fail("%s: '%s' is no frequency: write it as in 4MHz, 400kHz or 75Hz", what,
			    shown);
	if (unit != MEGA && number.divisor == KILO)
		return fail("%s: '%s' could have decimals or a thousands separator: leave it out",
			    what, shown);
	if (!*suffix && number.divisor > 1)
		return fail("%s: '%s' could be MHz, kHz or Hz: add a unit", what, shown);
	if (scaled % number.divisor)
		return fail("%s: '%s' is no whole number of hertz", what, shown);
	if (scaled / number.divisor > MAX_NUMBER)
		return fail("%s: '%s' is far too fast: check the unit", what, shown);
	*hertz = scaled / number.divisor;
	return 0;
}

int parse_size(const char *what, const char *text, int *width, int *height)
{
	const char *groups[MAX_GROUPS];

	/* The last is the multiplication sign, as on sellers' pages. */
	if (!matches(text, SMALL " ?(x|\\*|\u00d7) ?" SMALL, groups))
		return fail("%s: '%s' is no size: write width and height as in 128x64", what,
			    excerpt(text));
	*width = atoi(groups[0]);
	*height = atoi(groups[2]);
	return 0;
}

int parse_address(const char *what, const char *text, int *address)
{
	const char *groups[MAX_GROUPS];

	if (!is_number(text, address)) {
		if (!matches(text, "([0-9a-f]{2})h?", groups))
			return fail("%s: '%s' is no I2C address: write it as in 0x3c", what,
				    excerpt(text));
		*address = strtol(groups[0], NULL, 16);
	}
	if (*address <= MAX_ADDRESS)
		return 0;
	if (*address > 0xff)
		return fail("%s: '%s' is beyond the I2C addresses", what, excerpt(text));
	return fail("%s: '%s' includes the read/write bit: the address is 0x%02x", what,
		    excerpt(text), *address / 2);
}

int parse_pin(const char *what, const char *text, struct pin_name *pin)
{
	const char *groups[MAX_GROUPS];

	*pin = (struct pin_name){ .kind = PIN_NONE, .text = "none" };
	if (matches(text, "none", NULL))
		return 0;
	if (matches(text, "((GPIO|BCM)" GAP ")?" SMALL, groups)) {
		pin->kind = PIN_GPIO;
		pin->number = atoi(groups[2]);
		pin->text = format("GPIO%d", pin->number);
		return 0;
	}
	if (matches(text, "([PJ])([0-9])[ _.-]" SMALL, groups)) {
		pin->kind = PIN_HEADER;
		pin->header = format("%c%s", strchr("Pp", *groups[0]) ? 'P' : 'J', groups[1]);
		pin->number = atoi(groups[2]);
		pin->text = format("%s_%d", pin->header, pin->number);
		return 0;
	}
	if (matches(text, "(pin|#)" GAP SMALL, groups))
		return fail("%s: '%s' could be GPIO%s or a place on the header: %s", what,
			    excerpt(text), groups[1], "write it as in GPIO25 or P9_12");
	return fail("%s: '%s' is no pin: write it as in GPIO25, P9_12 or none", what,
		    excerpt(text));
}

int parse_port(const char *what, const char *text, struct port_name *port)
{
	const char *groups[MAX_GROUPS];

	*port = (struct port_name){ 0 };
	if (matches(text, "(spi|spidev|/dev/spidev)" SMALL "[ _.-](ce|cs)?" SMALL, groups)) {
		port->bus = "spi";
		port->number = atoi(groups[1]);
		port->chip_select = atoi(groups[3]);
		port->text = format("spi%d-%d", port->number, port->chip_select);
		return 0;
	}
	if (matches(text, "(/dev/)?i2c" GAP SMALL, groups)) {
		port->bus = "i2c";
		port->number = atoi(groups[1]);
		port->text = format("i2c%d", port->number);
		return 0;
	}
	if (matches(text, "spi" SMALL, groups))
		return fail("%s: '%s' could have any chip select: add it, as in spi%s.0", what,
			    excerpt(text), groups[0]);
	return fail("%s: '%s' is no port: write it as in spi0.0 or i2c1", what, excerpt(text));
}

int parse_switch(const char *what, const char *text, bool *on)
{
	*on = matches(text, "1|on|yes|true", NULL);
	if (*on || matches(text, "0|off|no|false", NULL))
		return 0;
	return fail("%s cannot be '%s'; it takes 0 or 1", what, excerpt(text));
}
