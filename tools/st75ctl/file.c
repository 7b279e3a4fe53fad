// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "util.h"

/* A page, on the architectures with the largest */
#define ATTRIBUTE_LIMIT	65536

const char *system_path(const char *path)
{
	return format("%s%s", getenv("ST75CTL_ROOT") ?: "", path);
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

const char *directory_of(const char *path)
{
	return copy_text(path, base_name(path) - path);
}

const char *real_path(const char *path)
{
	char resolved[PATH_MAX];

	return realpath(path, resolved) ? format("%s", resolved) : NULL;
}

const char *link_name(const char *path)
{
	const char *target = real_path(path);

	return target ? base_name(target) : NULL;
}

const char **find_paths(const char *directory, const char *pattern)
{
	struct dirent **entries = NULL;
	int count = scandir(directory, &entries, NULL, versionsort);
	const char **paths;
	int found = 0;

	if (count < 0) {
		if (errno != ENOENT && errno != ENOTDIR)
			caution("cannot list %s: %m", directory);
		count = 0;
	}
	paths = pool_alloc((count + 1) * sizeof(*paths));
	for (int i = 0; i < count; i++) {
		if (!fnmatch(pattern, entries[i]->d_name, FNM_PERIOD))
			paths[found++] = format("%s/%s", directory, entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return paths;
}

char *read_all(int fd, size_t limit, size_t *size)
{
	size_t capacity = 128;
	char *data = pool_alloc(capacity + 1);
	ssize_t got;

	*size = 0;
	while ((got = read(fd, data + *size, capacity - *size))) {
		if (got < 0)
			return NULL;
		*size += got;
		if (*size > limit) {
			errno = EFBIG;
			return NULL;
		}
		if (*size == capacity) {
			capacity *= 2;
			data = memcpy(pool_alloc(capacity + 1), data, *size);
		}
	}
	return data;
}

char *read_file(const char *path, size_t limit, size_t *size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	int saved_errno;
	char *data;

	if (fd < 0)
		return NULL;
	data = read_all(fd, limit, size);
	saved_errno = errno;
	close(fd);
	errno = saved_errno;
	return data;
}

char *read_attribute(const char *path)
{
	size_t size;
	char *text = read_file(path, ATTRIBUTE_LIMIT, &size);

	return text ? trim(text) : NULL;
}

int write_all(int fd, const void *data, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t written = write(fd, (const char *)data + done, size - done);

		if (!written)
			errno = ENOSPC;
		if (written <= 0)
			return -1;
		done += written;
	}
	return 0;
}

static int sync_directory(const char *directory)
{
	int fd = open(directory, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	int ret = 0;

	if (fd < 0 || fsync(fd))
		ret = fail("cannot sync %s: %m", directory);
	if (fd >= 0)
		close(fd);
	return ret;
}

/* Only what differs, as a FAT partition has one owner and mode for all, and refuses others. */
static int take_rights(int fd, const char *model)
{
	struct stat wanted, now;

	if (!model || stat(model, &wanted))
		return fchmod(fd, 0644);
	if (fstat(fd, &now))
		return -1;
	if ((now.st_uid != wanted.st_uid || now.st_gid != wanted.st_gid) &&
	    fchown(fd, wanted.st_uid, wanted.st_gid))
		return -1;
	return now.st_mode == wanted.st_mode ? 0 : fchmod(fd, wanted.st_mode & ALLPERMS);
}

int replace_data(const char *path, const void *data, size_t size, const char *model)
{
	const char *directory = directory_of(path);
	char *temporary = format("%s.new-XXXXXX", directory);
	int fd, ret = 0;

	if (mkdir(directory, 0755) && errno != EEXIST)
		return fail("cannot create %s: %m", directory);
	fd = mkostemp(temporary, O_CLOEXEC);
	if (fd < 0)
		return fail("cannot write in %s: %m", directory);

	if (take_rights(fd, model) || write_all(fd, data, size) || fsync(fd) ||
	    rename(temporary, path)) {
		ret = fail("cannot write %s: %m", path);
		if (unlink(temporary))
			caution("cannot remove %s: %m", temporary);
	}
	close(fd);
	return ret ?: sync_directory(directory);
}

int replace_file(const char *path, const char *text)
{
	return replace_data(path, text, strlen(text), NULL);
}
