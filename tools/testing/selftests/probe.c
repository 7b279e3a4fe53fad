// SPDX-License-Identifier: GPL-2.0-only
/* What a node's properties do to the probe, and to the registers. */
#include "lib/harness.h"

struct message {
	const char *board, *text;
};

static int count_of(const char *haystack, const char *needle)
{
	int count = 0;

	for (; (haystack = strstr(haystack, needle)); haystack++)
		count++;
	return count;
}

static void expect_log(const struct message *message)
{
	if (!strstr(kernel_log(), message->text))
		fail("%s: no \"%s\" in:\n%s", message->board, message->text, kernel_log());
}

static void expect_refusal(struct panel *panel, const struct message *message)
{
	if (panel_try_plug(panel, message->board))
		fail("%s probes", message->board);
	expect_log(message);

	/* The driver core may add a line of its own. */
	if (count_of(kernel_log(), "<3>") + count_of(kernel_log(), "<4>") !=
	    1 + count_of(kernel_log(), "failed with error"))
		fail("%s: not one line:\n%s", message->board, kernel_log());
}

PLAIN_FIXTURE(probe);

PLAIN_TEST(probe, bad_nodes_get_one_line_and_no_byte)
{
	static const struct message messages[] = {
		{ "too_wide", "hactive is 133, but must be 1 to 132" },
		{ "too_tall", "vactive is 161, but must be 1 to 160" },
		{ "no_width", "hactive is 0, but must be 1 to 192" },
		{ "column_past", "sitronix,column-offset is 5, but must be 0 to 4" },
		{ "row_past", "sitronix,row-offset is 128, but must be 0 to 127" },
		{ "wrap_short_duty", "sitronix,duty is 127, but must be at least 128" },
		{ "wrap_com_offset", "sitronix,com-offset is 1, but must be 0 to 0" },
		{ "icons_too_tall", "vactive is 66, but must be 2 to 65" },
		{ "icons_alone", "vactive is 1, but must be 2 to 65" },
		{ "icons_sideways", "sitronix,icon-row must be \"top\" or \"bottom\"" },
		{ "com_past", "sitronix,com-offset is 33, but must be 0 to 32" },
		{ "com_offset_elsewhere", "sitronix,com-offset must be absent on an st7567a" },
		{ "gray_on_mono", "sitronix,grayscale must be absent on an st7567a" },
		{ "bad_bias", "sitronix,bias is 8, but must be one of: 7 9" },
		{ "bad_bias_range", "sitronix,bias is 8, but must be 9 to 14" },
		{ "bad_bias_for_duty", "sitronix,bias is 9, but must be one of: 5 6" },
		{ "bad_duty", "sitronix,duty is 33, but must be one of: 8 16 32 48 54 64" },
		{ "short_duty", "sitronix,duty is 64, but must be at least" },
		{ "vop_over_chip", "vop-microvolt is 14000000, but must be 3749000 to 13990000" },
		{ "vop_over_cold", "vop-microvolt is 16840000, but must be 7000000 to 16800000" },
		{ "vop_over_slopes", "vop-microvolt is 15000000, but must be 7000000 to 14400000" },
		{ "vop_over_vg", "vop-microvolt is 11600000, but must be 4005556 to 11550000" },
		{ "vop_over_supply", "vop-microvolt is 9000000, but must be 4005556 to 8750000" },
		{ "vop_over_glass", "vop-microvolt is 9500000, but must be 7200000 to 9000000" },
		{ "vop_too_low", "vop-microvolt is 6000000, but must be 6780000 to 10560000" },
		{ "vop_with_vlcd", "must be absent with vlcd-supply" },
		{ "vlcd_elsewhere", "vlcd-supply must be absent on an st7539" },
		{ "vpp_elsewhere", "vpp-supply must be absent on an st7567a" },
		{ "seven_lines", "data-gpios has 7 lines, but must have 8" },
		{ "no_three_line", "dc-gpios is required: an st7539 has no 3-line SPI" },
		{ "st7539_odd", "reg is 0x3d, but must be the even address of the pair, 0x3c" },
		{ "bad_rotation", "rotation is 45, but must be one of: 0 90 180 270" },
		{ "bad_direction", "sitronix,seg-direction must be \"normal\" or \"reverse\"" },
		{ "bad_refresh", "refresh-interval-ms is 50, but must be 0, or 100 to 86400000" },
		{ "high_power_elsewhere", "sitronix,high-power-mode must be absent on an st7567" },
		{ "rate_without_duty", "without sitronix,duty runs at 75 Hz" },
		{ "bad_n_line", "sitronix,n-line-inversion is 2, but must be 3 to 33" },
		{ "n_line_elsewhere", "sitronix,n-line-inversion must be absent on an st7539" },
		{ "bad_booster", "sitronix,booster-level is 9, but must be one of: 8 10" },
		{ "bad_gray_levels", "sitronix,gray-levels must each be 0 to 31" },
		{ "gray_levels_elsewhere", "sitronix,gray-levels must be absent on an st7571" },
		{ "bad_slope", "slopes-microvolt has 1, but each must be a multiple of 5000" },
		{ "few_slopes", "sitronix,vop-slopes-microvolt must have 16 cells" },
		{ "bad_switches", "frame-rate-switch-celsius must rise, within -40 to 87" },
		{ "read_st7571", "sitronix,read-back must be absent on an st7571" },
		{ "read_tied", "sitronix,read-back needs rd-gpios or rw-gpios" },
		{ "read_spi_st7567a", "sitronix,read-back must be absent on an st7567a on SPI" },
		{ "read_spi_four_wires", "sitronix,read-back needs spi-3wire" },
		{ "read_i2c_st7539", "sitronix,read-back must be absent on an st7539 on I2C" },
		{ "i2c_st7565", "the st7565r has no I2C" },
		{ "spi3_st7565", "st7565p has no 3-line SPI" },
		{ "st7565_5x", "booster-level of 5 takes a supply of 3300000 uV above 13500000" },
		{ "st7565_vop", "is 12100000, but must be 4005556 to 12000000" },
		{ "st7565_low_supply", "is 10100000, but must be 4005556 to 10000000" },
		{ "st7567s_vg", "is 10900000, but must be 4005556 to 10850000" },
		{ "uc1701_vg", "to 9240000" },
		{ "ratio_elsewhere", "external-ratio-permille must be absent on an st7567" },
		{ "parallel_pcd", "the pcd8544 has no parallel bus" },
		{ "no_reset_pcd8544", "reset-gpios is required" },
		{ "pcd8544_icons", "sitronix,icon-row must be absent" },
		{ "pcd8544_cold", "is 8460000, but must be 6000000 to 8448000" },
	};
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(messages); i++) {
		expect_refusal(&panel, &messages[i]);
		EXPECT_EQ(0, board_status(&panel, "wire_bytes"));
		panel_unplug(&panel);
	}
}

