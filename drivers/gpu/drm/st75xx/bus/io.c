// SPDX-License-Identifier: GPL-2.0-only
/* The way from the controllers' operations to regmap. */
#include <linux/export.h>
#include <linux/regmap.h>
#include <linux/seq_buf.h>

#include "io.h"

static void transcribe(struct st75xx_io *io)
{
	unsigned int i;

	seq_buf_printf(io->transcript, "%c", io->reg == ST75XX_COMMAND ? 'C' : 'D');
	for (i = 0; i < io->length; i++)
		seq_buf_printf(io->transcript, " %02x", io->buffer[i]);
	seq_buf_printf(io->transcript, "\n");
}

/* Sends what has been gathered. */
void st75xx_io_send(struct st75xx_io *io)
{
	if (io->length && io->transcript)
		transcribe(io);
	else if (io->length && !io->error)
		io->error = regmap_noinc_write(io->link.regmap, io->reg, io->buffer, io->length);
	io->length = 0;
}
EXPORT_SYMBOL_GPL(st75xx_io_send);

void st75xx_io_write(struct st75xx_io *io, enum st75xx_register reg, const u8 *bytes,
		     size_t count)
{
	while (count) {
		size_t part;

		if (io->reg != reg || io->length == io->link.max_write)
			st75xx_io_send(io);

		part = min_t(size_t, count, io->link.max_write - io->length);
		memcpy(io->buffer + io->length, bytes, part);
		io->reg = reg;
		io->length += part;
		bytes += part;
		count -= part;
	}
}
EXPORT_SYMBOL_GPL(st75xx_io_write);

/* @bytes need not be DMA-safe. They are undefined after an error. */
void st75xx_io_read(struct st75xx_io *io, enum st75xx_register reg, u8 *bytes, size_t count)
{
	st75xx_io_send(io);
	if (!io->error)
		io->error = regmap_noinc_read(io->link.regmap, reg, bytes, count);
}

void st75xx_io_wait(struct st75xx_io *io, unsigned int ms)
{
	st75xx_io_send(io);
	if (io->transcript)
		seq_buf_printf(io->transcript, "W %u\n", ms);
	else if (!io->error)
		st75xx_sleep_us(ms * USEC_PER_MSEC);
}
EXPORT_SYMBOL_GPL(st75xx_io_wait);

int st75xx_io_finish(struct st75xx_io *io)
{
	int error;

	st75xx_io_send(io);
	error = io->error;
	io->error = 0;
	return error;
}
