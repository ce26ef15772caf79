/* Tells the runtime of the faults that WebAssembly does not trap by itself. */
#include "runtime.h"
#include <stdint.h>

#define PAGE 65536

/* Called by the checks that -fsanitize=null adds to a program. */
void __ubsan_handle_type_mismatch_minimal_abort(void) { __host_null_pointer(); }

_Noreturn void abort(void) {
  __webcurses_before_abort();
  __host_abort();
}

_Noreturn void __assert_fail(const char *test, const char *file, int line, const char *function UNUSED) {
  __webcurses_before_abort();
  __host_assertion_failed(test, file, line);
}

/* Where malloc gets its memory. */
void *sbrk(intptr_t more) {
  intptr_t pages = more < 0 ? -1 : (intptr_t)__builtin_wasm_memory_grow(0, ((size_t)more + PAGE - 1) / PAGE);
  if (pages >= 0) return (void *)(pages * PAGE);
  __host_out_of_memory();
  return (void *)fail(ENOMEM);
}
