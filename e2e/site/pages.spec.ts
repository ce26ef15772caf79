// What must hold on every page of the built site, which is served under a sub-path.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { screen } from './terminal.ts';

const sources = readdirSync('src/site', { recursive: true, encoding: 'utf8' });
const pages = ['index.html', ...sources.filter((path) => path.endsWith('.html')).map((path) => basename(path))];

// Still pictures make the checks quicker, and change nothing that they look at.
test.use({ reducedMotion: 'reduce' });

/** Opens a page, and waits for its program and its fonts. Playwright's `networkidle` can miss a sandboxed frame's load. */
async function open(page: Page, name: string) {
  await page.goto(name);
  if (name !== 'reference.html') await expect(screen(page).first()).toContainText(/\w/);
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
}

for (const name of pages) {
  test(`${name} loads only from its own folder, with no error or broken link`, async ({ page, baseURL, request }) => {
    const faults: string[] = [];
    const requested: string[] = [];
    page.on('request', (sent) => requested.push(sent.url()));
    page.on(
      'response',
      (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
    );
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await open(page, name);
    expect(faults).toEqual([]);
    expect(requested.filter((url) => !url.startsWith(`${baseURL}`) && !/^(blob|data):/.test(url))).toEqual([]);

    const links = await page.locator('a').evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href));
    for (const link of new Set(links.map((href) => href.split('#')[0]))) {
      expect(link.startsWith(`${baseURL}`) && (await request.get(link)).ok(), link).toBe(true);
    }
  });

  for (const colorScheme of ['light', 'dark'] as const) {
    test(`${name} has no serious accessibility fault in ${colorScheme}`, async ({ page }) => {
      test.slow(name === 'reference.html', 'It has over a thousand entries.');
      await page.emulateMedia({ colorScheme });
      await open(page, name);
      const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes.slice(0, 5).map(({ html }) => html)}`)).toEqual([]);
    });
  }

  test(`${name} does not scroll sideways on a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await open(page, name);
    await page.locator('details').evaluateAll((all) => all.map((details) => details.setAttribute('open', '')));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}
