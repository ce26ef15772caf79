/* An old name of the header. */
#include <termios.h>
