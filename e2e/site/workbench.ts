// What the specs of the tutorial, the playground and the inspector share.
import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from '../support/axe.ts';
import { expect } from '../support/fixtures.ts';

export const editor = (page: Page) => page.getByRole('textbox', { name: 'Program', exact: true });
export const terminal = (within: Page | Locator) => within.locator('.host');
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

export async function write(page: Page, code: string) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

export async function writeAndRun(page: Page, code: string) {
  await write(page, code);
  await button(page, 'Run').click();
}

/** The number in the editor's margin of the line that holds `text`. */
export async function lineOf(page: Page, text: string) {
  const lines = await page.locator('.cm-line').allTextContents();
  return lines.findIndex((line) => line.includes(text)) + 1;
}

/** Checks the page as it is now, in both colour schemes and at a desk's and a phone's width. */
export async function expectSoundLayout(page: Page) {
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await expectAccessible(page);
  }
}
