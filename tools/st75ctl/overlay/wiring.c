// SPDX-License-Identifier: GPL-2.0-only
/* Which bus, port and pins the panel is on. */
#include <string.h>

#include "util.h"
#include "wiring.h"
#include "words.h"

#define LEAST_LIKELY_HERTZ	10000

static int fill_in(struct description *panel, enum parameter_id id, const char *text)
{
	return panel->values[id].given ? 0 : description_set(panel, parameters[id].name, text);
}

/* For a line that the bus cannot do without */
static int require_pin(struct description *panel, enum parameter_id id, const char *usual)
{
	if (fill_in(panel, id, usual))
		return -1;
	return is_set(panel, id) ? 0 : fail("%s cannot be none on this bus", parameter_option(id));
}

static int claim(struct description *panel, const char *signal, const struct pin *pin,
		 const char *owner)
{
	for (int i = 0; i < panel->wire_count; i++)
		if (panel->wires[i].pin == pin)
			return fail("%s is used by both %s and %s", pin->name,
				    panel->wires[i].owner, owner);
	panel->wires[panel->wire_count++] = (struct wire){ signal, pin, owner };
	return 0;
}

static int choose_port(struct description *panel, const char *usual)
{
	const char *name, *what = format("--port of a %s", panel->board->title);
	const struct port *port;

	if (fill_in(panel, PARAM_PORT, usual))
		return -1;
	name = parse_choice(what, panel->values[PARAM_PORT].word,
			    port_names(panel->board, panel->bus));
	if (!name)
		return -1;
	port = find_port(panel->board, name);
	panel->port = port;

	for (int i = 0; i < MAX_PORT_LINES && port->lines[i].pin; i++)
		if (claim(panel, port->lines[i].signal, find_pin(panel->board, port->lines[i].pin),
			  name))
			return -1;
	if (port->user)
		caution("%s shares pins with %s", name, port->user);
	return 0;
}

/* The SPI core drops a node with a mode that its controller lacks, before any probe. */
static int check_spi_modes(const struct description *panel)
{
	const char *name = port_controller(panel->port), *no_mode_3;

	if (!panel->board->has_three_wire_spi)
		return refuse(panel, PARAM_READ_BACK,
			      format("needs 3-wire SPI, which the %s lacks", panel->board->title));
	if (!panel->port->auxiliary)
		return 0;
	if (refuse(panel, PARAM_READ_BACK, format("needs 3-wire SPI, which %s lacks", name)))
		return -1;
	/* Plain "pi" may be a Pi 5. */
	if (!panel->board->compatibles) {
		if (is_set(panel, PARAM_CPOL) || is_set(panel, PARAM_CPHA))
			caution("%s has SPI mode 3 only on a Pi 5", name);
		return 0;
	}
	no_mode_3 = format("selects mode 3, which %s lacks except with --board pi5", name);
	return refuse(panel, PARAM_CPOL, no_mode_3) ?: refuse(panel, PARAM_CPHA, no_mode_3);
}

static int wire_spi(struct description *panel)
{
	if (choose_port(panel, "spi0-0") || fill_in(panel, PARAM_SPEED, "4MHz") ||
	    limit(panel, PARAM_SPEED, "1-125000000", NULL) || check_spi_modes(panel))
		return -1;
	if (!is_set(panel, PARAM_3LINE))
		return require_pin(panel, PARAM_DC_PIN, panel->board->usual->dc);
	return is_set(panel, PARAM_DC_PIN) ? fail("--3line has no --dc-pin") : 0;
}

