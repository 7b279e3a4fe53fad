// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7539 and ST7525, and UltraChip's UC1609c. Their charge pump
 * runs whenever the display is on.
 */
#include "chip.h"

#define ST7539_COLUMN_LOW	0x00
#define ST7539_COLUMN_HIGH	0x10
#define ST7539_START_LINE	0x40
#define ST7539_VOLUME		0x81
#define ST7539_PARTIAL_OFF	0x84
#define ST7539_PARTIAL_ON	0x85
#define ST7539_ADDRESS_CONTROL	0x88
#define   ST7539_WRAP		BIT(0)
#define ST7539_FRAME_RATE	0xa0
#define ST7539_SHOW_RAM		0xa4
#define ST7539_NOT_INVERSE	0xa6
#define ST7539_DISPLAY_OFF	0xae
#define ST7539_DISPLAY_ON	0xaf
#define ST7539_PAGE		0xb0
#define   ST7539_ICON_PAGE	8
#define ST7539_DIRECTIONS	0xc0
#define   ST7539_MX		BIT(1)
#define   ST7539_MY		BIT(2)
#define ST7539_RESET		0xe2
#define ST7539_NOP		0xe3
#define ST7539_BIAS		0xe8
#define ST7539_COM_END		0xf1
#define ST7539_PARTIAL_START	0xf2
#define ST7539_PARTIAL_END	0xf3
#define ST7539_SPI_STATUS	0xfe
#define   ST7539_STATUS_WRAP	BIT(4)
#define   ST7539_STATUS_ON	BIT(3)

#define UC1609_NO_COMPENSATION	0x24
#define UC1609_POWER		0x28
#define   UC1609_PUMP		BIT(2)
#define   UC1609_1400_UA	2

#define ST7539_MIN_BIAS		6

static u32 st7539_microvolts(unsigned int ratio, unsigned int volume)
{
	return (ST7539_MIN_BIAS + ratio) * (800000 + 2040 * volume);
}

static u32 uc1609_microvolts(unsigned int ratio, unsigned int volume)
{
	static const u32 base_uv[] = { 4821000, 5619000, 6420000, 7217000 };
	static const u32 step_uv[] = { 12266, 14298, 16343, 18378 };

	return base_uv[ratio] + step_uv[ratio] * volume;
}

/* A NOP would be a high volume if the controller waits for one; zero is the lowest. */
static void st7539_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7539_COLUMN_LOW);
}

static void st7525_start(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7539_RESET);
}

static void st7539_setup(struct st75xx_lcd *lcd)
{
	const struct st75xx_config *config = &lcd->config;

	st75xx_command(lcd, ST7539_ADDRESS_CONTROL | ST7539_WRAP,
		       ST7539_DIRECTIONS | (config->seg_reverse ? ST7539_MX : 0) |
					   (config->com_reverse ? ST7539_MY : 0),
		       ST7539_FRAME_RATE | st75xx_choice_code(&lcd->limits.frame_rate_hz.choices,
							      lcd->settings.frame_rates_hz[0]),
		       ST7539_COM_END, config->duty - 1, ST7539_SHOW_RAM, ST7539_NOT_INVERSE);
}

/* Both are as after a reset. */
static void uc1609_setup(struct st75xx_lcd *lcd)
{
	st7539_setup(lcd);
	st75xx_command(lcd, UC1609_NO_COMPENSATION, UC1609_POWER | UC1609_PUMP | UC1609_1400_UA);
}

static void st7539_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	st75xx_command(lcd, ST7539_BIAS | voltage->ratio, ST7539_VOLUME, voltage->volume);
}

static void st7539_set_rows(struct st75xx_lcd *lcd, bool partial)
{
	unsigned int first = lcd->settings.first_row, last = lcd->settings.last_row;

	/* The commands count COM pads, which MY does not turn round. */
	if (lcd->config.com_reverse) {
		first = lcd->config.duty - 1 - lcd->settings.last_row;
		last = lcd->config.duty - 1 - lcd->settings.first_row;
	}

	if (partial)
		st75xx_command(lcd, ST7539_PARTIAL_START, first, ST7539_PARTIAL_END, last,
			       ST7539_PARTIAL_ON);
	else
		st75xx_command(lcd, ST7539_PARTIAL_OFF);
}

static void st7539_set_start_line(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7539_START_LINE | lcd->start_line);
}

static void st7539_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
	static const struct st75xx_nibble_opcodes opcodes = {
		ST7539_PAGE, ST7539_COLUMN_HIGH, ST7539_COLUMN_LOW,
	};

	st75xx_address_by_nibbles(lcd, run, &opcodes);
}

static void st7539_write_icons(struct st75xx_lcd *lcd, unsigned int first, unsigned int end)
{
	st75xx_command(lcd, ST7539_PAGE | ST7539_ICON_PAGE, ST7539_COLUMN_HIGH | first >> 4,
		       ST7539_COLUMN_LOW | (first & 0x0f));
	st75xx_icon_data(lcd, first, end, BIT(0));
}

static void st7539_display_on(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7539_DISPLAY_ON);
}

