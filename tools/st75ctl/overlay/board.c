// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "util.h"
#include "words.h"

static const struct board *board_at(size_t index)
{
	static const struct board * const families[] = { pi_boards, beagle_boards };

	for (size_t i = 0; i < ARRAY_SIZE(families); i++)
		for (const struct board *board = families[i]; board->name; board++)
			if (!index--)
				return board;
	return NULL;
}

const char *board_names(void)
{
	const char *names = NULL;

	for (size_t i = 0; board_at(i); i++)
		names = join(names, ",", board_at(i)->name);
	return names;
}

const struct board *find_board(const char *name)
{
	for (size_t i = 0; board_at(i); i++)
		if (equal(name, board_at(i)->name))
			return board_at(i);
	return NULL;
}

const struct board *board_of_compatible(const char *strings, size_t size)
{
	for (size_t at = 0; at < size; at += strnlen(strings + at, size - at) + 1) {
		const char *word = format(" %.*s ", (int)(size - at), strings + at);

		for (size_t i = 0; board_at(i); i++)
			if (board_at(i)->compatibles &&
			    strstr(format(" %s ", board_at(i)->compatibles), word))
				return board_at(i);
	}
	return NULL;
}

const struct pin *find_pin(const struct board *board, const char *name)
{
	for (const struct pin *pin = board->pins; pin->name; pin++)
		if (equal(name, pin->name))
			return pin;
	return NULL;
}

const struct pin *pin_at(const struct board *board, const char *header, int position)
{
	for (const struct pin *pin = board->pins; pin->name; pin++)
		if (equal(header, pin->header) && position == pin->position)
			return pin;
	return NULL;
}

const struct header *find_header(const struct board *board, const char *name)
{
	for (const struct header *header = board->headers; header->name; header++)
		if (equal(name, header->name))
			return header;
	return NULL;
}

const struct pwm_pin *find_pwm_pin(const struct board *board, const struct pin *pin)
{
	for (const struct pwm_pin *pwm = board->pwm_pins; pwm && pwm->pin; pwm++)
		if (equal(pwm->pin, pin->name))
			return pwm;
	return NULL;
}

const char *port_names(const struct board *board, const char *bus)
{
	const char *names = NULL;

	for (const struct port *port = board->ports; port->name; port++)
		if (find_word(board->name, port->boards) && starts_with(port->name, bus))
			names = join(names, ",", port->name);
	return names;
}

const struct port *find_port(const struct board *board, const char *name)
{
	for (const struct port *port = board->ports; port->name; port++)
		if (find_word(board->name, port->boards) && equal(name, port->name))
			return port;
	return NULL;
}

const char *port_pin(const struct port *port, const char *signal)
{
	for (int i = 0; i < MAX_PORT_LINES; i++)
		if (equal(port->lines[i].signal, signal))
			return port->lines[i].pin;
	return NULL;
}

const char *port_controller(const struct port *port)
{
	return copy_text(port->name, strcspn(port->name, "-"));
}

int port_chip_select(const struct port *port)
{
	return atoi(strchr(port->name, '-') + 1);
}
