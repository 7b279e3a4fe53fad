/* SPDX-License-Identifier: GPL-2.0-only */
/* The linker's names for the C library's own functions behind --wrap */
#ifndef FAKE_DRIVER_H
#define FAKE_DRIVER_H

#include <sys/types.h>

ssize_t __real_read(int fd, void *data, size_t size);
ssize_t __real_write(int fd, const void *data, size_t size);
int __real_access(const char *path, int mode);

int fake_i2c_ioctl(const char *path, unsigned long request, void *argument);

#endif
