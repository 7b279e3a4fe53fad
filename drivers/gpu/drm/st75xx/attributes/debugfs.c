// SPDX-License-Identifier: GPL-2.0-only
/* The counters in the card's debugfs folder. */
#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "attributes.h"

static int counters_show(struct seq_file *file, void *unused)
{
	struct st75xx_panel *panel = file->private;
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
		   panel->enabled && (panel->stale || panel->picture.damaged));
	mutex_unlock(&panel->picture.lock);

	mutex_unlock(&panel->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

void st75xx_debugfs_init(struct st75xx_panel *panel, struct dentry *folder)
{
	debugfs_create_file("counters", 0444, folder, panel, &counters_fops);
}
