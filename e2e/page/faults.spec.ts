import { expect, type Harness, keyLogger, test } from './harness.ts';

const MESSY = `
  initscr(); raw(); keypad(stdscr, true); mousemask(ALL_MOUSE_EVENTS); curs_set(0); putp(tigetstr('BE') || '');
  attron(A_REVERSE); mvaddstr(3, 3, 'ready'); addch(ACS_HLINE); refresh();`;

async function expectFailure(t: Harness, message: string | RegExp) {
  expect(await t.exited()).toBe(1);
  const errors = await t.errors();
  expect(errors).toHaveLength(1);
  expect(errors[0].message).toMatch(message);
  expect(await t.text()).toMatch(message);
  expect(await t.page.evaluate(() => window.exits)).toEqual([1]);
  return errors[0];
}

async function expectRestored(t: Harness) {
  const state = await t.page.evaluate(() => {
    const { modes, buffer } = window.session.terminal;
    return { ...modes, buffer: buffer.active.type };
  });
  expect(state).toMatchObject({
    buffer: 'normal',
    applicationCursorKeysMode: false,
    applicationKeypadMode: false,
    bracketedPasteMode: false,
    mouseTrackingMode: 'none',
  });
}

const failures = {
  'a thrown error': `throw new RangeError('it broke');`,
  'an error in a timer': `setTimeout(() => { throw new RangeError('it broke'); }); await getch();`,
  'an unhandled rejection': `Promise.reject(new RangeError('it broke')); await getch();`,
};
for (const [name, failure] of Object.entries(failures)) {
  test(`${name} is shown with its place, and the terminal is restored @firefox`, async ({ t }) => {
    for (const options of [{}, { factory: '/main.js', term: 'vt100' }]) {
      await t.open(`${MESSY}\n${failure}`, options);
      const error = await expectFailure(t, 'RangeError: it broke');
      expect(error).toMatchObject({ file: `${t.origin}/main.js`, line: 5, stack: expect.stringContaining('main.js') });
      expect(await t.rows()).toEqual(expect.arrayContaining(['RangeError: it broke', '  at line 5 of main.js']));
      await expectRestored(t);
    }
  });
}

test('whatever is thrown is shown as plain text', async ({ t }) => {
  const thrown = {
    "'\\x1b[2J<b>'": '␛[2J<b>',
    '{ code: 5 }': '{"code":5}',
    undefined: 'undefined',
    '{ big: 1n }': 'not an Error',
    "new Error('long ' + 'x'.repeat(1e5))": 'Error: long xxx',
  };
  for (const [value, shown] of Object.entries(thrown)) {
    await t.open(`throw ${value};`);
    expect(await t.exited()).toBe(1);
    expect(await t.text()).toContain(shown);
  }
});

test('a module that cannot load says why @firefox', async ({ t }) => {
  await t.open('\nlet x = ;');
  expect(await expectFailure(t, 'SyntaxError')).toMatchObject({ line: 3 });
  await t.mount({ factory: '/main.js' });
  await expectFailure(t, /could not be loaded.*syntax/);
  await t.mount({ src: '/missing.js' });
  await expectFailure(t, 'missing.js');
  await t.mount({ factory: '/missing.js' });
  await expectFailure(t, /could not be loaded.*URL/);
  t.files['/early.js'] = `throw new Error('before run');`;
  for (const options of [{ src: '/early.js' }, { factory: '/early.js' }]) {
    await t.mount(options);
    expect(await expectFailure(t, 'before run')).toMatchObject({ line: 1 });
  }
});

test('a module that never calls run says so @firefox', async ({ t }) => {
  await t.load('');
  t.files['/idle.js'] = 'export {};';
  await t.mount({ src: '/idle.js' });
  await expectFailure(t, 'has not called run()');

  // A worker that the page made cannot be told from one on a slow network, so it has not ended.
  await t.mount({ factory: '/idle.js' });
  await t.shows('has not called run()');
  expect(await t.errors()).toEqual([{ message: expect.stringContaining('may still be loading') }]);
  expect(await t.page.evaluate(() => window.exits)).toEqual([]);
});

test('a module that calls run very late starts after all', async ({ t }) => {
  await t.load(`initscr(); cbreak(); addstr('at last'); return await getch();`);
  t.files['/late.js'] =
    `const timer = setInterval(async () => (await fetch('${t.origin}/go')).ok && import('/main.js') && clearInterval(timer), 100);`;
  await t.mount({ src: '/late.js' });
  await expectFailure(t, 'has not called run()');
  t.files['/go'] = 'go';
  await expect.poll(t.text).toBe('at last');
  await t.send('A');
  expect(await t.exited()).toBe(65);
});

test('a wrong use of run says what is right', async ({ t, page }) => {
  await t.open('run(() => {});');
  await expectFailure(t, 'called twice');
  t.files['/other.js'] = `import { run } from '/dist/run.js'; run('main');`;
  await t.mount({ src: '/other.js' });
  await expectFailure(t, 'takes a function');
  await expect(page.evaluate(`import('/main.js')`)).rejects.toThrow('needs a Web Worker');
});

test('restart and dispose end a program stuck in a loop @firefox', async ({ t, page }) => {
  await t.open(`${MESSY} addstr(String(Math.random())); refresh(); for (;;);`);
  await t.shows('0.');
  const before = await t.text();
  const restarted = await page.evaluate(async () => {
    const { exited, terminal } = window.session;
    window.session.restart();
    return [window.rowsOf(window.session).join(''), terminal.modes.mouseTrackingMode, await exited];
  });
  expect(restarted).toEqual(['', 'none', 129]);
  await t.shows('0.');
  expect(await t.text()).not.toBe(before);
  await page.evaluate(() => window.session.dispose());
  expect(await t.exited()).toBe(129);
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await page.evaluate(() => window.exits)).toEqual([]);
});

test('the terminal is restored after Ctrl-C has ended a stuck program', async ({ t }) => {
  await t.open(`${MESSY} noraw(); for (;;);`);
  await t.shows('ready');
  await expect(async () => {
    await t.send('\x03');
    expect(await t.page.evaluate(() => window.exits)).toEqual([130]);
  }).toPass();
  await expectRestored(t);
  await expect.poll(t.litCells).toEqual(['0,0']);
});

test('a bad option is named, with what it should be @firefox', async ({ t, page }) => {
  await t.load(keyLogger());
  const cases: [object, RegExp][] = [
    [{ term: 'vt999' }, /"vt999".*vt100/],
    [{ rows: 0 }, /rows must be a whole number from 1 to 1000, not 0/],
    [{ cols: 1e9 }, /cols must be a whole number/],
    [{ baud: -1 }, /baud must be a number above 0, not -1/],
    [{ fontSize: 'big' }, /fontSize must be a number above 0, not "big"/],
    [{ src: null }, /src or worker/],
    [{ src: 'http://' }, /src must be a module's URL/],
    [{ src: null, worker: 'main.js' }, /worker must be a function/],
  ];
  for (const [options, message] of cases) {
    await t.mount(options);
    await expectFailure(t, message);
  }
  await expect(page.evaluate(() => window.mount(null as never, {}))).rejects.toThrow('needs an element');
});

test('a bad attribute is named, and mending it starts the program @firefox', async ({ t, page }) => {
  await t.load(keyLogger(), '<curses-terminal src="main.js" rows="abc"></curses-terminal>');
  await expect(page.getByRole('group')).toContainText('rows must be a whole number from 1 to 1000, not "abc"');
  await page.locator('curses-terminal').evaluate((element) => element.setAttribute('rows', '5'));
  await expect(page.locator('.webcurses-text')).toHaveText('keys:');
});
