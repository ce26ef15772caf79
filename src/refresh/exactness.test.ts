import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { differenceFromNewscr } from '../../test/support/picture.ts';
import { drawRandomly, SEEDS } from '../../test/support/random-drawing.ts';
import { openTerminal, PROFILES } from '../../test/support/terminal.ts';

test.each(PROFILES)('after any calls and resizes, %s shows exactly newscr', (term) => {
  for (let n = 0; n < SEEDS; n++) {
    const seed = n * PROFILES.length + PROFILES.indexOf(term);
    for (const { terminal, hint } of drawRandomly(seed, (rows, cols) => openTerminal({ term, rows, cols }))) {
      expect(differenceFromNewscr(terminal), hint).toBeUndefined();
    }
  }
});

test.each([
  ['xterm-256color', false],
  ['vt100', false],
  ['xterm-256color', true],
  ['linux', true],
])('text pushed off the edge of a narrowed %s stays off (real: %s)', (term, real) => {
  const terminal = openTerminal({ term, real, rows: 3, cols: 50 });
  c.addstr('x'.repeat(50));
  c.refresh();
  terminal.resize(3, 30);
  c.mvaddstr(0, 0, 'the quick brown fox jumps over');
  c.refresh();
  c.mvinsstr(0, 0, '1234');
  c.refresh();
  for (let n = 0; n < 4; n++) c.mvdelch(0, 0);
  c.refresh();
  expect(terminal.rows()[0]).toBe('the quick brown fox jumps');
});
