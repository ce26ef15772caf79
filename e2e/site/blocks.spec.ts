import type { Page } from '@playwright/test';
import { HEIGHT, squares, WIDTH } from '../../src/site/apps/blocks/game.ts';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { openProgram, press, rows, screen } from './terminal.ts';

const KINDS = [1, 2, 3, 4, 5, 6, 7];
/** Rows in which a new piece may be. The player below keeps the stack under them. */
const SKY = 8;

async function look(page: Page) {
  const lines = await rows(page);
  const filled = (y: number, column: number) => lines[y].startsWith('[]', column);
  const previewed = (kind: number) => squares({ kind, turns: 0, y: 2, x: 2 }).every(([y, x]) => filled(y, 25 + 2 * x));
  return {
    next: KINDS.find(previewed) ?? 0,
    well: Array.from({ length: HEIGHT }, (_, y) =>
      Array.from({ length: WIDTH }, (_, x) => y >= SKY && filled(y + 1, 2 + 2 * x)),
    ),
    score: Number(lines.join().match(/Score +(\d+)/)?.[1]),
    cleared: Number(lines.join().match(/Lines +(\d+)/)?.[1]),
  };
}

/** The keys that put a piece as low as it can go without covering a gap. */
function plan(well: boolean[][], kind: number) {
  let best = { cost: Infinity, keys: [] as string[] };
  for (let turns = 0; turns < 4; turns++) {
    for (let x = -2; x < WIDTH; x++) {
      const at = (y: number) => squares({ kind, turns, y, x });
      const fits = (y: number) => at(y).every(([row, column]) => well[row]?.[column] === false);
      if (!fits(0)) continue;
      let y = 0;
      while (fits(y + 1)) y++;
      const own = at(y).map(String);
      const gaps = at(y + 1).filter((below) => well[below[0]]?.[below[1]] === false && !own.includes(`${below}`));
      const cost = 10 * gaps.length - at(y).reduce((sum, [row]) => sum + row, 0);
      const shift = x - (kind === 2 ? 4 : 3);
      const moves = Array(Math.abs(shift)).fill(shift < 0 ? 'ArrowLeft' : 'ArrowRight');
      if (cost < best.cost) best = { cost, keys: [...Array(turns).fill('ArrowUp'), ...moves] };
    }
  }
  return best.keys;
}

// Every run is dealt the same pieces.
test.beforeEach(({ page }) =>
  page.route(/\/main[^/]*$/, async (route) => {
    const response = await route.fetch();
    const seeded = '{ let seed = 7; Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647; }';
    await route.fulfill({ response, body: `${seeded}\n${await response.text()}` });
  }),
);

test('a player who reads the preview clears a line', async ({ page }) => {
  await openProgram(page, 'blocks.html', 'READY');
  let seen = await look(page);
  let keys: string[] = [];
  for (let pieces = 0; seen.cleared === 0 && pieces < 25; pieces++) {
    const { next, score } = seen;
    // The game is paused between pieces, so that it cannot outrun a slow machine.
    await press(page, 'Enter', ...keys, 'Space', 'p');
    await expect(async () => {
      expect((await look(page)).score).toBeGreaterThan(score);
      expect((await rows(page)).join()).toContain('PAUSED');
    }).toPass({ intervals: [100], timeout: 20_000 });
    seen = await look(page);
    keys = plan(seen.well, next);
  }
  expect(seen.cleared).toBeGreaterThan(0);
  expect(seen.score).toBeGreaterThan(100);
});

test('a full well ends the game, which keeps the best score, and q ends the program', async ({ page }) => {
  await openProgram(page, 'blocks.html', 'READY');
  await press(page, 'Enter');
  // Pieces dropped in the middle never fill a row.
  await expect(async () => {
    if (!(await rows(page)).join().includes('GAME OVER')) await press(page, 'Space');
    expect((await rows(page)).join()).toContain('to play again');
  }).toPass({ intervals: [400], timeout: 90_000 });
  const best = (await rows(page)).join().match(/Best +[1-9]\d*/);
  await press(page, 'Enter');
  await expect(screen(page)).toContainText(new RegExp(`Score +0[^]*${best}`));

  await press(page, 'q');
  await expect(screen(page)).toContainText('ended with code 0');
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect(screen(page)).toContainText('READY');
});
