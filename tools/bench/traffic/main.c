// SPDX-License-Identifier: GPL-2.0-only
/*
 * bench-traffic BOARD...: runs the workloads on one board after the other, under
 * our driver and then under mainline's. It prints a line for each:
 *
 *   wire DRIVER BOARD SIZE WORKLOAD UPDATES BYTES TRANSFERS NS FLOOR WORST_BYTES VERDICT
 *   pace DRIVER BOARD WAY HZ UPDATES NS MEAN_DELAY_NS WORST_DELAY_NS
 */
#include "bench.h"

#define REFRESH_MS	2000
#define POLL_MS		100

/* Returns the bus of mainline's driver for this panel, or NULL if it has none. */
static const char *mainline_bus(const struct panel *panel)
{
	if (strcmp(panel->chip, "st7567") && strcmp(panel->chip, "st7571"))
		return NULL;
	if (strstr(panel->device, "/i2c-"))
		return "i2c";
	return strstr(panel->device, "/spi_master/") ? "spi" : NULL;
}

static void run_workloads(const struct panel *panel)
{
	/* A blink is traffic of its own. The cursor is still drawn. */
	write_text("/sys/class/graphics/fbcon/cursor_blink", "0");
	run_flips(panel);
	run_console(panel);
	if (mainline_bus(panel) && !panel->gray)
		run_pace(panel);
}

static void run_refresh(struct panel *panel)
{
	long long refreshes = panel_counter(panel, "refreshes");
	struct picture picture;
	struct meter meter;

	map_fbdev(panel, &picture);
	meter_start(&meter, panel);
	set_attribute(panel, "refresh_interval_ms", "%d", REFRESH_MS);
	for (int waited = 0; panel_counter(panel, "refreshes") == refreshes; waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			fail("%s does not refresh", panel->name);
		sleep_ms(POLL_MS);
	}
	set_attribute(panel, "refresh_interval_ms", "0");
	meter_count(&meter, &picture);
	must(panel_counter(panel, "refreshes") == refreshes + 1);
	meter_print(&meter, "refresh");
	unmap_picture(&picture);
}

/* Both drivers match the same nodes, so mainline's is loaded only for its turn. */
static void run_mainline(struct panel *panel, const char *bus)
{
	must(!system(text("insmod /bench/st7571-%s.ko", bus)));
	panel_unbind(panel);
	board_expect_no_violation(panel);
	board_control(panel, "brown-out");

	snprintf(panel->driver, sizeof(panel->driver), "/sys/bus/%s/drivers/st7571-%s", bus, bus);
	errno = panel_try_bind(panel);
	if (errno)
		fail("mainline does not bind to %s: %m\n%s", panel->name, kernel_log());

	run_workloads(panel);
	panel_unplug_all();
	must(!system(text("rmmod st7571_%s", bus)));
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		struct panel panel;

		panel_plug(&panel, argv[i]);
		run_workloads(&panel);
		run_refresh(&panel);
		if (mainline_bus(&panel))
			run_mainline(&panel, mainline_bus(&panel));
		else
			panel_unplug(&panel);
	}
	must(!fflush(stdout));
	return 0;
}
