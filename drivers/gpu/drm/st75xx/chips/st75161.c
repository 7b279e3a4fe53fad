// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST75161. Parameters travel as data, and any command ends the one
 * before it. Every operation begins and ends in command set 1.
 */
#include "vop.h"

#define ST75161_SET_1		0x30
#define ST75161_SET_2		0x31
#define ST75161_SET_4		0x39

/* In set 1 */
#define ST75161_LSB_ON_TOP	0x0c
#define ST75161_COLUMNS		0x15
#define ST75161_POWER		0x20
#define   ST75161_BOOSTER	BIT(3)
#define   ST75161_FOLLOWER	BIT(1)
#define   ST75161_REGULATOR	BIT(0)
#define ST75161_NOP		0x25
#define ST75161_WRITE		0x5c
#define ST75161_READ		0x5d
#define ST75161_PAGES		0x75
#define ST75161_MAIN_RAM	0x76
#define ST75161_ICON_RAM	0x77
#define ST75161_VOP		0x81
#define ST75161_SLEEP_OUT	0x94
#define ST75161_SLEEP_IN	0x95
#define ST75161_NOT_INVERSE	0xa6
#define ST75161_PARTIAL_IN	0xa8
#define ST75161_PARTIAL_OUT	0xa9
#define ST75161_SCROLL_AREA	0xaa
#define   ST75161_SCROLL_WHOLE	0x03
#define ST75161_START_LINE	0xab
#define ST75161_DISPLAY_OFF	0xae
#define ST75161_DISPLAY_ON	0xaf
#define ST75161_DIRECTIONS	0xbc
#define   ST75161_MX		BIT(1)
#define ST75161_DISPLAY_CONTROL	0xca
#define ST75161_OSCILLATOR_ON	0xd1
#define ST75161_VOP_UP		0xd6
#define ST75161_VOP_DOWN	0xd7
#define ST75161_END_MODIFY	0xee
#define ST75161_DISPLAY_MODE	0xf0
#define   ST75161_MONO		0x10
#define   ST75161_GRAY		0x11
#define ST75161_SPI_STATUS	0xfe
#define   ST75161_STATUS_SCROLL	(ST75161_SCROLL_WHOLE << 6)
#define   ST75161_STATUS_ON	BIT(3)
#define   ST75161_STATUS_NORMAL	BIT(1)

/* In set 2 */
#define ST75161_GRAY_LEVELS	0x20
#define ST75161_ANALOG		0x32
#define ST75161_INTERNAL_SUPPLY	0x40
#define ST75161_EXTERNAL_SUPPLY	0x41
#define ST75161_BOOSTER_LEVEL	0x51
#define   ST75161_BOOSTER_BASE	0xfa
#define ST75161_AUTO_READ	0xd7
#define   ST75161_AUTO_READ_OFF	0x9f
#define ST75161_OTP_OPEN	0xe0
#define   ST75161_FOR_READING	0x00
#define   ST75161_FOR_WRITING	0x20
#define ST75161_OTP_CLOSE	0xe1
#define ST75161_OTP_BURN	0xe2
#define ST75161_OTP_LOAD	0xe3
#define ST75161_OTP_SELECT	0xe4
#define   ST75161_OTP_SELECTED	0x99
#define ST75161_OTP_TIMING	0xe5
#define   ST75161_BURN_TIMING	0x0f
#define ST75161_FRAME_RATES	0xf0
#define   ST75161_BURN_RATE	0x0d
#define ST75161_TEMPERATURES	0xf2
#define ST75161_SLOPES		0xf4

/* In set 4 */
#define ST75161_OTP_ENABLE	0xd6
#define   ST75161_OTP_DISABLED	0x00
#define   ST75161_OTP_ENABLED	0x10

#define ST75161_SIZE		160
#define ST75161_MAX_BIAS	14
/* The lowest legal Vop, in its two parts */
#define ST75161_MIN_HIGH	1
#define ST75161_MIN_LOW		21
#define ST75161_MIN_CELSIUS	(-40)

/* A command and its parameters */
#define st75161_set(lcd, opcode, ...) \
	st75161_write(lcd, opcode, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

static void st75161_write(struct st75xx_lcd *lcd, u8 opcode, const u8 *parameters, size_t count)
{
	st75xx_command(lcd, opcode);
	st75xx_io_write(&lcd->io, ST75XX_DATA, parameters, count);
}

/*
 * Vop is one number, but it travels in two parts, and the datasheet does not
 * say that they take effect together. So the high part counts as a ratio.
 */
static u32 st75161_microvolts(unsigned int ratio, unsigned int volume)
{
	return 3600000 + 40000 * (ratio << 6 | volume);
}

static void st75161_resync(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST75161_SET_1, ST75161_NOP, ST75161_END_MODIFY, ST75161_MAIN_RAM);
}

