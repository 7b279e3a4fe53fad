# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

# The doctor must find one problem, of kind $1, with the other words in its message.
diagnoses() {
	refuses "found 1 problem" doctor --json
	prints "\"level\": \"problem\", \"check\": \"$1\"" "${@:2}"
}

add_unbound_device() {
	add_node st7571
	add_device spi spi0.0
}

test_doctor_passes_a_working_panel() {
	add_panel
	works doctor
	same "$out" "ok       card0: st7567a on spi0.0, bound to st7567-drm
note     card0: no saved tuning; if the glass is blank or black, run 'st75ctl tune'"
}

test_doctor_misses_the_node() {
	add_node st7789v
	diagnoses node "add an overlay"
}

test_doctor_finds_a_disabled_bus() {
	add_node st7539
	printf 'disabled\0' >"$node/../status"
	diagnoses disabled "/soc/spi@7e204000 is disabled"
}

test_doctor_quotes_why_a_node_has_no_device() {
	add_node st7539
	echo "3,9,1,-;spi_master spi0: cannot register /soc/spi@7e204000/display@0" \
		>"$root/dev/kmsg"
	diagnoses device "spi_master spi0: cannot register"
}

test_doctor_misses_the_module() {
	add_unbound_device
	diagnoses module "modprobe st7571-drm"
}

test_doctor_names_the_rival_driver() {
	add_unbound_device
	bind_to st7571-spi
	diagnoses other-driver "bound to st7571-spi, not to st7571-drm"
}

test_doctor_tells_a_running_probe_and_a_deferred_one() {
	add_unbound_device
	bind_to st7571-drm
	diagnoses probing "still probing"
	rm "$device/driver"
	mkdir -p "$root/sys/kernel/debug"
	printf 'spi0.1\tother\nspi0.0\tno regulator\n' >"$root/sys/kernel/debug/devices_deferred"
	diagnoses deferred "waits: no regulator"
}

test_doctor_quotes_the_line_of_a_failed_probe() {
	add_unbound_device
	mkdir -p "$device/subsystem/drivers/st7571-drm"
	printf '%s\n' '3,1,1,-;st7571-drm spi0.0: an earlier error' \
		'3,2,2,-;st7571-drm spi0.0: sitronix,seg-direction must be "normal"' \
		' SUBSYSTEM=spi' \
		'3,3,3,-;st7571-drm spi0.0: probe with driver st7571-drm failed with error -22' \
		'6,4,4,-;st7571-drm spi0.0: chatter' '3,5,5,-;st7571-drm spi0.1: another' \
		>"$root/dev/kmsg"
	diagnoses probe 'spi0.0: sitronix,seg-direction must be \"normal\"'
	echo 1 >"$root/dev/kmsg.errno"
	diagnoses probe "try with sudo"
}

test_doctor_checks_permissions_and_the_saved_tuning() {
	add_panel
	echo 13 >"$fb.write_errno"
	diagnoses permission "$fb" "video group"
	rm "$fb.write_errno"
	write_saved junk
	diagnoses tuning "$saved"
}

test_doctor_names_a_stuck_data_line() {
	add_panel
	put ram_test=untested ram_faults=ok
	works doctor card0
	prints "the RAM test passed"
	put $'ram_faults=D3 stuck low\nD5 stuck high'
	refuses "found 2 problems" doctor
	prints "problem  card0: RAM test: D3 stuck low" "problem  card0: RAM test: D5 stuck high"
	put ram_test.write_errno=16
	works doctor
	prints "needs the display on"
}

test_doctor_names_a_mode_that_the_port_lacks() {
	local port

	add_node st7567a
	: >"$node/spi-3wire"
	for port in brcm,bcm2835-aux-spi snps,dw-apb-ssi ti,omap4-mcspi; do
		printf '%s\0' "$port" >"$node/../compatible"
		diagnoses spi-mode "leave out read_back"
	done
	mv "$node/spi-3wire" "$node/spi-cpha"
	diagnoses device "no device"
	printf 'brcm,bcm2835-aux-spi\0' >"$node/../compatible"
	diagnoses spi-mode "mode 3"
}

# add_process PID NAME FILE
add_process() {
	mkdir -p "$root/proc/$1/fd"
	echo "$2" >"$root/proc/$1/comm"
	ln -s /dev/null "$root/proc/$1/fd/0"
	ln -s "$3" "$root/proc/$1/fd/7"
}

holders_are() {
	works doctor
	same "$(sed -n 's/.*card0: \(.*\) holds the card.*/\1/p' <<<"$out")" "$1"
}

test_doctor_says_who_holds_the_card() {
	add_panel
	add_process 300 systemd-logind /dev/dri/card0
	add_process 400 Xorg /dev/dri/card01
	holders_are ""
	FAKE_UID=1000 works doctor
	prints "only root sees"

	add_process 99 plymouthd /dev/dri/card0
	add_process 812 labwc /dev/dri/card0
	add_process 1000 $'mpv\e[2J' /dev/dri/card0
	holders_are $'plymouthd (pid 99)\nthe compositor labwc (pid 812)\nmpv?[2J (pid 1000)'
	prints "plymouth quit" "72-st75xx-seat.rules"
	install -D /dev/null "$root/etc/st75xx-on-desktop"
	works doctor
	prints "remove /etc/st75xx-on-desktop"
}

test_doctor_tells_of_the_stricter_names() {
	add_panel st7567
	works doctor
	prints "a Vop of 13.650 V; if the chip is one of st7567s, st7565r, st7565p, uc1701, give"
}

test_doctor_says_where_volts_may_be_nominal() {
	add_panel st7565r
	works doctor
	prints "the volts are only nominal"
	printf '\0\0\x13\x88' >"$node/sitronix,external-ratio-permille"
	works doctor
	same "$(grep -c 'nominal\|lower limit' <<<"$out")" 0
}

test_doctor_knows_the_other_makers() {
	add_unbound_device
	printf 'nxp,pcd8544\0' >"$node/compatible"
	diagnoses module "modprobe st7545-drm"
}
