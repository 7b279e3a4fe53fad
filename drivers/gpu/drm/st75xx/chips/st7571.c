// SPDX-License-Identifier: GPL-2.0-only
/* The Sitronix ST7571. */
#include "chip.h"

#define ST7571_COLUMN_LOW	0x00
#define ST7571_COLUMN_HIGH	0x10
#define ST7571_RATIO		0x20
#define ST7571_POWER		0x28
#define   ST7571_CONVERTER	BIT(2)
#define   ST7571_REGULATOR	BIT(1)
#define   ST7571_FOLLOWER	BIT(0)
#define ST7571_MODE		0x38
#define ST7571_START_LINE	0x40
#define ST7571_COM0		0x44
#define ST7571_DUTY		0x48
#define ST7571_N_LINE		0x4c
#define ST7571_BIAS		0x50
#define ST7571_COLOR_SET	0x7b
#define ST7571_VOLUME		0x81
#define ST7571_SEG_DIRECTION	0xa0
#define ST7571_ICONS_ON		0xa3	/* also selects the icon page */
#define ST7571_SHOW_RAM		0xa4
#define ST7571_NOT_INVERSE	0xa6
#define ST7571_POWER_SAVE	0xa9
#define ST7571_OSCILLATOR_ON	0xab
#define ST7571_DISPLAY_OFF	0xae
#define ST7571_DISPLAY_ON	0xaf
#define ST7571_PAGE		0xb0
#define ST7571_COM_DIRECTION	0xc0
#define   ST7571_MY		BIT(3)
#define ST7571_EEPROM_SET	0xd1
#define ST7571_END_POWER_SAVE	0xe1
#define ST7571_DATA_LENGTH	0xe8
#define ST7571_OFFSET_SET	0xfd

/* In every extension set */
#define ST7571_NORMAL_SET	0x00

/* In the color set */
#define ST7571_GRAY		0x10
#define ST7571_BLACK_WHITE	0x11

/* In the offset set */
#define ST7571_OFFSET_UP	0x51
#define ST7571_OFFSET_DOWN	0x52
#define ST7571_CLEAR_OFFSET_TOP	0x8c
#define ST7571_CLEAR_OFFSET_LOW	0x90

/* In the EEPROM set */
#define ST7571_EEPROM_OPEN	0x13
#define ST7571_READ_ENABLE	0x20
#define ST7571_WRITE_ENABLE	0x35
#define ST7571_ERASE_ENABLE	0x4a
#define ST7571_ERASE_PULSE	0x55
#define ST7571_WRITE_PULSE	0x6a
#define ST7571_READ_PULSE	0x71
#define ST7571_EEPROM_CLOSE	0x83
#define ST7571_AUTO_READ_OFF	0xaa

#define ST7571_STAGE_MS		200
#define ST7571_FOLLOWER_MS	10
#define ST7571_EEPROM_STEP_MS	200

static u32 st7571_microvolts(unsigned int ratio, unsigned int volume)
{
	/* (2.3 + 0.7 x ratio) x (147 + volume) / 100 V */
	return (23 + 7 * ratio) * (147 + volume) * 1000;
}

/* The first zero may be taken for an argument. */
static void st7571_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7571_NORMAL_SET, ST7571_NORMAL_SET);
}

static void st7571_setup(struct st75xx_lcd *lcd)
{
	const struct st75xx_config *config = &lcd->config;
	/* A partial duty may be a multiple of 2 N, where no row would change its polarity. */
	bool by_lines = config->n_lines && !lcd->settings.partial;
	int frame_rate = st75xx_choice_code(&lcd->limits.frame_rate_hz.choices,
					    lcd->settings.frame_rates_hz[0]);

	st75xx_command(lcd, ST7571_MODE, frame_rate << 4 | (config->booster_efficiency - 1) << 2,
		       ST7571_SEG_DIRECTION | config->seg_reverse,
		       ST7571_COM_DIRECTION | (config->com_reverse ? ST7571_MY : 0),
		       ST7571_N_LINE, by_lines ? config->n_lines - 2 : 0,
		       ST7571_SHOW_RAM, ST7571_NOT_INVERSE, ST7571_OSCILLATOR_ON);
	st75xx_command(lcd, ST7571_COLOR_SET,
		       lcd->ram.layout == ST75XX_MONO ? ST7571_BLACK_WHITE : ST7571_GRAY,
		       ST7571_NORMAL_SET);
}

