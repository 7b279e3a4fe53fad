# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2004
#
# The boards: which bus, port and pins the panel is on.

# Each port's lines. On the BeagleBone they are pin:configuration:mode, for the pad.
# Its SPI clock is an input too, as the controller samples by the clock on the pad.
declare -A ports=(
	[pi/spi0-0]='8 10 11' [pi/spi0-1]='7 10 11'
	[pi/spi1-0]='18 20 21' [pi/spi1-1]='17 20 21' [pi/spi1-2]='16 20 21'
	[pi/i2c0]='0 1' [pi/i2c1]='2 3'
	# Where these come out depends on the model, and on the overlay that enables them.
	[pi/spi2-0]='' [pi/spi2-1]='' [pi/spi2-2]=''
	[pi/spi3-0]='' [pi/spi3-1]='' [pi/spi4-0]='' [pi/spi4-1]=''
	[pi/spi5-0]='' [pi/spi5-1]='' [pi/spi6-0]='' [pi/spi6-1]=''
	[pi/i2c2]='' [pi/i2c3]='' [pi/i2c4]='' [pi/i2c5]='' [pi/i2c6]=''

	[beaglebone/spi0-0]='P9_22:0x30:0 P9_21:0x30:0 P9_18:0x10:0 P9_17:0x10:0'
	[beaglebone/spi1-0]='P9_31:0x30:3 P9_29:0x30:3 P9_30:0x10:3 P9_28:0x10:3'
	[beaglebone/i2c1]='P9_17:0x30:2 P9_18:0x30:2'
	[beaglebone/i2c2]='P9_19:0x30:3 P9_20:0x30:3'
)

# The defaults: A0, the strobe, then D0 to D7.
declare -A usual_pins=(
	[pi]='24 23 5 6 12 13 16 19 20 21'
	[beaglebone]='P9_15 P8_15 P8_7 P8_8 P8_9 P8_10 P8_11 P8_12 P8_13 P8_14'
)

# The wiring options of each bus, besides read_back, reset_pin and led_pin.
declare -A bus_options=(
	[spi]='port speed 3line cpol cpha dc_pin'
	[i2c]='port speed addr ignore_nak'
	[8080]="$(echo d{0..7}_pin) dc_pin wr_pin rd_pin cs_pin"
	[6800]="$(echo d{0..7}_pin) dc_pin e_pin rw_pin cs_pin"
)

declare -A owner	# by pin: the option or port that has it

# Gives option $1 the default pin $2. The bus cannot do without that line.
require_pin() {
	: "${opt[$1]:=$2}"
	[[ ${opt[$1]} != none ]] || die "--${1//_/-} cannot be none on this bus"
}

choose_port() {
	local key legal pin pins

	legal=$(for key in "${!ports[@]}"; do
		[[ $key != "$board/$bus"* ]] || echo "${key#*/}"
	done | sort | paste -sd,)
	limit port "$legal" "on this board and bus"
	port=${opt[port]-$1}

	read -ra pins <<<"${ports[$board/$port]}"
	for pin in "${pins[@]%%:*}"; do
		owner[$pin]=$port
	done
	[[ $board/$port != beaglebone/spi1-0 ]] || warn "note: spi1-0 shares pins with HDMI audio"
}

wire_spi() {
	choose_port spi0-0
	limit speed 1-125000000
	: "${opt[speed]:=4000000}"
	[[ ${opt[dc_pin]-} != none ]] || opt[3line]=1
	check_controller_has 3line
	if [[ ! ${opt[3line]-} ]]; then
		require_pin dc_pin "$1"
	elif [[ ${opt[dc_pin]-none} != none ]]; then
		die "--3line has no --dc-pin"
	fi
	[[ $board == pi ]] || refuse "needs 3-wire SPI, which the BeagleBone lacks" read_back
	[[ $board/$port == pi/spi[12]-* ]] || return 0
	refuse "needs 3-wire SPI, which ${port%-*} lacks" read_back
	refuse "selects mode 3, which ${port%-*} lacks" cpol cpha
}

wire_i2c() {
	if [[ $board == pi ]]; then choose_port i2c1; else choose_port i2c2; fi
	limit speed 1-400000 "on I2C"
	: "${opt[addr]:=0x3c}"
	check_controller_has addr
}

wire_parallel() {
	local strobe=wr read=rd bit

	[[ $bus == 8080 ]] || strobe=e read=rw
	require_pin dc_pin "$1"
	require_pin "${strobe}_pin" "$2"
	shift 2
	for bit in {0..7}; do
		require_pin "d${bit}_pin" "$1"
		shift
	done
	[[ ${opt[${read}_pin]-none} != none ]] || refuse "needs --$read-pin" read_back
}

# Checks the pin of option $1, and leaves it spelled as in the tables.
claim_pin() {
	local name=$1 pin=${opt[$1]} option=--${1//_/-}

	if [[ $board == pi ]]; then
		[[ $pin =~ ^([0-9]|1[0-9]|2[0-7])$ ]] ||
			die "$option is '$pin', but the Pi's header has GPIO 0 to 27"
	else
		[[ $pin =~ ^[Pp]([89])[_.]0?([0-9]+)$ ]] ||
			die "$option is '$pin', but a BeagleBone pin is named like P9_15"
		pin=P${BASH_REMATCH[1]}_${BASH_REMATCH[2]}
		[[ ${bone_gpio[$pin]-} ]] || die "$option is $pin, which is not a free GPIO"
	fi
	[[ ! ${owner[$pin]-} ]] || die "pin $pin is used by both ${owner[$pin]} and $option"
	[[ ! ${bone_user[$pin]-} ]] || warn "note: $pin is shared with ${bone_user[$pin]}"
	owner[$pin]=$option opt[$name]=$pin
}

choose_wiring() {
	local name usual

	[[ ${opt[board]-} ]] || die "give --board pi or --board beaglebone"
	from_preset bus
	board=${opt[board]} bus=${opt[bus]-spi}

	for name in "${wiring_options[@]}"; do
		[[ " ${bus_options[$bus]} read_back reset_pin led_pin " == *" $name "* ]] ||
			refuse "does not apply to --bus $bus" "$name"
	done
	in_list "$bus" "${controllers[$chip/read_back]-}" ||
		refuse "does not apply to the ${chip^^} with --bus $bus" read_back

	if [[ $bus == "${presets[${opt[preset]-}/bus]-}" ]]; then
		from_preset speed addr
		[[ ! ${opt[3line]-} ]] || : "${opt[dc_pin]:=none}"
		[[ $board != pi ]] || from_preset "${pin_options[@]}"
	fi

	read -ra usual <<<"${usual_pins[$board]}"
	case $bus in
	spi | i2c) "wire_$bus" "${usual[@]}" ;;
	*) wire_parallel "${usual[@]}" ;;
	esac

	for name in "${pin_options[@]}"; do
		if [[ ${opt[$name]-none} == none ]]; then
			opt[$name]=
		else
			claim_pin "$name"
		fi
	done
}
