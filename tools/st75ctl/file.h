/* SPDX-License-Identifier: GPL-2.0-only */
/* Files and directories. Those that replace a file print their errors; the others set errno. */
#ifndef FILE_H
#define FILE_H

#include <stdbool.h>
#include <stddef.h>

/* @path below $ST75CTL_ROOT, if that is set */
const char *system_path(const char *path);
bool exists(const char *path);
const char *base_name(const char *path);
/* With its last slash */
const char *directory_of(const char *path);
const char *real_path(const char *path);
/* The name of what the symbolic link @path leads to */
const char *link_name(const char *path);
/* The paths that match @pattern below @directory, card2 before card10, and then NULL */
const char **find_paths(const char *directory, const char *pattern);

/* These add a NUL to what they read, and fail with EFBIG above @limit bytes. */
char *read_all(int fd, size_t limit, size_t *size);
char *read_file(const char *path, size_t limit, size_t *size);
/* A sysfs attribute without its newline */
char *read_attribute(const char *path);

int write_all(int fd, const void *data, size_t size);
/* After a crash, @path has either its old text or @text. */
int replace_file(const char *path, const char *text);
/* The same. The file gets the owner and mode of @model, if that exists. */
int replace_data(const char *path, const void *data, size_t size, const char *model);

#endif
