// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "devicetree.h"
#include "file.h"
#include "holders.h"
#include "json.h"
#include "kernel_log.h"
#include "tuning.h"
#include "util.h"
#include "voltage.h"

#define DESKTOP_FLAG		"/etc/st75xx-on-desktop"
#define COMPATIBLE_LIMIT	4096

enum level { OK, NOTE, PROBLEM };

/* A device on a bus that a panel can be on */
struct device {
	const char *path, *bus, *node;
};

struct doctor {
	bool json;
	struct panel *panels;
	int panel_count;
	struct device *devices;
	int device_count;
	int nodes;
	int problems;
	const char *subject;	/* of the next findings */
};

/* @check names the kind of finding for programs. */
static void report(struct doctor *doctor, enum level level, const char *check, const char *text)
{
	static const char * const levels[] = { "ok", "note", "problem" };

	doctor->problems += level == PROBLEM;
	if (!doctor->json) {
		printf("%-8s %s: %s\n", levels[level], doctor->subject, text);
		return;
	}
	json_open(NULL, '{');
	json_string("level", levels[level]);
	json_string("check", check);
	json_string("subject", doctor->subject);
	json_string("message", text);
	json_close('}');
}

static void check_access(struct doctor *doctor, const char *path)
{
	if (!access(path, R_OK | W_OK))
		return;
	if (errno == ENOENT)
		report(doctor, PROBLEM, "device-file",
		       format("%s is missing; is /dev mounted?", path));
	else
		report(doctor, PROBLEM, "permission",
		       format("no permission to use %s%s", path, permission_hint(errno)));
}

static void check_saved_tuning(struct doctor *doctor, const struct panel *panel)
{
	struct tuning tuning;
	int found = tuning_load(panel, &tuning);

	if (found < 0)
		report(doctor, PROBLEM, "tuning",
		       format("%s is unusable; repair it, or tune again", tuning_path(panel)));
	else if (found)
		report(doctor, OK, "tuning", format("%s overrides the device tree", tuning.path));
	else
		report(doctor, NOTE, "tuning",
		       "no saved tuning; if the glass is blank or black, run 'st75ctl tune'");
}

static void check_ram(struct doctor *doctor, const struct panel *panel)
{
	int ret = panel_try_write(panel, "ram_test", "1");
	char *faults = ret ? NULL : read_attribute(attribute_path(panel, "ram_test"));

	if (ret == -EACCES || ret == -EPERM)
		report(doctor, NOTE, "ram", "the RAM test needs root");
	else if (ret == -EBUSY)
		report(doctor, NOTE, "ram",
		       "the RAM test needs the display on; run 'st75ctl pattern border' first");
	else if (!faults)
		report(doctor, PROBLEM, "ram",
		       format("the RAM test could not run: %s", strerror(-ret ?: errno)));
	else if (equal(faults, "ok"))
		report(doctor, OK, "ram", "the RAM test passed");
	else
		while (faults)
			report(doctor, PROBLEM, "ram",
			       format("RAM test: %s; check the wiring", strsep(&faults, "\n")));
}

static const char *advice_on(const struct holder *holder)
{
	if (holder->kind == HOLDER_PLYMOUTH)
		return "; 'sudo plymouth quit' ends the boot's splash";
	if (holder->kind != HOLDER_COMPOSITOR)
		return "";
	if (exists(system_path(DESKTOP_FLAG)))
		return "; to keep the desktop off the panel, remove " DESKTOP_FLAG " and reboot";
	return "; a desktop takes it only without 72-st75xx-seat.rules, or if it is told to";
}

static void check_holders(struct doctor *doctor, const struct panel *panel)
{
	struct holder *holders;
	int count = find_holders(panel, &holders);

	for (const struct holder *holder = holders; count--; holder++)
		report(doctor, NOTE, "holder",
		       format("%s%s (pid %s) holds the card, which can hide the framebuffer%s",
			      holder->kind == HOLDER_COMPOSITOR ? "the compositor " : "",
			      holder->name, holder->pid, advice_on(holder)));
	if (!holders && geteuid())
		report(doctor, NOTE, "holder",
		       "only root sees whether another user's program holds the card");
	if (has_console(panel))
		report(doctor, NOTE, "console",
		       format("the console is on %s, and writes over what is drawn there",
			      panel->fb));
}

