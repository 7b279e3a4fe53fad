# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Helpers for the tests in which programs draw on the panel.

# shellcheck source=tools/testing/system/guest/lib.sh
. /rig/lib.sh

# Starts a command that runs until it is stopped, at the latest when the check ends.
start_program() {
	mkfifo input
	setsid "$@" <>input &
	program=$!
	trap stop_program EXIT
}

in_background() {
	start_program bash -e "/rig/recipes/$1"
}

card_is_free() {
	[[ $(wc -l <"/sys/kernel/debug/dri/$(stat -L -c %Lr /dev/st75xx/card)/clients") == 1 ]]
}

stop_program() {
	kill -- "-$program"
	eventually card_is_free
}

shows_picture() {
	eventually shows LCD glass.pgm
	no_violation LCD
}

# shows_recipe NAME: the recipe runs on, and shows the picture of that name.
shows_recipe() {
	use_picture "$1"
	in_background "$1"
	shows_picture
}

# leaves_picture NAME: the recipe ends, and its picture stays.
leaves_picture() {
	use_picture "$1"
	recipe "$1"
	shows_picture
}
