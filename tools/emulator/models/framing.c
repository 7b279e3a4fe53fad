// SPDX-License-Identifier: GPL-2.0-only
/* Turns what happens on the wires of each bus into bytes with an A0 level. */
#include "core.h"

#define I2C_MAX_HZ	400000
#define I2C_CO		0x80
#define I2C_A0		0x40

static bool wired_for(struct lcd *lcd, const char *name, enum lcd_bus one, enum lcd_bus other)
{
	if (lcd->config.bus == one || lcd->config.bus == other)
		return true;

	lcd_violation(lcd, "%s traffic to a module that is wired for another bus", name);
	return false;
}

static unsigned int spi_word_bits(const struct lcd *lcd)
{
	return lcd->config.bus == LCD_BUS_SPI3 && lcd->model->spi3 == LCD_SPI3_9BIT ? 9 : 8;
}

void lcd_spi_select(struct lcd *lcd, u32 clock_hz)
{
	if (!wired_for(lcd, "SPI", LCD_BUS_SPI4, LCD_BUS_SPI3))
		return;

	if (clock_hz > lcd->model->spi_max_hz)
		lcd_violation(lcd, "SPI clock of %u Hz is over the limit of %u Hz",
			      clock_hz, lcd->model->spi_max_hz);
	lcd->port.selected = true;
	lcd->port.clock_hz = clock_hz;
}

void lcd_spi_write(struct lcd *lcd, bool a0, u16 word, unsigned int bits)
{
	unsigned int word_bits = spi_word_bits(lcd);
	struct lcd_port *port = &lcd->port;

	if (!port->selected)
		return;

	port->reading = false;
	port->write_shift = port->write_shift << bits | (word & (BIT(bits) - 1));
	port->write_bits += bits;

	while (port->write_bits >= word_bits) {
		u32 received;

		port->write_bits -= word_bits;
		received = port->write_shift >> port->write_bits;
		if (lcd->config.bus == LCD_BUS_SPI3)
			a0 = word_bits == 9 && (received & BIT(8));
		lcd_write(lcd, a0, received & 0xff);
	}
}

u16 lcd_spi_read(struct lcd *lcd, bool a0, unsigned int bits)
{
	const struct lcd_model *model = lcd->model;
	struct lcd_port *port = &lcd->port;
	u16 word = 0;

	if (!port->selected)
		return BIT(bits) - 1;

	if (model->spi_read_max_hz && port->clock_hz > model->spi_read_max_hz)
		lcd_violation(lcd, "SPI read at %u Hz is over the limit of %u Hz",
			      port->clock_hz, model->spi_read_max_hz);

	if (!port->reading) {
		port->reading = true;
		port->read_shift = 0;
		port->read_bits = model->spi_dummy_bits ? model->spi_dummy_bits(lcd) : 0;
	}

	while (bits--) {
		if (!port->read_bits) {
			port->read_shift = lcd_read(lcd, a0 && lcd->config.bus == LCD_BUS_SPI4);
			port->read_bits = 8;
		}
		word = word << 1 | port->read_shift >> 7;
		port->read_shift <<= 1;
		port->read_bits--;
	}
	return word;
}

void lcd_spi_deselect(struct lcd *lcd)
{
	struct lcd_port *port = &lcd->port;

	if (!port->selected)
		return;

	/* A host with 8-bit words cannot help the spare bits after its last 9-bit word. */
	if (port->write_bits && spi_word_bits(lcd) == 8)
		lcd_violation(lcd, "chip select rose %u bits into a byte", port->write_bits);

	port->write_bits = 0;
	port->reading = false;
	port->selected = false;
	lcd_deselect(lcd);
}

