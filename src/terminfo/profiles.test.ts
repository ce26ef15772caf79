import { describe, expect, test } from 'vitest';
import { Display } from '../../test/ncurses/display.mjs';
import entries from '../../test/recorded/terminfo/entries.json';
import { compile, withoutPadding } from './expand.ts';
import { findProfile, profileNames, requireProfile } from './profiles.ts';
import { readSource } from './source.ts';

const PRINTER = { mc0: undefined, mc4: undefined, mc5: undefined, mc5i: undefined };
const without = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]));

/** Where each profile departs from the system's entry, because xterm.js does. */
const vt100Departures = { ...PRINTER, u9: '\x1b[c' };
const xtermDepartures = {
  ...PRINTER,
  ...without('mgc smglp smglr smgrp'), // left and right margins
  ...without('meml memu'), // memory lock
  ...without('km smm rmm'), // Meta as the eighth bit
  ...without('Ms'), // setting the clipboard
  acsc: '``aaffggjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~', // no `i`, the lantern
};

const capabilities = ({ flags, numbers, strings }) => ({ ...flags, ...numbers, ...strings });

test('a profile is found by its name or an alias, and an unknown name says what to do', () => {
  expect(profileNames()).toEqual(['vt100', 'xterm', 'xterm-256color', 'xterm-direct']);
  expect(findProfile('vt100-am')).toBe(findProfile('vt100'));
  expect(findProfile('constructor')).toBeUndefined();
  expect(() => requireProfile('vt1000')).toThrow(/Unknown terminal "vt1000": use one of vt100, xterm, .*add_terminfo/);
});

describe.each(profileNames())('%s', (name) => {
  const profile = requireProfile(name);
  const cap = (id, ...params) => withoutPadding(compile(profile.strings[id])(...params));

  test("is the system's entry, but for the listed departures", () => {
    const [system] = readSource(entries[name].text, () => undefined);
    const departures = name === 'vt100' ? vt100Departures : xtermDepartures;
    expect(capabilities(profile)).toEqual({ ...capabilities(system), ...departures });
    expect(profile.names.at(-1)).toBe(system.names.at(-1));
  });

  test('xterm.js knows every sequence that it sends', () => {
    const display = new Display(24, 80);
    const unknown = [];
    const parser = display.terminal._core._inputHandler._parser;
    for (const id of Object.keys(profile.strings).filter((id) => !/^(k|lf\d|u[68]|acsc|xm|P[SE]|rep)/.test(id))) {
      for (const kind of ['Csi', 'Esc', 'Osc', 'Execute']) parser[`set${kind}HandlerFallback`](() => unknown.push(id));
      // The emulator would take the VT100's `ESC <`, "leave VT52 mode", for unknown; it is never in that mode.
      display.write(cap(id, 1, 2, 3, 4).replace('\x1b<', ''));
      expect(display.line(0) + display.line(1), id).toBe('');
    }
    expect(unknown).toEqual([]);
  });

  test('xterm.js draws every line-drawing character that it lists', () => {
    const display = new Display(1, 80);
    display.write((profile.strings.enacs ?? '') + cap('smacs') + profile.strings.acsc.replace(/.(.)/g, '$1'));
    expect(display.line(0)).toBe('◆▒°±┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·');
  });
});

test.each([
  ['xterm', 5],
  ['xterm-256color', 5],
  ['xterm-256color', 12],
  ['xterm-256color', 200],
  ['xterm-direct', 0x123456],
])('xterm.js shows %s colour %i', (name, color) => {
  const { setaf, setab } = requireProfile(name).strings;
  const display = new Display(1, 80);
  display.write(`${compile(setaf)(color)}${compile(setab)(color + 1)}x`);
  const cell = display.terminal.buffer.active.getLine(0).getCell(0);
  expect([cell.getFgColor(), cell.getBgColor()]).toEqual([color, color + 1]);
});
