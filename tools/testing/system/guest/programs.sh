# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The recipes for programs, and the splash. The console is off the panels.

# shellcheck source=tools/testing/system/guest/drawing.sh
. /rig/drawing.sh

console_stays_away() {
	same "$(cat /sys/class/vtconsole/*/name | grep -c 'frame buffer')" 0
	same "$(glass_text | grep -c '#')" 0
}

run_fbset() {
	recipe fbset | tee /tmp/fbset
	grep -q 'geometry 128 64 128 64 32$' /tmp/fbset
	grep -q 'rgba 8/16,8/8,8/0,0/0$' /tmp/fbset
	grep -q 'LineLength *: 512$' /tmp/fbset
}

run_fbcat() {
	use_picture fbcat
	cp picture.raw /dev/st75xx/fb
	shows_picture
	recipe fbcat
	cmp <(tail -c $((3 * 128 * 64)) screenshot.ppm) <(tail -c $((3 * 128 * 64)) picture.ppm)
}

# Of SMPTE's seven bars, gray, yellow and cyan have a luma above 128.
shows_colour_bars() {
	same "$(glass_text | sed -n 1,42p | uniq)" "$(printf '#%.0s' {1..55}; printf '.%.0s' {1..73})"
}

run_modetest() {
	cd "$(mktemp -d)" || return
	in_background modetest
	eventually shows_colour_bars
	no_violation LCD
}

framebuffer_returns() {
	eventually shows LCD /rig/pictures/pillow/glass.pgm
}

# The initramfs runs its own init up to the mounting of the root, where boot=test ends it.
splash_appears() {
	use_picture splash
	cp picture.raw /dev/st75xx/fb
	shows_picture
	recipe splash

	unplug_all
	udevadm control --exit
	rmmod st7567_drm st7545_drm st75xx
	plug LCD

	mkdir /initramfs
	mount -t tmpfs tmpfs /initramfs
	unmkinitramfs "/boot/initrd.img-$(uname -r)" /initramfs
	echo 'mountroot() { exit 0; }' >/initramfs/scripts/test
	unshare --mount --pid --fork --root=/initramfs /init
	shows_picture
}

# These two take the first card of a driver.
plug_and_wait LCD
check "modetest shows its colour bars" run_modetest
check "GStreamer shows a picture" shows_recipe gstreamer
unplug_all

plug_and_wait spare
plug_and_wait LCD
udevadm settle
check "fbcon=map:9 keeps the console away" console_stays_away
check "fbset reports the size and the format" run_fbset
check "fbcat reads back what is on the glass" run_fbcat
check "ffmpeg shows a picture" leaves_picture ffmpeg
check "luma.core shows a picture" leaves_picture luma
check "Qt shows a picture" shows_recipe qt
check "Pillow shows a picture" leaves_picture pillow
check "mpv shows a picture" shows_recipe mpv
check "an SDL2 program shows a picture" shows_recipe sdl
check "X shows a picture" shows_recipe x
check "the framebuffer's picture returns after them" framebuffer_returns
check "the initramfs shows a splash" splash_appears
