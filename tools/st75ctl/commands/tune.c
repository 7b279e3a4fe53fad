// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "display/display.h"
#include "geometry.h"
#include "terminal.h"
#include "tuning.h"
#include "voltage.h"

#define COARSE_MICROVOLT	250000
/* Less than half of the finest step of any controller */
#define PROBE_MICROVOLT		5000
#define SWEEP_MICROVOLT		100000
#define SWEEP_MS		200
#define MAX_GRAY_LEVEL		31
#define BAR_LENGTH		24
#define CLEAR_LINE		"\r\033[K"

enum gray { LIGHT, DARK, GRAYS };

struct tuner {
	const struct panel *panel;
	struct terminal terminal;
	struct display display;
	bool drawing;
	unsigned int pattern;
	bool has_vop, has_grays, has_geometry;
	bool on_border, seen_border;
	bool warned;

	bool sweeping;
	int vop_before_sweep;

	/* As last read from the driver */
	struct vop vop;
	int bias;
	int grays[GRAYS];
};

static int read_values(struct tuner *tuner)
{
	const struct panel *panel = tuner->panel;

	if (tuner->on_border)
		return 0;
	if (tuner->has_grays &&
	    panel_read_numbers(panel, "gray_levels", tuner->grays, GRAYS, GRAYS) < 0)
		return -1;
	return panel_read_vop(panel, &tuner->vop) ?: panel_read_number(panel, "bias", &tuner->bias);
}

static int set_vop(struct tuner *tuner, int microvolt)
{
	microvolt = clamp(microvolt, tuner->vop.min, tuner->vop.max);
	return panel_write(tuner->panel, "vop_microvolt", format("%d", microvolt)) ?:
	       panel_read_number(tuner->panel, "vop_microvolt", &tuner->vop.now);
}

/* Only the driver knows its steps, so this asks for ever more until the voltage moves. */
static int step_vop(struct tuner *tuner, int direction)
{
	int start = tuner->vop.now, request = start;

	while (tuner->vop.now == start &&
	       (direction > 0 ? request < tuner->vop.max : request > tuner->vop.min)) {
		request += direction * PROBE_MICROVOLT;
		if (set_vop(tuner, request))
			return -1;
	}
	return 0;
}

static int step_bias(struct tuner *tuner, int direction)
{
	int choices[MAX_CHOICES];
	int count = panel_read_numbers(tuner->panel, "bias_available", choices, 1, MAX_CHOICES);

	for (int i = 0; i < count; i++) {
		int next = choices[clamp(i + direction, 0, count - 1)];

		if (choices[i] == tuner->bias)
			return panel_write(tuner->panel, "bias", format("%d", next));
	}
	return count < 0 ? -1 : fail("bias_available lacks the present bias");
}

static int step_gray(struct tuner *tuner, enum gray gray, int direction)
{
	int *grays = tuner->grays;

	if (!tuner->has_grays)
		return 0;
	grays[gray] = clamp(grays[gray] + direction, 0, MAX_GRAY_LEVEL);
	return panel_write(tuner->panel, "gray_levels", format("%d %d", grays[LIGHT], grays[DARK]));
}

static int start_sweep(struct tuner *tuner)
{
	puts(CLEAR_LINE "Sweeping: press Space when the picture appears.");
	tuner->sweeping = true;
	tuner->vop_before_sweep = tuner->vop.now;
	return set_vop(tuner, tuner->vop.min);
}

static int continue_sweep(struct tuner *tuner)
{
	if (tuner->vop.now < tuner->vop.max)
		return set_vop(tuner, tuner->vop.now + SWEEP_MICROVOLT);

	/* Glass that nobody watches must not stay at the highest voltage. */
	puts(CLEAR_LINE "The sweep is over. Saw nothing? Try another bias, or check the wiring.");
	tuner->sweeping = false;
	return set_vop(tuner, tuner->vop_before_sweep);
}

static int draw(struct tuner *tuner)
{
	const char *name = tuner->on_border ? "border" : pattern_name(tuner->pattern);
	struct picture picture = black_picture(tuner->panel);

	if (!tuner->drawing)
		return 0;
	return draw_pattern(&picture, name) ?: display_draw(&tuner->display, &picture);
}

