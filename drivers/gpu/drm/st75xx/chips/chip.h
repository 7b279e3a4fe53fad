/* SPDX-License-Identifier: GPL-2.0-only */
/* What a controller's module gives to the library, and gets from it. */
#ifndef ST75XX_CHIP_H
#define ST75XX_CHIP_H

#include "../bus/bus.h"
#include "../picture/plan.h"
#include "choices.h"

#define ST75XX_SLOPES		16
#define ST75XX_BANDS		4
#define ST75XX_GRAYS		2

struct st75xx_lcd;

/**
 * struct st75xx_voltage - the registers that shape the LCD voltages
 * @ratio: the coarse part of Vop
 * @volume: the fine part
 * @bias: N of 1/N
 * @slopes: of the temperature compensation, from cold to hot
 */
struct st75xx_voltage {
	u8 ratio, volume, bias;
	u8 slopes[ST75XX_SLOPES];
};

/**
 * struct st75xx_vop_facts - how a controller makes Vop
 * @microvolts: the formula, which rises with both arguments
 * @ratios: the number of ratio codes
 * @volumes: the number of volume codes
 * @min_volume: the lowest that may be used
 * @ratio_is_bias: the ratio is the bias's code, and not free to choose
 * @external_ratios: in thousandths, if resistors on the board can set the ratio
 * @external_microvolts: the formula with such a ratio
 * @min_uv: the lowest allowed
 * @max_uv: the highest allowed; with slopes, at the coldest temperature
 * @default_uv: without a property
 * @vg_unlimited: the supply puts no limit on the segment voltage VG
 * @vg_max_uv: a limit of VG that takes the supply's place
 * @vg_headroom_uv: how far VG must stay below the supply
 * @vg_advised_uv: the lowest recommended VG
 */
struct st75xx_vop_facts {
	u32 (*microvolts)(unsigned int ratio, unsigned int volume);
	unsigned int ratios, volumes, min_volume;
	bool ratio_is_bias;
	struct st75xx_choices external_ratios;
	u32 (*external_microvolts)(unsigned int permille, unsigned int volume);
	u32 min_uv, max_uv, default_uv;
	bool vg_unlimited;
	u32 vg_max_uv, vg_headroom_uv, vg_advised_uv;
};

/**
 * struct st75xx_thermal - a programmable temperature compensation
 * @slope_uv: the unit of a slope, per degree
 * @slope_max: in that unit
 * @slope_degrees: the span of each slope
 * @cold_slopes: the number of slopes below room temperature
 * @min_celsius: the lowest temperature for a switch of the frame rate
 * @max_celsius: the highest
 * @slopes: without a property
 * @frame_rates_hz: without a property
 * @switch_celsius: without a property
 */
struct st75xx_thermal {
	u32 slope_uv;
	u8 slope_max, slope_degrees, cold_slopes;
	int min_celsius, max_celsius;
	u8 slopes[ST75XX_SLOPES];
	u32 frame_rates_hz[ST75XX_BANDS];
	int switch_celsius[ST75XX_BANDS - 1];
};

/**
 * struct st75xx_trim - a non-volatile offset to Vop
 * @vpp_uv: the programming voltage
 * @vpp_tolerance_uv: to either side
 * @min: the lowest offset, in steps of the volume
 * @max: the highest
 * @stays_in_volume: the sum of volume and offset has no carry into the ratio
 * @once: the memory cannot be erased
 * @prepare: puts the offset into its register, with the display on and VPP off
 * @program: stores that register, with VPP on
 */
struct st75xx_trim {
	u32 vpp_uv, vpp_tolerance_uv;
	int min, max;
	bool stays_in_volume, once;
	void (*prepare)(struct st75xx_lcd *lcd, int offset);
	void (*program)(struct st75xx_lcd *lcd);
};

/* What an external LCD supply stands in for */
enum st75xx_vlcd {
	ST75XX_VLCD_NONE,
	ST75XX_VLCD_BOOSTER,	/* the controller still makes Vop from it */
	ST75XX_VLCD_ALL_STAGES,
};

/**
 * struct st75xx_ops - a controller's command sequences
 * @adapt: optional; narrows or widens &st75xx_lcd.limits for this duty and mode
 * @resync: brings the command parser to rest from any state, with bytes that
 *	are harmless as an argument of any command
 * @start: optional; what may be sent only while the display is off, so once for
 *	each power-up, and not by a refresh
 * @setup: optional; writes every register that no other operation does
 * @set_voltage: writes each member once, in any order
 * @set_rows: optional; scans the whole glass, or &st75xx_settings.first_row to
 *	&st75xx_settings.last_row
 * @power_on: optional; starts the charge pump, in steps if @ramp
 * @write_icons: optional; addresses the icon row and calls st75xx_icon_data()
 * @address: sends the commands of a run
 * @set_start_line: optional
 * @display_on: shows the RAM
 * @power_off: blanks the glass, and begins the discharge
 *
 * They run in this order. On a healthy controller, those of a refresh must
 * change nothing that can be seen. Each leaves the parser at rest.
 */
