# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The Raspberry Pi: each parameter of its overlays, the generator's option of the same
# name, and the lines for config.txt that this gives. All three must give the same node.

pi_overlays=(spi i2c i2c-gpio parallel)
controller_words=" $("$controllers" name parameter | paste -sd ' ') "

# Sets options to those of "st75ctl overlay" for overlay $1 with the other arguments.
options_like() {
	local -A lists=([gray_level]=gray-levels [slope]=slopes [rate_band]=frame-rate-bands
			[rate_switch]=frame-rate-switch)
	local word

	options=(--controller st7567 --width 128 --height 64 --bus "${1/parallel/8080}")
	[[ $1 != i2c-gpio ]] || options[-2]=--port
	for word in "${@:2}"; do
		if [[ $controller_words == *" $word "* ]]; then
			options+=(--controller "$word")
		elif [[ $word =~ ^([a-z_]+)([0-9]+)= && ${lists[${BASH_REMATCH[1]}]-} ]]; then
			((BASH_REMATCH[2])) || options+=("--${lists[${BASH_REMATCH[1]}]}" '')
			options[-1]+=${options[-1]:+,}${word#*=}
		elif [[ $word == @(spi?-?|i2c?) ]]; then
			options+=(--port "$word")
		else
			options+=("--${word//_/-}")
		fi
		[[ $word != e_pin=* ]] || options+=(--bus 6800)
	done
}

# gives OVERLAY PARAMETERS WORD...: the words, for panel_is, are the changes to the default.
# "at" may name another node, and "also" a command with more checks.
gives() {
	local parameters options node default

	read -ra parameters <<<"$2"
	printf '%s\n' "${parameters[@]%%=*}" >>"$work/tried-$1"
	pi_default "$1"
	options_like "$1" "${parameters[@]}"

	pi_overlay "$1" "${parameters[@]}"
	panel_is "${at:-$node}" "${default[@]}" "${@:3}"
	"${also:-true}" overlay
	lines_give_this_tree "${options[@]}"

	generate pi "${options[@]}"
	[[ $1 != parallel ]] || node=/$(fdtget -l tree.dtb / | grep ^display-)
	panel_is "${at:-$node}" "${default[@]}" "${@:3}"
	"${also:-true}" generator
}

# The lines of --config-txt with these options must give tree.dtb again.
lines_give_this_tree() {
	dtc -q -s -O dts -o expected.dts tree.dtb
	generator --config-txt "$@" >config.txt 2>warned || fail "$(<warned)"
	unvalidated=1 apply_config_txt config.txt
	dtc -q -s -O dts -o got.dts tree.dtb
	[[ $(<expected.dts) == "$(<got.dts)" ]] || diff -u expected.dts got.dts
}

without_parameters() {
	local node default

	pi_default "$1"
	apply pi "$built/st75xx-$1.dtbo"
	validate_later tree.dtb
	panel_is "$node" "${default[@]}"
	[[ $1 == @(parallel|i2c-gpio) ]] || same "$(fdtget tree.dtb "${node%/*}" status)" okay
	same "$(fdtget -l tree.dtb / | sed -n /backlight/p)" ''
	same "$(fdtget tree.dtb i2c1 clock-frequency)" 50000
	same "$(disabled_spidevs)" "$2"
}

panel_parameters() {
	local numbers=(width=100 height=40 width_mm=37 height_mm=27 rotate=270 col_offset=3
		       row_offset=5 com_offset=7 seg_dir=reverse com_dir=normal duty=48 bias=10
		       vop=9100000 vop_max=9900000 frame_rate=77 refresh_ms=2500 n_line=13
		       efficiency=2 reset_pin=25)

	gives "$1" "st7571 ${numbers[*]} gray" compatible=sitronix,st7571 size=100x40 \
		width-mm=37 height-mm=27 rotation=270 reset-gpios=gpio:25:1 \
		sitronix,{column-offset=3,row-offset=5,com-offset=7,seg-direction=reverse} \
		sitronix,{com-direction=normal,duty=48,bias=10,vop-microvolt=9100000} \
		sitronix,{vop-max-microvolt=9900000,frame-rate-hz=77,refresh-interval-ms=2500} \
		sitronix,{n-line-inversion=13,booster-efficiency=2,grayscale}
	gives "$1" "st7567a booster=4 high_power" compatible=sitronix,st7567a \
		sitronix,{booster-level=4,high-power-mode}
	gives "$1" "st7539 inverted" compatible=sitronix,st7539 sitronix,inverted
	gives "$1" "st7545t width=96" compatible=sitronix,st7545t size=96x64
	gives "$1" "st7567 refresh_ms=0 height=65 icon_row=top row_offset=32" size=128x65 \
		sitronix,{refresh-interval-ms=0,icon-row=top,row-offset=32}
	[[ $1 == i2c ]] || gives "$1" "st7565r ext_ratio=4500" compatible=sitronix,st7565r \
		sitronix,external-ratio-permille=4500
	also=has_backlight gives "$1" "st75161 led_pin=17" compatible=sitronix,st75161
	every_setting "$1"
}

# The ST75161 has all that can be tuned. Each value differs from its default and its neighbours.
every_setting() {
	local slopes=(15 14 13 12 3 2 1 0 11 10 9 8 7 6 5 4) words=() i

	for i in "${!slopes[@]}"; do
		words+=("slope$i=$((slopes[i] *= 5000))")
	done
	words+=(gray_level{0=9,1=21} rate_band{0=46,1=69,2=73,3=100} rate_switch{0=-12,1=-1,2=50}
		bias=13 vop=14200000 vop_trim=-3 inverted refresh_ms=700 seg_dir=reverse
		com_dir=reverse col_offset=2 row_offset=6 no_scroll)
	gives "$1" "st75161 ${words[*]}" compatible=sitronix,st75161 \
		"sitronix,vop-slopes-microvolt=$(IFS=, && echo "${slopes[*]}")" \
		sitronix,gray-levels=9,21 sitronix,frame-rates-hz=46,69,73,100 \
		"sitronix,frame-rate-switch-celsius=$((2 ** 32 - 12)),$((2 ** 32 - 1)),50" \
		"sitronix,vop-trim-steps=$((2 ** 32 - 3))" \
		sitronix,{bias=13,vop-microvolt=14200000,inverted,refresh-interval-ms=700} \
		sitronix,{seg-direction=reverse,com-direction=reverse} \
		sitronix,{column-offset=2,row-offset=6,no-hardware-scroll}
}

controllers() {
	local name parameter compatible word

	"$controllers" name parameter compatible | grep . >table
	while read -r name parameter compatible; do
		for word in $(printf '%s\n' "$name" "$parameter" | uniq); do
			gives spi "$word width=84 height=48 reset_pin=25" "compatible=$compatible" \
				size=84x48 reset-gpios=gpio:25:1
		done
	done <table
}

# dimmer_is PIN CHANNEL FUNCTION: the backlight of $node
dimmer_is() {
	local light pins words=("brightness-levels=0,255" compatible=pwm-backlight
				default-brightness-level=255 num-interpolated-steps=255)

	light=$(path_of_phandle "$(fdtget tree.dtb "$node" backlight)")
	pins=$(path_of_phandle "$(fdtget tree.dtb "$light" pinctrl-0)")
	same "$(properties "$light" | paste -sd ' ')" \
		"${words[*]} pwms=$(fdtget tree.dtb "$(labelled pwm)" phandle),$2,1000000,0"
	same "${pins%/*}" "$(labelled gpio)"
	same "$(properties "$pins" | paste -sd ' ')" "brcm,function=$3 brcm,pins=$1"
	same "$(fdtget tree.dtb "$(labelled pwm)" status)" okay
}

# The channels and functions are those of the BCM2835's and the RP1's tables of pins.
dimmers() {
	local node=spi0/display@0 board pin channel function

	printf '%s\n' led_pwm led_channel >>"$work/tried-spi"
	while read -r board pin channel function; do
		generator --config-txt --board "$board" --preset jlx12864 --led-pwm "$pin" >config.txt
		apply_config_txt config.txt
		dimmer_is "$pin" "$channel" "$function"
		generate pi --board "$board" --preset jlx12864 --led-pwm "$pin"
		dimmer_is "$pin" "$channel" "$function"
	done <<'EOF'
pi 12 0 4
pi 13 1 4
pi3 18 0 2
pi4 19 1 2
pi5 18 2 2
pi5 19 3 2
EOF
	warning='give --board pi5' generate pi --preset jlx12864 --led-pwm 18
}

has_backlight() {
	local light=backlight-gpio17

	[[ $1 == overlay ]] || light=$(fdtget -l tree.dtb / | grep ^backlight-)
	backlight_is "$node" "/$light" gpio:17:0
}

# Prints those of the nodes $3... whose property $1 is $2.
nodes_with() {
	local node value queries=()

	for node in "${@:3}"; do
		queries+=("$node" "$1")
	done
	fdtget -d '' tree.dtb "${queries[@]}" >values
	for node in "${@:3}"; do
		read -r value
		[[ $value != "$2" ]] || echo "$node"
	done <values
}

disabled_spidevs() {
	nodes_with status disabled spi{0..6}/spidev@{0,1} spi{1,2}/spidev@2
}

frees_its_chip_select() {
	same "$(disabled_spidevs)" "${at/display/spidev}"
	same "$(fdtget tree.dtb "${at%/*}" status)" okay
}

chip_selects() {
	local port

	for port in spi{0..6}-{0,1} spi{1,2}-2; do
		at=${port/-//display@} also=frees_its_chip_select gives spi "$port" "reg=${port#*-}"
	done
}

# At run time the kernel applies fragments in order, and refuses a chip select in use.
spidev_goes_first() {
	local overlay first

	generate pi --preset jlx12864
	for overlay in "$built/st75xx-spi.dtbo" generated.dtbo; do
		first=/$(fdtget -l "$overlay" / | sed -n 1p)
		same "$(fdtget "$overlay" "$first" target-path)" spi0/spidev@0
		same "$(fdtget "$overlay" "$first/__overlay__" status)" disabled
	done
}

spi_wiring() {
	gives spi "speed=8000000 dc_pin=22" spi-max-frequency=8000000 dc-gpios=gpio:22:0
	gives spi cpol spi-cpol spi-cpha
	gives spi cpha spi-cpol spi-cpha
	gives spi 3line -dc-gpios
	gives spi "st75161 read_back" compatible=sitronix,st75161 spi-3wire sitronix,read-back
}

clocks_only_its_bus() {
	local others

	others=$(printf '%s\n' i2c{0..6} | grep -vx "${at%/*}")
	same "$(nodes_with status okay i2c{0..6})" "${at%/*}"
	same "$(nodes_with clock-frequency 400000 i2c{0..6})" "${at%/*}"
	same "$(nodes_with clock-frequency 50000 i2c{0..6})" "$others"
}

i2c_wiring() {
	local port

	for port in i2c{0..6}; do
		at=$port/display@3f also=clocks_only_its_bus \
			gives i2c "$port addr=0x3f speed=400000" reg=63
	done
	warning='--ignore-nak needs --port i2c-gpio' gives i2c ignore_nak sitronix,ignore-nak
	gives i2c "st75161 read_back" compatible=sitronix,st75161 sitronix,read-back
}

has_its_own_adapter() {
	same "$(properties /i2c-gpio5 | grep -v '^#' | paste -sd ' ')" \
		"compatible=i2c-gpio i2c-gpio,delay-us=3 scl-gpios=gpio:6:6 sda-gpios=gpio:5:6"
}

i2c-gpio_wiring() {
	at=/i2c-gpio5/display@3f also=has_its_own_adapter gives i2c-gpio \
		"addr=0x3f ignore_nak sda_pin=5 scl_pin=6 delay_us=3" reg=63 sitronix,ignore-nak
	gives i2c-gpio "st75161 read_back" compatible=sitronix,st75161 sitronix,read-back
}

parallel_wiring() {
	gives parallel "$(for bit in {0..7}; do printf 'd%s_pin=%s ' "$bit" $((bit + 7)); done)" \
		"data-gpios=$(printf 'gpio:%s:0,' {7..13})gpio:14:0"
	gives parallel "dc_pin=2 wr_pin=3 rd_pin=4 cs_pin=26 read_back" dc-gpios=gpio:2:0 \
		wr-gpios=gpio:3:1 rd-gpios=gpio:4:1 cs-gpios=gpio:26:1 sitronix,read-back
	gives parallel "e_pin=23 rw_pin=22" -wr-gpios e-gpios=gpio:23:0 rw-gpios=gpio:22:0
}

# preset_gives PRESET BUS WORD...
preset_gives() {
	local bus node default wiring

	for bus in spi i2c parallel; do
		echo "$1" >>"$work/tried-$bus"
		[[ ${buses_of[${3#*=}]} == *"${bus/parallel/8080}"* ]] || continue
		pi_default "$bus"
		wiring=()
		case $1/$2/$bus in
		gfx-hat/spi/spi)
			wiring=(spi-max-frequency=1000000 dc-gpios=gpio:6:0 reset-gpios=gpio:5:1)
			;;
		nokia5110/spi/spi) wiring=(reset-gpios=gpio:25:1) ;;
		*/i2c/i2c) wiring=(reg=63) node=i2c1/display@3f ;;
		esac
		pi_overlay "$bus" "$1"
		panel_is "$node" "${default[@]}" "${wiring[@]}" "${@:3}"
		[[ $bus == "$2" ]] || continue
		lines_give_this_tree --preset "$1"
		generate pi --preset "$1"
		panel_is "$node" "${default[@]}" "${wiring[@]}" "${@:3}"
	done
}

# With --properties there is no dtoverlay line, so the lines go below the user's own.
lines_continue_an_overlay() {
	echo dtoverlay=st75xx-spi,gfx-hat,dc_pin=4 >config.txt
	generator --config-txt --properties --preset gfx-hat --vop 9V >>config.txt
	apply_config_txt config.txt
	same "$(properties spi0/display@0 | grep 'vop\|dc-' | paste -sd ' ')" \
		"dc-gpios=gpio:4:0 sitronix,vop-microvolt=9000000"
}

ports_come_first() {
	local board port line

	while read -r board port line; do
		generator --config-txt --board "$board" --preset jlx12864 --port "$port" >config.txt
		same "$(sed -n '/st75xx/q; p' config.txt)" "$line"
	done <<'EOF'
pi spi0-1
pi spi1-2 dtoverlay=spi1-3cs
pi4 spi6-1 dtoverlay=spi6-2cs
pi5 spi3-0 dtoverlay=spi3-1cs-pi5
pi3 i2c0 dtparam=i2c_vc=on
pi5 i2c2 dtoverlay=i2c2-pi5
EOF
}

later_parameters_win() {
	pi_overlay spi gfx-hat vop=9000000 reset_pin=4 gray gray=off
	same "$(properties spi0/display@0 | grep 'vop\|reset\|gray' | paste -sd ' ')" \
		"reset-gpios=gpio:4:1 sitronix,vop-microvolt=9000000"
}

bad_choices() {
	local word

	for word in rotate=45 seg_dir=mirrored com_dir=1 led_pin=28 led_pwm=17 3line=off; do
		if (pi_overlay spi "$word") 2>stderr; then
			fail "accepted: $word"
		fi
		grep -q "no match for '${word#*=}'" stderr || fail "$(<stderr)"
	done
}

two_panels() {
	pi_overlay spi led_pin=17
	mv tree.dtb first.dtb
	base=first.dtb pi_overlay spi spi0-1 st7571 dc_pin=23 led_pin=27
	same "$(fdtget tree.dtb spi0/display@0 compatible)" sitronix,st7567
	same "$(fdtget tree.dtb spi0/display@1 compatible)" sitronix,st7571
	backlight_is spi0/display@0 /backlight-gpio17 gpio:17:0
	backlight_is spi0/display@1 /backlight-gpio27 gpio:27:0

	pi_overlay i2c-gpio led_pwm=12
	mv tree.dtb first.dtb
	base=first.dtb pi_overlay i2c-gpio sda_pin=5 scl_pin=6 led_pwm=13
	node=/i2c-gpio23/display@3c dimmer_is 12 0 4
	node=/i2c-gpio5/display@3c dimmer_is 13 1 4
}

# What pi-common.dtsi gives every overlay needs to be tried in one only.
none_is_untried() {
	local name

	for name in "${pi_overlays[@]}"; do
		pi_parameters "$name" | sort >"$name.names"
	done
	sort ./*.names | uniq -c | awk -v all=${#pi_overlays[@]} '$1 == all { print $2 }' |
		grep -Fxf - "$work/tried-spi" | sort -u - "$work/tried-$1" |
		diff -u --label parameters --label tried "$1.names" -
}

every_property_has_a_parameter() {
	local overlay

	sed -En 's/^  (sitronix,[a-z-]+):$/\1/p' "$top"/dt-bindings/*.yaml | sort -u |
		grep -vx 'sitronix,ignore-nak' >wanted
	for overlay in "${pi_overlays[@]}"; do
		grep -Eo 'sitronix,[a-z-]+' "$built/st75xx-$overlay.dts" | sort -u >offered
		same "$(comm -23 wanted offered)" ''
	done
}

check "st75xx-spi applies as it is" without_parameters spi spi0/spidev@0
for overlay in "${pi_overlays[@]:1}"; do
	check "st75xx-$overlay applies as it is" without_parameters "$overlay" ''
done
for overlay in spi i2c parallel; do
	check "$overlay: the panel's parameters reach their properties" panel_parameters "$overlay"
done
for overlay in "${pi_overlays[@]}"; do
	check "$overlay: the wiring's parameters reach theirs" "${overlay}_wiring"
done
check "each controller of the tool's table has its parameter" controllers
check "led_pwm makes a backlight that dims" dimmers
check "each chip select disables its own spidev only" chip_selects
check "spidev is disabled in the first fragment" spidev_goes_first
check "each preset gives its module's values on each bus" for_each_module preset_gives
check "a later parameter wins" later_parameters_win
check "dtparam lines continue an overlay" lines_continue_an_overlay
check "a port's own overlay comes before ours" ports_come_first
check "a value that is not among the choices is refused" bad_choices
check "one overlay serves two panels" two_panels
check "every property of the glass has a parameter" every_property_has_a_parameter
for overlay in "${pi_overlays[@]}"; do
	check "$overlay: every parameter was tried above" none_is_untried "$overlay"
done
