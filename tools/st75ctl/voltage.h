/* SPDX-License-Identifier: GPL-2.0-only */
/* Voltages as people write them. All numbers are microvolts. */
#ifndef VOLTAGE_H
#define VOLTAGE_H

/* "9.200 V" */
const char *format_voltage(int microvolt);
/* Reads "9.2V", "9200 mV", "9,2 V" or "9200000", as the parsers of value.h do. */
int parse_voltage(const char *what, const char *text, int *microvolt);
/* Also reads "+50mV" and "-0.1V", as a change to *@microvolt. */
int parse_voltage_change(const char *what, const char *text, int *microvolt);

#endif
