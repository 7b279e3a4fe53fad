// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with the module on it. */
#include <linux/i2c.h>
#include <linux/property.h>

#include "emulator.h"

/* With its ACK */
#define BITS_PER_I2C_BYTE	9
#define START_AND_STOP_BITS	2

struct board_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct board *board;
	u32 hz, functions;
	bool ack_is_invisible;
	/* It claims to ignore a NAK but stops there, and may then hide the error too. */
	bool stops_at_nak, hides_nak;
};

/* With the lock held */
static int play_message(struct board_adapter *self, struct i2c_msg *message, unsigned int length)
{
	bool read = message->flags & I2C_M_RD, ignores = message->flags & I2C_M_IGNORE_NAK;
	struct board *board = self->board;
	bool addressed;
	unsigned int i;

	if (ignores && !(self->functions & I2C_FUNC_PROTOCOL_MANGLING))
		board_violation(board, "I2C_M_IGNORE_NAK on an adapter that lacks it");

	addressed = board_has_module(board) &&
		    lcd_i2c_start(board->lcd, message->addr, read, self->hz);
	if (!addressed || self->ack_is_invisible) {
		if (self->stops_at_nak)
			return ignores && self->hides_nak ? 0 : -EREMOTEIO;
		if (!ignores)
			return -ENXIO;
	}

	for (i = 0; i < length; i++) {
		if (read)
			message->buf[i] = addressed ? lcd_i2c_read(board->lcd) : 0xff;
		else if (addressed)
			lcd_i2c_write(board->lcd, message->buf[i]);
	}
	return 0;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct board_adapter *self = container_of(adapter, struct board_adapter, adapter);
	struct board *board = self->board;
	unsigned int length = 0, left;
	int i, ret = 0;
	bool fails;

	for (i = 0; i < count; i++)
		length += messages[i].len;

	board_lock(board);
	board->wire.bytes += count + length;
	left = board_begin_transfer(board, length, &fails);
	for (i = 0; !ret && i < count; i++) {
		unsigned int part = min_t(unsigned int, left, messages[i].len);

		ret = play_message(self, &messages[i], part);
		left -= part;
	}
	if (board_has_module(board)) {
		if (fails)
			lcd_transfer_cut(board->lcd);
		lcd_i2c_stop(board->lcd);
	}
	board_unlock(board);

	board_spend(board, (count + length) * BITS_PER_I2C_BYTE + START_AND_STOP_BITS, self->hz);
	return ret ?: fails ? -ETIMEDOUT : count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .len = 1, .buf = bytes };

	if (direction != I2C_SMBUS_WRITE ||
	    (kind != I2C_SMBUS_BYTE && kind != I2C_SMBUS_I2C_BLOCK_DATA))
		return -EOPNOTSUPP;

	if (kind == I2C_SMBUS_I2C_BLOCK_DATA) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	}
	return min(transfer(adapter, &message, 1), 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct board_adapter, adapter)->functions;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

int board_add_i2c(struct board *board, struct device_node *bus)
{
	struct board_adapter *self = devm_kzalloc(board->dev, sizeof(*self), GFP_KERNEL);
	struct device *dev = board->dev;
	const char *name = "st75xx emulator";
	u32 limit = 0;

	if (!self)
		return -ENOMEM;

	self->board = board;
	self->hz = I2C_MAX_FAST_MODE_FREQ;
	self->ack_is_invisible = device_property_present(dev, "invisible-ack");
	self->functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	self->adapter.algo = &plain_algorithm;
	self->hides_nak = device_property_present(dev, "hides-nak");
	self->stops_at_nak = self->hides_nak || device_property_present(dev, "stops-at-nak");
	if (self->stops_at_nak || device_property_present(dev, "can-ignore-nak"))
		self->functions |= I2C_FUNC_PROTOCOL_MANGLING;
	if (device_property_present(dev, "smbus-only")) {
		self->functions = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		self->adapter.algo = &smbus_algorithm;
	}

	device_property_read_u32(dev, "max-transfer", &limit);
	self->quirks.max_write_len = limit;
	self->adapter.quirks = &self->quirks;
	self->adapter.dev.parent = dev;
	device_set_node(&self->adapter.dev, of_fwnode_handle(bus));
	device_property_read_string(dev, "adapter-name", &name);
	strscpy(self->adapter.name, name, sizeof(self->adapter.name));
	return devm_i2c_add_adapter(dev, &self->adapter);
}
