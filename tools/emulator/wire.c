// SPDX-License-Identifier: GPL-2.0-only
/* Counts the traffic of every bus, and breaks it on request. */
#include <linux/delay.h>
#include <linux/math64.h>

#include "emulator.h"

/* With the lock held. Returns how much of @length gets through. */
unsigned int board_begin_transfer(struct board *board, unsigned int length, bool *fails)
{
	struct board_wire *wire = &board->wire;

	if (board->asleep) {
		board_violation(board, "transfer on a bus that is suspended or shut down");
		dev_err(board->dev, "BUG: transfer after suspend or shutdown\n");
	}

	if (!wire->transfers++)
		wire->first_ns = board->now_ns;
	wire->longest = max(wire->longest, length);
	*fails = !wire->good && wire->bad;
	if (wire->good)
		wire->good--;
	if (!*fails)
		return length;

	wire->bad--;
	wire->failures++;
	wire->failed_length = length;
	return min(length, wire->delivered);
}

/* Without the lock */
void board_spend(struct board *board, u64 bits, u32 hz)
{
	u64 ns = div_u64(bits * NSEC_PER_SEC, hz);
	bool takes_time;

	spin_lock(&board->lock);
	board->wire.ns += ns;
	takes_time = board->takes_time;
	spin_unlock(&board->lock);

	if (takes_time)
		fsleep(div_u64(ns, NSEC_PER_USEC));
}

/* With the lock held */
void board_trace(struct board *board, bool a0, u8 byte)
{
	if (board->trace)
		board->trace_length += scnprintf(board->trace + board->trace_length,
						 BOARD_TRACE_SIZE - board->trace_length,
						 "%c%02x ", a0 ? 'D' : 'C', byte);
}
