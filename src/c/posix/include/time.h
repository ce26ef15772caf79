/* Adds time zones, and the clocks that WASI leaves out. */
#ifndef __WEBCURSES_TIME_H
#define __WEBCURSES_TIME_H

#include <features.h>

/* Ours knows glibc's conversions too. This comes before the C library's own declaration. */
__BEGIN_DECLS
struct tm;
__SIZE_TYPE__ strftime(char *, __SIZE_TYPE__, const char *, const struct tm *) __asm__("__webcurses_strftime");
__END_DECLS

#include_next <time.h>

/* As POSIX says, and as programs assume. */
#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC 1000000L

#ifdef __WEBCURSES_POSIX
__BEGIN_DECLS
extern const struct __clockid _CLOCK_PROCESS_CPUTIME_ID;
extern char *tzname[2];
extern int daylight;
extern long timezone;
void tzset(void);
__END_DECLS

#define CLOCK_PROCESS_CPUTIME_ID (&_CLOCK_PROCESS_CPUTIME_ID)
#define CLOCK_THREAD_CPUTIME_ID CLOCK_PROCESS_CPUTIME_ID
#define CLOCK_MONOTONIC_RAW CLOCK_MONOTONIC
#define CLOCK_MONOTONIC_COARSE CLOCK_MONOTONIC
#define CLOCK_BOOTTIME CLOCK_MONOTONIC
#define CLOCK_REALTIME_COARSE CLOCK_REALTIME
#endif

#endif
