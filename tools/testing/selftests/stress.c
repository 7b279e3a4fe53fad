// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, on ten panels. For the checking kernel with two CPUs.
 * Each actor goes on whatever fails, since its device may be gone at any time.
 */
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/harness.h"

static const char * const boards[] = {
	"st7567a_powered", "st7567_i2c", "st7539_no_reset", "st7545t_spi3", "st7571_gray_spi3",
	"st7571_powered", "st75161_gray_i2c", "read_spi4", "parallel_expander", "st7539_read_6800",
};

#define PANELS	ARRAY_SIZE(boards)

static int open_node(const struct panel *panel, const char *folder, const char *prefix)
{
	const char *path = find_path(attribute_path(panel, folder));

	return path ? open(text("%s%s", prefix, strrchr(path, '/')), O_RDWR) : -1;
}

static bool flip(struct panel *panel)
{
	struct drm_mode_create_dumb create = { .width = 192, .height = 192, .bpp = 32 };
	int fd = open_node(panel, "drm/card*", "/dev/dri"), flips = 0;
	drmModeRes *resources = drmModeGetResources(fd);
	struct drm_event_vblank event;
	uint32_t id;

	if (resources && !drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &create) &&
	    !drmModeAddFB(fd, 192, 192, 24, 32, create.pitch, create.handle, &id)) {
		while (flips < 3 &&
		       !drmModePageFlip(fd, resources->crtcs[0], id,
					DRM_MODE_PAGE_FLIP_EVENT, NULL))
			flips += read(fd, &event, sizeof(event)) > 0 ? 1 : 3;
	}
	drmModeFreeResources(resources);
	close(fd);
	return flips;
}

/* The event is far off, so it is still due when the display or the card goes. */
static bool wait_for_vblank(struct panel *panel)
{
	drmVBlank event = { .request = { DRM_VBLANK_RELATIVE | DRM_VBLANK_EVENT, 1000 } };
	drmVBlank wait = { .request = { DRM_VBLANK_RELATIVE, random_between(1, 20) } };
	int fd = open_node(panel, "drm/card*", "/dev/dri");
	bool done;

	drmDropMaster(fd);
	done = !drmWaitVBlank(fd, &event) && !drmWaitVBlank(fd, &wait);
	close(fd);
	return done;
}

static bool wait_for_vsync(struct panel *panel)
{
	int fd = open_node(panel, "graphics/fb*", "/dev"), crtc = 0, frames = 0;

	while (frames < 10 && !ioctl(fd, FBIO_WAITFORVSYNC, &crtc))
		frames++;
	close(fd);
	return frames;
}

static bool draw(struct panel *panel)
{
	int fd = open_node(panel, "graphics/fb*", "/dev");
	uint32_t pixels[300];
	bool done;

	for (int i = 0; i < ARRAY_SIZE(pixels); i++)
		pixels[i] = random_bits();
	done = pwrite(fd, pixels, sizeof(pixels), 4 * random_between(0, 6000)) > 0;
	close(fd);
	return done;
}

/* read() makes the store, since it fails where the program itself would get SIGBUS. */
static bool store(struct panel *panel)
{
	int fd = open_node(panel, "graphics/fb*", "/dev"), noise = open("/dev/urandom", O_RDONLY);
	size_t size = panel->width * panel->height;
	char *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	bool done = pixels != MAP_FAILED && read(noise, pixels + size / 2, 1200) > 0;

	munmap(pixels, size);
	close(noise);
	close(fd);
	return done;
}

static bool print(struct panel *panel)
{
	return !try_write("/dev/tty1", text("%s\n", panel->name));
}

static bool blank(struct panel *panel)
{
	int fd = open_node(panel, "graphics/fb*", "/dev");
	bool done = !ioctl(fd, FBIOBLANK,
			   random_between(0, 3) ? FB_BLANK_UNBLANK : FB_BLANK_NORMAL);

	close(fd);
	return done;
}

static bool tune(struct panel *panel)
{
	static const char * const writes[][2] = {
		{ "vop_microvolt", "8000000" }, { "vop_microvolt", "9500000" }, { "bias", "9" },
		{ "inverted", "1" }, { "inverted", "0" }, { "dither", "ordered" },
		{ "icons", "3-9" },
		{ "reinit", "1" }, { "refresh_interval_ms", "300" }, { "frame_rate_hz", "76" },
		{ "frame_rate_hz", "132" }, { "gray_levels", "9 22" }, { "ram_test", "1" },
	};
	int i = random_between(0, ARRAY_SIZE(writes) - 1);

	return !try_attribute(panel, writes[i][0], writes[i][1]);
}

