# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Panels for the emulated Raspberry Pi, which are models on the host.

pi_tools=$build/pi

# Prints the overlay for the module that decode-wire.c has on bus $1, with parameters $2.
pi_overlay() {
	# The direction that lcd-replay's glass is made for
	set -- "$1" "$2,com_dir=normal"
	case $1 in
	spi4) echo "st75xx-spi,$2,dc_pin=24,reset_pin=25" ;;
	spi3) echo "st75xx-spi,$2,spi0-1,3line,reset_pin=26" ;;
	i2c) echo "st75xx-i2c,$2,addr=0x3f,reset_pin=4" ;;
	i2c-gpio) echo "st75xx-i2c-gpio,$2,addr=0x3f,sda_pin=17,scl_pin=27,reset_pin=9" ;;
	8080) echo "st75xx-parallel,$2,wr_pin=23,dc_pin=22,reset_pin=18" ;;
	6800) echo "st75xx-parallel,$2,e_pin=23,dc_pin=22,reset_pin=18" ;;
	esac
}

build_pi_tools() (
	need gcc libc6-dev libpng-dev netpbm
	lock "$pi_tools"
	make -s -f "$top/tools/emulator/host.mk" O="$pi_tools" "$pi_tools/lcd-replay"
	make -s -C "$vm/pi" O="$pi_tools"
)

# pi_glass LOG BUS CHIP SIZE NAME: prints the glass as a PGM of its four levels, at the time
# of the guest's line "guest: glass NAME". Fails after a violation.
pi_glass() {
	local trace=$work/$2.trace report

	[[ -e $trace ]] || "$pi_tools/decode-wire" "$2" <"$1" >"$trace" || return
	grep -qxF "# guest: glass $5" "$trace" || die "the guest has not come to its picture '$5'"
	sed "/^# guest: glass $5\$/q" "$trace" >"$trace.$5"
	report=$("$pi_tools/lcd-replay" --chip "$3" --size "$4" --pgm "$trace.pgm" "$trace.$5") ||
		{ grep '^violation' <<<"$report" >&2; return 1; }
	pnminvert "$trace.pgm"
}
