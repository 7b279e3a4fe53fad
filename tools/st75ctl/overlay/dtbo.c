// SPDX-License-Identifier: GPL-2.0-only
/* Compiles an overlay's nodes as dtc would: fragments, phandles, and the lists of fixups. */
#include <libfdt.h>

#include "nodes.h"
#include "overlay.h"
#include "util.h"

/* The largest overlay has 4 KiB. */
#define BLOB_CAPACITY	65536
#define UNRESOLVED	(-1)

struct linker {
	struct dt_node *root;
	struct dt_node fixups;		/* references to the board's tree, by label */
	struct dt_node local_fixups;	/* references within the overlay, by path */
	int last_phandle;
};

static struct dt_node *as_fragments(struct dt_node *overlay)
{
	struct dt_node *root = pool_alloc(sizeof(*root));
	int count = 0;

	root->name = "";
	for (struct dt_node *block = overlay->children; block; block = block->next) {
		struct dt_node *node;

		if (equal(block->name, "/")) {
			/* A fragment that is spelled out */
			*add_node(root, NULL) = *block->children;
			continue;
		}
		node = add_node(root, format("fragment@%d", count++));
		if (equal(block->name, "&{/}"))
			add_string(node, "target-path", "/");
		else
			add_cell(node, "target", (struct dt_cell){ .reference = block->name + 1 });
		node = add_node(node, "__overlay__");
		node->properties = block->properties;
		node->children = block->children;
	}
	return root;
}

static struct dt_node *find_label(struct dt_node *node, const char *label)
{
	struct dt_node *found = equal(node->label, label) ? node : NULL;

	for (struct dt_node *child = node->children; child && !found; child = child->next)
		found = find_label(child, label);
	return found;
}

static struct dt_property *open_property(struct dt_node *node, const char *name)
{
	for (struct dt_property *property = node->properties; property; property = property->next)
		if (equal(property->name, name))
			return property;
	return add_property(node, name);
}

static struct dt_node *open_path(struct dt_node *node, const char *path)
{
	char *rest = format("%s", path + 1);

	while (rest) {
		const char *name = strsep(&rest, "/");
		struct dt_node *child = node->children;

		while (child && !equal(child->name, name))
			child = child->next;
		node = child ?: add_node(node, name);
	}
	return node;
}

static void link_cell(struct linker *linker, const char *path, struct dt_property *property,
		      size_t index)
{
	struct dt_cell *cell = &property->cells[index];
	struct dt_node *target = find_label(linker->root, cell->reference);
	int offset = index * sizeof(fdt32_t);
	struct dt_property *phandle;

	if (!target) {
		cell->value = UNRESOLVED;
		append_string(open_property(&linker->fixups, cell->reference),
			      format("%s:%s:%d", path, property->name, offset));
		return;
	}
	phandle = open_property(target, "phandle");
	if (!phandle->cell_count)
		append_cell(phandle, (struct dt_cell){ .value = ++linker->last_phandle });
	cell->value = phandle->cells[0].value;
	append_cell(open_property(open_path(&linker->local_fixups, path), property->name),
		    (struct dt_cell){ .value = offset });
}

static void link_node(struct linker *linker, struct dt_node *node, const char *path)
{
	for (struct dt_property *property = node->properties; property; property = property->next)
		for (size_t i = 0; i < property->cell_count; i++)
			if (property->cells[i].reference)
				link_cell(linker, path, property, i);
	for (struct dt_node *child = node->children; child; child = child->next)
		link_node(linker, child, format("%s/%s", path, child->name));
}

static int write_property(void *blob, const struct dt_property *property)
{
	size_t size = property->cell_count * sizeof(fdt32_t);
	void *value;
	char *text;
	int ret;

	for (size_t i = 0; i < property->string_count; i++)
		size += strlen(property->strings[i]) + 1;
	ret = fdt_property_placeholder(blob, property->name, size, &value);
	if (ret)
		return ret;
	for (size_t i = 0; i < property->cell_count; i++)
		((fdt32_t *)value)[i] = cpu_to_fdt32(property->cells[i].value);
	text = value;
	for (size_t i = 0; i < property->string_count; i++)
		text = stpcpy(text, property->strings[i]) + 1;
	return 0;
}

static int write_node(void *blob, const struct dt_node *node)
{
	int ret = fdt_begin_node(blob, node->name);

	for (const struct dt_property *each = node->properties; each && !ret; each = each->next)
		ret = write_property(blob, each);
	for (const struct dt_node *child = node->children; child && !ret; child = child->next)
		ret = write_node(blob, child);
	return ret ?: fdt_end_node(blob);
}

const void *overlay_blob(const struct description *panel, size_t *size)
{
	struct linker linker = { .root = as_fragments(overlay_nodes(panel)) };
	void *blob = pool_alloc(BLOB_CAPACITY);
	int ret;

	link_node(&linker, linker.root, "");
	if (linker.fixups.properties)
		add_node(linker.root, "__fixups__")->properties = linker.fixups.properties;
	if (linker.local_fixups.children)
		add_node(linker.root, "__local_fixups__")->children = linker.local_fixups.children;

	ret = fdt_create(blob, BLOB_CAPACITY) ?: fdt_finish_reservemap(blob) ?:
	      write_node(blob, linker.root) ?: fdt_finish(blob);
	if (ret) {
		fail("cannot compile the overlay: %s", fdt_strerror(ret));
		return NULL;
	}
	*size = fdt_totalsize(blob);
	return blob;
}
