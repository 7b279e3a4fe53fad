// SPDX-License-Identifier: GPL-2.0-only
/* Binding and unbinding at the worst moments. For the checking kernel. */
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"
#define EMULATION	"/sys/module/drm_kms_helper/parameters/fbdev_emulation"
#define KMEMLEAK	"/sys/kernel/debug/kmemleak"

/* Its first scan only records, and it spares objects under five seconds old. */
static void expect_no_leak(void)
{
	const char *leaks;

	for (int scan = 0; scan < 2; scan++) {
		sleep_ms(6000);
		write_text(KMEMLEAK, "scan");
	}
	leaks = read_text(KMEMLEAK);
	if (*leaks)
		fail("%s", leaks);
}

BOARD_FIXTURE(held);
ON(held, st7567a_powered);
ON(held, st7539_i2c);
ON(held, st75161_read_8080);

BOARD_TEST(held, unbind_under_a_drm_client)
{
	struct picture picture;
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(0, drmModePageFlip(kms.fd, kms.crtc, buffer.id, DRM_MODE_PAGE_FLIP_EVENT, NULL));
	panel_unbind(panel);
	board_clear(panel);

	scribble_all(&buffer.picture);
	EXPECT_EQ(-ENODEV, drmModeDirtyFB(kms.fd, buffer.id, NULL, 0));
	sleep_ms(1000);
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));

	/* The old card goes only now, under a new one. */
	panel_bind(panel);
	show_noise(panel, &picture);
	unmap_picture(&buffer.picture);
	kms_close(&kms);
	expect_glass(panel, &picture);
}

BOARD_TEST(held, unbind_under_the_fbdev_a_mapping_and_an_attribute)
{
	int fb = open(text("/dev/fb%d", panel->fb), O_RDWR);
	int vop = open(attribute_path(panel, "vop_microvolt"), O_RDWR);
	struct picture mapped;

	map_fbdev(panel, &mapped);
	scribble_all(&mapped);
	panel_unbind(panel);
	board_clear(panel);

	scribble_all(&mapped);
	EXPECT_EQ(-1, write(fb, "x", 1));
	EXPECT_EQ(-1, ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK));
	EXPECT_EQ(-1, write(vop, "9000000", 7));
	sleep_ms(1000);
	unmap_picture(&mapped);
	close(fb);
	close(vop);
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));
}

BOARD_TEST(held, a_controllers_module_leaves_under_a_client)
{
	const char *module = strdup(strrchr(panel->driver, '/') + 1);
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(0, system(text("rmmod %s", module)));
	EXPECT_EQ(0, board_status(panel, "pump_on"));
	unmap_picture(&buffer.picture);
	kms_close(&kms);
	ASSERT_EQ(0, system(text("insmod /modules/%s.ko", module)));
}

/* Sets a range of failslab's filter from the two addresses that a command prints. */
static void set_range(const char *kind, const char *command)
{
	FILE *pipe = popen(command, "r");
	unsigned long long start, end;

	must(fscanf(pipe, "%llx %llx", &start, &end) == 2 && start && start < end);
	pclose(pipe);
	write_text(text(FAILSLAB "/%s-start", kind), text("%llu", start));
	write_text(text(FAILSLAB "/%s-end", kind), text("%llu", end));
}

/*
 * The allocations of the library and of the helpers that it calls. Three in the
 * kernel are left out, as it mishandles their failure itself: in
 * drm_sysfs_minor_alloc(), in gpiod_get_array(), and in the fbdev emulation.
 */
static void choose_allocations(const struct panel *panel)
{
	write_text(FAILSLAB "/ignore-gfp-wait", "N");
	write_text(FAILSLAB "/verbose", "0");
	write_text(FAILSLAB "/stacktrace-depth", panel_has(panel, "data-gpios") ? "5" : "10");
	set_range("require",
		  "grep -i ' t .*st75xx]' /proc/kallsyms | sort | sed -n '1p;$p' | cut -c-16");
	set_range("reject", "grep -A1 ' drm_sysfs_minor_alloc$' /proc/kallsyms | cut -c-16");
}

/* Returns whether the bind got as far as its allocation number @nth. */
static bool bind_with_failure(struct panel *panel, int nth, int *error)
{
	int fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	int bind = open(text("%s/bind", panel->driver), O_WRONLY);
	const char *device = strrchr(panel->device, '/') + 1;
	char left[16] = "";

	must(dprintf(fail_nth, "%d", nth) > 0);
	*error = write(bind, device, strlen(device)) < 0 ? errno : 0;
	must(pread(fail_nth, left, sizeof(left) - 1, 0) > 0 && dprintf(fail_nth, "0") > 0);
	close(bind);
	close(fail_nth);
	return !atoi(left);
}

BOARD_FIXTURE(memory);
ON(memory, st7567a_powered);
ON(memory, st7539_i2c);
ON(memory, parallel_tied_6800);

BOARD_TEST(memory, each_allocation_of_the_probe_fails_in_turn)
{
	int nth = 1, refusals = 0, error;
	struct picture picture;

	choose_allocations(panel);
	panel_unbind(panel);
	write_text(EMULATION, "N");
	while (bind_with_failure(panel, nth++, &error)) {
		refusals += error != 0;
		if (!error)
			panel_unbind(panel);
		board_expect_no_violation(panel);
		ASSERT_EQ(0, board_status(panel, "pump_on"));
	}
	ASSERT_EQ(0, error);
	panel_unbind(panel);
	write_text(EMULATION, "Y");
	printf("# %d allocations, of which %d fail the probe\n", nth - 2, refusals);
	EXPECT_GT(refusals, panel_has(panel, "data-gpios") ? 5 : 50);

	panel_bind(panel);
	show_noise(panel, &picture);
}

/* The scan also finds what the tests above have lost. */
PLAIN_FIXTURE(leaks);

PLAIN_TEST(leaks, none_in_100_bind_cycles)
{
	static const char * const boards[] = {
		"st7567a_powered", "st7539_i2c", "st7545t_6800", "burn_st7571",
	};
	struct picture picture;
	struct panel panel;

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		panel_plug(&panel, boards[i]);
		for (int cycle = 0; cycle < 25; cycle++) {
			panel_unbind(&panel);
			ASSERT_EQ(0, panel_try_bind(&panel));
			sleep_ms(random_between(0, 100));
		}
		show_noise(&panel, &picture);
		panel_unplug(&panel);
	}
	expect_no_leak();
}

TEST_HARNESS_MAIN
