// xterm.js parses a write on a timer, which costs milliseconds and all but stops in a hidden tab. Only the first write
// after the user's input is parsed at once.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _writeBuffer: WriteBuffer;
}

interface WriteBuffer {
  handleUserInput(): void;
}

/** Writes without the timer. */
export function writeNow(terminal: Terminal, text: string, done?: () => void): void {
  coreOf<CoreBrowserTerminal>(terminal)._writeBuffer.handleUserInput();
  terminal.write(text, done);
}
