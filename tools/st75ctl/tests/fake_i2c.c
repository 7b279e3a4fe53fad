// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a plain file act like an I2C adapter. Its words are the addresses that answer,
 * "busy-ADDRESS" for those that have a driver, and "no-quick". FILE.log gets each transfer.
 */
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>

#include "fake_driver.h"
#include "file.h"
#include "util.h"
#include "words.h"

static int refuse_with(int error)
{
	errno = error;
	return -1;
}

static void log_transfer(const char *path, const struct i2c_smbus_ioctl_data *transfer,
			 unsigned long address)
{
	const char *kind = transfer->read_write == I2C_SMBUS_READ ? "read" : "write";
	FILE *log = fopen(format("%s.log", path), "a");

	if (transfer->size == I2C_SMBUS_QUICK)
		kind = "quick";
	if (!log || fprintf(log, "%s %02lx\n", kind, address) < 0 || fclose(log))
		abort();
}

int fake_i2c_ioctl(const char *path, unsigned long request, void *argument)
{
	const char *words = read_attribute(path);
	static unsigned long address;

	switch (request) {
	case I2C_FUNCS:
		*(unsigned long *)argument = find_word("no-quick", words) ?
					     I2C_FUNC_SMBUS_READ_BYTE : I2C_FUNC_SMBUS_EMUL;
		return 0;
	case I2C_SLAVE:
		address = (unsigned long)argument;
		return find_word(format("busy-%02lx", address), words) ? refuse_with(EBUSY) : 0;
	case I2C_SMBUS:
		log_transfer(path, argument, address);
		return find_word(format("%02lx", address), words) ? 0 : refuse_with(ENXIO);
	}
	return refuse_with(ENOTTY);
}