bool lcd_i2c_start(struct lcd *lcd, u8 address, bool read, u32 clock_hz)
{
	u8 a0_mask = lcd->model->i2c_a0_in_address ? 1 : 0;
	struct lcd_port *port = &lcd->port;

	if (!wired_for(lcd, "I2C", LCD_BUS_I2C, LCD_BUS_I2C))
		return false;

	/* A repeated start ends the message before it. */
	lcd_i2c_stop(lcd);
	if ((address & ~a0_mask) != lcd->config.i2c_address)
		return false;
	if (!lcd->powered)
		return lcd_accepts_traffic(lcd);

	if (clock_hz > I2C_MAX_HZ)
		lcd_violation(lcd, "I2C clock of %u Hz is over the limit of %u Hz",
			      clock_hz, I2C_MAX_HZ);

	port->selected = true;
	/* Otherwise a read keeps the A0 of the last control byte. */
	if (a0_mask)
		port->i2c_a0 = address & a0_mask;
	if (read)
		port->i2c_phase = LCD_I2C_READ;
	else
		port->i2c_phase = a0_mask ? LCD_I2C_STREAM : LCD_I2C_CONTROL;
	return true;
}

void lcd_i2c_write(struct lcd *lcd, u8 byte)
{
	struct lcd_port *port = &lcd->port;

	if (!port->selected)
		return;

	switch (port->i2c_phase) {
	case LCD_I2C_CONTROL:
		if (byte & ~(I2C_CO | I2C_A0))
			lcd_violation(lcd, "unlisted I2C control byte %02x", byte);
		port->i2c_a0 = byte & I2C_A0;
		port->i2c_phase = byte & I2C_CO ? LCD_I2C_ONE_BYTE : LCD_I2C_STREAM;
		break;
	case LCD_I2C_ONE_BYTE:
		port->i2c_phase = LCD_I2C_CONTROL;
		fallthrough;
	case LCD_I2C_STREAM:
		lcd_write(lcd, port->i2c_a0, byte);
		break;
	case LCD_I2C_READ:
		lcd_violation(lcd, "write inside an I2C read message");
		break;
	}
}

u8 lcd_i2c_read(struct lcd *lcd)
{
	struct lcd_port *port = &lcd->port;

	if (!port->selected)
		return 0xff;
	if (port->i2c_phase != LCD_I2C_READ) {
		lcd_violation(lcd, "read inside an I2C write message");
		return 0xff;
	}
	return lcd_read(lcd, port->i2c_a0);
}

void lcd_i2c_stop(struct lcd *lcd)
{
	if (!lcd->port.selected)
		return;

	lcd->port.selected = false;
	lcd_deselect(lcd);
}

static void check_strobe(struct lcd *lcd, u64 began_ns, u32 min_ns)
{
	const struct lcd_model *model = lcd->model;
	struct lcd_port *port = &lcd->port;

	if (lcd->now_ns - began_ns < min_ns)
		lcd_violation(lcd, "strobe shorter than %u ns", min_ns);
	if (port->strobed && began_ns - port->strobe_began_ns < model->cycle_min_ns)
		lcd_violation(lcd, "cycle shorter than %u ns", model->cycle_min_ns);

	port->strobed = true;
	port->strobe_began_ns = began_ns;
}

void lcd_parallel_write(struct lcd *lcd, bool a0, u8 byte, u64 strobe_began_ns)
{
	if (!wired_for(lcd, "parallel", LCD_BUS_8080, LCD_BUS_6800))
		return;

	check_strobe(lcd, strobe_began_ns, lcd->model->strobe_min_ns);
	lcd_write(lcd, a0, byte);
}

u8 lcd_parallel_read(struct lcd *lcd, bool a0)
{
	if (!wired_for(lcd, "parallel", LCD_BUS_8080, LCD_BUS_6800))
		return 0xff;
	return lcd_read(lcd, a0);
}

void lcd_parallel_end_read(struct lcd *lcd, u64 strobe_began_ns)
{
	const struct lcd_model *model = lcd->model;

	check_strobe(lcd, strobe_began_ns, model->read_strobe_min_ns ?: model->strobe_min_ns);
}
