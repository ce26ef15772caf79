// A running process with a terminal driver, on an emulator.
import { EventEmitter } from 'node:events';
import { delscreen } from 'webcurses';
import { Emulator } from '../../src/node/emulator.ts';
import { realFolder } from '../../src/process/folder.ts';
import { Process } from '../../src/process/process.ts';
import { systemOf } from '../../src/process/system.ts';
import { screens } from '../../src/screen/state.ts';

/** `extras` adds optional members to the Tty. */
export function openEmulator(extras = {}) {
  const emulator = new Emulator(4, 40);
  const events = new EventEmitter();
  const listen = (name) => (listener) => events.on(name, listener) && (() => events.off(name, listener));
  const writes = [];
  const exits = [];
  const write = (bytes) => writes.push(new TextDecoder().decode(bytes)) && emulator.write(bytes);
  const tty = { rows: 4, cols: 40, write, onInput: listen('input'), onResize: listen('resize'), ...extras };
  const process = new Process((code) => exits.push(code));
  process.start({ tty, term: 'xterm', args: [], env: {} }, () => new Promise(() => {}));
  return {
    system: systemOf(process, { name: 'test', folder: realFolder('/') }),
    writes,
    exits,
    type: (text) => events.emit('input', new TextEncoder().encode(text)),
    resize: (rows, cols) => events.emit('resize', Object.assign(tty, { rows, cols }).rows, cols),
    rows: () => emulator.show().then(() => emulator.rows()),
    close() {
      process.exit(0);
      for (const screen of screens) delscreen(screen);
    },
  };
}
