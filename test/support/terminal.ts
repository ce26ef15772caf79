// A screen on an emulator, for tests: the public API goes in, and what a person would see comes out.
import headless from '@xterm/headless';
import { onTestFinished } from 'vitest';
import { delscreen, newterm } from 'webcurses';
import { NO_REFLOW, useCursesWidths } from '../../src/cells/provider.ts';
import { findSystemProfile } from '../../src/node/database.ts';
import { attach } from '../../src/screen/tty.ts';

export const PROFILES = ['vt100', 'xterm', 'xterm-256color', 'xterm-direct'];

const FLAGS = ['Bold', 'Dim', 'Italic', 'Underline', 'Blink', 'Inverse', 'Invisible'];

/** A cell's text, width, colours (-1 for the default) and attributes, such as `['bold', 'inverse']`. */
export function cellOf(emulator, y, x) {
  const cell = emulator.buffer.active.getLine(y).getCell(x);
  const attributes = FLAGS.filter((flag) => cell[`is${flag}`]()).map((flag) => flag.toLowerCase());
  const width = cell.getWidth();
  const text = cell.getChars() || (width ? ' ' : '');
  return { text, width, fg: cell.getFgColor(), bg: cell.getBgColor(), attributes };
}

/** Opens a screen as `run` does under Node: on a real terminal, known by the system's entry for `term`. */
export function newRealTerm(term, tty) {
  attach({ term, tty, env: process.env, findProfile: findSystemProfile });
  try {
    return newterm(term, tty);
  } finally {
    attach(undefined);
  }
}

/**
 * Opens a screen that is closed when the test ends. `tty` adds optional members to its Tty. With `real`, curses takes
 * the emulator for a real terminal.
 */
export function openTerminal({ term = 'xterm-256color', rows = 6, cols = 20, real = false, tty: extras = {} } = {}) {
  const emulator = new headless.Terminal({
    ...NO_REFLOW,
    rows,
    cols,
    scrollback: 0,
    allowProposedApi: true,
    logLevel: 'off',
  });
  useCursesWidths(emulator);
  const listeners = { input: new Set(), resize: new Set() };
  const listen = (set) => (listener) => {
    set.add(listener);
    return () => set.delete(listener);
  };
  const decoder = new TextDecoder();
  const feed = (text) => emulator._core.writeSync(text);
  let sent = '';
  const writes = [];
  const tty = {
    rows,
    cols,
    write(bytes) {
      const text = decoder.decode(bytes, { stream: true });
      sent += text;
      writes.push(text);
      feed(text);
    },
    onInput: listen(listeners.input),
    onResize: listen(listeners.resize),
    ...extras,
  };
  const screen = (real ? newRealTerm : newterm)(term, tty);
  const close = () => {
    delscreen(screen);
    emulator.dispose();
  };
  onTestFinished(close);
  const line = (y) => emulator.buffer.active.getLine(y);
  return {
    emulator,
    screen,
    tty,
    /** Every write so far, one string each. */
    writes,
    /** Sends text to the emulator behind curses' back. */
    feed,
    rows: () => Array.from({ length: tty.rows }, (_, y) => line(y).translateToString(true).trimEnd()),
    cursor: () => [emulator.buffer.active.cursorY, Math.min(emulator.buffer.active.cursorX, tty.cols - 1)],
    cursorHidden: () => emulator._core.coreService.isCursorHidden,
    cell: (y, x) => cellOf(emulator, y, x),
    /** What was sent since the last call. */
    take() {
      const text = sent;
      sent = '';
      return text;
    },
    /** Types a string, or raw bytes. */
    type(text) {
      const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : Uint8Array.from(text);
      for (const listener of [...listeners.input]) listener(bytes);
    },
    resize(newRows, newCols) {
      Object.assign(tty, { rows: newRows, cols: newCols });
      emulator.resize(newCols, newRows);
      for (const listener of [...listeners.resize]) listener(newRows, newCols);
    },
  };
}
