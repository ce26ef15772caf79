// Every function of `webcurses` with the types of its parameters, and values of each type to try.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as c from 'webcurses';

// Importing the compiler as an ES module takes several times as long.
const ts = createRequire(import.meta.url)('typescript');

const index = new URL('../../src/curses/index.ts', import.meta.url);
const statementsOf = (url) =>
  ts.createSourceFile('', readFileSync(url, 'utf8'), ts.ScriptTarget.Latest, true).statements;

const declarations = statementsOf(index)
  .flatMap(({ moduleSpecifier }) => statementsOf(new URL(moduleSpecifier.text, index)))
  .filter((node) => ts.isFunctionDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);

export const functions = Object.entries(c)
  .filter(([, call]) => typeof call === 'function')
  .sort(([one], [other]) => (one < other ? -1 : 1))
  .map(([name, call]) => {
    const declaration = declarations.findLast((node) => node.name.text === name);
    if (!declaration) throw new Error(`Cannot find the declaration of the function ${name}`);
    const parameters = declaration.parameters.map((node) => ({ name: node.name.getText(), type: node.type.getText() }));
    return { name, call, parameters, result: declaration.type.getText() };
  });

const NOT_INTEGERS = [Number.NaN, 0.5, Infinity, -Infinity, 2 ** 53, -(2 ** 40), undefined];
const EXTREMES = [0, -1, -2, 255, 256, 32768, 65536, 2 ** 31 - 1, -(2 ** 31)];
const TEXTS = ['', '\ud800', 'a\udc00\ud800', '\0', '\x1b[2J\x9b2J\x07', '\u0301', '%s%n%*d%', '日'.repeat(500)];

/**
 * For each type: a `good` value, `bad` ones that must be refused, and `odd` ones that need only do no harm. Windows are
 * made on the current screen, if there is one.
 */
export function makeValues() {
  const win = c.newwin(3, 8, 1, 1);
  const pad = c.newpad(9, 30);
  const deleted = c.newwin(1, 1, 0, 0);
  c.delwin(deleted);
  const windows = [c.stdscr, c.derwin(win, 2, 3, 1, 1), pad, c.subpad(pad, 2, 2, 1, 1), c.newwin(1, 1, 5, 19)];
  for (const each of [win, ...windows]) c.waddstr(each, 'a日本e\u0301 text');
  const wide = (text) => c.setcchar(text, c.A_BOLD, 1);
  const characters = ['\ud800', '\x1b', '\x9b', '\u0301', '日', '👩‍👩‍👧', '\0'];
  const dump = c.putwin(win) ?? new Uint8Array();
  const integer = { good: 1, bad: NOT_INTEGERS, odd: EXTREMES };
  const flag = { good: true, odd: [false, Number.NaN, null] };
  const anything = [null, Number.NaN, 2 ** 53, -1.5, '\ud800', '\x1b[2J'];
  const action = { good: () => c.OK, bad: [null, 'text'], odd: [] };
  return {
    WINDOW: { good: win, bad: [null, undefined, deleted], odd: windows },
    number: integer,
    attr_t: { ...integer, good: c.A_BOLD },
    chtype: { good: 120, bad: [...NOT_INTEGERS, '', 'ab'], odd: [null, ...EXTREMES, ...characters] },
    'number | string': { good: 120, bad: [...NOT_INTEGERS, null, '', 'ab', -2], odd: [...EXTREMES, ...characters] },
    cchar_t: { good: wide('é'), bad: [Number.NaN, {}], odd: [null, wide(''), ...characters.map(wide)] },
    string: { good: 'xterm', bad: [Number.NaN], odd: [null, undefined, ...TEXTS] },
    boolean: flag,
    'boolean | number': flag,
    'ArrayLike<chtype>': { good: [120], bad: [null, undefined], odd: [[], characters, NOT_INTEGERS, EXTREMES] },
    'ArrayLike<cchar_t>': { good: [wide('é')], bad: [null, undefined], odd: [[], characters.map(wide), anything] },
    Dump: { good: dump, bad: [null, undefined], odd: [new Uint8Array(), dump.slice(0, -3), 'text'] },
    'string | Uint8Array | ArrayBuffer': { good: 'sweep|a test, cols#9,', odd: [null, new Uint8Array(9), ...TEXTS] },
    SCREEN: { good: null, bad: [undefined, deleted], odd: [] },
    TERMINAL: { good: null, bad: [deleted], odd: [] },
    Tty: { good: null, odd: [{}] },
    'Tty | number': { good: 1, odd: [null, Number.NaN] },
    '(win: WINDOW, data: Data) => Result': action,
    '(target: SCREEN, data: Data) => Result': action,
    Data: { good: 1, odd: anything },
    Putc: { good() {}, bad: [null, Number.NaN], odd: [undefined] },
    '((win: WINDOW, cols: number) => unknown)': { good() {}, bad: ['text'], odd: [null] },
    "(Pick<MEVENT, 'y' | 'x' | 'bstate'> & Partial<MEVENT>)": {
      good: { y: 0, x: 0, bstate: 1 },
      bad: [null, {}, { y: 0.5, x: 0, bstate: 1 }],
      odd: [{ y: -1, x: 2 ** 31 - 1, bstate: -1 }],
    },
    'readonly unknown[]': { good: [1], odd: [null, anything] },
    'unknown[]': { good: 1, odd: anything },
    '(number | string | boolean)[]': { good: 1, odd: anything },
    '[name: string] | [buffer: unknown, name: string]': { good: 'xterm', odd: anything },
  };
}

/** The values for a parameter. A new type of parameter needs an entry above. */
export function valuesFor(values, { type }) {
  const entry = values[type.replaceAll(' | null', '')];
  if (!entry) throw new Error(`No values to try for the type ${type}`);
  return { bad: [], ...entry };
}
