// Tries bad arguments on every exported function: none may throw, hang, or damage the screen.
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as c from 'webcurses';
import { seeded } from '../support/random.ts';
import { openTerminal, PROFILES } from '../support/terminal.ts';
import { functions, makeValues, valuesFor } from './arguments.ts';

const ROWS = 7;
const COLS = 20;

const words = (text) => text.trim().split(/\s+/);

/** The calls that report a cause by throwing, with the errors that they may throw. */
const THROWS = [
  [/^initscr$/, /^initscr has no terminal/],
  [/^newterm$/, /^newterm needs a Tty/],
  [/^(setupterm|restartterm)$/, /^Unknown terminal/],
  [/^(getwin|scr_restore|scr_init|scr_set)$/, /dump/],
];

/** Calls whose results have no room for ERR: arithmetic that is a macro in C, and queries with a neutral answer. */
const LENIENT = words(`BUTTON_CLICK BUTTON_DOUBLE_CLICK BUTTON_PRESS BUTTON_RELEASE BUTTON_TRIPLE_CLICK COLOR_PAIR KEY_F
  PAIR_NUMBER getattrs getbkgd mouseinterval mousemask tgetflag tgoto tigetnum wgetdelay`);

/** Calls that succeed with no screen. */
const NEED_NO_SCREEN = words('napms restartterm ripoffline set_escdelay set_tabsize setupterm slk_init tputs');

/** Calls after which the terminal need not show `newscr`: they write to it directly, or take the program's word. */
const BYPASS = words('putp tputs vidattr vid_attr vidputs vid_puts mvcur resizeterm resize_term scr_init scr_set');

/** Calls that act on the next screen, or choose another terminal. */
const SET_UP = words('filter ripoffline slk_init setupterm restartterm tgetent set_curterm use_env use_tioctl');

const FAILURES = [c.ERR, null, false, undefined];
const THREW = Symbol('threw');

const show = (name, args) => `${name}(${args.map((arg) => inspect(arg, { depth: -1, maxStringLength: 12 }))})`;

/** Makes a call and gives its result. A read is given a line, and time passes as fast as it is waited for. */
async function attempt({ name, call, result }, args, terminal) {
  try {
    if (!result.startsWith('Promise')) return call(...args);
    terminal?.type('1\r');
    const outcome = call(...args);
    await vi.runAllTimersAsync();
    return await Promise.race([outcome, Promise.reject(new Error('It never settles'))]);
  } catch (error) {
    if (THROWS.some(([names, message]) => names.test(name) && message.test(error.message))) return THREW;
    throw new Error(`${show(name, args)}: ${error.message}`, { cause: error });
  }
}

/** Each cell of the terminal. Only the background of a plain space can be seen. */
const cellsOf = (terminal) =>
  Array.from({ length: ROWS * COLS }, (_, index) => {
    const { text, fg, bg, attributes } = terminal.cell(Math.floor(index / COLS), index % COLS);
    const inked = text.trim() || attributes.includes('inverse') || attributes.includes('underline');
    return { text, looks: inked ? `${fg} on ${bg} ${attributes}` : `${bg}` };
  });

/** The terminal must have the text of `newscr`, and look as a repaint from scratch does. */
function expectExactPicture(terminal, after) {
  c.doupdate();
  const cells = cellsOf(terminal);
  const copy = c.dupwin(c.newscr);
  const wrong = cells.flatMap((cell, index) => {
    const { text, attrs } = c.mvwin_wch(copy, Math.floor(index / COLS), index % COLS);
    // A control that was stored as it is, as by addchstr or hline, shows as a blank.
    const right = !cell.text || attrs & c.A_ALTCHARSET || cell.text === text.replace(/\p{Cc}/u, ' ');
    return right ? [] : `cell ${index} is ${JSON.stringify(cell.text)}, not ${JSON.stringify(text)}`;
  });
  c.delwin(copy);
  expect(wrong, after).toEqual([]);
  c.wrefresh(c.curscr);
  expect(cells, after).toEqual(cellsOf(terminal));
}

function openScreen(term) {
  c.slk_init(0);
  const terminal = openTerminal({ term, rows: ROWS, cols: COLS });
  c.start_color();
  return terminal;
}

