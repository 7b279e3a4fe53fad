# SPDX-License-Identifier: GPL-2.0-only
#
# Reads what tools/bench/measure prints, for tables.awk and chart.awk. The arrays of
# traffic are indexed by driver, board and workload, and hold the mean of an update.

BEGIN {
	workload_count = split("full same cell corners scroll console animation", workloads)
	title["full"] = "every pixel new"
	title["same"] = "same picture"
	title["cell"] = "one 8x8 cell"
	title["corners"] = "two corner pixels"
	title["scroll"] = "scroll by 8 rows"
	title["console"] = "console, new line"
	title["animation"] = "animation, frame"
	title["refresh"] = "periodic refresh"
	title["flip"] = "flips"
	title["write"] = "write()"
	title["mmap"] = "mmap"

	# The pair that the chart shows
	headline = "st7567_i2c"
}

$1 == "fact" {
	fact[$2] = substr($0, length($1 $2) + 3)
}

$1 == "wire" {
	if (!($3 in size))
		boards[++board_count] = $3
	size[$3] = $4

	key = $2 SUBSEP $3 SUBSEP $5
	bytes[key] = $7 / $6
	transfers[key] = $8 / $6
	ms[key] = ($3 ~ /_8080$/ ? $7 * fact["cycle_ns"] : $9) / $6 / 1e6
	floor[key] = $10 / $6
	worst[key] = $11
	verdict[key] = $12
}

$1 == "pace" {
	if ($2 == "st75xx")
		paces[++pace_count] = $3 SUBSEP $4

	key = $2 SUBSEP $3 SUBSEP $4
	hz[key] = $5
	rate[key] = $6 / $7 * 1e9
	mean_delay_ms[key] = $8 / 1e6
	worst_delay_ms[key] = $9 / 1e6
}

$1 == "pack" {
	packings[++packing_count] = $0
}

$1 == "plan" {
	plannings[++planning_count] = $0
}

function ours(board, workload) {
	return "st75xx" SUBSEP board SUBSEP workload
}

function theirs(board, workload) {
	return "mainline" SUBSEP board SUBSEP workload
}

function whole(number) {
	return sprintf("%.0f", number)
}

# "st7571_gray_spi4" becomes "ST7571 gray, SPI".
function label(name) {
	name = toupper(name)
	sub(/_GRAY/, " gray", name)
	sub(/SPI4/, "SPI", name)
	sub(/_/, ", ", name)
	return name
}
