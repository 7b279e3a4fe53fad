// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <linux/types.h>
#include <stdio.h>
#include <string.h>

#include "devicetree.h"
#include "file.h"
#include "util.h"

const char *dt_root(void)
{
	return real_path(system_path("/sys/firmware/devicetree/base"));
}

const char *dt_node_of(const char *device)
{
	return real_path(format("%s/of_node", device));
}

const char *dt_path(const char *node)
{
	const char *root = dt_root();

	return root && starts_with(node, root) ? node + strlen(root) : node;
}

bool dt_has(const char *node, const char *property)
{
	return node && exists(format("%s/%s", node, property));
}

const char *dt_string(const char *node, const char *property)
{
	return node ? read_attribute(format("%s/%s", node, property)) : NULL;
}

int dt_number(const char *node, const char *property, int fallback)
{
	const char *data = NULL;
	__be32 cell;
	size_t size;

	if (node)
		data = read_file(format("%s/%s", node, property), sizeof(cell), &size);
	if (!data || size != sizeof(cell))
		return fallback;
	memcpy(&cell, data, sizeof(cell));
	return be32toh(cell);
}

void dt_print_cells(const char *property, const int *cells, int count)
{
	printf("%s = <", property);
	for (int i = 0; i < count; i++)
		printf(cells[i] < 0 ? "%s(%d)" : "%s%d", i ? " " : "", cells[i]);
	puts(">;");
}
