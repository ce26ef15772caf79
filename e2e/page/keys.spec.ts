import { findProfile } from '../../src/terminfo/profiles.ts';
import { BOX, expect, keyLogger, test } from './harness.ts';

/** Playwright's keypad has Num Lock off, so with Shift it gives its digits. */
const presses: Record<string, string> = {
  ...{ kcub1: 'ArrowLeft', kcuf1: 'ArrowRight', kcuu1: 'ArrowUp', kcud1: 'ArrowDown', khome: 'Home', kend: 'End' },
  ...{ kbs: 'Backspace', kdch1: 'Delete', kich1: 'Insert', kpp: 'PageUp', knp: 'PageDown', kcbt: 'Shift+Tab' },
  ...{ kri: 'Shift+ArrowUp', kind: 'Shift+ArrowDown', kf0: 'F11', kent: 'NumpadEnter' },
  ...{ ka1: 'Numpad7', ka3: 'Numpad9', kb2: 'Numpad5', kc1: 'Numpad1', kc3: 'Numpad3' },
  ...{ ka2: 'Shift+Numpad8', kb1: 'Shift+Numpad4', kb3: 'Shift+Numpad6', kc2: 'Shift+Numpad2' },
  ...{ kbeg: 'Shift+Numpad5', kp5: 'Shift+Numpad5', kpZRO: 'Shift+Numpad0', kpDOT: 'Shift+NumpadDecimal' },
  ...{ kpADD: 'NumpadAdd', kpSUB: 'NumpadSubtract', kpMUL: 'NumpadMultiply', kpDIV: 'NumpadDivide' },
};
const held = ['', '', 'Shift+', 'Alt+', 'Shift+Alt+', 'Control+', 'Control+Shift+', 'Control+Alt+'];
for (let n = 0; n < 63; n++) presses[`kf${n + 1}`] = `${held[[1, 2, 5, 6, 3, 4][Math.floor(n / 12)]]}F${(n % 12) + 1}`;
const modifiable = {
  ...{ DC: 'Delete', IC: 'Insert', HOM: 'Home', END: 'End', PRV: 'PageUp', NXT: 'PageDown' },
  ...{ UP: 'ArrowUp', DN: 'ArrowDown', LFT: 'ArrowLeft', RIT: 'ArrowRight' },
};
for (const [name, key] of Object.entries(modifiable)) {
  for (let modifier = 2; modifier < 8; modifier++)
    presses[`k${name}${modifier > 2 ? modifier : ''}`] = held[modifier] + key;
}

/** Keys that Playwright's keyboard lacks, as the browser's own input events. */
const rawPresses: Record<string, object> = {
  kIC: { key: 'Insert', code: 'Numpad0', windowsVirtualKeyCode: 45, modifiers: 8, location: 3 },
  kpCMA: { key: ',', code: 'NumpadComma', windowsVirtualKeyCode: 194, location: 3 },
};

for (const term of ['vt100', 'xterm', 'xterm-256color', 'xterm-direct']) {
  test(`every key that ${term} names arrives from a real press`, async ({ t, page }) => {
    const { strings } = findProfile(term) ?? { strings: {} };
    const names = Object.keys(strings).filter((name) => name[0] === 'k' && name !== 'kmous');
    await t.open(
      `initscr(); raw(); noecho(); keypad(stdscr, true); addstr('keys:');
      for (const name of ${JSON.stringify(names)}) {
        const key = await getch();
        addstr(key >= KEY_MIN && key === key_defined(tigetstr(name)) ? ' ' + name : ' wrong:' + keyname(key));
      }
      await getch();`,
      { term },
    );
    await t.shows('keys:');
    await t.focus();
    const browser = await page.context().newCDPSession(page);
    for (const name of names) {
      if (rawPresses[name]) await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...rawPresses[name] });
      else await t.press(presses[name]);
    }
    expect(names.length).toBeGreaterThan(20);
    await expect.poll(async () => (await t.text()).replaceAll(' ', '')).toBe(`keys:${names.join('')}`);
  });
}

test('vt100 has its own Backspace and function keys @firefox', async ({ t }) => {
  await t.openKeys({ term: 'vt100' });
  await t.press('Backspace', 'F1', 'F5', 'F10', 'ArrowUp');
  await t.logged(['KEY_BACKSPACE', 'KEY_F(1)', 'KEY_F(5)', 'KEY_F(10)', 'KEY_UP']);
});

