import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as curses from 'webcurses';

// The functions of ncurses 6.4, without its debugging, exit and printer calls.
const names = readFileSync(new URL('functions.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\s+/);

test('every function of ncurses is exported', () => {
  expect(names.length).toBeGreaterThan(400);
  expect(names.filter((name) => typeof Reflect.get(curses, name) !== 'function')).toEqual([]);
});

test('the only other functions are the ones we mean to keep', () => {
  const others = Object.entries(curses).filter(([name, value]) => typeof value === 'function' && !names.includes(name));
  expect(others.map(([name]) => name).sort()).toEqual([
    'BUTTON_CLICK',
    'BUTTON_DOUBLE_CLICK',
    'BUTTON_PRESS',
    'BUTTON_RELEASE',
    'BUTTON_TRIPLE_CLICK',
    'wcswidth',
    'wcwidth',
  ]);
});
