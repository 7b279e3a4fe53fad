// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times st75xx_flush() on a bus that takes no time, and the part of it that
 * holds the picture's lock.
 *
 * Each pattern is tried at several spacings, and the slowest is logged:
 *
 *   plan CHIP PATTERN SPACING LOCKED_NS FLUSH_NS
 */
#include <linux/prandom.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "driver/control/control.h"
#include "driver/picture/scroll.h"
#include "timing.h"

/* Within a page, so that each page of the picture lies in two of the RAM */
#define START_LINE		3
/* From that of a parallel bus to I2C's. Where transfers are dearer, more runs are joined. */
#define MAX_TRANSFER_COST	2
#define MAX_SPACING		64

struct bench {
	struct st75xx_panel panel;
	struct st75xx_chip chip;
	struct st75xx_bands bands;
	struct st75xx_changes changes;
	struct rnd_state random;
	u64 before[SZ_1K], image[SZ_1K], shadow[SZ_1K];
};

static const struct shape {
	const char *name;
	enum st75xx_layout layout;
	unsigned int columns, rows;
	enum st75xx_addressing addressing;
} shapes[] = {
	{ "st7567", ST75XX_MONO, 132, 64, ST75XX_BY_NIBBLES },
	{ "st7539", ST75XX_MONO, 192, 64, ST75XX_BY_NIBBLES },
	{ "st7571_gray", ST75XX_PLANES, 128, 128, ST75XX_BY_NIBBLES },
	{ "st75161", ST75XX_MONO, 160, 160, ST75XX_BY_WINDOW },
	{ "st75161_gray", ST75XX_PACKED, 160, 160, ST75XX_BY_WINDOW },
};

enum pattern { CELL, SCROLL, NOISE, STRIPES, SLANT, DOTS, PATTERNS };

static const char * const pattern_names[] = {
	"cell", "scroll", "noise", "stripes", "slant", "dots",
};

void st75xx_io_write(struct st75xx_io *io, enum st75xx_register reg, const u8 *bytes, size_t count)
{
}

static void skip_address(struct st75xx_lcd *lcd, const struct st75xx_run *run)
{
}

static void skip_start_line(struct st75xx_lcd *lcd)
{
}

static const struct st75xx_ops ops = { .address = skip_address, .set_start_line = skip_start_line };

static struct st75xx_scroll scroll_of(struct bench *bench)
{
	const struct st75xx_ram *ram = &bench->panel.lcd.ram;

	return (struct st75xx_scroll){ ram, ram->rows, bench->image, bench->shadow };
}

static u8 changed_byte(struct bench *bench, enum pattern pattern, int spacing, size_t offset)
{
	const struct st75xx_ram *ram = &bench->panel.lcd.ram;
	size_t below = offset + st75xx_ram_offset(ram, ram->row_bits, 0);
	unsigned int column = offset % ram->stride / ram->column_bytes;
	u32 noise = prandom_u32_state(&bench->random);
	const u8 *image = (u8 *)bench->image;

	switch (pattern) {
	case CELL:
		return offset < ram->stride * ram->row_bits && column < 8 ? noise : image[offset];
	case SCROLL:
		return below < st75xx_ram_size(ram) ? image[below] : noise;
	case STRIPES:
		return column % spacing ? 0 : 0xff;
	case SLANT:
		return (column + offset / ram->stride * 3) % spacing ? 0 : 0xff;
	case DOTS:
		return (noise >> 8) % spacing ? 0 : noise;
	default:
		return noise;
	}
}

/* Stripes, slanted stripes and dots appear on black, and the others change a picture of noise. */
static void draw(struct bench *bench, enum pattern pattern, int spacing)
{
	struct st75xx_scroll scroll = scroll_of(bench);
	size_t size = st75xx_ram_size(scroll.ram);

	prandom_seed_state(&bench->random, spacing);
	memset(bench->image, 0, size);
	if (pattern < STRIPES)
		prandom_bytes_state(&bench->random, bench->image, size);
	st75xx_change_all(&bench->changes, scroll.ram);
	st75xx_shadow_update(&scroll, START_LINE, &bench->changes);
	memcpy(bench->before, bench->shadow, size);

	for (size_t offset = 0; offset < size; offset++)
		((u8 *)bench->image)[offset] = changed_byte(bench, pattern, spacing, offset);
}

static void reset_mirror(struct bench *bench)
{
	memcpy(bench->shadow, bench->before, sizeof(bench->shadow));
	/* As from a client that reports no damage */
	bench->panel.picture.damaged = st75xx_all_pages(&bench->panel.lcd.ram);
	bench->panel.lcd.start_line = START_LINE;
	bench->panel.mirror = (struct st75xx_mirror){
		.shadow = bench->shadow,
		.changes = &bench->changes,
		.pointer = ST75XX_POINTER_UNKNOWN,
		.bands = &bench->bands,
	};
}

static void take_picture(struct bench *bench)
{
	struct st75xx_scroll scroll = scroll_of(bench);

	st75xx_shadow_compare(&scroll, START_LINE, bench->panel.picture.damaged, &bench->changes);
	st75xx_shadow_update(&scroll, st75xx_scroll_find(&scroll, START_LINE, &bench->changes),
			     &bench->changes);
}

static u64 time_flush(struct bench *bench)
{
	unsigned int *cost = &bench->panel.lcd.io.link.transfer_cost;
	u64 slowest = 0;

	for (*cost = 0; *cost <= MAX_TRANSFER_COST; ++*cost) {
		u64 ns = time_after_preparing(reset_mirror(bench),
					      st75xx_flush(&bench->panel, false));

		slowest = max(slowest, ns);
	}
	return slowest;
}

static void time_pattern(struct bench *bench, const char *chip, enum pattern pattern)
{
	int spacing, slowest = 0, last = pattern < STRIPES ? 1 : MAX_SPACING;
	u64 locked_ns = 0, flush_ns = 0;

	for (spacing = 1; spacing <= last; spacing += 1 + spacing / 8) {
		u64 ns;

		draw(bench, pattern, spacing);
		ns = time_flush(bench);
		if (ns > flush_ns) {
			flush_ns = ns;
			locked_ns = time_after_preparing(reset_mirror(bench), take_picture(bench));
			slowest = spacing;
		}
		cond_resched();
	}
	pr_info("bench: plan %s %s %d %llu %llu\n", chip, pattern_names[pattern], slowest,
		locked_ns, flush_ns);
}

int time_planning(void)
{
	struct bench *bench = kvzalloc(sizeof(*bench), GFP_KERNEL);
	struct st75xx_lcd *lcd;

	if (!bench)
		return -ENOMEM;

	mutex_init(&bench->panel.picture.lock);
	bench->panel.picture.image = bench->image;
	bench->chip.ops = &ops;
	lcd = &bench->panel.lcd;
	lcd->chip = &bench->chip;
	lcd->settings.scroll = true;

	for (const struct shape *shape = shapes; shape < shapes + ARRAY_SIZE(shapes); shape++) {
		st75xx_ram_init(&lcd->ram, shape->layout, shape->columns, shape->rows);
		lcd->config.duty = shape->rows;
		bench->chip.addressing = shape->addressing;
		for (enum pattern pattern = 0; pattern < PATTERNS; pattern++)
			time_pattern(bench, shape->name, pattern);
	}
	kvfree(bench);
	return 0;
}