/* The probe fails after it has claimed the line, and so shows the level that it began with. */
PLAIN_TEST(probe, a_pcd8544_is_held_in_reset_from_the_start)
{
	struct panel panel;

	ASSERT_FALSE(panel_try_plug(&panel, "pcd8544_cold"));
	EXPECT_EQ(0, board_status(&panel, "reset_pin"));
	panel_unplug(&panel);

	ASSERT_FALSE(panel_try_plug(&panel, "vop_over_vg"));
	EXPECT_EQ(1, board_status(&panel, "reset_pin"));
}

PLAIN_TEST(probe, a_missing_panel_is_an_error)
{
	static const struct message messages[] = {
		{ "missing_i2c", "address 0x3f" },
		{ "missing_ack", "sitronix,ignore-nak" },
		{ "missing_8080", "no st7545t answers" },
		{ "missing_6800", "no st75161 answers" },
		{ "missing_spi", "no st7539 answers" },
	};
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(messages); i++) {
		expect_refusal(&panel, &messages[i]);
		panel_unplug(&panel);
	}
}

PLAIN_TEST(probe, doubtful_nodes_work_with_a_message)
{
	static const struct message messages[] = {
		{ "fast_spi", "spi-max-frequency lowered from 32000000 to 5000000" },
		{ "fast_spi_low_supply", "spi-max-frequency lowered from 20000000 to 10000000" },
		{ "porch", "vfront-porch is ignored; sitronix,row-offset" },
		{ "ignore_nak_in_vain", "sitronix,ignore-nak has no effect on this adapter" },
		{ "nak_bcm2835", "sitronix,ignore-nak has no effect on this adapter" },
		{ "misspelt", "mircovolt is ignored; did you mean sitronix,vop-microvolt?" },
		{ "shortened", "did you mean sitronix,refresh-interval-ms?" },
		{ "invented", "sitronix,contrast is ignored, as the binding has no such" },
		{ "for_fbtft", "rotate is ignored; use rotation" },
		{ "for_fbtft", "fps is ignored; updates keep the glass's rate" },
		{ "for_fbtft", "buswidth is ignored; dc-gpios" },
		{ "for_fbtft", "init is ignored; st75ctl import" },
		{ "for_fbtft", " bias is ignored; did you mean sitronix,bias?" },
		{ "nominal_volts", "Vop is nominal without sitronix,external-ratio-permille" },
		{ "even_n_line", "can leave DC on the glass" },
		{ "low_vg", "below the recommended 1600000 uV" },
	};
	struct picture picture;
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(messages); i++) {
		panel_plug(&panel, messages[i].board);
		expect_log(&messages[i]);
		show_noise(&panel, &picture);
		panel_unplug(&panel);
	}
}

