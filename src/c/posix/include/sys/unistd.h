/* An old name of the header. */
#include <unistd.h>
