import { BOX, expect, keyLogger, program, test } from './harness.ts';

test.use({ webgl: true });

test('the exit code is what main returns, after the terminal has been restored @firefox', async ({ t, page }) => {
  await t.open(
    `initscr(); cbreak(); keypad(stdscr, true); addstr('ready'); const key = await getch(); if (key > 48) return key;`,
  );
  await t.shows('ready');
  await t.send('A');
  expect(await t.exited()).toBe(65);
  expect(await page.evaluate(() => window.outputs.join(''))).toContain('\x1b[?1049l');
  await expect.poll(() => page.workers().length).toBe(0);
  await page.evaluate(() => window.session.restart());
  await t.send('0');
  expect(await t.exited()).toBe(0);
  expect(await page.evaluate(() => window.exits)).toEqual([65, 0]);
});

test('each refresh is one output event, raised when the terminal shows just that refresh', async ({ t, page }) => {
  await t.open(
    `initscr(); cbreak(); noecho(); addstr('>'); await getch(); for (const word of ['a', 'bb', '漢']) { addstr(word); refresh(); } await getch();`,
  );
  await t.shows('>');
  const seen = await page.evaluateHandle(() => {
    const seen: string[][] = [];
    window.session.addEventListener('output', ({ detail }) =>
      seen.push([new TextDecoder().decode(detail), window.rowsOf(window.session)[0]]),
    );
    window.session.send('x');
    return seen;
  });
  await expect
    .poll(() => seen.jsonValue())
    .toEqual([
      ['a', '>a'],
      ['bb', '>abb'],
      ['漢', '>abb漢'],
    ]);
});

test("a program and its page can post their own messages beside the library's", async ({ t, page }) => {
  await t.load(
    `initscr(); postMessage(null); postMessage('ask'); await new Promise((resolve) => addEventListener('message', resolve)); addstr('answered'); await getch();`,
  );
  await page.evaluate(() => {
    const worker = new Worker('/main.js', { type: 'module' });
    worker.addEventListener('message', ({ data }) => data === 'ask' && worker.postMessage(null));
    window.session = window.mount(document.body, { worker: () => worker });
  });
  await t.shows('answered');
});

test('src may be on a second origin that allows it @firefox', async ({ t, serve }) => {
  const content = { files: { '/far.js': program(keyLogger()) }, folders: { '/dist/': 'dist' } };
  await t.open('', { src: `${await serve({ ...content, headers: { 'access-control-allow-origin': '*' } })}/far.js` });
  await t.send('x');
  await t.logged(['x']);
  await t.mount({ src: `${await serve(content)}/far.js` });
  await t.shows('CORS');
});

for (const scheme of ['blob', 'data']) {
  test(`a sandboxed frame runs a program from a ${scheme} URL @firefox`, async ({ t, page, serve }) => {
    const library = await serve({ folders: { '/dist/': 'dist' }, headers: { 'access-control-allow-origin': '*' } });
    const source = program(`initscr(); addstr('origin ' + origin); await getch();`).replaceAll(
      '/dist/',
      `${library}/dist/`,
    );
    t.files['/frame.html'] = `<!doctype html><meta charset="utf-8"><body>
      <script type="module" src="${library}/dist/standalone/element.js"></script>
      <script>
        const source = ${JSON.stringify(source)};
        const urls = {
          blob: URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
          data: 'data:text/javascript,' + encodeURIComponent(source),
        };
        document.body.appendChild(document.createElement('curses-terminal')).setAttribute('src', urls.${scheme});
      </script>`;
    await t.load('', '<iframe sandbox="allow-scripts" src="/frame.html" width="800" height="500"></iframe>');
    await expect(page.frameLocator('iframe').locator('.webcurses-text')).toHaveText('origin null');
  });
}

test('a terminal works inside a shadow root @firefox', async ({ t, page }) => {
  await t.load(keyLogger());
  await page.evaluate(() => {
    const root = document.getElementById('box')?.attachShadow({ mode: 'open' }) as ShadowRoot;
    window.session = window.mount(root.appendChild(document.createElement('div')), { src: '/main.js' });
  });
  await t.shows('keys:');
  await page.mouse.click(...(await t.point(5, 5)));
  await t.press('x');
  await t.logged(['x']);
  await expect.poll(t.litCells).toEqual(['0,0', '0,1', '0,2', '0,3', '0,4', '0,6', '0,7']);
});

test('the element keeps its program when moved, ends it when removed, and starts afresh when changed @firefox', async ({
  t,
  page,
}) => {
  await t.load(
    keyLogger(`raw(); addstr(termname() + LINES);`),
    `<curses-terminal src="main.js" term="vt100" rows="10" cols="40" autofocus></curses-terminal>${BOX}`,
  );
  const element = await page.evaluateHandle(
    () => document.querySelector('curses-terminal') as HTMLElementTagNameMap['curses-terminal'],
  );
  const adopt = () => element.evaluate((element) => Object.assign(window, { session: element.session }) && null);
  await adopt();
  await t.press('a');
  await t.shows('vt10010keys: a');

  await element.evaluate((element) => document.getElementById('box')?.append(element));
  await adopt();
  await t.send('b');
  await t.shows('keys: a b');
  await expect.poll(t.litCells).toContain('0,0');

  await element.evaluate((element) => element.remove());
  expect(await t.exited()).toBe(129);
  expect(await element.evaluate((element) => element.session)).toBeNull();

  await element.evaluate((element) => document.body.prepend(element));
  await adopt();
  await expect.poll(t.text).toBe('vt10010keys:');
  await element.evaluate((element) => {
    element.setAttribute('term', 'xterm');
    element.setAttribute('rows', '12');
  });
  await adopt();
  await expect.poll(t.text).toBe('xterm12keys:');
  await expect(page.locator('.xterm')).toHaveCount(1);
});

