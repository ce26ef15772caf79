// What must hold on every page of the built site, which is served under a sub-path.
import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/axe.ts';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { pages } from './pages.ts';
import { screen } from './terminal.ts';

const PHONE = { width: 390, height: 800 };

// Still pictures make the checks quicker, and change nothing that they look at.
test.use({ reducedMotion: 'reduce', viewport: PHONE, webgl: true });

/** Opens a page, and waits for its program and its fonts. Playwright's `networkidle` can miss a sandboxed frame's load. */
async function open(page: Page, name: string) {
  await page.goto(name);
  if (!/^(reference|guide)/.test(name)) await expect(screen(page).first()).toContainText(/\w/);
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
}

/** Axe takes minutes over the reference's thousand entries. This removes those whose markup has nothing new. */
function keepOneEntryOfEachMake() {
  const pathOf = (element: Element): string =>
    `${element.matches('article') ? '' : pathOf(element.parentElement)} ${element.tagName}.${element.className}`;
  const seen = new Set<string>();
  for (const entry of document.querySelectorAll('article')) {
    const before = seen.size;
    for (const part of entry.querySelectorAll('*')) seen.add(`${pathOf(part)} ${part.textContent.trim() === ''}`);
    if (seen.size === before) entry.remove();
  }
}

for (const name of pages) {
  test(`${name} loads only its own files, has no error or broken link, fits a phone and passes axe`, async ({
    page,
    baseURL,
    request,
  }) => {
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

    const folded = await page.locator('details:not([open])').elementHandles();
    const toggle = () => page.evaluate((all) => all.map((details) => details.toggleAttribute('open')), folded);
    await toggle();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), 'the width on a phone').toBe(PHONE.width);
    await toggle();

    if (name === 'reference.html') await page.evaluate(keepOneEntryOfEachMake);
    await page.setViewportSize({ width: 1280, height: 720 });
    await expectAccessible(page);
  });
}
