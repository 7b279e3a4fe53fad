// SPDX-License-Identifier: GPL-2.0-only
/* The commands and reads of the ST7567's family. Sections are those of the ST7567A. */
#include "st7567.h"

/* Pages 1, 32 and 57 of the ST7565R */
#define BOOSTER_LIMIT_UV	13500000

static void software_reset(struct lcd *lcd)
{
	static const u8 affected[] = {
		MODIFY, START_LINE, COLUMN, PAGE, MY, RATIO, EV, TEST_MODE, INDICATOR_ON, INDICATOR,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(affected); i++)
		lcd_set_register(lcd, affected[i], lcd->model->registers[affected[i]].reset);
	lcd_address_given(lcd, LCD_ADDRESS);

	/*
	 * The UC1701x resets every register and drains the pump (pages 15 and 32),
	 * or only those above (page 31). A host can rely on neither.
	 */
	if (lcd_has(lcd, SLEEPS_CHARGED)) {
		lcd_set_register(lcd, DISPLAY_ON, 0);
		lcd_set_register(lcd, POWER, 0);
		lcd->nonvolatile[CHARGED] = false;
	}
}

static bool is_listed_argument(const struct lcd *lcd, unsigned int index, u8 byte)
{
	if (byte > lcd->model->registers[index].max)
		return false;
	if (index == BOOSTER)
		return st7567_variant(lcd)->booster_codes & BIT(byte);
	return index != PROGRAM_CONTROL || (byte & 0x7c) == 0x10;
}

static void take_argument(struct lcd *lcd, u8 byte)
{
	static const u8 targets[] = {
		[PENDING_EV] = EV, [PENDING_BOOSTER] = BOOSTER, [PENDING_N_LINE] = N_LINE,
		[PENDING_INDICATOR] = INDICATOR, [PENDING_PROGRAM_CONTROL] = PROGRAM_CONTROL,
	};
	unsigned int pending = lcd->reg[PENDING];

	if (pending < ARRAY_SIZE(targets) && lcd_has_register(lcd, targets[pending])) {
		const struct lcd_register *target = &lcd->model->registers[targets[pending]];

		if (!is_listed_argument(lcd, targets[pending], byte))
			lcd_unlisted(lcd, "unlisted argument %02x for %s", byte, target->name);
		lcd_set_register(lcd, targets[pending], byte & target->max);
	}
	lcd_set_register(lcd, PENDING, PENDING_NONE);
}

/* Returns whether the datasheet lists @byte, as do the other decoders. */
static bool extension_command(struct lcd *lcd, u8 byte)
{
	if (byte == 0x6b) {
		if (!lcd->config.high_power_capacitor)
			lcd_violation(lcd, "high power mode without capacitor C2");
		lcd_set_register(lcd, HIGH_POWER, 1);
	} else if (byte == 0x64) {
		lcd_set_register(lcd, HIGH_POWER, 0);
	} else if ((byte & 0xf1) == 0x70) {
		lcd_set_register(lcd, DISPLAY_SETTING, byte >> 1 & 1);
	} else {
		return false;
	}
	return true;
}

/* The table of 9-1 has these in the extension set, but working code sends them after it. */
static bool display_setting_command(struct lcd *lcd, u8 byte)
{
	if ((byte & 0xf0) == 0xd0 && rows_of_duty[byte & 15])
		lcd_set_register(lcd, DUTY, byte & 15);
	else if ((byte & 0xf8) == 0x90 && bias_of_code[byte & 7])
		lcd_set_register(lcd, BIAS, byte & 7);
	else if ((byte & 0xf8) == 0x98 && fast_frame_rates[byte & 7])
		lcd_set_register(lcd, FRAME_RATE, byte & 7);
	else
		return false;
	return true;
}

static void check_trim_is_read(struct lcd *lcd, u8 command)
{
	if (lcd->now_ns < lcd->stamp_ns[TRIM_READ_AT] && !lcd->disturbed)
		lcd_violation(lcd, "command %02x before the trim has been read", command);
}

static void switch_display(struct lcd *lcd, bool on)
{
	const int *reg = lcd->reg;

	if (on && !reg[DISPLAY_ON] && reg[DISPLAY_SETTING] && !rows_of_duty[reg[DUTY]])
		lcd_violation(lcd, "display on in display setting mode without a duty");
	if (on)
		check_trim_is_read(lcd, 0xaf);
	lcd_set_register(lcd, DISPLAY_ON, on);
}