static int wire_i2c(struct description *panel)
{
	const struct usual_pins *usual = panel->board->usual;
	const char *only = "needs --port " I2C_GPIO;

	if (choose_port(panel, panel->board->usual_i2c_port) ||
	    fill_in(panel, PARAM_ADDR, "0x3c") ||
	    limit(panel, PARAM_ADDR, panel->controller->addresses,
		  format("on the %s", panel->controller->title)))
		return -1;

	/* A delay of 1 us would be 500 kHz. */
	if (is_bit_banged(panel))
		return refuse(panel, PARAM_SPEED, "does not apply to i2c-gpio; give --delay-us") ?:
		       limit(panel, PARAM_DELAY_US, "2-1000", NULL) ?:
		       require_pin(panel, PARAM_SDA_PIN, usual->sda) ?:
		       require_pin(panel, PARAM_SCL_PIN, usual->scl);

	if (is_set(panel, PARAM_IGNORE_NAK))
		caution("%s sends nothing after a NAK, so --ignore-nak %s", panel->port->name,
			only);
	return limit(panel, PARAM_SPEED, "1-400000", "on I2C") ?:
	       refuse(panel, PARAM_DELAY_US, only) ?: refuse(panel, PARAM_SDA_PIN, only) ?:
	       refuse(panel, PARAM_SCL_PIN, only);
}

static int wire_parallel(struct description *panel)
{
	enum parameter_id strobe = equal(panel->bus, "8080") ? PARAM_WR_PIN : PARAM_E_PIN;
	enum parameter_id read = equal(panel->bus, "8080") ? PARAM_RD_PIN : PARAM_RW_PIN;
	const struct usual_pins *usual = panel->board->usual;

	if (require_pin(panel, PARAM_DC_PIN, usual->dc) ||
	    require_pin(panel, strobe, usual->strobe))
		return -1;
	for (size_t bit = 0; bit < ARRAY_SIZE(usual->data); bit++)
		if (require_pin(panel, PARAM_D0_PIN + bit, usual->data[bit]))
			return -1;
	if (is_set(panel, read))
		return 0;
	return refuse(panel, PARAM_READ_BACK, format("needs %s", parameter_option(read)));
}

/* A Pi's port comes with its input, and the chip selects below the panel's. SPI0 has both. */
static void warn_of_port(const struct description *panel, enum parameter_id id)
{
	const struct pin *pin = pin_of(panel, id);
	const char *name;
	int selects;

	if (!panel->board->is_pi || !equal(panel->bus, "spi") || !panel->port->lines[0].pin)
		return;
	name = port_controller(panel->port);
	selects = equal(name, "spi0") ? 2 : port_chip_select(panel->port);
	for (int select = 0; select < selects; select++) {
		const struct port *port = find_port(panel->board, format("%s-%d", name, select));

		if (equal(pin->name, port_pin(port, "CSB")))
			caution("%s is also the chip select of %s", pin->name, port->name);
	}
	/* It is one below the output on every port. A GPIO can take it over, but PWM cannot. */
	if (id == PARAM_LED_PWM &&
	    pin->line + 1 == find_pin(panel->board, port_pin(panel->port, "SDA"))->line)
		caution("%s is also %s's input", pin->name, name);
}

static int claim_parameter(struct description *panel, enum parameter_id id)
{
	const struct pin_name *name = &panel->values[id].pin_name;
	const char *option = parameter_option(id);
	const struct board *board = panel->board;
	const struct pin *pin;

	pin = name->kind == PIN_HEADER ? pin_at(board, name->header, name->number) :
					 find_pin(board, name->text);
	if (!pin && find_header(board, name->header))
		return fail("%s is %s, which is not a free GPIO", option, name->text);
	if (!pin)
		return fail("%s is %s, but %s", option, name->text, board->pin_naming);
	if (claim(panel, parameters[id].signal, pin, option))
		return -1;
	if (pin->user)
		caution("%s is shared with %s", pin->name, pin->user);
	panel->values[id].pin = pin;
	warn_of_port(panel, id);
	return 0;
}

