// SPDX-License-Identifier: GPL-2.0-only
/* The counters in the card's debugfs folder. */
#include <linux/seq_file.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_file.h>

#include "../control/control.h"

static int counters_show(struct seq_file *file, void *unused)
{
	struct drm_info_node *node = file->private;
	struct st75xx_panel *panel = to_st75xx_panel(node->minor->dev);
	int ret;

	ret = mutex_lock_interruptible(&panel->lock);
	if (ret)
		return ret;

	seq_printf(file, "updates %llu\n", panel->counters.updates);
	seq_printf(file, "bytes %llu\n", panel->lcd.io.link.bytes);
	seq_printf(file, "transfers %llu\n", panel->lcd.io.link.transfers);
	seq_printf(file, "errors %llu\n", panel->counters.errors);
	seq_printf(file, "recoveries %llu\n", panel->counters.recoveries);
	seq_printf(file, "refreshes %llu\n", panel->counters.refreshes);
	seq_printf(file, "buffer_bytes %zu\n", panel->buffer_bytes);

	mutex_lock(&panel->picture.lock);
	seq_printf(file, "pending %d\n",
		   panel->enabled && (panel->stale || panel->picture.changed));
	mutex_unlock(&panel->picture.lock);

	mutex_unlock(&panel->lock);
	return 0;
}

static const struct drm_info_list files[] = {
	{ .name = "counters", .show = counters_show },
};

void st75xx_debugfs_init(struct drm_minor *minor)
{
	drm_debugfs_create_files(files, ARRAY_SIZE(files), minor->debugfs_root, minor);
}
