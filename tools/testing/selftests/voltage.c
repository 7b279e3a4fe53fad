// SPDX-License-Identifier: GPL-2.0-only
/* Vop and bias through sysfs. The model reports any moment above a ceiling. */
#include "lib/harness.h"

#define SWEEP_STEP_UV	23000

BOARD_FIXTURE(voltage);
ON_EACH_CHIP(voltage, spi4);
ON_EVERY_PAIR(voltage);
ON(voltage, all_biases);
ON(voltage, high_power);
ON(voltage, pins_for_32_rows);
ON(voltage, capped_st7567a);
ON(voltage, capped_st7539);
ON(voltage, capped_st7571);
ON(voltage, capped_st75161);
ON(voltage, external_ratio);

/* The largest step of the volume, from the datasheets' formulas, or else the ABI's bound */
static long long step_uv(const struct panel *panel)
{
	return is_chip(panel, "st7539") ? 18360 : is_chip(panel, "st7545t") ? 30000 :
	       is_chip(panel, "st7571") ? 72000 : is_chip(panel, "st75161") ? 40000 :
	       !strncmp(panel->chip, "st756", 5) ? 84260 : 90000;
}

static long long fact(const struct panel *panel, const char *member)
{
	return atoll(chip_fact(panel, member));
}

/* The highest Vop that the limits allow, and the registers can make within a step */
static long long ceiling_uv(const struct panel *panel, int bias)
{
	const char *supply = text("/proc/device-tree/%s/power/microvolt", panel->name);
	long long vg = 3300000, limit = fact(panel, "vop_max_microvolt");
	int ratio = panel_cell(panel, "sitronix,external-ratio-permille", 0);
	uint32_t cell;

	if (exists(supply) && read_file(supply, &cell, sizeof(cell)))
		vg = be32toh(cell);
	if (is_of_family(panel, "st7539")) {
		vg -= fact(panel, "vg_headroom_microvolt");
		limit = MIN(limit,
			    bias * (800000 + 255 * 2040) + 30000 * !is_chip(panel, "st7539"));
	}
	if (is_chip(panel, "st7567s"))
		vg -= fact(panel, "vg_headroom_microvolt");
	vg = fact(panel, "vg_max_microvolt") ?: vg;
	if (panel_has(panel, "sitronix,high-power-mode"))
		vg = 3800000;

	if (is_chip(panel, "st75161"))
		limit = 16800000;
	if (ratio)
		limit = MIN(limit, ratio * 2100);
	if (chip_has(panel, "vg_min_microvolt"))
		limit = MIN(limit, vg * bias / 2);
	return MIN(limit, panel_cell(panel, "sitronix,vop-max-microvolt", UINT32_MAX));
}

static int read_biases(const struct panel *panel, int *biases)
{
	char *rest = (char *)attribute(panel, "bias_available");
	int count = 0;

	while (*rest)
		biases[count++] = strtol(rest, &rest, 10);
	must(count >= 2);
	return count;
}

/* An ST75161 can reach its lowest 1.7 V from above only by way of 9.56 V. */
static long long allowed_peak_uv(const struct panel *panel, long long before, long long after)
{
	if (is_chip(panel, "st75161") && before >= 8720000 && after < 8720000 &&
	    panel_cell(panel, "sitronix,vop-max-microvolt", UINT32_MAX) >= 9560000)
		return MAX(before, 9560000);
	return MAX(before, after);
}

/* Returns the new Vop, which the model must have reached without passing both ends. */
static long long change(struct panel *panel, const char *name, long long value)
{
	long long before = attribute_number(panel, "vop_microvolt"), after;
	const char *status;

	board_control(panel, "clear");
	set_attribute(panel, name, "%lld", value);
	after = attribute_number(panel, "vop_microvolt");

	status = read_text(board_file(panel, "status"));
	if (field(status, "violations"))
		board_expect_no_violation(panel);
	if (field(status, "vop_uv") != after ||
	    field(status, "vop_peak_uv") > allowed_peak_uv(panel, before, after))
		fail("%s %lld takes Vop from %lld to %lld, but the model says:\n%s",
		     name, value, before, after, status);
	return after;
}

