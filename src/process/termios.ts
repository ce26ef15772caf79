// A terminal's modes, with Linux's values.

export interface Termios {
  iflag: number;
  oflag: number;
  cflag: number;
  lflag: number;
  /** The control characters, of which 0 means none, and `VMIN` and `VTIME`. */
  cc: number[];
}

export const ISTRIP = 0x20;
export const INLCR = 0x40;
export const IGNCR = 0x80;
export const ICRNL = 0x100;
const IXON = 0x400;
const IUTF8 = 0x4000;

export const OPOST = 0x1;
export const ONLCR = 0x4;

export const ISIG = 0x1;
export const ICANON = 0x2;
export const ECHO = 0x8;
export const ECHOE = 0x10;
const ECHOK = 0x20;
export const ECHONL = 0x40;
export const NOFLSH = 0x80;
export const ECHOCTL = 0x200;
const ECHOKE = 0x800;
export const IEXTEN = 0x8000;

export const VINTR = 0;
export const VQUIT = 1;
export const VERASE = 2;
export const VKILL = 3;
export const VEOF = 4;
export const VTIME = 5;
export const VMIN = 6;
export const VSUSP = 10;
export const VEOL = 11;
export const VWERASE = 14;
export const VLNEXT = 15;

/** Eight bits a character, the receiver on, and 38,400 baud. */
const USUAL_LINE = 0xbf;
const CONTROL_CHARACTERS = 32;

/** The modes that a shell leaves a program in. */
export const COOKED: Readonly<Termios> = {
  iflag: ICRNL | IXON | IUTF8,
  oflag: OPOST | ONLCR,
  cflag: USUAL_LINE,
  lflag: ISIG | ICANON | ECHO | ECHOE | ECHOK | ECHOCTL | ECHOKE | IEXTEN,
  cc: [3, 0x1c, 0x7f, 0x15, 4, 0, 1, 0, 0x11, 0x13, 0x1a, 0, 0x12, 0x0f, 0x17, 0x16],
};

export function copyModes({ iflag, oflag, cflag, lflag, cc }: Readonly<Termios>): Termios {
  return { iflag, oflag, cflag, lflag, cc: Array.from({ length: CONTROL_CHARACTERS }, (_, index) => cc[index] ?? 0) };
}

/** The modes that `initscr` makes of these. Curses does its own echo and its own translation of Return. */
export function forCurses({ iflag, oflag, cflag, lflag, cc }: Termios): Termios {
  return {
    iflag: iflag & ~(ICRNL | INLCR | IGNCR),
    oflag: oflag & ~ONLCR,
    cflag,
    lflag: lflag & ~(ICANON | ECHO | ECHONL),
    cc: cc.map((value, index) => (index === VMIN ? 1 : index === VTIME ? 0 : value)),
  };
}

/** The modes that `raw`, or else `noraw`, makes of these. */
export function withRaw(modes: Termios, raw: boolean): Termios {
  const { iflag, lflag } = modes;
  if (raw) return { ...modes, iflag: iflag & ~IXON, lflag: lflag & ~(ISIG | IEXTEN) };
  return { ...modes, iflag: iflag | IXON, lflag: lflag | ISIG | IEXTEN };
}
