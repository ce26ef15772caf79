/* Adds the calls that WASI leaves out. */
#ifndef __WEBCURSES_SYS_STAT_H
#define __WEBCURSES_SYS_STAT_H

#include_next <sys/stat.h>

#ifdef __WEBCURSES_BSD
#define ACCESSPERMS 0777
#define ALLPERMS 07777
#define DEFFILEMODE 0666
#endif

__BEGIN_DECLS
mode_t umask(mode_t);
int mkfifo(const char *, mode_t);
int mknod(const char *, mode_t, dev_t);
__END_DECLS

#endif
