// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the plain files below $ST75CTL_ROOT act like the driver's attributes. The
 * linker puts these functions between the tool and the C library.
 *
 * A file NAME.errno makes reading and writing NAME fail with that number, and
 * NAME.write_errno only writing. Accepted writes are logged in the device's "writes".
 * An offset goes up to NAME.max. The RAM test finds what the device's "ram_faults" holds.
 */
#include <errno.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fake_driver.h"
#include "file.h"
#include "util.h"

/* Every bias has its own ceiling, as on the real controllers. */
#define VOP_STEP		40000
#define VOP_MAX_PER_BIAS	1600000
#define COLD_LIMIT		18000000
#define SLOPES			16

static const char *device;

static const char *path_of(int fd)
{
	return real_path(format("/proc/self/fd/%d", fd)) ?: "";
}

static const char *load(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = pool_alloc(256);

	if (!file)
		return NULL;
	if (!fgets(text, 256, file))
		*text = '\0';
	fclose(file);
	return text;
}

static int number(const char *attribute)
{
	return atoi(load(format("%s/%s", device, attribute)));
}

static void store(const char *attribute, const char *mode, const char *text)
{
	FILE *file = fopen(format("%s/%s", device, attribute), mode);

	if (!file || fprintf(file, "%s\n", text) < 0 || fclose(file))
		abort();
}

static int injected_error(const char *path, const char *suffix)
{
	int error = atoi(load(format("%s.%s", path, suffix)) ?: "0");

	if (error)
		errno = error;
	return error;
}

static int cold_rise(const char *slopes)
{
	int numbers[SLOPES], rise = 0;

	if (slopes && parse_numbers(slopes, numbers, SLOPES) == SLOPES)
		for (int i = 0; i < SLOPES / 2; i++)
			rise += 8 * numbers[i];
	return rise;
}

static void update_range(void)
{
	int rise = cold_rise(load(format("%s/vop_slopes_microvolt", device)));
	int max = clamp(number("bias") * VOP_MAX_PER_BIAS, 0, COLD_LIMIT - rise);

	store("vop_max_microvolt", "w", format("%d", max));
	store("vop_microvolt", "w", format("%d", clamp(number("vop_microvolt"), 0, max)));
}

static int write_attribute(const char *name, const char *text)
{
	int value = atoi(text);

	if (equal(name, "vop_microvolt")) {
		if (value < number("vop_min_microvolt") || value > number("vop_max_microvolt"))
			return -ERANGE;
		text = format("%d", (value + VOP_STEP / 2) / VOP_STEP * VOP_STEP);
	}
	if (equal(name, "bias") &&
	    !strstr(format(" %s ", trim(format("%s", load(format("%s/bias_available", device))))),
		    format(" %d ", value)))
		return -ERANGE;
	if (equal(name, "threshold") && (value < 1 || value > 255))
		return -ERANGE;
	if (strstr(name, "_offset") && (value < 0 || value > number(format("%s.max", name))))
		return -ERANGE;
	if (equal(name, "vop_slopes_microvolt") &&
	    number("vop_microvolt") + cold_rise(text) > COLD_LIMIT)
		return -ERANGE;

	if (equal(name, "ram_test"))
		text = read_attribute(format("%s/ram_faults", device));

	store(name, "w", text);
	store("writes", "a", format("%s %s", name, text));
	if (equal(name, "bias") || equal(name, "vop_slopes_microvolt"))
		update_range();
	return 0;
}

ssize_t __wrap_write(int fd, const void *data, size_t size)
{
	const char *path = path_of(fd);

	if (injected_error(path, "errno") || injected_error(path, "write_errno"))
		return -1;
	if (!strstr(path, "/sys/devices/"))
		return __real_write(fd, data, size);

	device = copy_text(path, base_name(path) - path);
	errno = -write_attribute(base_name(path), trim(copy_text(data, size)));
	return errno ? -1 : (ssize_t)size;
}

ssize_t __wrap_read(int fd, void *data, size_t size)
{
	return injected_error(path_of(fd), "errno") ? -1 : __real_read(fd, data, size);
}

int __wrap_access(const char *path, int mode)
{
	return mode != F_OK && injected_error(path, "write_errno") ? -1 : __real_access(path, mode);
}

int __wrap_ioctl(int fd, unsigned long request, ...)
{
	va_list arguments;
	void *argument;

	va_start(arguments, request);
	argument = va_arg(arguments, void *);
	va_end(arguments);
	if (strstr(path_of(fd), "/dev/i2c-"))
		return fake_i2c_ioctl(path_of(fd), request, argument);
	errno = ENOTTY;
	return request == FBIOBLANK ? 0 : -1;
}

uid_t __wrap_geteuid(void)
{
	return atoi(getenv("FAKE_UID") ?: "0");
}
