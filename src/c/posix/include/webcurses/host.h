/* How our C libraries reach the runtime. Not for programs. The format is described in docs/c-format.md. */
#ifndef __WEBCURSES_HOST_H
#define __WEBCURSES_HOST_H

#define WEBCURSES_IMPORT(module, name) __attribute__((import_module(module), import_name(name)))
#define WEBCURSES_EXPORT(name) __attribute__((export_name(name)))

/* A program's own definition of the same name wins. */
#define WEAK __attribute__((weak))

/* What an import gives when its result is not ready yet. */
#define WEBCURSES_PENDING (-2147483647 - 1)

/* The only import that suspends the program. It gives the result that was pending. */
WEBCURSES_IMPORT("webcurses_1", "wait") int __webcurses_wait(void);

/* The result of an import that may block. */
static inline int __webcurses_await(int result) {
  return result == WEBCURSES_PENDING ? __webcurses_wait() : result;
}

enum { SIGNALS_NONE, SIGNALS_RESTART, SIGNALS_INTERRUPT };

/*
 * Runs the handlers of the signals that are due, which may block or jump. Gives SIGNALS_RESTART if all of them had
 * SA_RESTART, and otherwise SIGNALS_INTERRUPT, with errno set to EINTR.
 */
int __webcurses_deliver(void);

/* Lets keys, timers and signals arrive if the program has not waited for a while, then runs the handlers. */
void __webcurses_turn(void);

/* Sleeps for the whole time, and runs handlers on the way. Gives 0. */
int __webcurses_sleep(double milliseconds);

#endif
