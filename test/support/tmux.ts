// A screen in a pane of real tmux, on a server of the test's own.
import { execFileSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import headless from '@xterm/headless';
import { onTestFinished } from 'vitest';
import { delscreen } from 'webcurses';
import { useCursesWidths } from '../../src/cells/provider.ts';
import { cellOf, newRealTerm } from './terminal.ts';

/** Starts a server whose one pane leaves its terminal to the test. */
function startPane() {
  const folder = mkdtempSync(join(tmpdir(), 'webcurses-'));
  const env = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
  const tmux = (...args) =>
    execFileSync('tmux', ['-S', join(folder, 'socket'), '-f', '/dev/null', ...args], { env, encoding: 'utf8' });
  const device = tmux('new-session', '-dPF', '#{pane_tty}', 'sleep 600').trim();
  const fd = openSync(device, constants.O_RDWR | constants.O_NOCTTY);
  execFileSync('stty', ['raw', '-echo', '-opost'], { stdio: [fd] });
  onTestFinished(() => {
    closeSync(fd);
    tmux('kill-server');
    rmSync(folder, { recursive: true });
  });
  /** Asks for the cursor, which tmux tells once it has taken in all that came before. */
  function cursor() {
    writeSync(fd, '\x1b[6n');
    const byte = Buffer.alloc(1);
    let reply = '';
    while (!reply.endsWith('R')) reply += byte.toString('latin1', 0, readSync(fd, byte));
    return reply.match(/\d+/g).map((place) => place - 1);
  }
  return { tmux, cursor, write: (bytes) => void writeSync(fd, bytes) };
}

/** Gives a function that opens a screen in the pane, with the members of `openTerminal` that tests of pictures need. */
export function useTmux(term) {
  const { tmux, cursor, write } = startPane();
  const copy = new headless.Terminal({ scrollback: 0, allowProposedApi: true, logLevel: 'off' });
  useCursesWidths(copy);

  /** A capture leaves out the erased cells at a row's end, so their background is not known. */
  function copiedCell(y, x) {
    const { bg, ...cell } = cellOf(copy, y, x);
    return copy.buffer.active.getLine(y).getCell(x).getChars() ? { ...cell, bg } : cell;
  }

  return (rows, cols) => {
    let sent = '';
    let resized = (_rows, _cols) => {};
    const tty = {
      write(bytes) {
        sent += Buffer.from(bytes);
        write(bytes);
      },
      onInput: () => () => {},
      onResize(listener) {
        resized = listener;
        return () => {};
      },
    };
    function resize(newRows, newCols) {
      cursor();
      tmux('resize-window', '-x', `${newCols}`, '-y', `${newRows}`);
      Object.assign(tty, { rows: newRows, cols: newCols });
      resized(newRows, newCols);
    }
    function capture(...flags) {
      cursor();
      return tmux('capture-pane', '-p', ...flags)
        .split('\n')
        .slice(0, -1);
    }
    resize(rows, cols);
    const screen = newRealTerm(term, tty);
    onTestFinished(() => delscreen(screen));
    return {
      screen,
      resize,
      rows: () => capture(),
      take() {
        const text = sent;
        sent = '';
        return text;
      },
      /** The cells and the cursor as they are now, read from a copy on an emulator. */
      look() {
        const lines = capture('-eN').map((line, y) => `\x1b[${y + 1}H${line}`);
        copy.reset();
        copy.resize(tty.cols + 1, tty.rows);
        copy._core.writeSync(`\x1b)0${lines.join('')}`);
        const [y, x] = cursor();
        return { cell: copiedCell, cursor: () => [y, Math.min(x, tty.cols - 1)] };
      },
    };
  };
}
