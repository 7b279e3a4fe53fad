/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A board with one LCD module on it, for tests only. It offers a bus, GPIOs,
 * supplies and a backlight, and feeds what happens on them to a model.
 */
#ifndef EMULATOR_H
#define EMULATOR_H

#include <linux/device.h>
#include <linux/of.h>
#include <linux/spinlock.h>
#include <linux/version.h>

#include "models/lcd.h"

#define BOARD_TRACE_SIZE	65536
#define BOARD_POSTED_WRITES	16

/* The same on both GPIO chips */
enum board_pin {
	PIN_D0,
	PIN_A0 = 8,
	PIN_RESET,
	PIN_CS,
	PIN_WR,
	PIN_RD,
	PIN_E,
	PIN_RW,
	PIN_PROGRAM,
	PIN_COUNT
};

enum board_supply {
	SUPPLY_POWER,
	SUPPLY_VPP,
	SUPPLY_VLCD,
	SUPPLY_COUNT
};

/* Data lines that do not follow their driver */
struct line_fault {
	u8 lines, levels;
};

struct pin_write {
	unsigned long mask, bits;
};

struct board_wire {
	u64 bytes, transfers, ns, first_ns;
	unsigned int longest;
	/* After @good transfers, @bad ones break off behind @delivered bytes. */
	unsigned int good, bad, delivered;
	unsigned int failures, failed_length;
};

struct board {
	struct device *dev;
	struct device_node *panel;
	struct lcd_config config;
	struct dentry *folder;
	bool posts_writes;

	spinlock_t lock;	/* guards the model, and all below */
	struct lcd *lcd;
	u64 now_ns;
	bool has_model;		/* false if the node describes no possible module */
	bool absent, asleep, takes_time;
	struct board_wire wire;

	unsigned long levels, outputs;
	struct pin_write posted[BOARD_POSTED_WRITES];
	unsigned int posted_count;
	u64 strobe_began_ns;
	u8 read_byte;
	/* A short also shows at the host's pad; a broken line does not. */
	struct line_fault shorted, broken;

	bool supplies[SUPPLY_COUNT], backlight;
	unsigned int backlight_changes_in_the_dark, suspends;

	void *watch;
	char *trace;
	size_t trace_length;
};

/* Taking the lock also passes the time to the model, and posted writes to the pins. */
void board_lock(struct board *board);
void board_unlock(struct board *board);

static inline bool board_has_module(const struct board *board)
{
	return board->has_model && !board->absent;
}

static inline void board_violation(struct board *board, const char *what)
{
	if (board->has_model)
		lcd_violation(board->lcd, "%s", what);
}

unsigned int board_begin_transfer(struct board *board, unsigned int length, bool *fails);
void board_spend(struct board *board, u64 bits, u32 hz);
void board_trace(struct board *board, bool a0, u8 byte);

int board_add_pins(struct board *board);
int board_add_supplies(struct board *board);
int board_add_spi(struct board *board, struct device_node *bus);
int board_add_i2c(struct board *board, struct device_node *bus);
int board_add_debugfs(struct board *board, struct dentry *root);

#endif
