/* Where a program starts. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <wasi/api.h>

void __wasi_init_tp(void);
void __wasm_call_ctors(void);

/* The compiler's name for a main with two parameters. For the other forms, other-mains.c has one. */
int __main_argc_argv(int, char **);

void _start(void) {
  size_t count, size;
  (void)__wasi_args_sizes_get(&count, &size);
  char **words = calloc(count + 1, sizeof *words);
  (void)__wasi_args_get((uint8_t **)words, malloc(size));

  char *slash = strrchr(words[0], '/');
  program_invocation_name = words[0];
  program_invocation_short_name = slash ? slash + 1 : words[0];
  __wasi_init_tp();
  __wasm_call_ctors();

  /* Through a pointer, since a direct call does not link to a "void main". */
  int (*volatile program)(int, char **) = __main_argc_argv;
  exit(program(count, words));
}
