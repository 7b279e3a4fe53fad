// SPDX-License-Identifier: GPL-2.0-only
/* Whether a controller still is in the state that it was put in. */
#include "control.h"

/* Returns 0, -ENODEV if the status is not that of a display that is @on, or the bus's error. */
int st75xx_check_status(struct st75xx_lcd *lcd, bool on)
{
	const struct st75xx_status *status = &lcd->chip->wiring.status;
	u8 bytes[2] = {};
	int ret;

	if (!status->length)
		return 0;

	st75xx_io_read(&lcd->io, ST75XX_COMMAND, bytes, status->length);
	ret = st75xx_io_finish(&lcd->io);
	if (ret)
		return ret == -ENODEV ? -EIO : ret;
	return (bytes[0] & status->mask) == (on ? status->on : status->off) ? 0 : -ENODEV;
}
