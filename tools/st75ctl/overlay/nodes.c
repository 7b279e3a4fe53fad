// SPDX-License-Identifier: GPL-2.0-only
/* Nodes are named after the panel's place, so that several panels' overlays can be combined. */
#include <ctype.h>
#include <string.h>

#include "nodes.h"
#include "util.h"

#define GPIO_ACTIVE_LOW		1
#define GPIO_OPEN_DRAIN		6
#define PWM_PERIOD_NS		1000000
#define FULL_BRIGHTNESS		255
#define TIMING			"panel-timing"
#define BACKLIGHT		"st75xx_backlight"

struct builder {
	const struct description *panel;
	const char *place;
	struct dt_node *root;
	struct dt_node *pin_groups;	/* their parent, once there is one */
};

static const char *place_of(const struct description *panel)
{
	const struct pin *pin = pin_of(panel, PARAM_SDA_PIN) ?: pin_of(panel, PARAM_WR_PIN) ?:
				pin_of(panel, PARAM_E_PIN);
	char *place;

	if (!pin)
		place = format("%s", panel->port->name);
	else if (panel->board->is_pi)
		place = format(is_parallel(panel) ? "%d" : "gpio%d", pin->line);
	else
		place = format("%s", pin->name);
	if (!pin && equal(panel->bus, "i2c"))
		place = format("%s-%x", place, number_of(panel, PARAM_ADDR));

	for (char *at = place; *at; at++)
		*at = *at == '_' ? '-' : tolower((unsigned char)*at);
	return place;
}

static void add_parameter(struct dt_node *node, const struct description *panel,
			  enum parameter_id id)
{
	const struct parameter_value *value = &panel->values[id];
	const struct parameter *parameter = &parameters[id];
	struct dt_property *property;

	if (!is_set(panel, id))
		return;
	property = add_property(node, strchr(parameter->property, '/') ?
				parameter->property + strlen(TIMING "/") : parameter->property);
	if (parameter->type == TYPE_WORD)
		append_string(property, value->word);
	else if (parameter->type != TYPE_FLAG)
		for (int i = 0; i < (parameter->count ?: 1); i++)
			append_cell(property, (struct dt_cell){
				.value = value->cells[i], .ends_row = i % 8 == 7,
			});
}

static void add_glass(struct dt_node *node, const struct description *panel)
{
	/* The driver ignores these, but the panel-timing binding requires them. */
	static const char * const unused[] = {
		"clock-frequency", "hfront-porch", "hback-porch", "hsync-len", "vfront-porch",
		"vback-porch", "vsync-len",
	};
	struct dt_node *timing = add_node(node, TIMING);

	for (int id = 0; id < FIRST_WIRING_PARAMETER; id++)
		add_parameter(starts_with(parameters[id].property, TIMING) ? timing : node, panel,
			      id);
	for (size_t i = 0; i < ARRAY_SIZE(unused); i++)
		add_number(timing, unused[i], 0);
}

struct dt_node *glass_node(const struct description *panel)
{
	struct dt_node *node = pool_alloc(sizeof(*node));

	add_string(node, "compatible", panel->controller->compatible);
	add_glass(node, panel);
	return node;
}

static bool is_open_drain(enum parameter_id id)
{
	return id == PARAM_SDA_PIN || id == PARAM_SCL_PIN;
}

static void append_gpio(struct dt_property *property, const struct description *panel,
			enum parameter_id id)
{
	int flags = is_open_drain(id) ? GPIO_OPEN_DRAIN : 0;

	if (parameters[id].active_low)
		flags |= GPIO_ACTIVE_LOW;
	append_cell(property, (struct dt_cell){ .reference = pin_of(panel, id)->controller });
	append_cell(property, (struct dt_cell){ .value = pin_of(panel, id)->line });
	append_cell(property, (struct dt_cell){ .value = flags, .ends_row = true });
}

static void add_gpios(struct dt_node *node, const struct description *panel,
		      enum parameter_id first, enum parameter_id last)
{
	for (enum parameter_id id = first; id <= last; id++)
		if (pin_of(panel, id))
			append_gpio(add_property(node, parameters[id].property), panel, id);
}

static struct dt_node *add_pin_group(struct builder *builder, struct dt_node *user,
				     const char *purpose)
{
	struct dt_node *group;

	group = add_node(builder->pin_groups, format("st75xx-%s-%s-pins", builder->place, purpose));
	group->label = format("st75xx_%s_pins", purpose);
	add_string(user, "pinctrl-names", "default");
	add_cell(user, "pinctrl-0", (struct dt_cell){ .reference = group->label });
	return group;
}

static void append_pad(struct dt_property *pads, const struct pin *pin, int pull, int mode,
		       const char *signal)
{
	append_cell(pads, (struct dt_cell){ .value = pin->pad, .hex = true });
	append_cell(pads, (struct dt_cell){ .value = pull, .hex = true });
	append_cell(pads, (struct dt_cell){ .value = mode, .ends_row = true,
		    .comment = format("%s: %s", pin->name, signal ?: "not connected") });
}

