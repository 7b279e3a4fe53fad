// SPDX-License-Identifier: GPL-2.0-only
/* The vblank, which is a timer at the frame rate of the glass. */
#include <fcntl.h>
#include <linux/fb.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/wait.h>

#include "lib/harness.h"

#define FRAMES		20
#define TRACING		"/sys/kernel/tracing"

struct tick {
	long long sequence, us;
};

static struct tick wait_for(struct kms *kms, int frames)
{
	drmVBlank wait = { .request = { DRM_VBLANK_RELATIVE, frames } };

	must(!drmWaitVBlank(kms->fd, &wait));
	return (struct tick){ wait.reply.sequence,
			      wait.reply.tval_sec * 1000000LL + wait.reply.tval_usec };
}

static struct tick read_event(struct kms *kms)
{
	struct drm_event_vblank event;

	must(poll(&(struct pollfd){ kms->fd, POLLIN }, 1, 1000) == 1);
	must(read(kms->fd, &event, sizeof(event)) == sizeof(event));
	return (struct tick){ event.sequence, event.tv_sec * 1000000LL + event.tv_usec };
}

static void expect_distance(struct tick from, struct tick to, int frames, int hz)
{
	if (to.sequence - from.sequence != frames ||
	    llabs(to.us - from.us - frames * 1000000LL / hz) > 2)
		fail("%lld frames in %lld us, in place of %d at %d Hz", to.sequence - from.sequence,
		     to.us - from.us, frames, hz);
}

static void expect_rate(struct kms *kms, int hz)
{
	struct tick first = wait_for(kms, 1);

	for (int i = 1; i <= FRAMES; i++) {
		struct tick tick = wait_for(kms, 1);

		expect_distance(first, tick, i, hz);
		must(now_ms() >= tick.us / 1000);
	}
}

BOARD_FIXTURE(vblank);
ON(vblank, st75161_spi4);
ON(vblank, st7539_i2c);

BOARD_TEST(vblank, follows_the_frame_rate_whatever_the_mode_says)
{
	int first_hz = attribute_number(panel, "frame_rate_hz");
	int hz = atoi(strrchr(attribute(panel, "frame_rate_hz_available"), ' '));
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_NE(first_hz, hz);
	expect_rate(&kms, first_hz);
	set_attribute(panel, "frame_rate_hz", "%d", hz);
	expect_rate(&kms, hz);

	/* The client still has the first mode. */
	kms_set(&kms, &buffer);
	expect_rate(&kms, hz);
	kms_dpms(&kms, false);
	kms_dpms(&kms, true);
	panel_settle(panel);
	expect_rate(&kms, hz);
}

BOARD_TEST(vblank, runs_on_through_changes_of_the_rate)
{
	int slow_hz = attribute_number(panel, "frame_rate_hz"), status;
	int fast_hz = atoi(strrchr(attribute(panel, "frame_rate_hz_available"), ' '));
	struct buffer buffer;
	struct tick last;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	last = wait_for(&kms, 1);
	if (!fork()) {
		for (int i = 0; i < 2 * FRAMES; i++) {
			usleep(random_between(0, 30000));
			set_attribute(panel, "frame_rate_hz", "%d", i % 2 ? slow_hz : fast_hz);
		}
		_exit(0);
	}
	for (int i = 0; !waitpid(-1, &status, WNOHANG); i++) {
		struct tick tick;

		if (i % 2)
			kms_flip(&kms, &buffer);
		tick = wait_for(&kms, 1);
		ASSERT_GT(tick.sequence, last.sequence);
		ASSERT_LE(tick.sequence, last.sequence + 6);
		ASSERT_GT(tick.us, last.us);
		last = tick;
	}
	EXPECT_EQ(0, status);
}

BOARD_TEST(vblank, counts_the_frames_that_nobody_waited_for)
{
	struct tick before, after;
	struct kms kms;

	kms_open(&kms, panel);
	before = wait_for(&kms, 1);
	sleep_ms(10000);
	after = wait_for(&kms, 1);
	EXPECT_LE(llabs((after.sequence - before.sequence) * 1000000 -
			(after.us - before.us) * kms.mode.vrefresh), 1000000);
}

