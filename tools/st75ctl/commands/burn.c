// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "devicetree.h"
#include "file.h"
#include "json.h"
#include "tuning.h"
#include "util.h"
#include "voltage.h"

struct plan {
	const char *text;
	char *steps;
	int offset;
	int offset_microvolt;
};

static int read_plan(const struct panel *panel, struct plan *plan)
{
	int header_length = 0;
	char *text;

	if (!panel_has(panel, "burn_plan"))
		return fail("%s cannot burn: that takes an st7571 or st75161 with vpp-supply",
			    panel->card);
	if (geteuid())
		return fail("burn needs root");

	text = read_attribute(attribute_path(panel, "burn_plan"));
	if (!text && errno == ENODATA)
		return fail("nothing to burn: Vop is that of the device tree, so tune it first");
	if (!text && errno == EALREADY)
		return fail("the OTP of %s has been burned already", panel->card);
	if (!text && errno == ERANGE)
		return fail("Vop is too far from sitronix,vop-microvolt for the %s to store it",
			    panel->controller->name);
	if (!text)
		return fail("%s: cannot read burn_plan: %m", panel->card);
	if (sscanf(text, "offset %9d offset_microvolt %9d %n", &plan->offset,
		   &plan->offset_microvolt, &header_length) != 2 || !header_length)
		return fail("%s: burn_plan has the unexpected text '%s'", panel->card,
			    excerpt(text));
	plan->text = text;
	plan->steps = format("%s", text + header_length);
	return 0;
}

static void print_json(struct plan *plan)
{
	json_open(NULL, '{');
	json_number("offset", plan->offset);
	json_number("offset_microvolt", plan->offset_microvolt);
	json_open("steps", '[');
	while (plan->steps)
		json_string(NULL, strsep(&plan->steps, "\n"));
	json_close(']');
	json_close('}');
}

static int confirm(const struct panel *panel, const struct plan *plan)
{
	const char *phrase = format("burn %s", panel->card);
	char answer[64];

	printf("This stores a Vop offset of %+d steps (%s) in the %s of %s.\n", plan->offset,
	       format_voltage(plan->offset_microvolt), panel->controller->name, panel->device);
	if (panel->controller->one_time_trim)
		puts("Its OTP memory can never be changed again.");
	printf("Burning is untried on hardware, and may ruin the module.\n"
	       "Type '%s' to go on: ", phrase);
	if (fflush(stdout))
		return fail("cannot ask for confirmation: %m");
	if (!fgets(answer, sizeof(answer), stdin) || !equal(trim(answer), phrase))
		return fail("not confirmed; nothing was burned");
	return 0;
}

/* The errors with which the driver declines before it sends anything */
static const char *reason_to_decline(int error)
{
	switch (error) {
	case -EBUSY:
		return "the display is off; 'st75ctl pattern contrast' switches it on";
	case -EINVAL:
	case -ENODATA:
	case -ERANGE:
		return "Vop has changed meanwhile";
	case -EALREADY:
	case -EACCES:
	case -EPERM:
		return strerror(-error);
	}
	return NULL;
}

/*
 * The controller will add the offset itself, so a saved Vop would apply it twice.
 * That goes first, which holds even if the power fails during the burn.
 */
static int burn_without_saved_vop(const struct panel *panel, const struct plan *plan,
				  const struct tuning *saved)
{
	const char *vop = saved->values[SETTING_VOP], *declined;
	struct tuning remaining = *saved;
	int ret;

	remaining.values[SETTING_VOP] = NULL;
	if (vop && tuning_store(panel, &remaining))
		return fail("nothing was burned, as the saved Vop could not be removed");

	ret = panel_try_write(panel, "burn", format("%d", plan->offset));
	declined = reason_to_decline(ret);
	if (declined) {
		fail("nothing was burned: %s", declined);
		if (vop && tuning_store(panel, saved))
			fail("the saved Vop could not be put back; it was %suV", vop);
		return -1;
	}
	if (vop)
		printf("Removed the saved Vop (%suV) from %s\n", vop, saved->path);
	if (ret)
		return fail("the burn failed: %s. The offset may be stored all the same: %s",
			    strerror(-ret), "cycle the power and check the picture first");
	puts("Burned. Vop reads as in the device tree again; the controller adds the offset.");
	puts("So that the driver's limits allow for it after a reboot, add to the node:");
	dt_print_cells("sitronix,vop-trim-steps", &plan->offset, 1);
	return 0;
}

static int run_burn(const struct request *request)
{
	const struct panel *panel = request->panel;
	struct tuning saved = { 0 };
	struct plan plan = { 0 };
	sigset_t all;

	if (read_plan(panel, &plan))
		return -1;
	if (option_value(request, "dry-run")) {
		if (request->json)
			print_json(&plan);
		else
			puts(plan.text);
		return 0;
	}

	if (confirm(panel, &plan))
		return -1;
	if (tuning_load(panel, &saved) < 0)
		return fail("nothing was burned: repair or remove the saved tuning first");
	/* A signal must not come between the file and the controller. */
	sigfillset(&all);
	if (sigprocmask(SIG_BLOCK, &all, NULL))
		return fail("cannot block signals: %m");
	return burn_without_saved_vop(panel, &plan, &saved);
}

static int check_burn(const struct request *request)
{
	if (request->json && !option_value(request, "dry-run"))
		return fail("--json needs --dry-run");
	return 0;
}

static const struct command_option burn_options[] = {
	{ "dry-run", .help = "print the bytes that it would send" },
	{ }
};

const struct command burn_command = {
	.name = "burn",
	.run = run_burn,
	.flags = NEEDS_PANEL | TAKES_JSON,
	.arguments = "[--dry-run [--json]] [PANEL]",
	.summary = "store the tuned Vop in the controller (untried on hardware)",
	.details =
		"Stores the difference to the device tree's Vop in the ST7571's EEPROM or, for\n"
		"good, in the ST75161's OTP. Needs root, vpp-supply and a typed confirmation.\n"
		"Untried on hardware.\n",
	.options = burn_options,
	.check = check_burn,
};
