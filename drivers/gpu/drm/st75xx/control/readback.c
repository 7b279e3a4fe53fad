// SPDX-License-Identifier: GPL-2.0-only
/* What can be learnt from a controller: whether it is there, its status, and its RAM. */
#include <linux/seq_buf.h>

#include "control.h"

#define PRESENCE_ATTEMPTS	3
#define REPORT_SIZE		160

/* Neighbours differ, and every bit takes both values within a few columns. */
static u8 pattern(unsigned int page, unsigned int column, u8 flip)
{
	return (37 * column + 101 * page) ^ flip;
}

static void address_page(struct st75xx_lcd *lcd, unsigned int page, bool read)
{
	struct st75xx_run run = {
		.commands = ST75XX_SET_ALL,
		.page = page,
		.last_column = lcd->ram.columns - 1,
		.read = read,
	};

	lcd->chip->ops->address(lcd, &run);
}

static int try_pattern(struct st75xx_lcd *lcd, unsigned int pages, u8 flip,
		       struct st75xx_ram_test *faults)
{
	/* The first byte of a read is left over from the one before. */
	u8 bytes[1 + ST75XX_MAX_COLUMNS];
	unsigned int page, column;
	int ret;

	for (page = 0; page < pages; page++) {
		address_page(lcd, page, false);
		for (column = 0; column < lcd->ram.columns; column++)
			st75xx_data(lcd, pattern(page, column, flip));
	}

	for (page = 0; page < pages; page++) {
		address_page(lcd, page, true);
		st75xx_io_read(&lcd->io, ST75XX_DATA, bytes, 1 + lcd->ram.columns);
		ret = st75xx_io_finish(&lcd->io);
		if (ret)
			return ret;

		for (column = 0; column < lcd->ram.columns; column++) {
			u8 byte = bytes[1 + column];

			faults->stuck_low &= ~byte;
			faults->stuck_high &= byte;
			faults->wrong_bytes += byte != pattern(page, column, flip);
		}
	}
	return 0;
}

static int find_ram_faults(struct st75xx_lcd *lcd, unsigned int pages,
			   struct st75xx_ram_test *faults)
{
	int ret;

	*faults = (struct st75xx_ram_test){ .stuck_low = 0xff, .stuck_high = 0xff };
	ret = try_pattern(lcd, pages, 0x00, faults) ?: try_pattern(lcd, pages, 0xff, faults);

	/* If no line ever changes, nothing answers, and no line is to blame. */
	if ((faults->stuck_low | faults->stuck_high) == 0xff)
		*faults = (struct st75xx_ram_test){ .wrong_bytes = faults->wrong_bytes };
	return ret;
}

/* A short would turn commands into others, so this comes before any is sent. */
static int find_shorts(struct st75xx_lcd *lcd, struct st75xx_ram_test *faults)
{
	const struct st75xx_link *link = &lcd->io.link;

	return link->find_shorts(link->context, &faults->stuck_low, &faults->stuck_high);
}

static bool is_faulty(const struct st75xx_ram_test *faults)
{
	return faults->stuck_low || faults->stuck_high || faults->wrong_bytes;
}

static void describe(const struct st75xx_ram_test *faults, struct seq_buf *text, const char *end)
{
	unsigned int line;

	for (line = 0; line < BITS_PER_BYTE; line++)
		if ((faults->stuck_low | faults->stuck_high) & BIT(line))
			seq_buf_printf(text, "D%u stuck %s%s", line,
				       faults->stuck_low & BIT(line) ? "low" : "high", end);
	if (faults->wrong_bytes && !seq_buf_used(text))
		seq_buf_printf(text, "%u bytes differ%s", faults->wrong_bytes, end);
}

/* With the lock held. A fault in the RAM is a result, and no error. */
int st75xx_test_ram(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	struct st75xx_ram_test faults = {};
	int ret;

	if (!lcd->running)
		return -EBUSY;

	ret = find_shorts(lcd, &faults);
	if (!ret && !is_faulty(&faults)) {
		st75xx_restore_setup(lcd);
		/* A last page that is not whole has bits without a cell. */
		ret = find_ram_faults(lcd, lcd->ram.rows * lcd->ram.row_bits / BITS_PER_BYTE,
				      &faults);
		st75xx_sync(panel, ST75XX_STALE_ALL);
	}

	faults.done = !ret;
	panel->ram_test = faults;
	return ret;
}

ssize_t st75xx_describe_ram_test(struct st75xx_panel *panel, char *page)
{
	struct seq_buf text;

	seq_buf_init(&text, page, PAGE_SIZE);
	if (!panel->ram_test.done)
		seq_buf_printf(&text, "untested\n");
	else if (!is_faulty(&panel->ram_test))
		seq_buf_printf(&text, "ok\n");
	else
		describe(&panel->ram_test, &text, "\n");
	return seq_buf_used(&text);
}

static int ask_controller(struct st75xx_panel *panel, struct st75xx_ram_test *faults)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	bool reads_ram = lcd->io.link.reads_ram;
	int ret;

	ret = st75xx_power_reset(panel);
	if (ret)
		return ret;

	if (!lcd->config.read_back) {
		lcd->chip->ops->resync(lcd);
		return st75xx_io_finish(&lcd->io);
	}

	if (reads_ram) {
		ret = find_shorts(lcd, faults);
		if (ret || is_faulty(faults))
			return ret ?: -ENODEV;
	}

	st75xx_restore_setup(lcd);
	if (!reads_ram)
		return st75xx_check_status(lcd, false);
	return find_ram_faults(lcd, 1, faults) ?: is_faulty(faults) ? -ENODEV : 0;
}

/* Fails the probe of a panel that would answer if it were there. */
int st75xx_check_presence(struct st75xx_panel *panel)
{
	struct st75xx_lcd *lcd = &panel->lcd;
	struct device *dev = panel->dev;
	struct st75xx_ram_test faults = {};
	char report[REPORT_SIZE] = "";
	struct seq_buf text;
	int attempt, ret;

	if (!lcd->io.link.absence && !lcd->config.read_back)
		return 0;

	mutex_lock(&panel->lock);
	for (attempt = 0; attempt < PRESENCE_ATTEMPTS; attempt++) {
		faults = (struct st75xx_ram_test){};
		ret = ask_controller(panel, &faults);
		if (!ret)
			break;
	}
	st75xx_power_down(panel);
	mutex_unlock(&panel->lock);

	if (!ret)
		return 0;
	if (ret != -ENODEV && !lcd->io.link.transfers)
		return dev_err_probe(dev, ret, "cannot switch the supply on, or pulse the reset\n");
	if (ret != -ENODEV)
		return dev_err_probe(dev, ret, "%s\n",
				     lcd->io.link.absence ?: "cannot reach the controller");

	seq_buf_init(&text, report, sizeof(report) - 1);
	describe(&faults, &text, "; ");
	return dev_err_probe(dev, ret, "%sno %s answers to sitronix,read-back\n",
			     report, lcd->chip->name);
}
