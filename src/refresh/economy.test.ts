// Each way of saving bytes, on the smallest picture that needs it.
import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { differenceFromNewscr } from '../../test/support/picture.ts';
import { LINE_MOVES } from '../../test/support/sequences.ts';
import { openTerminal } from '../../test/support/terminal.ts';

const WORDS = 'alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november'.split(' ');
const sentence = (n) => [0, 1, 2, 3].map((k) => WORDS[(n * (k + 3) + k * (n >> 2)) % WORDS.length]).join(' ') + n;

/** Opens a terminal, and gives a function that draws a frame and returns the bytes that it took. */
function frames(options = {}) {
  const terminal = openTerminal({ rows: 24, cols: 80, ...options });
  c.leaveok(c.stdscr, true);
  c.idlok(c.stdscr, true);
  c.refresh();
  return (draw) => {
    terminal.take();
    draw();
    c.refresh();
    expect(differenceFromNewscr(terminal)).toBeUndefined();
    return terminal.take().replaceAll('\x1b', '␛');
  };
}

/** Redraws the screen from scratch, as programs that know nothing of scrolling do. */
const redraw = (line) => () => {
  c.erase();
  for (let y = 0; y < c.LINES; y++) c.mvaddstr(y, 0, line(y));
};

test('a style carries over between frames, and changes by its difference', () => {
  const frame = frames();
  c.use_default_colors();
  c.start_color();
  c.init_pair(1, c.COLOR_RED, 200);
  c.init_pair(2, c.COLOR_GREEN, 200);
  expect(frame(() => c.addch(65 | c.A_BOLD | c.COLOR_PAIR(1)))).toBe('␛[1;31;48;5;200mA');
  expect(frame(() => c.addch(66 | c.A_BOLD | c.COLOR_PAIR(1)))).toBe('B');
  expect(frame(() => c.addch(67 | c.A_BOLD | c.COLOR_PAIR(2)))).toBe('␛[32mC');
  expect(frame(() => c.addch(68))).toBe('␛[mD');
});

test('a change that cannot be seen is not sent', () => {
  const frame = frames();
  expect(frame(() => c.mvchgat(3, 0, -1, c.A_BOLD, 0))).toBe('');
});

test('each motion takes the shortest way', () => {
  const frame = frames();
  const at = (y, x) => frame(() => c.mvaddch(y, x, '*'));
  expect([at(10, 50), at(11, 51), at(11, 50), at(11, 54), at(12, 0), at(12, 70), at(0, 0), at(20, 1)]).toEqual([
    '␛[11;51H*',
    '\n*',
    '\b\b*',
    '*  *',
    '\r\n*',
    '␛[69C*',
    '␛[H*',
    '␛[20B*',
  ]);
  expect(at(20, 3)).toBe(' *');
});

test('runs are repeated, in UTF-8 too', () => {
  const frame = frames();
  expect(frame(() => c.addstr('='.repeat(30)))).toBe('=␛[29b');
  expect(frame(() => c.addstr('░'.repeat(30)))).toBe('░␛[29b');
});

test.each([
  ['xterm', 'to the right', () => c.mvaddstr(0, 20, '\n'), '␛[K'],
  ['xterm', 'by count', () => c.mvhline(0, 10, ' ', 20), '␛[20X'],
  ['vt100', 'to the left', () => c.mvhline(0, 0, ' ', 20), '␛[1K'],
  ['xterm', 'below', () => c.move(2, 0) || c.clrtobot(), '␛[J'],
])('%s erases %s', (term, _, draw, sequence) => {
  const frame = frames({ term });
  frame(redraw((y) => `${sentence(y)} ${sentence(y + 1)}`.replaceAll(' ', '_')));
  const sent = frame(draw);
  expect(sent).toContain(sequence);
  expect(sent.length).toBeLessThanOrEqual(sequence.length + 7);
});

test('a screen that is nearly all gone is erased, then painted', () => {
  const frame = frames();
  frame(redraw(sentence));
  expect(frame(redraw((y) => (y === 12 ? 'done' : '')))).toBe('␛[H␛[J␛[13Hdone');
});

test('a screen that has to be redrawn whole is erased first, and its spaces are not sent', () => {
  const frame = frames();
  frame(redraw((y) => (y === 12 ? 'done' : '')));
  expect(frame(() => c.redrawwin(c.stdscr))).toBe('␛[H␛[m␛[J␛[13Hdone');
});

test('redrawing the upper rows leaves the text below them alone', () => {
  const frame = frames();
  frame(redraw((y) => (y < 4 ? '' : sentence(y))));
  expect(frame(() => c.wredrawln(c.stdscr, 0, 4))).not.toContain(sentence(23));
});