/* Before its relatives had names of their own, their owners were told to say st7567. */
static void check_name(struct doctor *doctor, const struct controller *controller)
{
	const struct controller *other;
	const char *stricter = NULL;

	if (!equal(controller->compatible, "sitronix,st7567"))
		return;
	for_each_controller(other)
		if (equal(other->module, controller->module) &&
		    other->vop_max_microvolt < controller->vop_max_microvolt)
			stricter = join(stricter, ", ", other->parameter);
	report(doctor, NOTE, "name",
	       format("st7567 allows a Vop of %s; if the chip is one of %s, %s",
		      format_voltage(controller->vop_max_microvolt), stricter,
		      "give it that name, which keeps its lower limit"));
}

static void check_ratio(struct doctor *doctor, const struct panel *panel)
{
	if (panel->controller->external_ratios &&
	    !dt_has(panel->node, "sitronix,external-ratio-permille"))
		report(doctor, NOTE, "nominal",
		       "if resistors on the board set the ratio (pin IRS low), the volts are only nominal; give the ratio as ext_ratio");
}

static void check_panel(struct doctor *doctor, const struct panel *panel)
{
	const char *advice;

	doctor->subject = panel->card;
	report(doctor, OK, "bound",
	       format("%s on %s, bound to %s", panel->controller->name, panel->device,
		      link_name(attribute_path(panel, "driver")) ?: "no driver"));
	check_access(doctor, attribute_path(panel, "inverted"));
	check_access(doctor, panel_card_path(panel));
	if (panel->fb)
		check_access(doctor, panel_fb_path(panel));
	else
		report(doctor, NOTE, "fbdev", "no /dev/fb: the kernel's fbdev emulation is off");
	check_holders(doctor, panel);

	if (panel_read_advice(panel, &advice))
		report(doctor, PROBLEM, "drive", "cannot read Vop and bias");
	else if (advice)
		report(doctor, NOTE, "drive", advice);
	check_name(doctor, panel->controller);
	check_ratio(doctor, panel);
	check_saved_tuning(doctor, panel);
	if (panel_has(panel, "ram_test"))
		check_ram(doctor, panel);
}

static const char *quote_kernel(const char *text)
{
	const char *line = kernel_complaint(text);

	if (line)
		return format("the kernel says \"%s\"", line);
	if (errno)
		return format("the kernel's log cannot be read (%m), so try with sudo");
	return "the kernel's log has no error about it";
}

/* Each line there is a device, a tab and a reason. Only root can read it. */
static const char *reason_for_deferral(const char *device)
{
	char *rest = read_attribute(system_path("/sys/kernel/debug/devices_deferred"));

	while (rest) {
		char *reason = strsep(&rest, "\n");

		if (equal(strsep(&reason, "\t"), device))
			return reason && *reason ? reason : "no GPIO, supply or backlight yet";
	}
	return NULL;
}

static void check_device(struct doctor *doctor, const char *device, const char *bus,
			 const struct controller *controller)
{
	const char *bound = link_name(format("%s/driver", device)), *ours = controller->module;
	const char *name = base_name(device), *deferral = reason_for_deferral(name);

	if (equal(bound, ours))
		report(doctor, PROBLEM, "probing",
		       format("%s is still probing %s; try again in a moment", ours, name));
	else if (bound)
		report(doctor, PROBLEM, "other-driver",
		       format("%s is bound to %s, not to %s; blacklist that module and reboot",
			      name, bound, ours));
	else if (!exists(format("%s/drivers/%s", bus, ours)))
		report(doctor, PROBLEM, "module",
		       format("the module is not loaded; try 'sudo modprobe %s' and 'dkms status'",
			      ours));
	else if (deferral)
		report(doctor, PROBLEM, "deferred",
		       format("the probe of %s waits: %s", name, deferral));
	else
		report(doctor, PROBLEM, "probe",
		       format("the probe of %s failed or was undone; %s", name,
			      quote_kernel(format("%s %s: ", ours, name))));
}

static const char *disabled_ancestor(const char *node)
{
	for (; *dt_path(node); node = copy_text(node, base_name(node) - node - 1)) {
		const char *status = read_attribute(format("%s/status", node));

		if (status && !starts_with(status, "ok"))
			return node;
	}
	return NULL;
}

static bool is_compatible(const char *node, const char *compatible)
{
	size_t size;
	const char *list = read_file(format("%s/compatible", node), COMPATIBLE_LIMIT, &size);

	for (const char *entry = list; list && entry < list + size; entry += strlen(entry) + 1)
		if (equal(entry, compatible))
			return true;
	return false;
}

