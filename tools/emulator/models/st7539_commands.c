// SPDX-License-Identifier: GPL-2.0-only
/* The commands and reads of the ST7539's family. Sections are those of the ST7539. */
#include "st7539.h"

/* MX acts on the way into the RAM, which "must be rewritten" after a change (7). */
static unsigned int ram_address(const struct lcd *lcd)
{
	unsigned int column = lcd->reg[COLUMN];

	return lcd->reg[PAGE] * COLUMNS + (lcd->reg[SEG_REVERSE] ? COLUMNS - 1 - column : column);
}

/* The icon page has D0 only (7). */
static u8 valid_bits(const struct lcd *lcd)
{
	return lcd->reg[PAGE] == ICON_PAGE ? 0x01 : 0xff;
}

/* These two return whether the counter was at its boundary. */
static bool step_column(struct lcd *lcd, bool wrap)
{
	if (lcd->reg[COLUMN] < COLUMNS - 1) {
		lcd->reg[COLUMN]++;
		return false;
	}
	if (wrap)
		lcd->reg[COLUMN] = 0;
	return true;
}

/* Inferred from Fig. 17, which descends from page 7: counting never reaches the icons. */
static bool step_page(struct lcd *lcd, bool wrap)
{
	bool descends = lcd->reg[ADDRESS_CONTROL] & PAGE_DESCENDS;

	if (lcd->reg[PAGE] == ICON_PAGE)
		lcd_address_lost(lcd, LCD_ADDRESS);
	if (descends ? lcd->reg[PAGE] > 0 : lcd->reg[PAGE] < LAST_PAGE) {
		lcd->reg[PAGE] += descends ? -1 : 1;
		return false;
	}
	if (wrap)
		lcd->reg[PAGE] = descends ? LAST_PAGE : 0;
	return true;
}

static void advance(struct lcd *lcd)
{
	bool wrap = lcd->reg[ADDRESS_CONTROL] & WRAP;

	if (lcd->reg[ADDRESS_CONTROL] & PAGE_FIRST) {
		if (step_page(lcd, wrap) && wrap)
			step_column(lcd, true);
	} else if (step_column(lcd, wrap) && wrap) {
		step_page(lcd, true);
	}
}

/* Sets a register that takes part in the rule of "Partial Display on LCD" (7). */
static void set_scan_register(struct lcd *lcd, unsigned int index, int value)
{
	const int *reg = lcd->reg;

	if (reg[index] == value)
		return;
	lcd_set_register(lcd, index, value);
	if (!reg[PARTIAL] || !reg[DISPLAY_ON] || lcd->disturbed)
		return;
	if (reg[COM_END] < reg[PARTIAL_END] ||
	    reg[PARTIAL_END] < reg[PARTIAL_START] + MIN_PARTIAL_SPAN)
		lcd_violation(lcd,
			      "partial display %d-%d with COM end %d breaks CEN >= DEN >= DST + 9",
			      reg[PARTIAL_START], reg[PARTIAL_END], reg[COM_END]);
}

static void take_argument(struct lcd *lcd, u8 byte)
{
	int line = byte & (ROWS - 1);

	switch (lcd->reg[PENDING]) {
	case PENDING_CONTRAST:
		lcd_set_register(lcd, CONTRAST, byte);
		break;
	case PENDING_COM_END:
		if (line < MIN_DUTY - 1)
			lcd_unlisted(lcd, "COM end %d is reserved", line);
		else
			set_scan_register(lcd, COM_END, line);
		break;
	case PENDING_PARTIAL_START:
		set_scan_register(lcd, PARTIAL_START, line);
		break;
	case PENDING_PARTIAL_END:
		set_scan_register(lcd, PARTIAL_END, line);
		break;
	case PENDING_TEST:
		/* Inferred: table 0 is the ordinary one. */
		if (lcd_has(lcd, HAS_TEST_TABLES))
			lcd_set_register(lcd, COMMAND_SET, byte & 3);
		break;
	}
	lcd_set_register(lcd, PENDING, PENDING_NONE);
}

/* A byte on I2C takes longer than any such change. */
static void change_mode(struct lcd *lcd)
{
	if (lcd->config.bus != LCD_BUS_I2C)
		lcd->stamp_ns[MODE_CHANGED_AT] = lcd->now_ns + st7539_variant(lcd)->mode_change_ns;
}

