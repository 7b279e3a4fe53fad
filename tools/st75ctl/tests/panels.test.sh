# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

test_list_describes_each_panel_and_no_other_card() {
	add_panel st7567a 10
	add_panel st75161 2 platform lcd soc/lcd
	touch "$node"/{data,e}-gpios
	rm -r "$device/graphics"
	mkdir -p "$root/sys/class/drm/card0/device"
	works list
	same "$(tr -s ' ' <<<"$out")" "CARD FB DEVICE CONTROLLER BUS SIZE VOP
card2 - lcd st75161 6800 128x64 15.000 V
card10 fb10 spi0.0 st7567a spi 128x64 8.480 V"
}

test_list_takes_the_size_from_the_node_until_there_is_a_mode() {
	add_panel
	: >"$root/sys/class/drm/card0/card0-SPI-1/modes"
	mkdir "$node/panel-timing"
	printf '\0\0\0\x60' >"$node/panel-timing/hactive"
	printf '\0\0\0\x20' >"$node/panel-timing/vactive"
	printf '\0\0\x01\x0e' >"$node/rotation"
	rm "$device/vop_microvolt"
	works list --json
	same "$out" '[{"card": "card0", "fb": "fb0", "device": "spi0.0", "controller": "st7567a",'\
' "bus": "spi", "width": 32, "height": 96, "levels": 2, "vop_microvolt": null,'\
' "node": "/soc/spi@7e204000/display@0"}]'
}

test_no_panel_points_to_the_doctor() {
	refuses "st75ctl doctor" list
	refuses "st75ctl doctor" get vop
	works list --json
	same "$out" "[]"
}

test_one_of_several_panels_is_chosen_by_any_name() {
	local name

	add_panel
	add_panel st75161 1 platform lcd soc/lcd
	ln -s dri/card1 "$root/dev/stable"
	for name in card1 fb1 lcd "$root/dev/fb1" "$root/dev/stable"; do
		works get "$name" vop
		same "$out" "15.000 V"
	done
	refuses "2 panels; name one of card0 (spi0.0), card1 (lcd)" set vop 9V
	refuses "'card7' is no st75xx panel" get card7 vop
}

test_bad_command_lines_get_the_usage() {
	ends_with 2 st75ctl
	ends_with 2 st75ctl frobnicate
	ends_with 2 st75ctl list card0
	ends_with 2 st75ctl import x --controller
	ends_with 2 st75ctl burn --json
	ends_with 2 st75ctl set vop
	ends_with 2 st75ctl tune --json
	contains "$err" "no option '--json'" "Usage: st75ctl tune"
}

test_output_that_cannot_be_written_is_an_error() {
	ends_with 1 bash -c 'st75ctl --help >/dev/full'
	contains "$err" "cannot write the output"
}

test_help_man_page_and_completion_cover_every_command() {
	local command commands

	works --help
	commands=$(awk '/^  [a-z]/ { print $1 }' <<<"$out")
	same "$(wc -l <<<"$commands")" 14
	for command in $commands; do
		contains "$(<"$here/../st75ctl.1")" ".SS $command"
		contains "$(completions "${command:0:3}")" "$command"
		works "$command" --help
		prints "Usage: st75ctl $command"
		same "$(st75ctl help "$command")" "$out"
	done
}

test_version_is_the_packages_and_the_loaded_drivers() {
	local version

	version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$here/../../../debian/changelog")
	works --version
	same "$out" "st75ctl $version"$'\n'"driver not loaded"
	mkdir -p "$root/sys/module/st75xx"
	works --version
	prints "driver loaded, of no stated version"
	echo 7.8.9 >"$root/sys/module/st75xx/version"
	works --version
	prints "driver 7.8.9"
}

# Prints what bash would offer for the last of the words.
completions() {
	# shellcheck source=/dev/null
	. "$here/../completion.bash"
	COMP_WORDS=(st75ctl "$@") COMP_CWORD=$#
	_st75ctl
	echo "${COMPREPLY[*]}"
}

test_completion_knows_panels_settings_and_options() {
	add_panel
	same "$(completions tune '')" "card0 fb0 spi0.0"
	same "$(completions set card0 gr)" gray-levels
	same "$(completions set dither '')" "none ordered"
	same "$(completions pattern b)" border
	same "$(completions save --d)" --dts
	same "$(completions import -c st757)" st7571
	same "$(completions import --controller = st757)" st7571
	same "$(completions help tu)" tune
}

test_overlay_needs_no_other_program_or_file() {
	mkdir bin
	cp "$(command -v st75ctl)" bin/
	PATH=bin works overlay --board beaglebone --preset jlx12864 -o lcd.dtbo
	same "$(od -An -N4 -tx1 lcd.dtbo)" " d0 0d fe ed"
}
