// SPDX-License-Identifier: GPL-2.0-only
/* The saved tuning of a panel: lines of "key = value", of which the version is the first. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "devicetree.h"
#include "file.h"
#include "text.h"
#include "tuning.h"
#include "util.h"

#define VERSION		2
#define SIZE_LIMIT	65536

static int parse_version(const char *path, int line, const char *key, const char *value)
{
	int version;

	if (!equal(key, "version") || parse_numbers(value, &version, 1) != 1 || version < 1)
		return fail_at(path, line, "expected 'version = 1', or later, before all else");
	if (version > VERSION)
		return fail_at(path, line, "version %d needs a newer st75ctl", version);
	return 0;
}

static int parse_entry(struct tuning *tuning, int line, const char *key, const char *value)
{
	const struct setting *setting = find_setting(key);
	int id;

	if (equal(key, "controller")) {
		if (tuning->controller)
			return fail_at(tuning->path, line, "a second controller");
		tuning->controller = find_controller(value);
		if (!tuning->controller)
			return fail_at(tuning->path, line, "unknown controller '%s'",
				       excerpt(value));
		return 0;
	}
	if (!setting || setting->transient || !equal(key, setting->attribute))
		return fail_at(tuning->path, line, "unexpected key '%s'", excerpt(key));

	id = setting - settings;
	if (tuning->values[id])
		return fail_at(tuning->path, line, "%s is also in line %d", key, tuning->lines[id]);
	tuning->lines[id] = line;
	tuning->values[id] = canonical_value(setting, value);
	if (!tuning->values[id])
		return fail_at(tuning->path, line, "%s is '%s', but must be %s", key,
			       excerpt(value), setting->expected);
	return 0;
}

static char *unquote(char *text)
{
	size_t length = strlen(text);

	if (length < 2 || !strchr("\"'", text[0]) || text[length - 1] != text[0])
		return text;
	text[length - 1] = '\0';
	return trim(text + 1);
}

int tuning_parse(const char *path, const char *data, size_t size, struct tuning *tuning)
{
	char *rest = decode_text(path, data, size);
	bool has_version = false;
	int line = 0;

	*tuning = (struct tuning){ .path = path };
	if (!rest)
		return -1;

	while (rest) {
		char *value = strsep(&rest, "\n"), *key;

		line++;
		value[strcspn(value, "#")] = '\0';
		key = trim(strsep(&value, "="));
		if (!*key && !value)
			continue;
		if (!value)
			return fail_at(path, line, "expected 'key = value', not '%s'",
				       excerpt(key));
		value = unquote(trim(value));
		if (has_version ? parse_entry(tuning, line, key, value) :
				  parse_version(path, line, key, value))
			return -1;
		has_version = true;
	}
	if (!tuning->controller)
		return fail_at(path, line, "the file ends without a %s",
			       has_version ? "controller" : "version");
	return 0;
}

/* The version is the lowest that can hold the values, so that older releases read it too. */
const char *tuning_format(const struct tuning *tuning)
{
	const char *lines = "";
	int version = 1;

	for (int i = 0; i < SETTING_COUNT; i++) {
		if (!tuning->values[i])
			continue;
		lines = format("%s%s = %s\n", lines, settings[i].attribute, tuning->values[i]);
		if (settings[i].saved_if_changed)
			version = 2;
	}
	return format("# Read by 'st75ctl restore'.\nversion = %d\ncontroller = %s\n%s", version,
		      tuning->controller->name, lines);
}

static const char *tuning_path_of(const char *place)
{
	const char *name = "";

	for (place += *place == '/'; *place; place++) {
		unsigned char c = *place;

		if (c == '/')
			name = format("%s:", name);
		else if (isalnum(c) || strchr(",._+-@", c))
			name = format("%s%c", name, c);
		else
			name = format("%s%%%02x", name, c);
	}
	return system_path(format(TUNING_DIRECTORY "/%s.conf", name));
}

/* Card and bus numbers follow the order of probing; the node's path does not. */
const char *tuning_path(const struct panel *panel)
{
	return tuning_path_of(panel->node ? dt_path(panel->node) : panel->device);
}

int tuning_load(const struct panel *panel, struct tuning *tuning)
{
	const char *path = tuning_path(panel);
	size_t size;
	const char *data = read_file(path, SIZE_LIMIT, &size);

	if (!data)
		return errno == ENOENT ? 0 : fail("cannot read %s: %m", path);
	if (tuning_parse(path, data, size, tuning))
		return -1;
	/* A node may come to name its chip more exactly, and the glass stays the same. */
	if (!equal(tuning->controller->module, panel->controller->module))
		return fail("%s is for an %s, but %s is an %s", path, tuning->controller->name,
			    panel->card, panel->controller->name);
	return 1;
}

int tuning_store(const struct panel *panel, const struct tuning *tuning)
{
	return replace_file(tuning_path(panel), tuning_format(tuning));
}

/* A damaged file, or that of a newer release, may hold the only copy of some value. */
static int keep_unusable_file(const char *path)
{
	for (int number = 1;; number++) {
		const char *copy = format("%s.old%d", path, number);

		if (exists(copy))
			continue;
		if (rename(path, copy))
			return fail("cannot move %s out of the way: %m", path);
		caution("the unusable file is kept as %s", copy);
		return 0;
	}
}

int tuning_save(const struct panel *panel)
{
	const char *path = tuning_path(panel);
	const char *hint = format(", and 'sudo st75ctl save %s' keeps them", panel->card);
	struct tuning old, tuning;

	if (tuning_capture(panel, &tuning) || tuning_drop_untuned(panel, &tuning))
		return -1;
	if ((tuning_load(panel, &old) < 0 && keep_unusable_file(path)) ||
	    tuning_store(panel, &tuning))
		return fail("not saved; the values last until a reboot%s",
			    geteuid() ? hint : "");
	printf("Saved in %s\n", path);
	return 0;
}
