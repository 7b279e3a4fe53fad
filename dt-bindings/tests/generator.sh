# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The generator's own modes, and its answers to bad input.

# properties_give PRESET BUS WORD...
properties_give() {
	{
		echo '/dts-v1/; / { display {'
		generator --properties --preset "$1"
		echo '}; };'
	} >tree.dts
	silent dtc -o tree.dtb tree.dts
	panel_is /display "${@:3}"
}

listing() {
	generator --list | awk '{ print $1, $2, $3, $4 }' >listed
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

	generator --board pi --preset gfx-hat >printed
	silent generator --board pi --preset gfx-hat -o "$name.dts"
	silent generator --board pi --preset gfx-hat -o "$name.dtbo"
	cmp printed "$name.dts"
	dtc -I dts -O dtb printed | dtc -q -I dtb -O dts | cmp - <(dtc -q -I dtb -O dts "$name.dtbo")
	[[ ! -e ran ]] || fail "the file's name ran as a command"

	refused "--bias" generator --board pi --preset gfx-hat --bias 8 -o "$name.dts"
	cmp printed "$name.dts"
}

# The source must compile without a warning, and to what the generator compiles itself.
compiles_as_dtc_does() {
	local options

	while read -ra options; do
		generator "${options[@]}" -o lcd.dts
		generator "${options[@]}" -o ours.dtbo
		silent dtc -o theirs.dtbo lcd.dts
		diff -u <(dtc -q -O dts theirs.dtbo) <(dtc -q -O dts ours.dtbo)
	done <<'EOF'
--board pi --preset jlx160160 --led-pwm 12 --vop-trim -2 --frame-rate-switch -10,5,50
--board pi --preset hem6432 --port i2c-gpio --led-pin 4
--board pi --preset hem6432 --speed 400000
--board pi --preset jlx12864 --bus 6800
--board beaglebone --preset jlx12864 --reset-pin P9_12 --led-pin P9_14
--board beaglebone --preset jlx12864 --bus 8080 --led-pin P9_14
--board pocketbeagle --preset hem6432 --port i2c-gpio --reset-pin P2_8
EOF
}

# The forms on a line mean the same. The first release took the first.
spellings() {
	local panel=(--board pi --preset estardyn-12864 --duty 64) forms form words

	generator "${panel[@]}" >plain
	while IFS='|' read -ra forms; do
		rm -f first
		for form in "${forms[@]}"; do
			read -ra words <<<"$form"
			generator "${panel[@]}" "${words[@]}" >text
			[[ -e first ]] || cp text first
			cmp first text
		done
		! cmp -s plain first || fail "no effect: $form"
	done <<'EOF'
--vop 9100000|--vop 0x8adae0|--vop=009100000|--vop 9.1V|--vop 9100mV
--vop-max 999999999
--bias 7|--bias 007|--bias 0x7|--bias 1/7
--controller st7567|--controller ST7567|--controller sitronix,st7567
--speed 2000000|--speed 1 --speed 0x1E8480|--speed 2MHz
--frame-rate 75|--frame_rate 75|--frame-rate 75Hz
--reset-pin 25|--reset_pin=25|--reset-pin GPIO25|--reset-pin J8-22
--board beaglebone --reset-pin P9_12|--board beaglebone --reset-pin p9.012
--port spi0-1|--port spi0.1|--port /dev/spidev0.1
--bus i2c --addr 0x3f|--bus i2c --addr 63|--port i2c-1 --addr 3f
--width 96 --height 32|--size 96x32
--3line|--dc-pin none|--3line --dc-pin none
--cpol|--cpha|--cpol --cpha -o -
EOF
}

segment_voltage() {
	local panel=(generator --properties --preset estardyn-12864 --duty 64 --bias 5)

	"${panel[@]}" --vop 8250000 >text
	refused "with --bias 5" "${panel[@]}" --vop 8250001
	"${panel[@]}" --vop 9500000 --high-power >text
	refused "with --bias 5" "${panel[@]}" --vop 9500001 --high-power
	generator --properties --preset dxdsj9664 --bias 4 >text
}

