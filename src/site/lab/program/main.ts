// The lab's program: a title, a scrolling log, a line to edit and a status line, all in stdscr.
import * as c from 'webcurses';
import { run } from 'webcurses/run';
import { ACTIONS, OPTIONS, type Option, setting } from './commands.ts';

const PROMPT = '> ';
const MESSAGES = [
  'getty: a terminal has answered on tty03',
  'uucico: calling the next site down the line',
  'lpd: the printer is out of paper again',
  'cron: started the nightly dump to tape',
  'mail: two letters are waiting for root',
  'fsck: the disk pack checks out clean',
  'news: expired a week of old articles',
];

const line = [...'Type in this line, and the rest moves along'];
let cursor = 5;
let logged = 0;
let newlineResult: number = c.OK;
let lastKey = 'none';
let repaint = false;

const SETTERS: Record<Option, (value: number) => unknown> = {
  idlok: (value) => c.idlok(c.stdscr, value > 0),
  idcok: (value) => c.idcok(c.stdscr, value > 0),
  scrollok: (value) => c.scrollok(c.stdscr, value > 0),
  immedok: (value) => c.immedok(c.stdscr, value > 0),
  leaveok: (value) => c.leaveok(c.stdscr, value > 0),
  nl: (value) => (value ? c.nl() : c.nonl()),
  curs_set: (value) => c.curs_set(value),
  // clearok lasts for one refresh, so the program sets it again before each.
  clearok(value) {
    repaint = value > 0;
  },
  setscrreg(value) {
    c.setscrreg(value ? 1 : 0, value ? c.LINES - 3 : c.LINES - 1);
    if (value) drawBar(0, 'The options lab');
  },
};

function drawBar(y: number, text: string): void {
  c.attron(c.A_REVERSE);
  c.mvaddstr(y, 0, ` ${text}`.padEnd(c.COLS - 1));
  c.attroff(c.A_REVERSE);
}

const numbered = (text: string): string => `${String(++logged).padStart(3, '0')} ${text}`.slice(0, c.COLS - 1);
const nextMessage = (): string => numbered(MESSAGES[logged % MESSAGES.length]);

/** A newline on the bottom margin scrolls the region, if scrollok allows. The new text goes on the log's last row. */
function log(text: string): void {
  const [, bottom] = c.wgetscrreg(c.stdscr) ?? [0, 0];
  newlineResult = c.mvaddch(bottom, c.COLS - 1, '\n');
  c.mvaddstr(c.LINES - 3, 0, text);
  c.clrtoeol();
}

function press(key: number): void {
  const typed = String.fromCharCode(key);
  if (typed === ACTIONS.log) log(nextMessage());
  else if (typed === '\n' || typed === '\r') {
    lastKey = `${c.keyname(key)}`;
    log(numbered(line.join('')));
  } else if (key === c.KEY_LEFT) cursor = Math.max(0, cursor - 1);
  else if (key === c.KEY_RIGHT) cursor = Math.min(line.length, cursor + 1);
  else if (key === c.KEY_DC || typed === ACTIONS.remove) line.splice(cursor, 1);
  else if ((key === c.KEY_BACKSPACE || key === 127) && cursor > 0) line.splice(--cursor, 1);
  else if (key >= 32 && key < 127) {
    const room = c.COLS - PROMPT.length - 1;
    line.splice(cursor, 0, typed);
    line.splice(room);
    cursor = Math.min(cursor + 1, room);
  }
}

function drawFoot(): void {
  c.mvaddstr(c.LINES - 2, 0, PROMPT + line.join(''));
  c.clrtoeol();
  drawBar(c.LINES - 1, `Newline gave ${newlineResult === c.OK ? 'OK ' : 'ERR'}   Return came as ${lastKey}`);
  c.move(c.LINES - 2, PROMPT.length + cursor);
}

run(async () => {
  c.initscr();
  c.cbreak();
  c.noecho();
  c.keypad(c.stdscr, true);

  const switches = new Map<number, () => unknown>();
  for (const option of OPTIONS) {
    for (const value of [0, 1, 2]) {
      const key = 2000 + switches.size;
      c.define_key(setting(option, value), key);
      switches.set(key, () => SETTERS[option](value));
    }
  }

  drawBar(0, 'The options lab');
  for (let y = 1; y <= c.LINES - 3; y++) c.mvaddstr(y, 0, nextMessage());
  drawFoot();

  for (;;) {
    // getch refreshes the window before it waits.
    const key = await c.getch();
    const flip = switches.get(key);
    if (flip) flip();
    else {
      if (repaint) c.clearok(c.stdscr, true);
      press(key);
      drawFoot();
    }
    c.move(c.LINES - 2, PROMPT.length + cursor);
  }
});