static void st7571_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	st75xx_command(lcd,
		       ST7571_BIAS | st75xx_choice_code(&lcd->limits.bias.choices, voltage->bias),
		       ST7571_RATIO | voltage->ratio, ST7571_VOLUME, voltage->volume);
}

/* A scan that would pass the last pad is refused, so the register that shrinks goes first. */
static void st7571_set_rows(struct st75xx_lcd *lcd, bool partial)
{
	const struct st75xx_settings *settings = &lcd->settings;
	u8 first = lcd->config.com_offset + (partial ? settings->first_row : 0);
	u8 rows = partial ? settings->last_row - settings->first_row + 1 : lcd->config.duty;

	/* The duty is the larger before a partial display and after a reset, else COM0 is. */
	if (lcd->running && !partial)
		st75xx_command(lcd, ST7571_COM0, first);
	st75xx_command(lcd, ST7571_DUTY, rows, ST7571_COM0, first);
}

/* The start line is that of the first row that is scanned. */
static void st7571_set_start_line(struct st75xx_lcd *lcd)
{
	unsigned int line = lcd->start_line;

	if (lcd->settings.partial)
		line += lcd->settings.first_row;
	st75xx_command(lcd, ST7571_START_LINE, line % lcd->ram.rows);
}

static void st7571_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
	static const struct st75xx_nibble_opcodes opcodes = {
		ST7571_PAGE, ST7571_COLUMN_HIGH, ST7571_COLUMN_LOW,
	};

	st75xx_address_by_nibbles(lcd, run, &opcodes);
}

/* The icon row is always scanned, so that lighting an icon does not change the contrast. */
static void st7571_write_icons(struct st75xx_lcd *lcd, unsigned int first, unsigned int end)
{
	st75xx_command(lcd, ST7571_ICONS_ON, ST7571_COLUMN_HIGH | first >> 4,
		       ST7571_COLUMN_LOW | (first & 0x0f));
	st75xx_icon_data(lcd, first, end, BIT(0));
}

static void st7571_power_on(struct st75xx_lcd *lcd, bool ramp)
{
	/* Leaving power save would start whichever stages ran before it, all at once. */
	if (ramp || lcd->config.has_vlcd)
		st75xx_command(lcd, ST7571_POWER);
	st75xx_command(lcd, ST7571_END_POWER_SAVE);
	if (lcd->config.has_vlcd)
		return;

	if (ramp) {
		st75xx_command(lcd, ST7571_POWER | ST7571_CONVERTER);
		st75xx_wait(lcd, ST7571_STAGE_MS);
		st75xx_command(lcd, ST7571_POWER | ST7571_CONVERTER | ST7571_REGULATOR);
		st75xx_wait(lcd, ST7571_STAGE_MS);
	}
	st75xx_command(lcd, ST7571_POWER | ST7571_CONVERTER | ST7571_REGULATOR | ST7571_FOLLOWER);
	if (ramp)
		st75xx_wait(lcd, ST7571_FOLLOWER_MS);
}

static void st7571_display_on(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7571_DISPLAY_ON);
}

static void st7571_power_off(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7571_DISPLAY_OFF, ST7571_POWER_SAVE);
}

static void st7571_eeprom_step(struct st75xx_lcd *lcd, u8 enable, u8 pulse)
{
	st75xx_command(lcd, ST7571_EEPROM_OPEN, enable);
	st75xx_wait(lcd, ST7571_EEPROM_STEP_MS);
	st75xx_command(lcd, pulse);
	st75xx_wait(lcd, ST7571_EEPROM_STEP_MS);
	st75xx_command(lcd, ST7571_EEPROM_CLOSE, ST7571_NORMAL_SET);
}

