import { AxeBuilder } from '@axe-core/playwright';
import { BOX, expect, keyLogger, test } from './harness.ts';

const BETWEEN_BUTTONS = `<main><h1>Test</h1><button>before</button>${BOX}<button>after</button></main>`;

test('Tab enters the terminal and is told the way out, and Shift+Esc leaves it in either direction @firefox', async ({
  t,
  page,
}) => {
  await t.open(keyLogger(), {}, BETWEEN_BUTTONS);
  await t.shows('keys:');
  const hint = page.getByText('Shift+Esc leaves the terminal');
  await expect(hint).toBeHidden();
  await page.getByRole('button', { name: 'before' }).focus();
  await t.press('Tab');
  await expect(hint).toBeVisible();
  await t.press('Tab');
  await expect(hint).toBeHidden();

  await t.press('Shift+Escape', 'Tab');
  await expect(page.getByRole('button', { name: 'after' })).toBeFocused();
  await t.press('Shift+Tab', 'a', 'Shift+Escape', 'Shift+Tab');
  await expect(page.getByRole('button', { name: 'before' })).toBeFocused();
  await t.press('Tab', 'Shift+Escape', 'Enter', 'b');
  await t.logged(['^I', 'a', 'b']);
});

test('Tab passes through a terminal whose program has ended', async ({ t, page }) => {
  await t.open('', {}, BETWEEN_BUTTONS);
  await t.exited();
  await t.focus();
  await t.press('Tab');
  await expect(page.getByRole('button', { name: 'after' })).toBeFocused();
});

for (const screenReaderMode of [false, true]) {
  test(`a screen reader gets the label and the screen's text, with screen-reader mode ${screenReaderMode ? 'on' : 'off'}`, async ({
    t,
    page,
  }) => {
    await t.openKeys({ label: 'Key log', screenReaderMode }, undefined, BETWEEN_BUTTONS);
    await t.press('F2');
    const group = page.getByRole('group', { name: 'Key log' });
    await expect.poll(() => group.ariaSnapshot()).toMatch(/(text|listitem): "keys: KEY_F\(2\)"/);
    await expect(group.getByRole('textbox')).toHaveAccessibleName('Key log input. Shift+Esc leaves the terminal');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}
