# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The Raspberry Pi: each parameter of its overlays, and the generator's option of the
# same name. Both must give the same node.

# Does "st75ctl overlay" what the overlay for bus $1 does with the other arguments.
generate_like() {
	local options=(--controller st7567 --width 128 --height 64) bus=${1/parallel/8080} word

	for word in "${@:2}"; do
		case $word in
		spi?-? | i2c?) options+=(--port "$word") ;;
		st75*) options+=(--controller "$word") ;;
		*) options+=("--${word//_/-}") ;;
		esac
		[[ $word != e_pin=* ]] || bus=6800
	done
	generate pi --bus "$bus" "${options[@]}"
}

# gives BUS PARAMETERS WORD...: the words, for panel_is, are the changes to the default.
# "at" may name another node, and "also" a command with more checks.
gives() {
	local parameters node default

	read -ra parameters <<<"$2"
	printf '%s\n' "${parameters[@]%%=*}" >>"$work/tried-$1"
	pi_default "$1"

	pi_overlay "$1" "${parameters[@]}"
	panel_is "${at:-$node}" "${default[@]}" "${@:3}"
	"${also:-true}" overlay

	generate_like "$1" "${parameters[@]}"
	[[ $1 != parallel ]] || node=/$(fdtget -l tree.dtb / | grep ^display-)
	panel_is "${at:-$node}" "${default[@]}" "${@:3}"
	"${also:-true}" generator
}

without_parameters() {
	local node default

	pi_default "$1"
	apply pi "$built/st75xx-$1.dtbo"
	validate_later tree.dtb
	panel_is "$node" "${default[@]}"
	[[ $1 == parallel ]] || same "$(fdtget tree.dtb "${node%/*}" status)" okay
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
	gives "$1" "st7567 refresh_ms=0" sitronix,refresh-interval-ms=0
	also=has_backlight gives "$1" "st75161 led_pin=17" compatible=sitronix,st75161
}

has_backlight() {
	local light=backlight-gpio17

	[[ $1 == overlay ]] || light=$(fdtget -l tree.dtb / | grep ^backlight-)
	backlight_is "$node" "/$light" gpio:17:0
}

disabled_spidevs() {
	local spidev

	for spidev in spi{0..6}/spidev@{0,1} spi{1,2}/spidev@2; do
		[[ $(fdtget -d okay tree.dtb "$spidev" status) == okay ]] || echo "$spidev"
	done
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

	generate_like spi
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
	local port

	for port in i2c{0..6}; do
		fdtget tree.dtb "$port" status "$port" clock-frequency | paste -sd ' ' >state
		if [[ $port == "${at%/*}" ]]; then
			same "$(<state)" "okay 400000"
		else
			same "$(<state)" "disabled 50000"
		fi
	done
}

i2c_wiring() {
	local port

	for port in i2c{0..6}; do
		at=$port/display@3f also=clocks_only_its_bus \
			gives i2c "$port addr=0x3f speed=400000" reg=63
	done
	gives i2c ignore_nak sitronix,ignore-nak
	gives i2c "st75161 read_back" compatible=sitronix,st75161 sitronix,read-back
}

i2c_on_gpios() {
	pi_overlay i2c-gpio hem6432 ignore_nak sda_pin=5 scl_pin=6 delay_us=3
	same "$(properties /i2c-gpio5 | grep -v '^#' | paste -sd ' ')" \
		"compatible=i2c-gpio i2c-gpio,delay-us=3 scl-gpios=gpio:6:6 sda-gpios=gpio:5:6"
	same "$(properties /i2c-gpio5/display@3f | grep nak)" sitronix,ignore-nak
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
		pi_default "$bus"
		wiring=()
		case $1/$2/$bus in
		gfx-hat/spi/spi)
			wiring=(spi-max-frequency=1000000 dc-gpios=gpio:6:0 reset-gpios=gpio:5:1)
			;;
		*/i2c/i2c) wiring=(reg=63) node=i2c1/display@3f ;;
		esac
		pi_overlay "$bus" "$1"
		panel_is "$node" "${default[@]}" "${wiring[@]}" "${@:3}"
		[[ $bus == "$2" ]] || continue
		generate pi --preset "$1"
		panel_is "$node" "${default[@]}" "${wiring[@]}" "${@:3}"
	done
}

later_parameters_win() {
	pi_overlay spi gfx-hat vop=9000000 reset_pin=4 gray gray=off
	same "$(properties spi0/display@0 | grep 'vop\|reset\|gray' | paste -sd ' ')" \
		"reset-gpios=gpio:4:1 sitronix,vop-microvolt=9000000"
}

bad_choices() {
	local word

	for word in rotate=45 seg_dir=mirrored com_dir=1 led_pin=28 3line=off; do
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
}

none_is_untried() {
	pi_parameters "$1" | sort >names
	sort -u "$work/tried-$1" | diff -u --label parameters --label tried names -
}

check "st75xx-spi applies as it is" without_parameters spi spi0/spidev@0
check "st75xx-i2c applies as it is" without_parameters i2c ''
check "st75xx-parallel applies as it is" without_parameters parallel ''
for bus in spi i2c parallel; do
	check "$bus: the panel's parameters reach their properties" panel_parameters "$bus"
	check "$bus: the wiring's parameters reach theirs" "${bus}_wiring"
done
check "st75xx-i2c-gpio makes its own adapter" i2c_on_gpios
check "each chip select disables its own spidev only" chip_selects
check "spidev is disabled in the first fragment" spidev_goes_first
check "each preset gives its module's values on each bus" for_each_module preset_gives
check "a later parameter wins" later_parameters_win
check "a value that is not among the choices is refused" bad_choices
check "one overlay serves two panels" two_panels
for bus in spi i2c parallel; do
	check "$bus: every parameter was tried above" none_is_untried "$bus"
done
