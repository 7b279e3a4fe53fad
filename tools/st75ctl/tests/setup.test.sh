# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The questions of setup, and what it does to the running board.

# answers STATUS [PROMPT ANSWER]... -- [OPTION]...: runs setup on a terminal.
answers() {
	local status=$1 steps=()

	shift
	while [[ $1 != -- ]]; do
		steps+=("wait=$1" "send=$2"$'\r')
		shift 2
	done
	ends_with "$status" on-terminal "${steps[@]}" -- st75ctl setup "${@:2}"
	out=${out//$'\r'/}
}

# add_program NAME COMMAND: one that logs its arguments in "ran" first
add_program() {
	mkdir -p "$root/usr/bin"
	printf '#!/bin/sh\necho %s "$*" >>ran\n%s\n' "$1" "$2" >"$root/usr/bin/$1"
	chmod +x "$root/usr/bin/$1"
}

test_setup_asks_again_until_the_answers_fit() {
	be_a_pi
	answers 0 'Module: ' jlx1286 "did you mean 'jlx12864'" ST7567 'Size in' 128 'no size' 200x64 \
		'1-132' st7567 'Size in' 128x64 'Bus (' '' 'Port [spi0-0]' spi9.0 'but it can be' '' \
		'A0 [GPIO24]' 'pin 18' 'could be' GPIO25 'RSTB [GPIO25]' '' 'backlight' '' \
		'used by both' spi 'Port [' spi0.1 'A0 [' J8-16 'RSTB [' '' 'backlight' '' \
		'[y/N]' maybe '[y/N]' Y --
	prints "Board: Raspberry Pi 4" "Now reboot, and then run: sudo st75ctl tune" \
		"     VDD ---   3.3V  1  2 5V" "             GPIO22 15 16 GPIO23 --- A0" \
		"     SDA --- GPIO10 19 20 GND" "                GND 25 26 GPIO7  --- CSB"
	contains "$(settings | tr '\n' ,)" ,st7567,width=128,height=64,spi0-1, dc_pin=23, reset_pin=25,
}

test_setup_changes_nothing_without_a_yes() {
	local all=(--preset 'gfx-hat' --port spi0.0 --dc-pin 6 --reset-pin 5 --led-pin none)

	be_a_pi
	answers 0 'Module: ' 1 'Bus (' '' 'Port [' '' 'A0 [GPIO6]' '' 'RSTB [GPIO5]' '' backlight '' \
		'[y/N]' '' --
	prints "+ [all]" "Nothing was changed."
	refuses "a script gives --yes" setup "${all[@]}"
	refuses "a script gives --preset" setup -y
	refuses "a script gives --size" setup -y --controller st7567
	works setup -y --dry-run "${all[@]}"
	cmp "$here/fixtures/boot/config.txt" "$boot"
	[[ ! -e $boot.st75ctl-backup ]]
	rm "$tree/compatible"
	refuses "a script gives --board" setup -y "${all[@]}"
	works setup -y --board pi "${all[@]}"
}

test_setup_takes_the_module_from_init_code() {
	be_a_pi
	echo 'e2 a2 a1 c8 25 81 1a 2f af' >'my init.txt'
	answers 0 'Module: ' 'my init.txt' 'Controller (' st7567 'Size in' 128x64 '[y/N]' y -- \
		--port spi0.0 --dc-pin 24 --reset-pin none --led-pin none --com-dir normal
	contains "$(settings | tr '\n' ,)" bias=9, vop=8912037, seg_dir=reverse, com_dir=normal,
}

test_setup_names_the_file_that_a_remark_is_about() {
	be_a_pi
	printf '%s\n' '' 'void odd() { cmd(0xd5); }' >odd.h
	printf '%s\n' '#include "odd.h"' \
		'void init() { cmd(0xa2); cmd(0x25); cmd(0x81); cmd(26); cmd(0x2f); odd(); }' >lcd.c
	works setup -y --dry-run --controller st7567 --size 128x64 --port spi0.0 --init-code lcd.c
	prints "Not understood, line 2 of odd.h: "
}

test_setup_draws_both_headers_of_a_beaglebone() {
	be_a_beaglebone
	works setup -y --dry-run --preset qt-2832 --bus 6800
	prints "      D0 ---   P8_7  7  8 P8_8   --- D1" "      A0 ---  P9_15 15 16 P9_16" \
		"     VDD ---   3.3V  3  4 3.3V"
}

test_setup_looks_on_the_named_bus_at_the_controllers_addresses_only() {
	local adapter=$root/dev/i2c-1

	be_a_pi
	echo 20 3b 3e 68 >"$adapter"
	echo 3c >"$root/dev/i2c-0"
	works setup -y --controller st7567 --size 128x64 --port i2c1
	contains "$(settings)" addr=0x3e
	same "$(<"$adapter.log")" "$(printf 'quick %s\n' 3c 3d 3e 3f)"
	[[ ! -e $root/dev/i2c-0.log ]]

	rm "$adapter.log"
	works setup -y --preset hem6432 --addr 3d
	[[ ! -e $adapter.log ]]
	echo 3c 3d busy-3f no-quick >"$adapter"
	refuses "a script gives --addr" setup -y --preset hem6432
	prints "at 0x3c, 0x3d."
	same "$(<"$adapter.log")" "$(printf 'read %s\n' 3c 3d 3e)"
	: >"$adapter"
	works setup -y --preset hem6432
	contains "$err" "nothing new answers on i2c1"
	contains "$(settings)" addr=0x3f

	rm "$adapter.log" "$tree/compatible"
	works setup -y --board pi --preset hem6432
	[[ ! -e $adapter.log ]]
}

test_setup_asks_before_it_switches_i2c_on() {
	local given=(--preset hem6432 --port i2c1 --reset-pin none --led-pin none)

	be_a_pi
	add_program dtparam :
	add_program modprobe 'echo 3d >root/dev/i2c-1'
	works setup -y --dry-run "${given[@]}"
	answers 0 'Switch on i2c1' n 'Address (' 0x20 'it can be' '' 'Make this' n -- "${given[@]}"
	[[ ! -e ran ]]
	answers 0 'Switch on i2c1' y 'Make this' y -- "${given[@]}"
	same "$(<ran)" $'dtparam i2c_arm=on\nmodprobe i2c-dev'
	contains "$(settings)" addr=0x3d
}

test_setup_loads_the_overlay_and_goes_on_to_tune_the_new_panel() {
	be_a_pi
	add_panel st7567a 1 spi spi0.1 soc/spi@7e204000/display@1
	add_panel
	mv "$root/sys/class/drm/card0" .
	add_program dtoverlay 'mv card0 root/sys/class/drm'
	answers 0 '[y/N]' y 'Tuning card0' "$right" -- --controller st7567a --size 128x64 \
		--port spi0.0 --dc-pin 24 --reset-pin 25 --led-pin none
	same "$(<ran)" "dtoverlay st75xx-spi st7567a width=128 height=64 spi0-0 speed=4000000 $(
		)dc_pin=24 reset_pin=25"
	contains "$(<"$saved")" "vop_microvolt = 8520000"

	mkdir "$tree/__symbols__"
	printf '/soc/spi@7e204000\0' >"$tree/__symbols__/spi0"
	rm ran
	works setup -y --preset jlx12864
	prints "Now reboot"
	contains "$err" "an earlier tuning overrides" "$saved"
	works setup -y --add --no-load --preset hem6432
	[[ ! -e ran ]]
	add_program dtoverlay 'exit 1'
	rm -r "$tree/soc/spi@7e204000/display@1"
	works setup -y --add --preset qt-2832 --port spi0.1 --dc-pin 23
	prints "Now reboot"
	same "$err" "st75ctl: dtoverlay failed"
}

