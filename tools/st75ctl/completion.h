/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMPLETION_H
#define COMPLETION_H

#include "commands/request.h"

/* The list of what could stand in place of the last of @words, which follow the command */
const char *completions(const struct command *command, char **words);

#endif
