// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "parameter.h"
#include "util.h"
#include "words.h"

#define PARALLEL	"8080,6800"

#define DATA_PIN(bit, text) \
	{ "d" #bit "_pin", TYPE_PIN, .help = text, .buses = PARALLEL, .signal = "D" #bit }

/*
 * dt-bindings/overlays/pi-overrides.awk reads the entries before PARAM_PORT, so their
 * members are literals, in this order.
 */
const struct parameter parameters[PARAMETER_COUNT] = {
	[PARAM_WIDTH] = {
		"width", TYPE_NUMBER, "panel-timing/hactive", .help = "pixels across the glass" },
	[PARAM_HEIGHT] = {
		"height", TYPE_NUMBER, "panel-timing/vactive", .help = "pixels down the glass" },
	[PARAM_WIDTH_MM] = {
		"width_mm", TYPE_NUMBER, "width-mm", .help = "width of the picture" },
	[PARAM_HEIGHT_MM] = {
		"height_mm", TYPE_NUMBER, "height-mm", .help = "height of the picture" },
	[PARAM_ROTATE] = {
		"rotate", TYPE_CHOICE, "rotation",
		.help = "how far counter-clockwise it is mounted",
		.choices = "0,90,180,270" },
	[PARAM_COL_OFFSET] = {
		"col_offset", TYPE_NUMBER, "sitronix,column-offset",
		.help = "RAM column where the glass begins" },
	[PARAM_ROW_OFFSET] = {
		"row_offset", TYPE_NUMBER, "sitronix,row-offset",
		.help = "RAM row where the glass begins" },
	[PARAM_COM_OFFSET] = {
		"com_offset", TYPE_NUMBER, "sitronix,com-offset",
		.help = "the ST7571's COM0 register" },
	[PARAM_ICON_ROW] = {
		"icon_row", TYPE_WORD, "sitronix,icon-row",
		.help = "the icon row is this row of the glass",
		.choices = "top,bottom" },
	[PARAM_SEG_DIR] = {
		"seg_dir", TYPE_WORD, "sitronix,seg-direction", .help = "the MX bit",
		.choices = "normal,reverse" },
	[PARAM_COM_DIR] = {
		"com_dir", TYPE_WORD, "sitronix,com-direction", .help = "the MY bit",
		.choices = "normal,reverse" },
	[PARAM_DUTY] = {
		"duty", TYPE_NUMBER, "sitronix,duty", .help = "rows that are multiplexed" },
	[PARAM_BIAS] = {
		"bias", TYPE_BIAS, "sitronix,bias", .help = "the bias that the glass is made for" },
	[PARAM_VOP] = {
		"vop", TYPE_VOLTAGE, "sitronix,vop-microvolt", .help = "the LCD voltage" },
	[PARAM_VOP_MAX] = {
		"vop_max", TYPE_VOLTAGE, "sitronix,vop-max-microvolt",
		.help = "the most that the glass may get" },
	[PARAM_VOP_TRIM] = {
		"vop_trim", TYPE_SIGNED, "sitronix,vop-trim-steps",
		.help = "the offset to Vop that is burnt in" },
	[PARAM_EXT_RATIO] = {
		"ext_ratio", TYPE_NUMBER, "sitronix,external-ratio-permille",
		.help = "the ratio of the board's resistors, times 1000" },
	[PARAM_GRAY] = {
		"gray", TYPE_FLAG, "sitronix,grayscale", .help = "four levels" },
	[PARAM_INVERTED] = {
		"inverted", TYPE_FLAG, "sitronix,inverted", .help = "black drives the pixel" },
	[PARAM_FRAME_RATE] = {
		"frame_rate", TYPE_FREQUENCY, "sitronix,frame-rate-hz", .help = "the scan rate" },
	[PARAM_REFRESH_MS] = {
		"refresh_ms", TYPE_NUMBER, "sitronix,refresh-interval-ms",
		.help = "time between refreshes; 0 is never" },
	[PARAM_NO_SCROLL] = {
		"no_scroll", TYPE_FLAG, "sitronix,no-hardware-scroll",
		.help = "never move the start line" },
	[PARAM_N_LINE] = {
		"n_line", TYPE_NUMBER, "sitronix,n-line-inversion",
		.help = "lines between polarity changes" },
	[PARAM_BOOSTER] = {
		"booster", TYPE_NUMBER, "sitronix,booster-level",
		.help = "multiplier of the charge pump" },
	[PARAM_EFFICIENCY] = {
		"efficiency", TYPE_NUMBER, "sitronix,booster-efficiency",
		.help = "efficiency level of the charge pump" },
	[PARAM_HIGH_POWER] = {
		"high_power", TYPE_FLAG, "sitronix,high-power-mode",
		.help = "only for modules with capacitor C2" },
	[PARAM_GRAY_LEVELS] = {
		"gray_levels", TYPE_LIST, "sitronix,gray-levels", .help = "light and dark gray",
		.stem = "gray_level", .count = 2 },
	[PARAM_SLOPES] = {
		"slopes", TYPE_LIST, "sitronix,vop-slopes-microvolt",
		.help = "16 slopes of Vop, in microvolts a degree",
		.stem = "slope", .count = 16 },
	[PARAM_RATE_BANDS] = {
		"frame_rate_bands", TYPE_LIST, "sitronix,frame-rates-hz",
		.help = "4 scan rates, from cold to hot",
		.stem = "rate_band", .count = 4 },
	[PARAM_RATE_SWITCH] = {
		"frame_rate_switch", TYPE_LIST, "sitronix,frame-rate-switch-celsius",
		.help = "the 3 temperatures between those",
		.stem = "rate_switch", .count = 3 },

	[PARAM_PORT] = {
		"port", TYPE_PORT, .buses = "spi,i2c",
		.help = "such as spi0.1, i2c1 or i2c-gpio" },
	[PARAM_SPEED] = {
		"speed", TYPE_FREQUENCY, .buses = "spi,i2c",
		.help = "default: 4MHz on SPI, the board's on I2C" },
	[PARAM_DELAY_US] = {
		"delay_us", TYPE_NUMBER, .buses = "i2c",
		.help = "i2c-gpio: half a clock period; default: 5" },
	[PARAM_ADDR] = {
		"addr", TYPE_ADDRESS, .buses = "i2c", .help = "I2C; default: 0x3c" },
	[PARAM_3LINE] = {
		"3line", TYPE_FLAG, .buses = "spi", .help = "SPI without an A0 line" },
	[PARAM_CPOL] = {
		"cpol", TYPE_FLAG, .buses = "spi", .help = "SPI mode 3" },
	[PARAM_CPHA] = {
		"cpha", TYPE_FLAG, .buses = "spi", .help = "the same" },
	[PARAM_IGNORE_NAK] = {
		"ignore_nak", TYPE_FLAG, "sitronix,ignore-nak", .buses = "i2c",
		.help = "i2c-gpio: the module's ACK cannot be seen" },
	[PARAM_READ_BACK] = {
		"read_back", TYPE_FLAG, "sitronix,read-back",
		.help = "let the driver read the controller" },
	[PARAM_SDA_PIN] = {
		"sda_pin", TYPE_PIN, "sda-gpios", .help = "SDA of i2c-gpio",
		.buses = "i2c", .signal = "SDA" },
	[PARAM_SCL_PIN] = {
		"scl_pin", TYPE_PIN, "scl-gpios", .help = "SCL of i2c-gpio",
		.buses = "i2c", .signal = "SCL" },
	[PARAM_D0_PIN] = DATA_PIN(0, "D0 of a parallel bus; likewise --d1-pin to --d7-pin"),
	DATA_PIN(1, NULL),
	DATA_PIN(2, NULL),
	DATA_PIN(3, NULL),
	DATA_PIN(4, NULL),
	DATA_PIN(5, NULL),
	DATA_PIN(6, NULL),
	DATA_PIN(7, NULL),
	[PARAM_DC_PIN] = {
		"dc_pin", TYPE_PIN, "dc-gpios", .help = "A0, also called DC or RS",
		.buses = "spi," PARALLEL, .signal = "A0" },
	[PARAM_WR_PIN] = {
		"wr_pin", TYPE_PIN, "wr-gpios", .help = "/WR of the 8080 bus",
		.buses = "8080", .signal = "/WR", .active_low = true },
	[PARAM_RD_PIN] = {
		"rd_pin", TYPE_PIN, "rd-gpios", .help = "its /RD",
		.buses = "8080", .signal = "/RD", .active_low = true },
	[PARAM_E_PIN] = {
		"e_pin", TYPE_PIN, "e-gpios",
		.help = "E of the 6800 bus", .buses = "6800", .signal = "E" },
	[PARAM_RW_PIN] = {
		"rw_pin", TYPE_PIN, "rw-gpios",
		.help = "its R/W", .buses = "6800", .signal = "R/W" },
	[PARAM_CS_PIN] = {
		"cs_pin", TYPE_PIN, "cs-gpios", .help = "CSB of a parallel bus",
		.buses = PARALLEL, .signal = "CSB", .active_low = true },
	[PARAM_RESET_PIN] = {
		"reset_pin", TYPE_PIN, "reset-gpios", .help = "RSTB", .signal = "RSTB",
		.active_low = true },
	[PARAM_LED_PIN] = {
		"led_pin", TYPE_PIN, "gpios",
		.help = "backlight switch, high is on", .signal = "LED" },
	[PARAM_LED_PWM] = {
		"led_pwm", TYPE_PIN, .help = "Pi: backlight that dims, on 12, 13, 18 or 19",
		.signal = "LED" },
};

int find_parameter(const char *name)
{
	for (int id = 0; id < PARAMETER_COUNT; id++)
		if (same_word(name, parameters[id].name))
			return id;
	return -1;
}

int find_glass_property(const char *property)
{
	for (int id = 0; id < FIRST_WIRING_PARAMETER; id++)
		if (equal(property, parameters[id].property))
			return id;
	return -1;
}

const char *parameter_option(enum parameter_id id)
{
	char *option = format("--%s", parameters[id].name);

	for (char *at = option; (at = strchr(at, '_'));)
		*at = '-';
	return option;
}
