# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

# imports CONTROLLER TEXT
imports() {
	works import -c "$1" - <<<"$2"
}

# Each text must amount to ratio 5, volume 26 and bias 1/7 on an ST7567.
all_mean_the_same() {
	local text

	for text; do
		imports st7567 "$text"
		prints "bias = <7>" "vop-microvolt = <8912037>"
	done
}

# cannot_import MESSAGE TEXT [CONTROLLER]
cannot_import() {
	refuses "$1" import -c "${3-st7567}" - <<<"$2"
	same "$out" ""
}

test_import_finds_the_init_code_in_a_whole_program() {
	works import --controller=st7567 "$here/fixtures/import/demo-program.txt"
	same "$out" '/* From initial_lcd, line 23 */
compatible = "sitronix,st7567";
sitronix,bias = <9>;
sitronix,com-direction = "reverse";
sitronix,seg-direction = "normal";
sitronix,vop-microvolt = <8912037>;
/* Not understood, line 39: 0xac */
/* Not understood, line 45: backlight(1) */
/* Note: the code sets no seg-direction, so the controller'"'"'s default is used */
/* Note: not read: lcd_address, font */'
	works import -c st7567 --from font "$here/fixtures/import/demo-program.txt"
	prints "vop-microvolt = <13650000>"
}

test_import_decodes_the_st7571() {
	works import -c ST7571 "$here/fixtures/import/array.txt"
	prints "bias = <12>" "vop-microvolt = <13464000>" "com-offset = <32>" "duty = <96>" \
		'seg-direction = "reverse"' "frame-rate-hz = <85>" "booster-efficiency = <3>" \
		"n-line-inversion = <12>" "sitronix,grayscale;"
	imports st7571 "27 81 3f 57 7b 11 00"
	prints "refuses more than 13.990 V"
	lacks "$out" grayscale
}

test_import_decodes_the_extension_of_the_st7567a() {
	works import -c st7567a --json "$here/fixtures/import/bare-hex.txt"
	same "$out" '{"from": null, "properties": {"compatible": "sitronix,st7567a",'\
' "sitronix,bias": 6, "sitronix,booster-level": 5, "sitronix,com-direction": "reverse",'\
' "sitronix,duty": 32, "sitronix,frame-rate-hz": 110, "sitronix,high-power-mode": true,'\
' "sitronix,n-line-inversion": 12, "sitronix,seg-direction": "normal",'\
' "sitronix,vop-microvolt": 8490741}, "not_understood": [], "notes": []}'
	imports st7567 "a3 25 81 1a 2f ff 6b fe"
	prints "is it an st7567a?"
	lacks "$out" high-power
}

test_import_decodes_the_st75161() {
	works import -c st75161 "$here/fixtures/import/parameters.txt"
	prints "vop-microvolt = <14360000>" "bias = <12>" "duty = <136>" "n-line-inversion = <11>" \
		'seg-direction = "reverse"' "grayscale;" "gray-levels = <9 21>" \
		"booster-level = <8>" "booster-efficiency = <2>" "frame-rates-hz = <46 69 73 102>" \
		"switch-celsius = <(-10) 5 50>" "slopes-microvolt = <5000 10000 0 " " 15000 75000>"
	lacks "$out" com-direction
}

test_import_decodes_the_st7539_and_the_st7545t() {
	imports st7539 "e9 81 80 c4 a2 f1 1f"
	prints "bias = <7>" "vop-microvolt = <7427840>" 'com-direction = "reverse"' \
		"frame-rate-hz = <132>" "duty = <32>"
	imports st7545t "21 10 bf 20 0c 83"
	prints "bias = <11>" "vop-microvolt = <8640000>" "column-offset = <3>" "recommends bias 1/9"
}

test_import_says_what_comes_from_a_reset() {
	imports st7567 "27 c8 e2 81 0x20"
	prints "vop-microvolt = <8490741>" 'com-direction = "normal"' "sets no ratio" "sets no bias"
	imports st7567 "a3 af"
	prints "sets no Vop"
	lacks "$out" vop-microvolt
}

test_import_reads_the_many_ways_to_send_a_command() {
	all_mean_the_same \
		'LCD_WR_REG(0XA3); LCD_WR_REG(0x25); LCD_WR_REG(0x81); LCD_WR_REG(0x1aU);' \
		'lcd.sendCommand(163); WriteComm(0x25); Wr_Com(0201); writecmd(0b11010);' \
		'WB(0xa3, LCD_CMD); WB(0x25, LCD_CMD); WB(0x81, LCD_CMD); WB(0x1a, LCD_CMD);' \
		'cmd(&spi, 0xa3); CHECK(cmd(&spi, 0x25)); cmd(&spi, 0x81); cmd(&spi, 0x1a); }' \
		'w(0xa3); delay(0x10); w(0x25); w(0x81); w(26);' \
		'U8X8_START_TRANSFER(), U8X8_C(0x0a3), U8X8_DLY(50),
		 U8X8_C(0x25), U8X8_CA(0x81, 26),' \
		'{ (uint8_t)0x1a3, 0x20 + 2 * 2 + 1, 1 << 7 | 1, ~0xe5 & 0xff }' \
		$'u8 init[] = { 0xa3, 0x25, 0x81, 26 };\ninit_lcd() { for (;;) cmd(init[i]); }' \
		'0xA3,0x25,0x81,0x1A,' '0A3h 25H 81h 1Ah' $'C a3 25\nD 27 a2\nC 81 1a'
}

