# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# What the siblings make of the same bytes. The voltages are from their datasheets' tables.

test_import_decodes_the_siblings_of_the_st7567() {
	imports st7567s "a2 2f 27 81 3f f8 03"
	prints 'compatible = "sitronix,st7567s"' "booster-level = <5>" "refuses more than 13.000 V"
	imports st7565r "a3 2f 25 81 1a f8 03 ad 21"
	prints "vop-microvolt = <8912037>" "booster-level = <6>" "the volts are nominal"
	lacks "$out" "Not understood"
	imports st7565p "a3 2f 25 81 1a ac"
	prints "Not understood, line 1: 0xac"
	imports UC1701 "a3 a1 e2 2f 23 81 3f f8 01 fa 21"
	prints '"ultrachip,uc1701x"' "vop-microvolt = <9480240>" "bias = <9>" \
		'seg-direction = "normal"'
	lacks "$out" booster
	refuses "do you mean st7565r or st7565p?" import -c st7565 -
}

test_import_decodes_the_siblings_of_the_st7539() {
	imports st7525 "e9 81 80 f0 eb"
	prints "bias = <7>" "vop-microvolt = <7427840>" "Not understood, line 1: 0xf0 0xeb"
	imports ultrachip,uc1609c "c6 a3 e2 25 2f eb 81 e9"
	prints "vop-microvolt = <11499074>" 'com-direction = "normal"' "temperature compensation"
	lacks "$out" frame-rate
	lacks "$out" "Not understood"
}

test_import_decodes_the_pcd8544() {
	imports pcd8544 "21 06 13 c0 20 0c"
	prints '"nxp,pcd8544"' "bias = <8>" "vop-microvolt = <6900000>"
	lacks "$out" "Not understood"
	imports pcd8544 "21 13 b0 20 0c"
	prints "refuses less than 6.000 V"
}
