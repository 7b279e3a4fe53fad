/* SPDX-License-Identifier: GPL-2.0-only */
/* Each command is described in the file that runs it. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "request.h"

extern const struct command setup_command, list_command, get_command, set_command,
	tune_command, pattern_command, show_command, save_command, restore_command,
	import_command, doctor_command, curve_command, burn_command, overlay_command;

#endif