static void switch_display(struct lcd *lcd, bool on)
{
	if (on && lcd->now_ns < lcd->stamp_ns[TRIM_READ_AT] && !lcd->disturbed)
		lcd_violation(lcd, "display on before the trim has been read");
	if (on != lcd->reg[DISPLAY_ON])
		change_mode(lcd);
	set_scan_register(lcd, DISPLAY_ON, on);
}

/*
 * It spares all but the addressing (8). The UC1609c's datasheet says so on page
 * 36, but on page 15 that it spares nothing. There it must also end an I2C
 * message (page 30).
 */
static void software_reset(struct lcd *lcd)
{
	lcd_set_register(lcd, COLUMN, 0);
	lcd_set_register(lcd, PAGE, 0);
	lcd_set_register(lcd, ADDRESS_CONTROL, WRAP);
	lcd_address_given(lcd, LCD_ADDRESS);
	if (!st7539_variant(lcd)->mode_change_ns)
		return;

	if (lcd->reg[DISPLAY_ON])
		lcd_violation(lcd, "software reset while the display is on");
	lcd->nonvolatile[RESET_IN_MESSAGE] = lcd->config.bus == LCD_BUS_I2C;
	change_mode(lcd);
}

/* Page 11 of the UC1609c. Its makers of modules use f4 to f9, and UltraChip the others. */
static bool is_factory_command(u8 byte)
{
	return (byte & 0xfc) == 0x30 || (byte & 0xfc) == 0xe4 || (byte >= 0xf4 && byte <= 0xf9);
}

/* Those that only some chips have. Returns whether this one lists @byte. */
static bool optional_command(struct lcd *lcd, u8 byte)
{
	if ((byte & 0xfc) == 0x24 && lcd_has(lcd, HAS_POWER_CONTROL)) {
		lcd_set_register(lcd, SLOPE, byte & 3);
	} else if ((byte & 0xf8) == 0x28 && lcd_has(lcd, HAS_POWER_CONTROL)) {
		lcd_set_register(lcd, POWER, byte & 7);
	} else if (byte == 0xff && lcd_has(lcd, HAS_SPI_RAM_READ) && lcd_on_spi(lcd)) {
		lcd_set_register(lcd, READING_RAM, 1);
	} else if (is_factory_command(byte) && lcd_has(lcd, HAS_TRIM_MEMORY)) {
		lcd_violation(lcd, "factory command %02x", byte);
		lcd_set_register(lcd, PENDING, PENDING_TEST);
	} else {
		return false;
	}
	return true;
}

/* Returns whether section 9-1 lists @byte. */
static bool run_command(struct lcd *lcd, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x0f:
		lcd_set_register(lcd, COLUMN, (lcd->reg[COLUMN] & 0xf0) | byte);
		lcd_address_given(lcd, LCD_COLUMN_LOW);
		break;
	case 0x10 ... 0x1b:
		lcd_set_register(lcd, COLUMN, (byte & 0x0f) << 4 | (lcd->reg[COLUMN] & 0x0f));
		lcd_address_given(lcd, LCD_COLUMN_HIGH);
		break;
	case 0x40 ... 0x7f:
		lcd_set_register(lcd, START_LINE, byte & 0x3f);
		break;
	case 0x81:
		lcd_set_register(lcd, PENDING, PENDING_CONTRAST);
		break;
	case 0x84 ... 0x85:
		set_scan_register(lcd, PARTIAL, byte & 1);
		break;
	case 0x88 ... 0x8f:
		lcd_set_register(lcd, ADDRESS_CONTROL, byte & 7);
		break;
	case 0xa0 ... 0xa3:
		lcd_set_register(lcd, FRAME_RATE, byte & 3);
		break;
	case 0xa4 ... 0xa5:
		lcd_set_register(lcd, ALL_ON, byte & 1);
		break;
	case 0xa6 ... 0xa7:
		lcd_set_register(lcd, INVERSE, byte & 1);
		break;
	case 0xae ... 0xaf:
		switch_display(lcd, byte & 1);
		break;
	case 0xb0 ... 0xb8:
		lcd_set_register(lcd, PAGE, byte & 0x0f);
		lcd_address_given(lcd, LCD_PAGE);
		break;
	case 0xc0:
	case 0xc2:
	case 0xc4:
	case 0xc6:
		lcd_set_register(lcd, SEG_REVERSE, !!(byte & 0x02));
		lcd_set_register(lcd, COM_REVERSE, !!(byte & 0x04));
		break;
	case 0xe2:
		software_reset(lcd);
		break;
	case 0xe3:	/* NOP */
		break;
	case 0xe8 ... 0xeb:
		lcd_set_register(lcd, BIAS, byte & 3);
		break;
	case 0xf1:
		lcd_set_register(lcd, PENDING, PENDING_COM_END);
		break;
	case 0xf2:
		lcd_set_register(lcd, PENDING, PENDING_PARTIAL_START);
		break;
	case 0xf3:
		lcd_set_register(lcd, PENDING, PENDING_PARTIAL_END);
		break;
	case 0xfe:
		if (!lcd_on_spi(lcd))
			return false;
		lcd_set_register(lcd, STATUS_BYTES_LEFT, 2);
		break;
	default:
		return optional_command(lcd, byte);
	}
	return true;
}

