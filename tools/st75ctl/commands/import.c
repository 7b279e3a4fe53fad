// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "devicetree.h"
#include "import/import.h"
#include "json.h"
#include "overlay/overlay.h"
#include "util.h"

#define COMMENT_LENGTH	76

/* A comment without a closing mark is one of config.txt, whose lines must be short. */
static void print_comment(const char *open, const char *text, const char *close)
{
	while (!*close && strlen(text) > COMMENT_LENGTH) {
		const char *end = memrchr(text, ' ', COMMENT_LENGTH) ?: text + COMMENT_LENGTH;

		printf("%s%.*s\n", open, (int)(end - text), text);
		text = end + (*end == ' ');
	}
	printf("%s%s%s\n", open, text, close);
}

static void print_remarks(const struct import *import, const char *open, const char *close)
{
	const struct remarks *lists[] = { &import->setup.not_understood, &import->setup.notes };

	for (size_t list = 0; list < ARRAY_SIZE(lists); list++) {
		for (size_t i = 0; i < lists[list]->count; i++) {
			const struct remark *remark = &lists[list]->items[i];

			print_comment(open, format("%s%s: %s", list ? "Note" : "Not understood",
						   spell_place(import->file, remark->place),
						   remark->text), close);
		}
	}
}

static int print_config_txt(const struct import *import)
{
	struct description panel = { .controller = import->controller };

	for (int i = 0; i < import->setup.property_count; i++) {
		const struct property *property = &import->setup.properties[i];

		if (description_set_property(&panel, format("sitronix,%s", property->name),
					     property->string, property->cells, property->count))
			return -1;
	}
	puts(PASTE_HINT);
	fputs(config_txt_parameters(&panel), stdout);
	print_remarks(import, "# ", "");
	return 0;
}

static void print_source(const struct import *import)
{
	if (import->name)
		printf("/* From %s%s */\n", excerpt(import->name),
		       spell_place(import->file, import->place));
	printf("compatible = \"%s\";\n", import->setup.controller->compatible);
	for (int i = 0; i < import->setup.property_count; i++) {
		const struct property *property = &import->setup.properties[i];
		const char *name = format("sitronix,%s", property->name);

		if (property->string)
			printf("%s = \"%s\";\n", name, property->string);
		else if (property->count)
			dt_print_cells(name, property->cells, property->count);
		else
			printf("%s;\n", name);
	}
	print_remarks(import, "/* ", " */");
}

static void print_json_remarks(const struct import *import, const char *key,
			       const struct remarks *remarks)
{
	json_open(key, '[');
	for (size_t i = 0; i < remarks->count; i++) {
		struct place place = remarks->items[i].place;

		json_open(NULL, '{');
		if (place.line && !equal(place.file, import->file))
			json_string("file", place.file);
		if (place.line)
			json_number("line", place.line);
		json_string("text", remarks->items[i].text);
		json_close('}');
	}
	json_close(']');
}

static void print_json(const struct import *import)
{
	json_open(NULL, '{');
	json_string("from", import->name);
	json_open("properties", '{');
	json_string("compatible", import->setup.controller->compatible);
	for (int i = 0; i < import->setup.property_count; i++) {
		const struct property *property = &import->setup.properties[i];
		const char *name = format("sitronix,%s", property->name);

		if (property->string)
			json_string(name, property->string);
		else if (property->count > 1)
			json_numbers(name, property->cells, property->count);
		else if (property->count)
			json_number(name, property->cells[0]);
		else
			json_bool(name, true);
	}
	json_close('}');
	print_json_remarks(import, "not_understood", &import->setup.not_understood);
	print_json_remarks(import, "notes", &import->setup.notes);
	json_close('}');
}

static int run_import(const struct request *request)
{
	const char *controller = option_value(request, "controller");
	struct import import = { .from = option_value(request, "from") };

	import.controller = controller ? parse_controller(controller) : NULL;
	if ((controller && !import.controller) ||
	    import_files(&import, request->words, request->word_count))
		return -1;

	if (option_value(request, "config-txt"))
		return print_config_txt(&import);
	if (request->json)
		print_json(&import);
	else
		print_source(&import);
	return 0;
}

static int check_import(const struct request *request)
{
	if (request->json && option_value(request, "config-txt"))
		return fail("give either --json or --config-txt");
	return 0;
}

static const struct command_option import_options[] = {
	{ "controller", "NAME", "the chip that the code is for", 'c', controller_names },
	{ "from", "NAME", .help = "the function or array to read, if there are several" },
	{ "config-txt", .help = "print lines for a Raspberry Pi's config.txt" },
	{ }
};

const struct command import_command = {
	.name = "import",
	.run = run_import,
	.flags = TAKES_JSON,
	.least_words = 1,
	.most_words = INT_MAX,
	.arguments = "[--json | --config-txt] --controller NAME [--from NAME] FILE...",
	.summary = "turn a vendor's init code into device tree properties",
	.details =
		"Reads C, C++, Python, Rust, fbtft's init, panel-mipi-dbi's text or bare hex.\n"
		"The files are one program of up to 1 MiB. - is standard input.\n",
	.options = import_options,
	.check = check_import,
};
