# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The BeagleBone and the PocketBeagle, against the kernel's trees and its names for the pads.

# Prints "pad value" for each register that the pins of node $1 set, sorted. This follows
# the kernel's pinctrl_find_cells_size() and pcs_parse_one_pinctrl_entry().
pads() {
	local group cells pad first second

	same "$(fdtget tree.dtb "$1" pinctrl-names)" default
	group=$(path_of_phandle "$(fdtget tree.dtb "$1" pinctrl-0)")
	[[ $group == "$(labelled am33xx_pinmux)"/* ]] || fail "'$group' is not the pin controller's"
	cells=$(fdtget -d '' tree.dtb "${group%/*}" '#pinctrl-cells')
	[[ $cells ]] || cells=$(fdtget tree.dtb "${group%/*/*}" '#pinctrl-cells')
	fdtget tree.dtb "$group" pinctrl-single,pins | xargs -n $((cells + 1)) |
		while read -r pad first second; do
			echo "$pad $((first | second))"
		done | sort
}

# Sets pad_of, by "controller:line", from the tree's gpio-ranges.
read_pads() {
	local controller first pin count i ranges

	for controller in gpio{0..3}; do
		fdtget tree.dtb "$(labelled "$controller")" gpio-ranges >cells
		read -ra ranges <cells
		set -- "${ranges[@]}"
		while (($#)); do
			first=$2 pin=$3 count=$4
			shift 4
			for ((i = 0; i < count; i++)); do
				pad_of[$controller:$((first + i))]=$((4 * (pin + i)))
			done
		done
	done
}

# Each GPIO of node $1 must be muxed as one, readable, and pulled to its idle level.
gpios_are_muxed() {
	local specifier controller line flags
	local -A pad_of

	read_pads
	for specifier in $(properties "$1" | sed -n 's/,/ /g; s/.*gpios=//p'); do
		IFS=: read -r controller line flags <<<"$specifier"
		echo "${pad_of[$controller:$line]} $((flags ? 0x37 : 0x27))"
	done | sort >expected
	pads "$1" | diff -u expected -
}

# Port $1 must be on, with the pads in the other arguments, each NAME:configuration:mode.
port_is_muxed() {
	local pad name configuration mode

	for pad in "${@:2}"; do
		IFS=: read -r name configuration mode <<<"$pad"
		pad=$(awk -v name="AM335X_PIN_$name" '$2 == name { print $3 }' \
			"$linux/include/dt-bindings/pinctrl/am33xx.h")
		echo "$((pad - 0x800)) $((configuration | mode))"
	done | sort >expected
	pads "$(labelled "$1")" | diff -u expected -
	same "$(fdtget tree.dtb "$(labelled "$1")" status)" okay
}

# Validates the nodes $@ alone, as dt-validate takes seconds to read an AM335x's tree.
validate_nodes() {
	local name

	{
		echo '/dts-v1/; / {'
		for name in gpio{0..3}; do
			echo "$name { gpio-controller; #gpio-cells = <2>;"
			echo "phandle = <$(fdtget tree.dtb "$(labelled "$name")" phandle)>; };"
		done
		dtc -q -O dts tree.dtb >tree.dts
		for name; do
			awk -v name="${name##*/}" '
				$1 == name && $2 == "{" { inside = 1 }
				inside { print; inside = depth += ($NF == "{") - ($1 == "};") }
			' tree.dts
		done
		echo '};'
	} >nodes.dts
	grep -q 'compatible = "sitronix,' nodes.dts || fail "no panel in: $*"
	dtc -q -o nodes.dtb nodes.dts
	validate_later nodes.dtb
}

# Holds tree.dtb, of board $2, to the manual's wiring for bus $1.
has_usual_wiring() {
	local node=/display-p8-15 words=(dc-gpios=gpio1:16:0)

	case $1 in
	spi)
		node=$(labelled spi0)/display@0
		words+=(reg=0 spi-max-frequency=4000000)
		port_is_muxed spi0 SPI0_{SCLK,D0}:0x30:0 SPI0_{D1,CS0}:0x10:0
		;;
	i2c)
		node=$(labelled i2c2)/display@3f
		words=(reg=63)
		port_is_muxed i2c2 UART1_{CTSN,RTSN}:0x30:3
		;;
	8080) words+=(wr-gpios=gpio1:15:1 rd-gpios=gpio1:14:1) ;;
	6800) words+=(e-gpios=gpio1:15:0 rw-gpios=gpio1:14:0) ;;
	esac
	[[ $1 == @(spi|i2c) ]] || words+=(cs-gpios=gpio0:27:1
		"data-gpios=$(printf 'gpio%s:0,' 2:2 2:3 2:5 2:4 1:13 1:12 0:23)gpio0:26:0")

	panel_is "$node" compatible=sitronix,st7567 size=128x64 reset-gpios=gpio1:28:1 "${words[@]}"
	gpios_are_muxed "$node"
	[[ $2 != boneblack ]] || validate_nodes "$node"
}

# shipped_and_generated BUS OPTION...
shipped_and_generated() {
	local board

	for board in boneblack{,-org} bonegreen pocketbeagle-org; do
		apply "$board" "$built/st75xx-bone-$1.dtbo"
		has_usual_wiring "$1" "$board"
	done
	for board in boneblack{,-org}; do
		generate "$board" --controller st7567 --width 128 --height 64 --reset-pin P9_12 \
			--bus "$@"
		has_usual_wiring "$1" "$board"
	done
}