static void st75161_load_trim(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST75161_SET_4);
	st75161_set(lcd, ST75161_OTP_ENABLE, ST75161_OTP_DISABLED);

	st75xx_command(lcd, ST75161_SET_2);
	st75161_set(lcd, ST75161_AUTO_READ, ST75161_AUTO_READ_OFF);
	st75161_set(lcd, ST75161_OTP_OPEN, ST75161_FOR_READING);
	st75xx_wait(lcd, 10);
	st75xx_command(lcd, ST75161_OTP_LOAD);
	st75xx_wait(lcd, 20);
	st75xx_command(lcd, ST75161_OTP_CLOSE, ST75161_SET_1);
}

static void st75161_set_start_line(struct st75xx_lcd *lcd)
{
	st75161_set(lcd, ST75161_START_LINE, lcd->start_line);
}

/* The scroll area must not be repeated under a start line, nor the OTP read under a picture. */
static void st75161_start(struct st75xx_lcd *lcd)
{
	st75161_load_trim(lcd);
	st75161_set(lcd, ST75161_SCROLL_AREA,
		    0, ST75161_SIZE - 1, ST75161_SIZE - 1, ST75161_SCROLL_WHOLE);
	st75161_set_start_line(lcd);
}

static void st75161_setup_set_2(struct st75xx_lcd *lcd)
{
	const struct st75xx_settings *settings = &lcd->settings;
	u8 light = settings->gray_levels[0], dark = settings->gray_levels[1];
	int i;

	st75xx_command(lcd, ST75161_SET_2, lcd->config.has_vlcd ? ST75161_EXTERNAL_SUPPLY :
								  ST75161_INTERNAL_SUPPLY);
	st75161_set(lcd, ST75161_BOOSTER_LEVEL,
		    ST75161_BOOSTER_BASE | st75xx_choice_code(&lcd->chip->booster_level.choices,
							      lcd->config.booster_level));
	st75161_set(lcd, ST75161_GRAY_LEVELS,
		    0, 0, 0, light, light, light, 0, 0, dark, 0, 0, dark, dark, dark, 0, 0);

	st75xx_command(lcd, ST75161_FRAME_RATES);
	for (i = 0; i < ST75XX_BANDS; i++)
		st75xx_data(lcd, st75xx_choice_code(&lcd->limits.frame_rate_hz.choices,
						    settings->frame_rates_hz[i]));
	st75xx_command(lcd, ST75161_TEMPERATURES);
	for (i = 0; i < ST75XX_BANDS - 1; i++)
		st75xx_data(lcd, settings->switch_celsius[i] - ST75161_MIN_CELSIUS);
	st75xx_command(lcd, ST75161_SET_1);
}

static void st75161_setup(struct st75xx_lcd *lcd)
{
	const struct st75xx_config *config = &lcd->config;
	u8 n_line = config->n_lines ? config->n_lines - 1 : 0;

	st75161_setup_set_2(lcd);
	st75xx_command(lcd, ST75161_LSB_ON_TOP, ST75161_NOT_INVERSE);
	/* Bit 4 is the inversion type, so the fifth bit of N is bit 5. */
	st75161_set(lcd, ST75161_DISPLAY_CONTROL,
		    0, config->duty - 1, (n_line & 0x10) << 1 | (n_line & 0x0f));
	st75161_set(lcd, ST75161_DISPLAY_MODE,
		    lcd->ram.layout == ST75XX_MONO ? ST75161_MONO : ST75161_GRAY);
	st75161_set(lcd, ST75161_DIRECTIONS, config->seg_reverse ? ST75161_MX : 0);
}

static void st75161_set_stages(struct st75xx_lcd *lcd, bool on)
{
	u8 stages = ST75161_REGULATOR | ST75161_FOLLOWER |
		    (lcd->config.has_vlcd ? 0 : ST75161_BOOSTER);

	st75161_set(lcd, ST75161_POWER, on ? stages : 0);
}

/*
 * The lower parts of two legal values can make one below the range, and raising
 * its low part under the old high part would overshoot. So stop one high step
 * above. The way down from there passes 9.56 V, and if the glass may not have
 * that, the stages rest for that one command.
 */
