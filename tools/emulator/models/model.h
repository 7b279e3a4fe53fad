/* SPDX-License-Identifier: GPL-2.0-only */
/* What a controller's model gives to the common code, and gets from it. */
#ifndef LCD_MODEL_H
#define LCD_MODEL_H

#include "lcd.h"

#define LCD_MAX_REGISTERS	96
#define LCD_MAX_RAM		8192
#define LCD_MAX_GLASS_ROWS	161
#define LCD_MAX_LOG		32
#define LCD_LOG_LINE		120

#define LCD_NO_LINE		(-1)

#define LCD_US			1000ULL
#define LCD_MS			1000000ULL

enum lcd_register_flags {
	LCD_VISIBLE = 1 << 0,	/* a new value changes what the glass shows */
	LCD_PARSER = 1 << 1,	/* pending argument, command set and the like */
};

/* What some members of a family have. As a register's flag: the others lack the register. */
#define LCD_FEATURE(n)		(0x100U << (n))

/* All volatile state is registers, so that a test can scramble each. */
struct lcd_register {
	const char *name;
	int reset;
	int max;		/* it holds 0 to max */
	unsigned int flags;
};

/* What the registers amount to, in the same terms for every controller. */
struct lcd_state {
	bool display_on;	/* the RAM is scanned out */
	bool pump_on;		/* some part of the LCD supply runs */
	bool driving;		/* all of it does, with the oscillator */
	bool holds_charge;	/* asleep, but not drained */
	bool gray;
	bool mx, my;
	u32 vop_uv;		/* at 25 C */
	u32 vop_worst_uv;	/* the highest in the operating temperature range */
	bool vop_is_half_set;	/* between two bytes that each act at once */
	u32 vg_limit_uv;	/* 0: no limit */
	unsigned int bias;
	unsigned int duty;	/* rows without icons */
	unsigned int start_line;
	unsigned int frame_rate_hz;
};

enum lcd_spi3_framing {
	LCD_SPI3_NONE,
	LCD_SPI3_9BIT,
	LCD_SPI3_COUNTED,	/* all bytes reach write() with A0 low */
};

/* The pixels that a byte of the RAM holds */
struct lcd_cell {
	unsigned int seg, first_line, lines;
	bool is_first_half;	/* they have another bit in the next byte */
};

struct lcd_model {
	const char *compatible;
	unsigned int features;
	const void *variant;		/* what else sets it apart within its family */
	const struct lcd_register *registers;
	unsigned int register_count;
	unsigned int ram_size;		/* bytes of lcd->ram in use */
	unsigned int columns, rows;
	unsigned int icon_line;		/* 0: no icons */
	bool has_no_mx, has_no_my;
	bool page_keeps_column;		/* by the word of the datasheet */
	bool reverses_com_by_default;
	bool program_pin_rests_high;
	unsigned int missing_buses;	/* BIT() of each but 3-line SPI */
	enum lcd_spi3_framing spi3;
	bool i2c_a0_in_address;
	bool regulates_external_supply;	/* it replaces the booster alone */
	u32 spi_max_hz, spi_read_max_hz;	/* 0: as for writes */
	u32 strobe_min_ns, read_strobe_min_ns;	/* likewise */
	u32 cycle_min_ns;
	bool has_power_on_reset;
	u64 reset_within_ns;		/* supply on to the start of a reset pulse; 0: any time */
	u64 supply_to_reset_ns;		/* supply on to the end of a reset pulse */
	u64 reset_pulse_ns, reset_time_ns;
	u64 discharge_ns;		/* pump off to supply off */
	u32 vop_limit_uv;		/* on vop_worst_uv */
	u32 room_vop_limit_uv;		/* on vop_uv; 0: none of its own */

	/* Returns NULL, or why @matrix cannot hang on this controller. It may settle the duty. */
	const char *(*check_glass)(const struct lcd_model *model, struct lcd_glass *matrix);
	/* Optional: after all registers have fallen to their reset values. */
	void (*reset)(struct lcd *lcd);
	void (*write)(struct lcd *lcd, bool a0, u8 byte);
	/* Optional. Reports a read that is undefined on lcd->config.bus. */
	u8 (*read)(struct lcd *lcd, bool a0);
	/* Optional: the clocks that pass before the first byte of an SPI read. */
	unsigned int (*spi_dummy_bits)(const struct lcd *lcd);
	/* Optional: chip select rose, or an I2C message ended. */
	void (*deselect)(struct lcd *lcd);
	/* Optional: VPP or the program pin changed. */
	void (*pins_changed)(struct lcd *lcd);
	void (*state)(const struct lcd *lcd, struct lcd_state *state);
	/* Whether every RAM byte of the present mode, icons too, has been written. */
	bool (*ram_written)(const struct lcd *lcd);
	/* The RAM line, or LCD_NO_LINE, on the COM pad where the glass expects RAM row @row */
	int (*line)(const struct lcd *lcd, unsigned int row);
	/* What a SEG pad puts out for a line of the RAM, from 0 to 3 */
	unsigned int (*level)(const struct lcd *lcd, unsigned int seg, unsigned int line);
	/* Optional, where the RAM is not pages of eight lines in SEG order */
	struct lcd_cell (*cell)(const struct lcd *lcd, unsigned int address);
	/* Optional: more "name value" lines for the status. */
	int (*print_status)(const struct lcd *lcd, char *buf, size_t size);
};

