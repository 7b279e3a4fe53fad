// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "devicetree.h"
#include "file.h"
#include "overlay/overlay.h"
#include "running.h"
#include "tuning.h"
#include "util.h"
#include "words.h"

#define COMPATIBLE_LIMIT	4096
#define LAST_ADDRESS		0x77
/* udev loads the modules first, which takes a while on a Pi Zero. */
#define PATIENCE_MS		10000
#define POLL_MS			100

const struct board *running_board(void)
{
	const char *root = dt_root(), *strings = NULL;
	size_t size;

	if (root)
		strings = read_file(format("%s/compatible", root), COMPATIBLE_LIMIT, &size);
	return strings ? board_of_compatible(strings, size) : NULL;
}

static const char *find_program(const char *name)
{
	for (const char **place = split_words("/usr/bin /usr/sbin /sbin"); *place; place++) {
		const char *path = system_path(format("%s/%s", *place, name));

		if (exists(path))
			return path;
	}
	return NULL;
}

/* @list is the program and its arguments. */
static int run_program(const char *list)
{
	const char **words = split_words(list), *path = find_program(words[0]);
	int status;
	pid_t child;

	if (!path)
		return fail("there is no program %s", words[0]);
	fflush(stdout);
	errno = posix_spawn(&child, path, NULL, NULL, (char **)words, environ);
	if (errno || waitpid(child, &status, 0) < 0)
		return fail("cannot run %s: %m", path);
	return status ? fail("%s failed", words[0]) : 0;
}

/* An adapter has the number of its alias, which is the port's name. */
static int adapter_number(const struct description *panel)
{
	return atoi(panel->port->name + strlen("i2c"));
}

static const char *adapter_path(const struct description *panel)
{
	return system_path(format("/dev/i2c-%d", adapter_number(panel)));
}

static bool port_is_on(const struct description *panel)
{
	return exists(system_path(format("/sys/bus/i2c/devices/i2c-%d", adapter_number(panel))));
}

/* On another machine, a bus of that number is not the one that was named. */
static bool is_this_boards_port(const struct description *panel)
{
	const struct board *board = running_board();

	return board && board->pins == panel->board->pins && !is_bit_banged(panel);
}

bool can_search_i2c(const struct description *panel)
{
	return is_this_boards_port(panel) && exists(adapter_path(panel));
}

bool can_switch_on_i2c(const struct description *panel)
{
	return is_this_boards_port(panel) && find_program("modprobe") &&
	       (port_is_on(panel) || (equal(panel->port->name, "i2c1") && find_program("dtparam")));
}

int switch_on_i2c(const struct description *panel)
{
	if ((!port_is_on(panel) && run_program("dtparam i2c_arm=on")) ||
	    run_program("modprobe i2c-dev"))
		return -1;
	for (int waited = 0; waited < PATIENCE_MS && !can_search_i2c(panel); waited += POLL_MS)
		usleep(POLL_MS * 1000);
	return can_search_i2c(panel) ? 0 : fail("%s did not appear", adapter_path(panel));
}

/*
 * Port expanders and sensors have these addresses too, and would take a byte as an order.
 * So this sends the address alone, or reads where the adapter cannot do that.
 */
static int answers_at(int adapter, unsigned long functions, int address)
{
	bool quick = functions & I2C_FUNC_SMBUS_QUICK;
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data probe = {
		.read_write = quick ? I2C_SMBUS_WRITE : I2C_SMBUS_READ,
		.size = quick ? I2C_SMBUS_QUICK : I2C_SMBUS_BYTE,
		.data = &byte,
	};

	if (!ioctl(adapter, I2C_SLAVE, (unsigned long)address) &&
	    !ioctl(adapter, I2C_SMBUS, &probe))
		return 1;
	return errno == EBUSY || errno == ENXIO || errno == EREMOTEIO || errno == EIO ? 0 : -1;
}

int search_i2c(const struct description *panel, const char **found)
{
	int adapter = open(adapter_path(panel), O_RDWR | O_CLOEXEC);
	unsigned long functions;
	int ret = adapter < 0 ? -1 : ioctl(adapter, I2C_FUNCS, &functions);

	*found = NULL;
	for (int address = 0; ret >= 0 && address <= LAST_ADDRESS; address++) {
		if (!in_list(panel->controller->addresses, address))
			continue;
		ret = answers_at(adapter, functions, address);
		if (ret > 0)
			*found = join(*found, ", ", format("0x%02x", address));
	}
	if (ret < 0)
		fail("cannot search %s: %m", adapter_path(panel));
	if (adapter >= 0)
		close(adapter);
	return ret < 0 ? -1 : 0;
}

/* A pattern for the panel's path in the running tree, without the first slash, or NULL */
static char *node_pattern(const struct description *panel)
{
	const char *bus;
	int unit;

	if (is_parallel(panel))
		return format("display-*");
	unit = equal(panel->bus, "spi") ? port_chip_select(panel->port) :
					  number_of(panel, PARAM_ADDR);
	if (is_bit_banged(panel))
		return format("i2c-*/display@%x", unit);
	bus = dt_string(dt_root(), format("__symbols__/%s", port_controller(panel->port)));
	return bus ? format("%s/display@%x", bus + (*bus == '/'), unit) : NULL;
}

static bool has_node(const struct description *panel)
{
	const char *pattern = node_pattern(panel);
	glob_t found;

	if (!pattern || glob(format("%s/%s", dt_root(), pattern), 0, NULL, &found))
		return false;
	globfree(&found);
	return true;
}

/*
 * The overlays that switch a port on are left to the firmware. So is one whose node is there,
 * since the kernel would change its properties and probe nothing.
 */
bool can_load_overlay(const struct description *panel)
{
	const struct board *board = running_board();

	return board && board->is_pi && panel->board->is_pi && find_program("dtoverlay") &&
	       !(panel->port && panel->port->needs) && !has_node(panel);
}

int load_overlay(const struct description *panel)
{
	char *lines = format("%s", config_txt(panel));
	const char *command = "dtoverlay";

	while (*lines)
		command = join(command, " ", strchr(strsep(&lines, "\n"), '=') + 1);
	return run_program(command);
}

const struct panel *wait_for_new_panel(const struct panel *known, int count)
{
	for (int waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
		struct panel *panels;

		for (int found = find_panels(&panels); found--;) {
			int i = 0;

			while (i < count && !equal(known[i].sysfs, panels[found].sysfs))
				i++;
			/* Its framebuffer comes a moment after its card. */
			if (i == count && (panels[found].fb || waited + POLL_MS == PATIENCE_MS))
				return &panels[found];
		}
		usleep(POLL_MS * 1000);
	}
	fail("the overlay is loaded, but no panel has come; 'sudo st75ctl doctor' says why");
	return NULL;
}

void warn_of_saved_tuning(const struct description *panel)
{
	char *name = node_pattern(panel);
	const char **path;

	if (!name)
		return;
	for (char *at = name; (at = strchr(at, '/'));)
		*at = ':';
	path = find_paths(system_path(TUNING_DIRECTORY), format("%s.conf", name));
	for (; *path; path++)
		caution("an earlier tuning overrides these values; if it is another module's: %s",
			format("sudo rm %s", shell_word(*path)));
}
