// The standalone files in other people's pages.
import { exampleFiles, plainPolicy } from '../install/examples.ts';
import { keyLogger, program } from '../page/harness.ts';
import { expect, test, type WebKitPage } from '../support/webkit.ts';

const CORS = { 'access-control-allow-origin': '*' };

/** Opens a page with nothing but a terminal that runs /main.js. */
async function open(webkit: WebKitPage, serve, files: Record<string, string>) {
  const html = `<!doctype html><script type="module" src="/dist/standalone/element.js"></script>
    <curses-terminal src="main.js" rows="10" cols="100"></curses-terminal><div style="height: 300vh"></div>`;
  await webkit.goto(await serve({ folders: { '/dist/': 'dist' }, files: { '/index.html': html, ...files } }));
}

test("the manual's two lines run a program from a second origin, under its policy", async ({ webkit, serve }) => {
  const example = exampleFiles('embedding', 'Plain HTML');
  const files = { '/hello.js': example['hello.js'] };
  const cdn = await serve({ folders: { '/': 'dist/standalone' }, files, headers: CORS });
  const here = (text: string) => text.replaceAll('https://cdn.example', cdn);
  const headers = { 'content-security-policy': here(plainPolicy) };
  await webkit.goto(await serve({ files: { '/index.html': here(example['index.html']) }, headers }));
  await webkit.shows('press q to quit:');
  await webkit.click('curses-terminal');
  await webkit.press('x');
  await webkit.shows('press q to quit: x');
  await webkit.press('q');
  expect(await webkit.evaluate(() => document.querySelector('curses-terminal').session.exited)).toBe(0);
});

test('keys reach the program, and do not move the page or the focus', async ({ webkit, serve }) => {
  const names = {
    ...{ a: 'a', 'Shift+A': 'A', é: 'M-C M-)', Space: ' ', Enter: '^J', Tab: '^I', 'Shift+Tab': 'KEY_BTAB' },
    ...{ Backspace: 'KEY_BACKSPACE', Delete: 'KEY_DC', Insert: 'KEY_IC', Home: 'KEY_HOME', End: 'KEY_END' },
    ...{ ArrowUp: 'KEY_UP', ArrowDown: 'KEY_DOWN', 'Shift+ArrowLeft': 'KEY_SLEFT', PageDown: 'KEY_NPAGE' },
    ...{ F1: 'KEY_F(1)', F2: 'KEY_F(2)', 'Control+a': '^A', 'Control+c': '^C', 'Alt+x': '^[ x', Escape: '^[' },
  };
  await open(webkit, serve, { '/main.js': program(keyLogger()) });
  await webkit.shows('keys:');
  await webkit.click('curses-terminal');
  await webkit.press(...Object.keys(names));
  const shown = async () => (await webkit.text()).replaceAll('\n', '');
  await expect.poll(shown).toBe(['keys:', ...Object.values(names)].join(' '));
  expect(await webkit.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, 'CURSES-TERMINAL']);
});

test('a click names its cell, and Ctrl-C ends a program that is stuck', async ({ webkit, serve }) => {
  const main = `keypad(initscr(), true); cbreak(); mousemask(BUTTON1_PRESSED); addstr('ready'); await getch();
    const { y, x } = getmouse(); addstr(' at ' + y + ',' + x); refresh(); for (;;);`;
  await open(webkit, serve, { '/main.js': program(main) });
  await webkit.shows('ready');
  await webkit.click('curses-terminal');
  await webkit.shows(/at [45],(49|50)$/);
  await webkit.press('Control+c');
  expect(await webkit.evaluate(() => document.querySelector('curses-terminal').session.exited)).toBe(130);
});

test('a program that fails, or cannot be loaded, says why', async ({ webkit, serve }) => {
  const far = await serve({ files: { '/far.js': '' } });
  for (const [main, message] of [
    [program(`initscr();\nthrow new RangeError('it broke');`), /RangeError: it broke\s+at line 3 of main\.js/],
    [program('let x = ;'), 'SyntaxError'],
    [`import '/missing.js';`, 'its imports exist'],
    [`import '${far}/far.js';`, 'CORS'],
  ] as const) {
    await open(webkit, serve, { '/main.js': main });
    await expect.poll(async () => (await webkit.text()).replaceAll('\n', '')).toMatch(message);
  }
});

test('a sandboxed frame runs a program from a blob URL', async ({ webkit, serve }) => {
  const library = await serve({ folders: { '/dist/': 'dist' }, headers: CORS });
  const source = program(`initscr(); return origin === 'null' ? 7 : 8;`).replaceAll('/dist/', `${library}/dist/`);
  const files = {
    '/index.html': `<!doctype html><script>onmessage = ({ data }) => document.querySelector('p').append(data)</script>
      <p></p><iframe sandbox="allow-scripts" src="/frame.html"></iframe>`,
    '/frame.html': `<!doctype html><body><script type="module">
      import '${library}/dist/standalone/element.js';
      const terminal = document.createElement('curses-terminal');
      terminal.setAttribute('src', URL.createObjectURL(new Blob([${JSON.stringify(source)}], { type: 'text/javascript' })));
      terminal.addEventListener('exit', ({ detail }) => parent.postMessage('exit ' + detail, '*'));
      document.body.append(terminal);
    </script>`,
  };
  await webkit.goto(await serve({ files }));
  await webkit.shows('exit 7', 'p');
});
