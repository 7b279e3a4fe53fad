// SPDX-License-Identifier: GPL-2.0-only
/* Moves a tuning between the driver and the tool. */
#include <errno.h>

#include "tuning.h"
#include "util.h"

int tuning_capture(const struct panel *panel, struct tuning *tuning)
{
	*tuning = (struct tuning){ .controller = panel->controller };

	for (int i = 0; i < SETTING_COUNT; i++) {
		if (settings[i].transient || !panel_has(panel, settings[i].attribute))
			continue;
		tuning->values[i] = panel_read(panel, settings[i].attribute);
		if (!tuning->values[i])
			return -1;
	}
	/* It is one of the bands, and the two must not get to contradict each other. */
	if (tuning->values[SETTING_FRAME_RATE_BANDS])
		tuning->values[SETTING_FRAME_RATE] = NULL;
	return 0;
}

int tuning_drop_untuned(const struct panel *panel, struct tuning *tuning)
{
	for (int i = 0; i < SETTING_COUNT; i++) {
		const char *untuned;

		if (!settings[i].saved_if_changed || !tuning->values[i])
			continue;
		untuned = untuned_value(panel, &settings[i]);
		if (!untuned)
			return -1;
		if (equal(untuned, tuning->values[i]))
			tuning->values[i] = NULL;
	}
	return 0;
}

static int report_refusal(const struct panel *panel, const struct tuning *tuning, int id,
			  int error)
{
	const struct setting *setting = &settings[id];
	const char *legal;

	if (!tuning->lines[id] || (error != -ERANGE && error != -EINVAL))
		return panel_write_failed(panel, setting->attribute, error);
	legal = legal_values(panel, setting);
	if (!legal)
		return -1;
	return fail_at(tuning->path, tuning->lines[id], "%s refuses %s = %s; it takes %s",
		       panel->card, setting->attribute, tuning->values[id], legal);
}

/* A value that the driver refuses is an error only in the @final pass. */
static int write_values(const struct panel *panel, const struct tuning *tuning, bool final)
{
	for (int i = 0; i < SETTING_COUNT; i++) {
		const char *attribute = settings[i].attribute, *present;
		int ret;

		if (!tuning->values[i])
			continue;
		present = panel_read(panel, attribute);
		if (!present)
			return -1;
		if (equal(present, tuning->values[i]))
			continue;
		ret = panel_try_write(panel, attribute, tuning->values[i]);
		if (ret && (final || ret != -ERANGE))
			return report_refusal(panel, tuning, i, ret);
	}
	return 0;
}

/* Steeper slopes only fit once Vop is down, and a higher Vop once they are flatter. */
int tuning_write(const struct panel *panel, const struct tuning *tuning)
{
	return write_values(panel, tuning, false) ?: write_values(panel, tuning, true);
}

int tuning_apply(const struct panel *panel, const struct tuning *tuning)
{
	struct tuning previous, wanted = *tuning;

	if (tuning_capture(panel, &previous))
		return -1;
	for (int i = 0; i < SETTING_COUNT; i++) {
		if (wanted.values[i] && !panel_has(panel, settings[i].attribute)) {
			caution("%s has no %s; skipped", panel->card, settings[i].attribute);
			wanted.values[i] = NULL;
		}
		if (!wanted.values[i] && previous.values[i] && settings[i].saved_if_changed) {
			wanted.values[i] = untuned_value(panel, &settings[i]);
			if (!wanted.values[i])
				return -1;
		}
	}
	if (!tuning_write(panel, &wanted))
		return 0;
	if (tuning_write(panel, &previous))
		return fail("%s: the previous values could not be put back", panel->card);
	return -1;
}
