// SPDX-License-Identifier: GPL-2.0-only
/* The log of violations. */
#include "model.h"

static __printf(2, 0) void log_violation(struct lcd_log *log, const char *format, va_list args)
{
	unsigned int i;
	char *line;

	log->violations++;
	if (log->line_count == LCD_MAX_LOG)
		return;

	line = log->lines[log->line_count];
	vscnprintf(line, LCD_LOG_LINE, format, args);

	/* A mistake that repeats must not crowd out the others. */
	for (i = 0; i < log->line_count; i++)
		if (!strcmp(log->lines[i], line))
			return;
	log->line_count++;
}

void lcd_violation(struct lcd *lcd, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	log_violation(&lcd->log, format, args);
	va_end(args);
}

void lcd_unlisted(struct lcd *lcd, const char *format, ...)
{
	va_list args;

	if (lcd->parser_unknown)
		return;

	va_start(args, format);
	log_violation(&lcd->log, format, args);
	va_end(args);
}

int lcd_print_violations(const struct lcd *lcd, char *buf, size_t size)
{
	unsigned int i;
	int length = 0;

	if (size)
		buf[0] = '\0';
	for (i = 0; i < lcd->log.line_count; i++)
		length += scnprintf(buf + length, size - length, "%s\n", lcd->log.lines[i]);
	return length;
}
