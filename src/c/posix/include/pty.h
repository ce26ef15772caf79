/* There are no pseudo-terminals, so these calls fail. */
#ifndef __WEBCURSES_PTY_H
#define __WEBCURSES_PTY_H

#include <sys/ioctl.h>
#include <termios.h>

__BEGIN_DECLS
int openpty(int *, int *, char *, const struct termios *, const struct winsize *);
pid_t forkpty(int *, char *, const struct termios *, const struct winsize *);
__END_DECLS

#endif
