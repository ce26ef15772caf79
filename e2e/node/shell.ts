// An interactive shell in a pseudo-terminal, watched through an emulator, in a folder where `webcurses` is this build.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, mkdirSync, mkdtempSync, openSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import headless from '@xterm/headless';

// Node has no call that opens a pseudo-terminal.
const RELAY = 'import pty; pty.spawn(["/bin/sh", "-i"])';

const PRELUDE = `import * as curses from 'webcurses';
import { run } from 'webcurses/run';
const { initscr, endwin, addstr, mvaddstr, refresh, getch, keypad, curs_set, raw, noecho } = curses;
function start() { keypad(initscr(), true); noecho(); curs_set(0); addstr('pid ' + process.pid + '.'); refresh(); }
`;

/** The interpreter itself: a version manager's launcher is slow, and needs the real HOME. */
let python: string | undefined;

async function openShell(folder: string) {
  const emulator = new headless.Terminal({ rows: 24, cols: 80, allowProposedApi: true });
  const PATH = `${dirname(process.execPath)}:${process.env.PATH}`;
  const env = { PATH, HOME: folder, TERM: 'xterm-256color', PS1: '$ ' };
  python ??= execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).trim();
  const relay = spawn(python, ['-c', RELAY], { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(relay, 'exit');
  let output = '';
  relay.stdout.setEncoding('utf8').on('data', (text) => emulator.write(text, () => (output += text)));

  const line = (y) => emulator.buffer.active.getLine(emulator.buffer.active.baseY + y).translateToString(true);
  const rows = () => Array.from({ length: emulator.rows }, (_, y) => line(y).trimEnd());
  const text = () => rows().join('\n').trimEnd();
  const type = (keys) => void relay.stdin.write(keys);
  async function sees(pattern: RegExp) {
    await expect.poll(text, { intervals: [20] }).toMatch(pattern);
    return pattern.exec(text());
  }

  await sees(/^\$$/);
  type('tty\r');
  const [device] = await sees(/^\/dev\/\S+(?=\n\$)/m);
  function stty(...settings: string[]) {
    const terminal = openSync(device, constants.O_RDONLY | constants.O_NOCTTY);
    const printed = execFileSync('stty', settings, { stdio: [terminal], encoding: 'utf8' });
    closeSync(terminal);
    return printed;
  }
  stty('rows', '24', 'cols', '80');
  const modes = stty('-a').replace(/.*\n/, '');

  return {
    folder,
    emulator,
    rows,
    text,
    type,
    sees,
    stty,
    output: () => output,
    /** Saves a program, which may use the names in PRELUDE, and enters a command that runs it. */
    run(source: string, command = 'node program.mjs') {
      writeFileSync(join(folder, 'program.mjs'), PRELUDE + source);
      type(`${command}\r`);
    },
    /** Waits for the screen of `start()`, and gives the program's process id. */
    started: async () => Number((await sees(/^pid (\d+)\./))[1]),
    resize(newRows: number, newCols: number) {
      emulator.resize(newCols, newRows);
      stty('rows', `${newRows}`, 'cols', `${newCols}`);
    },
    /** Waits for the prompt, checks that the terminal is as it was, and gives the last command's exit code. */
    async restored() {
      await sees(/\$$/);
      expect(stty('-a').replace(/.*\n/, '')).toBe(modes);
      expect(emulator.buffer.active.type).toBe('normal');
      expect(emulator._core.coreService.isCursorHidden).toBe(false);
      expect(emulator.modes).toMatchObject({ applicationCursorKeysMode: false, mouseTrackingMode: 'none' });
      type('echo "code $?"\r');
      return Number((await sees(/code (\d+)\n\$$/))[1]);
    },
    /** Hangs up, as closing a terminal's window does. */
    async close() {
      relay.kill();
      await closed;
    },
  };
}

export const test = base.extend<{ shell: Awaited<ReturnType<typeof openShell>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async shell({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'webcurses-shell-'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules/webcurses'));
    const shell = await openShell(folder);
    await use(shell);
    await shell.close();
    rmSync(folder, { recursive: true });
  },
});
