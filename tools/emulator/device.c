// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a board from its node. The module on it is the one that the panel's own
 * node describes, by the meaning that the bindings give to the properties,
 * but for what the board's node knows better.
 */
#include <linux/console.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/stringhash.h>

#include "emulator.h"

/* There are fewer framebuffer numbers than the tests have panels. */
static bool plug = true;
module_param(plug, bool, 0644);
MODULE_PARM_DESC(plug, "Whether boards probe; without it, bind them later through sysfs");

static struct dentry *debugfs_root;

static bool has(const struct device_node *node, const char *name)
{
	return of_find_property(node, name, NULL);
}

static u32 cell(const struct device_node *node, const char *name)
{
	u32 value = 0;

	of_property_read_u32(node, name, &value);
	return value;
}

static u32 child_cell(const struct device_node *node, const char *child_name, const char *name)
{
	struct device_node *child = of_get_child_by_name(node, child_name);
	u32 value = cell(child, name);

	of_node_put(child);
	return value;
}

static bool is_reverse(const struct device_node *node, const char *name, bool fallback)
{
	return has(node, name) ? of_property_match_string(node, name, "reverse") == 0 : fallback;
}

static enum lcd_bus wired_bus(const struct device_node *bus, const struct device_node *panel)
{
	if (of_node_name_eq(bus, "spi"))
		return has(panel, "dc-gpios") ? LCD_BUS_SPI4 : LCD_BUS_SPI3;
	if (of_node_name_eq(bus, "i2c"))
		return LCD_BUS_I2C;
	return has(panel, "e-gpios") ? LCD_BUS_6800 : LCD_BUS_8080;
}

static enum lcd_icon_row icon_row(const struct device_node *panel)
{
	if (!has(panel, "sitronix,icon-row"))
		return LCD_ICON_ROW_NONE;
	return of_property_match_string(panel, "sitronix,icon-row", "top") ? LCD_ICON_ROW_BOTTOM :
									     LCD_ICON_ROW_TOP;
}

static struct lcd_glass describe_glass(const struct board *board, const char *compatible)
{
	const struct device_node *panel = board->panel, *truth = board->dev->of_node;
	struct lcd_glass glass = {
		.width = child_cell(panel, "panel-timing", "hactive"),
		.height = child_cell(panel, "panel-timing", "vactive"),
		.column = cell(panel, "sitronix,column-offset"),
		.row = cell(panel, "sitronix,row-offset"),
		.seg_reverse = is_reverse(panel, "sitronix,seg-direction", false),
		.com_reverse = is_reverse(panel, "sitronix,com-direction",
					  lcd_reverses_com_by_default(compatible)),
		.duty = cell(panel, "sitronix,duty"),
		.com_offset = cell(panel, "sitronix,com-offset"),
		.icon_row = icon_row(panel),
	};

	of_property_read_u32(truth, "glass-column-offset", &glass.column);
	of_property_read_u32(truth, "glass-row-offset", &glass.row);
	glass.seg_reverse = is_reverse(truth, "glass-seg-direction", glass.seg_reverse);
	glass.com_reverse = is_reverse(truth, "glass-com-direction", glass.com_reverse);
	return glass;
}

static int describe_module(struct board *board, const struct device_node *bus)
{
	const struct device_node *panel = board->panel, *truth = board->dev->of_node;
	const char *compatible;

	if (of_property_read_string(panel, "compatible", &compatible))
		return dev_err_probe(board->dev, -EINVAL, "the panel has no compatible\n");

	board->config = (struct lcd_config){
		.chip = compatible,
		.bus = wired_bus(bus, panel),
		.glass = describe_glass(board, compatible),
		.i2c_address = cell(panel, "reg"),
		.supply_uv = child_cell(truth, "power", "microvolt"),
		.vop_max_uv = cell(panel, "sitronix,vop-max-microvolt"),
		.external_ratio_permille = cell(truth, "external-ratio-permille") ?:
					   cell(panel, "sitronix,external-ratio-permille"),
		.booster_stages = cell(truth, "booster-stages") ?:
				  cell(panel, "sitronix,booster-level"),
		.fixed_supply = !has(panel, "power-supply"),
		.no_reset_pin = !has(panel, "reset-gpios"),
		.reset_capacitor = true,
		.high_power_capacitor = has(panel, "sitronix,high-power-mode"),
		.external_vop = has(panel, "vlcd-supply"),
		.seed = full_name_hash(NULL, dev_name(board->dev), strlen(dev_name(board->dev))),
	};
	of_property_read_string(truth, "chip", &board->config.chip);
	board->absent = has(truth, "empty");
	board->has_model = !lcd_init(board->lcd, &board->config);
	return 0;
}

