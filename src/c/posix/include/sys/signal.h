/* An old name of the header, which glibc takes with no warning. */
#include <signal.h>
