// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN. DRM's emulation sets the modes, but the drawing comes here: the
 * emulation delays stores by 50 ms, commits half of a console's scroll, loses
 * some writes, and shares a lock between its updates and FBIO_WAITFORVSYNC.
 *
 * Programs and the console draw on a canvas. Once a frame at most, a worker
 * copies the rows that differ into the framebuffer, and commits them.
 */
#include <linux/console.h>
#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/module.h>

#include <drm/drm_damage_helper.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>
#include <drm/drm_probe_helper.h>

#include "card.h"

/* Until the first store to a mapping is noticed. The worker looks for the next ones itself. */
#define STORE_DELAY_MS		4

/* A line is a scroll, its text and the cursor. Output that goes on longer is shown as it is. */
#define CONSOLE_ROUNDS		4

/* From @top to before @bottom */
struct rows {
	u32 top, bottom;
};

/**
 * struct st75xx_fbdev - the drawing side of /dev/fbN
 * @helper: DRM's side
 * @info: its screen buffer is the canvas
 * @frame: the pixels of the helper's framebuffer
 * @height: of the visible part
 * @destroy_helper: frees all of the above but the canvas
 * @work: copies and commits
 * @drew_in_oops: anywhere, as no rows were noted
 * @lock: guards the rest. The console draws in any context.
 * @drawn: where the canvas may differ from @frame
 * @panned: when a pan ended that no wait for the vsync has followed
 * @console_drew: since the worker last asked
 * @uncommitted: @frame has rows whose commit failed
 * @gone: @work must stay idle
 */
struct st75xx_fbdev {
	struct drm_fb_helper *helper;
	struct fb_info *info;
	u8 *frame;
	u32 height;
	void (*destroy_helper)(struct fb_info *info);
	struct work_struct work;
	bool drew_in_oops;

	spinlock_t lock;	/* see above */
	struct rows drawn;
	ktime_t panned;
	bool console_drew, uncommitted, gone;
};

static struct st75xx_card *card_of(const struct fb_info *info)
{
	const struct drm_fb_helper *helper = info->par;

	return to_st75xx_card(helper->dev);
}

static void add_rows(struct rows *rows, u32 top, u32 bottom)
{
	if (top >= bottom)
		return;
	rows->top = rows->bottom ? min(rows->top, top) : top;
	rows->bottom = max(rows->bottom, bottom);
}

/* Notes rows of the canvas, sets @flag if there is one, and starts the worker. */
static void note(struct st75xx_fbdev *fbdev, u32 top, u32 bottom, bool *flag)
{
	unsigned long flags;

	/* A kernel that is dying must not schedule, and may hold the lock. */
	if (oops_in_progress) {
		WRITE_ONCE(fbdev->drew_in_oops, true);
		return;
	}

	spin_lock_irqsave(&fbdev->lock, flags);
	if (READ_ONCE(fbdev->drew_in_oops)) {
		WRITE_ONCE(fbdev->drew_in_oops, false);
		add_rows(&fbdev->drawn, 0, fbdev->info->var.yres_virtual);
	}
	add_rows(&fbdev->drawn, top, bottom);
	if (flag)
		*flag = true;
	if (!fbdev->gone)
		queue_work(st75xx_workqueue, &fbdev->work);
	spin_unlock_irqrestore(&fbdev->lock, flags);
}

static void note_bytes(struct fb_info *info, u32 offset, u32 length)
{
	u32 pitch = info->fix.line_length;

	note(card_of(info)->fbdev, offset / pitch, DIV_ROUND_UP(offset + length, pitch), NULL);
}

static void note_console(struct fb_info *info, u32 top, u32 height)
{
	struct st75xx_fbdev *fbdev = card_of(info)->fbdev;

	note(fbdev, top, top + height, &fbdev->console_drew);
}

static bool take_flag(struct st75xx_fbdev *fbdev, bool *flag)
{
	bool value = false;

	spin_lock_irq(&fbdev->lock);
	swap(value, *flag);
	spin_unlock_irq(&fbdev->lock);
	return value;
}

/* Returns the rows that this has changed. */
static struct rows copy_rows(struct st75xx_fbdev *fbdev, struct rows rows)
{
	const struct drm_framebuffer *fb = fbdev->helper->fb;
	u32 length = fbdev->info->fix.line_length, y;
	struct rows changed = {};

