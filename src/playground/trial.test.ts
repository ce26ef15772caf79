import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { verdictOn } from '../../test/support/trial.ts';

async function echo() {
  c.keypad(c.initscr(), true);
  c.cbreak();
  c.noecho();
  c.start_color();
  c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
  for (const word of ['one', '世界 é']) {
    c.mvaddstr(0, 0, word);
    c.refresh();
  }
  c.attrset(c.A_BOLD | c.COLOR_PAIR(1));
  for (let key = await c.getch(); key !== 113; key = await c.getch()) c.mvaddstr(2, 3, `${c.keyname(key)}`);
}

test('an exercise sees the frames, the cells and the bytes', async () => {
  const verdict = await verdictOn(echo, async ({ frames, press, screen, sequences }) => {
    expect(
      frames()
        .map((frame) => frame.screen.line(0))
        .slice(-2),
    ).toEqual(['one', '世界 é']);
    expect([screen().find('界 é'), screen().find('é'), screen().find('one')]).toEqual([
      { y: 0, x: 2 },
      { y: 0, x: 5 },
      undefined,
    ]);
    const sent = sequences(await press('ArrowUp'));
    expect(sent.filter(({ name }) => name === 'text').map(({ source }) => source)).toEqual(['KEY_UP']);
    expect(screen().cell(2, 3)).toMatchObject({ text: 'K', fg: 1, bg: 4, bold: true, reverse: false });
    expect(screen().cursor).toEqual({ y: 2, x: 9, visible: true });
    return undefined;
  });
  expect(verdict).toEqual({ passed: true, message: 'Solved!' });
});

test.each([
  ['a complaint', () => 'Try again.', 'Not yet. Try again.'],
  ['a program that ends', ({ type }) => type('q'), 'Not yet. The program ended.'],
  ['a cell off the screen', ({ screen }) => screen().cell(24, 0), /^Not yet.* no cell at 24, 0/],
])('%s does not pass', async (_, exercise, message) => {
  expect(await verdictOn(echo, exercise)).toEqual({ passed: false, message: expect.stringMatching(message) });
});
