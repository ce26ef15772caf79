/* Sleeps, and the timer behind alarm. */
#include "runtime.h"
#include <math.h>
#include <sched.h>
#include <unistd.h>

static double time_until(double deadline) { return fmax(0, deadline - __host_clock_steady()); }

int __webcurses_pause(double deadline, int for_input) {
  int woken = __webcurses_await(__host_pause(time_until(deadline), for_input));
  if (woken < 0) return fail(EDEADLK);
  return woken && __webcurses_deliver() ? fail(EINTR) : 0;
}

int __webcurses_sleep(double milliseconds) {
  double deadline = __host_clock_steady() + milliseconds;
  while (__webcurses_pause(deadline, 0) && time_until(deadline) > 0) {
  }
  return 0;
}

int pause(void) {
  while (!__webcurses_pause(INFINITY, 0)) {
  }
  return -1;
}

int nanosleep(const struct timespec *time, struct timespec *left) {
  if (time->tv_sec < 0 || time->tv_nsec < 0 || time->tv_nsec > 999999999) return fail(EINVAL);
  double deadline = __host_clock_steady() + to_milliseconds(*time);
  if (!__webcurses_pause(deadline, 0)) return 0;
  if (left) *left = to_timespec(time_until(deadline));
  return -1;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
  if (!(flags & TIMER_ABSTIME)) return nanosleep(time, left) ? errno : 0;
  struct timespec now;
  if (clock_gettime(clock, &now)) return errno;
  return __webcurses_pause(__host_clock_steady() + to_milliseconds(*time) - to_milliseconds(now), 0) ? errno : 0;
}

int __clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *)
    __attribute__((alias("clock_nanosleep")));

int usleep(unsigned microseconds) { return __webcurses_pause(__host_clock_steady() + microseconds / 1e3, 0); }

unsigned sleep(unsigned seconds) {
  struct timespec time = {seconds, 0};
  return nanosleep(&time, &time) ? time.tv_sec : 0;
}

int sched_yield(void) {
  __webcurses_turn();
  return 0;
}

static void put_timer(struct itimerval *to, struct host_timer timer) {
  if (to) *to = (struct itimerval){to_timeval(timer.interval), to_timeval(timer.left)};
}

int getitimer(int which, struct itimerval *value) {
  if (which != ITIMER_REAL) return fail(ENOSYS);
  struct host_timer timer;
  __host_timer_get(&timer);
  put_timer(value, timer);
  return 0;
}

int setitimer(int which, const struct itimerval *value, struct itimerval *before) {
  if (which != ITIMER_REAL) return fail(ENOSYS);
  struct itimerval wanted = value ? *value : (struct itimerval){0};
  struct host_timer old;
  __host_timer_set(to_milliseconds(from_timeval(wanted.it_value)), to_milliseconds(from_timeval(wanted.it_interval)),
                   &old);
  put_timer(before, old);
  return 0;
}

unsigned alarm(unsigned seconds) {
  struct host_timer old;
  __host_timer_set(seconds * 1e3, 0, &old);
  return old.left > 0 ? fmax(1, rint(old.left / 1e3)) : 0;
}

unsigned ualarm(unsigned microseconds, unsigned interval) {
  struct host_timer old;
  __host_timer_set(microseconds / 1e3, interval / 1e3, &old);
  return old.left * 1e3;
}
