// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>

#include "kms.h"

#define EVENT_PATIENCE_MS	30000

void kms_open(struct kms *kms, const struct panel *panel)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;

	kms->panel = panel;
	kms->fd = open(text("/dev/dri/card%d", panel->card), O_RDWR);
	must(kms->fd >= 0 && !drmSetClientCap(kms->fd, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 1));

	resources = drmModeGetResources(kms->fd);
	planes = drmModeGetPlaneResources(kms->fd);
	must(resources && planes && planes->count_planes == 1);
	kms->crtc = resources->crtcs[0];
	kms->connector = resources->connectors[0];
	kms->plane = planes->planes[0];

	connector = drmModeGetConnector(kms->fd, kms->connector);
	must(connector && connector->count_modes == 1);
	kms->mode = connector->modes[0];
	must(kms->mode.hdisplay == panel->width && kms->mode.vdisplay == panel->height);

	drmModeFreeConnector(connector);
	drmModeFreePlaneResources(planes);
	drmModeFreeResources(resources);
}

void kms_close(struct kms *kms)
{
	close(kms->fd);
}

void kms_new_buffer(struct kms *kms, struct buffer *buffer, uint32_t format, int margin,
		    int padding)
{
	struct picture *picture = &buffer->picture;
	struct drm_mode_create_dumb create = { .bpp = 32 };
	uint32_t handles[4] = {}, pitches[4] = {}, offsets[4] = {};
	struct drm_mode_map_dumb map = {};

	*picture = (struct picture){
		.format = format,
		.width = kms->mode.hdisplay + margin,
		.height = kms->mode.vdisplay + margin,
	};
	picture->pitch = howmany((picture->width + padding) * format_bits(format), 8);
	create.width = howmany(picture->pitch, 4);
	create.height = picture->height;
	must(!drmIoctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &create));

	buffer->handle = create.handle;
	handles[0] = create.handle;
	pitches[0] = picture->pitch;
	must(!drmModeAddFB2(kms->fd, picture->width, picture->height, format, handles, pitches,
			    offsets, &buffer->id, 0));

	map.handle = create.handle;
	must(!drmIoctl(kms->fd, DRM_IOCTL_MODE_MAP_DUMB, &map));
	picture->pixels = mmap(NULL, create.size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd,
			       map.offset);
	must(picture->pixels != MAP_FAILED);
}

void kms_plain_buffer(struct kms *kms, struct buffer *buffer)
{
	kms_new_buffer(kms, buffer, DRM_FORMAT_XRGB8888, 0, 0);
}

void kms_set(struct kms *kms, const struct buffer *buffer)
{
	must(!drmModeSetCrtc(kms->fd, kms->crtc, buffer->id, buffer->picture.x, buffer->picture.y,
			     &kms->connector, 1, &kms->mode));
}

static void show(struct kms *kms, const struct panel *panel, struct buffer *buffer, bool noise)
{
	kms_open(kms, panel);
	kms_plain_buffer(kms, buffer);
	if (noise)
		scribble_all(&buffer->picture);
	kms_set(kms, buffer);
	expect_glass(panel, &buffer->picture);
}

void kms_show_noise(struct kms *kms, const struct panel *panel, struct buffer *buffer)
{
	show(kms, panel, buffer, true);
}

void kms_show_black(struct kms *kms, const struct panel *panel, struct buffer *buffer)
{
	show(kms, panel, buffer, false);
}

void kms_flip(struct kms *kms, const struct buffer *buffer)
{
	struct pollfd readable = { .fd = kms->fd, .events = POLLIN };
	struct drm_event_vblank event;

	must(!drmModePageFlip(kms->fd, kms->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, kms));
	must(poll(&readable, 1, EVENT_PATIENCE_MS) == 1);
	must(read(kms->fd, &event, sizeof(event)) == sizeof(event));
	must(event.base.type == DRM_EVENT_FLIP_COMPLETE && event.user_data == (uintptr_t)kms);
}

void kms_dirty(struct kms *kms, const struct buffer *buffer, drmModeClip *clips, int count)
{
	must(!drmModeDirtyFB(kms->fd, buffer->id, clips, count));
}

drmModeClip kms_scribble_clip(struct buffer *buffer, int max_size)
{
	struct picture *picture = &buffer->picture;
	int x = random_between(0, picture->width - 1), y = random_between(0, picture->height - 1);
	int width = random_between(1, MIN(max_size, picture->width - x));
	int height = random_between(1, MIN(max_size, picture->height - y));

	scribble(picture, x, y, width, height);
	return (drmModeClip){ x, y, x + width, y + height };
}

void kms_dpms(struct kms *kms, bool on)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(kms->fd, kms->connector);
	uint32_t id = 0;

	must(connector);
	for (int i = 0; i < connector->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(kms->fd, connector->props[i]);

		if (!strcmp(property->name, "DPMS"))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeConnector(connector);
	must(!drmModeConnectorSetProperty(kms->fd, kms->connector, id,
					  on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF));
}
