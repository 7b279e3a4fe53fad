# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

# reads KIND VALUE SPELLING...
reads() {
	ends_with 0 read-value "$1" "${@:3}"
	same "$(sort -u <<<"$out")" "$2"
}

# rejects KIND MESSAGE TEXT...
rejects() {
	ends_with 1 read-value "$1" "${@:3}"
	same "$out" ""
	same "$(grep -cF -- "$2" <<<"$err")" $(($# - 2))
}

test_values_are_read_as_people_type_them() {
	reads number 12 12 012 0xc 0X0C
	reads voltage 9100000 9.1V 9,1 '9.100 v' 9100mV 9100000 009100000 0x8adae0
	reads bias 9 9 09 0x9 1/9 1:9 '1 / 9'
	reads frequency 4000000 4000000 0x3d0900 4MHz 4mhz 4M '4 MHz' 4000k 4.000MHz
	reads frequency 62500 62.5kHz 62,5k 62500Hz
	reads size 128x64 128x64 128X64 '128 x 64' '128*64' 128×64
	reads address 60 0x3c 0X3C 60 060 3c 3Ch
	reads pin GPIO25 25 GPIO25 gpio25 'GPIO 25' BCM25
	reads pin P9_12 P9_12 p9.12 P9-12 P9_012
	reads pin P8_7 P8_7 P8_07
	reads pin none none NONE
	reads port spi0-1 spi0-1 spi0.1 SPI0.1 /dev/spidev0.1 'SPI0 CE1'
	reads port i2c1 i2c1 I2C1 i2c-1 /dev/i2c-1
	reads gfx-hat,hem6432 gfx-hat gfx-hat GFX_HAT
}

test_values_with_two_readings_get_a_message() {
	rejects voltage "could be" 9 9100 0x28
	rejects frequency "could be MHz, kHz or Hz" 4.5
	rejects frequency "thousands separator" 400,000 1.000kHz
	rejects address "the address is 0x3c" 0x78 0x79
	rejects pin "could be GPIO22 or a place on the header" pin22 'Pin 22' '#22'
	rejects port "could have any chip select" spi0
}

test_values_of_another_kind_are_refused() {
	rejects number "whole number" '' -1 1. 1.5 1e3 0x 0x0x1 1000000000 99999999999999999999
	rejects voltage "is no voltage" +9V -9V V 9A
	rejects bias "is no bias" 2/9 1/ 1/9/9 ninth
	rejects frequency "is no frequency" fast 4GHz -4MHz ''
	rejects frequency "no whole number" 73.5Hz
	rejects frequency "far too fast" 4000000MHz 999999999999M
	rejects size "is no size" 128 12864 128x x64 128x64x2 99999x1
	rejects pin "is no pin" P9 P912 GPIO -1 '25;' $'25\n26'
	rejects port "is no port" 1 i2c uart0 spi0.0.0
}

test_near_misses_suggest_the_right_word() {
	rejects normal,reverse "did you mean 'reverse'?" revers reversed reveres rev
	ends_with 1 read-value normal,reverse upside-down
	lacks "$err" "did you mean"

	add_panel
	refuses "did you mean 'vop'?" set contrast 9V
	refuses "did you mean 'threshold'?" get treshold
	ends_with 2 st75ctl import --controler=st7567 -
	contains "$err" "did you mean '--controller'?"
	ends_with 2 st75ctl tnue
	contains "$err" "did you mean 'tune'?"
	refuses "did you mean 'border'?" pattern boarder
}

test_an_option_is_suggested_by_its_other_names() {
	local pair

	for pair in dc:dc-pin rs:dc-pin rst-pin:reset-pin reset:reset-pin contrast:vop address:addr \
		rotation:rotate column-offset:col-offset seg_direction=normal:seg-dir \
		refresh-interval:refresh-ms backlight:led-pin module:preset; do
		ends_with 2 st75ctl setup "--${pair%:*}"
		contains "$err" "did you mean '--${pair#*:}'?"
	done
}

test_no_suggestion_misleads() {
	refuses "it can be: 0, 90" overlay --rotate -90
	lacks "$err" "did you mean"
	works help help
	same "$err" ""
}

test_a_bus_speed_that_lacks_its_unit_gets_a_warning() {
	works overlay --config-txt --preset jlx12864 --speed 4
	contains "$err" "--speed is 4 Hz" 4MHz
	works overlay --config-txt --preset hem6432 --speed 400
	contains "$err" "--speed is 400 Hz"
	works overlay --config-txt --preset hem6432 --speed 10kHz
	same "$err" ""
}

test_mode_3_on_spi1_is_refused_only_where_the_model_is_known() {
	works overlay --board pi --preset jlx12864 --port spi1-0 --cpol
	prints spi-cpha
	contains "$err" "only on a Pi 5"
	refuses "selects mode 3" overlay --board pi4 --preset jlx12864 --port spi1-0 --cpha
}
