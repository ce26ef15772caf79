/* Adds duplicates, locks and the old names of flags. */
#ifndef __WEBCURSES_FCNTL_H
#define __WEBCURSES_FCNTL_H

#include_next <fcntl.h>

#define F_DUPFD 0
#define F_GETLK 5
#define F_SETLK 6
#define F_SETLKW 7
#define F_SETOWN 8
#define F_GETOWN 9
#define F_DUPFD_CLOEXEC 1030

#define F_RDLCK 0
#define F_WRLCK 1
#define F_UNLCK 2

#define O_NDELAY O_NONBLOCK
#define O_LARGEFILE 0

#ifdef __WEBCURSES_BSD
#define FNDELAY O_NONBLOCK
#define FNONBLOCK O_NONBLOCK
#define FAPPEND O_APPEND

#define LOCK_SH 1
#define LOCK_EX 2
#define LOCK_NB 4
#define LOCK_UN 8

/* Spelt as the C library's <unistd.h> spells them. */
#define F_OK (0)
#define X_OK (1)
#define W_OK (2)
#define R_OK (4)
#endif

#endif
