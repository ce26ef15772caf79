import { keyLogger, program } from '../page/harness.ts';
import { mouseLogger } from '../page/input.ts';
import { expect, test } from '../support/webkit.ts';

const pageWith = (css: string) => `<!doctype html><meta charset="utf-8">
<script type="module" src="/dist/standalone/element.js"></script>
<body style="margin: 0"><div style="transform-origin: 0 0; ${css}">
<curses-terminal src="/main.js" rows="10" cols="40" style="width: max-content" autofocus></curses-terminal></div>
<div id="mark" style="position: fixed; pointer-events: none"></div>`;

const screenText = () =>
  document.querySelector('curses-terminal')?.session?.terminal.buffer.active.getLine(0)?.translateToString(true) ?? '';

for (const css of ['zoom: 1.5', 'transform: scale(1.5)']) {
  test(`a click finds its cell under ${css}`, async ({ webkit, serve }) => {
    const files = { '/index.html': pageWith(css), '/main.js': program(mouseLogger('BUTTON1_PRESSED')) };
    await webkit.goto(await serve({ files, folders: { '/dist/': 'dist' } }));
    await expect.poll(() => webkit.evaluate(screenText)).toBe('keys:');
    await webkit.evaluate(() => {
      const screen = document
        .querySelector('curses-terminal')
        ?.shadowRoot?.querySelector('.xterm-screen') as HTMLElement;
      const { style } = document.getElementById('mark') as HTMLElement;
      style.left = `${(1.5 * screen.offsetWidth * 30.5) / 40}px`;
      style.top = `${(1.5 * screen.offsetHeight * 7.5) / 10}px`;
    });
    await webkit.click('#mark');
    await expect.poll(() => webkit.evaluate(screenText)).toBe('keys: BUTTON1_PRESSED@7,30');
  });
}

test('keys reach the program and not the page', async ({ webkit, serve }) => {
  const files = { '/index.html': pageWith(''), '/main.js': program(keyLogger()) };
  await webkit.goto(await serve({ files, folders: { '/dist/': 'dist' } }));
  await expect.poll(() => webkit.evaluate(screenText)).toBe('keys:');
  await webkit.click('curses-terminal');
  await webkit.evaluate(() => {
    document.addEventListener('keydown', ({ key }) => (document.title += key.length === 1 ? key : ''), true);
  });
  await webkit.press('N', 'Space', 'Control+/', 'Control+2', 'Alt+x', 'Shift+Tab');
  await expect.poll(() => webkit.evaluate(screenText)).toBe('keys: N   ^_ ^@ ^[ x KEY_BTAB');
  expect(await webkit.evaluate(() => document.title)).toBe('');
});
