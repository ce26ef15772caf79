import { join } from 'node:path';
import { expect } from '../support/fixtures.ts';
import { withDevServer } from './dev-server.ts';
import { execute, INSTALL_TIMEOUT, test } from './project.ts';

test('npm start alone, in a fresh clone, serves a page with a running program', async ({ page, scratch }) => {
  test.setTimeout(INSTALL_TIMEOUT);
  await execute(scratch, 'git', 'clone', 'repository', 'clone');
  await withDevServer(join(scratch, 'clone'), ['npm', 'start', '--'], async (url) => {
    await page.goto(url);
    await expect(page.locator('.webcurses-text').first()).toContainText(/\w/, { timeout: 60_000 });
    // A program that fails leaves text on the screen too, but no worker.
    expect(page.workers()).not.toEqual([]);
  });
});
