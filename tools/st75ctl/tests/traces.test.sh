# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Imports bus traffic that u8g2 sent to real modules, from the folder $ST75XX_TRACES.

# Prints "C xx" or "D xx" for each byte of trace $1 up to its first picture data.
init_bytes() {
	awk '
		$0 == "# frame" { in_frame = 1 }
		$1 !~ /^[CDI]$/ { next }
		{ level = $1 != "I" ? $1 : $3 == "40" ? "D" : "C" }
		in_frame && level == "D" { exit }
		{ for (i = $1 == "I" ? 4 : 2; i <= NF; i++) print level, $i }
	' "$1" | sed '$ { /^C 75$/d }'
}

as_calls() {
	sed 's|C \(..\)|write_cmd(0x\1);|; s|D \(..\)|write_data(0x\1);|; s|$| // 命令|'
}

as_array() {
	echo 'const unsigned char code[] = {'
	sed 's|. \(..\)|0X\U\1, /* é */|'
	echo '};'
}

as_hex() {
	cut -c3- | tr '\n' ' '
}

as_windows_calls() {
	as_calls | sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16
}

# check_traces PATTERN CONTROLLER COLUMN ROW MX MY VOLTS [UNLISTED COMMAND]
check_traces() {
	local trace style expected=${*:3:5} unlisted=${8-}

	for trace in "$ST75XX_TRACES"/$1.trace; do
		init_bytes "$trace" >bytes
		for style in calls array hex windows_calls; do
			"as_$style" <bytes >code
			works import -c "$2" code
			same "$trace $style $(summary)" "$trace $style $expected"
			same "$(sed -n 's/.*understood.* 0x\(..\) .*/\1/p' <<<"$out")" "$unlisted"
		done
	done
}

summary() {
	awk -F '[<>"]' '
		BEGIN { column = row = 0; mx = my = "-" }
		/^sitronix,column-offset/ { column = $2 }
		/^sitronix,row-offset/ { row = $2 }
		/^sitronix,seg-direction/ { mx = $2 == "reverse" }
		/^sitronix,com-direction/ { my = $2 == "reverse" }
		/^sitronix,vop-microvolt/ { volts = $2 / 1e6 }
		END { printf "%d %d %s %s %.2f\n", column, row, mx, my, volts }
	' <<<"$out"
}

test_import_agrees_with_recorded_traffic_in_every_style() {
	[[ ${ST75XX_TRACES-} ]] || skip "ST75XX_TRACES is not set"
	check_traces 'st7567_jlx12864_*' st7567a 4 0 1 0 6.36
	check_traces st7567_122x32_spi st7567a 4 32 1 0 6.36
	check_traces st7567_hem6432_i2c st7567a 36 0 1 0 10.05
	check_traces 'st7571_128x128_*' st7571 0 0 0 1 11.48 71
	check_traces st7539_192x64_spi st7539 0 0 1 0 9.86 2e
	check_traces 'st75161_jlx160160_*' st75161 0 0 0 - 15.00
	check_traces pcd8544_84x48_spi pcd8544 0 0 - - 6.90
	check_traces pcd8544_84x48_spi st7545t 0 0 - - 8.67 06
}
