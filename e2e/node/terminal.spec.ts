import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { exampleFiles } from '../install/examples.ts';
import { test } from './shell.ts';

// Node swaps its SIGINT handlers at the first await, so a program that is to be signalled shows its screen after that.
const START = 'await null; start();';
const WAIT_FOR_KEY = `run(async () => { ${START} curses.mousemask(curses.ALL_MOUSE_EVENTS); await getch(); })`;
const SHOW_KEYS = `async function showKeys() {
  for (let key; (key = await getch()) !== 113; ) {
    addstr(' ' + (key === curses.KEY_RESIZE ? curses.LINES + 'x' + curses.COLS : curses.keyname(key)));
  }
}`;
const KEYS = `${SHOW_KEYS} run(async () => { ${START} await showKeys(); })`;

test("the browser's example runs unchanged", async ({ shell }) => {
  writeFileSync(join(shell.folder, 'log.mjs'), exampleFiles('embedding', 'Vite')['log.ts']);
  shell.type('node log.mjs\r');
  await shell.sees(/^key 0$/);
  shell.type('x');
  await shell.sees(/key 120$/);
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

test('keys arrive at once and unaltered', async ({ shell }) => {
  shell.run(`${SHOW_KEYS} run(async () => { start(); curses.nonl(); await showKeys(); })`);
  await shell.started();
  shell.type('a\x1bOA\r\x13\x16\x04');
  await shell.sees(/^pid \d+\. a KEY_UP \^M \^S \^V \^D$/);
});

for (const [how, command] of [
  ['with stty', 'node program.mjs'],
  ['without stty', 'PATH=/nowhere "$(command -v node)" program.mjs'],
]) {
  test(`a line feed keeps the cursor's column, ${how}`, async ({ shell }) => {
    const stairs = "for (let y = 1; y < 4; y++) mvaddstr(y, 40 + y, '#');";
    shell.run(`run(async () => { ${START} ${stairs} await getch(); })`, command);
    await shell.sees(/#\n +#\n +#/);
    expect(shell.output()).toMatch(how === 'with stty' ? /#\n#/ : /#\x1bD#/);
    expect(shell.rows().map((row) => row.indexOf('#'))).toEqual([-1, 41, 42, 43, ...Array(20).fill(-1)]);
    shell.type('\x03');
    expect(await shell.restored()).toBe(130);
  });
}

test.describe('the terminal is restored', () => {
  for (const [ending, body, code, message] of [
    ['a return', 'return 7', 7],
    ['endwin and a message', "endwin(); console.log('one\\ntwo')", 0, /^one\ntwo$/m],
    ['a return with a timer pending', 'setInterval(() => {}, 1000)', 0],
    ['process.exit', 'process.exit(3)', 3],
    ['an error', "throw new Error('broken')", 1, /^Error: broken\n +at .*program\.mjs/m],
    ['an error in a timer', "setTimeout(() => { throw new Error('late'); }); await getch()", 1, /^Error: late$/m],
    ['a stray rejection', "Promise.reject(new Error('stray')); await getch()", 1, /^Error: stray$/m],
  ] as const) {
    test(`after ${ending}`, async ({ shell }) => {
      shell.run(`run(async () => { start(); await getch(); ${body}; })`);
      await shell.started();
      shell.type('x');
      expect(await shell.restored()).toBe(code);
      if (message) await shell.sees(message);
    });
  }

  for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 })) {
    test(`after ${signal}`, async ({ shell }) => {
      shell.run(WAIT_FOR_KEY);
      process.kill(await shell.started(), signal);
      expect(await shell.restored()).toBe(code);
    });
  }

  for (const [state, program, code] of [
    ['waits for a key', WAIT_FOR_KEY, 130],
    ['never awaits', 'run(() => { start(); for (let n = 0; ; n++) { mvaddstr(1, 0, "n" + n); refresh(); } })', 130],
    ['hangs after an await', 'run(async () => { initscr(); await curses.napms(500); start(); for (;;); })', 137],
  ] as const) {
    test(`after Ctrl-C in a program that ${state}`, async ({ shell }) => {
      shell.run(program);
      await shell.started();
      shell.type('\x03');
      expect(await shell.restored()).toBe(code);
    });
  }
});

test('under raw, Ctrl-C and Ctrl-Z are keys', async ({ shell }) => {
  shell.run(`${SHOW_KEYS} run(async () => { initscr(); raw(); start(); await showKeys(); })`);
  await shell.started();
  shell.type('\x03\x1a\x1c');
  await shell.sees(/ \^C \^Z \^\\$/);
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

test('a program that handles SIGINT itself keeps running', async ({ shell }) => {
  const answer = "setTimeout(() => { addstr(' still here'); refresh(); }, 3000)";
  shell.run(`${KEYS}; process.on('SIGINT', () => ${answer})`);
  await shell.started();
  shell.type('\x03');
  await shell.sees(/still here/);
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

test('the program follows the size of the terminal', async ({ shell }) => {
  shell.run(KEYS);
  await shell.started();
  shell.resize(30, 100);
  await shell.sees(/ 30x100$/);
});

test('Ctrl-Z gives the terminal back, and fg repaints it at its new size', async ({ shell }) => {
  shell.run(KEYS);
  await shell.started();
  for (const cols of [90, 100]) {
    shell.type('\x1a');
    await shell.sees(/Stopped.*\n\$$/);
    await shell.restored();
    shell.resize(24, cols);
    shell.type('fg\r');
    await shell.sees(new RegExp(`^pid .* 24x${cols}$`));
    shell.type('\x1bOA');
    await shell.sees(/ KEY_UP$/);
  }
  shell.type('q');
  expect(await shell.restored()).toBe(0);
});

test('between endwin and a refresh, another program has the keys', async ({ shell }) => {
  shell.run(`import { spawn } from 'node:child_process';
    run(async () => {
      start();
      endwin();
      const child = spawn('sh', ['-c', 'echo Name?; read name; exit \${#name}'], { stdio: 'inherit' });
      addstr(' length ' + (await new Promise((resolve) => child.on('exit', resolve))));
      await getch();
    })`);
  await shell.sees(/^Name\?$/m);
  shell.type('curses\r');
  await shell.sees(/^pid \d+\. length 6$/);
  shell.type('x');
  expect(await shell.restored()).toBe(0);
});

test('closing the terminal ends the program', async ({ shell }) => {
  const note = "process.on('exit', (code) => writeFileSync('ended', String(code)))";
  shell.run(`import { writeFileSync } from 'node:fs'; ${note}; ${KEYS}`);
  await shell.started();
  await shell.close();
  const ended = join(shell.folder, 'ended');
  await expect.poll(() => existsSync(ended) && readFileSync(ended, 'utf8')).toBe('129');
});

test.describe('output and input', () => {
  const FLOOD = `run(() => {
    initscr();
    for (let n = 0; n < 400; n++) { mvaddstr(0, 0, ('ab'[n % 2] + 'cd'[n % 2]).repeat(800) + '<' + n + '>'); curses.clearok(curses.stdscr, true); refresh(); }
    process.exit(0);
  })`;

  for (const command of ['node program.mjs', 'node program.mjs | (sleep 1; cat)']) {
    test(`no write is lost in: ${command}`, async ({ shell }) => {
      shell.run(FLOOD, command);
      await expect.poll(shell.output).toContain('<399>');
      expect(await shell.restored()).toBe(0);
      expect(shell.output().match(/<\d+>/g)).toEqual(Array.from({ length: 400 }, (_, n) => `<${n}>`));
    });
  }

  test('keys may come from a pipe', async ({ shell }) => {
    shell.run('run(async () => { start(); return getch(); })', 'printf A | node program.mjs');
    await expect.poll(shell.output).toContain('pid ');
    expect(await shell.restored()).toBe(65);
  });

  test('waiting for a key after the end of input is an error', async ({ shell }) => {
    shell.run(WAIT_FOR_KEY, 'node program.mjs </dev/null');
    await shell.sees(/its input has ended/);
    expect(await shell.restored()).toBe(1);
  });
});

test.describe('the terminal description', () => {
  const DESCRIBE = `run(async () => {
    initscr();
    addstr(curses.longname() + ' ' + curses.LINES + 'x' + curses.COLS + '.');
    await getch();
  })`;

  function compile(folder, source) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'source'), source);
    execFileSync('tic', ['-o', folder, join(folder, 'source')], { stdio: 'ignore' });
  }

  test("is the system's for $TERM", async ({ shell }) => {
    shell.run(DESCRIBE, 'TERM=screen node program.mjs');
    await shell.sees(/^VT 100\/ANSI X3.64 virtual terminal 24x80\.$/);
  });

  for (const [folder, setting] of [
    ['.terminfo', ''],
    ['mine', 'TERMINFO=mine'],
    ['mine', 'TERMINFO_DIRS=absent:mine'],
  ]) {
    test(`in ${setting || '~/.terminfo'} goes before the system's and the bundled one`, async ({ shell }) => {
      compile(join(shell.folder, folder), 'xterm|my own entry,\n\tuse=vt100,\n');
      shell.run(DESCRIBE, `${setting} TERM=xterm node program.mjs`);
      await shell.sees(/^my own entry 24x80\.$/);
    });
  }

  test('gives way to $LINES and $COLUMNS for the size', async ({ shell }) => {
    shell.run(DESCRIBE, 'LINES=10 COLUMNS=50 node program.mjs');
    await shell.sees(/ 10x50\.$/);
  });

  for (const [term, message] of [
    ['nonesuch', /Error: .*"nonesuch"/],
    ['cut', /Error: .*\.terminfo\/c\/cut: /s],
    ['dumb', /Error: .*"dumb" cannot move its cursor/],
  ] as const) {
    test(`${term} gets a message that names the cause`, async ({ shell }) => {
      mkdirSync(join(shell.folder, '.terminfo/c'), { recursive: true });
      writeFileSync(join(shell.folder, '.terminfo/c/cut'), Uint8Array.of(0x1a, 1, 9));
      shell.run(DESCRIBE, `TERM=${term} node program.mjs`);
      await expect.poll(shell.output).toMatch(message);
      expect(await shell.restored()).toBe(1);
    });
  }
});
