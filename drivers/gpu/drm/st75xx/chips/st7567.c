// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7567 and its relatives. The ST7567A adds an extension command
 * set, the ST7565 has a part of its power circuit on the board, and UltraChip's
 * UC1701x has ratios of its own.
 */
#include "chip.h"

#define ST7567_COLUMN_LOW	0x00
#define ST7567_COLUMN_HIGH	0x10
#define ST7567_RATIO		0x20
#define ST7567_POWER		0x28
#define   ST7567_BOOSTER	BIT(2)
#define   ST7567_REGULATOR	BIT(1)
#define   ST7567_FOLLOWER	BIT(0)
#define ST7567_START_LINE	0x40
#define ST7567_VOLUME		0x81
#define ST7567_SEG_DIRECTION	0xa0
#define ST7567_BIAS		0xa2
#define ST7567_SHOW_RAM		0xa4
#define ST7567_ALL_PIXELS_ON	0xa5
#define ST7567_NOT_INVERSE	0xa6
#define ST7567_DISPLAY_OFF	0xae
#define ST7567_DISPLAY_ON	0xaf
#define ST7567_PAGE		0xb0
#define   ST7567_ICON_PAGE	8
#define ST7567_COM_DIRECTION	0xc0
#define   ST7567_MY		BIT(3)
#define ST7567_NOP		0xe3
#define ST7567_END_MODIFY	0xee
#define ST7567_BOOSTER_LEVEL	0xf8

#define ST7567A_N_LINE_OFF	0x84
#define ST7567A_N_LINE		0x85
#define ST7567A_LEAVE_EXTENSION	0xfe
#define ST7567A_ENTER_EXTENSION	0xff

/* In the extension set */
#define ST7567A_NORMAL_POWER	0x64
#define ST7567A_HIGH_POWER	0x6b
#define ST7567A_SCAN_BY_PINS	0x70
#define ST7567A_SCAN_BY_COMMAND	0x72

/* Outside it, after ST7567A_SCAN_BY_COMMAND */
#define ST7567A_BIAS		0x90
#define ST7567A_FRAME_RATE	0x98
#define ST7567A_DUTY		0xd0

#define ST7565R_INDICATOR_OFF	0xac

#define UC1701_RESET		0xe2
#define UC1701_PROGRAM_CONTROL	0xfa
#define   UC1701_AS_AFTER_RESET	0x90

#define ST7567A_HIGH_POWER_VG_UV	3800000

static const struct st75xx_choices st7567_biases_32_rows = ST75XX_LIST(6, 5);
static const struct st75xx_choices st7567_biases_48_to_54_rows = ST75XX_LIST(8, 6);
static const struct st75xx_choices st7567a_biases =
	ST75XX_LIST([0] = 9, [4] = 8, [1] = 7, [5] = 6, [3] = 5, [6] = 4);
static const struct st75xx_option st7567a_frame_rates = {
	ST75XX_LIST(75, 110, 150, 190, 220, 250, 300), 75,
};

static const struct st75xx_option st7567a_frame_rates_to_16_rows = {
	ST75XX_LIST(70, 105, 140, 175, 195, 230, 275), 70,
};

static u32 st7567_microvolts(unsigned int ratio, unsigned int volume)
{
	/* (3 + ratio / 2) x (99 + volume) / 162 x 2.1 V */
	return DIV_ROUND_CLOSEST((6 + ratio) * (99 + volume) * 1050000, 162);
}

static u32 st7565_external_microvolts(unsigned int permille, unsigned int volume)
{
	return DIV_ROUND_CLOSEST(permille * (99 + volume) * 2100, 162);
}

static u32 uc1701_microvolts(unsigned int ratio, unsigned int volume)
{
	static const u32 permille[] = { 3769, 4396, 5020, 5643, 6266, 6891, 7517, 8143 };

	return DIV_ROUND_CLOSEST(permille[ratio] * (99 + volume) * 1680, 162);
}

static void st7567_adapt(struct st75xx_lcd *lcd)
{
	if (lcd->config.duty == 32)
		lcd->limits.bias.choices = st7567_biases_32_rows;
	else if (lcd->config.duty < 64)
		lcd->limits.bias.choices = st7567_biases_48_to_54_rows;
}

