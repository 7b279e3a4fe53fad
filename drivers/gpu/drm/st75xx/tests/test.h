/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST75XX_TEST_H
#define ST75XX_TEST_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../picture/plan.h"

static inline struct rnd_state seeded(u64 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	return random;
}

static inline int pick(struct rnd_state *random, int first, int last)
{
	return first + prandom_u32_state(random) % (last - first + 1);
}

static inline void *test_buffer(struct kunit *test, size_t size)
{
	void *buffer = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, buffer);
	return buffer;
}

/* Notes the columns of @image that are not zero. */
static inline void note_changes(const struct st75xx_ram *ram, const u8 *image,
				struct st75xx_changes *changes)
{
	size_t offset;

	memset(changes, 0, sizeof(*changes));
	for (offset = 0; offset < st75xx_ram_size(ram); offset++) {
		if (!image[offset])
			continue;
		changes->pages |= BIT_ULL(offset / ram->stride);
		__set_bit(offset % ram->stride / ram->column_bytes,
			  changes->columns[offset / ram->stride]);
	}
}

/* A pixel of a RAM image, by the diagram in ram.h: 0 or 1 in mono, else 0 to 3 */
static inline int level_at(const struct st75xx_ram *ram, const u8 *image, int column, int row)
{
	const u8 *bytes = image + st75xx_ram_offset(ram, row * ram->row_bits / 8, column);

	if (ram->layout == ST75XX_PACKED)
		return bytes[0] >> 2 * (row % 4) & 3;
	if (ram->layout == ST75XX_PLANES)
		return 2 * (bytes[0] >> row % 8 & 1) + (bytes[1] >> row % 8 & 1);
	return bytes[0] >> row % 8 & 1;
}

#endif