static int check_pwm(const struct description *panel)
{
	const struct pin *pin = pin_of(panel, PARAM_LED_PWM);
	const struct pwm_pin *pwm = pin ? find_pwm_pin(panel->board, pin) : NULL;
	const char *legal = NULL;

	if (!pin)
		return 0;
	if (!panel->board->pwm_pins)
		return fail("--led-pwm is for the Raspberry Pi; give --led-pin");
	for (const struct pwm_pin *each = panel->board->pwm_pins; each->pin; each++)
		legal = join(legal, ", ", each->pin);
	if (!pwm)
		return fail("--led-pwm is %s, but PWM is on: %s", pin->name, legal);
	if (!panel->board->compatibles &&
	    pwm->channel != find_pwm_pin(find_board("pi5"), pin)->channel)
		caution("%s has another PWM channel on a Pi 5; there, give --board pi5", pin->name);
	return refuse(panel, PARAM_LED_PIN, "and --led-pwm are two backlights; give one");
}

/* A preset's speed and address count on its own bus only, and its pins only on a Pi. */
static int take_wiring_from_preset(struct description *panel)
{
	int end = panel->board->is_pi ? PARAMETER_COUNT : FIRST_PIN_PARAMETER;

	if (!equal(panel->bus, preset_word(panel->preset, "bus")))
		return 0;
	if (is_set(panel, PARAM_3LINE) && fill_in(panel, PARAM_DC_PIN, "none"))
		return -1;
	for (int id = FIRST_WIRING_PARAMETER; id < end; id++)
		if (take_from_preset(panel, id))
			return -1;
	return 0;
}

static int choose_bus(struct description *panel)
{
	const char *port = panel->values[PARAM_PORT].word;

	if (!panel->bus && port)
		panel->bus = starts_with(port, "spi") ? "spi" : "i2c";
	if (!panel->bus)
		panel->bus = preset_word(panel->preset, "bus") ?: "spi";

	for (int id = FIRST_WIRING_PARAMETER; id < PARAMETER_COUNT; id++)
		if (parameters[id].buses && !word_in_list(parameters[id].buses, panel->bus) &&
		    refuse(panel, id, format("does not apply to --bus %s", panel->bus)))
			return -1;
	if (equal(panel->bus, "spi") && panel->values[PARAM_DC_PIN].given &&
	    !is_set(panel, PARAM_DC_PIN))
		return description_set(panel, "3line", "on");
	return 0;
}

static int check_controller(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	const char *bus = panel->bus;

	if (equal(bus, "spi"))
		bus = is_set(panel, PARAM_3LINE) ? "spi3" : "spi4";
	if (!word_in_list(controller->buses, bus))
		return fail("%s does not apply to the %s",
			    equal(bus, "spi3") ? "--3line" : format("--bus %s", panel->bus),
			    controller->title);
	if (controller->needs_reset && !is_set(panel, PARAM_RESET_PIN))
		return fail("the %s can be damaged without a reset pulse: give --reset-pin",
			    controller->title);
	if (word_in_list(controller->read_back, bus))
		return 0;
	return refuse(panel, PARAM_READ_BACK, format("does not apply to the %s with --bus %s",
						     controller->title, panel->bus));
}

static int wire_bus(struct description *panel)
{
	if (is_parallel(panel))
		return wire_parallel(panel);
	return equal(panel->bus, "spi") ? wire_spi(panel) : wire_i2c(panel);
}

int complete_wiring(struct description *panel)
{
	if (!panel->board)
		return fail("give --board, one of %s", board_names());
	if (choose_bus(panel) || take_wiring_from_preset(panel) || check_controller(panel) ||
	    wire_bus(panel))
		return -1;
	if (is_set(panel, PARAM_SPEED) && number_of(panel, PARAM_SPEED) < LEAST_LIKELY_HERTZ)
		caution("--speed is %d Hz; if you meant more, add a unit, as in 4MHz or 400kHz",
			number_of(panel, PARAM_SPEED));
	for (int id = FIRST_PIN_PARAMETER; id < PARAMETER_COUNT; id++)
		if (is_set(panel, id) && claim_parameter(panel, id))
			return -1;
	return check_pwm(panel);
}
