/* Sets of signals, their names, and the older calls that are made of sigaction and sigprocmask. */
#include "runtime.h"
#include <signal.h>
#include <stdio.h>
#include <string.h>

static int is_signal(int number) { return number > 0 && number < NSIG; }

int sigemptyset(sigset_t *set) {
  *set = 0;
  return 0;
}

int sigfillset(sigset_t *set) {
  *set = ~0UL >> 1;
  return 0;
}

int sigaddset(sigset_t *set, int number) {
  if (!is_signal(number)) return fail(EINVAL);
  *set |= sigmask(number);
  return 0;
}

int sigdelset(sigset_t *set, int number) {
  if (!is_signal(number)) return fail(EINVAL);
  *set &= ~sigmask(number);
  return 0;
}

int sigismember(const sigset_t *set, int number) {
  return is_signal(number) ? !!(*set & sigmask(number)) : fail(EINVAL);
}

/* Gives the mask as it was. */
static int change_mask(int how, sigset_t set) {
  sigprocmask(how, &set, &set);
  return set;
}

static int change_one(int how, int number) {
  if (!is_signal(number)) return fail(EINVAL);
  change_mask(how, sigmask(number));
  return 0;
}

int sigblock(int mask) { return change_mask(SIG_BLOCK, mask); }
int sigsetmask(int mask) { return change_mask(SIG_SETMASK, mask); }
int sighold(int number) { return change_one(SIG_BLOCK, number); }
int sigrelse(int number) { return change_one(SIG_UNBLOCK, number); }
int sigignore(int number) { return signal(number, SIG_IGN) == SIG_ERR ? -1 : 0; }
int pthread_sigmask(int how, const sigset_t *set, sigset_t *before) {
  return sigprocmask(how, set, before) ? errno : 0;
}

int siginterrupt(int number, int interrupts) {
  struct sigaction action;
  if (sigaction(number, NULL, &action)) return -1;
  action.sa_flags = interrupts ? action.sa_flags & ~SA_RESTART : action.sa_flags | SA_RESTART;
  return sigaction(number, &action, NULL);
}

/* No handler runs for a full stack, so none needs another. */
int sigaltstack(const stack_t *stack UNUSED, stack_t *before) {
  if (before) *before = (stack_t){0};
  return 0;
}

char *strsignal(int number) {
  static char *const names[NSIG] = {
      [SIGHUP] = "Hangup",
      [SIGINT] = "Interrupt",
      [SIGQUIT] = "Quit",
      [SIGILL] = "Illegal instruction",
      [SIGTRAP] = "Trace/breakpoint trap",
      [SIGABRT] = "Aborted",
      [SIGBUS] = "Bus error",
      [SIGFPE] = "Floating point exception",
      [SIGKILL] = "Killed",
      [SIGUSR1] = "User defined signal 1",
      [SIGSEGV] = "Segmentation fault",
      [SIGUSR2] = "User defined signal 2",
      [SIGPIPE] = "Broken pipe",
      [SIGALRM] = "Alarm clock",
      [SIGTERM] = "Terminated",
      [SIGCHLD] = "Child exited",
      [SIGCONT] = "Continued",
      [SIGSTOP] = "Stopped (signal)",
      [SIGTSTP] = "Stopped",
      [SIGWINCH] = "Window changed",
  };
  static char other[sizeof "Signal -2147483648"];
  if (is_signal(number) && names[number]) return names[number];
  sprintf(other, "Signal %d", number);
  return other;
}

void psignal(int number, const char *prefix) {
  if (prefix && *prefix) fprintf(stderr, "%s: ", prefix);
  fprintf(stderr, "%s\n", strsignal(number));
}
