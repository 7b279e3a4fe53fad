// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <sys/ioctl.h>

#include "panel.h"

#define EMULATOR	"/sys/bus/platform/drivers/st75xx-emulator"
#define BOARDS		"/sys/kernel/debug/st75xx-emulator"
#define POLL_MS		20
#define PATIENCE_MS	60000

const char *board_file(const struct panel *panel, const char *file)
{
	return text(BOARDS "/%s/%s", panel->name, file);
}

long long board_status(const struct panel *panel, const char *name)
{
	return field(read_text(board_file(panel, "status")), name);
}

long long board_register(const struct panel *panel, const char *name)
{
	return field(read_text(board_file(panel, "registers")), name);
}

void board_control(const struct panel *panel, const char *format, ...)
{
	char command[64];
	va_list args;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);
	write_text(board_file(panel, "control"), command);
}

void board_expect_no_violation(const struct panel *panel)
{
	const char *violations = read_text(board_file(panel, "violations"));

	if (*violations)
		fail("%s has violations:\n%s", panel->name, violations);
}

void board_clear(const struct panel *panel)
{
	board_expect_no_violation(panel);
	board_control(panel, "clear");
}

const char *attribute_path(const struct panel *panel, const char *name)
{
	return text("%s/%s", panel->device, name);
}

const char *attribute(const struct panel *panel, const char *name)
{
	return read_text(attribute_path(panel, name));
}

long long attribute_number(const struct panel *panel, const char *name)
{
	return atoll(attribute(panel, name));
}

int try_attribute(const struct panel *panel, const char *name, const char *value)
{
	return try_write(attribute_path(panel, name), text("%s\n", value));
}

void set_attribute(struct panel *panel, const char *name, const char *format, ...)
{
	char value[256];
	va_list args;

	va_start(args, format);
	vsnprintf(value, sizeof(value), format, args);
	va_end(args);
	write_text(attribute_path(panel, name), text("%s\n", value));

	if (!strcmp(name, "inverted"))
		panel->inverted = atoi(value);
	else if (!strcmp(name, "threshold"))
		panel->threshold = atoi(value);
	else if (!strcmp(name, "dither"))
		panel->dither = !strcmp(value, "ordered");
	else if (!strcmp(name, "active_rows"))
		must(sscanf(value, "%d-%d", &panel->first_row, &panel->last_row) == 2);
}

long long panel_counter(const struct panel *panel, const char *name)
{
	return field(read_text(text("/sys/kernel/debug/dri/%d/counters", panel->card)), name);
}

void panel_settle(const struct panel *panel)
{
	for (int waited = 0; panel_counter(panel, "pending"); waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			fail("%s does not settle", panel->name);
		sleep_ms(POLL_MS);
	}
}

void panel_refresh(struct panel *panel)
{
	long long refreshes = panel_counter(panel, "refreshes");

	set_attribute(panel, "refresh_interval_ms", "%d", 10 * POLL_MS);
	for (int waited = 0; panel_counter(panel, "refreshes") == refreshes; waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			fail("%s does not refresh", panel->name);
		sleep_ms(POLL_MS);
	}
	set_attribute(panel, "refresh_interval_ms", "0");
	must(panel_counter(panel, "refreshes") == refreshes + 1);
}

void panel_blank(const struct panel *panel, bool blank)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_RDWR);

	must(!ioctl(fd, FBIOBLANK, blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK));
	close(fd);
}

bool panel_has(const struct panel *panel, const char *property)
{
	return exists(text("%s/of_node/%s", panel->device, property));
}

uint32_t panel_cell(const struct panel *panel, const char *property, uint32_t fallback)
{
	uint32_t cell = htobe32(fallback);

	if (panel_has(panel, property))
		read_file(text("%s/of_node/%s", panel->device, property), &cell, sizeof(cell));
	return be32toh(cell);
}

static int number_after(const struct panel *panel, const char *prefix)
{
	const char *stem = attribute_path(panel, prefix), *path = find_path(text("%s*", stem));

	return path ? atoi(path + strlen(stem)) : -1;
}

