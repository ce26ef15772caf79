/* Requests to a terminal, with Linux's numbers. */
#ifndef __WEBCURSES_SYS_IOCTL_H
#define __WEBCURSES_SYS_IOCTL_H

#include <features.h>
#include <sys/ttydefaults.h>

#define __NEED_struct_winsize
#include <bits/alltypes.h>

/* System V's form of struct termios. */
#define NCC 8
struct termio {
  unsigned short c_iflag, c_oflag, c_cflag, c_lflag;
  unsigned char c_line;
  unsigned char c_cc[NCC];
};

#define TCGETS 0x5401
#define TCSETS 0x5402
#define TCSETSW 0x5403
#define TCSETSF 0x5404
#define TCGETA 0x5405
#define TCSETA 0x5406
#define TCSETAW 0x5407
#define TCSETAF 0x5408
#define TCFLSH 0x540B
#define TIOCSCTTY 0x540E
#define TIOCGPGRP 0x540F
#define TIOCSPGRP 0x5410
#define TIOCOUTQ 0x5411
#define TIOCSTI 0x5412
#define TIOCGWINSZ 0x5413
#define TIOCSWINSZ 0x5414
#define FIONREAD 0x541B
#define TIOCINQ FIONREAD
#define TIOCLINUX 0x541C
#define FIONBIO 0x5421
#define TIOCNOTTY 0x5422

__BEGIN_DECLS
int ioctl(int, unsigned long, ...);
__END_DECLS

#endif
