// SPDX-License-Identifier: GPL-2.0-only
/* The text that tests read. */
#include "core.h"

void lcd_clear_log(struct lcd *lcd)
{
	memset(&lcd->log, 0, sizeof(lcd->log));
	lcd_record_peaks(lcd);
}

int lcd_print_registers(const struct lcd *lcd, char *buf, size_t size)
{
	unsigned int i;
	int length = 0;

	for (i = 0; i < lcd->model->register_count; i++)
		if (lcd_has_register(lcd, i))
			length += scnprintf(buf + length, size - length, "%s %d\n",
					    lcd->model->registers[i].name, lcd->reg[i]);
	return length;
}

int lcd_print_status(const struct lcd *lcd, char *buf, size_t size)
{
	const struct lcd_state *state = &lcd->state;
	const struct lcd_log *log = &lcd->log;
	const struct {
		const char *name;
		unsigned int value;
	} lines[] = {
		{ "powered", lcd->powered },
		{ "display_on", state->display_on },
		{ "pump_on", state->pump_on },
		{ "holds_charge", state->holds_charge },
		{ "driving", state->driving },
		{ "gray", state->gray },
		{ "mx", state->mx },
		{ "my", state->my },
		{ "vop_uv", state->vop_uv },
		{ "vop_worst_uv", state->vop_worst_uv },
		{ "vop_peak_uv", log->vop_peak_uv },
		{ "vop_low_uv", log->vop_low_uv },
		{ "vg_peak_uv", log->vg_peak_uv },
		{ "bias", state->bias },
		{ "duty", state->duty },
		{ "start_line", state->start_line },
		{ "frame_rate_hz", state->frame_rate_hz },
		{ "resets", log->resets },
		{ "visible_changes", log->visible_changes },
		{ "ram_changes", log->ram_changes },
		{ "command_bytes", log->command_bytes },
		{ "data_bytes", log->data_bytes },
		{ "violations", log->violations },
	};
	unsigned int i;
	int length = 0;

	for (i = 0; i < ARRAY_SIZE(lines); i++)
		length += scnprintf(buf + length, size - length, "%s %u\n",
				    lines[i].name, lines[i].value);
	if (lcd->model->print_status)
		length += lcd->model->print_status(lcd, buf + length, size - length);
	return length;
}
