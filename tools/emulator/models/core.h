/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the common code share. A controller's model needs none of it. */
#ifndef LCD_CORE_H
#define LCD_CORE_H

#include "model.h"

/* core.c */
void lcd_reset_registers(struct lcd *lcd);
bool lcd_accepts_traffic(struct lcd *lcd);
void lcd_write(struct lcd *lcd, bool a0, u8 byte);
u8 lcd_read(struct lcd *lcd, bool a0);
void lcd_deselect(struct lcd *lcd);

/* limits.c */
void lcd_update_state(struct lcd *lcd);
void lcd_update_and_check_state(struct lcd *lcd);
void lcd_record_peaks(struct lcd *lcd);

/* memory.c */
bool lcd_parser_at_rest(const struct lcd *lcd);
u16 lcd_random(struct lcd *lcd);

#endif
