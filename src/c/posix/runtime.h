/* The imports of the module webcurses_1, and what the files of this library share. See docs/c-format.md. */
#ifndef RUNTIME_H
#define RUNTIME_H

#include <errno.h>
#include <signal.h>
#include <stddef.h>
#include <sys/time.h>
#include <time.h>
#include <webcurses/host.h>

#define HOST(type, name) WEBCURSES_IMPORT("webcurses_1", #name) type __host_##name

HOST(int, pid)(void);
HOST(int, uid)(void);
HOST(int, gid)(void);
HOST(size_t, hostname)(char *name, size_t size);

/* These two may block, and give whether a signal is due. A pause with no end gives -1 where it cannot block. */
HOST(int, turn)(void);
HOST(int, pause)(double milliseconds, int for_input);

enum { ACTION_DEFAULT, ACTION_IGNORE, ACTION_CATCH };
HOST(void, signal_action)(int number, int action);
/* These two block for ever if a signal ends the program. */
HOST(int, signal_raise)(int number);
HOST(int, signal_block)(unsigned long mask);
HOST(unsigned long, signal_pending)(void);
HOST(int, signal_take)(void);

struct host_timer {
  double left, interval;
};
HOST(void, timer_get)(struct host_timer *timer);
HOST(void, timer_set)(double milliseconds, double interval, struct host_timer *before);

HOST(void, out_of_memory)(void);
HOST(_Noreturn void, null_pointer)(void);
HOST(_Noreturn void, abort)(void);
HOST(_Noreturn void, assertion_failed)(const char *test, const char *file, int line);

/* Times are in milliseconds. An empty zone is the computer's own, and the offset of an unknown one is NaN. */
HOST(double, clock_real)(void);
HOST(double, clock_steady)(void);
HOST(double, clock_processor)(void);
HOST(double, zone_offset)(const char *zone, double time);
HOST(size_t, zone_name)(const char *zone, double time, char name[16]);

struct termios;
HOST(int, terminal_rows)(void);
HOST(int, terminal_columns)(void);
HOST(void, terminal_flush)(void);
HOST(void, terminal_get_modes)(struct termios *modes);
HOST(void, terminal_set_modes)(const struct termios *modes);
HOST(int, character_width)(unsigned code_point);

/* The calls on files give a negative errno if they fail. `at` is the folder that a relative path starts from. */
enum { IS_READABLE = 1, IS_STANDARD = 2, IS_TERMINAL = 4 };
HOST(int, open)(int at, const char *path, int flags, int mode);
HOST(int, duplicate)(int fd, int lowest);
HOST(int, duplicate_to)(int fd, int to);
HOST(int, pipe)(int ends[2]);
HOST(int, describe)(int fd);
HOST(int, available)(int fd);
HOST(int, flags_get)(int fd);
HOST(int, flags_set)(int fd, int flags);
/* This one may block. */
HOST(int, read)(int fd, void *bytes, size_t size);

struct host_status {
  double mode, device, inode, links, uid, gid, size, accessed, modified, changed;
};
/* With no path, these three act on what is open as `at`. */
HOST(int, status)(int at, const char *path, int follow_link, struct host_status *status);
HOST(int, set_mode)(int at, const char *path, int mode);
HOST(int, set_times)(int at, const char *path, double accessed, double modified);
HOST(int, access)(int at, const char *path, int wanted);
HOST(int, make_folder)(int at, const char *path, int mode);
HOST(int, remove_folder)(int at, const char *path);
HOST(int, unlink)(int at, const char *path);
HOST(int, rename)(int from_at, const char *from, int to_at, const char *to);
HOST(int, link)(int from_at, const char *from, int to_at, const char *to);
HOST(int, symlink)(const char *target, int at, const char *path);
HOST(int, read_link)(int at, const char *path, char *target, size_t size);
HOST(int, umask)(int mask);
HOST(size_t, folder_get)(char *path, size_t size);
HOST(int, folder_set)(int at, const char *path);

/* Stands for a parameter that a call has no use for. */
#define UNUSED __attribute__((unused))

static inline int fail(int error) {
  errno = error;
  return -1;
}

/* A host's result as POSIX gives it. */
static inline int checked(int result) { return result < 0 ? fail(-result) : result; }

/* 0 if `fd` is open. */
static inline int check_open(int fd) { return __host_describe(fd) < 0 ? fail(EBADF) : 0; }

static inline double to_milliseconds(struct timespec time) { return time.tv_sec * 1e3 + time.tv_nsec / 1e6; }

static inline struct timespec to_timespec(double milliseconds) {
  double seconds = __builtin_floor(milliseconds / 1e3);
  return (struct timespec){seconds, (milliseconds - seconds * 1e3) * 1e6};
}

static inline struct timespec from_timeval(struct timeval time) {
  return (struct timespec){time.tv_sec, time.tv_usec * 1000};
}

static inline struct timeval to_timeval(double milliseconds) {
  struct timespec time = to_timespec(milliseconds);
  return (struct timeval){time.tv_sec, time.tv_nsec / 1000};
}

/*
 * Waits until `deadline` on the steady clock or, with `for_input`, until there is input, and runs handlers.
 * Gives -1, with errno set, if one ran.
 */
int __webcurses_pause(double deadline, int for_input);

/* Sets the mask of blocked signals, and runs no handler yet. Gives the mask as it was. */
sigset_t __webcurses_block(sigset_t mask);

/* Runs the handler of SIGABRT, if the program has one. */
void __webcurses_before_abort(void);

#endif