static void st75161_set_vop_near(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	struct st75xx_voltage peak = *voltage;
	bool rest;

	st75161_set(lcd, ST75161_VOP, voltage->volume, ST75161_MIN_HIGH + 1);
	if (lcd->settings.voltage.ratio > ST75161_MIN_HIGH)
		return;

	peak.ratio = ST75161_MIN_HIGH + 1;
	peak.volume = ST75161_MIN_LOW;
	rest = !st75xx_vop_is_allowed(lcd, &peak);
	if (rest)
		st75161_set_stages(lcd, false);
	st75161_set(lcd, ST75161_VOP, ST75161_MIN_LOW, ST75161_MIN_HIGH);
	if (rest)
		st75161_set_stages(lcd, true);
}

static void st75161_set_voltage(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage)
{
	int i;

	if (voltage->ratio == ST75161_MIN_HIGH && voltage->volume < ST75161_MIN_LOW)
		st75161_set_vop_near(lcd, voltage);
	else
		st75161_set(lcd, ST75161_VOP, voltage->volume, voltage->ratio);

	st75xx_command(lcd, ST75161_SET_2);
	st75161_set(lcd, ST75161_ANALOG,
		    0, lcd->config.booster_efficiency, ST75161_MAX_BIAS - voltage->bias);
	st75xx_command(lcd, ST75161_SLOPES);
	for (i = 0; i < ST75XX_SLOPES; i += 2)
		st75xx_data(lcd, voltage->slopes[i + 1] << 4 | voltage->slopes[i]);
	st75xx_command(lcd, ST75161_SET_1);
}

static void st75161_set_rows(struct st75xx_lcd *lcd, bool partial)
{
	if (partial)
		st75161_set(lcd, ST75161_PARTIAL_IN,
			    lcd->settings.first_row, lcd->settings.last_row);
	else
		st75xx_command(lcd, ST75161_PARTIAL_OUT);
}

static void st75161_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
	if (run->commands & ST75XX_SET_PAGE)
		st75161_set(lcd, ST75161_PAGES, run->page, lcd->ram.pages - 1);
	if (run->commands & ST75XX_SET_COLUMN)
		st75161_set(lcd, ST75161_COLUMNS, run->column, run->last_column);
	st75xx_command(lcd, run->read ? ST75161_READ : ST75161_WRITE);
}

static void st75161_write_icons(struct st75xx_lcd *lcd, unsigned int first, unsigned int end)
{
	st75xx_command(lcd, ST75161_ICON_RAM);
	st75161_set(lcd, ST75161_COLUMNS, first, end - 1);
	st75xx_command(lcd, ST75161_WRITE);
	st75xx_icon_data(lcd, first, end, 0xff);
	st75xx_command(lcd, ST75161_MAIN_RAM);
}

static void st75161_power_on(struct st75xx_lcd *lcd, bool ramp)
{
	/* Waking would start the stages that ran before the sleep, without the delay. */
	if (ramp)
		st75161_set_stages(lcd, false);
	st75xx_command(lcd, ST75161_SLEEP_OUT, ST75161_OSCILLATOR_ON);
	if (ramp)
		st75xx_wait(lcd, 50);
	st75161_set_stages(lcd, true);
}

static void st75161_display_on(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST75161_DISPLAY_ON);
}

static void st75161_power_off(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST75161_DISPLAY_OFF, ST75161_SLEEP_IN);
}

static void st75161_prepare_trim(struct st75xx_lcd *lcd, int offset)
{
	int step;

	for (step = 0; step < abs(offset); step++)
		st75xx_command(lcd, offset > 0 ? ST75161_VOP_UP : ST75161_VOP_DOWN);
}

static void st75161_program_trim(struct st75xx_lcd *lcd)
{
	st75xx_command(lcd, ST75161_DISPLAY_OFF);
	st75xx_wait(lcd, 50);
	st75xx_command(lcd, ST75161_SET_4);
	st75161_set(lcd, ST75161_OTP_ENABLE, ST75161_OTP_ENABLED);

	st75xx_command(lcd, ST75161_SET_2);
	st75161_set(lcd, ST75161_FRAME_RATES,
		    ST75161_BURN_RATE, ST75161_BURN_RATE, ST75161_BURN_RATE, ST75161_BURN_RATE);
	st75161_set(lcd, ST75161_OTP_SELECT, ST75161_OTP_SELECTED);
	st75161_set(lcd, ST75161_OTP_TIMING, ST75161_BURN_TIMING);
	st75161_set(lcd, ST75161_OTP_OPEN, ST75161_FOR_WRITING);
	st75xx_wait(lcd, 100);
	st75xx_command(lcd, ST75161_OTP_BURN);
	st75xx_wait(lcd, 100);
	st75xx_command(lcd, ST75161_OTP_CLOSE, ST75161_SET_1);
}

