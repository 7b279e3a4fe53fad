# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Helpers for the tests of the console.

# shellcheck source=tools/testing/system/guest/lib.sh
. /rig/lib.sh

# lit_box_is WIDTH HEIGHT: exactly that box at the top left is driven.
lit_box_is() {
	local dark lit

	printf -v dark '.%.0s' {1..128}
	lit=${dark//./#}
	same "$(glass_text | uniq -c)" \
		"$(printf '%7d %s\n' "$2" "${lit:0:$1}${dark:$1}" $((64 - $2)) "$dark" | grep -v '^ *0 ')"
}

# Clears the console, and prints three spaces in reverse.
print_box() {
	printf '\033[H\033[J\033[7m   \033[m' >/dev/tty1
}

# cells_are WIDTH HEIGHT
cells_are() {
	print_box
	eventually lit_box_is $((3 * $1)) "$2"
	same "$(stty -F /dev/tty1 size)" "$((64 / $2)) $((128 / $1))"
	no_violation LCD
}

# Looks for longer than a cursor takes to blink.
stays_still() {
	local look

	for look in {1..10}; do
		"$@" || { echo "at look $look" && return 1; }
		sleep 0.07
	done
}
