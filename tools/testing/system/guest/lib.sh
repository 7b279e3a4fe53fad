# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Helpers for the scripts that run in the guest's Debian tree.

# shellcheck source=tools/testing/tap.sh
. /rig/tap.sh

boards=/sys/kernel/debug/st75xx-emulator
emulator=/sys/bus/platform/drivers/st75xx-emulator

# Retries a command until it succeeds. The limit only ends a test that has failed.
eventually() {
	local limit=$((SECONDS + 300))

	until "$@" >/dev/null 2>&1; do
		((SECONDS < limit)) || { "$@"; return; }
		sleep 0.2
	done
}

plug() {
	echo "$1" >"$emulator/bind"
}

no_violation() {
	same "$(cat "$boards/$1/violations")" ''
}

unplug_all() {
	local board

	for board in "$boards"/*; do
		[[ ! -d $board ]] || echo "${board##*/}" >"$emulator/unbind"
	done
}

# Prints the directory in /dev with the links of board $1.
links() {
	compgen -G "/dev/st75xx/by-node/$1/*/$1_lcd"
}

# Prints the sysfs directory of the panel on board $1.
device() {
	local node wanted

	wanted=$(compgen -G "/sys/firmware/devicetree/base/$1/*/$1_lcd")
	for node in /sys/bus/{spi,i2c}/devices/*/of_node "/sys/bus/platform/devices/$1:"*/of_node; do
		[[ ! $node/ -ef $wanted ]] || { echo "${node%/*}" && return; }
	done
	echo "$1 has no panel" >&2
	return 1
}

has_links() {
	[[ -c $(links "$1")/card && -c $(links "$1")/fb ]] || { echo "$1 has no links" && false; }
}

# shows BOARD PGM
shows() {
	cmp "$boards/$1/glass" "$2"
}

# Runs a command as a user who has only group $1.
as_member_of() {
	setpriv --reuid=nobody --regid=nogroup --groups="$1" "${@:2}"
}

plug_and_wait() {
	plug "$1"
	eventually has_links "$1"
}

# The guest is root already.
sudo() {
	"$@"
}
export -f sudo

recipe() {
	bash -e "/rig/recipes/$1"
}

# Goes to a directory with picture $1 in several formats, and with glass.pgm.
use_picture() {
	cd "$(mktemp -d)" || return
	chmod 755 .
	cp "/rig/pictures/$1"/* .
}

# Prints a row of the glass on each line, with # for a driven pixel.
glass_text() {
	tail -n +2 "$boards/LCD/glass" | tr '\0\3' '.#' | fold -w 128
	echo
}
