# SPDX-License-Identifier: GPL-2.0-only
#
# Prints each figure that misses what the manual promises, and then fails. It goes
# after figures.awk.

function miss(text) {
	print text
	missed = 1
}

function check_flush(line,    word, instructions, bound) {
	split(line, word)
	instructions = word[6] / fact["instruction_ns"]
	bound = word[3] == "cell" ? 100000 : 2000000
	if (instructions > bound)
		miss(label(word[2]) ", " word[3] ": " whole(instructions) " instructions, over " bound)
}

function check_pace(board, way,    key, frames) {
	key = ours(board, way)
	frames = way == "flip" ? 1 : 2
	if (worst_delay_ms[key] > frames * 1000 / hz[key])
		miss(label(board) ", " way ": the first byte takes over " frames " of its frames")
	# I2C cannot carry a whole picture in each frame.
	if (board ~ /_spi4$/ && rate[key] < hz[key] * 70 / 75)
		miss(label(board) ", " way ": " whole(rate[key]) " updates a second at " hz[key] " Hz")
}

END {
	for (i = 1; i <= planning_count; i++)
		check_flush(plannings[i])
	for (i = 1; i <= pace_count; i++) {
		split(paces[i], pair, SUBSEP)
		check_pace(pair[1], pair[2])
	}
	exit missed
}