BOARD_TEST(vblank, each_flip_ends_at_the_next_one)
{
	struct buffer buffer;
	struct tick first;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	first = wait_for(&kms, 1);
	for (int i = 1; i <= FRAMES; i++) {
		ASSERT_EQ(0, drmModePageFlip(kms.fd, kms.crtc, buffer.id, DRM_MODE_PAGE_FLIP_EVENT,
					     NULL));
		expect_distance(first, read_event(&kms), i, kms.mode.vrefresh);
	}
}

BOARD_TEST(vblank, a_flip_is_on_the_wire_before_its_event)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	put_pixel(&buffer.picture, 0, 0, ~0U);
	board_clear(panel);
	wait_for(&kms, 1);
	kms_flip(&kms, &buffer);
	EXPECT_GT(board_status(panel, "wire_bytes"), 0);
}

BOARD_TEST(vblank, ends_with_the_display_and_lets_waiters_go)
{
	drmVBlank wait = { .request = { DRM_VBLANK_RELATIVE | DRM_VBLANK_EVENT, 100000 } };
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(0, drmWaitVBlank(kms.fd, &wait));
	kms_dpms(&kms, false);
	EXPECT_LT(read_event(&kms).sequence, wait.reply.sequence);

	wait = (drmVBlank){ .request = { DRM_VBLANK_RELATIVE, 1 } };
	EXPECT_EQ(-1, drmWaitVBlank(kms.fd, &wait));
	EXPECT_EQ(EINVAL, errno);
}

BOARD_TEST(vblank, paces_the_fbdev_even_in_the_dark)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_RDWR), crtc = 0;
	int hz = attribute_number(panel, "frame_rate_hz");

	for (int blank = 0; blank < 2; blank++) {
		long long start, frames;

		panel_blank(panel, blank);
		start = now_ms();
		for (int i = 0; i < FRAMES; i++)
			ASSERT_EQ(0, ioctl(fd, FBIO_WAITFORVSYNC, &crtc));
		frames = (now_ms() - start + 1) * hz / 1000;
		EXPECT_GE(frames, FRAMES - 1);
		EXPECT_LE(frames, FRAMES + 2);
	}
	close(fd);
}

/* Counts the timers and the work of the driver, DRM and fbdev since the last call. */
static int take_wake_ups(void)
{
	FILE *trace = fopen(TRACING "/trace", "r");
	char line[256];
	int count = 0;

	must(trace);
	while (fgets(line, sizeof(line), trace)) {
		const char *name = strstr(line, "function");

		if (name)
			count += strstr(name, "st75") || strstr(name, "drm") || strstr(name, "fb_");
	}
	fclose(trace);
	must(!close(open(TRACING "/trace", O_WRONLY | O_TRUNC)));
	return count;
}

static void trace_wake_ups(const char *on)
{
	write_text(TRACING "/events/timer/hrtimer_expire_entry/enable", on);
	write_text(TRACING "/events/timer/timer_expire_entry/enable", on);
	write_text(TRACING "/events/workqueue/workqueue_execute_start/enable", on);
}

BOARD_FIXTURE(idle);
ON(idle, st7567a_read_8080);

BOARD_TEST(idle, a_still_picture_wakes_nobody)
{
	struct picture mapped;
	struct kms kms;

	if (!exists(TRACING))
		SKIP(return, "this kernel cannot trace");
	must(!mount("tracefs", TRACING, "tracefs", 0, NULL));
	trace_wake_ups("1");

	kms_open(&kms, panel);
	wait_for(&kms, FRAMES);
	EXPECT_GE(take_wake_ups(), FRAMES);

	map_fbdev(panel, &mapped);
	draw_border(&mapped);
	sleep_ms(100);
	EXPECT_GT(take_wake_ups(), 0);

	sleep_ms(60000);
	EXPECT_EQ(0, take_wake_ups());
	expect_glass(panel, &mapped);

	unmap_picture(&mapped);
	trace_wake_ups("0");
	must(!umount(TRACING));
}

TEST_HARNESS_MAIN
