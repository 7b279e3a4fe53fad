// SPDX-License-Identifier: GPL-2.0-only
/* The other attributes, and the properties that shape the waveforms. */
#include "lib/harness.h"

#define STEEP_SLOPES	"75000 75000 75000 75000 75000 75000 75000 75000 0 0 0 0 0 0 0 0"
#define FLAT_SLOPES	"0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 5000"
#define ODD_SLOPES	"1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0"

/* Controllers with the @fact have the attribute, or all do if that is NULL. */
static const struct setting {
	const char *name, *fact, *good, *junk, *out_of_range;
} settings[] = {
	{ "bias", NULL, "9", "1/9", "3" },
	{ "vop_microvolt", NULL, NULL, "9.2", "19000000" },
	{ "inverted", NULL, "1", "yes", "2" },
	{ "threshold", NULL, "77", "0x40", "0" },
	{ "dither", NULL, "ordered", "floyd", NULL },
	{ "icons", "icons", "2-4,90", "a-b", "192" },
	{ "seg_direction", NULL, NULL, "mirrored", NULL },
	{ "com_direction", NULL, NULL, "1", NULL },
	{ "column_offset", NULL, NULL, "left", "1" },
	{ "row_offset", NULL, NULL, "0x10", "160" },
	{ "hardware_scroll", "start_line", "0", "off", "2" },
	{ "refresh_interval_ms", NULL, "3600000", "1s", "99" },
	{ "frame_rate_hz", "frame_rates", NULL, "fast", "74" },
	{ "active_rows", "partial_display", "10-40", "10", "10-160" },
	{ "gray_levels", "gray_levels", "3 29", "3", "3 32" },
	{ "vop_slopes_microvolt", "thermal", FLAT_SLOPES, "0 0", ODD_SLOPES },
	{ "frame_rate_bands_hz", "thermal", "20 41 83 153", "20 41 83", "20 41 84 153" },
	{ "frame_rate_switch_celsius", "thermal", "-40 24 87", "a b c", "0 0 1" },
};

static bool applies(const struct setting *setting, const struct panel *panel)
{
	if (!strcmp(setting->name, "frame_rate_hz") && chip_has(panel, "frame_rate_needs_duty"))
		return false;
	return !setting->fact || chip_has(panel, setting->fact);
}

/* All registers but those that data moves, the attributes, and the icons */
static char *snapshot(const struct panel *panel)
{
	char *registers = strdup(read_text(board_file(panel, "registers"))), *result;
	size_t size;
	FILE *file = open_memstream(&result, &size);

	for (char *line = strtok(registers, "\n"); line; line = strtok(NULL, "\n"))
		if (strncmp(line, "page", 4) && strncmp(line, "column", 6) &&
		    strncmp(line, "pending", 7))
			fprintf(file, "%s\n", line);
	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		if (exists(attribute_path(panel, settings[i].name)))
			fprintf(file, "%s\n", attribute(panel, settings[i].name));
	fprintf(file, "%s\n", read_text(board_file(panel, "icons")));
	fclose(file);
	return result;
}

static void change_everything(struct panel *panel)
{
	for (int i = 0; i < ARRAY_SIZE(settings); i++) {
		if (!applies(&settings[i], panel) || !settings[i].good)
			continue;
		set_attribute(panel, settings[i].name, "%s", settings[i].good);
		must(!strcmp(attribute(panel, settings[i].name), settings[i].good));
	}
	set_attribute(panel, "vop_microvolt", "7654321");
}

static void expect_same(const struct panel *panel, const struct picture *picture,
			const char *before, const char *event)
{
	expect_glass(panel, picture);
	if (strcmp(before, snapshot(panel)))
		fail("before %s:\n%s\nafterwards:\n%s", event, before, snapshot(panel));
}

static void expect_survival(struct panel *panel, const struct picture *picture)
{
	const char *before = snapshot(panel);

	panel_blank(panel, true);
	panel_blank(panel, false);
	expect_same(panel, picture, before, "blanking");

	board_clear(panel);
	set_attribute(panel, "reinit", "1");
	must(board_status(panel, "resets") == 1);
	expect_same(panel, picture, before, "reinit");
}

BOARD_FIXTURE(each);
ON_EACH_CHIP(each, powered);
ON_GRAY_CHIPS(each, powered);

BOARD_TEST(each, has_only_its_own_attributes)
{
	EXPECT_STREQ(panel->chip, attribute(panel, "controller"));
	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		if (exists(attribute_path(panel, settings[i].name)) != applies(&settings[i], panel))
			fail("%s is wrong about %s", panel->chip, settings[i].name);
	EXPECT_FALSE(exists(attribute_path(panel, "ram_test")));
	EXPECT_FALSE(exists(attribute_path(panel, "burn")));
	EXPECT_FALSE(exists(attribute_path(panel, "burn_plan")));
}

