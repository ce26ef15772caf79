import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { clickOn, openProgram, pointAt, press, rows, screen } from './terminal.ts';

test.use({ webgl: true });

const open = (page: Page) => openProgram(page, 'dashboard.html', 'Hosts: 12');

test('the form refuses bad fields, then adds a host, by keyboard', async ({ page }) => {
  await open(page);
  await press(page, 'a', 'Enter');
  await expect(screen(page)).toContainText('! Letters and digits');
  await page.keyboard.type('gemini\t192.0.2.999\n');
  await expect(screen(page)).toContainText('! IPv4');
  await press(page, 'Backspace', 'Tab');
  await page.keyboard.type('8080\t');
  await press(page, 'ArrowRight', 'Enter');

  await expect(screen(page)).toContainText('Hosts: 13');
  await expect(screen(page)).toContainText('gemini 192.0.2.99:8080');
  await expect(screen(page)).toContainText(/gemini +joined as database/);
  await expect(screen(page)).not.toContainText('Add a host');

  await press(page, 'ArrowUp', 'd');
  await expect(screen(page)).toContainText(/Hosts: 12.*orion +was deleted/s);
});

test('the mouse picks a host, scrolls the pad, and drags and fills in the form', async ({ page }) => {
  await open(page);
  await clickOn(page, 'pause');
  await expect(screen(page)).toContainText('play');
  await clickOn(page, 'draco    queue');
  await expect(screen(page)).toContainText('draco 192.0.2.13:5672');

  const events = await pointAt(page, 'Events');
  await page.mouse.move(events.x, events.y + 50);
  await page.mouse.wheel(0, -120);
  await expect(screen(page)).toContainText(/Events: \d+ newer below/);

  await clickOn(page, 'add ');
  const grip = await pointAt(page, 'Add a host');
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(grip.x - 100, grip.y - 60, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await pointAt(page, 'Add a host')).x).toBeLessThan(grip.x - 85);

  await clickOn(page, 'Address');
  await page.keyboard.type('192.0.2.50');
  await clickOn(page, 'Name');
  await page.keyboard.type('hydra');
  await clickOn(page, 'Return: add');
  await expect(screen(page)).toContainText('hydra 192.0.2.50:443');
});

test('a resize stacks the panes, and loses nothing typed in the form', async ({ page }) => {
  await open(page);
  await page.keyboard.type('alyra');
  await page.setViewportSize({ width: 480, height: 800 });
  await expect.poll(async () => (await rows(page))[0]).toMatch(/^. ?. Hosts: 12 ─+┐$/);
  await expect(screen(page)).toContainText(/Name +lyra/);
  await page.setViewportSize({ width: 330, height: 800 });
  await expect(screen(page)).toContainText('The dashboard needs');
  await page.setViewportSize({ width: 1280, height: 800 });
  await expect(screen(page)).toContainText(/Name +lyra/);
  await press(page, 'Escape');
  await expect(screen(page)).not.toContainText('Add a host');
});
