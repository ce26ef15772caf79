/* Reading and writing, which the C library's stdio also does through these. */
#include "runtime.h"
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <sys/uio.h>
#include <unistd.h>
#include <wasi/api.h>

/* As in glibc, a prompt with no newline shows before its answer is read. */
static void show_prompt(int fd) {
  int facts = __host_describe(fd);
  if (facts >= 0 && facts & IS_TERMINAL && __flbf(stdout)) fflush(stdout);
}

ssize_t read(int fd, void *bytes, size_t size) {
  show_prompt(fd);
  __webcurses_turn();
  for (;;) {
    int result = __webcurses_await(__host_read(fd, bytes, size));
    if (result == -EAGAIN && !(__host_flags_get(fd) & O_NONBLOCK)) {
      /* Only a handler can write to an empty pipe. */
      if (__webcurses_await(__host_pause(INFINITY, 0)) < 0) return fail(EDEADLK);
    } else if (result != -EINTR) {
      return checked(result);
    }
    if (__webcurses_deliver() == SIGNALS_INTERRUPT) return -1;
  }
}

ssize_t readv(int fd, const struct iovec *parts, int count) {
  ssize_t total = 0;
  for (const struct iovec *part = parts; part < parts + count; part++) {
    if (total > 0 && !(__host_describe(fd) & IS_READABLE)) break;
    ssize_t size = read(fd, part->iov_base, part->iov_len);
    if (size < 0) return total ? total : -1;
    total += size;
    if ((size_t)size < part->iov_len) break;
  }
  return total;
}

ssize_t writev(int fd, const struct iovec *parts, int count) {
  size_t written;
  int error = __wasi_fd_write(fd, (const __wasi_ciovec_t *)parts, count, &written);
  if (error) return fail(error);
  if (!__webcurses_await(__host_turn())) return written;

  /* If stdout is being flushed, it does not know yet that its buffer has gone out, and a handler may print too. */
  int is_flush = fd == STDOUT_FILENO && count == 2 && parts->iov_len == __fpending(stdout);
  if (is_flush) __fpurge(stdout);
  __webcurses_turn();
  if (is_flush) fflush(stdout);
  return written;
}

ssize_t write(int fd, const void *bytes, size_t size) { return writev(fd, &(struct iovec){(void *)bytes, size}, 1); }

int isatty(int fd) {
  int facts = checked(__host_describe(fd));
  if (facts >= 0 && !(facts & IS_TERMINAL)) errno = ENOTTY;
  return facts >= 0 && facts & IS_TERMINAL;
}

int __isatty(int) __attribute__((alias("isatty")));