BOARD_TEST(each, settings_act_at_once_and_survive)
{
	struct picture picture;

	show_noise(panel, &picture);
	change_everything(panel);
	ASSERT_EQ(NULL, glass_mismatch(panel, &picture));
	expect_survival(panel, &picture);
}

BOARD_TEST(each, settings_wait_while_the_display_is_off)
{
	struct picture picture;

	show_noise(panel, &picture);
	panel_blank(panel, true);
	board_clear(panel);
	change_everything(panel);
	if (exists(attribute_path(panel, "frame_rate_hz")))
		set_attribute(panel, "frame_rate_hz", "%lld",
			      attribute_number(panel, "frame_rate_hz_available"));
	set_attribute(panel, "reinit", "1");
	panel_settle(panel);
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));

	panel_blank(panel, false);
	expect_glass(panel, &picture);
	EXPECT_EQ(attribute_number(panel, "vop_microvolt"), board_status(panel, "vop_uv"));
}

BOARD_TEST(each, bad_values_change_nothing)
{
	static const char * const never[] = {
		" ", "-1", "99999999999999999999999", "4294967305", "9 9 9 9 9 9 9", "9x", "\377",
	};
	const char *before = snapshot(panel);

	board_clear(panel);
	for (const struct setting *it = settings; it < settings + ARRAY_SIZE(settings); it++) {
		if (!applies(it, panel))
			continue;

		if (try_attribute(panel, it->name, it->junk) != EINVAL ||
		    (it->out_of_range &&
		     try_attribute(panel, it->name, it->out_of_range) != ERANGE))
			fail("%s gives the wrong error", it->name);

		for (int i = 0; strcmp(it->name, "icons") && i < ARRAY_SIZE(never); i++) {
			int error = try_attribute(panel, it->name, never[i]);

			if (error != EINVAL && error != ERANGE)
				fail("%s takes \"%s\"", it->name, never[i]);
		}
	}
	EXPECT_EQ(ERANGE, try_attribute(panel, "reinit", "0"));
	EXPECT_STREQ(before, snapshot(panel));
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));
}

BOARD_FIXTURE(icons);
ON_EACH_CHIP(icons, powered);
ON_GRAY_CHIPS(icons, powered);
ON(icons, drive_st7571);

BOARD_TEST(icons, stay_through_rotation_scrolling_and_refresh)
{
	char expected[200] = "";
	struct picture picture;

	if (!chip_has(panel, "icons"))
		SKIP(return, "it has no icons");

	show_noise(panel, &picture);
	set_attribute(panel, "icons", "0,2-4,%d", panel->glass_width - 1);
	memset(expected, '0', panel->glass_width);
	memcpy(expected, "30333", 5);
	expected[panel->glass_width - 1] = '3';
	EXPECT_STREQ(expected, read_text(board_file(panel, "icons")));

	scroll_picture(&picture, 11);
	write_fbdev(panel, &picture);
	panel_refresh(panel);
	set_attribute(panel, "inverted", "1");
	expect_glass(panel, &picture);
	EXPECT_STREQ(expected, read_text(board_file(panel, "icons")));

	set_attribute(panel, "icons", "%s", "");
	EXPECT_EQ(NULL, strchr(read_text(board_file(panel, "icons")), '3'));
}

BOARD_FIXTURE(rates);
ON(rates, st7539_spi4);
ON(rates, st7571_spi4);
ON(rates, st75161_spi4);
ON(rates, all_biases);
ON(rates, drive_st7567a);

BOARD_TEST(rates, reach_the_controller_and_the_mode_without_a_blink)
{
	char *rest = strdup(attribute(panel, "frame_rate_hz_available"));
	struct kms kms;

	board_clear(panel);
	while (*rest) {
		int hz = strtol(rest, &rest, 10);

		set_attribute(panel, "frame_rate_hz", "%d", hz);
		ASSERT_EQ(hz, board_status(panel, "frame_rate_hz"));
		kms_open(&kms, panel);
		ASSERT_EQ(hz, kms.mode.vrefresh);
		ASSERT_EQ(hz * kms.mode.htotal * kms.mode.vtotal, kms.mode.clock * 1000);
		kms_close(&kms);
	}
	panel_settle(panel);
	EXPECT_EQ(0, board_status(panel, "resets"));
}

BOARD_FIXTURE(partial);
ON(partial, st7539_i2c);
ON(partial, st7571_gray_spi3);
ON(partial, st75161_spi4);
ON(partial, drive_st7539);
ON(partial, drive_st7571);
ON(partial, drive_st75161);

