# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the part of the report that the variable "part" names, as reStructuredText.
# It goes after figures.awk.

# Adds a row, with "|" between its cells. The first row is the head.
function row(text,    cells, i) {
	column_count = split(text, cells, "|")
	row_count++
	for (i = 1; i <= column_count; i++) {
		cell[row_count, i] = cells[i]
		if (length(cells[i]) > width[i])
			width[i] = length(cells[i])
	}
}

function print_rule(    i, line) {
	for (i = 1; i <= column_count; i++)
		line = line (i > 1 ? " " : "") sprintf("%0" width[i] "d", 0)
	gsub(/0/, "=", line)
	print line
}

function print_table(    r, i, line) {
	print_rule()
	for (r = 1; r <= row_count; r++) {
		line = sprintf("%-" width[1] "s", cell[r, 1])
		for (i = 2; i <= column_count; i++)
			line = line sprintf(" %" width[i] "s", cell[r, i])
		print line
		if (r == 1 || r == row_count)
			print_rule()
	}
	row_count = 0
	split("", width)
}

function ratio(a, b) {
	return b ? sprintf("%.2f", a / b) : "n/a"
}

function traffic(key) {
	return whole(bytes[key]) "|" whole(transfers[key]) "|" sprintf("%.2f", ms[key])
}

function beside_mainline(board, workload,    key) {
	key = theirs(board, workload)
	return traffic(key) "|" ratio(bytes[key], bytes[ours(board, workload)]) "|" verdict[key]
}

function print_board(board,    compared, i, name, key) {
	compared = theirs(board, "full") in bytes
	row("Update|Floor|Bytes|Transfers|ms|/floor" \
	    (compared ? "|Mainline|Transfers|ms|/ours|Picture" : ""))
	for (i = 1; i <= workload_count; i++) {
		name = workloads[i]
		key = ours(board, name)
		row(title[name] "|" whole(floor[key]) "|" traffic(key) "|" \
		    ratio(bytes[key], floor[key]) (compared ? "|" beside_mainline(board, name) : ""))
	}
	print_table()
}

function print_boards(    b) {
	for (b = 1; b <= board_count; b++) {
		print (b > 1 ? "\n" : "") label(boards[b]) ", " size[boards[b]]
		print_board(boards[b])
	}
}

function print_overview(    b, i, board, text, full) {
	row("Panel|Glass|Full|Same|Cell|Corners|Scroll|Console|Animation|Full/floor|Line/full")
	for (b = 1; b <= board_count; b++) {
		board = boards[b]
		full = ours(board, "full")
		text = label(board) "|" size[board]
		for (i = 1; i <= workload_count; i++)
			text = text "|" whole(bytes[ours(board, workloads[i])])
		row(text "|" sprintf("%.3f", bytes[full] / floor[full]) "|" \
		    ratio(worst[ours(board, "console")], bytes[full]))
	}
	print_table()
}

function print_mainline(    b, board) {
	row("Panel|Bytes|Transfers|ms|Mainline|Transfers|ms|/ours|Picture")
	for (b = 1; b <= board_count; b++) {
		board = boards[b]
		if (theirs(board, "full") in bytes)
			row(label(board) "|" traffic(ours(board, "full")) "|" \
			    beside_mainline(board, "full"))
	}
	print_table()
}

# A row for each controller, whose three buses follow each other
function print_refresh(    b, text, name) {
	row("Controller|I2C bytes|Transfers|ms|SPI bytes|Transfers|ms|8080 bytes|Transfers|ms")
	for (b = 1; b <= board_count; b++) {
		text = text "|" traffic(ours(boards[b], "refresh"))
		name = label(boards[b])
		if (sub(/, 8080/, "", name)) {
			row(name text)
			text = ""
		}
	}
	print_table()
}

function pace(key) {
	return whole(rate[key]) "|" sprintf("%.1f|%.1f", mean_delay_ms[key], worst_delay_ms[key])
}

function print_pace(    i, pair, key) {
	row("Panel|Hz|Program|Updates/s|Mean ms|Worst ms|Mainline/s|Mean ms|Worst ms")
	for (i = 1; i <= pace_count; i++) {
		split(paces[i], pair, SUBSEP)
		key = ours(pair[1], pair[2])
		row(label(pair[1]) "|" hz[key] "|" title[pair[2]] "|" pace(key) "|" \
		    pace(theirs(pair[1], pair[2])))
	}
	print_table()
}

function thousands(ns) {
	return whole(ns / fact["instruction_ns"] / 1000)
}

function print_packing(    i, word) {
	row("Layout|Glass|Frame|Ours|Kernel|Ratio")
	for (i = 1; i <= packing_count; i++) {
		split(packings[i], word)
		row(word[2] "|" word[3] "|" word[4] "|" thousands(word[5]) "|" thousands(word[6]) \
		    "|" sprintf("%.3f", word[5] / word[6]))
	}
	print_table()
}

function print_planning(    i, word) {
	row("Controller|Change|Locked|Whole flush")
	for (i = 1; i <= planning_count; i++) {
		split(plannings[i], word)
		row(label(word[2]) "|" word[3] (word[4] > 1 ? ", 1 in " word[4] : "") "|" \
		    thousands(word[5]) "|" thousands(word[6]))
	}
	print_table()
}

function print_machine() {
	print "- Guest: Debian's Linux " fact["kernel"] ", modules built with " fact["compiler"]
	print "- Host: QEMU " fact["qemu"] " on " fact["host"]
	print "- Clocks: I2C at 400 kHz, 4-line SPI at " fact["spi_hz"] / 1e6 " MHz, 8080 at " \
	      fact["cycle_ns"] " ns a byte"
}

END {
	if (part == "machine")
		print_machine()
	else if (part == "headline")
		print_board(headline)
	else if (part == "boards")
		print_boards()
	else if (part == "overview")
		print_overview()
	else if (part == "mainline")
		print_mainline()
	else if (part == "refresh")
		print_refresh()
	else if (part == "pace")
		print_pace()
	else if (part == "packing")
		print_packing()
	else if (part == "planning")
		print_planning()
	else {
		print "tables.awk: no part '" part "'" >"/dev/stderr"
		exit 1
	}
}
