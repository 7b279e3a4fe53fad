# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Helpers for the tests in which udev loads the drivers.

# shellcheck source=tools/testing/system/guest/lib.sh
. /rig/lib.sh

declare -A modules
while read -r chip module _; do
	modules[$chip]=$module
done </rig/controllers

# No driver stays loaded, so that each board has to bring its own.
start_afresh() {
	local module

	unplug_all
	udevadm settle
	for module in /sys/module/st75*_{drm,i2c,spi}; do
		[[ ! -d $module ]] || rmmod "${module##*/}"
	done
}

bound_to() {
	[[ $(device "$1")/driver -ef $(device "$1")/subsystem/drivers/$2 ]]
}

shows_noise() {
	local pixels

	pixels=$(head -c $((80 * 48)) /dev/urandom | tr '\0-\377' '[b*128][w*]')
	printf 'P5 80 48 3\n%s' "$pixels" | tr bw '\0\3' >/tmp/noise.pgm
	printf %s "$pixels" | sed 's/./&&&&/g' | tr bw '\0\377' >/tmp/noise.raw
	cp /tmp/noise.raw "$(links "$1")/fb"
	eventually shows "$1" /tmp/noise.pgm
	no_violation "$1"
}

autoloads() {
	start_afresh
	plug_and_wait "$1"
	bound_to "$1" "${modules[${1%_*}]}"
	[[ ! -d /sys/module/st7571_i2c && ! -d /sys/module/st7571_spi ]]
	shows_noise "$1"
}
