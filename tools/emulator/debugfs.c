// SPDX-License-Identifier: GPL-2.0-only
/*
 * A board's folder in debugfs:
 *
 *   glass       a binary PGM, from 0 (not driven) to 3 (fully driven)
 *   icons       a digit for each column of the glass
 *   status      "name value" lines, about the model and the bus
 *   registers   "name value" lines
 *   violations  one to a line
 *   trace       the bytes on 4-line SPI since "trace", such as "C81 C20 Dff "
 *   watch       what the glass has shown since "watch"; see lcd_print_watch()
 *   control     takes the commands of run_command()
 */
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "emulator.h"

#define SNAPSHOT_SIZE	BOARD_TRACE_SIZE

struct view {
	struct board *board;
	int (*print)(const struct board *board, char *text, size_t size);
};

struct snapshot {
	size_t length;
	char text[];
};

static int print_glass(const struct board *board, char *text, size_t size)
{
	const struct lcd_glass *glass = &board->config.glass;
	unsigned int x, y;
	int length;

	if (!board->has_model)
		return 0;

	length = scnprintf(text, size, "P5 %u %u 3\n", glass->width, glass->height);
	for (y = 0; y < glass->height; y++)
		for (x = 0; x < glass->width; x++)
			text[length++] = lcd_pixel(board->lcd, x, y);
	return length;
}

static int print_icons(const struct board *board, char *text, size_t size)
{
	unsigned int x;

	for (x = 0; board->has_model && x < board->config.glass.width; x++)
		text[x] = '0' + lcd_icon(board->lcd, x);
	return x;
}

static int print_status(const struct board *board, char *text, size_t size)
{
	const struct board_wire *wire = &board->wire;
	const struct {
		const char *name;
		u64 value;
	} lines[] = {
		{ "wire_bytes", wire->bytes },
		{ "wire_transfers", wire->transfers },
		{ "wire_ns", wire->ns },
		{ "first_transfer_ns", wire->first_ns },
		{ "longest_transfer", wire->longest },
		{ "failures", wire->failures },
		{ "failed_length", wire->failed_length },
		{ "supply", board->supplies[SUPPLY_POWER] },
		{ "vpp", board->supplies[SUPPLY_VPP] },
		{ "vlcd", board->supplies[SUPPLY_VLCD] },
		{ "reset_pin", board->levels >> PIN_RESET & 1 },
		{ "program_pin", board->levels >> PIN_PROGRAM & 1 },
		{ "backlight", board->backlight },
		{ "backlight_changes_in_the_dark", board->backlight_changes_in_the_dark },
		{ "suspends", board->suspends },
	};
	int i, length = 0;

	for (i = 0; i < ARRAY_SIZE(lines); i++)
		length += scnprintf(text + length, size - length, "%s %llu\n",
				    lines[i].name, lines[i].value);
	if (board->has_model)
		length += lcd_print_status(board->lcd, text + length, size - length);
	return length;
}

static int print_registers(const struct board *board, char *text, size_t size)
{
	return board->has_model ? lcd_print_registers(board->lcd, text, size) : 0;
}

static int print_violations(const struct board *board, char *text, size_t size)
{
	return board->has_model ? lcd_print_violations(board->lcd, text, size) : 0;
}

static int print_trace(const struct board *board, char *text, size_t size)
{
	return scnprintf(text, size, "%s", board->trace ?: "");
}

static int print_watch(const struct board *board, char *text, size_t size)
{
	return board->has_model ? lcd_print_watch(board->lcd, text, size) : 0;
}

static int view_open(struct inode *inode, struct file *file)
{
	struct snapshot *snapshot = kvmalloc(sizeof(*snapshot) + SNAPSHOT_SIZE, GFP_KERNEL);
	struct view *view = inode->i_private;

	if (!snapshot)
		return -ENOMEM;

	board_lock(view->board);
	snapshot->length = view->print(view->board, snapshot->text, SNAPSHOT_SIZE);
	board_unlock(view->board);
	file->private_data = snapshot;
	return 0;
}

static ssize_t view_read(struct file *file, char __user *to, size_t count, loff_t *position)
{
	struct snapshot *snapshot = file->private_data;

	return simple_read_from_buffer(to, count, position, snapshot->text, snapshot->length);
}

static int view_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static const struct file_operations view_fops = {
	.owner = THIS_MODULE,
	.open = view_open,
	.read = view_read,
	.release = view_release,
};

