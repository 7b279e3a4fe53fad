# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Builds the parts of /sys and /dev that st75ctl looks at.

create_system() {
	export ST75CTL_ROOT=$PWD/root
	root=$ST75CTL_ROOT
	tree=$root/sys/firmware/devicetree/base
	mkdir -p "$tree" "$root"/{sys/class/drm,dev/dri,var/lib}
	: >"$root/dev/kmsg"
}

# Gives the device the attributes NAME=VALUE.
put() {
	local pair

	for pair; do
		echo "${pair#*=}" >"$device/${pair%%=*}"
	done
}

# The device's attributes must be NAME=VALUE.
holds() {
	local pair

	for pair; do
		same "${pair%%=*}=$(<"$device/${pair%%=*}")" "$pair"
	done
}

# add_node CONTROLLER [PATH]: sets node and saved.
add_node() {
	local path=${2-soc/spi@7e204000/display@0}

	node=$tree/$path
	saved=$root/var/lib/st75xx/${path//\//:}.conf
	mkdir -p "$node"
	printf 'maker,module\0sitronix,%s\0' "$1" >"$node/compatible"
}

# add_device BUS NAME: a device for the last node; sets device.
add_device() {
	device=$root/sys/devices/$2
	mkdir -p "$device" "$root/sys/bus/$1/devices"
	ln -s "$node" "$device/of_node"
	ln -s "$root/sys/bus/$1" "$device/subsystem"
	ln -s "$device" "$root/sys/bus/$1/devices/"
}

bind_to() {
	mkdir -p "$device/subsystem/drivers/$1"
	ln -s "subsystem/drivers/$1" "$device/driver"
}

# add_fb NAME BITS: for 128x64 pixels, in rows with padding; sets fb and stride.
add_fb() {
	fb=$root/dev/$1 stride=$((130 * $2 / 8))
	mkdir -p "$device/graphics/$1"
	put "graphics/$1/bits_per_pixel=$2" "graphics/$1/stride=$stride"
	head -c $((64 * stride)) /dev/zero | tr '\0' U >"$fb"
}

# add_panel [CONTROLLER [NUMBER [BUS NAME NODE]]]: cardN with fbN; sets card too.
add_panel() {
	local controller=${1-st7567a} number=${2-0}
	local directory=$root/sys/class/drm/card$number

	add_node "$controller" "${@:5}"
	add_device "${3-spi}" "${4-spi0.0}"
	bind_to "${controller%[at]}-drm"
	add_fb "fb$number" 32
	card=$root/dev/dri/card$number
	mkdir -p "$directory/card$number-SPI-1" "$directory-SPI-1"
	echo 128x64 >"$directory/card$number-SPI-1/modes"
	ln -s "$device" "$directory/device"
	ln -s "$device" "$directory-SPI-1/device"
	: >"$card"

	put "controller=$controller" vop_microvolt=8480000 vop_min_microvolt=4000000 \
		vop_max_microvolt=14400000 bias=9 'bias_available=5 7 9' inverted=0 threshold=128 \
		dither=none icons= refresh_interval_ms=10000 writes=
	[[ $controller == st75161 ]] || return 0
	: >"$node/sitronix,grayscale"
	put vop_microvolt=15000000 vop_max_microvolt=16800000 bias=14 \
		'bias_available=9 10 11 12 13 14' 'gray_levels=12 18' active_rows=0-63 \
		frame_rate_hz=73 'frame_rate_hz_available=5 34 46 69 73 102 110' \
		'frame_rate_bands_hz=5 34 73 110' 'frame_rate_switch_celsius=-25 0 50' \
		"vop_slopes_microvolt=$(printf '%s000 ' 75 35 10 10 5 5 10)0 0 0 $(
			printf '%s000 ' 10 15 10 40 30)55000"
}

# Gives the last panel, an ST7567A, the settings of version 2 of the saved tuning.
add_geometry() {
	put hardware_scroll=1 hardware_scroll_default=1 seg_direction=normal com_direction=reverse \
		column_offset=0 column_offset.max=4 row_offset=0 row_offset.max=63
}

# The lines become the saved tuning of the last node.
write_saved() {
	mkdir -p "${saved%/*}"
	printf '%s\n' "$@" >"$saved"
}
