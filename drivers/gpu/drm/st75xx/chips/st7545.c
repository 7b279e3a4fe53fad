// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7545T and NXP's PCD8544. They have no command with an
 * argument, and no start line.
 */
#include "chip.h"

#define ST7545_NOP		0x00
#define ST7545_FUNCTION		0x20
#define   ST7545_POWER_DOWN	BIT(2)
#define   ST7545_BASIC		0
#define   ST7545_EXTENDED	BIT(0)

/* In the basic set */
#define ST7545_DISPLAY_BLANK	0x08
#define ST7545_DISPLAY_NORMAL	0x0c
#define ST7545_PAGE		0x40
#define   ST7545_ICON_PAGE	9
#define ST7545_COLUMN		0x80

/* In the extended set */
#define PCD8544_FLATTEST_SLOPE	0x04
#define ST7545_BIAS		0x10
#define ST7545_VOP		0x80

#define ST7545_MAX_BIAS		11

static u32 st7545_microvolts(unsigned int ratio, unsigned int volume)
{
	return 6750000 + 30000 * volume;
}

static u32 pcd8544_microvolts(unsigned int ratio, unsigned int volume)
{
	return 3060000 + 60000 * volume;
}

/* The command that selects a set also switches the power. */
static void st7545_select(struct st75xx_lcd *lcd, u8 set)
{
	st75xx_command(lcd, ST7545_FUNCTION | (lcd->running ? 0 : ST7545_POWER_DOWN) | set);
}

static void st7545_select_basic(struct st75xx_lcd *lcd)
{
	st7545_select(lcd, ST7545_BASIC);
}

static void st7545_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	st7545_select(lcd, ST7545_EXTENDED);
	st75xx_command(lcd, ST7545_BIAS | (ST7545_MAX_BIAS - voltage->bias),
		       ST7545_VOP | voltage->volume);
	st7545_select_basic(lcd);
}

static void st7545_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
	if (run->commands & ST75XX_SET_PAGE)
		st75xx_command(lcd, ST7545_PAGE | run->page);
	if (run->commands & ST75XX_SET_COLUMN)
		st75xx_command(lcd, ST7545_COLUMN | run->column);
}

static void st7545_write_icons(struct st75xx_lcd *lcd, unsigned int first, unsigned int end)
{
	st75xx_command(lcd, ST7545_PAGE | ST7545_ICON_PAGE, ST7545_COLUMN | first);
	st75xx_icon_data(lcd, first, end, BIT(0));
}

static void st7545_power_on(struct st75xx_lcd *lcd, bool ramp)
{
	st7545_select_basic(lcd);
}

static void st7545_display_on(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7545_DISPLAY_NORMAL);
}

static void st7545_power_off(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7545_DISPLAY_BLANK);
	st7545_select_basic(lcd);
}

/* Choosing the set would power it down before its RAM is cleared, so that comes later. */
static void pcd8544_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7545_NOP);
}

static void pcd8544_setup(struct st75xx_lcd *lcd)
{
	st7545_select(lcd, ST7545_EXTENDED);
	st75xx_command(lcd, PCD8544_FLATTEST_SLOPE);
	st7545_select_basic(lcd);
}

/* It reaches its rated standby current only with an empty RAM. */
static void pcd8544_power_off(struct st75xx_lcd *lcd)
{
	unsigned int i;

	st75xx_command(lcd, ST7545_FUNCTION | ST7545_BASIC, ST7545_DISPLAY_BLANK, ST7545_PAGE,
		       ST7545_COLUMN);
	for (i = 0; i < lcd->ram.pages * lcd->ram.columns; i++)
		st75xx_data(lcd, 0);
	st7545_select_basic(lcd);
}

#define FAMILY_OPS				\
	.set_voltage = st7545_set_voltage,	\
	.address = st7545_address,		\
	.power_on = st7545_power_on,		\
	.display_on = st7545_display_on

static const struct st75xx_ops st7545_ops = {
	FAMILY_OPS,
	.resync = st7545_select_basic,
	.write_icons = st7545_write_icons,
	.power_off = st7545_power_off,
};

static const struct st75xx_ops pcd8544_ops = {
	FAMILY_OPS,
	.resync = pcd8544_resync,
	.setup = pcd8544_setup,
	.power_off = pcd8544_power_off,
};

#define FAMILY_FACTS							\
	.addressing = ST75XX_BY_COLUMN,					\
	.wraps = true,							\
	.limits.bias.choices = ST75XX_RANGE(4, ST7545_MAX_BIAS),	\
	.vop.ratios = 1,						\
	.vop.volumes = 128,						\
	.vop.vg_unlimited = true,					\
	.discharge_ms = 250

static const struct st75xx_chip st7545t = {
	FAMILY_FACTS,
	.name = "st7545t",
	.columns = 102,
	.rows = 65,
	.duties = ST75XX_LIST(65),
	.limits.bias.fallback = 9,
	.limits.frame_rate_hz.fallback = 73,
	.vop.microvolts = st7545_microvolts,
	/* Volume 0 switches the generator off. */
	.vop.min_uv = 6780000,
	.vop.max_uv = 10560000,
	.vop.default_uv = 8640000,
	.wiring = {
		.spi3 = ST75XX_SPI3_9BIT,
		.parallel_reads = true,
		.timings = {
			{ 3300000, 6666666, 200 },
			{ 2700000, 3333333, 300 },
			{ 1800000, 2000000, 500 },
		},
	},
	.ops = &st7545_ops,
};

static const struct st75xx_chip pcd8544 = {
	FAMILY_FACTS,
	.name = "pcd8544",
	.columns = 84,
	.rows = 48,
	.duties = ST75XX_LIST(48),
	.limits.bias.fallback = 8,
	.limits.frame_rate_hz.fallback = 67,
	.vop.microvolts = pcd8544_microvolts,
	.vop.min_uv = 6000000,
	/* At -25 C even the flattest slope makes this the limit of 8.5 V. */
	.vop.max_uv = 8448000,
	.vop.default_uv = 6900000,
	.needs_reset = true,
	.wiring = {
		.no_i2c = true,
		.no_parallel = true,
		.timings = { { 2700000, 4000000 } },
	},
	.ops = &pcd8544_ops,
};

static const struct of_device_id st7545_of_ids[] = {
	{ .compatible = "sitronix,st7545t", .data = &st7545t },
	{ .compatible = "nxp,pcd8544", .data = &pcd8544 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7545_of_ids);

static const struct spi_device_id st7545_spi_ids[] = {
	{ .name = "st7545t" },
	{ .name = "pcd8544" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7545_spi_ids);

static struct st75xx_driver st7545_driver = {
	.name = "st7545-drm",
	.of_ids = st7545_of_ids,
	.spi_ids = st7545_spi_ids,
};

module_st75xx_driver(st7545_driver);

MODULE_DESCRIPTION("DRM driver for the ST7545T and PCD8544 LCD controllers");
MODULE_LICENSE("GPL");
