/* Adds the calls that WASI leaves out, and the types that glibc's header brings with it. */
#ifndef __WEBCURSES_STDLIB_H
#define __WEBCURSES_STDLIB_H

#include_next <stdlib.h>

#ifdef __WEBCURSES_POSIX
#include <webcurses/wait-status.h>
#endif
#ifdef __WEBCURSES_BSD
#include <sys/types.h>
#endif

__BEGIN_DECLS

#ifdef __WEBCURSES_POSIX
int mkstemp(char *);
char *mkdtemp(char *);
#endif

#ifdef __WEBCURSES_BSD
char *mktemp(char *);
int mkstemps(char *, int);
int getloadavg(double[], int);
#endif

#ifdef _GNU_SOURCE
int mkostemp(char *, int);
int mkostemps(char *, int, int);
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
char *canonicalize_file_name(const char *);
#endif

__END_DECLS

#endif
