/* Linked only if the program's main does not have two parameters. */
#include <wasi/libc-environ.h>
#include <webcurses/host.h>

/* The compiler's name for "int main(void)". */
WEAK int __main_void(void);

/* It keeps its name if it is "void main(void)" or has three parameters. */
int any_main(int, char **, char **) __asm__("main");

WEAK int __main_argc_argv(int count, char **words) {
  int (*volatile program)(int, char **, char **) = any_main;
  return __main_void ? __main_void() : program(count, words, __wasilibc_get_environ());
}
