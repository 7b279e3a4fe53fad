// SPDX-License-Identifier: GPL-2.0-only
/* Reads recorded bus traffic and plays it to a module. */
#include <err.h>
#include <stdlib.h>

#include "trace.h"

#define BLANKS		" \t\r\n"
#define NS_PER_MS	1000000ULL
#define SETTLE_MS	1000
/* A trace does not record its clock, so this is one that every bus allows. */
#define CLOCK_HZ	100000

static void reject(const struct trace *trace, const struct trace_step *step, const char *why)
{
	errx(EXIT_BAD_INPUT, "%s:%u: %s", trace->path, step->line, why);
}

static void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		err(EXIT_BAD_INPUT, "cannot hold the trace");
	return memory;
}

static char *next_word(void)
{
	return strtok(NULL, BLANKS);
}

static bool parse_number(const char *word, int base, u32 limit, u32 *number)
{
	unsigned long long value;

	if (!word || word[strspn(word, base == 16 ? "0123456789abcdefABCDEF" : "0123456789")])
		return false;

	value = strtoull(word, NULL, base);
	*number = value;
	return value <= limit;
}

static void parse_bytes(const struct trace *trace, struct trace_step *step, size_t most)
{
	const char *word;
	u32 byte;

	step->bytes = resize(NULL, most);
	while ((word = next_word())) {
		if (!parse_number(word, 16, 0xff, &byte))
			errx(EXIT_BAD_INPUT, "%s:%u: \"%.20s\" is not a hexadecimal byte",
			     trace->path, step->line, word);
		step->bytes[step->count++] = byte;
	}
}

static void parse_line(struct trace *trace, char *text, unsigned int line)
{
	size_t length = strlen(text);
	const char *word = strtok(text, BLANKS);
	struct trace_step *step;

	if (!word || word[0] == '#')
		return;

	trace->steps = resize(trace->steps, (trace->count + 1) * sizeof(*step));
	step = &trace->steps[trace->count++];
	*step = (struct trace_step){ .kind = word[1] ? '?' : word[0], .line = line };

	switch (step->kind) {
	case 'I':
		if (!parse_number(next_word(), 16, 0x7f, &step->number))
			reject(trace, step, "I needs a 7-bit address in hexadecimal");
		fallthrough;
	case 'C':
	case 'D':
		parse_bytes(trace, step, length);
		break;
	case 'R':
		if (!parse_number(next_word(), 10, 1, &step->number) || next_word())
			reject(trace, step, "R needs one level, 0 or 1");
		break;
	case 'W':
		if (!parse_number(next_word(), 10, UINT32_MAX, &step->number) || next_word())
			reject(trace, step, "W needs one whole number of milliseconds");
		break;
	default:
		reject(trace, step, "a line must begin with C, D, I, R, W or #");
	}
}

void trace_load(struct trace *trace, const char *path)
{
	FILE *file = fopen(path, "r");
	unsigned int line = 0;
	char *text = NULL;
	size_t size = 0;
	ssize_t length;

	if (!file)
		err(EXIT_BAD_INPUT, "%s", path);

	*trace = (struct trace){ .path = path };
	while ((length = getline(&text, &size, file)) > 0) {
		line++;
		if (memchr(text, '\0', length))
			errx(EXIT_BAD_INPUT, "%s:%u: not text", path, line);
		parse_line(trace, text, line);
	}
	if (ferror(file))
		err(EXIT_BAD_INPUT, "%s", path);
	free(text);
	fclose(file);
}

void trace_find_wiring(const struct trace *trace, struct lcd_config *config)
{
	bool spi = false, i2c = false;
	size_t i;

	config->fixed_supply = true;
	config->no_reset_pin = true;
	for (i = 0; i < trace->count; i++) {
		const struct trace_step *step = &trace->steps[i];

		if (step->kind == 'R')
			config->no_reset_pin = false;
		if (step->kind == 'C' || step->kind == 'D')
			spi = true;
		if (step->kind == 'I' && !i2c) {
			config->i2c_address = step->number;
			i2c = true;
		}
		if (spi && i2c)
			reject(trace, step, "the trace mixes SPI and I2C");
	}
	if (!spi && !i2c)
		errx(EXIT_BAD_INPUT, "%s: the trace has no bus traffic", trace->path);
	config->bus = i2c ? LCD_BUS_I2C : LCD_BUS_SPI4;
}

static void play_spi(const struct trace_step *step, struct lcd *lcd)
{
	size_t i;

	lcd_spi_select(lcd, CLOCK_HZ);
	for (i = 0; i < step->count; i++)
		lcd_spi_write(lcd, step->kind == 'D', step->bytes[i], 8);
	lcd_spi_deselect(lcd);
}

static void play_i2c(const struct trace_step *step, struct lcd *lcd)
{
	size_t i;

	if (!lcd_i2c_start(lcd, step->number, false, CLOCK_HZ))
		lcd_violation(lcd, "no ACK from address %02x", step->number);
	for (i = 0; i < step->count; i++)
		lcd_i2c_write(lcd, step->bytes[i]);
	lcd_i2c_stop(lcd);
}

void trace_play(const struct trace *trace, struct lcd *lcd)
{
	u64 now_ns = SETTLE_MS * NS_PER_MS;
	size_t i;

	lcd_set_supply(lcd, true);
	for (i = 0; i < trace->count; i++) {
		const struct trace_step *step = &trace->steps[i];

		lcd_set_time(lcd, now_ns);
		if (step->kind == 'W')
			now_ns += step->number * NS_PER_MS;
		else if (step->kind == 'R')
			lcd_set_reset(lcd, step->number);
		else if (step->kind == 'I')
			play_i2c(step, lcd);
		else
			play_spi(step, lcd);
	}
	lcd_set_time(lcd, now_ns);
}

void trace_free(struct trace *trace)
{
	size_t i;

	for (i = 0; i < trace->count; i++)
		free(trace->steps[i].bytes);
	free(trace->steps);
}
