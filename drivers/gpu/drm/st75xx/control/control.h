/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's wanted state, and when and in what order the controller gets it. */
#ifndef ST75XX_CONTROL_H
#define ST75XX_CONTROL_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../chips/chip.h"
#include "../picture/pack.h"

#define ST75XX_MIN_REFRESH_MS	100
#define ST75XX_MAX_REFRESH_MS	86400000

/* What the controller may have wrong */
#define ST75XX_STALE_SETUP	BIT(0)
#define ST75XX_STALE_VOLTAGE	BIT(1)
#define ST75XX_STALE_ICONS	BIT(2)
#define ST75XX_STALE_ALL	BIT(3)	/* every register, and the RAM */
#define ST75XX_STALE_ROWS	BIT(4)	/* that, and it scans other rows */
#define ST75XX_STALE_POWER	BIT(5)	/* all that, and it needs a reset and a power-up */

/**
 * struct st75xx_glass - the glass, before rotation
 * @width: in pixels
 * @height: in pixels, with the icon row if that is one of them
 * @column: where it begins in the RAM
 * @row: where it begins in the RAM
 * @width_mm: 0 if unknown
 * @height_mm: 0 if unknown
 * @rotation: in degrees
 * @icon_row: which row of it that is, from the top
 */
struct st75xx_glass {
	u32 width, height;
	u32 column, row;
	u32 width_mm, height_mm;
	u32 rotation;
	enum st75xx_icon_row icon_row;
};

/**
 * struct st75xx_picture - the newest frame
 * @lock: guards the rest. It is never held across a transfer, so a slow bus
 *	holds up no commit. It nests inside &st75xx_panel.lock.
 * @packer: how the framebuffer becomes @image
 * @image: the wanted RAM content at start line 0
 * @damaged: a bit for each page that was drawn since the last flush
 * @outdated: all of the framebuffer counts as damaged, as after a change of tone
 */
struct st75xx_picture {
	struct mutex lock;	/* see above */
	struct st75xx_packer packer;
	u64 *image;
	u64 damaged;
	bool outdated;
};

/**
 * struct st75xx_mirror - what we believe of the controller's RAM
 * @shadow: its content, once @changes are sent
 * @changes: those of the present flush
 * @pointer: its address pointer
 * @bands: the planner's working memory, if it needs any
 */
struct st75xx_mirror {
	u64 *shadow;
	struct st75xx_changes *changes;
	struct st75xx_pointer pointer;
	struct st75xx_bands *bands;
};

/* A regulator that fails to go off keeps its count, so @on changes only on success. */
struct st75xx_supply {
	struct regulator *regulator;
	bool on;
};

/**
 * struct st75xx_power - the pins and supplies around the controller, all optional
 * @reset: RSTB
 * @vdd: of the logic and the charge pump
 * @vlcd: the LCD voltages, in place of the charge pump
 * @vpp: the programming voltage, if a burn is possible
 * @backlight: behind the glass
 * @charged: the LCD voltages have been up since the last discharge
 */
struct st75xx_power {
	struct gpio_desc *reset;
	struct st75xx_supply vdd, vlcd, vpp;
	struct backlight_device *backlight;
	bool charged;
};

/**
 * struct st75xx_burner - the means to store a Vop offset
 * @pin: VE or EXTB
 * @nominal_uv: the Vop that the offset adds to
 */
struct st75xx_burner {
	struct gpio_desc *pin;
	u32 nominal_uv;
};

struct st75xx_ram_test {
	bool done;
	u8 stuck_low, stuck_high;
	unsigned int wrong_bytes;
};

struct st75xx_counters {
	u64 updates, refreshes, errors, recoveries;
};

/**
 * struct st75xx_panel - one module
 * @dev: on its bus
 * @glass: its place in the RAM changes under @lock, and the rest is constant
 * @picture: has a lock of its own
 * @buffer_bytes: the memory that the buffers take
 * @lock: guards the bus and the members below
 * @lcd: the wanted settings, and the way to the controller
 * @mirror: the RAM
 * @power: the supplies
 * @burner: the trim
 * @ram_test: the last result
 * @applied: no register of the voltage is below this
 * @stale: ST75XX_STALE_*
 * @enabled: DRM wants the display on
 * @stopped: nothing may reach the bus until this is cleared, if ever
 * @retry_ms: the present back-off; 0 unless the last attempt failed
 * @refresh_ms: 0 for never
 * @counters: for debugfs
 * @sync_work: sends the picture, and retries
 * @refresh_work: sends everything
 * @poll_work: reads the status
 *
 * The structure outlives the binding while a client holds the card, but its
 * buffers and its way to the controller do not.
 */
