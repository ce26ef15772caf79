/* Adds the interval timer. */
#ifndef __WEBCURSES_SYS_TIME_H
#define __WEBCURSES_SYS_TIME_H

#include_next <sys/time.h>

#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2

struct itimerval {
  struct timeval it_interval, it_value;
};

__BEGIN_DECLS
int getitimer(int, struct itimerval *);
int setitimer(int, const struct itimerval *, struct itimerval *);
int futimes(int, const struct timeval[2]);
__END_DECLS

#endif
