/* Which names the headers declare. The C library's own warnings about what WASI lacks no longer hold. */
#ifndef __WEBCURSES_FEATURES_H
#define __WEBCURSES_FEATURES_H

#if defined(_SVID_SOURCE) && !defined(_DEFAULT_SOURCE)
#define _DEFAULT_SOURCE 1
#endif

#include_next <features.h>

#define _WASI_EMULATED_GETPID 1
#define _WASI_EMULATED_MMAN 1
#define _WASI_EMULATED_PROCESS_CLOCKS 1

#if defined(_BSD_SOURCE) || defined(_GNU_SOURCE)
#define __WEBCURSES_BSD 1
#endif
#if defined(__WEBCURSES_BSD) || defined(_XOPEN_SOURCE) || defined(_POSIX_C_SOURCE) || defined(_POSIX_SOURCE)
#define __WEBCURSES_POSIX 1
#endif

#include <sys/cdefs.h>

#endif
