// SPDX-License-Identifier: GPL-2.0-only
/* Finds a controller among the families. */
#include <string.h>
#include <strings.h>

#include "decoder.h"
#include "util.h"

static const struct controller * const families[] = {
	st7567_family,
	st7539_family,
	st7545_family,
	st7571_family,
	st75161_family,
};

const struct controller *controller_at(size_t index)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++)
		for (const struct controller *member = families[i]; member->name; member++)
			if (!index--)
				return member;
	return NULL;
}

const struct controller *find_controller(const char *name)
{
	const struct controller *controller;

	for_each_controller(controller)
		if (!strcasecmp(name, controller->name) ||
		    !strcasecmp(name, controller->compatible) ||
		    !strcasecmp(name, controller->parameter))
			return controller;
	return NULL;
}

const struct controller *parse_controller(const char *word)
{
	const struct controller *controller = find_controller(word);
	const char *longer = NULL;

	if (controller)
		return controller;
	/* The last letter of a name decides on the limits, so it is never filled in. */
	for_each_controller(controller)
		if (strlen(word) + 1 == strlen(controller->name) &&
		    !strncasecmp(word, controller->name, strlen(word)))
			longer = join(longer, " or ", controller->name);
	if (longer)
		fail("the controller's name '%s' is not whole: do you mean %s?", word, longer);
	else
		fail("no controller '%s'; there are: %s", excerpt(word), controller_names());
	return NULL;
}

const struct controller *find_compatible(const char *compatible)
{
	const struct controller *controller = find_controller(compatible);

	return controller && equal(compatible, controller->compatible) ? controller : NULL;
}

const char *controller_names(void)
{
	const struct controller *controller;
	const char *names = NULL;

	for_each_controller(controller)
		names = join(names, ", ", controller->name);
	return names;
}