struct st75xx_ops {
	void (*adapt)(struct st75xx_lcd *lcd);
	void (*resync)(struct st75xx_lcd *lcd);
	void (*start)(struct st75xx_lcd *lcd);
	void (*setup)(struct st75xx_lcd *lcd);
	void (*set_voltage)(struct st75xx_lcd *lcd, const struct st75xx_voltage *voltage);
	void (*set_rows)(struct st75xx_lcd *lcd, bool partial);
	void (*power_on)(struct st75xx_lcd *lcd, bool ramp);
	void (*write_icons)(struct st75xx_lcd *lcd, unsigned int first, unsigned int end);
	void (*address)(struct st75xx_lcd *lcd, const struct st75xx_run *run);
	void (*set_start_line)(struct st75xx_lcd *lcd);
	void (*display_on)(struct st75xx_lcd *lcd);
	void (*power_off)(struct st75xx_lcd *lcd);
};

/* A setting's legal values, and the one that it has without a property */
struct st75xx_option {
	struct st75xx_choices choices;
	u32 fallback;
};

/* The limits that may depend on the duty or the mode */
struct st75xx_limits {
	struct st75xx_option bias, frame_rate_hz;
	u32 vg_max_uv;
};

/**
 * struct st75xx_chip - the facts about a controller
 * @name: in lower case
 * @columns: of the RAM
 * @rows: of the RAM, without the icon row
 * @gray_layout: ST75XX_MONO if there are only two levels
 * @addressing: its address commands
 * @wraps: behind the last column, its pointer goes on in the next page
 * @mirrors_seg: it has a command for the SEG direction
 * @mirrors_com: it has a command for the COM direction
 * @com_reverse: the COM direction without a property
 * @duty_by_pins: unless the node gives a duty, pins may select any of @duties
 * @has_com_offset: it can begin the scan at any COM pad
 * @has_high_power: it has a mode for a higher VG
 * @vlcd: whether it takes an external LCD supply
 * @min_active_rows: of a partial display
 * @duties: in rows
 * @usual_duties: those to pick from without a property, if not all
 * @limits: before &st75xx_ops.adapt; the library fills in the limit of VG
 * @n_lines: the lines between changes of polarity
 * @booster_level: the charge pump's factor
 * @booster_efficiency: as the datasheet numbers it
 * @booster_max_uv: of its output, if the board's capacitors decide that
 * @gray_level_max: 0 if the gray levels are fixed
 * @gray_levels: light and dark, without a property
 * @vop: the LCD voltage
 * @thermal: NULL if the temperature compensation is fixed
 * @trim: NULL if there is no non-volatile memory
 * @needs_reset: it may be damaged without a pulse on its reset line
 * @drains_in_reset: its power-down ends with the reset line asserted
 * @ready_us: from the end of a reset to the first command, if that is over 1 ms
 * @discharge_ms: from &st75xx_ops.power_off to supply off
 * @wiring: the buses
 * @ops: the commands
 */
struct st75xx_chip {
	const char *name;
	unsigned int columns, rows;
	enum st75xx_layout gray_layout;
	enum st75xx_addressing addressing;
	bool wraps;
	bool mirrors_seg, mirrors_com, com_reverse;
	bool duty_by_pins, has_com_offset, has_high_power;
	enum st75xx_vlcd vlcd;
	unsigned int min_active_rows;
	struct st75xx_choices duties, usual_duties;
	struct st75xx_limits limits;
	struct st75xx_choices n_lines;
	struct st75xx_option booster_level, booster_efficiency;
	u32 booster_max_uv;
	u32 gray_level_max, gray_levels[ST75XX_GRAYS];
	struct st75xx_vop_facts vop;
	const struct st75xx_thermal *thermal;
	const struct st75xx_trim *trim;
	bool needs_reset, drains_in_reset;
	unsigned int ready_us, discharge_ms;
	struct st75xx_wiring wiring;
	const struct st75xx_ops *ops;
};

