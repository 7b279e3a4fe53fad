# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The recipes that change the console while the system runs. It starts on another panel.

# shellcheck source=tools/testing/system/guest/text.sh
. /rig/text.sh

doctor_on_console() {
	st75ctl doctor /dev/st75xx/card | grep -c 'the console is on fb' || :
}

moves_to_panel() {
	print_box
	stays_still lit_box_is 0 0
	same "$(doctor_on_console)" 0
	recipe console-on
	cells_are 8 8
	same "$(doctor_on_console)" 1
}

cursor_shows() {
	glass_text | grep -E '^\.{24}#{8}\.|^#{32}\.'
}

hides_cursor() {
	eventually cursor_shows
	recipe no-cursor
	cells_are 8 8
	stays_still lit_box_is 24 8
}

sets_fonts() {
	recipe narrow-font
	cells_are 6 12
	recipe low-font
	cells_are 8 8
}

leaves_panel() {
	recipe console-off
	same "$(doctor_on_console)" 0
	use_picture console
	cp picture.raw /dev/st75xx/fb
	eventually shows LCD glass.pgm
	echo 'This must not appear.' >/dev/tty1
	stays_still shows LCD glass.pgm
}

plug_and_wait spare
plug_and_wait LCD
udevadm settle

check "the console moves to the panel" moves_to_panel
check "the cursor goes away" hides_cursor
check "the small fonts give 5 lines of 21, and 8 of 16" sets_fonts
check "the console leaves the panel" leaves_panel