static void remove_parallel(void *data)
{
	of_platform_device_destroy(data, NULL);
}

static int add_parallel(struct board *board)
{
	struct platform_device *panel = of_platform_device_create(board->panel, NULL, board->dev);

	return panel ? devm_add_action_or_reset(board->dev, remove_parallel, &panel->dev) : -ENOMEM;
}

static int add_bus(struct board *board, struct device_node *bus)
{
	switch (board->config.bus) {
	case LCD_BUS_SPI4:
	case LCD_BUS_SPI3:
		return board_add_spi(board, bus);
	case LCD_BUS_I2C:
		return board_add_i2c(board, bus);
	default:
		return add_parallel(board);
	}
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *bus;
	struct board *board;

	if (!plug)
		return -ENODEV;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	board->dev = dev;
	board->lcd = devm_kzalloc(dev, lcd_size(), GFP_KERNEL);
	if (!board->lcd)
		return -ENOMEM;
	spin_lock_init(&board->lock);
	dev_set_drvdata(dev, board);

	/* The tree is static, so the nodes stay. */
	board->panel = of_parse_phandle(dev->of_node, "panel", 0);
	bus = of_get_parent(board->panel);
	of_node_put(bus);
	of_node_put(board->panel);

	return describe_module(board, bus) ?: board_add_pins(board) ?: board_add_supplies(board) ?:
	       board_add_debugfs(board, debugfs_root) ?: add_bus(board, bus);
}

/* The panel comes first, so by now it must bear the loss of its supply. */
static int board_suspend(struct device *dev)
{
	struct board *board = dev_get_drvdata(dev);

	board_lock(board);
	board->asleep = true;
	board->suspends++;
	if (board->backlight)
		board_violation(board, "the backlight is still on");
	if (board->has_model)
		lcd_set_supply(board->lcd, false);
	board_unlock(board);
	return 0;
}

static int board_resume(struct device *dev)
{
	struct board *board = dev_get_drvdata(dev);

	board_lock(board);
	board->asleep = false;
	if (board->has_model)
		lcd_set_supply(board->lcd, board->supplies[SUPPLY_POWER]);
	board_unlock(board);
	return 0;
}

/* No test runs after this, so the verdict goes to the console. */
static void board_shutdown(struct platform_device *pdev)
{
	struct board *board = platform_get_drvdata(pdev);
	char violations[256] = "";

	board_suspend(board->dev);
	board_lock(board);
	if (board->has_model)
		lcd_print_violations(board->lcd, violations, sizeof(violations));
	board_unlock(board);

	if (violations[0])
		dev_err(board->dev, "BUG: %s", violations);
	else
		dev_notice(board->dev, "shut down in good order\n");

	/* If a task is drawing on the console, the line would wait for it, and be lost. */
	console_lock();
	console_unlock();
}

static DEFINE_SIMPLE_DEV_PM_OPS(board_pm_ops, board_suspend, board_resume);

static const struct of_device_id board_ids[] = {
	{ .compatible = "st75xx,emulator" },
	{ }
};

static struct platform_driver board_driver = {
	.driver = {
		.name = "st75xx-emulator",
		.of_match_table = board_ids,
		.pm = pm_sleep_ptr(&board_pm_ops),
	},
	.probe = board_probe,
	.shutdown = board_shutdown,
};

static int __init emulator_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("st75xx-emulator", NULL);
	ret = platform_driver_register(&board_driver);
	if (ret)
		debugfs_remove(debugfs_root);
	return ret;
}
module_init(emulator_init);

static void __exit emulator_exit(void)
{
	platform_driver_unregister(&board_driver);
	debugfs_remove(debugfs_root);
}
module_exit(emulator_exit);

MODULE_DESCRIPTION("Emulated LCD modules for the tests of st75xx");
MODULE_LICENSE("GPL");