static void st7539_power_off(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7539_DISPLAY_OFF);
}

/* It needs 10 us to change its mode. */
static void uc1609_display_on(struct st75xx_lcd *lcd)
{
	st7539_display_on(lcd);
	st75xx_wait(lcd, 1);
}

static void uc1609_power_off(struct st75xx_lcd *lcd)
{
	st7539_power_off(lcd);
	st75xx_wait(lcd, 1);
}

#define FAMILY_OPS					\
	.resync = st7539_resync,			\
	.set_voltage = st7539_set_voltage,		\
	.set_rows = st7539_set_rows,			\
	.set_start_line = st7539_set_start_line,	\
	.address = st7539_address,			\
	.write_icons = st7539_write_icons

static const struct st75xx_ops st7539_ops = {
	FAMILY_OPS,
	.setup = st7539_setup,
	.display_on = st7539_display_on,
	.power_off = st7539_power_off,
};

static const struct st75xx_ops st7525_ops = {
	FAMILY_OPS,
	.start = st7525_start,
	.setup = st7539_setup,
	.display_on = st7539_display_on,
	.power_off = st7539_power_off,
};

static const struct st75xx_ops uc1609_ops = {
	FAMILY_OPS,
	.setup = uc1609_setup,
	.display_on = uc1609_display_on,
	.power_off = uc1609_power_off,
};

#define FAMILY_FACTS							\
	.columns = 192,							\
	.rows = 64,							\
	.addressing = ST75XX_BY_NIBBLES,				\
	.wraps = true,							\
	.mirrors_seg = true,						\
	.mirrors_com = true,						\
	.min_active_rows = 10,						\
	.duties = ST75XX_RANGE(9, 64),					\
	.limits.bias = { ST75XX_RANGE(ST7539_MIN_BIAS, 9), 9 },		\
	.limits.frame_rate_hz = { ST75XX_LIST(76, 95, 132, 168), 95 },	\
	.vop.ratios = 4,						\
	.vop.ratio_is_bias = true,					\
	.vop.min_uv = 4800000,						\
	.vop.max_uv = 11500000,						\
	.vop.default_uv = 9860000,					\
	.discharge_ms = 250,						\
	.wiring.i2c_a0_in_address = true,				\
	.wiring.parallel_reads = true,					\
	.wiring.status = {						\
		.length = 2,						\
		.mask = ST7539_STATUS_WRAP | ST7539_STATUS_ON,		\
		.on = ST7539_STATUS_WRAP | ST7539_STATUS_ON,		\
		.off = ST7539_STATUS_WRAP,				\
		.spi_command = ST7539_SPI_STATUS,			\
	}

/* The ST7525's datasheet has no timings. */
#define SITRONIX_FACTS				\
	FAMILY_FACTS,				\
	.vop.microvolts = st7539_microvolts,	\
	.vop.volumes = 256,			\
	.vop.vg_headroom_uv = 400000,		\
	.vop.vg_advised_uv = 1800000,		\
	.wiring.timings = {			\
		{ 3300000, 16666666, 50 },	\
		{ 2800000, 14285714, 55 },	\
		{ 1800000, 9090909, 100 },	\
	}

static const struct st75xx_chip st7539 = {
	SITRONIX_FACTS,
	.name = "st7539",
	.ops = &st7539_ops,
};

static const struct st75xx_chip st7525 = {
	SITRONIX_FACTS,
	.name = "st7525",
	.ops = &st7525_ops,
};

static const struct st75xx_chip uc1609c = {
	FAMILY_FACTS,
	.name = "uc1609c",
	.vop.microvolts = uc1609_microvolts,
	/* Those that keep VG within its limit at every bias, and so while the bias changes */
	.vop.volumes = 253,
	.vop.vg_max_uv = 2640000,
	.vop.vg_advised_uv = 1600000,
	.drains_in_reset = true,
	/* It reads its trim meanwhile, and would not turn the display on. */
	.ready_us = 150000,
	.wiring.spi3 = ST75XX_SPI3_9BIT,
	.wiring.nop = ST7539_NOP,
	.wiring.timings = { { 2500000, 12500000, 55 }, { 1800000, 9000000, 95 } },
	.ops = &uc1609_ops,
};

static const struct of_device_id st7539_of_ids[] = {
	{ .compatible = "sitronix,st7539", .data = &st7539 },
	{ .compatible = "sitronix,st7525", .data = &st7525 },
	{ .compatible = "ultrachip,uc1609c", .data = &uc1609c },
	{ }
};
MODULE_DEVICE_TABLE(of, st7539_of_ids);

static const struct spi_device_id st7539_spi_ids[] = {
	{ .name = "st7539" },
	{ .name = "st7525" },
	{ .name = "uc1609c" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7539_spi_ids);

static struct st75xx_driver st7539_driver = {
	.name = "st7539-drm",
	.of_ids = st7539_of_ids,
	.spi_ids = st7539_spi_ids,
};

module_st75xx_driver(st7539_driver);

MODULE_DESCRIPTION("DRM driver for the ST7539, ST7525 and UC1609c LCD controllers");
MODULE_LICENSE("GPL");
