# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The generator's own modes, and its answers to bad input.

# properties_give PRESET BUS WORD...
properties_give() {
	{
		echo '/dts-v1/; / { display {'
		"$generator" --properties --preset "$1"
		echo '}; };'
	} >tree.dts
	silent dtc -o tree.dtb tree.dts
	panel_is /display "${@:3}"
}

listing() {
	"$generator" --list | awk '{ print $1, $2, $3, $4 }' >listed
	awk '!/^#/ { print $1, $2, $3, $4 }' "$tests/modules" | diff -u - listed
}

options_override_the_preset() {
	generate pi --vop=9000000 --preset gfx-hat --reset-pin none --3line --col-offset 00
	same "$(properties spi0/display@0 | grep 'vop\|gpios\|offset' | paste -sd ' ')" \
		"sitronix,column-offset=0 sitronix,vop-microvolt=9000000"
}

# shellcheck disable=SC2016
output_files() {
	local name='a b;$(touch ran)'

	"$generator" --board pi --preset gfx-hat >printed
	silent "$generator" --board pi --preset gfx-hat -o "$name.dts"
	silent "$generator" --board pi --preset gfx-hat -o "$name.dtbo"
	cmp printed "$name.dts"
	dtc -I dts -O dtb printed | cmp - "$name.dtbo"
	[[ ! -e ran ]] || fail "the file's name ran as a command"

	refused "--bias" "$generator" --board pi --preset gfx-hat --bias 8 -o "$name.dts"
	cmp printed "$name.dts"
}

segment_voltage() {
	local panel=("$generator" --properties --preset estardyn-12864 --duty 64 --bias 5)

	"${panel[@]}" --vop 8250000 >text
	refused "with --bias 5" "${panel[@]}" --vop 8250001
	"${panel[@]}" --vop 9500000 --high-power >text
	refused "with --bias 5" "${panel[@]}" --vop 9500001 --high-power
	"$generator" --properties --preset dxdsj9664 --bias 4 >text
}

bad_input() {
	local message options

	while IFS='|' read -r message options; do
		options=${options/#PI/--board pi --preset jlx12864}
		read -ra options <<<"${options/#BONE/--board beaglebone --preset jlx12864}"
		refused "$message" "$generator" "${options[@]}"
		same "$(wc -l <stderr)" 1
	done <<'EOF'
give --preset or --controller|
give --board|--preset gfx-hat
give --width and --height|--board pi --controller st7567
--board is 'pie'|--board pie
--preset is 'hat'|--preset hat
--controller is 'st7920'|--controller st7920
no option '--contrast'|PI --contrast 3
no option 'gray'|PI gray
--vop needs a value|PI --vop
--vop needs a value|PI --vop --gray
--inverted takes no value|PI --inverted=0
--vop takes a whole number|PI --vop 9.1
--width takes a whole number|PI --width a[$(touch)]
--width takes a whole number|PI --width 99999999999999999999
--seg-dir is 'normal";x'|PI --seg-dir normal";x
--port is 'spi0-0};'|PI --port spi0-0};
--dc-pin is '24>;'|PI --dc-pin 24>;
passes the ST7567's 132 columns|PI --col-offset 5
passes the ST7567's 64 rows|PI --row-offset 1
--duty 32 is less than the 33 rows|PI --duty 32 --bias 6 --height 32 --row-offset 1
give both --width-mm and --height-mm|PI --width-mm 30
--vop-max 6000000 microvolts is below Vop|PI --vop-max 6000000
GPIO 0 to 27|PI --reset-pin 28
pin 24 is used by both --dc-pin and --reset-pin|PI --reset-pin 24
pin 10 is used by both spi0-0 and --led-pin|PI --led-pin 10
--addr does not apply to --bus spi|PI --addr 0x3c
--3line has no --dc-pin|PI --3line --dc-pin 24
--3line does not apply to the ST7539|--board pi --preset cog19264 --3line
--addr is '0x3d'|--board pi --preset cog19264 --bus i2c --addr 0x3d
--speed is '1000000', but on I2C|PI --bus i2c --speed 1000000
--read-back does not apply to the ST7567 with --bus spi|PI --read-back
--read-back needs --rd-pin|PI --bus 8080 --read-back
--wr-pin cannot be none|PI --bus 8080 --wr-pin none
--wr-pin does not apply to --bus 6800|PI --bus 6800 --wr-pin 4
named like P9_15|BONE --dc-pin 24
P9_1, which is not a free GPIO|BONE --dc-pin P9_01
--port is 'spi0-1'|BONE --port spi0-1
which the BeagleBone lacks|--board beaglebone --preset jlx160160 --read-back
needs 3-wire SPI, which spi1 lacks|--board pi --preset jlx160160 --port spi1-0 --read-back
needs 3-wire SPI, which spi2 lacks|--board pi --preset jlx160160 --port spi2-1 --read-back
selects mode 3, which spi1 lacks|PI --port spi1-2 --cpol
selects mode 3, which spi2 lacks|PI --port spi2-0 --cpha
--dc-pin has no effect on --properties|--properties --preset gfx-hat --dc-pin 4
gives text, not a .dtbo|--properties --preset gfx-hat -o a.dtbo
EOF
}

unwritable_output() {
	local file

	for file in missing/lcd.dts missing/lcd.dtbo; do
		refused "cannot write $file" "$generator" --board pi --preset gfx-hat -o "$file"
	done
}

check "--properties gives each module's values and no wiring" for_each_module properties_give
check "--list gives each preset's controller, size and bus" listing
check "options override the preset" options_override_the_preset
check "--output takes any name, and bad input leaves the file alone" output_files
check "Vop keeps the segment voltage within the supply" segment_voltage
check "bad input gets one line that names the cause" bad_input
check "an output that cannot be written is an error" unwritable_output