static void st7571_prepare_trim(struct st75xx_lcd *lcd, int offset)
{
	int step;

	st75xx_command(lcd, ST7571_EEPROM_SET, ST7571_AUTO_READ_OFF);
	st7571_eeprom_step(lcd, ST7571_READ_ENABLE, ST7571_READ_PULSE);

	/* The stored offset cannot be read, and steps from there could wrap. */
	st75xx_command(lcd, ST7571_OFFSET_SET, ST7571_CLEAR_OFFSET_TOP, ST7571_CLEAR_OFFSET_LOW);
	for (step = 0; step < abs(offset); step++)
		st75xx_command(lcd, offset > 0 ? ST7571_OFFSET_UP : ST7571_OFFSET_DOWN);
	st75xx_command(lcd, ST7571_NORMAL_SET);
}

static void st7571_program_trim(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7571_EEPROM_SET);
	st7571_eeprom_step(lcd, ST7571_ERASE_ENABLE, ST7571_ERASE_PULSE);
	st75xx_command(lcd, ST7571_EEPROM_SET);
	st7571_eeprom_step(lcd, ST7571_WRITE_ENABLE, ST7571_WRITE_PULSE);
}

static const struct st75xx_ops st7571_ops = {
	.resync = st7571_resync,
	.setup = st7571_setup,
	.set_voltage = st7571_set_voltage,
	.set_rows = st7571_set_rows,
	.set_start_line = st7571_set_start_line,
	.address = st7571_address,
	.write_icons = st7571_write_icons,
	.power_on = st7571_power_on,
	.display_on = st7571_display_on,
	.power_off = st7571_power_off,
};

static const struct st75xx_trim st7571_trim = {
	.vpp_uv = 18000000,
	.vpp_tolerance_uv = 500000,
	.min = -16,
	.max = 15,
	.stays_in_volume = true,
	.prepare = st7571_prepare_trim,
	.program = st7571_program_trim,
};

static const struct st75xx_chip st7571 = {
	.name = "st7571",
	.columns = 128,
	.rows = 128,
	.gray_layout = ST75XX_PLANES,
	.addressing = ST75XX_BY_NIBBLES,
	.mirrors_seg = true,
	.mirrors_com = true,
	.com_reverse = true,
	.has_com_offset = true,
	.vlcd = ST75XX_VLCD_ALL_STAGES,
	.min_active_rows = 16,
	.duties = ST75XX_RANGE(16, 128),
	.limits = {
		.bias = { ST75XX_RANGE(5, 12), 9 },
		.frame_rate_hz = {
			ST75XX_LIST(77, 51, 55, 58, 63, 67, 68, 70,
				    73, 75, 80, 85, 91, 102, 113, 123),
			77,
		},
	},
	.n_lines = ST75XX_RANGE(3, 33),
	.booster_efficiency = { ST75XX_RANGE(1, 4), 3 },
	.vop = {
		.microvolts = st7571_microvolts,
		.ratios = 8,
		.volumes = 64,
		/* Below this, a negative offset in the EEPROM would wrap to a high voltage. */
		.min_volume = 16,
		/* At -30 C the fixed compensation makes this the absolute maximum of 15 V. */
		.max_uv = 13990000,
		.default_uv = 11484000,
		.vg_advised_uv = 1800000,
	},
	.trim = &st7571_trim,
	.ready_us = 120000,
	.discharge_ms = 250,
	.wiring = {
		.spi3 = ST75XX_SPI3_COUNTED,
		.count_command = ST7571_DATA_LENGTH,
		.timings = { { 1800000, 5000000, 250 } },
	},
	.ops = &st7571_ops,
};

static const struct of_device_id st7571_of_ids[] = {
	{ .compatible = "sitronix,st7571", .data = &st7571 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7571_of_ids);

static const struct spi_device_id st7571_spi_ids[] = {
	{ .name = "st7571" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7571_spi_ids);

static struct st75xx_driver st7571_driver = {
	.name = "st7571-drm",
	.of_ids = st7571_of_ids,
	.spi_ids = st7571_spi_ids,
};

module_st75xx_driver(st7571_driver);

MODULE_DESCRIPTION("DRM driver for the Sitronix ST7571 LCD controller");
MODULE_LICENSE("GPL");
