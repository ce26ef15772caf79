/* As in glibc, this header brings another with it. */
#include <fcntl.h>
#include_next <sys/file.h>
