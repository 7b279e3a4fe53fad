/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tool says about itself. A list of commands ends with NULL. */
#ifndef HELP_H
#define HELP_H

#include <stdio.h>

#include "commands/request.h"

void print_help(const struct command *const *commands);
void print_usage(FILE *stream, const struct command *command);
void print_command_help(const struct command *command);
int print_version(void);

#endif
