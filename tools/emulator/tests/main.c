// SPDX-License-Identifier: GPL-2.0-only
/* Runs the unit tests of the models and prints TAP. */
#include <stdlib.h>

#include "check.h"

#define TEXT_SIZE	8192
#define CLOCK_HZ	100000

struct module {
	struct module *next;
	struct lcd lcd;
	void *watch;
};

static struct test *tests, **last_test = &tests;
static unsigned int test_count;
static struct module *modules;
static bool failed;

void register_test(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
	test_count++;
}

static __printf(1, 2) void bail_out(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	printf("Bail out! ");
	vprintf(format, args);
	printf("\n");
	va_end(args);
	exit(EXIT_FAILURE);
}

void check_equal(struct place place, const char *what, long long actual, long long expected)
{
	if (actual == expected)
		return;

	printf("# %s:%d: %s is %lld, expected %lld\n",
	       place.file, place.line, what, actual, expected);
	failed = true;
}

static void fail_with_log(struct place place, const struct lcd *lcd, const char *expected)
{
	unsigned int i;

	printf("# %s:%d: expected %s, got %u:\n",
	       place.file, place.line, expected, lcd->log.violations);
	for (i = 0; i < lcd->log.line_count; i++)
		printf("#   %s\n", lcd->log.lines[i]);
	failed = true;
}

void check_violation(struct place place, struct lcd *lcd, const char *text)
{
	char log[TEXT_SIZE], expected[TEXT_SIZE];

	if (!lcd_print_violations(lcd, log, sizeof(log)) || !strstr(log, text)) {
		scnprintf(expected, sizeof(expected), "a violation with \"%s\"", text);
		fail_with_log(place, lcd, expected);
	}
	lcd_clear_log(lcd);
}

void check_clean(struct place place, struct lcd *lcd)
{
	if (lcd->log.violations)
		fail_with_log(place, lcd, "no violation");
}

static struct lcd *allocate_module(void)
{
	struct module *module = calloc(1, sizeof(*module));

	if (!module)
		bail_out("out of memory");
	module->next = modules;
	modules = module;
	return &module->lcd;
}

static void free_modules(void)
{
	while (modules) {
		struct module *next = modules->next;

		free(modules->watch);
		free(modules);
		modules = next;
	}
}

const char *config_error(const struct lcd_config *config)
{
	return lcd_init(allocate_module(), config);
}

struct lcd *new_module(const struct lcd_config *config)
{
	struct lcd *lcd = allocate_module();
	const char *error = lcd_init(lcd, config);

	if (error)
		bail_out("%s: %s", config->chip, error);
	return lcd;
}

struct lcd *ready_module(const struct lcd_config *config)
{
	struct lcd *lcd = new_module(config);

	lcd_set_supply(lcd, true);
	wait_ns(lcd, lcd->model->supply_to_reset_ns);
	pulse_reset(lcd);
	return lcd;
}

void arm_watch(struct lcd *lcd)
{
	struct module *module = modules;

	while (&module->lcd != lcd)
		module = module->next;
	module->watch = realloc(module->watch, lcd_watch_size(&lcd->config.glass));
	if (!module->watch)
		bail_out("out of memory");
	lcd_arm_watch(lcd, module->watch);
}

void wait_ns(struct lcd *lcd, u64 ns)
{
	lcd_set_time(lcd, lcd->now_ns + ns);
}

void pulse_reset(struct lcd *lcd)
{
	lcd_set_reset(lcd, false);
	wait_ns(lcd, lcd->model->reset_pulse_ns);
	lcd_set_reset(lcd, true);
	wait_ns(lcd, lcd->model->reset_time_ns);
}

static void send_spi(struct lcd *lcd, bool a0, const u8 *bytes, size_t count)
{
	bool nine_bits = lcd->config.bus == LCD_BUS_SPI3 && lcd->model->spi3 == LCD_SPI3_9BIT;

	lcd_spi_select(lcd, CLOCK_HZ);
	while (count--)
		lcd_spi_write(lcd, a0, a0 << 8 | *bytes++, nine_bits ? 9 : 8);
	lcd_spi_deselect(lcd);
}

static void send_i2c(struct lcd *lcd, bool a0, const u8 *bytes, size_t count)
{
	if (lcd->model->i2c_a0_in_address) {
		lcd_i2c_start(lcd, lcd->config.i2c_address | a0, false, CLOCK_HZ);
	} else {
		lcd_i2c_start(lcd, lcd->config.i2c_address, false, CLOCK_HZ);
		lcd_i2c_write(lcd, a0 ? 0x40 : 0x00);
	}
	while (count--)
		lcd_i2c_write(lcd, *bytes++);
	lcd_i2c_stop(lcd);
}

static void send_parallel(struct lcd *lcd, bool a0, const u8 *bytes, size_t count)
{
	while (count--) {
		u64 began_ns = lcd->now_ns;

		wait_ns(lcd, lcd->model->cycle_min_ns);
		lcd_parallel_write(lcd, a0, *bytes++, began_ns);
	}
}

void send_bytes(struct lcd *lcd, bool a0, const u8 *bytes, size_t count)
{
	if (lcd->config.bus == LCD_BUS_SPI4 || lcd->config.bus == LCD_BUS_SPI3)
		send_spi(lcd, a0, bytes, count);
	else if (lcd->config.bus == LCD_BUS_I2C)
		send_i2c(lcd, a0, bytes, count);
	else
		send_parallel(lcd, a0, bytes, count);
}

void send_repeated(struct lcd *lcd, bool a0, u8 byte, size_t count)
{
	u8 *bytes = malloc(count + 1);

	if (!bytes)
		bail_out("out of memory");
	memset(bytes, byte, count);
	send_bytes(lcd, a0, bytes, count);
	free(bytes);
}

bool only_lit_pixel(const struct lcd *lcd, unsigned int lit_x, unsigned int lit_y)
{
	unsigned int x, y;

	for (y = 0; y < lcd->config.glass.height; y++)
		for (x = 0; x < lcd->config.glass.width; x++)
			if (lcd_pixel(lcd, x, y) != (x == lit_x && y == lit_y ? 3 : 0))
				return false;
	return true;
}

static long long value_of(char *text, const char *name)
{
	size_t length = strlen(name);
	char *line;

	for (line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		if (!strncmp(line, name, length) && line[length] == ' ')
			return strtoll(line + length, NULL, 10);

	printf("# no line is named %s\n", name);
	failed = true;
	return -1;
}

long long status_of(const struct lcd *lcd, const char *name)
{
	char text[TEXT_SIZE];

	lcd_print_status(lcd, text, sizeof(text));
	return value_of(text, name);
}

long long watch_of(const struct lcd *lcd, const char *name)
{
	char text[TEXT_SIZE];

	lcd_print_watch(lcd, text, sizeof(text));
	return value_of(text, name);
}

long long register_of(const struct lcd *lcd, const char *name)
{
	char text[TEXT_SIZE];

	lcd_print_registers(lcd, text, sizeof(text));
	return value_of(text, name);
}

int main(void)
{
	unsigned int number = 0, failures = 0;
	const struct test *test;

	/* A sanitizer's abort must not lose the lines before it. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	printf("TAP version 13\n1..%u\n", test_count);
	for (test = tests; test; test = test->next) {
		failed = false;
		test->run();
		free_modules();
		printf("%sok %u %s\n", failed ? "not " : "", ++number, test->name);
		failures += failed;
	}
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
