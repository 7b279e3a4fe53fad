/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two files of the ST7567's family share. */
#ifndef LCD_ST7567_H
#define LCD_ST7567_H

#include "model.h"

#define COLUMNS		132
#define ROWS		64
#define ICON_PAGE	8
#define RAM_SIZE	((ICON_PAGE + 1) * COLUMNS)

#define POWER_BOOSTER		4
#define POWER_ALL		7	/* booster, regulator and follower */

#define HAS_EXTENSION		LCD_FEATURE(0)
#define HAS_TEST_MODE		LCD_FEATURE(1)
#define HAS_SPI_READS		LCD_FEATURE(2)
#define HAS_N_LINE		LCD_FEATURE(3)
#define HAS_INDICATOR		LCD_FEATURE(4)
#define HAS_52_ROWS		LCD_FEATURE(5)
#define HAS_BUSY_FLAG		LCD_FEATURE(6)
/* The booster's capacitors are on the board, and the ratio's resistors may be. */
#define HAS_EXTERNAL_PARTS	LCD_FEATURE(7)
/* Command fa sets the temperature slope; ac and ad are listed, but do nothing. */
#define HAS_PROGRAM_CONTROL	LCD_FEATURE(8)
/* Display off stops the pump and keeps its charge, which only a reset drains. */
#define SLEEPS_CHARGED		LCD_FEATURE(9)
#define HAS_BOOSTER_LEVEL	LCD_FEATURE(10)

#define STEEP_SLOPE		0x80	/* in PROGRAM_CONTROL */

/* What the column does after the last */
enum st7567_overrun { COLUMN_UNDEFINED, COLUMN_WRAPS, COLUMN_STOPS };

struct st7567_variant {
	enum st7567_overrun overrun;
	u8 first_test_command;		/* up to ff */
	u8 booster_codes;		/* BIT() of each listed argument of f8 */
	u8 inverted_status_bits;	/* against the ST7567A */
	const u32 *ratios_uv;		/* V0 at the highest EV; NULL: the ST7567A's */
	const u8 *frame_rates_hz;	/* by the rows; NULL: 75 Hz */
	u32 vg_headroom_uv;		/* below the supply */
	u32 vg_limit_uv;		/* in place of that */
	u64 trim_time_ns;		/* from a reset to bias, EV and display on */
};

enum {
	DISPLAY_ON, START_LINE, PAGE, COLUMN, MX, MY, INVERSE, ALL_ON, BIAS_SELECT, POWER,
	RATIO, EV, BOOSTER, N_LINE, N_LINE_ON, MODIFY, MODIFY_COLUMN, READ_LATCH, PENDING,
	SERIAL_READ, TEST_MODE, EXTENSION, HIGH_POWER, DISPLAY_SETTING, DUTY, BIAS, FRAME_RATE,
	INDICATOR_ON, INDICATOR, PROGRAM_CONTROL,
};

enum {
	PENDING_NONE, PENDING_EV, PENDING_BOOSTER, PENDING_N_LINE, PENDING_INDICATOR,
	PENDING_PROGRAM_CONTROL, PENDING_IGNORED,
};

enum { SERIAL_READ_NONE, SERIAL_READ_STATUS, SERIAL_READ_RAM };

/* In lcd->stamp_ns, and in lcd->nonvolatile */
enum { TRIM_READ_AT };
enum { CHARGED };

static inline const struct st7567_variant *st7567_variant(const struct lcd *lcd)
{
	return lcd->model->variant;
}

static inline bool st7567_is_asleep(const struct lcd *lcd)
{
	return !lcd->reg[DISPLAY_ON] && (lcd->reg[ALL_ON] || lcd_has(lcd, SLEEPS_CHARGED));
}

static inline u32 st7567_booster_stages(const struct lcd *lcd)
{
	if (lcd_has(lcd, HAS_EXTERNAL_PARTS))
		return lcd->config.booster_stages ?: 4;
	return 4 + !!lcd->reg[BOOSTER];
}

/* 9-2-29. A zero is a code that the datasheet does not list. */
static const u8 rows_of_duty[16] = { [4] = 64, [7] = 54, [5] = 48, [6] = 32, [14] = 16, [10] = 8 };
static const u8 bias_of_code[8] = { [0] = 9, [4] = 8, [1] = 7, [5] = 6, [3] = 5, [6] = 4 };
static const u16 fast_frame_rates[8] = { 75, 110, 150, 190, 220, 250, 300 };

void st7567_write(struct lcd *lcd, bool a0, u8 byte);
u8 st7567_read(struct lcd *lcd, bool a0);
unsigned int st7567_spi_dummy_bits(const struct lcd *lcd);
void st7567_deselect(struct lcd *lcd);

#endif
