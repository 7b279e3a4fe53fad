// SPDX-License-Identifier: GPL-2.0-only
/* Reads the emulated board's counters, which know nothing of the driver. */
#include "bench.h"

/* Longer than any delay that a driver or the fbdev emulation puts before an update */
#define SILENCE_MS	250

static bool is_mainline(const struct panel *panel)
{
	return !exists(attribute_path(panel, "refresh_interval_ms"));
}

const char *driver_name(const struct panel *panel)
{
	return is_mainline(panel) ? "mainline" : "st75xx";
}

static void await_silence(const struct panel *panel)
{
	for (int waited = 0; waited < PATIENCE_MS; waited += SILENCE_MS) {
		long long bytes = board_status(panel, "wire_bytes");

		sleep_ms(SILENCE_MS);
		if (!is_mainline(panel))
			panel_settle(panel);
		if (board_status(panel, "wire_bytes") == bytes)
			return;
	}
	fail("the bus of %s does not fall silent", panel->name);
}

static void clear_board(const struct panel *panel)
{
	if (!is_mainline(panel))
		board_expect_no_violation(panel);
	board_control(panel, "clear");
}

void meter_start(struct meter *meter, const struct panel *panel)
{
	*meter = (struct meter){ .panel = panel };
	await_silence(panel);
	clear_board(panel);
}

static bool shows_middle_grays_swapped(const struct panel *panel, const struct picture *picture)
{
	static uint32_t pixels[MAX_GLASS_PIXELS];
	struct picture swapped = *picture;
	size_t size = picture->height * picture->pitch;

	must(size <= sizeof(pixels) && picture->format == DRM_FORMAT_XRGB8888);
	swapped.pixels = memcpy(pixels, picture->pixels, size);
	for (size_t i = 0; i < size / sizeof(*pixels); i++)
		if ((pixels[i] >> 7 ^ pixels[i] >> 6) & 1)
			pixels[i] = ~pixels[i];
	return !glass_mismatch(panel, &swapped);
}

/* Few bytes are worth nothing without the picture. */
static enum verdict judge_glass(const struct panel *panel, const struct picture *picture)
{
	const char *mismatch = glass_mismatch(panel, picture);

	if (!mismatch)
		return GLASS_EXACT;
	if (!is_mainline(panel))
		fail("%s", mismatch);
	return panel->gray && shows_middle_grays_swapped(panel, picture) ?
	       GLASS_SWAPPED : GLASS_WRONG;
}

void meter_count(struct meter *meter, const struct picture *picture)
{
	const struct panel *panel = meter->panel;
	enum verdict verdict;
	const char *status;

	await_silence(panel);
	status = read_text(board_file(panel, "status"));
	meter->updates++;
	meter->bytes += field(status, "wire_bytes");
	meter->transfers += field(status, "wire_transfers");
	meter->ns += field(status, "wire_ns");
	meter->floor += field(status, "ram_changes");
	meter->worst_bytes = MAX(meter->worst_bytes, field(status, "wire_bytes"));

	verdict = judge_glass(panel, picture);
	meter->verdict = MAX(meter->verdict, verdict);
	clear_board(panel);
}

void meter_print(const struct meter *meter, const char *workload)
{
	static const char * const verdicts[] = { "exact", "swapped", "wrong" };
	const struct panel *panel = meter->panel;

	printf("wire %s %s %dx%d %s %d %lld %lld %lld %lld %lld %s\n",
	       driver_name(panel), panel->name, panel->width, panel->height,
	       workload, meter->updates, meter->bytes, meter->transfers, meter->ns, meter->floor,
	       meter->worst_bytes, verdicts[meter->verdict]);
}
