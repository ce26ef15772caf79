/* As in glibc, options may follow other words. This comes before the C library's own declaration. */
#ifndef __WEBCURSES_OWN_GETOPT_H
#define __WEBCURSES_OWN_GETOPT_H

#include <features.h>

__BEGIN_DECLS
int getopt(int, char *const[], const char *) __asm__("__webcurses_getopt");
__END_DECLS

#endif