static bool disturb(struct panel *panel)
{
	return !try_write(board_file(panel, "control"),
			  text("fail %d %d %d", random_between(0, 30), random_between(1, 2),
			       random_between(0, 5)));
}

static bool rebind(struct panel *panel)
{
	const char *device = strrchr(panel->device, '/') + 1;

	try_write(text("%s/unbind", panel->driver), device);
	return !try_write(text("%s/bind", panel->driver), device);
}

/* All panels at once, under the waiters. QEMU's machine cannot wake up, so it stays awake. */
static bool suspend_all(struct panel *panel)
{
	/* On a busy host, a RAM test under the sanitizers outlasts the freezer's 20 s. */
	return !try_write("/sys/power/pm_freeze_timeout", "600000") &&
	       !try_write("/sys/module/suspend/parameters/pm_test_delay", "0") &&
	       !try_write("/sys/power/pm_test", "devices") &&
	       !try_write("/sys/power/state", "freeze");
}

/* The first sets the length of the play. The others' turns are counted for each of its own. */
static const struct actor {
	bool (*action)(struct panel *panel);
	float turns;
} actors[] = {
	{ rebind, 1 }, { flip, 3 }, { wait_for_vblank, 3 }, { wait_for_vsync, 2 }, { draw, 6 },
	{ store, 2 }, { print, 0.5 }, { blank, 4 }, { tune, 6 }, { disturb, 6 },
	{ suspend_all, 0.1 },
};

struct progress {
	int rebinds;
	int successes[ARRAY_SIZE(actors)];
};

/* Nobody gets ahead of the rebinds, so a slow machine does no more work than a fast one. */
static _Noreturn void act(struct panel *panels, int actor, struct progress *progress, int rebinds)
{
	float turns = actors[actor].turns;

	seed_random(text("actor %d", actor));
	for (int turn = 0; turn < rebinds * turns; turn++) {
		int index = actor ? random_between(0, PANELS - 1) : turn % PANELS;

		while (__atomic_load_n(&progress->rebinds, __ATOMIC_RELAXED) < (int)(turn / turns))
			sleep_ms(100);
		sleep_ms(random_between(0, MIN(500 / turns, 500)));

		progress->successes[actor] += actors[actor].action(&panels[index]);
		if (!actor)
			__atomic_store_n(&progress->rebinds, turn + 1, __ATOMIC_RELAXED);
	}
	_exit(0);
}

/* Without a new power-up or a refresh, which would hide a shadow that is wrong */
static void expect_last_picture(struct panel *panel)
{
	const char *fb = find_path(attribute_path(panel, "graphics/fb*"));
	const char *card = find_path(attribute_path(panel, "drm/card*"));
	struct picture picture;

	if (fb && card) {
		panel->fb = atoi(strrchr(fb, '/') + strlen("/fb"));
		panel->card = atoi(strrchr(card, '/') + strlen("/card"));
	} else {
		panel_bind(panel);
	}
	set_attribute(panel, "refresh_interval_ms", "0");
	panel->inverted = attribute_number(panel, "inverted");
	panel->dither = !strcmp(attribute(panel, "dither"), "ordered");
	panel_blank(panel, false);
	show_noise(panel, &picture);
}

PLAIN_FIXTURE(stress);

PLAIN_TEST(stress, ten_panels)
{
	struct progress *progress = mmap(NULL, sizeof(*progress), PROT_READ | PROT_WRITE,
					 MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct panel panels[PANELS];
	int rebinds = atoi(getenv("REBINDS") ?: "20"), status, tty;

	for (int i = 0; i < PANELS; i++)
		panel_plug(&panels[i], boards[i]);

	for (int actor = 0; actor < ARRAY_SIZE(actors); actor++)
		if (!fork())
			act(panels, actor, progress, rebinds);
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);

	for (int actor = 0; actor < ARRAY_SIZE(actors); actor++) {
		printf("# actor %d succeeded %d times\n", actor, progress->successes[actor]);
		EXPECT_GE(progress->successes[actor], MIN(5, (int)(rebinds * actors[actor].turns)));
	}

	/* The console is on whichever panel has fb0 by now, and its cursor would spoil that one. */
	tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	ASSERT_EQ(0, ioctl(tty, KDSETMODE, KD_GRAPHICS));
	for (int i = 0; i < PANELS; i++) {
		board_control(&panels[i], "fail 0 0 0");
		expect_last_picture(&panels[i]);
		panel_unplug(&panels[i]);
	}
	ASSERT_EQ(0, ioctl(tty, KDSETMODE, KD_TEXT));
}

TEST_HARNESS_MAIN
