// Seeded random programs that draw in every way, for holding what a terminal shows against `newscr`.
import * as c from 'webcurses';
import { seeded } from './random.ts';

/** How many programs a test plays on each profile. */
export const SEEDS = Number(process.env.SEEDS ?? 60);

const SIZES = [
  [1, 1],
  [1, 2],
  [2, 1],
  [1, 30],
  [2, 2],
  [3, 5],
  [6, 14],
  [8, 24],
  [10, 40],
  [14, 60],
];
const PLAIN = [
  'a',
  'the quick',
  'brown fox jumps',
  '       ',
  '==========',
  '0123456789',
  'over_the{lazy}dog',
  '\n',
  '\t',
];
const EXOTIC = [
  '漢字',
  'か',
  'e\u0301',
  '\u0308',
  '👍🏽',
  '🏽',
  '🇫🇷',
  '🇩',
  '🇩',
  '👨‍👩‍👧',
  '👨\u200d',
  '❤️',
  '❤',
  '\ufe0f',
  '1️⃣',
  '────────',
  '│',
  'éééééé',
  '\x1b[2J',
  '\x9b',
  '\ud800',
];
const ATTRIBUTES = [
  0,
  0,
  0,
  c.A_BOLD,
  c.A_REVERSE,
  c.A_UNDERLINE,
  c.A_STANDOUT,
  c.A_DIM,
  c.A_ITALIC | c.A_BLINK,
  c.A_INVIS,
];
const LINES = [c.ACS_HLINE, c.ACS_CKBOARD, c.ACS_BLOCK, c.ACS_RARROW, c.ACS_LANTERN, c.ACS_DIAMOND];

/** Pushes every row's text off the right edge, shows that, and pulls the rows back. */
function slideRows(win) {
  const rows = Array.from({ length: c.getmaxy(win) }, (_, y) => y);
  for (const y of rows) c.mvwinsstr(win, y, 0, '>>>');
  c.wrefresh(win);
  for (const y of [...rows, ...rows, ...rows]) c.mvwdelch(win, y, 0);
}

/** Things that a program might do to a window. */
function actions({ int, pick, oneIn }, terminal, windows, exotic) {
  const words = oneIn(2) ? PLAIN : [...PLAIN, ...exotic];
  const text = () => Array.from({ length: int(1, 5) }, () => pick(words)).join(pick(['', ' ']));
  const color = () => pick([-1, int(0, 7), int(0, Math.max(c.COLORS - 1, 0))]);
  const place = (win) => [int(0, c.getmaxy(win) - 1), int(0, c.getmaxx(win) - 1)];
  const fill = (win) => {
    for (let y = 0; y < c.getmaxy(win); y++) c.mvwaddstr(win, y, 0, `${y} ${text()} ${text()}`);
  };
  return [
    fill,
    (win) => c.waddstr(win, text()),
    (win) => c.mvwaddstr(win, ...place(win), text()),
    (win) => c.mvwaddstr(win, c.getmaxy(win) - 1, Math.max(c.getmaxx(win) - int(1, 2), 0), text()),
    (win) => c.mvwinsstr(win, ...place(win), pick(words)),
    (win) => c.mvwinsch(win, ...place(win), 'x'),
    (win) => c.mvwdelch(win, ...place(win)) || c.wdelch(win),
    (win) => c.wscrl(win, int(-3, 3)),
    (win) => c.wscrl(win, 1),
    (win) => c.wmove(win, ...place(win)) || c.winsdelln(win, int(-2, 2)),
    (win) => c.wsetscrreg(win, int(0, 2), c.getmaxy(win) - int(1, 3)),
    (win) => c.wmove(win, ...place(win)) || pick([c.wclrtoeol, c.wclrtoeol, c.wclrtobot, c.werase])(win),
    (win) => c.wattr_set(win, pick(ATTRIBUTES), int(0, 4)),
    (win) => c.mvwchgat(win, ...place(win), int(-1, 9), pick(ATTRIBUTES), int(0, 4)),
    (win) => pick([c.wbkgd, c.wbkgdset])(win, pick([32, 32, 46]) | c.COLOR_PAIR(int(0, 4))),
    (win) => (oneIn(2) ? c.box(win, 0, 0) : c.box_set(win, null, null)),
    (win) => pick([c.mvwhline, c.mvwvline])(win, ...place(win), pick([32, ...LINES]), int(1, 30)),
    (win) => pick([c.idlok, c.idcok, c.leaveok, c.scrollok, c.syncok, c.immedok])(win, oneIn(2)),
    (win) => pick([c.touchwin, c.redrawwin, c.wnoutrefresh, c.wclear])(win),
    (win) => c.mvwin(win, int(0, 3), int(0, 9)),
    (win) => win !== c.stdscr && c.wresize(win, int(1, 9), int(1, 30)),
    (win) => pick([c.overlay, c.overwrite])(pick(windows), win),
    () => c.init_pair(int(1, 4), color(), color()),
    () => (oneIn(2) ? c.start_color() : c.assume_default_colors(color(), color())),
    () => oneIn(3) && terminal.resize(...pick(SIZES)),
    () => oneIn(3) && c.endwin(),
  ];
}

/**
 * Draws a random program on the terminal that `open(rows, cols)` gives, and yields that terminal after each update.
 * `exotic` are the words beyond ASCII that it may write.
 */
export function* drawRandomly(seed, open, exotic = EXOTIC) {
  const random = seeded(seed);
  const { int, pick, oneIn } = random;
  const [rows, cols] = pick(oneIn(3) ? SIZES : SIZES.slice(-4));
  const terminal = open(rows, cols);
  if (oneIn(2)) c.use_default_colors();
  if (!oneIn(4)) c.start_color();
  for (let pair = 1; pair <= 4; pair++) c.init_pair(pair, int(0, 7), int(0, 7));
  const inner = c.derwin(c.stdscr, Math.max(rows - 2, 1), Math.max(cols - 4, 1), +(rows > 2), +(cols > 4));
  const pad = c.newpad(rows * 2, cols + 9);
  const windows = [c.stdscr, c.stdscr, inner, c.newwin(int(1, rows), int(1, cols), int(0, 2), int(0, 5)), pad];
  const all = actions(random, terminal, windows, exotic);
  for (const win of windows) {
    c.scrollok(win, true);
    c.idlok(win, !oneIn(4));
    all[0](win);
  }
  // A few kinds of action at a time leave enough of the picture in place for scrolls and shifts to pay.
  const chosen = Array.from({ length: int(2, 9) }, () => pick(all));
  const resizes = oneIn(3);
  if (resizes) chosen.push(slideRows, slideRows);
  for (let frame = 0; frame < 24; frame++) {
    const win = pick(windows);
    if (frame % 8 === 2 && resizes)
      terminal.resize(Math.max(c.LINES + int(-2, 2), 1), Math.max(c.COLS + int(-9, 3), 1));
    for (let n = int(1, 3); n > 0; n--) pick(chosen)(win);
    if (win === pad) c.pnoutrefresh(pad, int(0, 3), int(0, 3), 0, int(0, 1), c.LINES - 1, c.COLS - int(1, 2));
    else c.wnoutrefresh(win);
    terminal.take();
    c.doupdate();
    yield { terminal, hint: `seed ${seed}, frame ${frame}, after ${JSON.stringify(terminal.take())}` };
  }
  c.delscreen(terminal.screen);
}
