/* errno is a macro, as in glibc, so that a program may also say "extern int errno;". */
#ifndef __WEBCURSES_ERRNO_H
#define __WEBCURSES_ERRNO_H

#include_next <errno.h>
#include <features.h>

__BEGIN_DECLS
int *__errno_location(void) __attribute__((__const__));
__END_DECLS

#undef errno
#define errno (*__errno_location())

/* Linux has these too. Nothing here sets them. */
#define ENOTBLK 100
#define ENODATA 101
#define ETIME 102
#define EHOSTDOWN 103
#define ESHUTDOWN 104
#define EUSERS 105
#define EDEADLOCK EDEADLK

#endif