test('the keypad types digits with Num Lock on, or without keypad()', async ({ t, page }) => {
  await t.openKeys();
  const seven = { key: '7', code: 'Numpad7', keyCode: 103, modifierNumLock: true };
  await page.evaluate(
    (init) => window.session.terminal.textarea?.dispatchEvent(new KeyboardEvent('keydown', init)),
    seven,
  );
  await t.press('Numpad8');
  await t.logged(['7', 'KEY_UP']);

  await t.openKeys({}, 'raw(); keypad(stdscr, false);');
  await t.press('NumpadAdd', 'NumpadEnter');
  await t.logged(['+', '^J']);
});

for (const screenReaderMode of [false, true]) {
  test(`function keys, Tab and Ctrl keys reach only the program, with screen-reader mode ${screenReaderMode ? 'on' : 'off'} @firefox`, async ({
    t,
    page,
  }) => {
    await t.openKeys({ screenReaderMode }, undefined, `<button>before</button>${BOX}<button>after</button>`);
    const leaked = await page.evaluateHandle(() => {
      const events: KeyboardEvent[] = [];
      addEventListener('keydown', (event) => events.push(event), true);
      return () =>
        events.filter((event) => !event.defaultPrevented && !/Shift|Control/.test(event.key)).map(({ key }) => key);
    });
    await t.press(
      'F1',
      'F5',
      'F6',
      'F12',
      'Tab',
      'Shift+Tab',
      'Control+r',
      'Control+s',
      'Control+c',
      'PageDown',
      'Escape',
    );
    const names = [
      'KEY_F(1)',
      'KEY_F(5)',
      'KEY_F(6)',
      'KEY_F(12)',
      '^I',
      'KEY_BTAB',
      '^R',
      '^S',
      '^C',
      'KEY_NPAGE',
      '^[',
    ];
    await t.logged(names);
    expect(await leaked.evaluate((list) => list())).toEqual([]);
    await t.press('a', 'Shift+B', 'Space');
    await t.press('c');
    await t.logged([...names, 'a', 'B', 'c']);
  });
}

test('keys typed before the program is ready are kept, arrows too @firefox', async ({ t, page }) => {
  await t.load(`await new Promise((resolve) => setTimeout(resolve, 200)); ${keyLogger()}`);
  t.files['/slow.js'] =
    `while (!(await fetch('${t.origin}/go')).ok) await new Promise((resolve) => setTimeout(resolve, 50));
    await import('/main.js');`;
  await t.mount({ src: '/slow.js' });
  await t.focus();
  await page.keyboard.type('ab');
  await t.press('ArrowUp');
  await t.send('c');
  t.files['/go'] = 'go';
  await t.logged(['a', 'b', 'KEY_UP', 'c']);
});

test('Ctrl-C ends a program with 130, also one stuck in a loop, but not under raw @firefox', async ({ t }) => {
  for (const rest of ['await getch();', 'await napms(1e6);', 'refresh(); for (;;);']) {
    await t.open(`initscr(); cbreak(); addstr('ready'); refresh(); ${rest}`);
    await t.shows('ready');
    await t.focus();
    await t.press('Control+c');
    expect(await t.exited()).toBe(130);
    await expect.poll(t.text).toBe('');
    expect(await t.errors()).toEqual([]);
  }
  await t.openKeys();
  await t.press('Control+c');
  await t.page.waitForTimeout(800);
  await t.press('x');
  await t.logged(['^C', 'x']);
});

for (const confirmClose of [false, true]) {
  test(`closing the tab ${confirmClose ? 'asks first under confirmClose' : 'asks nothing by default'}`, async ({
    t,
    page,
  }) => {
    await t.openKeys({ confirmClose });
    await t.press('x');
    const outcome = new Promise((resolve) => {
      page.on('close', () => resolve('closed'));
      page.on('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.type())));
    });
    await page.close({ runBeforeUnload: true });
    expect(await outcome).toBe(confirmClose ? 'beforeunload' : 'closed');
  });
}

// A change would start a frame before the echo is back, and the echo would wait for the next: three times the latency.
test('a key changes nothing in the page by itself', async ({ t, page }) => {
  await t.open(`initscr(); cbreak(); noecho(); addstr('ready'); for (;;) await getch();`);
  await expect(page.getByRole('group')).toContainText('ready');
  await t.focus();
  await t.pixels();
  const changes = await page.evaluateHandle(() => {
    const changes: (string | null)[] = [];
    const observer = new MutationObserver((records) => changes.push(...records.map((record) => record.attributeName)));
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    return changes;
  });
  await t.press('a');
  // xterm.js removes a class that is not there, which the browser does not count as a change.
  expect((await changes.jsonValue()).filter((name) => name !== 'class')).toEqual([]);
});
