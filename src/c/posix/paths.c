/*
 * The calls that take a path. The runtime resolves paths, so these replace the C library's, which know only of WASI's
 * folders. Its names that start with __wasilibc are those by which the rest of it calls them.
 */
#include "runtime.h"
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wasi/libc-nocwd.h>

static int open_at(int at, const char *path, int flags, va_list rest) {
  /* Old programs write the access as Unix numbers it. */
  static const int by_number[] = {O_RDONLY, O_WRONLY, O_RDWR};
  if (flags >= 0 && flags <= 2) flags = by_number[flags];
  if (!(flags & O_RDWR)) flags |= O_RDONLY;
  return checked(__host_open(at, path, flags, flags & O_CREAT ? va_arg(rest, int) : 0));
}

int openat(int at, const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int fd = open_at(at, path, flags, rest);
  va_end(rest);
  return fd;
}

int open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int fd = open_at(AT_FDCWD, path, flags, rest);
  va_end(rest);
  return fd;
}

int __wasilibc_open_nomode(const char *path, int flags) { return open(path, flags, 0666); }

DIR *opendir(const char *path) {
  int fd = open(path, O_RDONLY | O_DIRECTORY);
  DIR *folder = fd < 0 ? NULL : fdopendir(fd);
  if (fd >= 0 && !folder) close(fd);
  return folder;
}

typedef int filter(const struct dirent *);
typedef int order(const struct dirent **, const struct dirent **);

int scandirat(int at, const char *path, struct dirent ***found, filter *wanted, order *compare) {
  return __wasilibc_nocwd_scandirat(at, path, found, wanted, compare);
}

int scandir(const char *path, struct dirent ***found, filter *wanted, order *compare) {
  return scandirat(AT_FDCWD, path, found, wanted, compare);
}

int faccessat(int at, const char *path, int wanted, int flags UNUSED) {
  return checked(__host_access(at, path, wanted));
}
int access(const char *path, int wanted) { return faccessat(AT_FDCWD, path, wanted, 0); }
int euidaccess(const char *path, int wanted) { return access(path, wanted); }

int mkdirat(int at, const char *path, mode_t mode) { return checked(__host_make_folder(at, path, mode)); }
int mkdir(const char *path, mode_t mode) { return mkdirat(AT_FDCWD, path, mode); }

int unlinkat(int at, const char *path, int flags) {
  return checked(flags & AT_REMOVEDIR ? __host_remove_folder(at, path) : __host_unlink(at, path));
}

int unlink(const char *path) { return unlinkat(AT_FDCWD, path, 0); }
int rmdir(const char *path) { return unlinkat(AT_FDCWD, path, AT_REMOVEDIR); }

int remove(const char *path) {
  struct stat status;
  return !lstat(path, &status) && S_ISDIR(status.st_mode) ? rmdir(path) : unlink(path);
}

int renameat(int from_at, const char *from, int to_at, const char *to) {
  return checked(__host_rename(from_at, from, to_at, to));
}

int rename(const char *from, const char *to) { return renameat(AT_FDCWD, from, AT_FDCWD, to); }

int linkat(int from_at, const char *from, int to_at, const char *to, int flags UNUSED) {
  return checked(__host_link(from_at, from, to_at, to));
}

int link(const char *from, const char *to) { return linkat(AT_FDCWD, from, AT_FDCWD, to, 0); }
int symlinkat(const char *target, int at, const char *path) { return checked(__host_symlink(target, at, path)); }
int symlink(const char *target, const char *path) { return symlinkat(target, AT_FDCWD, path); }

ssize_t readlinkat(int at, const char *restrict path, char *restrict target, size_t size) {
  char whole[PATH_MAX];
  if (checked(__host_read_link(at, path, whole, sizeof whole)) < 0) return -1;
  size = strnlen(whole, size);
  memcpy(target, whole, size);
  return size;
}

ssize_t readlink(const char *restrict path, char *restrict target, size_t size) {
  return readlinkat(AT_FDCWD, path, target, size);
}

int chdir(const char *path) { return checked(__host_folder_set(AT_FDCWD, path)); }
int fchdir(int fd) { return checked(__host_folder_set(fd, ".")); }

char *getcwd(char *path, size_t size) {
  size_t needed = __host_folder_get(NULL, 0) + 1;
  if (!path && !size) size = needed;
  if (size < needed) return fail(ERANGE), NULL;
  if (!path) path = malloc(size);
  if (path) __host_folder_get(path, size);
  return path;
}

char *get_current_dir_name(void) { return getcwd(NULL, 0); }
char *canonicalize_file_name(const char *path) { return realpath(path, NULL); }