/* With the flag, this adapter would drop each message and report success. */
PLAIN_TEST(probe, an_adapter_that_hides_a_nak_gets_no_flag)
{
	struct panel panel;

	EXPECT_FALSE(panel_try_plug(&panel, "missing_omap"));
	expect_log(&(struct message){ "missing_omap", "i2c-gpio can do it" });
	expect_log(&(struct message){ "missing_omap", "no ACK from address 0x3c" });
}

PLAIN_TEST(probe, an_active_high_reset_gets_a_warning)
{
	static const struct message message = { "reset_high", "reset-gpios is active high" };
	struct panel panel;

	panel_plug(&panel, message.board);
	expect_log(&message);
	EXPECT_EQ(0, board_status(&panel, "display_on"));
}

PLAIN_TEST(probe, nodes_give_the_registers_of_real_modules)
{
	static const struct {
		const char *board;
		int mx, my, bias, centivolts, duty;
	} modules[] = {
		{ "preset_gfx_hat", 0, 1, 7, 916, 64 },
		{ "preset_jlx12864", 1, 0, 7, 636, 64 },
		{ "preset_enh_dg128064", 1, 0, 9, 869, 64 },
		{ "preset_open_smart_12864", 1, 0, 7, 863, 64 },
		{ "preset_sdgg12232", 1, 0, 9, 636, 64 },
		{ "preset_st7567s_4pin", 0, 1, 9, 934, 64 },
		{ "preset_estardyn_12864", 0, 1, 9, 888, 64 },
		{ "preset_hem6432", 1, 0, 9, 1005, 64 },
		{ "preset_cog19264", 1, 0, 9, 986, 64 },
		{ "preset_dxdsj9664", 0, 0, 11, 864, 65 },
		{ "preset_qt_2832", 0, 1, 9, 1148, 128 },
		{ "preset_jlx12896", 0, 1, 12, 1346, 96 },
		{ "preset_ccsb4736w", 0, 1, 12, 1346, 96 },
		{ "preset_jlx160160", 0, 0, 14, 1500, 160 },
		{ "preset_wo128128a2", 0, 0, 12, 1436, 136 },
		{ "preset_gmg12864_06d", 0, 1, 9, 994, 64 },
		{ "preset_nhd_c12832", 1, 0, 9, 636, 64 },
		{ "preset_nhd_c12864", 1, 0, 9, 1005, 64 },
		{ "preset_dogm128", 1, 0, 9, 1036, 64 },
		{ "preset_dogm132", 1, 0, 9, 758, 64 },
		{ "preset_erc12864", 0, 1, 9, 876, 64 },
		{ "preset_adafruit_st7565", 0, 1, 7, 957, 64 },
		{ "preset_dogs102", 1, 0, 9, 954, 64 },
		{ "preset_mini12864", 0, 1, 9, 808, 64 },
		{ "preset_erm19264", 0, 1, 9, 856, 64 },
		{ "preset_slg19264", 0, 1, 9, 985, 64 },
		{ "preset_nokia5110", 0, 0, 8, 690, 48 },
		/* The defaults */
		{ "mainline_st7567", 0, 1, 7, 849, 64 },
		{ "mainline_st7571", 0, 1, 9, 1148, 96 },
		{ "st7567a_spi4", 0, 1, 9, 849, 64 },
		{ "st7539_spi4", 0, 0, 9, 986, 64 },
		{ "st7545t_spi4", 0, 0, 9, 864, 65 },
		{ "st75161_spi4", 0, 0, 14, 1500, 160 },
	};
	struct picture picture;
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		panel_plug(&panel, modules[i].board);
		new_fbdev_picture(&panel, &picture);
		draw_border(&picture);
		write_fbdev(&panel, &picture);
		expect_glass(&panel, &picture);

		EXPECT_EQ(modules[i].mx, board_status(&panel, "mx"));
		EXPECT_EQ(modules[i].my, board_status(&panel, "my"));
		EXPECT_EQ(modules[i].bias, board_status(&panel, "bias"));
		EXPECT_EQ(modules[i].centivolts, (board_status(&panel, "vop_uv") + 5000) / 10000);
		EXPECT_EQ(modules[i].duty, board_status(&panel, "duty"));
		EXPECT_EQ(1, board_status(&panel, "reset_pin"));
		if (is_chip(&panel, "st75161"))
			EXPECT_EQ(1, board_status(&panel, "trim_loaded"));
		panel_unplug(&panel);
	}
}

