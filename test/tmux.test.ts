// What real tmux shows, also when it is taken for an xterm.
import { describe, expect, test } from 'vitest';
import * as c from 'webcurses';
import { differenceFromNewscr } from './support/picture.ts';
import { drawRandomly, SEEDS } from './support/random-drawing.ts';
import { useTmux } from './support/tmux.ts';

const DOUBTFUL = ['⚠️', '❤️', '☰', '1️⃣', '🇫🇷', '👍🏽', '👨‍👩‍👧', '👨\u200d', '🫩', 'कि', '\u{e0a0}', '\u{1ccd6}'];
const SURE = ['漢字', 'か', '────────', '│', 'éééééé', '██████████', 'Жук'];

describe.each(['xterm-256color', 'tmux-256color'])('as %s', (term) => {
  /** Opens a screen, and gives a function that draws a frame and returns the rows shown. */
  function frames(rows, cols) {
    const terminal = useTmux(term)(rows, cols);
    return (draw) => {
      draw();
      c.refresh();
      return terminal.rows();
    };
  }

  test('a run of blocks is shown whole', () => {
    expect(frames(2, 40)(() => c.addstr('█'.repeat(20)))).toEqual(['█'.repeat(20), '']);
  });

  test('inserting more blanks than there are cells left to move leaves no old text', () => {
    const frame = frames(2, 40);
    const text = 'abcdefghijklmnopqrstuvwxyz0123456789ABCD';
    frame(() => c.addstr(text));
    expect(frame(() => c.mvinsstr(0, 0, ' '.repeat(26)))).toEqual([' '.repeat(26) + text.slice(0, 14), '']);
  });

  test('text after a character of doubtful width is in its own columns', () => {
    const frame = frames(DOUBTFUL.length, 20);
    const onEachRow = (draw) => () => DOUBTFUL.forEach(draw);
    frame(onEachRow((_, y) => c.mvaddstr(y, 0, '#'.repeat(12))));
    frame(onEachRow((text, y) => c.mvaddstr(y, 0, `${text.padEnd(text.length + 3 - c.wcswidth(text))}100`)));
    for (const row of frame(onEachRow((_, y) => c.mvaddstr(y, 3, '250'))))
      expect(row).toMatch(/^[^#\d]*(1️⃣ *)?250#{6}$/);
    expect(frame(onEachRow((_, y) => c.mvaddstr(y, 0, 'abc')))).toEqual(DOUBTFUL.map(() => 'abc250######'));
  });

  test('a character of doubtful width at the edge neither wraps nor scrolls', () => {
    const frame = frames(3, 10);
    for (const text of DOUBTFUL) {
      const rows = frame(() => {
        for (const y of [0, 1, 2]) c.mvaddstr(y, 0, `row ${y}`.padEnd(10 - c.wcswidth(text)) + text);
      });
      expect(rows.map((row) => row.slice(0, 5))).toEqual(['row 0', 'row 1', 'row 2']);
    }
  });

  test('after any calls and resizes, tmux shows exactly newscr', () => {
    const open = useTmux(term);
    for (let seed = 0; seed < SEEDS / 6; seed++) {
      for (const { terminal, hint } of drawRandomly(seed, open, SURE)) {
        expect(differenceFromNewscr(terminal.look()), hint).toBeUndefined();
      }
    }
  });
});
