# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Prints the overlay's source, which dtc compiles without the preprocessor. Node
# names hold the panel's place, so that the overlays of several panels can be combined.

active_low() {
	[[ $1 == @(reset|cs|wr|rd)_pin ]]
}

# Prints its input as the inside of node $1.
node() {
	printf '%s {\n' "$1"
	sed 's/^./\t&/'
	echo '};'
}

# Prints the GPIO specifier of pin option $1.
gpio() {
	local pin=${opt[$1]} flags=0

	! active_low "$1" || flags=1
	echo "<${bone_gpio[$pin]-&gpio $pin} $flags>"
}

# Prints the BeagleBone's pin group $1 for the other arguments, each pin:configuration:mode.
pin_group() {
	local pad pin configuration mode

	echo
	{
		echo 'pinctrl-single,pins = <'
		for pad in "${@:2}"; do
			IFS=: read -r pin configuration mode <<<"$pad"
			printf '\t%s %s %s\t/* %s: %s */\n' "${bone_pad[$pin]}" "$configuration" \
				"$mode" "$pin" "${owner[$pin]#--}"
		done
		echo '>;'
	} | node "st75xx_$1_pins: st75xx-$place-$1-pins"
}

use_pin_group() {
	[[ $board == pi ]] ||
		printf '%s\n' 'pinctrl-names = "default";' "pinctrl-0 = <&st75xx_$1_pins>;"
}

# Sets panel_pads. Lines are pulled to their idle level until the driver takes them.
collect_pads() {
	local name configuration

	panel_pads=()
	for name in "${pin_options[@]}"; do
		[[ ${opt[$name]} && $name != led_pin ]] || continue
		configuration=0x20
		! active_low "$name" || configuration=0x30
		panel_pads+=("${opt[$name]}:$configuration:7")
	done
}

pin_groups() {
	local pads

	if [[ ${port-} ]]; then
		read -ra pads <<<"${ports[$board/$port]}"
		pin_group bus "${pads[@]}"
	fi
	((${#panel_pads[@]} == 0)) || pin_group panel "${panel_pads[@]}"
	[[ ! ${opt[led_pin]} ]] || pin_group led "${opt[led_pin]}:0x20:7"
}

wiring_properties() {
	local name bit

	case $bus in
	spi)
		echo "reg = <${port#*-}>;"
		echo "spi-max-frequency = <${opt[speed]}>;"
		[[ ! ${opt[cpol]-}${opt[cpha]-} ]] || printf '%s;\n' spi-cpol spi-cpha
		[[ ! ${opt[read_back]-} ]] || echo 'spi-3wire;'
		;;
	i2c)
		echo "reg = <${opt[addr]}>;"
		[[ ! ${opt[ignore_nak]-} ]] || echo 'sitronix,ignore-nak;'
		;;
	*)
		printf 'data-gpios = %s' "$(gpio d0_pin)"
		for bit in {1..7}; do
			printf ',\n\t     %s' "$(gpio "d${bit}_pin")"
		done
		echo ';'
		;;
	esac
	for name in dc wr rd e rw cs reset; do
		[[ ! ${opt[${name}_pin]} ]] || echo "$name-gpios = $(gpio "${name}_pin");"
	done
	((${#panel_pads[@]} == 0)) || use_pin_group panel
	[[ ! ${opt[led_pin]} ]] || echo 'backlight = <&st75xx_backlight>;'
	[[ ! ${opt[read_back]-} ]] || echo 'sitronix,read-back;'
}

panel_node() {
	local wiring

	wiring=$(wiring_properties)
	panel_properties "$wiring" | node "$1"
}

cells() {
	printf '%s\n' '#address-cells = <1>;' '#size-cells = <0>;'
}

# The Pi's trees have a spidev on each chip select. BeagleBoard.org's overlays add one
# as channel@N; where there is none, the disabled node that this leaves does no harm.
free_chip_select() {
	local cs=${port#*-}

	echo
	if [[ $board == pi ]]; then
		{
			echo "target-path = \"${port%-*}/spidev@$cs\";"
			echo 'status = "disabled";' | node __overlay__
		} | node fragment@100 | node /
	else
		{
			cells
			echo
			printf '%s\n' "reg = <$cs>;" 'status = "disabled";' | node "channel@$cs"
		} | node "&${port%-*}"
	fi
}

serial_bus() {
	local unit=${port#*-}

	[[ $bus == spi ]] || unit=${opt[addr]#0x}
	cells
	use_pin_group bus
	[[ $bus == spi || ! ${opt[speed]-} ]] || echo "clock-frequency = <${opt[speed]}>;"
	printf 'status = "okay";\n\n'
	panel_node "display@$unit"
}

backlight() {
	{
		echo 'compatible = "gpio-backlight";'
		echo "gpios = $(gpio led_pin);"
		use_pin_group led
	} | node "st75xx_backlight: backlight-$place"
}

overlay_source() {
	local groups

	case $bus in
	spi) place=$port ;;
	i2c) place=$port-${opt[addr]#0x} ;;
	*) place=${opt[wr_pin]}${opt[e_pin]} ;;
	esac
	place=${place//_/-}
	place=${place,,}
	collect_pads

	printf '// %s: GPL-2.0-only\n' SPDX-License-Identifier
	cat <<EOF
/*
 * ${chip^^} on $bus, for --board $board. Written by "st75ctl overlay".
 * The last cell of a GPIO is 1 where the line is active low.
 */

/dts-v1/;
/plugin/;
EOF
	if [[ $board == beaglebone ]]; then
		groups=$(pin_groups)
		echo
		node "st75xx-$place" <<<$'#pinctrl-cells = <2>;\n'"$groups" | node '&am33xx_pinmux'
	fi
	[[ $bus != spi ]] || free_chip_select
	if [[ ${opt[led_pin]} ]]; then
		echo
		backlight | node '&{/}'
	fi
	echo
	case $bus in
	spi | i2c) serial_bus | node "&${port%-*}" ;;
	*) panel_node "display-$place" | node '&{/}' ;;
	esac
}
