/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two files of the ST7539's family share. */
#ifndef LCD_ST7539_H
#define LCD_ST7539_H

#include "model.h"

#define COLUMNS			192
#define ROWS			64
#define LAST_PAGE		7
#define ICON_PAGE		8
#define RAM_SIZE		((ICON_PAGE + 1) * COLUMNS)
#define MIN_DUTY		9
#define MIN_PARTIAL_SPAN	9

#define WRAP			0x01
#define PAGE_FIRST		0x02
#define PAGE_DESCENDS		0x04

#define INTERNAL_PUMP		0x04

#define HAS_TEST_TABLES		LCD_FEATURE(0)
#define HAS_SPI_RAM_READ	LCD_FEATURE(1)
#define HAS_POWER_CONTROL	LCD_FEATURE(2)	/* and a choice of temperature slopes */
#define HAS_TRIM_MEMORY		LCD_FEATURE(3)

struct st7539_variant {
	u8 test_command;		/* it selects a test table */
	struct { u32 base_uv, step_uv; } vop[4];	/* for each bias */
	u32 slope_ppm;			/* for each degree; with a choice, for each code too */
	u32 vg_limit_uv;		/* 0: 0.4 V below the supply (6, VGO) */
	bool has_i2c_status;
	/* Display enable and the software reset change the operating mode. */
	u64 mode_change_ns;
	u64 trim_time_ns;		/* from a reset to display on */
};

/* In lcd->stamp_ns, and in lcd->nonvolatile */
enum { TRIM_READ_AT, MODE_CHANGED_AT };
enum { RESET_IN_MESSAGE };

enum pending {
	PENDING_NONE,
	PENDING_CONTRAST,
	PENDING_COM_END,
	PENDING_PARTIAL_START,
	PENDING_PARTIAL_END,
	PENDING_TEST,
};

enum {
	PENDING,
	COMMAND_SET,
	STATUS_BYTES_LEFT,
	READ_LATCH,
	COLUMN,
	PAGE,
	ADDRESS_CONTROL,
	START_LINE,
	CONTRAST,
	BIAS,
	FRAME_RATE,
	ALL_ON,
	INVERSE,
	DISPLAY_ON,
	SEG_REVERSE,
	COM_REVERSE,
	COM_END,
	PARTIAL,
	PARTIAL_START,
	PARTIAL_END,
	READING_RAM,
	POWER,
	SLOPE,
};

static inline const struct st7539_variant *st7539_variant(const struct lcd *lcd)
{
	return lcd->model->variant;
}

void st7539_write(struct lcd *lcd, bool a0, u8 byte);
u8 st7539_read(struct lcd *lcd, bool a0);
void st7539_deselect(struct lcd *lcd);

#endif