test_setup_loads_no_overlay_over_a_node_that_is_there() {
	local pair

	be_a_pi
	add_program dtoverlay 'exit 1'
	mkdir "$tree/__symbols__"
	printf '/soc/spi@7e204000\0' >"$tree/__symbols__/spi0"
	printf '/soc/i2c@7e804000\0' >"$tree/__symbols__/i2c1"
	for pair in port=spi0.1:soc/spi@7e204000/display@1 port=i2c1:soc/i2c@7e804000/display@3c \
		port=i2c-gpio:i2c-gpio23/display@3c bus=8080:display-parallel; do
		works setup -y --preset jlx12864 "--${pair%:*}"
		rm ran
		works setup -y --remove
		add_node st7567 "${pair#*:}"
		works setup -y --preset jlx12864 "--${pair%:*}"
		prints "Now reboot"
		[[ ! -e ran ]] || die "it ran $(<ran)"
		works setup -y --remove
	done
}

test_an_address_selects_i2c_with_yes_too() {
	be_a_pi
	works setup -y --controller st7567 --size 128x64 --addr 0x3f
	contains "$(settings)" st75xx-i2c addr=0x3f
}

test_a_file_may_be_named_as_in_a_shell() {
	local name

	be_a_pi
	echo 'e2 a2 a1 c8 25 81 1a 2f af' >'my init.txt'
	# shellcheck disable=SC2088 # setup expands it
	for name in '~/my init.txt' "'$PWD/my init.txt'" '"my init.txt"'; do
		HOME=$PWD SUDO_USER='' works setup --dry-run --port spi0.0 --dc-pin 24 --size 128x64 \
			--reset-pin none --led-pin none <<<"$name"$'\nst7567'
		prints vop=8912037
	done
}