/** Each list of arguments in which one is from `kind` and the rest are good, with that one's parameter. */
function* variations({ parameters }, values, kind) {
  const good = parameters.map((parameter) => valuesFor(values, parameter).good);
  for (const [index, parameter] of parameters.entries()) {
    for (const value of valuesFor(values, parameter)[kind]) yield [good.with(index, value), parameter];
  }
}

beforeEach(() => vi.useFakeTimers());

afterEach(() => {
  vi.useRealTimers();
  reset();
});

/** Undoes what outlives a screen. */
function reset() {
  c.set_escdelay(25);
  c.nofilter();
  c.use_env(true);
  c.use_tioctl(false);
  c.use_extended_names(true);
  c.set_tabsize(8);
  // A screen uses up the lines that were asked for.
  const ignore = () => () => {};
  c.delscreen(c.newterm('xterm', { rows: 9, cols: 9, write() {}, onInput: ignore, onResize: ignore }));
  c.set_curterm(null);
}

test('before initscr, calls fail', async () => {
  const values = makeValues();
  const succeeded = [];
  for (const each of functions) {
    const good = each.parameters.map((parameter) => valuesFor(values, parameter).good);
    const result = await attempt(each, good);
    if (/^(Status|Promise)/.test(each.result) && !FAILURES.includes(result) && result !== THREW)
      succeeded.push(each.name);
    for (const kind of ['bad', 'odd']) for (const [args] of variations(each, values, kind)) await attempt(each, args);
    reset();
  }
  expect(succeeded.sort()).toEqual(NEED_NO_SCREEN);
});

describe('one argument at a time', () => {
  test.each(functions.filter((each) => each.parameters.length).map((each) => [each.name, each]))(
    '%s',
    async (name, each) => {
      const terminal = openScreen('xterm-256color');
      const values = makeValues();
      const windows = [values.WINDOW.good, ...values.WINDOW.odd];
      const showAll = () => {
        for (const win of windows) c.touchwin(win) + c.wnoutrefresh(win);
        c.doupdate();
        return terminal.rows();
      };
      const picture = showAll();
      const accepted = [];
      for (const [args, parameter] of variations(each, values, 'bad')) {
        if (LENIENT.includes(name) || parameter.name.startsWith('_')) continue;
        const result = await attempt(each, args, terminal);
        if (!FAILURES.includes(result) && result !== THREW) accepted.push(show(name, args));
      }
      expect(accepted).toEqual([]);
      expect(showAll()).toEqual(picture);
      for (const kind of ['bad', 'odd']) {
        for (const [args] of variations(each, values, kind)) await attempt(each, args, terminal);
      }
      if (BYPASS.includes(name) || SET_UP.includes(name)) return;
      showAll();
      expectExactPicture(terminal, name);
    },
  );
});

test.each(Array.from({ length: Number(process.env.SEEDS ?? 16) }, (_, seed) => seed))(
  'any mixture of good and bad calls leaves an exact picture, seed %i',
  async (seed) => {
    const { pick, int, oneIn } = seeded(seed);
    const terminal = openScreen(PROFILES[seed % PROFILES.length]);
    const values = makeValues();
    const candidates = functions.filter(({ name }) => !BYPASS.includes(name) && !SET_UP.includes(name));
    const argumentFor = (parameter) => {
      const { good, bad, odd } = valuesFor(values, parameter);
      if (oneIn(5)) return pick([good, ...bad, ...odd]);
      if (parameter.type === 'number') return int(0, 5);
      return parameter.type.startsWith('WINDOW') ? pick([good, ...odd]) : good;
    };
    for (let round = 0; round < 30; round++) {
      const calls = [];
      for (let count = 0; count < 40; count++) {
        const each = pick(candidates);
        const args = each.parameters.map(argumentFor);
        calls.push(show(each.name, args));
        await attempt(each, args, terminal);
      }
      expectExactPicture(terminal, `round ${round}: ${calls.join('; ')}`);
    }
  },
);

test.each(['\x1b', '\x9b'])('a mark does not carry the stored control %j to the terminal', (control) => {
  const terminal = openTerminal({ rows: 2, cols: 9 });
  c.addchstr([control, 'a', `${control}\u0301`, 'c']);
  c.mvaddstr(0, 1, '\u0301');
  c.refresh();
  expect(terminal.rows()).toEqual([' \u0301a \u0301c', '']);
});