/* The clock and its divider go with the duty. */
static void st7565_adapt(struct st75xx_lcd *lcd)
{
	static const u8 rates_hz[] = { [32] = 76, [48] = 153, [52] = 142, [54] = 136, [64] = 77 };

	st7567_adapt(lcd);
	lcd->limits.frame_rate_hz.fallback = rates_hz[lcd->config.duty];
}

static void st7567a_adapt(struct st75xx_lcd *lcd)
{
	if (lcd->config.high_power)
		lcd->limits.vg_max_uv = ST7567A_HIGH_POWER_VG_UV;
	if (!lcd->config.duty_given)
		return;

	lcd->limits.bias.choices = st7567a_biases;
	lcd->limits.frame_rate_hz = lcd->config.duty <= 16 ? st7567a_frame_rates_to_16_rows :
							     st7567a_frame_rates;
}

/* A NOP would be a high volume if the controller waits for one; zero is the lowest. */
static void st7567_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_COLUMN_LOW, ST7567_NOP, ST7567_END_MODIFY);
}

static void st7567a_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_COLUMN_LOW, ST7567A_LEAVE_EXTENSION, ST7567_NOP,
		       ST7567_END_MODIFY);
}

/*
 * A static indicator would keep the oscillator running in power save. The datasheet
 * gives this command one byte and also two, and a zero does no harm either way.
 */
static void st7565r_resync(struct st75xx_lcd *lcd)
{
	st7567_resync(lcd);
	st75xx_command(lcd, ST7565R_INDICATOR_OFF, 0);
}

static void st7567_set_start_line(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_START_LINE | lcd->start_line);
}

static void st7567_set_directions(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_SEG_DIRECTION | lcd->config.seg_reverse,
		       ST7567_COM_DIRECTION | (lcd->config.com_reverse ? ST7567_MY : 0),
		       ST7567_NOT_INVERSE);
}

static void st7567_setup(struct st75xx_lcd *lcd)
{
	st7567_set_directions(lcd);
	st75xx_command(lcd, ST7567_BOOSTER_LEVEL,
		       st75xx_choice_code(&lcd->chip->booster_level.choices,
					  lcd->config.booster_level));
}

static void uc1701_setup(struct st75xx_lcd *lcd)
{
	st7567_set_directions(lcd);
	st75xx_command(lcd, UC1701_PROGRAM_CONTROL, UC1701_AS_AFTER_RESET);
}

static void st7567a_setup(struct st75xx_lcd *lcd)
{
	const struct st75xx_config *config = &lcd->config;

	st7567_setup(lcd);
	if (config->n_lines)
		st75xx_command(lcd, ST7567A_N_LINE, config->n_lines - 1);
	else
		st75xx_command(lcd, ST7567A_N_LINE_OFF);

	/*
	 * Sellers mix up the chips. To one without the extension set, this is a
	 * test command and two start lines, so the same transfer undoes those.
	 */
	st75xx_io_send(&lcd->io);
	st75xx_command(lcd, ST7567A_ENTER_EXTENSION,
		       config->high_power ? ST7567A_HIGH_POWER : ST7567A_NORMAL_POWER,
		       config->duty_given ? ST7567A_SCAN_BY_COMMAND : ST7567A_SCAN_BY_PINS,
		       ST7567A_LEAVE_EXTENSION, ST7567_NOP);
	st7567_set_start_line(lcd);
	if (!config->duty_given)
		return;

	st75xx_command(lcd, ST7567A_DUTY | st75xx_choice_code(&lcd->chip->duties, config->duty),
		       ST7567A_FRAME_RATE | st75xx_choice_code(&lcd->limits.frame_rate_hz.choices,
							       lcd->settings.frame_rates_hz[0]));
}

static void st7567_set_voltage_with(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage,
				    u8 bias_opcode)
{
	st75xx_command(lcd,
		       bias_opcode | st75xx_choice_code(&lcd->limits.bias.choices, voltage->bias),
		       ST7567_RATIO | voltage->ratio, ST7567_VOLUME, voltage->volume);
}

static void st7567_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	st7567_set_voltage_with(lcd, voltage, ST7567_BIAS);
}

static void st7567a_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	st7567_set_voltage_with(lcd, voltage, lcd->config.duty_given ? ST7567A_BIAS : ST7567_BIAS);
}

static void st7567_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
	static const struct st75xx_nibble_opcodes opcodes = {
		ST7567_PAGE, ST7567_COLUMN_HIGH, ST7567_COLUMN_LOW,
	};

	st75xx_address_by_nibbles(lcd, run, &opcodes);
}

