/* The macros with which BSD's and glibc's programs write declarations. */
#ifndef __WEBCURSES_SYS_CDEFS_H
#define __WEBCURSES_SYS_CDEFS_H

#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif

#define __P(parameters) parameters
#define __CONCAT(first, second) first##second
#define __STRING(words) #words

#ifndef __THROW
#define __THROW
#endif

#endif