# pin_table TREE HEADERS COUNT: the tree names each GPIO line after its header pin.
pin_table() {
	local header position bank line pad names=() seen=0
	local -A pad_of

	cp "$work/$1.dtb" tree.dtb
	read_pads
	for bank in {0..3}; do
		fdtget -t bu tree.dtb "$(labelled "gpio$bank")" gpio-line-names |
			awk '{ for (i = 1; i <= NF; i++) printf "%c", $i ? $i : 10 }' |
			sed 's/[A ].*//; s/\.0\?/_/' >names
		mapfile -t -O $((32 * bank)) names <names
	done
	sed -n "/^\tPIN($2,/{s/.*(//; s/[,)]/ /g; p}" "$top/tools/st75ctl/overlay/beagle.c" >pins
	while read -r header position bank line pad _; do
		# The PocketBeagle's tree has no name for SPI1's input.
		[[ $header.$position == P2.27 ]] || same "${names[32 * bank + line]}" "${header}_$position"
		same "${pad_of[gpio$bank:$line]}" "$((pad))"
		((++seen))
	done <pins
	same "$seen" "$3"
}

pocketbeagle() {
	local panel=(--controller st7567 --size 128x64 --reset-pin P2_08) node tree

	for tree in pocketbeagle{,-org}; do
		generate "$tree" "${panel[@]}"
		node=$(labelled spi0)/display@0
		panel_is "$node" compatible=sitronix,st7567 size=128x64 reg=0 \
			spi-max-frequency=4000000 dc-gpios=gpio1:27:0 reset-gpios=gpio1:28:1
		gpios_are_muxed "$node"
		port_is_muxed spi0 SPI0_{SCLK,D0}:0x30:0 SPI0_{D1,CS0}:0x10:0
	done
	for node in cape-universal P1_{06,08,10,12}_pinmux P2_{02,08}_pinmux; do
		same "$(fdtget tree.dtb "/ocp/$node" status)" disabled
	done

	generate "$tree" "${panel[@]}" --port spi1-1
	port_is_muxed spi1 {ECAP0_IN_PWM0_OUT,UART0_CTSN}:0x30:4 {UART0_RTSN,XDMA_EVENT_INTR0}:0x10:4
	generate "$tree" "${panel[@]}" --port i2c1
	port_is_muxed i2c1 UART1_{TXD,RXD}:0x30:3
	generate "$tree" "${panel[@]}" --bus i2c
	port_is_muxed i2c2 UART1_{CTSN,RTSN}:0x30:3
	generate "$tree" "${panel[@]}" --bus 8080 --rd-pin P2_33 --cs-pin P1_34
	gpios_are_muxed /display-p2-4
	validate_nodes /display-p2-4
}

i2c_on_gpios() {
	generate boneblack-org --preset hem6432 --port i2c-gpio --ignore-nak
	same "$(properties /i2c-p9-23 | grep -v '^#' | paste -sd ' ')" \
		"compatible=i2c-gpio scl-gpios=gpio3:19:6 sda-gpios=gpio1:17:6"
	gpios_are_muxed /i2c-p9-23
	same "$(properties /i2c-p9-23/display@3f | grep nak)" sitronix,ignore-nak
}

other_ports() {
	generator --board beaglebone --preset jlx12864 --port spi1-0 -o spi1.dtbo 2>stderr
	grep -q 'HDMI audio' stderr
	generate boneblack --preset hem6432 --port i2c1 --speed 400000
	apply boneblack-org generated.dtbo spi1.dtbo
	port_is_muxed spi1 MCASP0_{ACLKX,FSX}:0x30:3 MCASP0_{AXR0,AHCLKR}:0x10:3
	port_is_muxed i2c1 SPI0_{CS0,D1}:0x30:2
	same "$(fdtget tree.dtb "$(labelled i2c1)" clock-frequency)" 400000
	validate_nodes display@0 display@3f
}

backlight() {
	local node

	generate boneblack-org --preset gfx-hat --led-pin p9.14
	node=$(labelled spi0)/display@0
	backlight_is "$node" /backlight-spi0-0 gpio1:18:0
	gpios_are_muxed /backlight-spi0-0
	# The preset's pins are the Pi's.
	same "$(properties "$node" | grep gpios)" dc-gpios=gpio1:16:0
	validate_nodes "$node" /backlight-spi0-0
}

frees_its_channel() {
	local overlay spi

	generate boneblack --preset jlx12864
	spi=$(labelled spi0)
	cp "$work/boneblack.dtb" spidev.dtb
	fdtput -c spidev.dtb "$spi"/channel@{0,1}
	for overlay in "$built/st75xx-bone-spi.dtbo" generated.dtbo; do
		fdtoverlay -i spidev.dtb -o tree.dtb "$overlay"
		same "$(fdtget tree.dtb "$spi/channel@0" status)" disabled
		same "$(fdtget -d okay tree.dtb "$spi/channel@1" status)" okay
		same "$(dtc -q -O dts "$overlay" |
			awk '$1 ~ /^(fragment|channel|display)@/ && $2 == "{" { print $1 }' |
			sed -n '1,5s/@.*//p' | paste -sd ' ')" \
			'fragment fragment channel fragment display'
	done
}

check "SPI" shipped_and_generated spi
check "I2C" shipped_and_generated i2c --addr 0x3f
check "8080" shipped_and_generated 8080 --rd-pin P8_16 --cs-pin P8_17
check "6800" shipped_and_generated 6800 --rw-pin P8_16 --cs-pin P8_17
check "the BeagleBone's pins agree with the kernel's tree" pin_table boneblack 'P[89]' 55
check "so do the PocketBeagle's" pin_table pocketbeagle 'P[12]' 42
check "the PocketBeagle's ports and usual pins" pocketbeagle
check "I2C on two GPIOs" i2c_on_gpios
check "SPI1 and I2C1, together" other_ports
check "a backlight" backlight
check "only the panel's spidev is disabled, in an earlier fragment" frees_its_channel
