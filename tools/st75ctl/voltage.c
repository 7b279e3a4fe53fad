// SPDX-License-Identifier: GPL-2.0-only
#include <strings.h>

#include "decimal.h"
#include "util.h"
#include "voltage.h"

#define VOLT		1000000
#define MILLIVOLT	1000
/* Far above every controller, and small enough that no sum overflows */
#define LIMIT		(100 * VOLT)

const char *format_voltage(int microvolt)
{
	return format("%.3f V", (double)microvolt / VOLT);
}

static int microvolts_of_unit(const char *unit)
{
	if (!strcasecmp(unit, "V"))
		return VOLT;
	if (!strcasecmp(unit, "mV"))
		return MILLIVOLT;
	/* The micro sign and the Greek letter */
	if (!strcasecmp(unit, "uV") || !strcasecmp(unit, "\u00b5V") || !strcasecmp(unit, "\u03bcV"))
		return 1;
	return 0;
}

/* A number without a unit passes only where a single reading makes sense. */
static int implied_unit(const char *subject, const struct decimal *number, bool relative)
{
	if (relative)
		return fail("%s could be volts, millivolts or steps: add a unit, as in +50mV",
			    subject);
	if (number->divisor > 1)
		return VOLT;
	if (number->digits >= VOLT)
		return 1;
	return fail("%s could be %s: add a unit, as in 9.2V or 9200mV", subject,
		    number->digits < MILLIVOLT ? "volts or a register value" :
						 "millivolts or microvolts");
}

static int parse_amount(const char *what, const char *text, bool relative, int *microvolt)
{
	const char *subject = format("%s: '%s'", what, excerpt(text));
	struct decimal number;
	const char *suffix = scan_decimal(text + relative, &number);
	long long value;
	int unit;

	if (!suffix || (*suffix && !microvolts_of_unit(suffix)))
		return fail("%s is no voltage: write it as in %s", subject,
			    relative ? "+50mV" : "9.2V or 9200mV");
	unit = *suffix ? microvolts_of_unit(suffix) : implied_unit(subject, &number, relative);
	if (unit < 0)
		return -1;
	if (unit != VOLT && number.divisor == 1000)
		return fail("%s could have decimals or a thousands separator: leave it out",
			    subject);

	value = (number.digits * unit + number.divisor / 2) / number.divisor;
	if (value > LIMIT)
		return fail("%s is far beyond any LCD voltage: check the unit", subject);
	*microvolt = value;
	return 0;
}

int parse_voltage(const char *what, const char *text, int *microvolt)
{
	return parse_amount(what, text, false, microvolt);
}

int parse_voltage_change(const char *what, const char *text, int *microvolt)
{
	int change = 0;

	if (*text != '+' && *text != '-')
		return parse_voltage(what, text, microvolt);
	if (parse_amount(what, text, true, &change))
		return -1;
	*microvolt += *text == '+' ? change : -change;
	return 0;
}
