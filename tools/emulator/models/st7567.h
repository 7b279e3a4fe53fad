/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two files of the ST7567's family share. */
#ifndef LCD_ST7567_H
#define LCD_ST7567_H

#include "model.h"

#define COLUMNS		132
#define ROWS		64
#define ICON_PAGE	8
#define RAM_SIZE	((ICON_PAGE + 1) * COLUMNS)

#define POWER_ALL		7	/* booster, regulator and follower */
#define HIGH_POWER_VG_UV	3800000

#define HAS_EXTENSION		LCD_FEATURE(0)
#define HAS_TEST_MODE		LCD_FEATURE(1)
#define HAS_SPI_READS		LCD_FEATURE(2)
#define HAS_N_LINE		LCD_FEATURE(3)
/* The ST7567's datasheet says both that it stops (page 16) and that it wraps (page 23). */
#define COLUMN_WRAPS		LCD_FEATURE(4)

enum {
	DISPLAY_ON, START_LINE, PAGE, COLUMN, MX, MY, INVERSE, ALL_ON, BIAS_SELECT, POWER,
	RATIO, EV, BOOSTER, N_LINE, N_LINE_ON, MODIFY, MODIFY_COLUMN, READ_LATCH, PENDING,
	SERIAL_READ, TEST_MODE, EXTENSION, HIGH_POWER, DISPLAY_SETTING, DUTY, BIAS, FRAME_RATE,
};

enum { PENDING_NONE, PENDING_EV, PENDING_BOOSTER, PENDING_N_LINE };
enum { SERIAL_READ_NONE, SERIAL_READ_STATUS, SERIAL_READ_RAM };

/* 9-2-29. A zero is a code that the datasheet does not list. */
static const u8 rows_of_duty[16] = { [4] = 64, [7] = 54, [5] = 48, [6] = 32, [14] = 16, [10] = 8 };
static const u8 bias_of_code[8] = { [0] = 9, [4] = 8, [1] = 7, [5] = 6, [3] = 5, [6] = 4 };
static const u16 fast_frame_rates[8] = { 75, 110, 150, 190, 220, 250, 300 };

void st7567_write(struct lcd *lcd, bool a0, u8 byte);
u8 st7567_read(struct lcd *lcd, bool a0);
unsigned int st7567_spi_dummy_bits(const struct lcd *lcd);
void st7567_deselect(struct lcd *lcd);

#endif
