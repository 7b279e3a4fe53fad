// SPDX-License-Identifier: GPL-2.0-only
/* I2C, with A0 in a control byte or in the address. */
#include <linux/of.h>
#include <linux/property.h>

#include "../compat.h"
#include "../drv.h"
#include "link.h"

/* Other devices get the bus at least every 6 ms, at 400 kHz. */
#define MAX_WRITE	256
#define CONTROL_A0	BIT(6)

struct i2c_link {
	/* For commands and for data; the same, unless A0 is in the address */
	struct i2c_client *clients[2];
	struct st75xx_link *link;
	bool has_control_byte, smbus_only;
	u16 flags;
	u8 *message;
};

static int send_by_smbus(struct i2c_client *client, const u8 *message, size_t length)
{
	if (length == 1)
		return i2c_smbus_write_byte(client, message[0]);
	return i2c_smbus_write_i2c_block_data(client, message[0], length - 1, message + 1);
}

static int i2c_link_gather_write(void *context, const void *reg, size_t reg_size,
				 const void *bytes, size_t count)
{
	struct i2c_link *self = context;
	bool a0 = st75xx_is_data(reg);
	size_t length = self->has_control_byte + count;
	int ret;

	self->message[0] = a0 ? CONTROL_A0 : 0;
	memcpy(self->message + self->has_control_byte, bytes, count);
	st75xx_count_transfer(self->link, 1 + length);

	if (self->smbus_only)
		return send_by_smbus(self->clients[a0], self->message, length);

	ret = i2c_transfer_buffer_flags(self->clients[a0], self->message, length, self->flags);
	if (ret < 0)
		return ret;
	return ret == length ? 0 : -EIO;
}

static int i2c_link_write(void *context, const void *data, size_t count)
{
	return i2c_link_gather_write(context, data, 1, data + 1, count - 1);
}

/* A read has the A0 of the control byte before it. */
static int i2c_link_read(void *context, const void *reg, size_t reg_size, void *bytes,
			 size_t count)
{
	struct i2c_link *self = context;
	int ret;

	if (st75xx_is_data(reg) || count != 1)
		return -EOPNOTSUPP;

	st75xx_count_transfer(self->link, 4);
	ret = i2c_smbus_read_byte_data(self->clients[0], 0);
	if (ret < 0)
		return ret;
	*(u8 *)bytes = ret;
	return 0;
}

static const struct regmap_bus i2c_link_bus = {
	.write = i2c_link_write,
	.gather_write = i2c_link_gather_write,
	.read = i2c_link_read,
};

static int fit_adapter(struct i2c_link *self, struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	unsigned int length = self->has_control_byte + MAX_WRITE;
	u32 smbus = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, hz;

	if (!self->has_control_byte)
		smbus |= I2C_FUNC_SMBUS_WRITE_BYTE;
	self->smbus_only = !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);
	if (self->smbus_only)
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	if (quirks && quirks->max_write_len)
		length = min_t(unsigned int, length, quirks->max_write_len);

	if (length < 2 || (self->smbus_only && !i2c_check_functionality(client->adapter, smbus)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter must have plain I2C or block writes\n");

	if (!device_property_read_u32(&client->adapter->dev, "clock-frequency", &hz) &&
	    hz > I2C_MAX_FAST_MODE_FREQ)
		dev_warn(&client->dev, "the adapter's clock-frequency is %u, above the limit of %u\n",
			 hz, I2C_MAX_FAST_MODE_FREQ);

	self->link->max_write = length - self->has_control_byte;
	self->link->buffer_bytes = length;
	self->link->transfer_cost = 1 + self->has_control_byte;
	return 0;
}

/* These take I2C_M_IGNORE_NAK, but their hardware ends a message at the NAK all the same. */
static const char * const stops_at_nak[] = {
	"brcm,bcm2835-i2c", "brcm,bcm2711-i2c",
	"ti,omap2420-i2c", "ti,omap2430-i2c", "ti,omap3-i2c", "ti,omap4-i2c",
	NULL
};

static bool can_ignore_nak(struct i2c_adapter *adapter)
{
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING))
		return false;

	/* A multiplexer passes on what its parent claims. */
	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		if (of_device_compatible_match(adapter->dev.of_node, stops_at_nak))
			return false;
	return true;
}

