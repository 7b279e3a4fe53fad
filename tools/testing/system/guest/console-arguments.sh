# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The console on the only panel, under the kernel argument that hides its cursor.

# shellcheck source=tools/testing/system/guest/text.sh
. /rig/text.sh

plug_and_wait LCD

check "the console starts on the only panel, with 8 lines of 16" cells_are 8 8
check "the kernel shows no cursor" stays_still lit_box_is 24 8