/**
 * struct st75xx_config - what the firmware says about a module
 * @seg_reverse: the MX bit
 * @com_reverse: the MY bit
 * @duty_given: @duty is not just a default
 * @duty: the multiplexed rows
 * @com_offset: the first COM pad
 * @n_lines: 0 to change the polarity with each frame
 * @booster_level: the charge pump's factor
 * @booster_efficiency: as the datasheet numbers it
 * @high_power: the module has the capacitor for high power mode
 * @has_vlcd: there is an external LCD supply
 * @no_scroll: the start line must stay at 0
 * @read_back: the wiring lets us read
 * @external_ratio: in thousandths; 0 if the controller's own resistors count
 * @keeps_ratio: the board may set a ratio that the node does not tell
 * @kept_ratio: the register's value for as far as its volumes reach, with @keeps_ratio
 * @supply_uv: the analog supply
 * @vop_max_uv: what the glass bears
 */
struct st75xx_config {
	bool seg_reverse, com_reverse;
	bool duty_given;
	u32 duty, com_offset;
	u32 n_lines, booster_level, booster_efficiency;
	bool high_power, has_vlcd, no_scroll, read_back, keeps_ratio;
	u32 external_ratio, kept_ratio, supply_uv, vop_max_uv;
};

/**
 * struct st75xx_settings - what the user can change
 * @voltage: within all limits
 * @frame_rates_hz: of each temperature band; only the first without those
 * @switch_celsius: the temperatures between the bands
 * @gray_levels: light and dark
 * @scroll_chosen: the user has set @scroll, which else follows the glass
 * @scroll: the start line may move
 * @partial: not all rows of the glass are scanned
 * @first_row: the first that is, as a RAM row at start line 0
 * @last_row: the last
 * @icons: the high and the low bit of each column of the icon row
 */
struct st75xx_settings {
	struct st75xx_voltage voltage;
	u32 frame_rates_hz[ST75XX_BANDS];
	int switch_celsius[ST75XX_BANDS - 1];
	u32 gray_levels[ST75XX_GRAYS];
	bool scroll_chosen, scroll, partial;
	unsigned int first_row, last_row;
	DECLARE_BITMAP(icons[2], ST75XX_MAX_COLUMNS);
};

/**
 * struct st75xx_lcd - a controller on a module
 * @chip: its facts, which are gone with its module once the device is unbound
 * @ram: in the mode that is used
 * @config: constant after the probe, but for the directions and the duty
 * @limits: constant after the probe
 * @settings: the wanted state
 * @start_line: the RAM row that the picture begins in
 * @trim_steps: the offset to Vop that we know the controller to have stored
 * @running: set from before &st75xx_ops.power_on until before &st75xx_ops.power_off
 * @io: the way to it
 */
struct st75xx_lcd {
	const struct st75xx_chip *chip;
	struct st75xx_ram ram;
	struct st75xx_config config;
	struct st75xx_limits limits;
	struct st75xx_settings settings;
	unsigned int start_line;
	int trim_steps;
	bool running;
	struct st75xx_io io;
};

#define st75xx_bytes(lcd, reg, ...)						\
	st75xx_io_write(&(lcd)->io, reg, (const u8[]){ __VA_ARGS__ },		\
			sizeof((const u8[]){ __VA_ARGS__ }))
#define st75xx_command(lcd, ...)	st75xx_bytes(lcd, ST75XX_COMMAND, __VA_ARGS__)
#define st75xx_data(lcd, ...)		st75xx_bytes(lcd, ST75XX_DATA, __VA_ARGS__)
#define st75xx_wait(lcd, ms)		st75xx_io_wait(&(lcd)->io, ms)

/* The opcodes of a controller with ST75XX_BY_NIBBLES */
struct st75xx_nibble_opcodes {
	u8 page, column_high, column_low;
};

static inline void st75xx_address_by_nibbles(struct st75xx_lcd *lcd, const struct st75xx_run *run,
					     const struct st75xx_nibble_opcodes *opcodes)
{
	if (run->commands & ST75XX_SET_PAGE)
		st75xx_command(lcd, opcodes->page | run->page);
	if (run->commands & ST75XX_SET_COLUMN)
		st75xx_command(lcd, opcodes->column_high | run->column >> 4,
			       opcodes->column_low | (run->column & 0x0f));
}

/* Sends columns of the icon row, with @lit for each bit that is set. */
static inline void st75xx_icon_data(struct st75xx_lcd *lcd, unsigned int first, unsigned int end,
				    u8 lit)
{
	unsigned int i;

	for (; first < end; first++)
		for (i = 0; i < lcd->ram.column_bytes; i++)
			st75xx_data(lcd, test_bit(first, lcd->settings.icons[i]) ? lit : 0);
}

#endif
