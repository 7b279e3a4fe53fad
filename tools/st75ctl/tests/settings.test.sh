# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

test_get_lists_the_settings_that_the_panel_has() {
	add_panel
	works get
	prints "8.480 V    (4.000 V to 14.400 V)" "(one of 5 7 9)" "10000 ms"
	lacks "$out" gray
	works get --json
	same "$out" '{"bias": 9, "bias_available": [5, 7, 9], "vop_microvolt": 8480000,'\
' "vop_min_microvolt": 4000000, "vop_max_microvolt": 14400000, "inverted": 0,'\
' "threshold": 128, "dither": "none", "refresh_interval_ms": 10000, "icons": ""}'
	refuses "has no setting 'gray-levels'; it has bias, vop," get gray-levels
}

test_set_reads_a_voltage_in_any_spelling() {
	local words

	add_panel
	for words in 9.2V 9200mV '9,2 V' 9.2v '9200 MV' 9200000uV 9200000µV 9.200V 9.2 9200000 \
		+720mV '+0,72 V' +.72V; do
		put vop_microvolt=8480000
		# shellcheck disable=SC2086 # as typed without quotes
		works set vop $words
		same "$out" "9.200 V"
		holds vop_microvolt=9200000
	done
	works set vop -80mV
	holds vop_microvolt=9120000
}

test_set_refuses_an_ambiguous_or_bad_voltage() {
	add_panel
	refuses "volts or a register value" set vop 9
	refuses "millivolts or microvolts" set vop 9200
	refuses "volts, millivolts or steps" set vop +50
	refuses "thousands separator" set vop 9,200mV
	refuses "check the unit" set vop 9200V
	refuses "is no voltage" set vop 9.2A
	refuses "is no voltage" set vop ''
	refuses "is no voltage" set vop 99999999999999999999V
	refuses "cannot be '15.000 V'; it takes 4.000 V to 14.400 V" set vop 15V
	holds writes=
}

test_set_reports_what_the_driver_made_of_it() {
	add_panel
	works set vop +10mV
	contains "$err" "less than half a step"
	works set bias 1/5
	contains "$err" "Vop went from 8.480 V to 8.000 V" "at most 7.75 V"
	touch "$node/sitronix,high-power-mode"
	works set vop 8V
	same "$err" ""
}

test_set_takes_lists_and_units() {
	add_panel st75161
	works set gray-levels 08, 20
	works set frame-rate-switch -10 5 50
	works set frame_rate_hz 69Hz
	works set icons 2-4,90
	holds 'gray_levels=8 20' 'frame_rate_switch_celsius=-10 5 50' frame_rate_hz=69 icons=2-4,90
	works set --json icons ''
	same "$out" '{"icons": ""}'
}

test_set_names_the_legal_values() {
	add_panel st75161
	refuses "one of 9 10 11 12 13 14" set bias 8
	refuses "1 to 255" set threshold 0
	refuses "none or ordered" set dither lots
	refuses "a light and a dark level" set gray-levels 12
	holds writes=
	put bias.write_errno=13
	refuses "Permission denied (use sudo, or join the video group)" set bias 9
}

test_curve_sums_the_slopes_and_shows_the_hysteresis() {
	add_panel st75161
	works curve
	prints "-40 C   16.200 V     5 Hz     5 Hz" "-25 C   15.355 V    34 Hz     5 Hz" \
		"-20 C   15.280 V    34 Hz    34 Hz" " 24 C   15.000 V    73 Hz    73 Hz" \
		" 88 C   13.720 V   110 Hz   110 Hz"
	works curve --json
	prints '{"celsius": 50, "vop_microvolt": 14890000, "cooling_hz": 110, "warming_hz": 73}'
	rm "$device"/vop_*
	works curve
	prints " 24 C   external    73 Hz"
	add_panel st7571 1 i2c 1-003c i2c/display@3c
	refuses "only the st75161" curve card1
}

test_a_sign_moves_an_offset_as_it_does_vop() {
	add_panel
	add_geometry
	put column_offset=2 row_offset=8
	works set column-offset +1
	works set row-offset -3
	holds column_offset=3 row_offset=5
	refuses "column-offset cannot be '5'" set column-offset +2
	refuses "row-offset cannot be '-1'" set row-offset -6
	refuses "whole number" set row-offset +-1
	holds column_offset=3 row_offset=5
}
