/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the common code share. A controller's model needs none of it. */
#ifndef LCD_CORE_H
#define LCD_CORE_H

#include "model.h"

/* catalog.c */
const struct lcd_model *lcd_find_model(const char *chip);
const char *lcd_model_name(const struct lcd_model *model);

/* core.c */
void lcd_reset_registers(struct lcd *lcd);
bool lcd_accepts_traffic(struct lcd *lcd);
void lcd_write(struct lcd *lcd, bool a0, u8 byte);
u8 lcd_read(struct lcd *lcd, bool a0);
void lcd_deselect(struct lcd *lcd);

/* glass.c */
const char *lcd_mount_glass(struct lcd *lcd, const struct lcd_glass *glass);
unsigned int lcd_seg_of_column(const struct lcd *lcd, unsigned int x);
int lcd_line_of_row(const struct lcd *lcd, unsigned int y);
unsigned int lcd_level(const struct lcd *lcd, unsigned int x, int line);

/* limits.c */
void lcd_update_state(struct lcd *lcd);
void lcd_update_and_check_state(struct lcd *lcd);
void lcd_record_peaks(struct lcd *lcd);
void lcd_check_sleep(struct lcd *lcd);

/* memory.c */
bool lcd_parser_at_rest(const struct lcd *lcd);
u16 lcd_random(struct lcd *lcd);
void lcd_fill_with_noise(struct lcd *lcd);

/* watch.c: after a byte from the host, and after whatever else may change the picture */
void lcd_watch_byte(struct lcd *lcd);
void lcd_watch_glass(struct lcd *lcd);

#endif
