// SPDX-License-Identifier: GPL-2.0-only
/* What DRM and its own test suite expect of any card. */
#include <limits.h>

#include "lib/harness.h"

static int try_mode(struct kms *kms, uint32_t framebuffer, drmModeModeInfo mode)
{
	return drmModeSetCrtc(kms->fd, kms->crtc, framebuffer, 0, 0, &kms->connector, 1, &mode);
}

static void add_property(struct kms *kms, drmModeAtomicReq *request, uint32_t object,
			 const char *name, uint64_t value)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(kms->fd, object,
								  DRM_MODE_OBJECT_ANY);

	must(all);
	for (int i = 0; i < all->count_props; i++)
		if (!strcmp(drmModeGetProperty(kms->fd, all->props[i])->name, name))
			must(drmModeAtomicAddProperty(request, object, all->props[i], value) > 0);
}

/* Leaves the plane alone. A @mode of 0 turns the CRTC off. */
static int commit_crtc(struct kms *kms, uint32_t mode)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	must(!drmSetClientCap(kms->fd, DRM_CLIENT_CAP_ATOMIC, 1));
	add_property(kms, request, kms->crtc, "MODE_ID", mode);
	add_property(kms, request, kms->crtc, "ACTIVE", !!mode);
	add_property(kms, request, kms->connector, "CRTC_ID", mode ? kms->crtc : 0);
	return drmModeAtomicCommit(kms->fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
}

BOARD_FIXTURE(card);
ON(card, st7567a_spi4);

BOARD_TEST(card, takes_any_sane_rate_without_blinking)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	board_clear(panel);

	for (int hz = 1; hz <= 1000; hz *= 10) {
		kms.mode.clock = hz * kms.mode.htotal * kms.mode.vtotal / 1000;
		EXPECT_EQ(0, try_mode(&kms, buffer.id, kms.mode));
	}
	panel_settle(panel);
	EXPECT_EQ(0, board_status(panel, "wire_bytes"));
}

BOARD_TEST(card, refuses_absurd_modes)
{
	drmModeModeInfo fast, slow, narrow;
	struct buffer buffer;
	struct kms kms;

	kms_open(&kms, panel);
	kms_plain_buffer(&kms, &buffer);
	fast = kms.mode;
	fast.clock = INT_MAX;
	EXPECT_EQ(-EINVAL, try_mode(&kms, buffer.id, fast));

	/* The clocks of a frame are 0 in 32 bits. */
	slow = kms.mode;
	slow.htotal = 32768;
	slow.vtotal = 32768;
	slow.vscan = 4;
	EXPECT_EQ(-EINVAL, try_mode(&kms, buffer.id, slow));

	narrow = kms.mode;
	narrow.hdisplay--;
	EXPECT_EQ(-EINVAL, try_mode(&kms, buffer.id, narrow));
}

BOARD_TEST(card, makes_a_small_framebuffer_but_does_not_show_it)
{
	struct buffer buffer;
	struct kms kms;

	kms_open(&kms, panel);
	kms_new_buffer(&kms, &buffer, DRM_FORMAT_XRGB8888, 1 - panel->height, 0);
	EXPECT_EQ(-ENOSPC, try_mode(&kms, buffer.id, kms.mode));
	EXPECT_GT(0, drmModeSetPlane(kms.fd, kms.plane, kms.crtc, buffer.id, 0, 0, 0, 1, 1, 0, 0,
				     1 << 16, 1 << 16));
}

BOARD_TEST(card, goes_dark_when_its_framebuffer_is_removed)
{
	struct buffer buffer;
	struct kms kms;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(0, drmModeRmFB(kms.fd, buffer.id));
	EXPECT_EQ(0, drmModeGetCrtc(kms.fd, kms.crtc)->buffer_id);
	EXPECT_EQ(0, board_status(panel, "display_on"));
}

BOARD_TEST(card, keeps_its_framebuffer_while_the_crtc_is_off)
{
	struct buffer buffer;
	struct kms kms;
	uint32_t mode;

	kms_show_black(&kms, panel, &buffer);
	ASSERT_EQ(0, commit_crtc(&kms, 0));
	EXPECT_EQ(0, board_status(panel, "display_on"));

	scribble_all(&buffer.picture);
	ASSERT_EQ(0, drmModeCreatePropertyBlob(kms.fd, &kms.mode, sizeof(kms.mode), &mode));
	ASSERT_EQ(0, commit_crtc(&kms, mode));
	expect_glass(panel, &buffer.picture);
}

/* DRM reports a driver's mistakes as plain warnings, which fail no job by themselves. */
BOARD_TEST(card, lives_without_a_warning)
{
	struct picture picture;
	struct buffer buffer;
	struct kms kms;

	panel_unbind(panel);
	kernel_log_mark();
	panel_bind(panel);
	show_noise(panel, &picture);
	kms_show_black(&kms, panel, &buffer);
	kms_flip(&kms, &buffer);
	kms_dpms(&kms, false);
	unmap_picture(&buffer.picture);
	kms_close(&kms);
	panel_unbind(panel);

	ASSERT_NE(NULL, strstr(kernel_log(), "[drm] Initialized st75xx"));
	for (int level = 0; level <= 4; level++)
		if (strstr(kernel_log(), text("<%d>", level)))
			fail("%s", kernel_log());
}

TEST_HARNESS_MAIN
