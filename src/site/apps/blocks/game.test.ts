import { expect, test } from 'vitest';
import { Game, HEIGHT, squares, WIDTH } from './game.ts';

/** Fills the lowest rows but for the first column, and drops an upright bar into it. */
function clearRows(game: Game, count: number) {
  game.well = game.well.map((row, y) => row.map((_, x) => Number(y >= HEIGHT - count && x > 0)));
  game.piece = { kind: 1, turns: 1, y: HEIGHT - 4, x: -2 };
  game.settle();
  game.advance();
}

test('ten lines raise the level, which speeds the fall and multiplies the points', () => {
  const game = new Game();
  const slow = game.interval;
  for (const count of [4, 4, 1]) clearRows(game, count);
  expect(game).toMatchObject({ lines: 9, level: 1, score: 1700 });
  for (const count of [1, 2]) clearRows(game, count);
  expect(game).toMatchObject({ lines: 12, level: 2, score: 1800 + 2 * 300 });
  expect(game.interval).toBeLessThan(slow);
});

test('the preview is the piece that comes next, and seven in a row are all different', () => {
  const game = new Game();
  const kinds = [game.piece.kind];
  while (kinds.length < 7) {
    kinds.push(game.next);
    game.advance();
    expect(game.piece.kind).toBe(kinds.at(-1));
  }
  expect(kinds.sort()).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test('a bar that turns against a wall steps away from it', () => {
  const game = new Game();
  game.piece = { kind: 1, turns: 1, y: 5, x: WIDTH - 3 };
  game.turn();
  expect(squares(game.piece).map(([, x]) => x)).toEqual([9, 8, 7, 6]);
});
