import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { clickOn, lastUpdate, openProgram, press, rows, screen } from './terminal.ts';

const open = (page: Page) => openProgram(page, 'editor.html', '# A small editor');
const title = (page: Page) => expect.poll(async () => (await rows(page))[0].trim());

async function search(page: Page, query: string) {
  await press(page, 'Control+f');
  await page.keyboard.type(query);
}

test('edits, searches and scrolls', async ({ page }) => {
  await open(page);
  await press(page, 'End');
  await page.keyboard.type(' at work\nSecond line');
  await expect(screen(page)).toContainText(/1 # A small editor at work\s+2 Second line/);
  await title(page).toMatch(/modified\) +2:12$/);

  await search(page, 'NEEDLE');
  await title(page).toMatch(/ 43:12$/);
  await press(page, 'Control+f', 'Enter');
  await title(page).toMatch(/ 73:23$/);
  await expect(screen(page)).not.toContainText('A small editor');
  await page.keyboard.type('sharp ');
  await expect(screen(page)).toContainText('hay sharp needle hay');

  await press(page, 'Control+z');
  await expect(screen(page)).toContainText('hay hay needle hay');
  await search(page, 'a(b');
  await expect(screen(page)).toContainText('Not found: a(b');
  await press(page, 'Escape');
  await title(page).toMatch(/ 73:23$/);
});

test('has the terminal move characters and lines, for a few bytes', async ({ page }) => {
  await open(page);
  await search(page, 'idcok');
  await press(page, 'Enter', 'x');
  await expect(screen(page)).toContainText('With xidcok');
  await press(page, 'y');
  await expect(screen(page)).toContainText('With xyidcok');
  expect(await lastUpdate(page)).toBeLessThan('idcok, the terminal pushes the rest of this line along'.length);

  await press(page, 'PageDown', 'PageDown');
  await search(page, 'The haystack');
  await press(page, 'Enter');
  await expect(screen(page)).toContainText(/The haystack.*\^F find/s);
  await page.locator('.xterm-screen').hover();
  const before = await rows(page);
  await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await rows(page))[1]).not.toBe(before[1]);
  const after = await rows(page);
  expect(after.slice(2, -1)).toContain(before[1]);
  expect(await lastUpdate(page)).toBeLessThan(after.join('').replaceAll(' ', '').length / 2);
});

test('steps over wide characters and clusters whole', async ({ page }) => {
  await open(page);
  await page.keyboard.insertText('日本👍🏽🇳🇿');
  await title(page).toMatch(/ 1:9$/);
  await press(page, 'ArrowLeft', 'Backspace');
  await title(page).toMatch(/ 1:5$/);
  await expect(screen(page)).toContainText('1 日本🇳🇿# A small');
});

test('a paste of 100 KB arrives whole, as one edit, and a click places the cursor', async ({ page }) => {
  await open(page);
  await page.locator(':focus').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'nineteen characters\n'.repeat(2500) + 'wide 字 '.repeat(6000));
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await title(page).toMatch(/ 2501:48001$/);
  await press(page, 'Control+z');
  await title(page).toMatch(/^notes.txt +1:1$/);
  await clickOn(page, 'anywhere');
  await title(page).toMatch(/ 3:6$/);
});

test('cuts and pastes lines', async ({ page }) => {
  await open(page);
  await press(page, 'Control+k', 'Control+k', 'ArrowDown', 'ArrowDown', 'Control+u');
  await expect(screen(page)).toContainText(/1 Type anywhere.*3 # A small editor\s+4\s+5\s+6 # Typing/s);
});

test('follows a resize, and keeps the cursor in sight', async ({ page }) => {
  await open(page);
  await search(page, 'by itself');
  await press(page, 'Enter');
  await page.setViewportSize({ width: 390, height: 700 });
  await expect(screen(page)).not.toContainText('^X quit');
  await expect(screen(page)).toContainText('along by itself');
  await title(page).toMatch(/^notes.txt +8:61$/);
});

test('keeps saved text over a reload, and asks before it drops unsaved text', async ({ page }) => {
  await open(page);
  await page.keyboard.type('kept ');
  await press(page, 'Control+x');
  await expect(screen(page)).toContainText('Not saved');
  await press(page, 'Control+s');
  await expect(screen(page)).toContainText('Saved in this browser');
  await openProgram(page, 'editor.html', 'kept # A small editor');
  await press(page, 'Control+x');
  await expect(screen(page)).toContainText('ended with code 0');
});

test('opens a file stored in version 1 of its format', async ({ page }) => {
  await page.goto('favicon.svg');
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('webcurses-editor', 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore('files').put('one\n二', 'notes.txt');
        opening.onsuccess = resolve;
      }),
  );
  await page.goto('editor.html');
  await expect(screen(page)).toContainText(/1 one\s+2 二\s+~/);
});
