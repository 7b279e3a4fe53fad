// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "file.h"
#include "holders.h"
#include "util.h"
#include "words.h"

#define COMPOSITORS	"labwc wayfire sway weston cage Xorg X gnome-shell mutter kwin_wayland"
/* These open a card only on behalf of a compositor. */
#define BROKERS		"systemd systemd-logind elogind seatd"

static bool has_open(const char *process, const char *card)
{
	const char *directory = format("%s/fd", process);
	char target[PATH_MAX];

	if (access(directory, R_OK))
		return false;
	/* A link is read and not followed, as it may lead to a dead network mount. */
	for (const char **fd = find_paths(directory, "*"); *fd; fd++) {
		ssize_t length = readlink(*fd, target, sizeof(target) - 1);
		const char *name;

		if (length < 0)
			continue;
		target[length] = '\0';
		name = strstr(target, "/dev/dri/");
		if (name && equal(base_name(name), card))
			return true;
	}
	return false;
}

int find_holders(const struct panel *panel, struct holder **holders)
{
	int count = 0;

	*holders = NULL;
	for (const char **process = find_paths(system_path("/proc"), "[1-9]*"); *process;
	     process++) {
		const char *name = read_attribute(format("%s/comm", *process));
		struct holder holder = { .pid = base_name(*process) };

		if (!name || find_word(name, BROKERS) || !has_open(*process, panel->card))
			continue;
		holder.name = excerpt(name);
		if (find_word(name, COMPOSITORS))
			holder.kind = HOLDER_COMPOSITOR;
		if (equal(name, "plymouthd"))
			holder.kind = HOLDER_PLYMOUTH;
		*holders = pool_grow(*holders, count, sizeof(holder));
		(*holders)[count++] = holder;
	}
	return count;
}

static bool fbcon_is_bound(void)
{
	for (const char **driver = find_paths(system_path("/sys/class/vtconsole"), "*"); *driver;
	     driver++)
		if (strstr(read_attribute(format("%s/name", *driver)) ?: "", "frame buffer"))
			return equal(read_attribute(format("%s/bind", *driver)), "1");
	return false;
}

bool has_console(const struct panel *panel)
{
	bool found = false;
	int fd;

	/* The map outlives an unbinding. */
	if (!panel->fb || !fbcon_is_bound())
		return false;
	fd = open(panel_fb_path(panel), O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	for (int console = 1; console <= MAX_NR_CONSOLES && !found; console++) {
		struct fb_con2fbmap map = { .console = console };

		found = !ioctl(fd, FBIOGET_CON2FBMAP, &map) &&
			equal(format("fb%u", map.framebuffer), panel->fb);
	}
	close(fd);
	return found;
}
