/* A program has no children, so these calls fail. */
#ifndef __WEBCURSES_SYS_WAIT_H
#define __WEBCURSES_SYS_WAIT_H

#include <signal.h>
#include <webcurses/wait-status.h>

#define WAIT_ANY (-1)

struct rusage;

__BEGIN_DECLS
pid_t wait(int *);
pid_t waitpid(pid_t, int *, int);
pid_t wait3(int *, int, struct rusage *);
pid_t wait4(pid_t, int *, int, struct rusage *);
__END_DECLS

#endif
