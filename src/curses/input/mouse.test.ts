import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  ALL_MOUSE_EVENTS,
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON4_PRESSED,
  BUTTON5_PRESSED,
  ERR,
  endwin,
  getch,
  getmouse,
  getstr,
  KEY_MOUSE,
  keypad,
  mouse_trafo,
  mousemask,
  newwin,
  nodelay,
  REPORT_MOUSE_POSITION,
  refresh,
  ripoffline,
  stdscr,
  timeout,
  wenclose,
} from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';

afterEach(() => vi.useRealTimers());

const press = (y, x) => `\x1b[<0;${x + 1};${y + 1}M`;
const release = (y, x) => `\x1b[<0;${x + 1};${y + 1}m`;

function listening(mask, options = {}) {
  const t = openTerminal(options);
  keypad(stdscr, true);
  mousemask(mask);
  return t;
}

/** Types each text at its time on a simulated clock. Gives each key read, and each mouse event as `[bstate, y, x]`. */
async function play(t, script) {
  vi.useFakeTimers();
  for (const [time, text] of script) setTimeout(() => t.type(text), time);
  timeout(1000);
  const events = [];
  const reading = (async () => {
    for (let key = await getch(); key !== ERR; key = await getch()) {
      const event = key === KEY_MOUSE && getmouse();
      events.push(event ? [event.bstate, event.y, event.x] : key);
    }
  })();
  await vi.runAllTimersAsync();
  await reading;
  return events;
}

describe.each(['xterm', 'xterm-256color', 'xterm-direct'])('on %s', (term) => {
  test('the terminal reports what the mask asks for, and nothing after endwin', () => {
    const t = listening(BUTTON1_PRESSED, { term });
    const tracking = () => t.emulator.modes.mouseTrackingMode;
    expect(tracking()).toBe('vt200');
    mousemask(REPORT_MOUSE_POSITION);
    expect(tracking()).toBe('any');
    endwin();
    expect(tracking()).toBe('none');
    refresh();
    expect(tracking()).toBe('any');
    mousemask(ALL_MOUSE_EVENTS);
    expect(tracking()).toBe('vt200');
    mousemask(0);
    expect(tracking()).toBe('none');
  });

  test.each([0, 94, 95, 222, 223, 2015, 9999])('a click at column %i is exact, a byte at a time', async (x) => {
    const t = listening(ALL_MOUSE_EVENTS, { term });
    const bytes = [...(press(x, x) + release(x, x))].map((byte, index) => [index * 10, byte]);
    expect(await play(t, bytes)).toEqual([[BUTTON1_CLICKED, x, x]]);
  });
});

test.each([
  [[0, 100], [BUTTON1_CLICKED]],
  [[0, 100, 200, 300], [BUTTON1_DOUBLE_CLICKED]],
  [
    [0, 200],
    [BUTTON1_PRESSED, BUTTON1_RELEASED],
  ],
  [
    [0, 100, 300, 400],
    [BUTTON1_CLICKED, BUTTON1_CLICKED],
  ],
  [
    [0, 100, 200, 600],
    [BUTTON1_CLICKED, BUTTON1_PRESSED, BUTTON1_RELEASED],
  ],
])('presses and releases at %j ms give %j', async (times, states) => {
  const script = times.map((time, index) => [time, (index % 2 ? release : press)(1, 2)]);
  expect(await play(listening(ALL_MOUSE_EVENTS), script)).toEqual(states.map((state) => [state, 1, 2]));
});

test('a drag, the wheel and keys that arrive together come in order, with none lost', async () => {
  const t = listening(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION);
  const wheel = '\x1b[<64;1;1M'.repeat(20);
  expect(await play(t, [[0, `${press(1, 1)}\x1b[<32;3;2M${release(1, 2)}a${wheel}\x1b[<65;1;1Mb`]])).toEqual([
    [BUTTON1_PRESSED, 1, 1],
    [REPORT_MOUSE_POSITION, 1, 2],
    [BUTTON1_RELEASED, 1, 2],
    97,
    ...new Array(20).fill([BUTTON4_PRESSED, 0, 0]),
    [BUTTON5_PRESSED, 0, 0],
    98,
  ]);
});

test('a report that stalls is still one event, and does not hold up a nodelay read', async () => {
  const t = listening(BUTTON1_PRESSED);
  nodelay(stdscr, true);
  t.type('\x1b[<0;5');
  expect(await getch()).toBe(ERR);
  expect(await play(t, [[500, ';2M']])).toEqual([[BUTTON1_PRESSED, 1, 4]]);
});

test('what only starts like a report arrives as bytes', async () => {
  expect(await play(listening(ALL_MOUSE_EVENTS), [[0, '\x1b[<x']])).toEqual([27, 91, 60, 120]);
});

test('a report that was on its way when the mouse was turned off is dropped', async () => {
  const t = listening(ALL_MOUSE_EVENTS);
  mousemask(0);
  expect(await play(t, [[0, `${release(0, 0)}a`]])).toEqual([97]);
});

test('a click leaves nothing in a line', async () => {
  const t = listening(ALL_MOUSE_EVENTS);
  t.type(`a${press(0, 0)}${release(0, 0)}b\r`);
  expect(await getstr()).toBe('ab');
});

test('positions allow for a line ripped off the top', () => {
  ripoffline(1, null);
  openTerminal();
  const win = newwin(1, 1, 0, 0);
  expect([wenclose(win, 0, 0), wenclose(win, 1, 0)]).toEqual([false, true]);
  expect([mouse_trafo(0, 3, false), mouse_trafo(1, 3, false), mouse_trafo(0, 3, true)]).toEqual([null, [0, 3], [1, 3]]);
});
