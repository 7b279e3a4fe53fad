// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times the packer beside the kernel's conversion of the same XRGB8888 frame:
 *
 *   pack LAYOUT SIZE VARIANT OUR_NS KERNEL_NS
 */
#include <linux/iosys-map.h>
#include <linux/prandom.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_rect.h>

#include "driver/picture/pack.h"
#include "timing.h"

struct frames {
	u32 pixels[160 * 160];
	u8 packed[SZ_8K];
	struct drm_framebuffer fb;
};

static const struct glass {
	const char *name;
	enum st75xx_layout layout;
	int width, height;
} glasses[] = {
	{ "mono", ST75XX_MONO, 128, 64 },
	/* Its last tiles are cut off in both directions. */
	{ "mono", ST75XX_MONO, 102, 65 },
	{ "planes", ST75XX_PLANES, 128, 128 },
	{ "packed", ST75XX_PACKED, 160, 160 },
};

static const struct variant {
	const char *name;
	bool black, turned, dither;
} variants[] = {
	{ "noise" },
	{ "black", .black = true },
	{ "turned", .turned = true },
	{ "dithered", .dither = true },
};

static u64 time_kernel(struct frames *frames, bool gray, int width, int height)
{
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	struct iosys_map from = IOSYS_MAP_INIT_VADDR(frames->pixels);
	struct iosys_map to = IOSYS_MAP_INIT_VADDR(frames->packed);
	typeof(drm_fb_xrgb8888_to_mono) *convert;
	struct drm_rect clip = DRM_RECT_INIT(0, 0, width, height);
	u64 ns;

	convert = gray ? drm_fb_xrgb8888_to_gray2 : drm_fb_xrgb8888_to_mono;
	frames->fb.format = drm_format_info(DRM_FORMAT_XRGB8888);
	frames->fb.pitches[0] = width * sizeof(u32);

	ns = time_of(convert(&to, NULL, &from, &frames->fb, &clip, &state));
	drm_format_conv_state_release(&state);
	return ns;
}

static void time_frame(struct frames *frames, const struct glass *glass,
		       const struct variant *variant)
{
	int width = variant->turned ? glass->height : glass->width;
	int height = variant->turned ? glass->width : glass->height;
	struct st75xx_source source = { (u8 *)frames->pixels, width * sizeof(u32), 32 };
	struct st75xx_clip clip = { 0, 0, width, height };
	struct st75xx_packer packer = {
		.placement = {
			.columns = glass->width,
			.rows = glass->height,
			.transpose = variant->turned,
			.flip_rows = variant->turned,
		},
		.tone = { .threshold = 128, .dither = variant->dither },
	};
	struct rnd_state random;
	u64 ns;

	st75xx_ram_init(&packer.ram, glass->layout, glass->width, glass->height);
	prandom_seed_state(&random, 1);
	for (int i = 0; i < width * height; i++)
		frames->pixels[i] = variant->black ? 0 : prandom_u32_state(&random);

	ns = time_of(st75xx_pack(&packer, frames->packed, &source, &clip));
	pr_info("bench: pack %s %dx%d %s %llu %llu\n", glass->name, glass->width, glass->height,
		variant->name, ns,
		time_kernel(frames, glass->layout != ST75XX_MONO, width, height));
}

int time_packing(void)
{
	struct frames *frames = kvzalloc(sizeof(*frames), GFP_KERNEL);

	if (!frames)
		return -ENOMEM;
	for (int i = 0; i < ARRAY_SIZE(glasses); i++)
		for (int j = 0; j < ARRAY_SIZE(variants); j++)
			time_frame(frames, &glasses[i], &variants[j]);
	kvfree(frames);
	return 0;
}