static void end_serial_read(struct lcd *lcd)
{
	lcd_set_register(lcd, STATUS_BYTES_LEFT, 0);
	lcd_set_register(lcd, READING_RAM, 0);
}

void st7539_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (lcd->nonvolatile[RESET_IN_MESSAGE])
		lcd_violation(lcd, "an I2C message goes on after a software reset");
	if (lcd->now_ns < lcd->stamp_ns[MODE_CHANGED_AT] && !lcd->disturbed)
		lcd_violation(lcd, "traffic while the operating mode changes");
	end_serial_read(lcd);

	if (a0) {
		if (lcd->reg[PENDING])
			lcd_unlisted(lcd, "data %02x in place of an argument", byte);
		lcd_address_used(lcd, true);
		lcd_store(lcd, ram_address(lcd), byte & valid_bits(lcd));
		advance(lcd);
	} else if (lcd->reg[PENDING]) {
		take_argument(lcd, byte);
	} else if (lcd_has(lcd, HAS_TEST_TABLES) && byte == st7539_variant(lcd)->test_command) {
		lcd_set_register(lcd, PENDING, PENDING_TEST);
	} else if (lcd->reg[COMMAND_SET]) {
		lcd_unlisted(lcd, "command %02x in test table %d", byte, lcd->reg[COMMAND_SET]);
	} else if (!run_command(lcd, byte)) {
		lcd_unlisted(lcd, "unlisted command %02x", byte);
	}
}

/* The ID and POR pins are taken as tied low, so the second byte is zero. */
static u8 read_status(struct lcd *lcd)
{
	const int *reg = lcd->reg;
	/* The memory is there, and has been read. */
	u8 trim_flags = lcd_has(lcd, HAS_TRIM_MEMORY) ? 0x06 : 0;
	int left = reg[STATUS_BYTES_LEFT] ?: 2;

	lcd_set_register(lcd, STATUS_BYTES_LEFT, left - 1);
	if (left == 1)
		return 0;
	return reg[SEG_REVERSE] << 6 | reg[COM_REVERSE] << 5 |
	       (reg[ADDRESS_CONTROL] & WRAP) << 4 | reg[DISPLAY_ON] << 3 | trim_flags;
}

/* Each read returns what the one before it fetched (7, "Data Transfer"). */
static u8 read_ram(struct lcd *lcd)
{
	u8 byte = lcd->reg[READ_LATCH];

	lcd_address_used(lcd, false);
	lcd->reg[READ_LATCH] = lcd->ram[ram_address(lcd)] & valid_bits(lcd);
	advance(lcd);
	return byte;
}

u8 st7539_read(struct lcd *lcd, bool a0)
{
	bool spi = lcd_on_spi(lcd);

	/* 3-line SPI has no A0 in a read. */
	if (lcd->config.bus == LCD_BUS_SPI3)
		a0 = lcd->reg[READING_RAM];

	if (a0 && spi && !lcd->reg[READING_RAM])
		lcd_violation(lcd, "RAM read on SPI without a command for it");
	else if (a0)
		return read_ram(lcd);
	else if (lcd->config.bus == LCD_BUS_I2C && !st7539_variant(lcd)->has_i2c_status)
		lcd_violation(lcd, "status read on I2C");
	else if (spi && !lcd->reg[STATUS_BYTES_LEFT])
		lcd_violation(lcd, "status read on SPI without command fe");
	else
		return read_status(lcd);
	return 0xff;
}

void st7539_deselect(struct lcd *lcd)
{
	if (lcd_on_spi(lcd))
		end_serial_read(lcd);
	lcd->nonvolatile[RESET_IN_MESSAGE] = false;
}