static struct dt_property *add_pads(struct builder *builder, struct dt_node *user,
				    const char *purpose)
{
	return add_property(add_pin_group(builder, user, purpose), "pinctrl-single,pins");
}

/* A Pi's GPIO needs no muxing. Lines are pulled to their idle level until a driver takes them. */
static void mux_gpios(struct builder *builder, struct dt_node *user, const char *purpose,
		      enum parameter_id first, enum parameter_id last)
{
	struct dt_property *pads = NULL;

	for (enum parameter_id id = first; id <= last && !builder->panel->board->is_pi; id++) {
		bool idles_high = parameters[id].active_low || is_open_drain(id);
		const struct pin *pin = pin_of(builder->panel, id);

		if (!pin)
			continue;
		pads = pads ?: add_pads(builder, user, purpose);
		append_pad(pads, pin, idles_high ? PAD_INOUT_PULLUP : PAD_INOUT_PULLDOWN,
			   PAD_MODE_GPIO, parameters[id].signal);
	}
}

static void mux_port(struct builder *builder, struct dt_node *bus)
{
	const struct description *panel = builder->panel;
	const struct port_line *lines = panel->port->lines;
	struct dt_property *pads;

	if (panel->board->is_pi)
		return;
	pads = add_pads(builder, bus, "bus");
	for (int i = 0; i < MAX_PORT_LINES && lines[i].pin; i++)
		append_pad(pads, find_pin(panel->board, lines[i].pin), lines[i].pad_pull,
			   panel->port->pad_mode, lines[i].signal);
}

static void add_pin_group_parent(struct builder *builder)
{
	struct dt_node *mux = add_node(builder->root, "&am33xx_pinmux");

	builder->pin_groups = add_node(mux, format("st75xx-%s", builder->place));
	builder->pin_groups->comment = "Boards' trees differ in this count, so ours has its own.";
	add_number(builder->pin_groups, "#pinctrl-cells", 2);
}

static void disable(struct dt_node *node)
{
	add_string(node, "status", "disabled");
}

/* Where the tree has no such node, the disabled one that this leaves does no harm. */
static void release_pads(struct builder *builder)
{
	struct dt_node *ocp = add_node(builder->root, "&ocp");
	const struct description *panel = builder->panel;

	ocp->comment = "These hold the pins in BeagleBoard.org's 6.1 tree.";
	disable(add_node(ocp, "cape-universal"));
	for (int i = 0; i < panel->wire_count; i++)
		disable(add_node(ocp, format("%s_%02d_pinmux", panel->wires[i].pin->header,
					     panel->wires[i].pin->position)));
}

static void add_address_cells(struct dt_node *bus)
{
	add_number(bus, "#address-cells", 1);
	add_number(bus, "#size-cells", 0);
}

/*
 * The Pi's trees have a spidev on each chip select, and BeagleBoard.org's may have one as
 * channel@N. At run time it must go in an earlier fragment than the panel comes.
 */
static void free_chip_select(struct builder *builder)
{
	const char *controller = port_controller(builder->panel->port);
	int chip_select = port_chip_select(builder->panel->port);
	struct dt_node *node;

	if (builder->panel->board->is_pi) {
		node = add_node(add_node(builder->root, "/"), "fragment@100");
		add_string(node, "target-path", format("%s/spidev@%d", controller, chip_select));
		node = add_node(node, "__overlay__");
	} else {
		node = add_node(builder->root, format("&%s", controller));
		add_address_cells(node);
		node = add_node(node, format("channel@%d", chip_select));
		add_number(node, "reg", chip_select);
	}
	disable(node);
}

static void add_pwm(struct builder *builder, struct dt_node *backlight)
{
	const struct pin *pin = pin_of(builder->panel, PARAM_LED_PWM);
	const struct pwm_pin *pwm = find_pwm_pin(builder->panel->board, pin);
	struct dt_property *property = add_property(backlight, "pwms");
	struct dt_node *group;

	append_cell(property, (struct dt_cell){ .reference = "pwm" });
	append_cell(property, (struct dt_cell){ .value = pwm->channel });
	append_cell(property, (struct dt_cell){ .value = PWM_PERIOD_NS });
	append_cell(property, (struct dt_cell){ .value = 0 });
	property = add_property(backlight, "brightness-levels");
	append_cell(property, (struct dt_cell){ .value = 0 });
	append_cell(property, (struct dt_cell){ .value = FULL_BRIGHTNESS });
	add_number(backlight, "num-interpolated-steps", FULL_BRIGHTNESS);
	add_number(backlight, "default-brightness-level", FULL_BRIGHTNESS);

	group = add_pin_group(builder, backlight, "led");
	add_number(group, "brcm,pins", pin->line);
	add_number(group, "brcm,function", pwm->function);
	add_string(add_node(builder->root, "&pwm"), "status", "okay");
}

static bool has_backlight(const struct description *panel)
{
	return pin_of(panel, PARAM_LED_PIN) || pin_of(panel, PARAM_LED_PWM);
}

