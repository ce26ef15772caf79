import { test } from '../support/webkit.ts';

test('the wasm file that runs in Chromium and Firefox plays and saves here too', async ({ webkit }) => {
  await webkit.goto('dungeon.html');
  await webkit.shows('Press Enter to begin');
  await webkit.click('#terminal');
  await webkit.press('Enter', 'l', '.', 'q');
  await webkit.shows('ended with code 0');

  await webkit.goto('dungeon.html');
  await webkit.shows(/Turn +2\b.*Welcome back/s);
});
