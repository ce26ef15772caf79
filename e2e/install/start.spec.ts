import { join } from 'node:path';
import { expect } from '../support/fixtures.ts';
import { withDevServer } from './dev-server.ts';
import { execute, INSTALL_TIMEOUT, test } from './project.ts';

test('npm start alone, in a fresh clone, serves a page with a running program', async ({ page, scratch }) => {
  test.setTimeout(INSTALL_TIMEOUT);
  await execute(scratch, 'git', 'clone', 'repository', 'clone');
  await withDevServer(join(scratch, 'clone'), ['npm', 'start', '--'], async (url) => {
    await page.goto(url);
    const terminal = page.locator('curses-terminal').first();
    const screen = () =>
      terminal.evaluate(({ session }) => {
        const { buffer, rows } = session.terminal;
        return Array.from({ length: rows }, (_, y) => buffer.active.getLine(y).translateToString(true)).join('');
      });
    await expect(async () => expect(await screen()).toMatch(/\w/)).toPass({ timeout: 60_000 });
    expect(page.workers()).not.toEqual([]);
  });
});