struct st75xx_panel {
	struct device *dev;
	struct st75xx_glass glass;
	struct st75xx_picture picture;
	size_t buffer_bytes;

	struct mutex lock;	/* see above */
	struct st75xx_lcd lcd;
	struct st75xx_mirror mirror;
	struct st75xx_power power;
	struct st75xx_burner burner;
	struct st75xx_ram_test ram_test;
	struct st75xx_voltage applied;
	unsigned int stale;
	bool enabled, stopped;
	unsigned int retry_ms, refresh_ms;
	struct st75xx_counters counters;
	struct delayed_work sync_work, refresh_work, poll_work;
};

/* The temperature band whose frame rate holds at 25 C */
static inline unsigned int st75xx_room_band(const struct st75xx_lcd *lcd)
{
	unsigned int band = 0;

	while (band < ST75XX_BANDS - 1 && READ_ONCE(lcd->settings.switch_celsius[band]) <= 25)
		band++;
	return band;
}

/* Needs no lock, and works after the unbind. During a change it is the rate of some band. */
static inline unsigned int st75xx_frame_rate(const struct st75xx_panel *panel)
{
	return READ_ONCE(panel->lcd.settings.frame_rates_hz[st75xx_room_band(&panel->lcd)]);
}

static inline bool st75xx_switches_are_legal(const struct st75xx_thermal *thermal,
					     const int *celsius)
{
	return celsius[0] >= thermal->min_celsius && celsius[0] < celsius[1] &&
	       celsius[1] < celsius[2] && celsius[2] <= thermal->max_celsius;
}

static inline bool st75xx_refresh_is_legal(u32 ms)
{
	return !ms || (ms >= ST75XX_MIN_REFRESH_MS && ms <= ST75XX_MAX_REFRESH_MS);
}

/* Where the glass hangs on the RAM, as the properties say it */
struct st75xx_geometry {
	bool seg_reverse, com_reverse;
	u32 column, row;
};

/* geometry.c */
extern const char * const st75xx_directions[2];
u32 st75xx_rows_to_scan(const struct st75xx_panel *panel, u32 row_offset);
u32 st75xx_default_duty(const struct st75xx_panel *panel, u32 row_offset);
void st75xx_place_glass(struct st75xx_panel *panel);
void st75xx_get_active_rows(const struct st75xx_panel *panel, u32 *first, u32 *last);
int st75xx_set_active_rows(struct st75xx_panel *panel, u32 first, u32 last);
struct st75xx_geometry st75xx_get_geometry(const struct st75xx_panel *panel);
int st75xx_set_geometry(struct st75xx_panel *panel, const struct st75xx_geometry *geometry);
bool st75xx_scrolls_by_default(const struct st75xx_panel *panel);

/* flush.c */
int st75xx_flush_init(struct st75xx_panel *panel);
void st75xx_send_icons(struct st75xx_panel *panel, unsigned int first, unsigned int end);
void st75xx_flush(struct st75xx_panel *panel, bool everything);
void st75xx_draw(struct st75xx_panel *panel, const struct st75xx_source *source,
		 const struct st75xx_clip *clip);

/* power.c */
int st75xx_switch_supply(struct st75xx_supply *supply, bool on);
int st75xx_drive_pin(struct gpio_desc *pin, bool asserted);
int st75xx_power_reset(struct st75xx_panel *panel);
void st75xx_power_up(struct st75xx_panel *panel);
int st75xx_power_show(struct st75xx_panel *panel);
void st75xx_power_down(struct st75xx_panel *panel);

/* restore.c */
int st75xx_restore(struct st75xx_panel *panel);
void st75xx_restore_setup(struct st75xx_lcd *lcd);

/* state.c */
extern struct workqueue_struct *st75xx_workqueue;
void st75xx_state_init(struct st75xx_panel *panel);
int st75xx_sync(struct st75xx_panel *panel, unsigned int stale);
void st75xx_sync_later(struct st75xx_panel *panel);
void st75xx_set_refresh(struct st75xx_panel *panel, unsigned int ms);
void st75xx_enable(struct st75xx_panel *panel);
void st75xx_disable(struct st75xx_panel *panel);
void st75xx_stop(struct st75xx_panel *panel);

/* status.c */
int st75xx_check_status(struct st75xx_lcd *lcd, bool on);

/* readback.c */
int st75xx_check_presence(struct st75xx_panel *panel);
int st75xx_test_ram(struct st75xx_panel *panel);
ssize_t st75xx_describe_ram_test(struct st75xx_panel *panel, char *page);

/* trim.c */
ssize_t st75xx_trim_describe(struct st75xx_panel *panel, char *page);
int st75xx_trim_burn(struct st75xx_panel *panel, int offset);

#endif