	for (y = rows.top; y < min(rows.bottom, fb->height); y++) {
		const char *from = fbdev->info->screen_buffer + y * length;
		u8 *to = fbdev->frame + y * fb->pitches[0];

		if (memcmp(to, from, length)) {
			memcpy(to, from, length);
			add_rows(&changed, y, y + 1);
		}
	}
	return changed;
}

/* Returns false, and leaves the rows, if the console has drawn and may not be done. */
static bool take_rows(struct st75xx_fbdev *fbdev, struct rows *rows, bool even_so)
{
	bool taken;

	spin_lock_irq(&fbdev->lock);
	taken = even_so || !fbdev->console_drew;
	fbdev->console_drew = false;
	if (taken)
		swap(*rows, fbdev->drawn);
	spin_unlock_irq(&fbdev->lock);
	return taken;
}

/* Long enough to draw in, after a vblank too, and short enough to make the same frame */
static void let_them_draw(struct st75xx_fbdev *fbdev)
{
	unsigned int us = USEC_PER_SEC / 3 / st75xx_frame_rate(&card_of(fbdev->info)->panel);

	usleep_range_state(us, us + us / 16, TASK_IDLE);
	flush_delayed_work(&fbdev->info->deferred_work);
}

/*
 * The console holds its lock through a scroll, however long that takes. It
 * drops it between the parts of a line, so the copy also waits for a pause.
 */
static struct rows copy_drawing(struct st75xx_fbdev *fbdev)
{
	struct rows rows = {};
	bool taken = false;
	int round;

	let_them_draw(fbdev);
	if (take_rows(fbdev, &rows, false))
		return copy_rows(fbdev, rows);

	for (round = 1; !taken; round++) {
		let_them_draw(fbdev);
		console_lock();
		taken = take_rows(fbdev, &rows, round == CONSOLE_ROUNDS);
		rows = copy_rows(fbdev, rows);
		console_unlock();
	}
	return rows;
}

/* A commit for a back buffer would take the frame that the pan to it needs. */
static bool is_visible(struct st75xx_fbdev *fbdev, struct rows rows)
{
	struct drm_client_dev *client = &fbdev->helper->client;
	u32 top;

	mutex_lock(&client->modeset_mutex);
	top = client->modesets[0].y;
	mutex_unlock(&client->modeset_mutex);
	return rows.bottom > top && rows.top < top + fbdev->height;
}

static void update_work(struct work_struct *work)
{
	struct st75xx_fbdev *fbdev = container_of(work, struct st75xx_fbdev, work);
	struct drm_framebuffer *fb = fbdev->helper->fb;
	struct rows rows = copy_drawing(fbdev);
	struct drm_clip_rect clip;
	int ret;

	if (take_flag(fbdev, &fbdev->uncommitted))
		add_rows(&rows, 0, fb->height);
	if (!rows.bottom || !is_visible(fbdev, rows))
		return;

	clip = (struct drm_clip_rect){ 0, rows.top, fb->width, rows.bottom };
	ret = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, &clip, 1);
	if (ret)
		dev_err_ratelimited(fb->dev->dev, "cannot commit the fbdev (%pe); retrying\n",
				    ERR_PTR(ret));
	/* That ended at a vblank. Going on from here keeps the glass's pace at any HZ. */
	note(fbdev, 0, 0, ret ? &fbdev->uncommitted : NULL);
}

static void note_stores(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;

	list_for_each_entry(page, pages, list)
		note_bytes(info, page->offset, PAGE_SIZE);
}

/* fb_sys_write() of 6.1 hides how much of a long write it has stored. */
static ssize_t fbdev_write(struct fb_info *info, const char __user *bytes, size_t count,
			   loff_t *position)
{
	ssize_t stored;

	if (*position > info->screen_size)
		return -EFBIG;
	if (count && *position == info->screen_size)
		return -ENOSPC;

	stored = simple_write_to_buffer(info->screen_buffer, info->screen_size, position, bytes,
					count);
	if (stored > 0)
		note_bytes(info, *position - stored, stored);
	return stored;
}

static void fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	note_console(info, rect->dy, rect->height);
}

static void fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	note_console(info, area->dy, area->height);
}

static void fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	sys_imageblit(info, image);
	note_console(info, image->dy, image->height);
}

static ktime_t swap_pan_time(struct st75xx_fbdev *fbdev, ktime_t time)
{
	spin_lock_irq(&fbdev->lock);
	swap(time, fbdev->panned);
	spin_unlock_irq(&fbdev->lock);
	return time;
}

