# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the udev rules do when a panel appears: the names, the rights and the tuning.

# shellcheck source=tools/testing/system/guest/drivers.sh
. /rig/drivers.sh

# Of all the boards, this one's name sorts first.
first=$(cd /sys/firmware/devicetree/base && printf '%s\n' */*/*_lcd | LC_ALL=C sort | sed 's,/.*,,; 1!d')

names_after_plugging() {
	local board kind

	start_afresh
	for board; do
		plug_and_wait "$board"
	done
	udevadm settle
	for board; do
		for kind in drm/card graphics/fb; do
			test -d "$(device "$board")/${kind%/*}/$(basename "$(readlink "$(links "$board")/${kind#*/}")")"
		done
	done
	for kind in card fb; do
		test "/dev/st75xx/$kind" -ef "$(links "$first")/$kind"
	done
	unplug_all
	udevadm settle
	same "$(find /dev -path '/dev/st75xx/*' -type l)" ''
}

disabled_nodes_are_not_first() {
	local tree=/sys/firmware/devicetree/base node helper

	helper=$(compgen -G '/usr/libexec/st75xx/is-first-panel' ||
		 compgen -G '/usr/local/libexec/st75xx/is-first-panel')
	for node in a/lcd b/lcd c/other d/lcd e/lcd; do
		mkdir -p "/tmp/tree/$node"
		printf 'sitronix,st7567a\0' >"/tmp/tree/$node/compatible"
	done
	printf 'disabled\0' | tee /tmp/tree/a/status >/tmp/tree/b/lcd/status
	printf 'sitronix,st7735r\0' >/tmp/tree/c/other/compatible
	printf 'okay\0' >/tmp/tree/d/status
	# The last controller of the table, which may be another maker's
	printf 'maker,module\0%s\0' "$(tail -n 1 /rig/controllers | cut -d ' ' -f 4)" \
		>/tmp/tree/d/lcd/compatible

	mount --bind /tmp/tree "$tree"
	trap 'umount /sys/firmware/devicetree/base' EXIT
	same "$(for node in a/lcd b/lcd c/other d/lcd e/lcd; do
			if "$helper" "/$node"; then echo "$node"; fi
		done)" d/lcd
}

is_prepared() {
	same "$(cat "$(device "$1")/threshold")" "$2" &&
		as_member_of video test -w "$(device "$1")/reinit"
}

video_group_tunes() {
	local directory attribute

	start_afresh
	plug_and_wait with_otp
	eventually is_prepared with_otp 128
	directory=$(device with_otp)
	as_member_of video st75ctl set threshold 77
	same "$(<"$directory/threshold")" 77
	refused 'join the video group' as_member_of users st75ctl set threshold 78

	# An attribute that the driver gains later must not be forgotten.
	same "$(find "$directory/" -maxdepth 1 -type f -perm -u=w ! \( -group video -perm -g=w \) \
		! -name burn ! -name ram_test -printf '%f\n' | sort | xargs)" "driver_override uevent"
	for attribute in burn burn_plan ram_test; do
		same "$attribute $(stat -c %G:%a "$directory/$attribute" | sed 's/:./:/')" \
			"$attribute root:00"
	done
}

save_tuning() {
	start_afresh
	plug_and_wait "$1"
	eventually is_prepared "$1" 128
	udevadm settle
	st75ctl set threshold 99
	st75ctl save
	start_afresh
}

hot_plug_restores() {
	save_tuning "$1"
	plug "$1"
	eventually is_prepared "$1" 99

	# Now the device is there before its driver, so only "bind" can do it.
	local directory driver=${modules[${1%_*}]}

	directory=$(device "$1")
	udevadm settle
	echo "${directory##*/}" >"$directory/driver/unbind"
	echo "${directory##*/}" >"$directory/subsystem/drivers/$driver/bind"
	eventually is_prepared "$1" 99
}

cold_plug_restores() {
	save_tuning "$1"
	udevadm control --exit
	plug "$1"
	modprobe "${modules[${1%_*}]}"
	eventually test -e "$(device "$1")/threshold"
	same "$(<"$(device "$1")/threshold")" 128

	/lib/systemd/systemd-udevd --daemon
	udevadm trigger --action=add --settle --parent-match="/sys/bus/platform/devices/$1"
	is_prepared "$1" 99
	has_links "$1"
}

check "a panel autoloads and shows a picture" autoloads st7567a_spi4
check "stable names in one probe order" names_after_plugging "$first" st7539_spi4 st7567_spi4
check "stable names in the other" names_after_plugging st7567_spi4 st7539_spi4 "$first"
check "disabled and foreign nodes do not take the short names" disabled_nodes_are_not_first
check "the video group may tune, but not burn" video_group_tunes
check "hot plug restores the tuning and the rights" hot_plug_restores st7567a_spi4
check "so it does on a parallel bus" hot_plug_restores st7567a_8080
check "cold plug restores the tuning and the rights" cold_plug_restores st7571_i2c
