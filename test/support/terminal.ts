// A screen on an emulator, for tests: the public API goes in, and what a person would see comes out.
import headless from '@xterm/headless';
import { onTestFinished } from 'vitest';
import { delscreen, newterm } from 'webcurses';
import { NO_REFLOW, useCursesWidths } from '../../src/cells/provider.ts';

export const PROFILES = ['vt100', 'xterm', 'xterm-256color', 'xterm-direct'];

const FLAGS = ['Bold', 'Dim', 'Italic', 'Underline', 'Blink', 'Inverse', 'Invisible'];

/** Opens a screen that is closed when the test ends. `tty` adds optional members to its Tty. */
export function openTerminal({ term = 'xterm-256color', rows = 6, cols = 20, tty: extras = {} } = {}) {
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
  const screen = newterm(term, tty);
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
    /** A cell's text, width, colours (-1 for the default) and attributes, such as `['bold', 'inverse']`. */
    cell(y, x) {
      const cell = line(y).getCell(x);
      const attributes = FLAGS.filter((flag) => cell[`is${flag}`]()).map((flag) => flag.toLowerCase());
      const width = cell.getWidth();
      const text = cell.getChars() || (width ? ' ' : '');
      return { text, width, fg: cell.getFgColor(), bg: cell.getBgColor(), attributes };
    },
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
