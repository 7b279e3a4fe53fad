// SPDX-License-Identifier: GPL-2.0-only
/* The voltage formulas of whichever controllers' modules are loaded. */
#include <linux/platform_device.h>

#include "../chips/vop.h"
#include "test.h"

/* Registers and voltages from the datasheets' tables, and from real modules */
static const struct chip_case {
	const char *driver, *compatible;
	u8 bias, ratio, volume;
	u32 millivolts;
} chip_cases[] = {
	{ "st7567-drm", "sitronix,st7567", 7, 0, 4, 4006 },
	{ "st7567-drm", "sitronix,st7567a", 9, 7, 63, 13650 },
	{ "st7567-drm", "sitronix,st7567a", 9, 4, 32, 8491 },
	{ "st7567-drm", "sitronix,st7565r", 9, 5, 23, 8698 },
	{ "st7567-drm", "ultrachip,uc1701x", 9, 4, 0, 6433 },
	{ "st7539-drm", "ultrachip,uc1609c", 9, 3, 233, 11499 },
	{ "st7545-drm", "nxp,pcd8544", 8, 0, 64, 6900 },
	{ "st7539-drm", "sitronix,st7539", 9, 3, 145, 9862 },
	{ "st7539-drm", "sitronix,st7539", 6, 0, 0, 4800 },
	{ "st7545-drm", "sitronix,st7545t", 11, 0, 63, 8640 },
	{ "st7571-drm", "sitronix,st7571", 9, 5, 51, 11484 },
	{ "st7571-drm", "sitronix,st7571", 12, 7, 40, 13464 },
	{ "st75161-drm", "sitronix,st75161", 14, 4, 29, 15000 },
	{ "st75161-drm", "sitronix,st75161", 9, 1, 21, 7000 },
};

static void name_case(const struct chip_case *parameter, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s at %u mV", parameter->compatible,
		 parameter->millivolts);
}

KUNIT_ARRAY_PARAM(chip, chip_cases, name_case);

static struct st75xx_lcd *new_lcd(struct kunit *test)
{
	const struct chip_case *parameter = test->param_value;
	struct device_driver *driver = driver_find(parameter->driver, &platform_bus_type);
	struct st75xx_lcd *lcd = test_buffer(test, sizeof(*lcd));
	const struct of_device_id *id;

	if (!driver)
		kunit_skip(test, "%s is not loaded", parameter->driver);
	for (id = driver->of_match_table; strcmp(id->compatible, parameter->compatible); id++)
		KUNIT_ASSERT_NOT_NULL(test, id->data);

	lcd->chip = id->data;
	lcd->limits = lcd->chip->limits;
	lcd->limits.vg_max_uv = 3300000;
	lcd->config.supply_uv = 3300000;
	lcd->config.booster_level = lcd->chip->booster_level.fallback;
	lcd->config.vop_max_uv = U32_MAX;
	return lcd;
}

static void the_formula_goes_both_ways(struct kunit *test)
{
	const struct chip_case *parameter = test->param_value;
	struct st75xx_voltage voltage = { parameter->ratio, parameter->volume, parameter->bias };
	struct st75xx_lcd *lcd = new_lcd(test);
	u32 vop = st75xx_vop(lcd, &voltage);

	KUNIT_EXPECT_EQ(test, DIV_ROUND_CLOSEST(vop, 1000), parameter->millivolts);
	voltage = (struct st75xx_voltage){ .bias = parameter->bias };
	KUNIT_EXPECT_EQ(test, st75xx_vop_nearest(lcd, &voltage, parameter->millivolts * 1000), vop);
	KUNIT_EXPECT_EQ(test, st75xx_vop(lcd, &voltage), vop);
}

static void a_higher_request_never_gives_less_nor_passes_a_ceiling(struct kunit *test)
{
	const struct chip_case *parameter = test->param_value;
	struct st75xx_voltage voltage = { .bias = parameter->bias };
	struct st75xx_lcd *lcd = new_lcd(test);
	u32 request, last = 0;

	lcd->config.vop_max_uv = 10000000;
	for (request = 0; request < 12000000; request += 37000) {
		u32 vop = st75xx_vop_nearest(lcd, &voltage, request);

		KUNIT_ASSERT_GE(test, vop, last);
		last = vop;
	}
	KUNIT_EXPECT_GT(test, last, 7800000);
	KUNIT_EXPECT_LE(test, last, 10000000);

	lcd->config.vop_max_uv = 1000000;
	KUNIT_EXPECT_EQ(test, st75xx_vop_nearest(lcd, &voltage, 9000000), 0);
}

static void a_change_goes_through_the_safer_of_each_register(struct kunit *test)
{
	struct st75xx_voltage from = { 3, 60, 7, { 2, 9 } }, to = { 4, 10, 9, { 5, 1 } };
	const struct st75xx_voltage through = { 3, 10, 9, { 2, 1 } };

	KUNIT_EXPECT_TRUE(test, st75xx_vop_lower_to(&from, &to));
	KUNIT_EXPECT_EQ(test, memcmp(&from, &through, sizeof(from)), 0);
	KUNIT_EXPECT_FALSE(test, st75xx_vop_lower_to(&to, &through));
}

static struct kunit_case vop_cases[] = {
	KUNIT_CASE_PARAM(the_formula_goes_both_ways, chip_gen_params),
	KUNIT_CASE_PARAM(a_higher_request_never_gives_less_nor_passes_a_ceiling, chip_gen_params),
	KUNIT_CASE(a_change_goes_through_the_safer_of_each_register),
	{ }
};

static struct kunit_suite vop_suite = {
	.name = "st75xx-vop",
	.test_cases = vop_cases,
};

kunit_test_suite(vop_suite);
