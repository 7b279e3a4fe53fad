/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "kms.h"

#define PATIENCE_MS	30000

/* GLASS_SWAPPED is exact but for the two middle grays. */
enum verdict { GLASS_EXACT, GLASS_SWAPPED, GLASS_WRONG };

/* The traffic of one workload, summed over its updates */
struct meter {
	const struct panel *panel;
	enum verdict verdict;
	int updates;
	long long bytes, transfers, ns, floor, worst_bytes;
};

/* "st75xx" or "mainline" */
const char *driver_name(const struct panel *panel);

/* Leaves out the traffic so far. */
void meter_start(struct meter *meter, const struct panel *panel);
/* Counts one update, after which the glass should show @picture. */
void meter_count(struct meter *meter, const struct picture *picture);
void meter_print(const struct meter *meter, const char *workload);

void run_flips(const struct panel *panel);
void run_console(const struct panel *panel);
void run_pace(const struct panel *panel);

#endif