PLAIN_TEST(probe, the_size_in_millimetres_turns_with_the_glass)
{
	drmModeConnector *connector;
	struct panel panel;
	struct kms kms;

	panel_plug(&panel, "turned");
	kms_open(&kms, &panel);
	connector = drmModeGetConnector(kms.fd, kms.connector);
	EXPECT_EQ(27, connector->mmWidth);
	EXPECT_EQ(37, connector->mmHeight);
	EXPECT_STREQ("st75xx", drmGetVersion(kms.fd)->name);
}

/* The ST7571 needs over half a second, in which the boot goes on. */
PLAIN_TEST(probe, ends_before_the_power_up)
{
	struct panel panel;

	ASSERT_TRUE(panel_try_plug(&panel, "st7571_spi4"));
	EXPECT_EQ(0, board_status(&panel, "display_on"));
	panel_settle(&panel);
	EXPECT_EQ(1, board_status(&panel, "display_on"));
}

BOARD_FIXTURE(warm);
ON_EACH_CHIP(warm, no_reset);
ON_GRAY_CHIPS(warm, no_reset);

BOARD_TEST(warm, probe_works_from_any_parser_state)
{
	static const char * const parser[] = { "pending", "extension", "command_set" };
	struct picture picture;
	int states = 0;

	for (int i = 0; i < ARRAY_SIZE(parser); i++) {
		/* The ST7539's other sets are for the factory, and no driver enters them. */
		if (is_of_family(panel, "st7539") && i)
			continue;

		for (int value = 1;; value++, states++) {
			int refused;

			panel_unbind(panel);
			/* This shows if the probe's first commands get lost. */
			if (!is_chip(panel, "st7545t"))
				board_control(panel, "poke inverse 1");
			refused = try_write(board_file(panel, "control"),
					    text("poke %s %d", parser[i], value));
			panel_bind(panel);
			if (refused)
				break;
			show_noise(panel, &picture);
			ASSERT_EQ(attribute_number(panel, "vop_microvolt"),
				  board_status(panel, "vop_uv"));
		}
	}
	EXPECT_GT(states, 0);
}

TEST_HARNESS_MAIN