BOARD_TEST(voltage, sweep_at_each_bias)
{
	int biases[16], count = read_biases(panel, biases);

	for (int i = 0; i < count; i++) {
		long long low, high, last = 0;

		change(panel, "bias", biases[i]);
		ASSERT_EQ(biases[i], board_status(panel, "bias"));
		low = attribute_number(panel, "vop_min_microvolt");
		high = attribute_number(panel, "vop_max_microvolt");
		ASSERT_LE(high, ceiling_uv(panel, biases[i]));
		ASSERT_GT(high, ceiling_uv(panel, biases[i]) - step_uv(panel));

		for (long long request = low; last < high; request += SWEEP_STEP_UV) {
			long long vop = change(panel, "vop_microvolt", MIN(request, high));

			ASSERT_GE(vop, last);
			ASSERT_LE(llabs(vop - MIN(request, high)), step_uv(panel));
			last = vop;
		}
		EXPECT_EQ(ERANGE, try_attribute(panel, "vop_microvolt", text("%lld", high + 1)));
		EXPECT_EQ(ERANGE, try_attribute(panel, "vop_microvolt", text("%lld", low - 1)));
	}
}

BOARD_TEST(voltage, jumps_and_bias_changes)
{
	int biases[16], count = read_biases(panel, biases);

	for (int i = 0; i < 60; i++) {
		long long low = attribute_number(panel, "vop_min_microvolt");
		long long high = attribute_number(panel, "vop_max_microvolt");
		long long before = change(panel, "vop_microvolt",
					  i % 2 ? high : random_between(low, high));
		long long after = change(panel, "bias", biases[random_between(0, count - 1)]);

		low = attribute_number(panel, "vop_min_microvolt");
		high = attribute_number(panel, "vop_max_microvolt");
		ASSERT_LE(llabs(after - MIN(MAX(before, low), high)), step_uv(panel) / 2);
	}
}

BOARD_TEST(voltage, a_change_that_breaks_off_passes_no_ceiling)
{
	int biases[16], count = read_biases(panel, biases);

	if (strstr(panel->driver, "/platform/"))
		SKIP(return, "a write to GPIOs cannot fail");
	for (int i = 0; i < 60; i++) {
		for (int change = 0; change < 2; change++) {
			board_control(panel, "fail %d 1 %d", random_between(0, 2),
				      random_between(0, 8));
			if (random_between(0, 1))
				set_attribute(panel, "bias", "%d",
					      biases[random_between(0, count - 1)]);
			else
				set_attribute(panel, "vop_microvolt", "%lld",
					      attribute_number(panel, "vop_max_microvolt") -
					      random_between(0, 4) * step_uv(panel));
		}
		panel_settle(panel);
		board_expect_no_violation(panel);
		ASSERT_EQ(attribute_number(panel, "vop_microvolt"), board_status(panel, "vop_uv"));
	}
	board_control(panel, "fail 0 0 0");
	EXPECT_GT(panel_counter(panel, "errors"), 10);
}

BOARD_FIXTURE(unknown_ratio);
ON(unknown_ratio, nominal_volts);

/* Where resistors on the board set the ratio, only the volume acts. */
BOARD_TEST(unknown_ratio, tuning_runs_through_the_volumes_in_order)
{
	long long ratio = board_register(panel, "ratio"), top_uv = (6 + ratio) * 1050000;

	for (long long uv = top_uv * 99 / 162, last = 0; uv < top_uv; uv += SWEEP_STEP_UV) {
		change(panel, "vop_microvolt", uv);
		ASSERT_EQ(ratio, board_register(panel, "ratio"));
		ASSERT_GE(board_register(panel, "ev"), last);
		last = board_register(panel, "ev");
	}
}

BOARD_FIXTURE(two_bytes);
ON(two_bytes, st75161_spi4);
ON(two_bytes, low_cap_st75161);

/* The high part of these is 5, 2, 2 and 1, and the low part 0, 0, 6 and 21. */
BOARD_TEST(two_bytes, of_a_change_pass_no_ceiling)
{
	static const long long steps_uv[] = { 16400000, 8720000, 8960000, 7000000 };
	long long highest = attribute_number(panel, "vop_max_microvolt");

	for (int i = 0; i < 16; i++) {
		long long from = MIN(steps_uv[i / 4], highest), to = MIN(steps_uv[i % 4], highest);

		set_attribute(panel, "vop_microvolt", "%lld", from);
		board_clear(panel);
		set_attribute(panel, "vop_microvolt", "%lld", to);
		EXPECT_EQ(to, board_status(panel, "vop_uv"));
		EXPECT_LE(board_status(panel, "vop_peak_uv"), allowed_peak_uv(panel, from, to));
	}
}

TEST_HARNESS_MAIN
