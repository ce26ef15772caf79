/* The terminal's modes, size and name. */
#include "runtime.h"
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#define NAME "/dev/tty"

static int check_terminal(int fd) { return isatty(fd) ? 0 : -1; }

int tcgetattr(int fd, struct termios *modes) {
  if (check_terminal(fd)) return -1;
  modes->c_line = 0;
  __host_terminal_get_modes(modes);
  return 0;
}

int tcsetattr(int fd, int when, const struct termios *modes) {
  if (check_terminal(fd)) return -1;
  if (when < TCSANOW || when > TCSAFLUSH) return fail(EINVAL);
  if (when == TCSAFLUSH) __host_terminal_flush();
  __host_terminal_set_modes(modes);
  return 0;
}

int tcflush(int fd, int queue) {
  if (check_terminal(fd)) return -1;
  if (queue != TCOFLUSH) __host_terminal_flush();
  return 0;
}

/* Output leaves at once, so there is nothing to wait for or to stop. */
int tcdrain(int fd) { return check_terminal(fd); }
int tcflow(int fd, int action UNUSED) { return check_terminal(fd); }
int tcsendbreak(int fd, int duration UNUSED) { return check_terminal(fd); }

pid_t tcgetpgrp(int fd) { return check_terminal(fd) ? -1 : __host_pid(); }
int tcsetpgrp(int fd, pid_t group UNUSED) { return check_terminal(fd); }

int cfsetspeed(struct termios *modes, speed_t speed) {
  if (speed & ~CBAUD) return fail(EINVAL);
  modes->c_cflag = (modes->c_cflag & ~CBAUD) | speed;
  return 0;
}

int cfsetospeed(struct termios *modes, speed_t speed) { return cfsetspeed(modes, speed); }
int cfsetispeed(struct termios *modes, speed_t speed) { return speed == B0 ? 0 : cfsetspeed(modes, speed); }
speed_t cfgetospeed(const struct termios *modes) { return modes->c_cflag & CBAUD; }
speed_t cfgetispeed(const struct termios *modes) { return cfgetospeed(modes); }

void cfmakeraw(struct termios *modes) {
  modes->c_iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
  modes->c_oflag &= ~OPOST;
  modes->c_cflag = (modes->c_cflag & ~(CSIZE | PARENB)) | CS8;
  modes->c_lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
  modes->c_cc[VMIN] = 1;
  modes->c_cc[VTIME] = 0;
}

static int get_old_modes(int fd, struct termio *old) {
  struct termios modes;
  if (tcgetattr(fd, &modes)) return -1;
  *old = (struct termio){modes.c_iflag, modes.c_oflag, modes.c_cflag, modes.c_lflag, 0, {0}};
  memcpy(old->c_cc, modes.c_cc, NCC);
  return 0;
}

static int set_old_modes(int fd, int when, const struct termio *old) {
  struct termios modes = {old->c_iflag, old->c_oflag, old->c_cflag, old->c_lflag, 0, {0}}, now;
  if (tcgetattr(fd, &now)) return -1;
  memcpy(modes.c_cc, now.c_cc, NCCS);
  memcpy(modes.c_cc, old->c_cc, NCC);
  return tcsetattr(fd, when, &modes);
}

static int ask_terminal(int fd, unsigned long request, void *argument) {
  switch (request) {
  case TCGETS: return tcgetattr(fd, argument);
  case TCSETS ... TCSETSF: return tcsetattr(fd, request - TCSETS, argument);
  case TCGETA: return get_old_modes(fd, argument);
  case TCSETA ... TCSETAF: return set_old_modes(fd, request - TCSETA, argument);
  case TCFLSH: return tcflush(fd, (int)argument);
  case TIOCGPGRP: *(pid_t *)argument = __host_pid(); return 0;
  case TIOCOUTQ: *(int *)argument = 0; return 0;
  case TIOCGWINSZ:
    *(struct winsize *)argument = (struct winsize){__host_terminal_rows(), __host_terminal_columns(), 0, 0};
    return 0;
  default: return fail(ENOTTY);
  }
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  int *argument = va_arg(rest, int *);
  va_end(rest);
  __webcurses_turn();
  if (check_open(fd)) return -1;
  if (request == FIONBIO)
    return __host_flags_set(fd, (__host_flags_get(fd) & ~O_NONBLOCK) | (*argument ? O_NONBLOCK : 0));
  if (request != FIONREAD) return check_terminal(fd) ? -1 : ask_terminal(fd, request, argument);
  *argument = __host_available(fd);
  return 0;
}

char *ttyname(int fd) { return isatty(fd) ? NAME : NULL; }
char *ctermid(char *name) { return name ? strcpy(name, NAME) : NAME; }

int ttyname_r(int fd, char *name, size_t size) {
  if (!isatty(fd)) return errno;
  return strlcpy(name, NAME, size) < size ? 0 : ERANGE;
}

char *getpass(const char *prompt) {
  static char password[256];
  struct termios before, quiet;
  int is_terminal = !tcgetattr(STDIN_FILENO, &before);
  quiet = before;
  quiet.c_lflag = (quiet.c_lflag & ~ECHO) | ICANON;
  quiet.c_iflag |= ICRNL;
  if (is_terminal) tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
  fputs(prompt, stderr);
  if (!fgets(password, sizeof password, stdin)) *password = '\0';
  password[strcspn(password, "\n")] = '\0';
  if (is_terminal) tcsetattr(STDIN_FILENO, TCSANOW, &before), fputc('\n', stderr);
  return password;
}
