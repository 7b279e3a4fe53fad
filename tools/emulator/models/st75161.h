/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the ST75161's model share. Sections are those of datasheet V1.1a. */
#ifndef LCD_ST75161_H
#define LCD_ST75161_H

#include "model.h"

#define COLUMNS		160
#define ROWS		160
#define MONO_PAGES	20
#define GRAY_PAGES	40
#define ICON_RAM	(GRAY_PAGES * COLUMNS)
#define ICON_LINE	ROWS

#define FRAME_BANDS	4
#define SLOPES		16

/* Inferred from 7.4.2: the steps add up in six bits of two's complement. */
#define VOP_OFFSET_MASK	0x3f

enum st75161_register {
	COMMAND_SET,
	PENDING,
	PARAMETER,
	PARAMETER_LATCH,
	READ_LATCH,
	READ_SELECT,
	COLUMN,
	COLUMN_START,
	COLUMN_END,
	PAGE,
	PAGE_START,
	PAGE_END,
	PAGE_FIRST,
	SEG_REVERSE,
	LSB_ON_TOP,
	ICON_ACCESS,
	READ_MODIFY_WRITE,
	DISPLAY_ON,
	INVERSE,
	ALL_PIXELS,
	GRAY,
	GRAY_LIGHT,
	GRAY_DARK,
	CLOCK_DIVIDER,
	DUTY,
	N_LINE,
	N_LINE_RESTART,
	PARTIAL,
	PARTIAL_START,
	PARTIAL_END,
	SCROLL_TOP,
	SCROLL_BOTTOM,
	SCROLL_LINES,
	SCROLL_MODE,
	START_LINE,
	SLEEP,
	OSCILLATOR,
	BOOSTER,
	FOLLOWER,
	REGULATOR,
	BOOSTER_LEVEL,
	BOOSTER_EFFICIENCY,
	EXTERNAL_SUPPLY,
	BIAS,
	VOP,
	VOP_OFFSET,
	AUTO_READ_OFF,
	OTP_MODE,
	OTP_DESELECTED,
	OTP_TIMING_SET,
	OTP_ENABLED,
	TRIM_LOADED,
	FRAME_RATE_A,
	TEMPERATURE_A = FRAME_RATE_A + FRAME_BANDS,
	SLOPE0 = TEMPERATURE_A + FRAME_BANDS - 1,
};

enum st75161_all_pixels {
	ALL_PIXELS_NORMAL,
	ALL_PIXELS_OFF,
	ALL_PIXELS_ON,
};

enum st75161_scroll_mode {
	SCROLL_NO_TOP_AREA = 1 << 0,
	SCROLL_NO_BOTTOM_AREA = 1 << 1,
	SCROLL_WHOLE = SCROLL_NO_TOP_AREA | SCROLL_NO_BOTTOM_AREA,
};

enum st75161_otp_mode {
	OTP_MODE_OFF,
	OTP_MODE_READ,
	OTP_MODE_WRITE,
};

/* In lcd->stamp_ns: when each delay of section 10.3.2 is over */
enum st75161_deadline {
	AWAKE_AT,
	DARK_AT,
	OTP_READY_AT,
	OTP_LOADED_AT,
	OTP_BURNT_AT,
};

/* In lcd->nonvolatile */
enum st75161_memory {
	STORED_OFFSET,
	BURNS,
	/* A reset clears these: which commands have come since. */
	HAD_SCROLL_AREA,
	HAD_START_LINE,
};

static inline bool st75161_before(const struct lcd *lcd, enum st75161_deadline deadline)
{
	return lcd->now_ns < lcd->stamp_ns[deadline];
}

static inline int st75161_signed_steps(int offset)
{
	return offset > VOP_OFFSET_MASK / 2 ? offset - (VOP_OFFSET_MASK + 1) : offset;
}

/* st75161_ram.c */
void st75161_rewind(struct lcd *lcd);
void st75161_write_ram(struct lcd *lcd, u8 byte);
u8 st75161_read_ram(struct lcd *lcd);
bool st75161_ram_written(const struct lcd *lcd);
int st75161_line(const struct lcd *lcd, unsigned int row);
unsigned int st75161_level(const struct lcd *lcd, unsigned int seg, unsigned int line);
struct lcd_cell st75161_cell(const struct lcd *lcd, unsigned int address);

/* st75161_otp.c */
void st75161_step_vop(struct lcd *lcd, int step);
void st75161_otp_open(struct lcd *lcd, enum st75161_otp_mode mode);
void st75161_otp_close(struct lcd *lcd);
void st75161_otp_load(struct lcd *lcd);
void st75161_otp_burn(struct lcd *lcd);
void st75161_otp_interrupt(struct lcd *lcd, const char *cause);
void st75161_otp_pins_changed(struct lcd *lcd);
int st75161_otp_print_status(const struct lcd *lcd, char *buf, size_t size);

/* st75161_commands.c */
enum st75161_pending {
	PENDING_NONE,
	PENDING_DISCARD,	/* the rest of a command that has been reported */
	PENDING_WRITE,
	PENDING_READ,
	PENDING_MODIFY,
	PENDING_STATUS,
	PENDING_DISPLAY_CONTROL,
	PENDING_PAGES,
	PENDING_COLUMNS,
	PENDING_SCAN_DIRECTION,
	PENDING_PARTIAL,
	PENDING_SCROLL_AREA,
	PENDING_START_LINE,
	PENDING_POWER,
	PENDING_VOP,
	PENDING_DISPLAY_MODE,
	PENDING_GRAY_LEVELS,
	PENDING_ANALOG,
	PENDING_BOOSTER_LEVEL,
	PENDING_AUTO_READ,
	PENDING_OTP_MODE,
	PENDING_OTP_SELECTION,
	PENDING_OTP_TIMING,
	PENDING_FRAME_RATES,
	PENDING_TEMPERATURES,
	PENDING_SLOPES,
	PENDING_OTP_ENABLE,
	PENDING_LAST = PENDING_OTP_ENABLE,
};

enum st75161_read_select {
	READ_STATUS,
	READ_VOP_LOW,
	READ_VOP_HIGH,
};

void st75161_write(struct lcd *lcd, bool a0, u8 byte);
unsigned int st75161_frame_rate_hz(int code);

#endif