test_import_follows_the_preprocessor() {
	all_mean_the_same \
		$'#ifndef H\n#define H\n#define A \\\n 0xa3\n{ A, 0x25, 0x81, 26 }\n#endif' \
		$'#define M 2\n#if M == 1\na2\n#elif M == 2\na3\n#else\na2\n#endif\n25 81 1a' \
		$'#define SUM 8 + 9\n#ifdef SUM\n{ 0xa3, 0x25, 0x81, SUM * 2 }\n#endif' \
		$'#include <it\'s.h>\n#ifdef X\nint x;\n#endif\na[] = { 0xa3, 0x25, 0x81, 26 }' \
		$'a3 25 81 1a // still a comment \\\na2'
}

test_import_reads_any_encoding_and_line_end() {
	local text=$'cmd(0xa3); // 表\ncmd(0x25); /* 中 */\ncmd(0x81);\ncmd(0x1a);' encoding

	# In Shift JIS, the first comment ends in the byte of a backslash.
	for encoding in UTF-16 UTF-16LE UTF-16BE SHIFT_JIS GBK BIG5; do
		iconv -f UTF-8 -t $encoding <<<"$text" >code
		works import -c st7567 code
		prints "bias = <7>" "vop-microvolt = <8912037>"
	done
	all_mean_the_same $'\xef\xbb\xbf'"${text//$'\n'/$'\r\n'}" "${text//$'\n'/$'\r'}" \
		$'a3\xc2\xa025 81 1a'
	cannot_import "line 3: 'x'" $'a3\r\n25\rx'
}

test_import_does_not_guess() {
	cannot_import "line 1: '21' could be decimal or hex" "21 13 20"
	cannot_import "'26' could be decimal or hex" "0xa3 0x81 26"
	cannot_import "'163' is not a byte in hex" "163 37"
	cannot_import "'bias' is not a byte in hex" "a3 bias"
	cannot_import "line 2: cannot tell the value of 'contrast'" $'cmd(0x81);\ncmd(contrast);'
	cannot_import "cannot tell the value of 'A'" $'#define A 1\n#define A 2\ncmd(0x81); cmd(A);'
	cannot_import "cannot tell the value of 'A'" $'#define A A\ncmd(0x81); cmd(A);'
	cannot_import "cannot tell the value of '1 / 0'" 'cmd(0x81); cmd(1 / 0);'
	cannot_import "'0x1a2' is not a byte" 'cmd(0x1a2);'
	cannot_import "condition in line 2" $'cmd(0x25);\nif (wide) { cmd(0xa3); }'
	cannot_import "condition in line 1" $'#ifdef WIDE\ncmd(0xa3);\n#endif'
	cannot_import "line 1: cannot decide" $'#if WIDE\na2\n#endif'
	cannot_import "cannot tell what cmd(0x3c, 0xa2) sends" 'cmd(0x3c, 0xa2);'
	cannot_import "cannot tell what cmd(buffer, 35) sends" 'cmd(0xa2); cmd(buffer, 35);'
	cannot_import "whether f() or g() sends commands" 'f(0xa2); g(0xa3);'
	cannot_import "init_a, init_b? Use --from" 'init_a[] = {0xa2}; init_b[] = {0xa3};'
	cannot_import "never ends" 'init() { cmd(0xa2); for (;;) cmd(table[i]); }'
	cannot_import "nested array" '{ {0, 0xa2}, {1, 0x25} }'
	cannot_import "this delay" $'#define DELAY 0xff\n{ 0xa2, DELAY, 100 }'
	cannot_import "I2C control bytes" '80 a2 80 25 80 81 80 1a'
	cannot_import "I2C control bytes" '3c 00 a2 3c 00 25 3c 00 81 3c 00 1a'
	cannot_import "0x99 has an unknown number of parameters" '81 1d 04 99 81 00 05' st75161
	cannot_import "0x81 has an argument of unknown value" 'cmd(0x81); dat(v); dat(4);' st75161
}

test_import_names_what_is_wrong_with_broken_input() {
	cannot_import "0x81 lacks an argument; is the text cut short" "a2 81"
	cannot_import "sent as a command; is the controller right" "cmd(0x81); dat(0x1d);"
	cannot_import "line 1: '{' is never closed" $'{ 0xa2,\n0x25'
	cannot_import "line 2: this comment never ends" $'a2\n/* 25'
	cannot_import "#if has no #endif" $'#if 1\na2'
	cannot_import "cannot tell the value of '0xa2???'" 'cmd(0xa2。);'
	cannot_import "colour codes" $'\e[1ma2\e[0m'
	cannot_import "nested too deeply" "$(printf '(%.0s' {1..100})"
	cannot_import "found no calls" ""
	cannot_import "neither Vop nor bias" "ae af"
	refuses "give --controller" import -
	refuses "No such file" import -c st7567 missing
	head -c 1048577 /dev/zero >large
	refuses "larger than 1 MiB" import -c st7567 large
}

test_import_keeps_quoted_text_inside_its_comment() {
	imports st7567 $'cmd(0xa2); log("*/ x; /* \e[2J", 1);'
	prints '/* Not understood, line 1: log("?/ x; ?* ?[2J", 1) */'
}

test_damaged_copies_of_init_code_pass_the_sanitizers() {
	ends_with 0 mutate-import 1500 "$here"/fixtures/import/*
}