test('words are typed across single spaces, up to a run, a long gap or text that is there already', () => {
  const frame = frames();
  frame(() => c.mvaddstr(0, 34, 'already here'));
  const line = 'one two =========== three     and already here too';
  expect(frame(() => c.mvaddstr(0, 0, line))).toBe('\rone two =␛[10b three␛[5Cand␛[14Ctoo');
});

test('text shifts inside a border, which stays', () => {
  const frame = frames({ cols: 40 });
  const line = (text) => () => c.mvaddstr(1, 0, `|${text.slice(0, 30)}| pane`);
  const text = sentence(1) + sentence(2);
  frame(line(text));
  expect(frame(line(`>${text}`))).toMatch(/^.{0,6}␛\[P.{0,6}␛\[@>$/s);
  expect(frame(line(text))).toMatch(/^[^|]{0,2}␛\[P[^|]{0,6}␛\[@.$/);
});

test('a log tail settles on a region, and then scrolls by one line feed', () => {
  const frame = frames();
  const tail = (n) => redraw((y) => (y === 0 || y === 23 ? 'fixed' : sentence(y + n)));
  for (const n of [0, 1, 2]) frame(tail(n));
  expect(frame(tail(3))).toBe(`\r\n${sentence(25)}`);
});

test('a scroll that is like the last one, but for its distance, direction or rows, is found as it is', () => {
  const frame = frames();
  const page = (n, bottom) => redraw((y) => (y > bottom ? 'fixed' : sentence(y + n)));
  frame(page(10, 19));
  const newLines = [
    [11, 19],
    [12, 19],
    [14, 19],
    [13, 19],
    [12, 19],
    [12, 22],
    [11, 22],
    [11, 22],
  ].map(([n, bottom]) => frame(page(n, bottom)).match(/[a-z]{4}\d+/g)?.length ?? 0);
  expect(newLines).toEqual([1, 1, 2, 1, 1, 3, 1, 0]);
});

test('a few falling stars are scrolled', () => {
  const frame = frames();
  const sky = (n) => redraw((y) => ((y - n) % 4 === 0 && y > n ? `${' '.repeat((y - n) * 3)}*` : ''));
  frame(sky(0));
  expect(frame(sky(1))).not.toContain('*');
});

test.each([
  ['beside a gutter', (y, n) => `${String(y).padStart(3)} ${sentence(y + n)}`, 1, 260],
  ['beside a side pane', (y, n) => `${sentence(y + n).padEnd(60)}|${y % 4 ? '' : 'pane'}`, 1, 260],
  ['among repeated rows', (y, n) => sentence((y + n) >> 2), 1, 60],
  ['by a long move', (y, n) => sentence(y + n), 20, 650],
  ['downwards', (y, n) => sentence(y + 9 - n), 3, 120],
  ['in two rows', (y, n) => sentence(y === 5 || y === 6 ? y + n : 0), 1, 60],
  ['far below rows that are blank', (y, n) => (y < 20 ? '' : sentence(y + n)), 1, 60],
  ['in three panes at once', (y, n) => sentence(y + 9 + [n, -n, 2 * n][y >> 3]), 1, 220],
  ['in two panes at once', (y, n) => sentence(y < 12 ? y + n : y + 30 - n), 1, 120],
])('a scroll is found %s', (_, line, distance, most) => {
  for (const term of ['vt100', 'xterm']) {
    const frame = frames({ term });
    frame(redraw((y) => line(y, 0)));
    const scrolled = frame(redraw((y) => line(y, distance)));
    c.idlok(c.stdscr, false);
    frame(redraw((y) => line(y, 0)));
    const redrawn = frame(redraw((y) => line(y, distance)));
    expect(redrawn.replaceAll('␛', '\x1b')).not.toMatch(LINE_MOVES);
    expect(scrolled.length).toBeLessThan(Math.min(most, redrawn.length));
  }
});

test('a congested terminal gets one exact update when it drains', () => {
  let drain = () => {};
  const terminal = openTerminal({
    tty: {
      congested: true,
      onDrain: (listener) => {
        drain = listener;
        return () => {};
      },
    },
  });
  terminal.take();
  for (const word of WORDS) {
    c.mvaddstr(1, 0, `${word}\n`);
    c.refresh();
  }
  expect(terminal.take()).toBe('');
  terminal.tty.congested = false;
  drain();
  expect([terminal.rows()[1], terminal.writes.length]).toEqual(['november', 2]);
});

test('several new lines at once are scrolled in, though the lines differ only at their ends', () => {
  const frame = frames();
  c.scrollok(c.stdscr, true);
  const threeLines = (f) => () => {
    for (let n = 0; n < 3; n++)
      c.addstr(`${f}: naïve café, 漢字 and a line of ordinary text (${((3 * f + n) ** 2 * 37) % 1000})\n`);
  };
  for (let f = 100; f < 120; f++) frame(threeLines(f));
  const sent = frame(threeLines(120));
  expect(sent.match(/ordinary/g)).toHaveLength(3);
  expect(sent).not.toContain('119');
});
