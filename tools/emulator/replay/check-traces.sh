#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the models against traffic that u8g2 sends to real modules. Each
# NAME.trace must give the picture NAME.pbm, the module's Vop, and exactly the
# violations that are listed here. Prints TAP.

set -euo pipefail
shopt -s nullglob

if [[ $# != 2 || ! -f $1 || ! -x $1 || ! -d $2 ]]; then
	echo "usage: ${0##*/} REPLAY TRACE_DIR, where REPLAY is the path of lcd-replay" >&2
	exit 2
fi
replay=$(realpath -- "$1")
traces=$(realpath -- "$2")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

declare -A options_of report_of

# module NAMES OPTIONS VOLTS COUNT [VIOLATION]...
# COUNT includes the repeats of a violation, which lcd-replay prints only once.
module() {
	local name

	for name in $1; do
		options_of[$name]=$2
		report_of[$name]=$(printf '%s\n' "Vop $3 V" "violations $4" "${@:5}")
	done
}

# u8g2 turns the display on before the first frame, and never writes the icons.
unwritten="display on over unwritten RAM"

module "st7567_jlx12864_spi st7567_jlx12864_i2c" \
	"--chip st7567a --size 128x64 --column 4 --mx 1" 6.36 1 "$unwritten"
module st7567_122x32_spi \
	"--chip st7567a --size 122x32 --column 4 --row 32 --mx 1" 6.36 1 "$unwritten"
module st7567_hem6432_i2c \
	"--chip st7567a --size 64x32 --column 36 --mx 1" 10.05 1 "$unwritten"
module st7539_192x64_spi \
	"--chip st7539 --size 192x64 --mx 1" 9.86 2 "unlisted command 2e" "$unwritten"
module pcd8544_84x48_spi \
	"--chip pcd8544 --size 84x48" 6.90 1 "$unwritten"

# u8g2 waits 5 ms after the reset pulse, where the datasheet's tR is 120 ms.
module "st7571_128x128_spi st7571_128x128_i2c" \
	"--chip st7571 --size 128x128 --my 1" 11.48 3 \
	"traffic before the reset time has passed" "command 71" "$unwritten"

# u8g2 sends 16 rising gray levels, where 9.2.30 fixes nine of them at zero. It
# also leaves out the 50 ms that 10.3.2 has between sleep out and power control.
module "st75161_jlx160160_spi st75161_jlx160160_i2c" \
	"--chip st75161 --size 160x160" 15.00 7 \
	"unlisted value 01 in parameter 1 of command 20" \
	"page_start 0 with end 40 is no range within 0 to 39" \
	"column_start 0 with end 255 is no range within 0 to 159" \
	"data a6 that no command asked for" \
	"power control less than 50 ms after sleep out" \
	"$unwritten"

# Turns the output of lcd-replay into the form of report_of.
summarise() {
	LC_ALL=C awk '$1 == "vop_uv" { printf "Vop %.2f V\n", $2 / 1e6 }
		      $1 == "violations" || sub(/^violation: /, "")'
}

# A plain PBM may break its lines anywhere.
pbm_words() {
	tr -s '[:space:]' '\n' <"$1"
}

# Prints what is wrong with trace $1, and nothing if it is right.
find_faults() {
	local name=$1 file options status=0

	if [[ ! ${options_of[$name]-} ]]; then
		echo "${0##*/} does not know this trace"
		return
	fi
	for file in "$traces/$name".{trace,pbm}; do
		if [[ ! -r $file ]]; then
			echo "cannot read $file"
			return
		fi
	done

	read -ra options <<<"${options_of[$name]}"
	"$replay" "${options[@]}" --pbm "$scratch/$name.pbm" "$traces/$name.trace" \
		>"$scratch/report" || status=$?
	# Status 1 only says that there were violations.
	if ((status > 1)); then
		echo "lcd-replay exited with status $status"
		return
	fi

	summarise <"$scratch/report" |
		diff -u --label expected --label replayed <(echo "${report_of[$name]}") - || true
	cmp -s <(pbm_words "$traces/$name.pbm") <(pbm_words "$scratch/$name.pbm") ||
		echo "the glass differs from $name.pbm"
}

# The known names count too, or an empty folder would pass.
list_names() {
	local file

	printf '%s\n' "${!options_of[@]}"
	for file in "$traces"/*.trace; do
		basename "$file" .trace
	done
}

mapfile -t names < <(list_names | LC_ALL=C sort -u)
echo "TAP version 13"
echo "1..${#names[@]}"

result=0
for i in "${!names[@]}"; do
	faults=$(find_faults "${names[i]}" 2>&1)
	if [[ $faults ]]; then
		echo "# ${faults//$'\n'/$'\n'# }"
		echo "not ok $((i + 1)) ${names[i]}"
		result=1
	else
		echo "ok $((i + 1)) ${names[i]}"
	fi
done
exit $result
