/* SPDX-License-Identifier: GPL-2.0-only */
/* The harness of the models' unit tests. A failed check fails its test, which carries on. */
#ifndef LCD_CHECK_H
#define LCD_CHECK_H

#include "../models/model.h"

struct test {
	const char *name;
	void (*run)(void);
	struct test *next;
};

void register_test(struct test *test);

#define TEST(id)								\
	static void test_##id(void);						\
	static __attribute__((__constructor__)) void register_##id(void)	\
	{									\
		static struct test test = { .name = #id, .run = test_##id };	\
										\
		register_test(&test);						\
	}									\
	static void test_##id(void)

struct place {
	const char *file;
	int line;
};

#define HERE	((struct place){ __FILE__, __LINE__ })

void check_equal(struct place place, const char *what, long long actual, long long expected);
void check_violation(struct place place, struct lcd *lcd, const char *text);
void check_clean(struct place place, struct lcd *lcd);

#define CHECK(condition)		check_equal(HERE, #condition, !!(condition), true)
#define CHECK_EQ(actual, expected)	check_equal(HERE, #actual, actual, expected)
/* Some violation contains @text. Clears the log. */
#define CHECK_VIOLATION(lcd, text)	check_violation(HERE, lcd, text)
#define CHECK_CLEAN(lcd)		check_clean(HERE, lcd)

#define GLASS(name, ...)	(&(struct lcd_config){ .chip = name, .glass = { __VA_ARGS__ } })
#define MODULE(name, ...) \
	(&(struct lcd_config){ .chip = name, .glass = { .width = 8, .height = 8 }, \
			       .i2c_address = 0x3c, __VA_ARGS__ })

/* Both are freed when the test ends. The first is off; the second is reset and ready. */
struct lcd *new_module(const struct lcd_config *config);
struct lcd *ready_module(const struct lcd_config *config);
/* What lcd_init() says to @config. */
const char *config_error(const struct lcd_config *config);

/* Its memory, too, is freed then. */
void arm_watch(struct lcd *lcd);

void wait_ns(struct lcd *lcd, u64 ns);
/* Keeps the model's own timings, and returns when the module is ready. */
void pulse_reset(struct lcd *lcd);

/*
 * One transaction on the module's bus, at a legal speed. On counted 3-line SPI
 * the bytes go out as they are, so the caller sends the count.
 */
void send_bytes(struct lcd *lcd, bool a0, const u8 *bytes, size_t count);
void send_repeated(struct lcd *lcd, bool a0, u8 byte, size_t count);

#define SEND(lcd, a0, ...) \
	send_bytes(lcd, a0, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))
#define COMMAND(lcd, ...)	SEND(lcd, false, __VA_ARGS__)
#define DATA(lcd, ...)		SEND(lcd, true, __VA_ARGS__)

/* Whether this pixel is fully driven and the rest of the glass is blank. */
bool only_lit_pixel(const struct lcd *lcd, unsigned int lit_x, unsigned int lit_y);

/* The value of a line of lcd_print_status(), lcd_print_watch() or lcd_print_registers(). */
long long status_of(const struct lcd *lcd, const char *name);
long long watch_of(const struct lcd *lcd, const char *name);
long long register_of(const struct lcd *lcd, const char *name);

#endif
