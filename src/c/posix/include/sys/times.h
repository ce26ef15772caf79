/* The C library refuses this header until <features.h> has said that the calls are there. */
#include <features.h>
#include_next <sys/times.h>
