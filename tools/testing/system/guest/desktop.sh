# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The panel beside a desktop. A virtio GPU stands in for HDMI, and sway for the Raspberry
# Pi's labwc: both leave the choice of cards to wlroots.

# shellcheck source=tools/testing/system/guest/drawing.sh
. /rig/drawing.sh

hdmi_keeps_console() {
	hdmi=virtio-gpu recipe hdmi-first
	# In place of the reboot.
	udevadm control --reload
	plug_and_wait LCD
	udevadm settle
	same "$(</sys/class/graphics/fb0/name)" virtio_gpudrmfb
	same "$(con2fbmap 1)" 'console 1 is mapped to framebuffer 0'
}

# Prints the seat of the card, the connector and the framebuffer, and whether each can start one.
seats() {
	local directory properties

	for directory in "$(device LCD)"/{drm/card?,drm/card?/card?-*,graphics/fb?}; do
		properties=$(udevadm info --query=property "$directory")
		sed -n 's/^ID_SEAT=//p; s/^CURRENT_TAGS=.*:master-of-seat:.*/master/p' <<<"$properties"
	done | xargs
}

has_own_seat() {
	same "$(seats)" 'seat-st75xx seat-st75xx seat-st75xx'
	udevadm info /dev/dri/card0 | grep 'CURRENT_TAGS=.*:master-of-seat:'
}

doctor_says() {
	st75ctl doctor /dev/st75xx/card >report
	cat report
	grep "$1" report
}

start_desktop() {
	use_picture sway
	printf '%s\n' 'output * bg #ffffff solid_color' 'xwayland disable' >config
	install -d -m 700 -o nobody runtime
	start_program env XDG_RUNTIME_DIR="$PWD/runtime" SEATD_VTBOUND=0 WLR_RENDERER=pixman \
		WLR_LIBINPUT_NO_DEVICES=1 bash -c 'seatd -g video & until [[ -S /run/seatd.sock ]]; do
			sleep 0.2; done; setpriv --reuid=nobody --regid=video --clear-groups sway -c config'
}

desktop_outputs() {
	swaymsg -s runtime/sway-ipc.*.sock -t get_outputs | sed -n 's/^ *"name": "\(.*\)",$/\1/p' | grep .
}

desktop_leaves_panel() {
	start_desktop
	eventually desktop_outputs
	same "$(desktop_outputs)" Virtual-1
	card_is_free
	cp /rig/pictures/desktop/picture.raw /dev/st75xx/fb
	eventually shows LCD /rig/pictures/desktop/glass.pgm
}

desktop_takes_panel() {
	recipe desktop
	# In place of the reboot.
	unplug_all
	plug_and_wait LCD
	udevadm settle
	same "$(seats)" 'master master'

	start_desktop
	shows_picture
	doctor_says 'the compositor sway .* holds the card.* remove /etc/st75xx-on-desktop'
}

weston_has_panel() {
	shows_recipe weston
	doctor_says 'the compositor weston .* holds the card'
}

check "the other display keeps fb0 and the console" hdmi_keeps_console
check "the panel has a seat of its own, which starts no login" has_own_seat
check "a program draws with two buffers" leaves_picture double-buffering
check "Weston has the panel alone" weston_has_panel
check "a desktop on wlroots leaves the panel alone" desktop_leaves_panel
check "it takes the panel after the manual's command" desktop_takes_panel