/* What lcd_clear_log() restarts. */
struct lcd_log {
	u32 vop_peak_uv, vop_low_uv, vg_peak_uv;
	unsigned int resets;
	unsigned int visible_changes, ram_changes;
	unsigned int command_bytes, data_bytes;
	unsigned int violations;
	bool untimely_traffic;		/* reported since the supply or RSTB changed */
	unsigned int line_count;
	char lines[LCD_MAX_LOG][LCD_LOG_LINE];
};

enum lcd_i2c_phase {
	LCD_I2C_CONTROL,
	LCD_I2C_ONE_BYTE,		/* after a control byte with Co set */
	LCD_I2C_STREAM,
	LCD_I2C_READ,
};

/* The bus interface, between the pins and the command parser. */
struct lcd_port {
	bool selected;
	u32 clock_hz;
	u32 write_shift;
	unsigned int write_bits;
	bool reading;
	u8 read_shift;
	unsigned int read_bits;
	enum lcd_i2c_phase i2c_phase;
	bool i2c_a0;
	bool strobed;
	u64 strobe_began_ns;
};

struct lcd_watch {
	struct lcd_watched_pixel *pixels;
	int line_of_row[LCD_MAX_GLASS_ROWS];
	struct lcd_cell cell;		/* the last that changed */
	unsigned int start_line, start_line_changes;
	unsigned int bytes, differing_bytes, differing_pixels;
};

struct lcd {
	const struct lcd_model *model;
	struct lcd_config config;
	struct lcd_glass matrix;	/* the glass without its icon row */
	u64 now_ns;
	u32 vpp_uv;
	bool program_pin;
	bool burn_allowed;
	/* Scrambled or browned out since the last reset pulse: the ramp may be skipped. */
	bool disturbed;

	int reg[LCD_MAX_REGISTERS];
	u8 ram[LCD_MAX_RAM];
	bool written[LCD_MAX_RAM];

	/* The model's own: time stamps, and what outlives a power cycle. */
	u64 stamp_ns[8];
	int nonvolatile[8];

	/* The rest belongs to the common code. */
	bool powered;
	bool reset_low;
	bool was_reset;			/* since the supply came on */
	u64 powered_ns, reset_fell_ns, ready_ns, discharged_ns, slept_ns;
	bool parser_unknown;
	bool stored, changed_visibly;	/* by the write in progress */
	unsigned int stored_address;
	unsigned int address_given, address_lost;	/* of enum lcd_address_part */
	u32 random;
	struct lcd_state state;
	struct lcd_port port;
	struct lcd_log log;
	struct lcd_watch watch;
};

static inline bool lcd_has(const struct lcd *lcd, unsigned int features)
{
	return (lcd->model->features & features) == features;
}

static inline bool lcd_has_register(const struct lcd *lcd, unsigned int index)
{
	return lcd_has(lcd, lcd->model->registers[index].flags & ~(LCD_FEATURE(0) - 1));
}

static inline unsigned int lcd_mirror(unsigned int index, unsigned int count, bool reverse)
{
	return reverse ? count - 1 - index : index;
}

static inline bool lcd_on_spi(const struct lcd *lcd)
{
	return lcd->config.bus == LCD_BUS_SPI4 || lcd->config.bus == LCD_BUS_SPI3;
}

/* The least duty that drives all of @matrix */
static inline unsigned int lcd_rows_spanned(const struct lcd_model *model,
					    const struct lcd_glass *matrix)
{
	return min(matrix->row + matrix->height, model->rows);
}

void lcd_set_register(struct lcd *lcd, unsigned int index, int value);
/* For a model's ram_written() */
bool lcd_all_ram_written(const struct lcd *lcd);
/* A write that stores must leave the result of state() as it is. */
void lcd_store(struct lcd *lcd, unsigned int address, u8 byte);

enum lcd_address_part {
	LCD_COLUMN_LOW = 1 << 0,
	LCD_COLUMN_HIGH = 1 << 1,
	LCD_PAGE = 1 << 2,
	LCD_COLUMN = LCD_COLUMN_LOW | LCD_COLUMN_HIGH,
	LCD_ADDRESS = LCD_COLUMN | LCD_PAGE,
};

/* A command has set these parts; counting has left them undefined; the RAM is accessed. */
void lcd_address_given(struct lcd *lcd, enum lcd_address_part parts);
void lcd_address_lost(struct lcd *lcd, enum lcd_address_part parts);
void lcd_address_used(struct lcd *lcd, bool writes);

/*
 * A byte that the datasheet does not list here. It is a violation, unless a
 * fault has left the parser in a state that the host cannot know, and it has
 * not come to rest since (every LCD_PARSER register at its reset value).
 */
__printf(2, 3) void lcd_unlisted(struct lcd *lcd, const char *format, ...);

/* Each ends with an empty entry. */
extern const struct lcd_model lcd_st7567_family[], lcd_st7539_family[], lcd_st7545t_family[];
extern const struct lcd_model lcd_st7571_family[], lcd_st75161_family[];

#endif