bad_input() {
	local message options

	while IFS='|' read -r message options; do
		options=${options/#PI/--board pi --preset jlx12864}
		read -ra options <<<"${options/#BONE/--board beaglebone --preset jlx12864}"
		refused "$message" generator "${options[@]}"
		same "$(wc -l <stderr)" 1
	done <<'EOF'
give --preset or --controller|
give --board|--preset gfx-hat
give --width and --height|--board pi --controller st7567
--board is 'pie'|--board pie
--preset is 'hat'|--preset hat
no controller 'st7920'|--controller st7920
could be volts or a register value|PI --vop 9
--width takes a whole number|PI --width a[$(touch)]
--width takes a whole number|PI --width 99999999999999999999
--seg-dir is 'normal";x'|PI --seg-dir normal";x
'spi0-0};' is no port|PI --port spi0-0};
'24>;' is no pin|PI --dc-pin 24>;
passes the ST7567's 132 columns|PI --col-offset 5
--row-offset is '64'|PI --row-offset 64
for glass that wraps past the last RAM row it can be: 64|PI --row-offset 32 --duty 48
--com-offset is '32', but for glass that wraps|PI --preset qt-2832 --row-offset 8 --com-offset 32
needs --icon-row top or bottom|PI --height 65
--duty 32 is less than the 33 rows|PI --duty 32 --bias 6 --height 32 --row-offset 1
give both --width-mm and --height-mm|PI --width-mm 30
--vop-max 6.000 V is below Vop|PI --vop-max 6000000
GPIO 0 to 27|PI --reset-pin 28
GPIO24 is used by both --dc-pin and --reset-pin|PI --reset-pin 24
GPIO10 is used by both spi0-0 and --led-pin|PI --led-pin 10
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
--port of a BeagleBone is 'spi0-1'|BONE --port spi0-1
which the BeagleBone lacks|--board beaglebone --preset jlx160160 --read-back
needs 3-wire SPI, which spi1 lacks|--board pi --preset jlx160160 --port spi1-0 --read-back
needs 3-wire SPI, which spi2 lacks|--board pi --preset jlx160160 --port spi2-1 --read-back
selects mode 3, which spi1 lacks|PI --board pi4 --port spi1-2 --cpol
selects mode 3, which spi2 lacks|PI --board pi3 --port spi2-0 --cpha
which the Raspberry Pi 5 lacks|--board pi5 --preset jlx160160 --read-back
which the PocketBeagle lacks|--board pocketbeagle --preset jlx160160 --read-back
--port of a Raspberry Pi 1, 2, 3 or Zero is 'spi3-0'|PI --board pi3 --port spi3-0
--port of a Raspberry Pi 5 is 'spi4-0'|PI --board pi5 --port spi4-0
GPIO24 is used by both spi3-1 and --dc-pin|PI --board pi4 --port spi3-1
GPIO25 is used by both spi3-1 and --reset-pin|PI --board pi5 --port spi3-1 --reset-pin 25
J8_6, which is not a free GPIO|PI --reset-pin J8-6
named like P2_2|PI --board pocketbeagle --dc-pin P9_15
--sda-pin needs --port i2c-gpio|PI --bus i2c --sda-pin 5
give --delay-us|PI --port i2c-gpio --speed 400kHz
--delay-us is '1'|PI --port i2c-gpio --delay-us 1
but PWM is on: GPIO12, GPIO13, GPIO18, GPIO19|PI --led-pwm 17
two backlights|PI --led-pwm 12 --led-pin 17
--led-pwm is for the Raspberry Pi|BONE --led-pwm P9_14
a BeagleBone has no config.txt|BONE --config-txt
--config-txt gives text|PI --config-txt -o a.dtbo
--gray-levels takes 2 whole numbers|--board pi --preset jlx160160 --gray-levels 9
--gray-levels is '32'|--board pi --preset jlx160160 --gray-levels 9,32
--gray-levels does not apply to the ST7571|--board pi --preset qt-2832 --gray-levels 9,21
--frame-rate-switch is '-41'|--board pi --preset jlx160160 --frame-rate-switch -41,0,9
must be in rising order|--board pi --preset jlx160160 --frame-rate-switch 9,0,20
no multiple of 5000|--board pi --preset jlx160160 --slopes 1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
to 17.400 V|--preset jlx160160 --vop 17.5V --slopes 75000,0,0,0,0,0,0,0,5000,0,0,0,0,0,0,0
without a reset pulse: give --reset-pin|--board beaglebone --preset nokia5110
without a reset pulse: give --reset-pin|--board pi --preset nokia5110 --reset-pin none
--bus i2c does not apply to the ST7565R|--board pi --preset dogm128 --bus i2c
--3line does not apply to the PCD8544|--board pi --preset nokia5110 --dc-pin none
--icon-row does not apply to the PCD8544|--board pi --preset nokia5110 --icon-row top
--booster 5 makes 16.500 V|--board pi --preset dogm128 --booster 5
--ext-ratio does not apply to the ST7567|PI --ext-ratio 4500
--dc-pin has no effect on --properties|--properties --preset gfx-hat --dc-pin 4
gives text, not a .dtbo|--properties --preset gfx-hat -o a.dtbo
EOF
}

# The usage follows these messages.
bad_options() {
	refused "no option '--controler'; did you mean '--controller'" generator --controler st7567
	refused "too many arguments" generator --preset gfx-hat gray
	refused "--vop needs a value" generator --vop
	refused "--vop needs a value" generator --vop --gray
	refused "--inverted takes no value" generator --inverted=0
}

ports_that_can() {
	generate pi --board pi5 --preset jlx12864 --port spi1-0 --cpol
	generate pi --board pi4 --preset jlx160160 --port spi4-0 --read-back
	generate pi --board pi5 --preset jlx160160 --bus i2c --read-back
}

pins_that_a_port_also_takes() {
	local panel=(pi --preset jlx12864)

	warning='GPIO18 is also the chip select of spi1-0' \
		generate "${panel[@]}" --port spi1-2 --led-pin 18
	warning="GPIO13 is also spi5's input" generate "${panel[@]}" --port spi5-0 --led-pwm 13
	generate "${panel[@]}" --port spi1-0 --reset-pin 17
}

unwritable_output() {
	local file

	for file in missing/lcd.dts missing/lcd.dtbo /dev/full; do
		refused "cannot write $file" generator --board pi --preset gfx-hat -o "$file"
	done
}

check "--properties gives each module's values and no wiring" for_each_module properties_give
check "--list gives each preset's controller, size and bus" listing
check "options override the preset" options_override_the_preset
check "--output takes any name, and bad input leaves the file alone" output_files
check "a .dtbo is what dtc makes of the source" compiles_as_dtc_does
check "values can be spelled as released, and as people type them" spellings
check "Vop keeps the segment voltage within the supply" segment_voltage
check "bad input gets one line that names the cause" bad_input
check "so does a bad command line" bad_options
check "what one port lacks is not refused on another" ports_that_can
check "a pin that the port's overlay takes gets a warning" pins_that_a_port_also_takes
check "an output that cannot be written is an error" unwritable_output
