// Reads and drives the one terminal of a page, as a user of a screen reader would find it.
import type { Page } from '@playwright/test';
import { expect } from '../support/fixtures.ts';

export const screen = (page: Page) => page.locator('.webcurses-text');

export const rows = async (page: Page) => ((await screen(page).textContent()) ?? '').split('\n');

/** Opens a page, waits until its program shows `text`, and gives the terminal the keyboard. */
export async function openProgram(page: Page, path: string, text: string) {
  await page.goto(path);
  await expect(screen(page)).toContainText(text);
  await page.getByRole('textbox', { name: /input/ }).focus();
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The point at which `text` starts. It must lie on a row of narrow characters, in a program that fills its screen. */
export async function pointAt(page: Page, text: string) {
  await expect(screen(page)).toContainText(text);
  const lines = await rows(page);
  const row = lines.findIndex((line) => line.includes(text));
  const cols = Math.max(...lines.map((line) => line.length));
  const box = await page.locator('.xterm-screen').evaluate((element) => element.getBoundingClientRect().toJSON());
  return {
    x: box.x + ((lines[row].indexOf(text) + 0.5) * box.width) / cols,
    y: box.y + ((row + 0.5) * box.height) / lines.length,
  };
}

export async function clickOn(page: Page, text: string) {
  const { x, y } = await pointAt(page, text);
  await page.mouse.click(x, y);
}

/** The size of the last update, as the page reports it under the screen. */
export async function lastUpdate(page: Page) {
  return Number((await page.locator('#readout b').innerText()).replace(/\D/g, ''));
}