static void learn_binding(struct panel *panel)
{
	char *driver = realpath(attribute_path(panel, "driver"), NULL);

	must(driver);
	snprintf(panel->driver, sizeof(panel->driver), "%s", driver);
	free(driver);

	panel->card = number_after(panel, "drm/card");
	panel->fb = number_after(panel, "graphics/fb");
	panel->gray = panel_has(panel, "sitronix,grayscale");
	panel->inverted = panel_has(panel, "sitronix,inverted");
	panel->dither = false;
	panel->threshold = 128;
	panel->first_row = 0;
	panel->last_row = panel->glass_height - 1;
}

static void find_device(struct panel *panel)
{
	const char *node = find_path(text("/sys/devices/platform/%s/{%s}/of_node/panel-timing",
					  panel->name, "spi_master/*/spi*,i2c-*/*-00*,*_lcd"));
	bool turned;

	if (!node)
		fail("%s has no panel", panel->name);
	snprintf(panel->device, sizeof(panel->device), "%.*s",
		 (int)(strstr(node, "/of_node") - node), node);
	snprintf(panel->chip, sizeof(panel->chip), "%s",
		 strchr(attribute(panel, "of_node/compatible"), ',') + 1);

	panel->glass_width = panel_cell(panel, "panel-timing/hactive", 0);
	panel->glass_height = panel_cell(panel, "panel-timing/vactive", 0);
	panel->rotation = panel_cell(panel, "rotation", 0);
	panel->icon_row = -1;
	if (panel_has(panel, "sitronix,icon-row"))
		panel->icon_row = strcmp(attribute(panel, "of_node/sitronix,icon-row"), "top") ?
				  panel->glass_height - 1 : 0;
	turned = panel->rotation % 180;
	panel->width = turned ? panel->glass_height : panel->glass_width;
	panel->height = turned ? panel->glass_width : panel->glass_height;
}

bool panel_try_plug(struct panel *panel, const char *name)
{
	*panel = (struct panel){};
	snprintf(panel->name, sizeof(panel->name), "%s", name);

	kernel_log_mark();
	write_text("/sys/module/st75xx_emulator/parameters/plug", "1");
	write_text(EMULATOR "/bind", name);
	find_device(panel);

	/* The probe is asynchronous, and the attributes appear when it has returned. */
	for (int waited = 0; !exists(attribute_path(panel, "dither")); waited += POLL_MS) {
		if (strstr(kernel_log(), ": error -")) {
			sleep_ms(POLL_MS);
			return false;
		}
		if (waited > PATIENCE_MS)
			fail("%s does not probe:\n%s", panel->name, kernel_log());
		sleep_ms(POLL_MS);
	}
	learn_binding(panel);
	return true;
}

static void await_display(struct panel *panel)
{
	set_attribute(panel, "refresh_interval_ms", "0");
	panel_settle(panel);
}

void panel_plug(struct panel *panel, const char *name)
{
	if (!panel_try_plug(panel, name))
		fail("%s does not probe:\n%s", panel->name, kernel_log());
	await_display(panel);
}

int panel_try_bind(struct panel *panel)
{
	int error = try_write(text("%s/bind", panel->driver), strrchr(panel->device, '/') + 1);

	if (!error)
		learn_binding(panel);
	return error;
}

void panel_bind(struct panel *panel)
{
	errno = panel_try_bind(panel);
	if (errno)
		fail("%s does not bind: %m\n%s", panel->name, kernel_log());
	await_display(panel);
}

void panel_unbind(struct panel *panel)
{
	write_text(text("%s/unbind", panel->driver), strrchr(panel->device, '/') + 1);
}

void panel_unplug(struct panel *panel)
{
	if (*panel->driver && exists(attribute_path(panel, "driver"))) {
		panel_unbind(panel);
		if (board_status(panel, "display_on") || board_status(panel, "pump_on"))
			fail("%s is still on after the unbind", panel->name);
	}
	if (board_status(panel, "vpp") || board_status(panel, "vlcd") ||
	    board_status(panel, "backlight") ||
	    (panel_has(panel, "power-supply") && board_status(panel, "supply")))
		fail("%s has a supply left on", panel->name);
	board_expect_no_violation(panel);
	write_text(EMULATOR "/unbind", panel->name);
}

void panel_unplug_all(void)
{
	const char *folder;

	while ((folder = find_path(BOARDS "/*")))
		write_text(EMULATOR "/unbind", strrchr(folder, '/') + 1);
}
