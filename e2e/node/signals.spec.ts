import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell.ts';

const SHOW_KEYS = `const say = (text) => { addstr(' ' + text); refresh(); };
async function showKeys() { for (let key; (key = await getch()) !== 113; ) say(curses.keyname(key)); }`;
const KEYS = `${SHOW_KEYS} run(async () => { start(); await showKeys(); })`;
const SIGNAL_EXIT = `import { onExit } from '${resolve('node_modules/signal-exit/dist/mjs/index.js')}'; onExit(() => {});`;

test('Ctrl-Z and fg work when another program started this one', async ({ shell }) => {
  shell.run(KEYS, "sh -c 'node program.mjs; exit $?'");
  await shell.started();
  for (const key of ['a', 'b']) {
    shell.type('\x1a');
    await shell.sees(/Stopped.*\n\$$/);
    await shell.restored();
    shell.type('fg\r');
    await shell.started();
    shell.type(key);
    await shell.sees(new RegExp(`^pid .* ${key}$`));
  }
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

for (const [signal, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
  test(`${signal} ends a program that has loaded signal-exit`, async ({ shell }) => {
    shell.run(SIGNAL_EXIT + KEYS);
    process.kill(await shell.started(), signal);
    expect(await shell.restored()).toBe(code);
  });
}

test("a program's own once listener gets the first Ctrl-C, and the second ends it", async ({ shell }) => {
  shell.run(`process.once('SIGINT', () => setTimeout(say, 50, 'tidied')); ${KEYS}`);
  await shell.started();
  shell.type('\x03');
  await shell.sees(/ tidied$/);
  shell.type('\x03');
  expect(await shell.restored()).toBe(130);
});

test('onSignal hears keys and kill, even in a program that has not yet awaited', async ({ shell }) => {
  shell.run(
    `import { existsSync } from 'node:fs'; ${SHOW_KEYS} run(async ({ args, env, onSignal }) => {
      for (const signal of ['SIGINT', 'SIGTSTP', 'SIGUSR2']) onSignal(signal, say);
      start();
      say(args + env.WHO);
      while (!existsSync('go'));
      await showKeys();
    })`,
    'WHO=me node program.mjs a b',
  );
  const pid = await shell.started();
  await shell.sees(/ a,bme$/);
  process.kill(pid, 'SIGINT');
  writeFileSync(join(shell.folder, 'go'), '');
  await shell.sees(/ SIGINT$/);
  shell.type('\x1a');
  await shell.sees(/ SIGTSTP$/);
  process.kill(pid, 'SIGUSR2');
  await shell.sees(/ SIGUSR2$/);
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

test('killing a stuck program leaves the whole screen scrolling', async ({ shell }) => {
  shell.run(
    `run(async () => {
    await curses.napms(1);
    start();
    curses.putp(curses.tparm(curses.tigetstr('csr'), 2, 5));
    curses.putp('stuck');
    for (;;);
  })`,
    'TERM=vt100 node program.mjs',
  );
  await shell.sees(/stuck/);
  expect(shell.emulator._core.buffer.scrollBottom).toBe(5);
  shell.type('\x03');
  expect(await shell.restored()).toBe(137);
  expect(shell.emulator._core.buffer).toMatchObject({ scrollTop: 0, scrollBottom: 23 });
});

test("a read after endwin waits for a line in the shell's modes", async ({ shell }) => {
  shell.run("run(async () => { start(); endwin(); console.log('Key?'); return getch(); })");
  await shell.sees(/^Key\?$/m);
  shell.type('A\r');
  expect(await shell.restored()).toBe(65);
});

test('flushinp drops keys that were typed while the program computed', async ({ shell }) => {
  shell.run(`import { existsSync } from 'node:fs'; ${SHOW_KEYS} run(async () => {
    start();
    while (!existsSync('go'));
    curses.flushinp();
    say('flushed');
    await showKeys();
  })`);
  await shell.started();
  // The terminal's own echo tells when the key has reached its driver.
  shell.stty('echo');
  shell.type('x');
  await shell.sees(/\.x$/);
  shell.stty('-echo');
  writeFileSync(join(shell.folder, 'go'), '');
  await shell.sees(/flushed/);
  shell.type('y');
  await shell.sees(/flushed y$/);
});

test('post and onMessage talk to the parent that forked the program', async ({ shell }) => {
  const file = join(shell.folder, 'child.mjs');
  const main = '({ post, onMessage }) => new Promise((end) => onMessage((n) => (n ? post(n + 1) : end(4))))';
  writeFileSync(file, `import { run } from 'webcurses/run'; run(${main});`);
  const child = fork(file, { stdio: ['ignore', 'ignore', 'inherit', 'ipc'], execArgv: [] });
  child.send(1);
  expect((await once(child, 'message'))[0]).toBe(2);
  child.send(0);
  expect((await once(child, 'exit'))[0]).toBe(4);
});
