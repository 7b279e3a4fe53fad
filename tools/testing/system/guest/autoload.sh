# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Every compatible loads its module by modalias, on every kind of bus.

# shellcheck source=tools/testing/system/guest/drivers.sh
. /rig/drivers.sh

# Without this, "ours binds" could hold because mainline's driver never loads.
mainline_competes() {
	start_afresh
	modprobe st7571-i2c
	same "$(modprobe -C /dev/null -R 'of:NlcdT(null)Csitronix,st7571' | sort -u | xargs)" \
		"st7571_drm st7571_i2c st7571_spi"
}

while read -r chip _ buses _; do
	for bus in spi4 i2c 8080; do
		[[ ,$buses, != *,$bus,* ]] ||
			check "$chip on $bus autoloads and shows a picture" autoloads "${chip}_$bus"
	done
done </rig/controllers
[[ ! -e /rig/has-mainline ]] ||
	check "mainline's drivers are installed, and match the same panels" mainline_competes
