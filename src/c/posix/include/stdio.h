/* Adds the calls that WASI leaves out. The C library declares some of them, but as deprecated. */
#ifndef __WEBCURSES_STDIO_H
#define __WEBCURSES_STDIO_H

#define tmpnam __deprecated_tmpnam
#define tmpfile __deprecated_tmpfile
#define tempnam __deprecated_tempnam
#define gets __deprecated_gets
#include_next <stdio.h>
#undef tmpnam
#undef tmpfile
#undef tempnam
#undef gets

#define TMP_MAX 10000
#define L_tmpnam 20

__BEGIN_DECLS

char *tmpnam(char *);
FILE *tmpfile(void);

#if !defined(__cplusplus) && __STDC_VERSION__ < 201112L
char *gets(char *);
#endif

#ifdef __WEBCURSES_POSIX
#define P_tmpdir "/tmp"
char *tempnam(const char *, const char *);
FILE *popen(const char *, const char *);
int pclose(FILE *);
#endif

__END_DECLS

#endif
