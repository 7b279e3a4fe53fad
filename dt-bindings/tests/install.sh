# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# make install and make uninstall.

staged_make() {
	make -s -C "$top/dt-bindings" O="$built" DESTDIR="$PWD/a root" "$@"
}

installs_the_overlays() {
	local script="a root/usr/libexec/st75xx"

	mkdir -p "$script/overlay"
	touch "$script"/{st75ctl-overlay,overlay/presets,grant-tuning}
	umask 077
	silent staged_make install PREFIX=/usr OVERLAY_DIR=/overlays
	diff -r -x '*.dts' -x '*.dtsi' "$built" "a root/overlays"
	same "$(find "a root/overlays" ! -perm -o=r)" ''
	same "$(ls "$script")" grant-tuning
}

uninstall_leaves_others_alone() {
	mkdir -p "a root/boot/firmware/overlays"
	touch "a root/boot/firmware/overlays/other.dtbo"
	silent staged_make install BOARDS=pi
	same "$(cd "a root/boot/firmware/overlays" && echo *)" \
		"$(echo other.dtbo st75xx-{i2c-gpio,i2c,parallel,spi}.dtbo)"
	silent staged_make uninstall
	same "$(find "a root" -type f -o -name st75xx)" "a root/boot/firmware/overlays/other.dtbo"
}

without_a_pi_boot_partition() {
	silent staged_make install BOARDS=beaglebone
	same "$(cd "a root/lib/firmware" && echo *)" "$(echo st75xx-bone-{6800,8080,i2c,spi}.dtbo)"
}

check "the installed overlays are the tree's, and the old script goes" installs_the_overlays
check "uninstall removes ours and nothing else" uninstall_leaves_others_alone
check "without a Pi's boot partition, overlays go to /lib/firmware" without_a_pi_boot_partition
check "an unknown board is refused" refused "no board 'pie'" staged_make BOARDS=pie
