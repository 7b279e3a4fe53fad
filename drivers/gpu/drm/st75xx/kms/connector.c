// SPDX-License-Identifier: GPL-2.0-only
/* The connector, and its one mode. */
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "card.h"

/* The clock counts in kHz, so only lines of this length give every rate exactly. */
#define LINE_CLOCKS		1000

struct drm_display_mode st75xx_mode(const struct st75xx_panel *panel)
{
	struct st75xx_glass glass = panel->glass;
	struct drm_display_mode mode;

	if (panel->picture.packer.placement.transpose) {
		swap(glass.width, glass.height);
		swap(glass.width_mm, glass.height_mm);
	}

	mode = (struct drm_display_mode){
		DRM_SIMPLE_MODE(glass.width, glass.height, glass.width_mm, glass.height_mm)
	};
	mode.htotal = LINE_CLOCKS;
	mode.clock = st75xx_frame_rate(panel) * mode.vtotal;
	return mode;
}

static int connector_get_modes(struct drm_connector *connector)
{
	struct drm_display_mode mode = st75xx_mode(&to_st75xx_card(connector->dev)->panel);

	return drm_connector_helper_get_modes_fixed(connector, &mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

int st75xx_connector_init(struct st75xx_card *card)
{
	card->encoder.possible_crtcs = drm_crtc_mask(&card->crtc);
	drm_connector_helper_add(&card->connector, &connector_helper_funcs);

	return drm_encoder_init(&card->drm, &card->encoder, &encoder_funcs, DRM_MODE_ENCODER_NONE,
				NULL) ?:
	       drm_connector_init(&card->drm, &card->connector, &connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown) ?:
	       drm_connector_attach_encoder(&card->connector, &card->encoder);
}
