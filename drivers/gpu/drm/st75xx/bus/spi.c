// SPDX-License-Identifier: GPL-2.0-only
/* 4-line SPI, and 3-line SPI with 9-bit words or counted bytes. */
#include "../compat.h"
#include "../drv.h"
#include "link.h"
#include "nine_bits.h"

#define MAX_PLAIN_WRITE		1024
#define MAX_FRAMED_WRITE	256
#define COUNT_HEADER		2
#define MAX_STATUS		2

/* The longest of any controller, at any supply */
#define SELECT_HOLD_NS		350
/* The datasheets give no timing for a read. */
#define MAX_READ_HZ		1000000U

/* Eight words of 9 bits end on a byte boundary. */
#define ALIGNED_WORDS		8
#define MIN_TRANSFER		9

/* A transfer takes about 10 us to set up, which is one byte at this clock. */
#define HZ_PER_COST		800000

enum framing {
	FRAMING_A0_PIN,
	FRAMING_NINE_BITS,
	FRAMING_PACKED_BITS,
	FRAMING_COUNTED,
};

struct spi_link {
	struct spi_device *spi;
	struct st75xx_link *link;
	const struct st75xx_wiring *wiring;
	enum framing framing;
	struct gpio_desc *dc;
	/* Separate allocations, so that DMA shares no cache line with the CPU */
	void *tx;
	u8 *rx;
};

/* Describes the transfer for @count bytes, and returns its length on the wire. */
static size_t frame(struct spi_link *self, bool a0, const u8 *bytes, size_t count,
		    struct spi_transfer *transfer)
{
	u16 *words = self->tx;
	u8 *framed = self->tx;
	size_t i;

	*transfer = (struct spi_transfer){
		.tx_buf = self->tx,
		.bits_per_word = 8,
		.delay = { .value = SELECT_HOLD_NS, .unit = SPI_DELAY_UNIT_NSECS },
	};

	if (self->framing == FRAMING_NINE_BITS) {
		for (i = 0; i < count; i++)
			words[i] = a0 << 8 | bytes[i];
		transfer->bits_per_word = 9;
		transfer->len = count * sizeof(*words);
		return DIV_ROUND_UP(9 * count, 8);
	}

	if (self->framing == FRAMING_PACKED_BITS) {
		transfer->len = st75xx_pack_nine_bits(framed, a0, bytes, count);
	} else if (self->framing == FRAMING_COUNTED && a0) {
		framed[0] = self->wiring->count_command;
		framed[1] = count - 1;
		memcpy(framed + COUNT_HEADER, bytes, count);
		transfer->len = COUNT_HEADER + count;
	} else {
		transfer->tx_buf = bytes;
		transfer->len = count;
	}
	return transfer->len;
}

/*
 * With the wrong A0, pixels would be commands. Setting the direction reports an
 * expander's errors in every kernel.
 */
static int set_a0(struct spi_link *self, bool a0)
{
	if (self->dc && gpiod_cansleep(self->dc))
		return gpiod_direction_output(self->dc, a0);
	return st75xx_gpio_set(self->dc, a0);
}

/* @bytes are DMA-safe: they are in the library's buffer, or in regmap's. */
static int spi_link_gather_write(void *context, const void *reg, size_t reg_size,
				 const void *bytes, size_t count)
{
	struct spi_link *self = context;
	struct spi_transfer transfer;
	bool a0 = st75xx_is_data(reg);

	st75xx_count_transfer(self->link, frame(self, a0, bytes, count, &transfer));
	return set_a0(self, a0) ?: spi_sync_transfer(self->spi, &transfer, 1);
}

static int spi_link_write(void *context, const void *data, size_t count)
{
	return spi_link_gather_write(context, data, 1, data + 1, count - 1);
}

/* The status follows its command at once, under the same chip select. */
static int spi_link_read(void *context, const void *reg, size_t reg_size, void *bytes,
			 size_t count)
{
	struct spi_link *self = context;
	size_t words = self->framing == FRAMING_PACKED_BITS ? ALIGNED_WORDS : 1;
	struct spi_transfer transfers[2] = {
		[1] = { .rx_buf = self->rx, .len = count, .bits_per_word = 8 },
	};
	u8 command[ALIGNED_WORDS];
	int ret;

	if (st75xx_is_data(reg) || count > MAX_STATUS)
		return -EOPNOTSUPP;

	transfers[1].speed_hz = min(self->spi->max_speed_hz, MAX_READ_HZ);
	memset(command, self->wiring->nop, words);
	command[words - 1] = self->wiring->status.spi_command;
	st75xx_count_transfer(self->link, frame(self, false, command, words, transfers) + count);
	if (transfers[0].tx_buf == command)
		transfers[0].tx_buf = memcpy(self->tx, command, words);

	ret = set_a0(self, false) ?: spi_sync_transfer(self->spi, transfers, ARRAY_SIZE(transfers));
	if (!ret)
		memcpy(bytes, self->rx, count);
	return ret;
}

