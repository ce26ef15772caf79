import { expect, test, vi } from 'vitest';
import { addstr, COLS, getch, getstr, initscr, keyname, LINES, napms, noecho, raw, refresh, ungetch } from 'webcurses';
import { launch } from 'webcurses/testing';

const options = { rows: 4, cols: 40, timeout: 30_000 };

function say(text) {
  addstr(`${text} `);
  refresh();
}

async function showKeys() {
  noecho();
  for (let key = await getch(); key !== 113; key = await getch()) say(keyname(key));
}

test('main gets its command line and environment, which are otherwise empty', async () => {
  const main = ({ args, env, post }) => post({ args, env });
  const given = { args: ['a b', ''], env: { LEVEL: '3' } };
  expect((await launch(main, given)).takeMessages()).toEqual([given]);
  expect((await launch(main)).takeMessages()).toEqual([{ args: [], env: {} }]);
});

test('messages wait for the first listener, come in order as copies, and stop at unsubscribe', async () => {
  const program = await launch(async ({ post, onMessage }) => {
    initscr();
    await getch();
    const unsubscribe = onMessage((data) => (data === 'enough' ? unsubscribe() : post(data)));
    await getch();
  }, options);
  const first = { list: [1] };
  await program.post(first);
  first.list.push(2);
  await program.post(null);
  expect(program.takeMessages()).toEqual([]);
  await program.type('x');
  await program.post('enough');
  await program.post('unheard');
  expect(program.takeMessages()).toEqual([{ list: [1] }, null]);
});

test('a handled Ctrl-C loses no key and ends nothing, until the last handler has gone', async () => {
  const program = await launch(async ({ onSignal }) => {
    initscr();
    const once = onSignal('SIGINT', () => once());
    const unsubscribe = onSignal('SIGINT', say);
    await showKeys();
    unsubscribe();
    await showKeys();
  }, options);
  await program.type('a\x03b');
  await program.type('\x03');
  expect(program.text()).toBe('SIGINT a b SIGINT');
  await program.press('q', 'Control+c');
  expect(await program.exited).toBe(130);
});

test('a line that is being typed outlasts a handler, and ungetch ends a read', async () => {
  const program = await launch(async ({ onSignal, post }) => {
    initscr();
    const unsubscribe = onSignal('SIGINT', () => {});
    post(await getstr());
    unsubscribe();
    onSignal('SIGINT', () => ungetch(7));
    return getch();
  }, options);
  await program.press('a', 'Control+c', 'b', 'Enter', 'Control+c');
  expect(program.takeMessages()).toEqual(['ab']);
  expect(await program.exited).toBe(7);
});

test('Ctrl-\\ and Ctrl-Z are signals only with a handler, and under raw nothing is', async () => {
  const program = await launch(async ({ onSignal }) => {
    initscr();
    await showKeys();
    for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTSTP']) onSignal(signal, say);
    await showKeys();
    raw();
    await showKeys();
  }, options);
  for (const keys of ['\x1c\x1aq', '\x1c\x1aq', '\x1c\x1a\x03']) await program.type(keys);
  expect(program.text()).toBe('^\\ ^Z SIGQUIT SIGTSTP ^\\ ^Z ^C');
});

test('a SIGWINCH handler finds the new size, and KEY_RESIZE still comes', async () => {
  const program = await launch(async ({ onSignal, post }) => {
    onSignal('SIGWINCH', () => post([LINES, COLS]));
    initscr();
    await showKeys();
  }, options);
  await program.resize(5, 30);
  expect(program.takeMessages()).toEqual([[5, 30]]);
  expect(program.text()).toBe('KEY_RESIZE');
});

test('Ctrl-C ends a program that has no screen', async () => {
  const program = await launch(() => napms(60_000), { ...options, autoWait: false });
  await program.type('\x03');
  expect(await program.exited).toBe(130);
});

test("a handler's timers end with the program", async () => {
  const tick = vi.fn();
  const program = await launch(async ({ onSignal }) => {
    initscr();
    onSignal('SIGINT', () => setInterval(tick, 1));
    await getch();
  }, options);
  await program.type('\x03');
  await program.waitFor(() => tick.mock.calls.length > 0);
  program.close();
  tick.mockClear();
  await napms(20);
  expect(tick).not.toHaveBeenCalled();
});

test.each([
  ['at once', () => JSON.parse('{')],
  ['later', () => napms(1).then(() => JSON.parse('{'))],
])('a handler that throws %s ends the program', async (_when, handler) => {
  const program = await launch(async ({ onSignal }) => {
    initscr();
    onSignal('SIGINT', handler);
    await getch();
  }, options);
  await expect(program.type('\x03').then(() => program.waitFor('never'))).rejects.toThrow(SyntaxError);
  expect(await program.exited).toBe(1);
});

test.each([
  [({ onSignal }) => onSignal('SIGKILL', () => {}), /takes one of SIGHUP, SIGINT, .*, not SIGKILL/],
  [({ onSignal }) => onSignal('SIGINT'), /onSignal\(\) takes a function/],
  [({ onMessage }) => onMessage('x'), /onMessage\(\) takes a function/],
])('a bad subscription names its fault: %#', async (main, message) => {
  await expect(launch(main)).rejects.toThrow(message);
});