static void add_backlight(struct builder *builder)
{
	bool dims = pin_of(builder->panel, PARAM_LED_PWM);
	struct dt_node *node;

	if (dims)
		builder->pin_groups = add_node(builder->root, "&gpio");
	node = add_node(add_node(builder->root, "&{/}"), format("backlight-%s", builder->place));
	node->label = BACKLIGHT;
	add_string(node, "compatible", dims ? "pwm-backlight" : "gpio-backlight");
	add_gpios(node, builder->panel, PARAM_LED_PIN, PARAM_LED_PIN);
	mux_gpios(builder, node, "led", PARAM_LED_PIN, PARAM_LED_PIN);
	if (dims)
		add_pwm(builder, node);
}

static struct dt_node *add_gpio_adapter(struct builder *builder)
{
	const struct description *panel = builder->panel;
	struct dt_node *bus;

	bus = add_node(add_node(builder->root, "&{/}"), format("i2c-%s", builder->place));
	add_string(bus, "compatible", I2C_GPIO);
	add_gpios(bus, panel, PARAM_SDA_PIN, PARAM_SCL_PIN);
	if (is_set(panel, PARAM_DELAY_US))
		add_number(bus, "i2c-gpio,delay-us", number_of(panel, PARAM_DELAY_US));
	add_address_cells(bus);
	mux_gpios(builder, bus, "bus", PARAM_SDA_PIN, PARAM_SCL_PIN);
	return bus;
}

static struct dt_node *enable_port(struct builder *builder)
{
	const struct description *panel = builder->panel;
	struct dt_node *bus = add_node(builder->root, format("&%s", port_controller(panel->port)));

	if (panel->port->needs)
		bus->comment = format("config.txt must have %s first.", panel->port->needs);
	add_address_cells(bus);
	mux_port(builder, bus);
	if (equal(panel->bus, "i2c") && is_set(panel, PARAM_SPEED))
		add_number(bus, "clock-frequency", number_of(panel, PARAM_SPEED));
	add_string(bus, "status", "okay");
	return bus;
}

static struct dt_node *add_display(struct dt_node *parent, const struct description *panel,
				   const char *name)
{
	struct dt_node *node = add_node(parent, name);

	add_string(node, "compatible", panel->controller->compatible);
	return node;
}

static struct dt_node *add_spi_display(struct builder *builder)
{
	const struct description *panel = builder->panel;
	int chip_select = port_chip_select(panel->port);
	struct dt_node *node;

	node = add_display(enable_port(builder), panel, format("display@%d", chip_select));
	add_number(node, "reg", chip_select);
	add_number(node, "spi-max-frequency", number_of(panel, PARAM_SPEED));
	/* The controllers have modes 0 and 3 only. */
	if (is_set(panel, PARAM_CPOL) || is_set(panel, PARAM_CPHA)) {
		add_property(node, "spi-cpol");
		add_property(node, "spi-cpha");
	}
	if (is_set(panel, PARAM_READ_BACK))
		add_property(node, "spi-3wire");
	return node;
}

static struct dt_node *add_i2c_display(struct builder *builder)
{
	const struct description *panel = builder->panel;
	int address = number_of(panel, PARAM_ADDR);
	struct dt_node *node;

	node = is_bit_banged(panel) ? add_gpio_adapter(builder) : enable_port(builder);
	node = add_display(node, panel, format("display@%x", address));
	add_cell(node, "reg", (struct dt_cell){ .value = address, .hex = true });
	add_parameter(node, panel, PARAM_IGNORE_NAK);
	return node;
}

static struct dt_node *add_parallel_display(struct builder *builder)
{
	struct dt_node *node = add_node(builder->root, "&{/}");
	struct dt_property *data;

	node = add_display(node, builder->panel, format("display-%s", builder->place));
	data = add_property(node, "data-gpios");
	for (int id = PARAM_D0_PIN; id <= PARAM_D7_PIN; id++)
		append_gpio(data, builder->panel, id);
	return node;
}

struct dt_node *overlay_nodes(const struct description *panel)
{
	struct builder builder = {
		panel, place_of(panel), .root = pool_alloc(sizeof(*builder.root)),
	};
	bool spi = equal(panel->bus, "spi");
	struct dt_node *node;

	if (panel->board->has_pinmux_helpers)
		release_pads(&builder);
	if (!panel->board->is_pi)
		add_pin_group_parent(&builder);
	if (spi)
		free_chip_select(&builder);
	if (has_backlight(panel))
		add_backlight(&builder);

	if (is_parallel(panel))
		node = add_parallel_display(&builder);
	else
		node = spi ? add_spi_display(&builder) : add_i2c_display(&builder);
	add_gpios(node, panel, PARAM_DC_PIN, PARAM_RESET_PIN);
	mux_gpios(&builder, node, "panel", PARAM_D0_PIN, PARAM_RESET_PIN);
	if (has_backlight(panel))
		add_cell(node, "backlight", (struct dt_cell){ .reference = BACKLIGHT });
	add_parameter(node, panel, PARAM_READ_BACK);
	add_glass(node, panel);
	return builder.root;
}