static const struct regmap_bus spi_link_bus = {
	.write = spi_link_write,
	.gather_write = spi_link_gather_write,
	.read = spi_link_read,
};

static int choose_framing(struct spi_link *self, const struct st75xx_peer *peer)
{
	size_t limit = spi_max_transfer_size(self->spi);
	struct st75xx_link *link = self->link;
	struct device *dev = &self->spi->dev;

	if (limit < MIN_TRANSFER)
		return dev_err_probe(dev, -EINVAL,
				     "the SPI controller must take %d bytes at once\n",
				     MIN_TRANSFER);
	limit = min_t(size_t, limit, MAX_PLAIN_WRITE);

	if (self->dc) {
		self->framing = FRAMING_A0_PIN;
		link->max_write = limit;
		link->buffer_bytes = 1;
		return 0;
	}

	if (self->wiring->spi3 == ST75XX_SPI3_NONE)
		return dev_err_probe(dev, -EINVAL,
				     "dc-gpios is required: an %s has no 3-line SPI\n",
				     peer->name);

	if (self->wiring->spi3 == ST75XX_SPI3_COUNTED) {
		self->framing = FRAMING_COUNTED;
		link->transfer_cost += COUNT_HEADER / 2;
		limit -= COUNT_HEADER;
	} else if (spi_is_bpw_supported(self->spi, 9)) {
		self->framing = FRAMING_NINE_BITS;
		limit /= sizeof(u16);
	} else {
		self->framing = FRAMING_PACKED_BITS;
		limit = limit * 8 / 9;
	}
	link->max_write = min_t(size_t, limit, MAX_FRAMED_WRITE);
	link->buffer_bytes = MAX_FRAMED_WRITE * sizeof(u16);
	return 0;
}

static int check_mode(struct spi_device *spi, const struct st75xx_peer *peer)
{
	u32 mode = spi->mode & SPI_MODE_X_MASK;

	if ((mode != SPI_MODE_0 && mode != SPI_MODE_3) || spi->mode & SPI_LSB_FIRST)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cpol and spi-cpha must come together, and without spi-lsb-first\n");
	if (!peer->read_back)
		return 0;

	if (!peer->wiring->status.spi_command)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "sitronix,read-back must be absent on an %s on SPI\n",
				     peer->name);
	if (!(spi->mode & SPI_3WIRE))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "sitronix,read-back needs spi-3wire, as the answer comes on the data line\n");
	return 0;
}

static int limit_clock(struct spi_device *spi, const struct st75xx_peer *peer)
{
	u32 limit = st75xx_timing(peer)->spi_hz;

	if (spi->max_speed_hz && spi->max_speed_hz <= limit)
		return 0;

	dev_info(&spi->dev, "spi-max-frequency lowered from %u to %u, the limit of an %s\n",
		 spi->max_speed_hz, limit, peer->name);
	spi->max_speed_hz = limit;
	return spi_setup(spi);
}

static int spi_link_attach(struct device *dev, const struct st75xx_peer *peer,
			   struct st75xx_link *link)
{
	struct spi_link *self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	int ret;

	if (!self)
		return -ENOMEM;
	self->spi = to_spi_device(dev);
	self->link = link;
	self->wiring = peer->wiring;

	self->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(self->dc))
		return dev_err_probe(dev, PTR_ERR(self->dc), "cannot get dc-gpios\n");

	ret = check_mode(self->spi, peer) ?: choose_framing(self, peer) ?:
	      limit_clock(self->spi, peer);
	if (ret)
		return ret;
	link->transfer_cost += self->spi->max_speed_hz / HZ_PER_COST;

	self->tx = devm_kmalloc(dev, link->buffer_bytes, GFP_KERNEL);
	self->rx = devm_kmalloc(dev, MAX_STATUS, GFP_KERNEL);
	if (!self->tx || !self->rx)
		return -ENOMEM;
	return st75xx_link_regmap(dev, link, &spi_link_bus, self);
}

static int spi_link_probe(struct spi_device *spi)
{
	return st75xx_probe(&spi->dev, spi_link_attach);
}

static void spi_link_shutdown(struct spi_device *spi)
{
	st75xx_shutdown(&spi->dev);
}

static int spi_link_add(struct st75xx_driver *driver, const struct device_driver *common)
{
	driver->buses->spi = (struct spi_driver){
		.driver = *common,
		.id_table = driver->spi_ids,
		.probe = spi_link_probe,
		.shutdown = spi_link_shutdown,
	};
	return __spi_register_driver(common->owner, &driver->buses->spi);
}

static void spi_link_remove(struct st75xx_driver *driver)
{
	spi_unregister_driver(&driver->buses->spi);
}

const struct st75xx_bus st75xx_spi = { spi_link_add, spi_link_remove };
