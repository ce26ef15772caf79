import { readFileSync } from 'node:fs';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { openProgram, press, rows, screen } from './terminal.ts';

const GREETING = 'Hello from a worker.';

test('the front page runs a program at once, which answers keys @firefox', async ({ page }) => {
  await openProgram(page, './', GREETING);
  const first = await rows(page);
  await expect.poll(async () => (await rows(page))[0]).not.toBe(first[0]);

  const row = first.findIndex((line) => line.includes(GREETING));
  await press(page, 'ArrowUp', 'ArrowRight');
  await expect.poll(async () => (await rows(page))[row - 1].indexOf(GREETING)).toBe(first[row].indexOf(GREETING) + 2);
});

test('its first screen names the three languages and the command, at both widths', async ({ page }) => {
  await page.goto('./');
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 720 });
    await expect(page.getByText('C, Python and TypeScript programs')).toBeInViewport({ ratio: 1 });
    await expect(page.getByText('npx webcurses serve game.c')).toBeInViewport({ ratio: 1 });
  }
});

test('the two lines that it shows run that program in an empty page', async ({ page, serve }) => {
  await page.goto('./');
  const lines = await page.locator('#embed').innerText();
  expect(lines.trim().split('\n')).toHaveLength(2);

  const files: Record<string, string> = { '/index.html': `<!doctype html>${lines}` };
  for (const link of await page.locator('a[download]').all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    files[`/${await link.getAttribute('href')}`] = readFileSync(await download.path(), 'utf8');
  }
  await page.goto(await serve({ files }));
  await expect(screen(page)).toContainText(GREETING);
});

test('the keyboard alone gets to an app, into its terminal, out again and on to its source', async ({ page }) => {
  const focused = page.locator(':focus');
  async function tabTo(name: RegExp) {
    for (let count = 0; count < 20; count++) {
      await press(page, 'Tab');
      if (name.test(await focused.evaluate((element) => element.ariaLabel ?? element.textContent))) return;
    }
    throw new Error(`Tab never reached ${name}`);
  }

  await page.goto('./');
  await tabTo(/Skip to the content/);
  await press(page, 'Enter');
  await tabTo(/waves input/);
  await press(page, 'Shift+Escape');
  await tabTo(/Editor/);
  await press(page, 'Enter');
  await expect(screen(page)).toContainText('# A small editor');

  await tabTo(/editor program input/);
  await press(page, 'Tab', 'x', 'Shift+Escape');
  await expect(screen(page)).toContainText('x# A small editor');
  await tabTo(/^view\.ts/);
  await press(page, 'Enter');
  await expect(page.getByText('Fits the scrolling region')).toBeVisible();
});

for (const app of ['blocks', 'editor', 'dashboard']) {
  test(`one click shows the source of ${app}, and its page loads no code editor`, async ({ page }) => {
    const scripts: Promise<string>[] = [];
    page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response.text()));
    await page.goto(`${app}.html`, { waitUntil: 'networkidle' });
    await page.getByRole('link', { name: 'Read the source' }).click();
    const listing = page.locator('details[open] pre');
    await expect(listing).toBeInViewport();
    expect(await listing.textContent()).toBe(readFileSync(`src/site/apps/${app}/main.ts`, 'utf8').trimEnd());

    const code = (await Promise.all(scripts)).join();
    expect([code.includes('xterm-screen'), code.includes('cm-editor')]).toEqual([true, false]);
  });
}