static int handle_border_key(const struct panel *panel, int key)
{
	switch (key) {
	case KEY_RIGHT:
	case KEY_LEFT:
		return move_picture(panel, ACROSS, key == KEY_RIGHT ? 1 : -1);
	case KEY_DOWN:
	case KEY_UP:
		return move_picture(panel, DOWN, key == KEY_DOWN ? 1 : -1);
	case 'x':
	case 'y':
		return mirror_picture(panel, key == 'x' ? ACROSS : DOWN);
	}
	return 0;
}

static int handle_voltage_key(struct tuner *tuner, int key)
{
	switch (key) {
	case KEY_RIGHT:
	case '+':
		return step_vop(tuner, 1);
	case KEY_LEFT:
	case '-':
		return step_vop(tuner, -1);
	case KEY_UP:
		return set_vop(tuner, tuner->vop.now + COARSE_MICROVOLT);
	case KEY_DOWN:
		return set_vop(tuner, tuner->vop.now - COARSE_MICROVOLT);
	case 'b':
	case 'B':
		return step_bias(tuner, key == 'B' ? 1 : -1);
	case 'l':
	case 'L':
		return step_gray(tuner, LIGHT, key == 'L' ? 1 : -1);
	case 'd':
	case 'D':
		return step_gray(tuner, DARK, key == 'D' ? 1 : -1);
	case 's':
		return start_sweep(tuner);
	case 'p':
		tuner->pattern++;
		return draw(tuner);
	}
	return 0;
}

static int print_border_status(const struct panel *panel)
{
	struct tuning now;

	if (tuning_capture(panel, &now))
		return -1;
	printf(CLEAR_LINE "SEG %s  COM %s  column offset %s  row offset %s",
	       now.values[SETTING_SEG_DIRECTION], now.values[SETTING_COM_DIRECTION],
	       now.values[SETTING_COLUMN_OFFSET], now.values[SETTING_ROW_OFFSET]);
	return 0;
}

static int print_voltage_status(struct tuner *tuner)
{
	const struct vop *vop = &tuner->vop;
	int filled = (long long)BAR_LENGTH * (vop->now - vop->min) / (vop->max - vop->min ?: 1);
	const char *advice;

	if (panel_read_advice(tuner->panel, &advice))
		return -1;
	if (advice && !tuner->warned)
		printf(CLEAR_LINE "Warning: %s.\n", advice);
	if (!advice && tuner->warned)
		puts(CLEAR_LINE "Back in the recommended range.");
	tuner->warned = advice;

	printf(CLEAR_LINE "Vop %s  %.1f [", format_voltage(vop->now), vop->min / 1e6);
	for (int i = 0; i < BAR_LENGTH; i++)
		putchar(i < filled ? '#' : '-');
	printf("] %.1f  bias 1/%d", vop->max / 1e6, tuner->bias);
	if (tuner->has_grays)
		printf("  gray %d %d", tuner->grays[LIGHT], tuner->grays[DARK]);
	if (advice)
		fputs("  (!)", stdout);
	return 0;
}

static int print_status(struct tuner *tuner)
{
	if (tuner->on_border ? print_border_status(tuner->panel) : print_voltage_status(tuner))
		return -1;
	return fflush(stdout) ? fail("cannot write to the terminal: %m") : 0;
}

static void print_keys(const struct tuner *tuner)
{
	if (tuner->on_border) {
		puts("Mirror until the F reads right, and move until the frame is closed.\n"
		     "  x           mirror left to right   Enter  save\n"
		     "  y           mirror top to bottom   Esc    cancel");
		printf("  arrows      move by one pixel%s\n",
		       tuner->has_vop ? "      Tab    back to the voltage" : "");
		return;
	}
	puts("  Left Right  Vop by one step        s      sweep, if the glass shows nothing\n"
	     "  Down Up     Vop by 0.25 V          p      next picture\n"
	     "  b B         bias                   Enter  save");
	printf("  %-34s Esc    cancel\n",
	       tuner->has_grays ? "l L, d D    light and dark gray" : "");
	if (tuner->has_geometry)
		puts("When the picture is crisp, Tab goes on to its directions and its border.");
}

static int switch_steps(struct tuner *tuner)
{
	if (!tuner->has_vop || !tuner->has_geometry)
		return 0;
	tuner->on_border = !tuner->on_border;
	tuner->seen_border = true;
	putchar('\n');
	print_keys(tuner);
	return draw(tuner);
}