/* The SPI core refuses such a node before our driver sees it. */
static const char *unsupported_spi_mode(const char *node)
{
	const char *port = format("%s/..", node);
	bool auxiliary = is_compatible(port, "brcm,bcm2835-aux-spi");

	if (auxiliary && dt_has(node, "spi-cpha"))
		return "mode 3; leave out cpol and cpha";
	if (dt_has(node, "spi-3wire") && (auxiliary || is_compatible(port, "snps,dw-apb-ssi") ||
					  is_compatible(port, "ti,omap4-mcspi")))
		return "spi-3wire; leave out read_back";
	return NULL;
}

static void check_node(struct doctor *doctor, const char *node, const struct controller *controller)
{
	const char *disabled = disabled_ancestor(node), *mode = unsupported_spi_mode(node);

	for (int i = 0; i < doctor->panel_count; i++)
		if (equal(node, doctor->panels[i].node))
			return;

	doctor->subject = dt_path(node);
	if (disabled) {
		/* A board may describe panels that it does not use. */
		report(doctor, doctor->panel_count ? NOTE : PROBLEM, "disabled",
		       format("%s is disabled; it needs status = \"okay\"", dt_path(disabled)));
		return;
	}
	for (int i = 0; i < doctor->device_count; i++) {
		const struct device *device = &doctor->devices[i];

		if (equal(node, device->node)) {
			check_device(doctor, device->path, device->bus, controller);
			return;
		}
	}
	if (mode) {
		report(doctor, PROBLEM, "spi-mode", format("this SPI port cannot do %s", mode));
		return;
	}
	report(doctor, PROBLEM, "device",
	       format("no device: no bus driver, or the chip select or address is taken; %s",
		      quote_kernel(dt_path(node))));
}

static const struct controller *controller_of(const char *node)
{
	const struct controller *controller;

	if (!dt_has(node, "compatible"))
		return NULL;
	for_each_controller(controller)
		if (is_compatible(node, controller->compatible))
			return controller;
	return NULL;
}

static void check_tree(struct doctor *doctor, const char *node)
{
	const struct controller *controller = controller_of(node);

	if (controller) {
		doctor->nodes++;
		check_node(doctor, node, controller);
	}
	/* A node is a directory, and a property a plain file. */
	for (const char **child = find_paths(node, "*"); *child; child++)
		if (exists(format("%s/.", *child)))
			check_tree(doctor, *child);
}

static void add_devices(struct doctor *doctor, const char *bus_name)
{
	const char *bus = system_path(format("/sys/bus/%s", bus_name));

	for (const char **path = find_paths(format("%s/devices", bus), "*"); *path; path++) {
		struct device device = { *path, bus, dt_node_of(*path) };

		doctor->devices = pool_grow(doctor->devices, doctor->device_count, sizeof(device));
		doctor->devices[doctor->device_count++] = device;
	}
}

static void check_system(struct doctor *doctor)
{
	const char *root = dt_root();

	doctor->panel_count = find_panels(&doctor->panels);
	for (int i = 0; i < doctor->panel_count; i++)
		check_panel(doctor, &doctor->panels[i]);
	add_devices(doctor, "spi");
	add_devices(doctor, "i2c");
	add_devices(doctor, "platform");
	if (root)
		check_tree(doctor, root);
	if (doctor->panel_count || doctor->nodes)
		return;
	doctor->subject = "device tree";
	report(doctor, PROBLEM, "node",
	       root ? "no node for a panel; add an overlay ('sudo st75ctl setup' does) and reboot" :
		      "this system has none, so nothing describes a panel");
}

static int run_doctor(const struct request *request)
{
	struct doctor doctor = { .json = request->json };
	const struct panel *panel = NULL;

	if (request->panel_name) {
		panel = select_panel(request->panel_name);
		if (!panel)
			return -1;
	}
	if (doctor.json)
		json_open(NULL, '[');
	if (panel)
		check_panel(&doctor, panel);
	else
		check_system(&doctor);
	if (doctor.json)
		json_close(']');

	if (doctor.problems)
		return fail("found %d problem%s", doctor.problems, doctor.problems > 1 ? "s" : "");
	return 0;
}

const struct command doctor_command = {
	.name = "doctor",
	.run = run_doctor,
	.flags = TAKES_PANEL | TAKES_JSON,
	.arguments = "[--json] [PANEL]",
	.summary = "say why a panel is missing or does not work",
	.details =
		"Checks nodes, modules, probes, permissions, the saved tuning and, with\n"
		"read-back, the data lines, and says who holds the card. Fails if it finds a\n"
		"problem. Sees most as root.\n",
};
