import { expect, siteTest as test } from '../support/fixtures.ts';
import { openProgram, press, rows, screen } from './terminal.ts';

const mapAndPanel = async (page) => (await rows(page)).slice(0, 20);

test('the dungeon carries on after a reload, just where it was @firefox', async ({ page }) => {
  await openProgram(page, 'dungeon.html', 'Press Enter to begin');
  await press(page, 'Enter', 'ArrowRight', 'Space');
  await expect(screen(page)).toContainText(/Turn +2\b/);
  const before = await mapAndPanel(page);
  await press(page, 'q');
  await expect(screen(page)).toContainText('ended with code 0');

  await openProgram(page, 'dungeon.html', 'Welcome back');
  expect(await mapAndPanel(page)).toEqual(before);
});

test('an app in TypeScript loads nothing of C or Python', async ({ page }) => {
  const bodies: Promise<string>[] = [];
  page.context().on('response', (response) => bodies.push(response.text()));
  await openProgram(page, 'blocks.html', 'READY');
  const loaded = (await Promise.all(bodies)).join();
  expect(['READY', 'wasi_snapshot', 'asyncify', 'pyodide'].filter((word) => loaded.includes(word))).toEqual(['READY']);
});