/* Tuning goes on without a picture of its own, as the glass may show another. */
static int start_drawing(struct tuner *tuner)
{
	int ret = display_open(&tuner->display, tuner->panel);

	tuner->drawing = !ret;
	if (ret == DISPLAY_BUSY)
		puts("Another program owns the display: tuning with its picture.");
	else if (ret)
		puts("Tuning without a test picture.");
	return draw(tuner);
}

/* Returns the key that ends the tuning, or -1. */
static int interact(struct tuner *tuner)
{
	const struct panel *panel = tuner->panel;

	printf("Tuning %s (%s on %s)\n", panel->card, panel->controller->name, panel->device);
	print_keys(tuner);
	if (start_drawing(tuner))
		return -1;

	while (!read_values(tuner) && !print_status(tuner)) {
		int key = terminal_key(&tuner->terminal, tuner->sweeping ? SWEEP_MS : -1);
		int ret = 0;

		if (key == KEY_SIGNAL || key == KEY_HANGUP)
			return key;
		if (key == KEY_CANCEL || key == 'q')
			return KEY_CANCEL;
		if (key == KEY_ENTER && !tuner->sweeping)
			return key;

		if (key == KEY_TIMEOUT)
			ret = continue_sweep(tuner);
		else if (tuner->sweeping)
			tuner->sweeping = false;
		else if (key == '\t')
			ret = switch_steps(tuner);
		else if (tuner->on_border)
			ret = handle_border_key(panel, key);
		else
			ret = handle_voltage_key(tuner, key);
		if (ret)
			break;
	}
	return -1;
}

static int cancel(const struct tuner *tuner, const struct tuning *before, int key)
{
	/* Whatever else another program has set meanwhile stays. */
	static const enum setting_id by_keys[] = {
		SETTING_BIAS, SETTING_VOP, SETTING_GRAY_LEVELS, SETTING_SEG_DIRECTION,
		SETTING_COM_DIRECTION, SETTING_COLUMN_OFFSET, SETTING_ROW_OFFSET,
	};
	struct tuning tuned = { 0 };

	for (size_t i = 0; i < ARRAY_SIZE(by_keys); i++)
		tuned.values[by_keys[i]] = before->values[by_keys[i]];
	if (tuning_write(tuner->panel, &tuned))
		return -1;
	puts("\nCancelled: the old values are back.");
	if (key == KEY_SIGNAL)
		return fail("ended by a signal: %s", strsignal(tuner->terminal.signal));
	if (key == KEY_HANGUP)
		return fail("lost the terminal");
	return key == KEY_CANCEL ? 0 : -1;
}

/* Writing a present value shows a missing permission before anything has changed. */
static int check_permission(struct tuner *tuner)
{
	if (tuner->on_border)
		return move_picture(tuner->panel, ACROSS, 0);
	return set_vop(tuner, tuner->vop.now);
}

static int run_tune(const struct request *request)
{
	const struct panel *panel = request->panel;
	struct tuner tuner = {
		.panel = panel,
		.has_vop = panel_has(panel, "vop_microvolt"),
		.has_geometry = has_live_geometry(panel),
		.has_grays = panel->levels > 2 && panel_has(panel, "gray_levels"),
	};
	struct tuning before;
	int key, ret;

	tuner.on_border = tuner.has_geometry && !tuner.has_vop;
	tuner.seen_border = tuner.on_border;
	if (read_values(&tuner) || tuning_capture(panel, &before) || check_permission(&tuner) ||
	    terminal_open(&tuner.terminal))
		return -1;

	key = interact(&tuner);
	if (key == KEY_ENTER) {
		putchar('\n');
		ret = tuning_save(panel);
		if (!ret && tuner.has_geometry && !tuner.seen_border)
			puts("Mirrored, or is an edge missing? Tune again, and press Tab.");
	} else {
		ret = cancel(&tuner, &before, key);
	}
	if (tuner.drawing && display_withdraw_picture(&tuner.display))
		ret = -1;
	if (terminal_close(&tuner.terminal))
		ret = -1;
	terminal_pass_on_signal(&tuner.terminal);
	return ret;
}

const struct command tune_command = {
	.name = "tune",
	.run = run_tune,
	.flags = NEEDS_PANEL,
	.arguments = "[PANEL]",
	.summary = "find the voltage, directions and offsets with keys, and save them",
	.details =
		"Shows a test picture, and lists the keys that change Vop, bias and grays.\n"
		"Tab goes on to the border picture, where keys mirror it and move it.\n"
		"Enter saves. Escape, a signal or a lost terminal restores the old values.\n",
};