static int choose_acknowledge(struct i2c_link *self, struct i2c_client *client)
{
	struct device *dev = &client->dev;

	if (device_property_present(dev, "sitronix,ignore-nak")) {
		if (can_ignore_nak(client->adapter)) {
			self->flags |= I2C_M_IGNORE_NAK;
			return 0;
		}
		dev_warn(dev, "sitronix,ignore-nak has no effect on this adapter; i2c-gpio can do it\n");
	}

	self->link->absence = devm_kasprintf(dev, GFP_KERNEL,
					     "no ACK from address 0x%02x; check reg, or set sitronix,ignore-nak",
					     client->addr);
	return self->link->absence ? 0 : -ENOMEM;
}

static int claim_data_address(struct i2c_link *self, struct i2c_client *client)
{
	struct device *dev = &client->dev;

	self->clients[0] = client;
	self->clients[1] = client;
	if (self->has_control_byte)
		return 0;

	if (client->addr & 1)
		return dev_err_probe(dev, -EINVAL,
				     "reg is 0x%02x, but must be the even address of the pair, 0x%02x\n",
				     client->addr, client->addr & ~1);

	self->clients[1] = devm_i2c_new_dummy_device(dev, client->adapter, client->addr + 1);
	if (IS_ERR(self->clients[1]))
		return dev_err_probe(dev, PTR_ERR(self->clients[1]),
				     "cannot claim the data address 0x%02x\n", client->addr + 1);
	return 0;
}

static int i2c_link_attach(struct device *dev, const struct st75xx_peer *peer,
			   struct st75xx_link *link)
{
	struct i2c_link *self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	struct i2c_client *client = to_i2c_client(dev);
	int ret;

	if (!self)
		return -ENOMEM;
	if (peer->wiring->no_i2c)
		return dev_err_probe(dev, -EINVAL, "compatible is wrong: the %s has no I2C\n",
				     peer->name);
	self->link = link;
	self->has_control_byte = !peer->wiring->i2c_a0_in_address;
	self->flags = I2C_M_DMA_SAFE;

	if (peer->read_back && !peer->wiring->status.on_i2c)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,read-back must be absent on an %s on I2C\n",
				     peer->name);
	if (peer->read_back &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,read-back must be absent, as the adapter cannot read\n");

	ret = claim_data_address(self, client) ?: fit_adapter(self, client) ?:
	      choose_acknowledge(self, client);
	if (ret)
		return ret;

	self->message = devm_kmalloc(dev, link->buffer_bytes, GFP_KERNEL);
	if (!self->message)
		return -ENOMEM;
	return st75xx_link_regmap(dev, link, &i2c_link_bus, self);
}

static int i2c_link_probe(struct i2c_client *client)
{
	return st75xx_probe(&client->dev, i2c_link_attach);
}

static void i2c_link_shutdown(struct i2c_client *client)
{
	st75xx_shutdown(&client->dev);
}

static int i2c_link_add(struct st75xx_driver *driver, const struct device_driver *common)
{
	driver->buses->i2c = (struct i2c_driver){
		.driver = *common,
		.st75xx_i2c_probe_member = i2c_link_probe,
		.shutdown = i2c_link_shutdown,
	};
	return i2c_register_driver(common->owner, &driver->buses->i2c);
}

static void i2c_link_remove(struct st75xx_driver *driver)
{
	i2c_del_driver(&driver->buses->i2c);
}

const struct st75xx_bus st75xx_i2c = { i2c_link_add, i2c_link_remove };