BOARD_TEST(partial, shows_just_the_active_rows)
{
	int least = is_chip(panel, "st7539") ? 10 : is_chip(panel, "st7571") ? 16 : 1;
	int rows = panel->glass_height;
	struct picture picture;

	show_noise(panel, &picture);
	for (int i = 0; i < 12; i++) {
		int first = random_between(0, rows - least);

		scroll_picture(&picture, 5);
		write_fbdev(panel, &picture);
		expect_glass(panel, &picture);

		if (i % 4 == 3)
			set_attribute(panel, "active_rows", "0-%d", rows - 1);
		else
			set_attribute(panel, "active_rows", "%d-%d", first,
				      i % 4 ? random_between(first + least - 1, rows - 1) :
					      first + least - 1);
		ASSERT_STREQ(text("%d-%d", panel->first_row, panel->last_row),
			     attribute(panel, "active_rows"));
		expect_glass(panel, &picture);
	}
	EXPECT_EQ(ERANGE, try_attribute(panel, "active_rows", text("5-%d", 5 + least - 2)));
}

PLAIN_FIXTURE(drive);

PLAIN_TEST(drive, properties_reach_their_registers_and_survive)
{
	static const struct {
		const char *board, *registers[14];
	} cases[] = {
		{ "drive_st7567", { "booster 1" } },
		{ "drive_st7567a", { "booster 0", "n_line 8", "n_line_on 1", "high_power 1",
				     "duty 14", "bias 3", "frame_rate 2" } },
		{ "drive_st7539", { "frame_rate 2", "com_end 42" } },
		{ "drive_st7571", { "frame_rate 13", "n_line 11", "booster 3", "com0 20",
				    "duty 95" } },
		{ "drive_st75161", { "n_line 19", "booster_level 0", "booster_efficiency 3",
				     "gray_light 5", "gray_dark 27", "frame_rate_a 4",
				     "frame_rate_c 12", "frame_rate_d 28", "temperature_a 30",
				     "temperature_c 100", "slope0 1", "slope7 8", "slope14 15",
				     "duty 127" } },
		{ "vlcd_st7571", { "power 0" } },
		{ "vlcd_st75161", { "external_supply 1", "booster 0", "regulator 1" } },
	};
	struct picture picture;
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char * const *lines = cases[i].registers;
		bool external = !strncmp(cases[i].board, "vlcd", 4);

		panel_plug(&panel, cases[i].board);
		EXPECT_EQ(NULL, strstr(kernel_log(), "is ignored"));
		show_noise(&panel, &picture);
		for (int j = 0; j < ARRAY_SIZE(cases[i].registers) && lines[j]; j++)
			if (!strstr(snapshot(&panel), text("\n%s\n", lines[j])))
				fail("%s lacks %s:\n%s", panel.name, lines[j], snapshot(&panel));

		expect_survival(&panel, &picture);
		EXPECT_EQ(external, board_status(&panel, "vlcd"));
		EXPECT_NE(external && is_chip(&panel, "st7571"),
			  exists(attribute_path(&panel, "vop_microvolt")));
		panel_unplug(&panel);
	}
}

BOARD_FIXTURE(thermal);
ON(thermal, st75161_i2c);

BOARD_TEST(thermal, slopes_and_vop_together_stay_within_18_volts)
{
	EXPECT_EQ(16800000, attribute_number(panel, "vop_max_microvolt"));
	EXPECT_EQ(ERANGE, try_attribute(panel, "vop_slopes_microvolt", STEEP_SLOPES));

	set_attribute(panel, "vop_slopes_microvolt", FLAT_SLOPES);
	set_attribute(panel, "vop_microvolt", "18000000");
	EXPECT_EQ(18000000, board_status(panel, "vop_worst_uv"));

	set_attribute(panel, "vop_microvolt", "13200000");
	set_attribute(panel, "vop_slopes_microvolt", STEEP_SLOPES);
	EXPECT_EQ(18000000, board_status(panel, "vop_worst_uv"));
	EXPECT_EQ(ERANGE, try_attribute(panel, "vop_microvolt", "13240000"));
}

BOARD_TEST(thermal, the_frame_rate_is_that_of_the_band_with_25_degrees)
{
	set_attribute(panel, "frame_rate_bands_hz", "20 41 83 153");
	set_attribute(panel, "frame_rate_switch_celsius", "0 30 60");
	EXPECT_EQ(41, attribute_number(panel, "frame_rate_hz"));
	EXPECT_EQ(41, board_status(panel, "frame_rate_hz"));

	set_attribute(panel, "frame_rate_hz", "69");
	EXPECT_STREQ("20 69 83 153", attribute(panel, "frame_rate_bands_hz"));
}

TEST_HARNESS_MAIN