static const struct st75xx_ops st75161_ops = {
	.resync = st75161_resync,
	.start = st75161_start,
	.setup = st75161_setup,
	.set_voltage = st75161_set_voltage,
	.set_rows = st75161_set_rows,
	.set_start_line = st75161_set_start_line,
	.address = st75161_address,
	.write_icons = st75161_write_icons,
	.power_on = st75161_power_on,
	.display_on = st75161_display_on,
	.power_off = st75161_power_off,
};

/* The defaults are the controller's reset values. */
static const struct st75xx_thermal st75161_thermal = {
	.slope_uv = 5000,
	.slope_max = 15,
	.slope_degrees = 8,
	.cold_slopes = 8,
	.min_celsius = ST75161_MIN_CELSIUS,
	.max_celsius = 87,
	.slopes = { 15, 7, 2, 2, 1, 1, 2, 0, 0, 0, 2, 3, 2, 8, 6, 11 },
	.frame_rates_hz = { 5, 34, 73, 110 },
	.switch_celsius = { -25, 0, 50 },
};

static const struct st75xx_trim st75161_trim = {
	.vpp_uv = 6500000,
	.vpp_tolerance_uv = 250000,
	.min = -32,
	.max = 31,
	.once = true,
	.prepare = st75161_prepare_trim,
	.program = st75161_program_trim,
};

static const struct st75xx_chip st75161 = {
	.name = "st75161",
	.columns = ST75161_SIZE,
	.rows = ST75161_SIZE,
	.gray_layout = ST75XX_PACKED,
	.addressing = ST75XX_BY_WINDOW,
	.mirrors_seg = true,
	.vlcd = ST75XX_VLCD_BOOSTER,
	.min_active_rows = 1,
	.duties = ST75XX_RANGE(32, ST75161_SIZE),
	.usual_duties = ST75XX_LIST(32, 64, 80, 128, 160),
	.limits = {
		.bias = { ST75XX_RANGE(9, ST75161_MAX_BIAS), 14 },
		.frame_rate_hz.choices =
			ST75XX_LIST(5, 10, 20, 34, 41, 46, 46, 49, 51, 53, 55, 55, 69, 73, 76, 76,
				    [0x14] = 83, 92, 92, 98, 102, 106, 110, 110,
				    138, 146, 153, 153),
	},
	.n_lines = ST75XX_RANGE(2, 32),
	.booster_level = { ST75XX_LIST(8, 10), 10 },
	.booster_efficiency = { ST75XX_RANGE(0, 3), 1 },
	.gray_level_max = 31,
	.gray_levels = { 12, 18 },
	.vop = {
		.microvolts = st75161_microvolts,
		.ratios = 6,
		.volumes = 64,
		.min_uv = 7000000,
		.max_uv = 18000000,
		.default_uv = 15000000,
		.vg_advised_uv = 1800000,
	},
	.thermal = &st75161_thermal,
	.trim = &st75161_trim,
	.discharge_ms = 200,
	.wiring = {
		.spi3 = ST75XX_SPI3_9BIT,
		.nop = ST75161_NOP,
		.parallel_reads = true,
		.status = {
			.length = 1,
			.mask = ST75161_STATUS_SCROLL | ST75161_STATUS_NORMAL | ST75161_STATUS_ON,
			.on = ST75161_STATUS_SCROLL | ST75161_STATUS_NORMAL | ST75161_STATUS_ON,
			.off = ST75161_STATUS_SCROLL | ST75161_STATUS_NORMAL,
			.spi_command = ST75161_SPI_STATUS,
			.on_i2c = true,
		},
		.timings = { { 1800000, 12500000, 80 } },
	},
	.ops = &st75161_ops,
};

static const struct of_device_id st75161_of_ids[] = {
	{ .compatible = "sitronix,st75161", .data = &st75161 },
	{ }
};
MODULE_DEVICE_TABLE(of, st75161_of_ids);

static const struct spi_device_id st75161_spi_ids[] = {
	{ .name = "st75161" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st75161_spi_ids);

static struct st75xx_driver st75161_driver = {
	.name = "st75161-drm",
	.of_ids = st75161_of_ids,
	.spi_ids = st75161_spi_ids,
};

module_st75xx_driver(st75161_driver);

MODULE_DESCRIPTION("DRM driver for the Sitronix ST75161 LCD controller");
MODULE_LICENSE("GPL");