/* Those that only some chips have */
static bool optional_command(struct lcd *lcd, u8 byte)
{
	bool on = byte & 1;

	if ((byte & 0xfe) == 0x84 && lcd_has(lcd, HAS_N_LINE)) {
		lcd_set_register(lcd, N_LINE_ON, on);
		lcd_set_register(lcd, PENDING, on ? PENDING_N_LINE : PENDING_NONE);
	} else if ((byte & 0xfe) == 0xac && lcd_has(lcd, HAS_INDICATOR)) {
		lcd_set_register(lcd, INDICATOR_ON, on);
		/* "Off" is one byte on page 46, but two in figure 28 and table 16. */
		lcd_set_register(lcd, PENDING, PENDING_INDICATOR);
	} else if ((byte & 0xfe) == 0xac && lcd_has(lcd, HAS_PROGRAM_CONTROL)) {
		lcd_set_register(lcd, PENDING, on ? PENDING_IGNORED : PENDING_NONE);
	} else if (byte == 0xfa && lcd_has(lcd, HAS_PROGRAM_CONTROL)) {
		lcd_set_register(lcd, PENDING, PENDING_PROGRAM_CONTROL);
	} else if ((byte & 0xfe) == 0xfc && lcd_has(lcd, HAS_SPI_READS) && lcd_on_spi(lcd)) {
		lcd_set_register(lcd, SERIAL_READ, on ? SERIAL_READ_RAM : SERIAL_READ_STATUS);
	} else {
		return lcd->reg[DISPLAY_SETTING] && display_setting_command(lcd, byte);
	}
	return true;
}

static bool basic_command(struct lcd *lcd, u8 byte)
{
	const int *reg = lcd->reg;

	switch (byte) {
	case 0x00 ... 0x0f:
		lcd_set_register(lcd, COLUMN, (reg[COLUMN] & 0xf0) | byte);
		lcd_address_given(lcd, LCD_COLUMN_LOW);
		break;
	case 0x10 ... 0x1f:
		lcd_set_register(lcd, COLUMN, (byte & 15) << 4 | (reg[COLUMN] & 15));
		lcd_address_given(lcd, LCD_COLUMN_HIGH);
		break;
	case 0x20 ... 0x27:
		lcd_set_register(lcd, RATIO, byte & 7);
		break;
	case 0x28 ... 0x2f:
		lcd_set_register(lcd, POWER, byte & 7);
		break;
	case 0x40 ... 0x7f:
		lcd_set_register(lcd, START_LINE, byte & 63);
		break;
	case 0x81:
		check_trim_is_read(lcd, byte);
		lcd_set_register(lcd, PENDING, PENDING_EV);
		break;
	case 0xa0 ... 0xa1:
		lcd_set_register(lcd, MX, byte & 1);
		break;
	case 0xa2 ... 0xa3:
		check_trim_is_read(lcd, byte);
		lcd_set_register(lcd, BIAS_SELECT, byte & 1);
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
	case 0xb0 ... 0xbf:
		lcd_set_register(lcd, PAGE, byte & 15);
		lcd_address_given(lcd, LCD_PAGE);
		return reg[PAGE] <= ICON_PAGE;
	case 0xc0 ... 0xcf:
		lcd_set_register(lcd, MY, byte >> 3 & 1);
		break;
	case 0xe0:
		lcd_set_register(lcd, MODIFY, 1);
		lcd_set_register(lcd, MODIFY_COLUMN, reg[COLUMN]);
		break;
	case 0xe2:
		software_reset(lcd);
		break;
	case 0xe3:
		lcd_set_register(lcd, TEST_MODE, 0);
		break;
	case 0xee:
		if (reg[MODIFY])
			lcd_set_register(lcd, COLUMN, reg[MODIFY_COLUMN]);
		lcd_set_register(lcd, MODIFY, 0);
		break;
	case 0xf8:
		lcd_set_register(lcd, PENDING, PENDING_BOOSTER);
		break;
	default:
		return optional_command(lcd, byte);
	}
	return true;
}

static bool is_test_command(const struct lcd *lcd, u8 byte)
{
	u8 first = st7567_variant(lcd)->first_test_command;

	return first && byte >= first && byte != 0xf8;
}

/* Nothing says that test mode holds other commands back, so here they act. */
static void test_command(struct lcd *lcd, u8 byte)
{
	lcd_violation(lcd, "test command %02x", byte);
	if (lcd_has(lcd, HAS_TEST_MODE))
		lcd_set_register(lcd, TEST_MODE, 1);
	else
		lcd_set_register(lcd, PENDING, PENDING_IGNORED);
}

/* Pages 31, 32 and 48 of the ST7565R */
static void check_external_booster(struct lcd *lcd)
{
	u32 stages = st7567_booster_stages(lcd), output_uv = stages * lcd->config.supply_uv;
	int code = stages <= 4 ? 0 : stages == 5 ? 1 : 3;

	if (output_uv > BOOSTER_LIMIT_UV)
		lcd_violation(lcd, "booster output of %u uV is over the limit of %u uV",
			      output_uv, BOOSTER_LIMIT_UV);
	if (lcd->reg[BOOSTER] != code && !lcd->disturbed)
		lcd_violation(lcd, "booster ratio %d with capacitors for %u stages",
			      lcd->reg[BOOSTER], stages);
}

static void follow_pump(struct lcd *lcd)
{
	if (st7567_is_asleep(lcd) || !(lcd->reg[POWER] & POWER_BOOSTER))
		return;
	lcd->nonvolatile[CHARGED] = lcd_has(lcd, SLEEPS_CHARGED);
	if (lcd_has(lcd, HAS_EXTERNAL_PARTS))
		check_external_booster(lcd);
}

