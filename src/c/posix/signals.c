/*
 * Handlers and masks. The runtime holds the pending signals and does their default actions. Handlers are called from
 * here, when the program waits, so that they may block or jump.
 */
#include "runtime.h"
#include <setjmp.h>
#include <signal.h>
#include <unistd.h>

#define UNBLOCKABLE (sigmask(SIGKILL) | sigmask(SIGSTOP))

static struct sigaction actions[NSIG];
static sigset_t blocked;

static int is_caught(int number) {
  return actions[number].sa_handler != SIG_DFL && actions[number].sa_handler != SIG_IGN;
}

sigset_t __webcurses_block(sigset_t mask) {
  sigset_t before = blocked;
  blocked = mask & ~UNBLOCKABLE;
  __webcurses_await(__host_signal_block(blocked));
  return before;
}

static void handle(int number) {
  struct sigaction action = actions[number];
  sigset_t before = __webcurses_block(blocked | action.sa_mask | (action.sa_flags & SA_NODEFER ? 0 : sigmask(number)));
  if (action.sa_flags & SA_RESETHAND) signal(number, SIG_DFL);
  if (action.sa_flags & SA_SIGINFO) action.sa_sigaction(number, &(siginfo_t){.si_signo = number}, NULL);
  else action.sa_handler(number);
  __webcurses_block(before);
}

int __webcurses_deliver(void) {
  int outcome = SIGNALS_NONE;
  /* A timer that is faster than its handler must not keep the program here. */
  for (int number, turns = NSIG; turns-- && (number = __host_signal_take());) {
    if (outcome != SIGNALS_INTERRUPT)
      outcome = actions[number].sa_flags & SA_RESTART ? SIGNALS_RESTART : SIGNALS_INTERRUPT;
    handle(number);
  }
  if (outcome == SIGNALS_INTERRUPT) errno = EINTR;
  return outcome;
}

static void deliver_quietly(void) {
  int error = errno;
  __webcurses_deliver();
  errno = error;
}

void __webcurses_turn(void) {
  if (__webcurses_await(__host_turn())) deliver_quietly();
}

void __webcurses_before_abort(void) {
  if (is_caught(SIGABRT) && !(blocked & sigmask(SIGABRT))) handle(SIGABRT);
}

int sigaction(int number, const struct sigaction *action, struct sigaction *before) {
  if (number < 1 || number >= NSIG || (action && sigmask(number) & UNBLOCKABLE)) return fail(EINVAL);
  struct sigaction old = actions[number];
  if (action) {
    actions[number] = *action;
    int uncaught = action->sa_handler == SIG_IGN ? ACTION_IGNORE : ACTION_DEFAULT;
    __host_signal_action(number, is_caught(number) ? ACTION_CATCH : uncaught);
  }
  if (before) *before = old;
  return 0;
}

sighandler_t signal(int number, sighandler_t handler) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
  return sigaction(number, &action, &action) ? SIG_ERR : action.sa_handler;
}

int raise(int number) {
  if (number < 0 || number >= NSIG) return fail(EINVAL);
  if (number) __webcurses_await(__host_signal_raise(number));
  deliver_quietly();
  return 0;
}

/* The program is the only process, and the only one in its group. */
int kill(pid_t pid, int number) {
  return pid == 0 || pid == __host_pid() || -pid == __host_pid() ? raise(number) : fail(ESRCH);
}

int killpg(pid_t group, int number) { return kill(-group, number); }

int sigprocmask(int how, const sigset_t *set, sigset_t *before) {
  if (set && (how < SIG_BLOCK || how > SIG_SETMASK)) return fail(EINVAL);
  sigset_t old = blocked;
  if (set) __webcurses_block(how == SIG_BLOCK ? old | *set : how == SIG_UNBLOCK ? old & ~*set : *set);
  if (before) *before = old;
  __webcurses_turn();
  return 0;
}

int sigpending(sigset_t *set) {
  __webcurses_turn();
  *set = __host_signal_pending() & blocked;
  return 0;
}

int sigsuspend(const sigset_t *set) {
  sigset_t before = __webcurses_block(*set);
  pause();
  __webcurses_block(before);
  deliver_quietly();
  return -1;
}

int sigwait(const sigset_t *set, int *number) {
  while (!(__host_signal_pending() & *set)) __webcurses_sleep(5);
  *number = __builtin_ctzl(__host_signal_pending() & *set) + 1;
  /* Ignoring a pending signal drops it. */
  __host_signal_action(*number, ACTION_IGNORE);
  return sigaction(*number, &actions[*number], NULL);
}

struct __jmp_buf_tag *__webcurses_keep_mask(sigjmp_buf place, int keep_mask) {
  place->__fl = keep_mask;
  place->__ss[0] = blocked;
  return place;
}

_Noreturn void siglongjmp(sigjmp_buf place, int value) {
  if (place->__fl) __webcurses_block(place->__ss[0]);
  longjmp(place, value);
}