/* A pan is a flip, so it shows what has been drawn up to now. */
static int fbdev_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct st75xx_fbdev *fbdev = card_of(info)->fbdev;
	struct drm_client_dev *client = &fbdev->helper->client;
	struct rows rows = { var->yoffset, var->yoffset + fbdev->height };
	int ret;

	if (oops_in_progress)
		return -EBUSY;

	/* The helper moves by the difference to this, which its callers may have set already. */
	mutex_lock(&client->modeset_mutex);
	client->modesets[0].y = info->var.yoffset;
	mutex_unlock(&client->modeset_mutex);

	rows = copy_rows(fbdev, rows);
	ret = drm_fb_helper_pan_display(var, info);
	if (!ret)
		swap_pan_time(fbdev, ktime_get());
	else if (rows.bottom)
		note(fbdev, 0, 0, &fbdev->uncommitted);
	return ret;
}

static int fbdev_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	struct st75xx_card *card = card_of(info);

	if (command != FBIO_WAITFORVSYNC)
		return drm_fb_helper_ioctl(info, command, argument);

	/* Programs wait for their pan to take effect, but it has waited itself. */
	if (ktime_us_delta(ktime_get(), swap_pan_time(card->fbdev, 0)) >=
	    USEC_PER_SEC / st75xx_frame_rate(&card->panel))
		st75xx_vblank_wait(card);
	return 0;
}

static void fbdev_destroy(struct fb_info *info)
{
	struct st75xx_fbdev *fbdev = card_of(info)->fbdev;
	/* The last close has let go of the module already, and this sleeps. */
	bool pinned = try_module_get(THIS_MODULE);

	spin_lock_irq(&fbdev->lock);
	fbdev->gone = true;
	spin_unlock_irq(&fbdev->lock);
	cancel_work_sync(&fbdev->work);
	fbdev->destroy_helper(info);
	if (pinned)
		module_put(THIS_MODULE);
}

static const struct fb_ops fbdev_ops = {
	.owner = THIS_MODULE,
	.fb_read = fb_sys_read,
	.fb_write = fbdev_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_fillrect = fbdev_fillrect,
	.fb_copyarea = fbdev_copyarea,
	.fb_imageblit = fbdev_imageblit,
	.fb_pan_display = fbdev_pan_display,
	.fb_ioctl = fbdev_ioctl,
	.fb_destroy = fbdev_destroy,
	.fb_check_var = drm_fb_helper_check_var,
	.fb_set_par = drm_fb_helper_set_par,
	.fb_setcmap = drm_fb_helper_setcmap,
	.fb_blank = drm_fb_helper_blank,
};

/* DRM calls this before it registers the fbdev, so nobody is drawing yet. */
int st75xx_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
	struct st75xx_fbdev *fbdev = drmm_kzalloc(helper->dev, sizeof(*fbdev), GFP_KERNEL);
	u32 pitch = sizes->surface_width * DIV_ROUND_UP(sizes->surface_bpp, BITS_PER_BYTE);
	u32 size = pitch * sizes->surface_height;
	void *canvas = st75xx_fbdev_alloc_canvas(helper->dev, size);
	struct fb_info *info;
	int ret;

	if (!fbdev || !canvas)
		return -ENOMEM;
	ret = st75xx_fbdev_probe_helper(helper, sizes);
	if (ret)
		return ret;

	info = st75xx_fb_info(helper);
	fbdev->helper = helper;
	fbdev->info = info;
	fbdev->frame = (u8 *)info->screen_buffer;
	fbdev->height = sizes->fb_height;
	fbdev->destroy_helper = info->fbops->fb_destroy;
	INIT_WORK(&fbdev->work, update_work);
	spin_lock_init(&fbdev->lock);
	to_st75xx_card(helper->dev)->fbdev = fbdev;

	info->fbops = &fbdev_ops;
	info->screen_buffer = canvas;
	info->screen_size = size;
	info->fix.smem_len = size;
	info->fix.line_length = pitch;
	info->fbdefio->delay = msecs_to_jiffies(STORE_DELAY_MS);
	info->fbdefio->deferred_io = note_stores;
	return 0;
}

/* A failure is logged, and the card works without the fbdev. */
void st75xx_fbdev_init(struct st75xx_card *card, unsigned int bits_per_pixel)
{
	st75xx_fbdev_register(&card->drm, bits_per_pixel, st75xx_fbdev_probe);

	/* Only the console sets a mode by itself, and it is usually on another display. */
	if (card->fbdev)
		drm_kms_helper_hotplug_event(&card->drm);
}