static void take_command(struct lcd *lcd, u8 byte)
{
	lcd_set_register(lcd, SERIAL_READ, SERIAL_READ_NONE);

	if (lcd->reg[PENDING]) {
		take_argument(lcd, byte);
	} else if (lcd_has(lcd, HAS_EXTENSION) && (byte & 0xfe) == 0xfe) {
		lcd_set_register(lcd, EXTENSION, byte & 1);
	} else if (is_test_command(lcd, byte)) {
		test_command(lcd, byte);
	} else if (lcd->reg[EXTENSION]) {
		if (!extension_command(lcd, byte))
			lcd_unlisted(lcd, "unlisted command %02x in the extension set", byte);
	} else if (!basic_command(lcd, byte)) {
		lcd_unlisted(lcd, "unlisted command %02x", byte);
	}
}

/* The column may be out of range between its two nibbles, so only an access is checked. */
static bool pointers_in_ram(struct lcd *lcd, bool writes)
{
	lcd_address_used(lcd, writes);
	if (lcd->reg[PAGE] <= ICON_PAGE && lcd->reg[COLUMN] < COLUMNS)
		return true;

	lcd_violation(lcd, "%s outside the RAM, at page %d, column %d",
		      writes ? "write" : "read", lcd->reg[PAGE], lcd->reg[COLUMN]);
	return false;
}

/* RAM is kept in SEG order, as 7-3 wants the data written again after a change of MX. */
static unsigned int pointed_address(const struct lcd *lcd)
{
	const int *reg = lcd->reg;

	return reg[PAGE] * COLUMNS + (reg[MX] ? COLUMNS - 1 - reg[COLUMN] : reg[COLUMN]);
}

static u8 valid_bits(const struct lcd *lcd)
{
	return lcd->reg[PAGE] == ICON_PAGE ? 0x01 : 0xff;
}

static void next_column(struct lcd *lcd)
{
	enum st7567_overrun overrun = st7567_variant(lcd)->overrun;

	if (lcd->reg[COLUMN] == COLUMNS - 1) {
		if (overrun == COLUMN_STOPS)
			return;
		/* The UC1701x's datasheet names its two kinds of wrapping, and no more. */
		if (overrun == COLUMN_UNDEFINED)
			lcd_address_lost(lcd, LCD_COLUMN);
	}
	lcd_set_register(lcd, COLUMN, (lcd->reg[COLUMN] + 1) % COLUMNS);
}

void st7567_write(struct lcd *lcd, bool a0, u8 byte)
{
	if (!a0) {
		take_command(lcd, byte);
		follow_pump(lcd);
	} else if (lcd->reg[PENDING]) {
		lcd_unlisted(lcd, "data between a command and its argument");
	} else if (lcd->reg[EXTENSION]) {
		lcd_unlisted(lcd, "data in the extension set");
	} else if (pointers_in_ram(lcd, true)) {
		lcd_store(lcd, pointed_address(lcd), byte & valid_bits(lcd));
		next_column(lcd);
	}
}

/* 9-2-5: D is set while the display is off. */
static u8 read_status(const struct lcd *lcd)
{
	bool resetting = lcd->reset_low || lcd->now_ns < lcd->ready_ns;
	bool busy = resetting && lcd_has(lcd, HAS_BUSY_FLAG);
	u8 status = busy << 7 | lcd->reg[MX] << 6 | !lcd->reg[DISPLAY_ON] << 5 | resetting << 4;

	return status ^ st7567_variant(lcd)->inverted_status_bits;
}

static u8 read_ram(struct lcd *lcd)
{
	u8 byte;

	if (!pointers_in_ram(lcd, false))
		return 0xff;

	byte = lcd->ram[pointed_address(lcd)] & valid_bits(lcd);
	if (!lcd->reg[MODIFY])
		next_column(lcd);
	return byte;
}

u8 st7567_read(struct lcd *lcd, bool a0)
{
	u8 latched = lcd->reg[READ_LATCH];

	if (lcd->config.bus == LCD_BUS_8080 || lcd->config.bus == LCD_BUS_6800) {
		if (!a0)
			return read_status(lcd);
		/* 6-5: a read gets what the one before it fetched. */
		lcd_set_register(lcd, READ_LATCH, read_ram(lcd));
		return latched;
	}

	/* The four ID pins are tied high, as in 5-2. */
	if (lcd_on_spi(lcd) && lcd->reg[SERIAL_READ] == SERIAL_READ_STATUS)
		return read_status(lcd) | 0x0f;
	if (lcd_on_spi(lcd) && lcd->reg[SERIAL_READ] == SERIAL_READ_RAM)
		return read_ram(lcd);

	lcd_violation(lcd, "serial read without an SPI read command");
	return 0xff;
}

/* 6-5 */
unsigned int st7567_spi_dummy_bits(const struct lcd *lcd)
{
	return lcd->reg[SERIAL_READ] == SERIAL_READ_RAM;
}

void st7567_deselect(struct lcd *lcd)
{
	lcd_set_register(lcd, SERIAL_READ, SERIAL_READ_NONE);
	if (lcd->reg[TEST_MODE] && !lcd->disturbed)
		lcd_violation(lcd, "a transfer ended in test mode");
}
