/* Duplicates, flags, pipes and locks. With one process, every lock is granted. */
#include "runtime.h"
#include <fcntl.h>
#include <stdarg.h>
#include <sys/file.h>
#include <unistd.h>

int dup(int fd) { return checked(__host_duplicate(fd, 0)); }
int dup2(int fd, int to) { return checked(__host_duplicate_to(fd, to)); }
int dup3(int fd, int to, int flags UNUSED) { return fd == to ? fail(EINVAL) : dup2(fd, to); }
int getdtablesize(void) { return FD_SETSIZE; }

int pipe2(int ends[2], int flags) {
  if (checked(__host_pipe(ends))) return -1;
  return __host_flags_set(ends[0], flags) | __host_flags_set(ends[1], flags);
}

int pipe(int ends[2]) { return pipe2(ends, 0); }

int fcntl(int fd, int command, ...) {
  if (check_open(fd)) return -1;
  va_list rest;
  va_start(rest, command);
  int argument = va_arg(rest, int);
  va_end(rest);
  switch (command) {
  case F_DUPFD:
  case F_DUPFD_CLOEXEC: return argument < 0 ? fail(EINVAL) : checked(__host_duplicate(fd, argument));
  case F_GETFL: return __host_flags_get(fd);
  case F_SETFL: return __host_flags_set(fd, argument);
  case F_GETLK: ((struct flock *)argument)->l_type = F_UNLCK; return 0;
  case F_GETFD:
  case F_SETFD:
  case F_SETLK:
  case F_SETLKW:
  case F_GETOWN:
  case F_SETOWN: return 0;
  default: return fail(EINVAL);
  }
}

int flock(int fd, int how UNUSED) { return check_open(fd); }
int lockf(int fd, int how UNUSED, off_t length UNUSED) { return check_open(fd); }

/* Files are saved as they are closed. */
void sync(void) {}
