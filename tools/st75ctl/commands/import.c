// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "commands.h"
#include "devicetree.h"
#include "file.h"
#include "import/import.h"
#include "json.h"
#include "util.h"

static void print_comments(const char *heading, const struct remarks *remarks)
{
	for (size_t i = 0; i < remarks->count; i++) {
		const struct remark *remark = &remarks->items[i];

		printf("/* %s%s: %s */\n", heading,
		       remark->place.line ? format(", line %d", remark->place.line) : "",
		       remark->text);
	}
}

static void print_source(const struct import *import)
{
	const struct sequence *sequence = &import->sequence;

	if (sequence->name)
		printf("/* From %s, line %d */\n", excerpt(sequence->name), sequence->line);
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
	print_comments("Not understood", &import->setup.not_understood);
	print_comments("Note", &import->setup.notes);
}

static void print_json_remarks(const char *key, const struct remarks *remarks)
{
	json_open(key, '[');
	for (size_t i = 0; i < remarks->count; i++) {
		json_open(NULL, '{');
		if (remarks->items[i].place.line)
			json_number("line", remarks->items[i].place.line);
		json_string("text", remarks->items[i].text);
		json_close('}');
	}
	json_close(']');
}

static void print_json(const struct import *import)
{
	json_open(NULL, '{');
	json_string("from", import->sequence.name);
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
	print_json_remarks("not_understood", &import->setup.not_understood);
	print_json_remarks("notes", &import->setup.notes);
	json_close('}');
}

int command_import(const struct request *request)
{
	bool from_stdin = equal(request->words[0], "-");
	struct import import = { .file = from_stdin ? "standard input" : request->words[0] };
	const char *data;
	size_t size;

	if (!request->controller)
		return fail("each chip reads the bytes differently: give --controller, one of %s",
			    controller_names());
	import.controller = parse_controller(request->controller);
	if (!import.controller)
		return -1;

	data = from_stdin ? read_all(STDIN_FILENO, IMPORT_SIZE_LIMIT, &size) :
			    read_file(import.file, IMPORT_SIZE_LIMIT, &size);
	if (!data && errno == EFBIG)
		return fail("%s is larger than 1 MiB; copy the init code into a file of its own",
			    import.file);
	if (!data)
		return fail("cannot read %s: %m", import.file);
	if (import_text(&import, data, size, request->from))
		return -1;

	if (request->json)
		print_json(&import);
	else
		print_source(&import);
	return 0;
}