static bool run_board_command(struct board *board, const char *line)
{
	struct board_wire *wire = &board->wire;
	unsigned int flag;

	if (sscanf(line, "absent %u", &flag) == 1) {
		board->absent = flag;
		return true;
	}
	if (sscanf(line, "takes-time %u", &flag) == 1) {
		board->takes_time = flag;
		return true;
	}
	return sscanf(line, "fail %u %u %u", &wire->good, &wire->bad, &wire->delivered) == 3 ||
	       sscanf(line, "short %hhx %hhx", &board->shorted.lines,
		      &board->shorted.levels) == 2 ||
	       sscanf(line, "break %hhx %hhx", &board->broken.lines, &board->broken.levels) == 2;
}

static bool change_glass(struct board *board, const char *line)
{
	struct lcd_glass glass = board->config.glass;
	unsigned int seg, com;

	if (sscanf(line, "glass %u %u %u %u", &glass.column, &glass.row, &seg, &com) != 4)
		return false;
	glass.seg_reverse = seg;
	glass.com_reverse = com;
	return !lcd_change_glass(board->lcd, &glass);
}

/* Returns whether @line is a command. */
static bool run_command(struct board *board, const char *line)
{
	char name[32];
	int value;

	if (run_board_command(board, line))
		return true;
	if (!board->has_model)
		return false;

	if (sscanf(line, "scramble %31s", name) == 1)
		return lcd_scramble_register(board->lcd, name);
	if (sscanf(line, "poke %31s %d", name, &value) == 2)
		return lcd_poke_register(board->lcd, name, value);

	if (sysfs_streq(line, "clear")) {
		lcd_clear_log(board->lcd);
		board->wire = (struct board_wire){};
	} else if (sysfs_streq(line, "noise")) {
		lcd_scramble_ram(board->lcd);
	} else if (sysfs_streq(line, "brown-out")) {
		lcd_brown_out(board->lcd);
	} else if (sysfs_streq(line, "allow-burn")) {
		lcd_allow_burn(board->lcd, true);
	} else if (sysfs_streq(line, "watch")) {
		lcd_arm_watch(board->lcd, board->watch);
	} else if (sysfs_streq(line, "unwatch")) {
		lcd_arm_watch(board->lcd, NULL);
	} else {
		return change_glass(board, line);
	}
	return true;
}

static int start_trace(struct board *board)
{
	char *trace = kzalloc(BOARD_TRACE_SIZE, GFP_KERNEL);

	if (!trace)
		return -ENOMEM;

	board_lock(board);
	swap(board->trace, trace);
	board->trace_length = 0;
	board_unlock(board);
	kfree(trace);
	return 0;
}

static ssize_t control_write(struct file *file, const char __user *from, size_t count,
			     loff_t *position)
{
	struct board *board = file->private_data;
	char line[64] = "";
	bool known;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, from, count))
		return -EFAULT;
	if (sysfs_streq(line, "trace"))
		return start_trace(board) ?: (ssize_t)count;

	board_lock(board);
	known = run_command(board, line);
	board_unlock(board);
	return known ? (ssize_t)count : -EINVAL;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_folder(void *data)
{
	struct board *board = data;

	debugfs_remove(board->folder);
	kfree(board->trace);
}

int board_add_debugfs(struct board *board, struct dentry *root)
{
	static const char * const names[] = {
		"glass", "icons", "status", "registers", "violations", "trace", "watch",
	};
	const struct view templates[] = {
		{ board, print_glass }, { board, print_icons }, { board, print_status },
		{ board, print_registers }, { board, print_violations }, { board, print_trace },
		{ board, print_watch },
	};
	struct view *views = devm_kmemdup(board->dev, templates, sizeof(templates), GFP_KERNEL);
	int i;

	if (!views)
		return -ENOMEM;
	if (board->has_model) {
		board->watch = devm_kmalloc(board->dev, lcd_watch_size(&board->config.glass),
					    GFP_KERNEL);
		if (!board->watch)
			return -ENOMEM;
	}

	board->folder = debugfs_create_dir(dev_name(board->dev), root);
	for (i = 0; i < ARRAY_SIZE(names); i++)
		debugfs_create_file(names[i], 0400, board->folder, &views[i], &view_fops);
	debugfs_create_file("control", 0200, board->folder, board, &control_fops);
	return devm_add_action_or_reset(board->dev, remove_folder, board);
}
