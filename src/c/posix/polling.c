/* Waiting for one of several descriptors. Only reading can block. */
#include "runtime.h"
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>

static int poll_until(struct pollfd *watched, nfds_t count, double deadline) {
  for (int is_last = 0;;) {
    int ready = 0, for_input = 0;
    for (struct pollfd *each = watched; each < watched + count; each++) {
      int facts = __host_describe(each->fd), possible = POLLOUT | (facts & IS_READABLE ? POLLIN : 0);
      each->revents = each->fd < 0 ? 0 : facts < 0 ? POLLNVAL : each->events & possible;
      ready += each->revents != 0;
      for_input |= facts >= 0 && facts & IS_STANDARD && each->events & POLLIN;
    }
    if (ready) __webcurses_turn();
    if (ready || is_last) return ready;
    if (__webcurses_pause(deadline, for_input)) return -1;
    is_last = __host_clock_steady() >= deadline;
  }
}

static double deadline_after(const struct timespec *limit) {
  return limit ? __host_clock_steady() + to_milliseconds(*limit) : INFINITY;
}

int ppoll(struct pollfd *watched, nfds_t count, const struct timespec *limit, const sigset_t *mask) {
  if (limit && (limit->tv_sec < 0 || limit->tv_nsec < 0)) return fail(EINVAL);
  if (!mask) return poll_until(watched, count, deadline_after(limit));
  sigset_t before = __webcurses_block(*mask);
  int ready = poll_until(watched, count, deadline_after(limit));
  __webcurses_block(before);
  return ready;
}

int poll(struct pollfd *watched, nfds_t count, int milliseconds) {
  return poll_until(watched, count, milliseconds < 0 ? INFINITY : __host_clock_steady() + milliseconds);
}

int pselect(int end, fd_set *restrict reads, fd_set *restrict writes, fd_set *restrict errors,
            const struct timespec *restrict limit, const sigset_t *restrict mask) {
  if (end < 0) return fail(EINVAL);
  struct pollfd watched[FD_SETSIZE];
  int count = 0;
  for (int fd = 0; fd < end && fd < FD_SETSIZE; fd++) {
    int events = (reads && FD_ISSET(fd, reads) ? POLLIN : 0) | (writes && FD_ISSET(fd, writes) ? POLLOUT : 0);
    if (events && check_open(fd)) return -1;
    if (events) watched[count++] = (struct pollfd){fd, events, 0};
  }
  if (ppoll(watched, count, limit, mask) < 0) return -1;

  int ready = 0;
  if (reads) FD_ZERO(reads);
  if (writes) FD_ZERO(writes);
  if (errors) FD_ZERO(errors);
  for (struct pollfd *each = watched; each < watched + count; each++) {
    if (each->revents & POLLIN) FD_SET(each->fd, reads), ready++;
    if (each->revents & POLLOUT) FD_SET(each->fd, writes), ready++;
  }
  return ready;
}

/* As on Linux, `limit` is left holding the time that was not used. */
int select(int end, fd_set *restrict reads, fd_set *restrict writes, fd_set *restrict errors,
           struct timeval *restrict limit) {
  if (!limit) return pselect(end, reads, writes, errors, NULL, NULL);
  struct timespec time = to_timespec(limit->tv_sec * 1e3 + limit->tv_usec / 1e3);
  double deadline = deadline_after(&time);
  int ready = pselect(end, reads, writes, errors, &time, NULL);
  *limit = to_timeval(fmax(0, deadline - __host_clock_steady()));
  return ready;
}
