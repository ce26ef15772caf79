// What the tests of input share: presses as any layout makes them, and a record of what the terminal sends.
import type { Page } from '@playwright/test';
import { expect, type Harness } from './harness.ts';

/** Logs each mouse event as NAME@y,x. */
export const mouseLogger = (mask: string, setUp = '') => `
  initscr(); cbreak(); noecho(); keypad(stdscr, true); mousemask(${mask}); ${setUp}
  addstr('keys:');
  for (;;) {
    const key = await getch();
    const event = key === KEY_MOUSE && getmouse();
    const name = event && Object.keys(c).find((name) => /^(BUTTON|REPORT)/.test(name) && c[name] & event.bstate);
    addstr(event ? ' ' + name + '@' + event.y + ',' + event.x : ' ' + keyname(key));
  }`;

export const [ALT, CTRL, SHIFT] = [1, 2, 8];

/** For `addInitScript`, with a value of `navigator.platform`. */
export const pretendPlatform = (value: string) => Object.defineProperty(navigator, 'platform', { value });

/** Chromium's own keyboard and input method. */
export async function devices(page: Page) {
  const browser = await page.context().newCDPSession(page);
  const event = (key: string, code: string, windowsVirtualKeyCode: number, modifiers = 0, text?: string) =>
    ({ type: text ? 'keyDown' : 'rawKeyDown', key, code, windowsVirtualKeyCode, modifiers, text }) as const;
  type Press = Parameters<typeof event>;
  const down = (...press: Press) => browser.send('Input.dispatchKeyEvent', event(...press));
  const up = (...press: Press) => browser.send('Input.dispatchKeyEvent', { ...event(...press), type: 'keyUp' });
  return {
    down,
    up,
    press: (...press: Press) => down(...press).then(() => up(...press)),
    compose: (text: string) =>
      browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commit: (text: string) => browser.send('Input.insertText', { text }),
  };
}

/** Returns a check that the terminal has sent just this since the last check. */
export async function watchSent({ page }: Harness) {
  const sent = await page.evaluateHandle(() => {
    const sent: string[] = [];
    window.session.terminal.onData((text) => sent.push(text));
    return sent;
  });
  return async (wanted: string) => {
    const take = (sent: string[]) => new Promise((done) => setTimeout(() => done(sent.splice(0).join('')), 1));
    expect(await sent.evaluate(take)).toBe(wanted);
  };
}

/** Drags over the first five cells of the first row. */
export async function selectStart(t: Harness) {
  const { mouse } = t.page;
  await mouse.move(...(await t.point(0, -0.3)));
  await mouse.down();
  await mouse.move(...(await t.point(0, 4.5)), { steps: 2 });
  await mouse.up();
}

export const selection = (page: Page) => page.evaluate(() => window.session.terminal.getSelection());
