// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller with the module on it. */
#include <linux/mm.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "emulator.h"

#define MAX_HZ	100000000

static size_t max_transfer_size(struct spi_device *spi)
{
	struct board *board = spi_controller_get_devdata(spi->controller);
	u32 limit = U32_MAX;

	of_property_read_u32(board->dev->of_node, "max-transfer", &limit);
	return limit;
}

static void check_transfer(struct board *board, struct spi_device *spi,
			   const struct spi_transfer *transfer)
{
	const void *buffer = transfer->tx_buf ?: transfer->rx_buf;

	if (!virt_addr_valid(buffer) || object_is_on_stack(buffer))
		board_violation(board, "SPI buffer that is not DMA-safe");
	if (transfer->len > max_transfer_size(spi))
		board_violation(board, "SPI transfer over the controller's size limit");
	if (transfer->rx_buf && !(spi->mode & SPI_3WIRE))
		board_violation(board, "SPI read from a MISO line that is not connected");
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		board_violation(board, "SPI mode that shifts on the rising edge");
}

static unsigned int word_count(const struct spi_transfer *transfer)
{
	return transfer->len / DIV_ROUND_UP(transfer->bits_per_word, 8);
}

static void shift_words(struct board *board, const struct spi_transfer *transfer,
			unsigned int count)
{
	unsigned int bits = transfer->bits_per_word, i;
	bool a0 = board->levels & BIT(PIN_A0);
	const u16 *words = transfer->tx_buf;
	const u8 *bytes = transfer->tx_buf;
	u8 *received = transfer->rx_buf;

	if (received)
		memset(received, 0xff, transfer->len);

	for (i = 0; i < count && board_has_module(board); i++) {
		if (received) {
			received[i] = lcd_spi_read(board->lcd, a0, bits);
		} else {
			lcd_spi_write(board->lcd, a0, bits > 8 ? words[i] : bytes[i], bits);
			board_trace(board, a0, bytes[i]);
		}
	}
}

static int transfer_message(struct spi_controller *controller, struct spi_message *message)
{
	struct board *board = spi_controller_get_devdata(controller);
	unsigned int words = 0, bits = 0;
	struct spi_transfer *transfer;
	u32 hz = 1;
	bool fails;

	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		words += word_count(transfer);
		bits += word_count(transfer) * transfer->bits_per_word;
		hz = max(hz, transfer->speed_hz);
		message->actual_length += transfer->len;
	}

	board_lock(board);
	board->wire.bytes += DIV_ROUND_UP(bits, 8);
	words = board_begin_transfer(board, words, &fails);

	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		unsigned int count = min(words, word_count(transfer));

		check_transfer(board, message->spi, transfer);
		if (board_has_module(board))
			lcd_spi_select(board->lcd, transfer->speed_hz);
		shift_words(board, transfer, count);
		words -= count;
	}

	if (board_has_module(board)) {
		if (fails)
			lcd_transfer_cut(board->lcd);
		lcd_spi_deselect(board->lcd);
	}
	board_unlock(board);

	board_spend(board, bits, hz);
	message->status = fails ? -ETIMEDOUT : 0;
	spi_finalize_current_message(controller);
	return 0;
}

int board_add_spi(struct board *board, struct device_node *bus)
{
	struct spi_controller *controller = __devm_spi_alloc_controller(board->dev, 0, false);

	if (!controller)
		return -ENOMEM;

	spi_controller_set_devdata(controller, board);
	device_set_node(&controller->dev, of_fwnode_handle(bus));
	controller->bus_num = -1;
	controller->num_chipselect = 1;
	controller->max_speed_hz = MAX_HZ;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_3WIRE;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_present(board->dev, "nine-bit-words"))
		controller->bits_per_word_mask |= SPI_BPW_MASK(9);
	controller->max_transfer_size = max_transfer_size;
	controller->transfer_one_message = transfer_message;
	return devm_spi_register_controller(board->dev, controller);
}
