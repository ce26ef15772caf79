/* The clocks. A program may spin on one, so reading it lets keys and signals arrive. */
#include "runtime.h"
#include <sys/resource.h>
#include <sys/times.h>
#include <unistd.h>

const struct __clockid { unsigned id; } _CLOCK_PROCESS_CPUTIME_ID = {2};

static double read_clock(clockid_t clock) {
  __webcurses_turn();
  if (clock == CLOCK_PROCESS_CPUTIME_ID) return __host_clock_processor();
  return clock == CLOCK_MONOTONIC ? __host_clock_steady() : __host_clock_real();
}

int clock_gettime(clockid_t clock, struct timespec *time) {
  *time = to_timespec(read_clock(clock));
  return 0;
}

int __clock_gettime(clockid_t, struct timespec *) __attribute__((alias("clock_gettime")));

int clock_getres(clockid_t clock UNUSED, struct timespec *step) {
  if (step) *step = to_timespec(1);
  return 0;
}

int gettimeofday(struct timeval *restrict time, void *restrict zone) {
  if (time) *time = to_timeval(read_clock(CLOCK_REALTIME));
  if (zone) *(struct timezone *)zone = (struct timezone){0};
  return 0;
}

time_t time(time_t *copy) {
  time_t seconds = read_clock(CLOCK_REALTIME) / 1e3;
  if (copy) *copy = seconds;
  return seconds;
}

clock_t clock(void) { return read_clock(CLOCK_PROCESS_CPUTIME_ID) * (CLOCKS_PER_SEC / 1e3); }

clock_t times(struct tms *used) {
  double ticks = sysconf(_SC_CLK_TCK) / 1e3;
  if (used) *used = (struct tms){.tms_utime = __host_clock_processor() * ticks};
  return read_clock(CLOCK_MONOTONIC) * ticks;
}

int getrusage(int who, struct rusage *used) {
  *used = (struct rusage){.ru_utime = to_timeval(who == RUSAGE_SELF ? __host_clock_processor() : 0)};
  return 0;
}