static void st7567_write_icons(struct st75xx_lcd *lcd, unsigned int first, unsigned int end)
{
	st75xx_command(lcd, ST7567_PAGE | ST7567_ICON_PAGE, ST7567_COLUMN_HIGH | first >> 4,
		       ST7567_COLUMN_LOW | (first & 0x0f));
	st75xx_icon_data(lcd, first, end, BIT(0));
}

static void st7567_power_on(struct st75xx_lcd *lcd, bool ramp)
{
	/* Leaving power save would start whichever stages ran before it, all at once. */
	if (ramp)
		st75xx_command(lcd, ST7567_POWER, ST7567_SHOW_RAM, ST7567_POWER | ST7567_BOOSTER,
			       ST7567_POWER | ST7567_BOOSTER | ST7567_REGULATOR);
	else
		st75xx_command(lcd, ST7567_SHOW_RAM);
	st75xx_command(lcd, ST7567_POWER | ST7567_BOOSTER | ST7567_REGULATOR | ST7567_FOLLOWER);
}

static void st7567_display_on(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_DISPLAY_ON);
}

/* Together, these two mean power save. */
static void st7567_power_off(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST7567_DISPLAY_OFF, ST7567_ALL_PIXELS_ON);
}

/* Its sleep keeps the capacitors charged, which can harm the glass. Only a reset drains them. */
static void uc1701_power_off(struct st75xx_lcd *lcd)
{
	st7567_power_off(lcd);
	st75xx_command(lcd, UC1701_RESET);
}

#define ST7567_OPS(its_adapt, its_resync, its_setup, its_set_voltage, its_power_off) {	\
	.adapt = its_adapt,								\
	.resync = its_resync,								\
	.setup = its_setup,								\
	.set_voltage = its_set_voltage,							\
	.set_start_line = st7567_set_start_line,					\
	.address = st7567_address,							\
	.write_icons = st7567_write_icons,						\
	.power_on = st7567_power_on,							\
	.display_on = st7567_display_on,						\
	.power_off = its_power_off,							\
}

static const struct st75xx_ops st7567_ops =
	ST7567_OPS(st7567_adapt, st7567_resync, st7567_setup, st7567_set_voltage, st7567_power_off);
static const struct st75xx_ops st7567a_ops =
	ST7567_OPS(st7567a_adapt, st7567a_resync, st7567a_setup, st7567a_set_voltage,
		   st7567_power_off);
static const struct st75xx_ops st7565p_ops =
	ST7567_OPS(st7565_adapt, st7567_resync, st7567_setup, st7567_set_voltage, st7567_power_off);
static const struct st75xx_ops st7565r_ops =
	ST7567_OPS(st7565_adapt, st7565r_resync, st7567_setup, st7567_set_voltage,
		   st7567_power_off);
static const struct st75xx_ops uc1701_ops =
	ST7567_OPS(st7565_adapt, st7567_resync, uc1701_setup, st7567_set_voltage, uc1701_power_off);

#define FAMILY_FACTS					\
	.columns = 132,					\
	.rows = 64,					\
	.addressing = ST75XX_BY_NIBBLES,		\
	.mirrors_seg = true,				\
	.mirrors_com = true,				\
	.com_reverse = true,				\
	.duty_by_pins = true,				\
	.usual_duties = ST75XX_LIST(64),		\
	.limits.bias.choices = ST75XX_LIST(9, 7),	\
	.limits.frame_rate_hz.fallback = 75,		\
	.vop.ratios = 8,				\
	.vop.volumes = 64,				\
	.vop.min_uv = 4000000,				\
	.vop.default_uv = 8490741,			\
	.discharge_ms = 250,				\
	.wiring.parallel_reads = true

#define SITRONIX_FACTS								\
	FAMILY_FACTS,								\
	.vop.microvolts = st7567_microvolts,					\
	.wiring.status = { .length = 1, .mask = 0x30, .on = 0, .off = 0x20 },	\
	.wiring.timings = {							\
		{ 3300000, 20000000, 120 },					\
		{ 2800000, 10000000, 220 },					\
		{ 1800000, 5000000, 360 },					\
	}

#define ST7567_FACTS					\
	SITRONIX_FACTS,					\
	.booster_level.choices = ST75XX_RANGE(4, 5),	\
	.vop.vg_advised_uv = 1600000,			\
	.wiring.spi3 = ST75XX_SPI3_9BIT

