// Whose keys are, and how they arrive from other layouts and systems. src/page/input has the full tables.
import { BOX, expect, keyLogger, test } from './harness.ts';
import { ALT, CTRL, devices, pretendPlatform, SHIFT, selection, selectStart, watchSent } from './input.ts';

for (const screenReaderMode of [false, true]) {
  test(`the page hears nothing of the program's keys, with screen-reader mode ${screenReaderMode ? 'on' : 'off'} @firefox`, async ({
    t,
    page,
  }) => {
    await t.openKeys({ screenReaderMode }, undefined, `${BOX}<div style="height: 3000px"></div>`);
    const expectSent = await watchSent(t);
    const heard = await page.evaluateHandle(() => {
      const heard: string[] = [];
      for (const type of ['keydown', 'keypress', 'keyup'] as const) {
        for (const capture of [true, false]) {
          document.addEventListener(
            type,
            ({ key }) => /Shift|Control|Alt/.test(key) || heard.push(`${type} ${key}`),
            capture,
          );
        }
      }
      return heard;
    });
    await t.press('a', 'Space', 'Shift+N', '?', 'Backspace', 'Enter', 'Escape', 'PageDown', 'Control+/', 'Alt+x');
    await expectSent('a N?\x7f\r\x1b\x1b[6~\x1f\x1bx');
    expect(await heard.jsonValue()).toEqual([]);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await page.evaluate(() => window.session.terminal.attachCustomKeyEventHandler(({ key }) => key !== 'F2'));
    await t.press('F2', 'b');
    await expectSent('b');
    expect(await heard.jsonValue()).toEqual(['keydown F2', 'keydown F2', 'keyup F2', 'keyup F2']);
  });
}

test('on Windows, no key is lost or doubled around dead keys and AltGr', async ({ t, page }) => {
  await page.addInitScript(pretendPlatform, 'Win32');
  await t.openKeys();
  const [{ press, down, up }, expectSent] = [await devices(page), await watchSent(t)];
  await press('Dead', 'BracketLeft', 221);
  await press('e', 'KeyE', 69, 0, 'ê');
  await expectSent('ê');
  await press('Dead', 'BracketLeft', 221);
  await t.press('ArrowLeft', 'Enter', 'x');
  await expectSent('\x1bOD\rx');
  await press('AltGraph', 'AltRight', 18);
  await t.press('ArrowUp', 'Control+a');
  await expectSent('\x1bOA\x01');
  await down('AltGraph', 'AltRight', 18, CTRL + ALT);
  await press('[', 'BracketLeft', 186, CTRL + ALT, '[');
  await up('AltGraph', 'AltRight', 18);
  await press('@', 'KeyQ', 81, CTRL + ALT, '@');
  await press('𞤀', 'KeyA', 65, SHIFT, '𞤀');
  await t.press('Backspace');
  await expectSent('[@𞤀\x7f');
});

test('on a Mac, Option is Alt unless the layout types with it, or it is the right one', async ({ t, page }) => {
  await page.addInitScript(pretendPlatform, 'MacIntel');
  await t.openKeys();
  const [{ press, down }, expectSent] = [await devices(page), await watchSent(t)];
  await press('≈', 'KeyX', 88, ALT, '≈');
  await press('@', 'KeyL', 76, ALT, '@');
  await down('Alt', 'AltRight', 18, ALT);
  await press('ç', 'KeyC', 67, ALT, 'ç');
  await press(',', 'Comma', 188, 0, '，');
  await expectSent('\x1bx@ç，');
  await t.press('Meta+a');
  expect(await selection(page)).toContain('keys:');
});

test('on a Cyrillic layout Ctrl+C copies a selection, and only without one interrupts', async ({ t, page }) => {
  await t.openKeys({}, 'cbreak();');
  const [{ press }, expectSent] = [await devices(page), await watchSent(t)];
  await selectStart(t);
  await press('с', 'KeyC', 67, CTRL);
  await t.press('Shift+Insert');
  await expectSent('keys:');
  await press('с', 'KeyC', 67, CTRL);
  expect(await t.exited()).toBe(130);
});

test('keys follow a profile that the program adds, even those typed before it has', async ({ t }) => {
  const entry = String.raw`console|a console, kf1=\E[[A, khome=\E[1~, kend=\E[4~, kcuu1=\233A, smkx@, rmkx@, use=xterm,`;
  await t.load(`while (!(await fetch('${t.origin}/go')).ok) await new Promise((resolve) => setTimeout(resolve, 50));
    (await import('/dist/terminfo.js')).add_terminfo(${JSON.stringify(entry)}); ${keyLogger()}`);
  await t.mount({ term: 'console' });
  await t.focus();
  await t.press('a', 'F1', 'b');
  t.files['/go'] = 'go';
  await t.logged(['a', 'KEY_F(1)', 'b']);
  await t.press('Home', 'End', 'ArrowUp');
  await t.logged(['a', 'KEY_F(1)', 'b', 'KEY_HOME', 'KEY_END', 'KEY_UP']);
});
