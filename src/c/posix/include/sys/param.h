/* As in glibc, this header brings others with it. */
#include <signal.h>
#include_next <sys/param.h>