test("the element takes options as a property, and raises its session's events", async ({ t, page }) => {
  await t.load(`initscr(); refresh(); throw new Error('oops');`);
  const events = await page.evaluate(() => {
    const element = document.createElement('curses-terminal');
    element.options = { worker: () => new Worker('/main.js', { type: 'module' }) };
    document.body.append(element);
    const seen = new Set();
    for (const type of ['output', 'error']) element.addEventListener(type, () => seen.add(type));
    return new Promise((resolve) =>
      element.addEventListener('exit', (event) => resolve([...seen, (event as CustomEvent).detail])),
    );
  });
  expect(events).toEqual(['output', 'error', 1]);
});

test('mounting, disposing and mounting at once, as React does, leaves one terminal @firefox', async ({ t, page }) => {
  await t.load(keyLogger());
  await page.evaluate(() => {
    const box = document.getElementById('box') as HTMLElement;
    const first = window.mount(box, { src: '/main.js' });
    first.dispose();
    window.mount(box, { src: '/main.js' });
    window.session = window.mount(box, { src: '/main.js' });
    for (const late of [first.dispose, first.restart]) late.call(first);
    first.send('x');
  });
  await t.send('y');
  await t.logged(['y']);
  await expect(page.locator('.xterm')).toHaveCount(1);
});

test('twenty terminals on a page all draw and answer', async ({ t, page }) => {
  const main = `initscr(); cbreak(); noecho(); curs_set(0); await getch(); attron(A_REVERSE); addstr('    '); await getch();`;
  await t.load(
    main,
    '<curses-terminal src="main.js" rows="2" cols="10" style="float: left"></curses-terminal>'.repeat(20),
  );
  await page.evaluate(() =>
    document.querySelectorAll('curses-terminal').forEach(({ session }) => void session?.send('x')),
  );
  await expect(page.locator('.xterm-rows')).toHaveCount(12);
  for (const screen of await page.locator('.xterm-screen').all()) {
    await screen.evaluate((screen) => {
      window.session = ((screen.getRootNode() as ShadowRoot).host as HTMLElementTagNameMap['curses-terminal'])
        .session as never;
    });
    await expect.poll(t.litCells).toEqual(['0,0', '0,1', '0,2', '0,3']);
  }
});

test('a terminal that loses its WebGL context repaints', async ({ t, page }) => {
  await t.openKeys({ rows: 10, cols: 40 });
  const lit = ['0,0', '0,1', '0,2', '0,3', '0,4', '0,5'];
  await expect.poll(t.litCells).toEqual(lit);
  const canvas = page.locator('.xterm-screen > canvas:not([class])');
  await canvas.evaluate((canvas: HTMLCanvasElement) =>
    canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext(),
  );
  await expect(canvas).toHaveCount(0);
  await expect.poll(t.litCells).toEqual(lit);
  await t.press('x');
  await expect.poll(t.litCells).toContain('0,6');
});

test('100 mounts and disposals leave no worker, listener, context or terminal behind', async ({ t, page }) => {
  test.slow();
  await t.load(`initscr(); curs_set(2); attron(A_BLINK); addstr('x'); refresh(); for (;;) await napms(5);`);
  const browser = await page.context().newCDPSession(page);
  const pageErrors: Error[] = [];
  page.on('pageerror', (error) => pageErrors.push(error));
  const cycle = (times: number) =>
    page.evaluate(async (times) => {
      let live = 0;
      for (let n = 0; n < times; n++) {
        const options = { src: '/main.js', rows: 3, cols: 10, confirmClose: true, keyBar: true, cursorBlink: true };
        const session = window.mount(document.getElementById('box') as HTMLElement, options);
        const canvas = () => document.querySelector<HTMLCanvasElement>('canvas:not([class])');
        session.terminal.focus();
        while (n % 10 === 0 && !canvas()) await new Promise(requestAnimationFrame);
        const context = canvas()?.getContext('webgl2');
        session.dispose();
        if (context && !context.isContextLost()) live++;
      }
      return live;
    }, times);
  const census = async () => {
    await browser.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await browser.send('Memory.getDOMCounters');
    return { workers: page.workers().length, nodes, jsEventListeners };
  };

  await cycle(1);
  await expect.poll(() => page.workers().length).toBe(0);
  const before = await census();
  expect(await cycle(100)).toBe(0);
  await expect(async () => {
    const after = await census();
    expect(after.workers).toBe(0);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
  }).toPass({ timeout: 30_000 });
  expect(await page.locator('#box').innerHTML()).toBe('');
  expect(pageErrors).toEqual([]);
});