/* The lowest level also serves a board that is wired for 2x or 3x. */
#define ST7565_FACTS								\
	SITRONIX_FACTS,								\
	.duties = ST75XX_LIST(32, 48, 52, 54, 64),				\
	.limits.bias.fallback = 9,						\
	.booster_level = { ST75XX_LIST(4, 5, [3] = 6), 4 },			\
	.booster_max_uv = 13500000,						\
	.vop.external_ratios = ST75XX_RANGE(2000, 9000),			\
	.vop.external_microvolts = st7565_external_microvolts,			\
	.vop.max_uv = 12000000,							\
	.vop.vg_unlimited = true,						\
	.drains_in_reset = true,						\
	.wiring.no_i2c = true

/* The chip has neither I2C nor 3-line SPI, but nodes give this name to others that do. */
static const struct st75xx_chip st7567 = {
	ST7567_FACTS,
	.name = "st7567",
	.duties = ST75XX_LIST(32, 48, 54, 64),
	.limits.bias.fallback = 7,
	.booster_level.fallback = 4,
	.vop.max_uv = 13650000,
	.ops = &st7567_ops,
};

static const struct st75xx_chip st7567a = {
	ST7567_FACTS,
	.name = "st7567a",
	.has_high_power = true,
	.duties = ST75XX_LIST([0x4] = 64, [0x7] = 54, [0x5] = 48,
			      [0x6] = 32, [0xe] = 16, [0xa] = 8),
	.limits.bias.fallback = 9,
	.n_lines = ST75XX_RANGE(1, 32),
	.booster_level.fallback = 5,
	.vop.max_uv = 13650000,
	.ops = &st7567a_ops,
};

static const struct st75xx_chip st7567s = {
	ST7567_FACTS,
	.name = "st7567s",
	.duties = ST75XX_LIST(32, 48, 54, 64),
	.limits.bias.fallback = 9,
	.booster_level.fallback = 5,
	.vop.max_uv = 13000000,
	.vop.vg_headroom_uv = 200000,
	.ops = &st7567_ops,
};

static const struct st75xx_chip st7565r = {
	ST7565_FACTS,
	.name = "st7565r",
	.ops = &st7565r_ops,
};

static const struct st75xx_chip st7565p = {
	ST7565_FACTS,
	.name = "st7565p",
	.ops = &st7565p_ops,
};

static const struct st75xx_chip uc1701x = {
	FAMILY_FACTS,
	.name = "uc1701x",
	.duties = ST75XX_LIST(32, 48, 54, 64),
	.limits.bias.fallback = 9,
	.vop.microvolts = uc1701_microvolts,
	.vop.max_uv = 11500000,
	.vop.vg_max_uv = 2640000,
	.vop.vg_advised_uv = 1600000,
	/* It reads its trim for 120 ms, and takes no voltage meanwhile. */
	.ready_us = 126000,
	.wiring.no_i2c = true,
	.wiring.status = { .length = 1, .mask = 0x30, .on = 0x20, .off = 0 },
	.wiring.timings = { { 2500000, 33000000, 60 }, { 1800000, 16000000, 120 } },
	.ops = &uc1701_ops,
};

static const struct of_device_id st7567_of_ids[] = {
	{ .compatible = "sitronix,st7567", .data = &st7567 },
	{ .compatible = "sitronix,st7567a", .data = &st7567a },
	{ .compatible = "sitronix,st7567s", .data = &st7567s },
	{ .compatible = "sitronix,st7565r", .data = &st7565r },
	{ .compatible = "sitronix,st7565p", .data = &st7565p },
	{ .compatible = "ultrachip,uc1701x", .data = &uc1701x },
	{ }
};
MODULE_DEVICE_TABLE(of, st7567_of_ids);

static const struct spi_device_id st7567_spi_ids[] = {
	{ .name = "st7567" },
	{ .name = "st7567a" },
	{ .name = "st7567s" },
	{ .name = "st7565r" },
	{ .name = "st7565p" },
	{ .name = "uc1701x" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7567_spi_ids);

static struct st75xx_driver st7567_driver = {
	.name = "st7567-drm",
	.of_ids = st7567_of_ids,
	.spi_ids = st7567_spi_ids,
};

module_st75xx_driver(st7567_driver);

MODULE_DESCRIPTION("DRM driver for the ST7567, ST7565 and UC1701x LCD controllers");
MODULE_LICENSE("GPL");
