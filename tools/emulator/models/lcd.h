/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An emulated LCD module, seen from its pins.
 *
 * The models are written from the datasheets and share no header, constant or
 * table with the driver, so that a misreading cannot pass in both. They build
 * in the kernel and on the host, never allocate and never sleep. The caller
 * serialises all calls on one module.
 */
#ifndef LCD_H
#define LCD_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include "host.h"
#endif

enum lcd_bus {
	LCD_BUS_SPI4,
	LCD_BUS_SPI3,
	LCD_BUS_I2C,
	LCD_BUS_8080,
	LCD_BUS_6800,
};

enum lcd_icon_row {
	LCD_ICON_ROW_NONE,
	LCD_ICON_ROW_TOP,
	LCD_ICON_ROW_BOTTOM,
};

/*
 * The glass, named by the settings that it was made for. They fix which SEG
 * and COM pad each pixel hangs on: a host that programs other values gets a
 * shifted or mirrored picture. Where the controller has no command for a
 * direction, a reversed glass is mirrored inside its own window. Where all
 * rows are multiplexed, glass that runs past the last goes on at the first.
 */
struct lcd_glass {
	unsigned int width, height;
	unsigned int column, row;	/* in RAM, at start line 0 */
	bool seg_reverse, com_reverse;
	unsigned int duty;		/* rows without icons; 0: the fewest that do */
	unsigned int com_offset;	/* the ST7571's COM0 */
	enum lcd_icon_row icon_row;	/* @height counts it */
};

struct lcd_config {
	const char *chip;	/* its compatible, with or without the vendor */
	enum lcd_bus bus;
	struct lcd_glass glass;
	u8 i2c_address;
	u32 supply_uv;		/* the analog supply; 0 is 3.3 V */
	u32 vop_max_uv;		/* what the glass bears; 0 is no limit of its own */
	u32 external_ratio_permille;	/* the ST7565's resistors; 0: the internal ones */
	u32 booster_stages;	/* what its capacitors are wired for; 0 is 4 */
	bool fixed_supply;	/* it came on before the host could act */
	bool no_reset_pin;	/* RSTB hangs on an RC circuit */
	bool reset_capacitor;	/* RSTB needs 1 ms to fall, and as long to rise */
	bool high_power_capacitor;
	bool external_vop;	/* the LCD voltages come from outside */
	u32 seed;		/* of the noise in RAM and of scrambling */
};

struct lcd;

/* NULL after the last */
const char *lcd_chip_name(unsigned int index);
/* What a node means that names no COM direction */
bool lcd_reverses_com_by_default(const char *chip);

size_t lcd_size(void);

/* @lcd is lcd_size() zeroed bytes. Returns NULL, or what is wrong with @config. */
const char *lcd_init(struct lcd *lcd, const struct lcd_config *config);
/* Answers likewise, and keeps the old glass after an error. It disarms the watch. */
const char *lcd_change_glass(struct lcd *lcd, const struct lcd_glass *glass);

/* Time passes only through this call. A new module is off, with RSTB high. */
void lcd_set_time(struct lcd *lcd, u64 now_ns);
void lcd_set_supply(struct lcd *lcd, bool on);
void lcd_set_reset(struct lcd *lcd, bool high);
void lcd_set_vpp(struct lcd *lcd, u32 microvolt);
/* VE of the ST7571 (rests low), EXTB of the ST75161 (rests high) */
void lcd_set_program_pin(struct lcd *lcd, bool high);
bool lcd_program_pin(const struct lcd *lcd);

/*
 * SPI. A word has 1 to 16 bits and goes MSB first; @a0 counts on 4-line only.
 * Selecting again changes the clock.
 */
void lcd_spi_select(struct lcd *lcd, u32 clock_hz);
void lcd_spi_write(struct lcd *lcd, bool a0, u16 word, unsigned int bits);
u16 lcd_spi_read(struct lcd *lcd, bool a0, unsigned int bits);
void lcd_spi_deselect(struct lcd *lcd);

/* I2C. lcd_i2c_start() returns whether the address was acknowledged. */
bool lcd_i2c_start(struct lcd *lcd, u8 address, bool read, u32 clock_hz);
void lcd_i2c_write(struct lcd *lcd, u8 byte);
u8 lcd_i2c_read(struct lcd *lcd);
void lcd_i2c_stop(struct lcd *lcd);

/* One parallel cycle, at the end of a strobe that began at @strobe_began_ns. */
void lcd_parallel_write(struct lcd *lcd, bool a0, u8 byte, u64 strobe_began_ns);
/* A read takes its byte as the strobe begins, and has the strobe checked as it ends. */
u8 lcd_parallel_read(struct lcd *lcd, bool a0);
void lcd_parallel_end_read(struct lcd *lcd, u64 strobe_began_ns);

/* Whether the display is on, and the LCD voltages are up */
bool lcd_is_lit(const struct lcd *lcd);
/* What the glass shows: 0 (not driven) to 3 (fully driven). */
unsigned int lcd_pixel(const struct lcd *lcd, unsigned int x, unsigned int y);
unsigned int lcd_icon(const struct lcd *lcd, unsigned int x);

/*
 * The watch looks at the glass after every byte. @memory has lcd_watch_size()
 * bytes, or is NULL to disarm it. While armed it prints, as "name value" lines:
 *
 *   bytes               the commands and data since then
 *   differing_bytes     those after which the picture was not the one at arming
 *   differing_pixels    how many differ from it now
 *   start_line_changes
 *   stray_pixels        those that have shown a level other than the first and the present
 *   stray_rows          a digit for each row of the glass, 1 if it has such a pixel
 */
size_t lcd_watch_size(const struct lcd_glass *glass);
void lcd_arm_watch(struct lcd *lcd, void *memory);
int lcd_print_watch(const struct lcd *lcd, char *buf, size_t size);

/* These print "name value" lines and return the length, as scnprintf() does. */
int lcd_print_registers(const struct lcd *lcd, char *buf, size_t size);
int lcd_print_status(const struct lcd *lcd, char *buf, size_t size);

/* One line for each of the first distinct violations; the status counts all. */
int lcd_print_violations(const struct lcd *lcd, char *buf, size_t size);
__printf(2, 3) void lcd_violation(struct lcd *lcd, const char *format, ...);

/* Forgets the violations and restarts the peaks and counts of the status. */
void lcd_clear_log(struct lcd *lcd);

/* Faults. A false return means that there is no such register or value. */
bool lcd_scramble_register(struct lcd *lcd, const char *name);
bool lcd_poke_register(struct lcd *lcd, const char *name, int value);
void lcd_scramble_ram(struct lcd *lcd);
/* A supply dip: every register falls to its reset value, and RAM is noise. */
void lcd_brown_out(struct lcd *lcd);
/* A transfer broke off, so the host cannot know the parser's state. */
void lcd_transfer_cut(struct lcd *lcd);
void lcd_allow_burn(struct lcd *lcd, bool allow);

#endif
