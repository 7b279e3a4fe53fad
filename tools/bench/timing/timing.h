/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_TIMING_H
#define BENCH_TIMING_H

#include <linux/minmax.h>
#include <linux/timekeeping.h>

/* The least of these counts: it had no interrupt, and found its buffers allocated. */
#define RUNS	3

/* In ns, without the preparation that each run gets */
#define time_after_preparing(preparation, action) ({		\
	u64 least = U64_MAX, start;				\
								\
	for (int run = 0; run < RUNS; run++) {			\
		preparation;					\
		start = ktime_get_ns();				\
		action;						\
		least = min(least, ktime_get_ns() - start);	\
	}							\
	least;							\
})

#define time_of(action)	time_after_preparing((void)0, action)

int time_packing(void);
int time_planning(void);

#endif
