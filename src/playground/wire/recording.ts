import type { Terminal } from '@xterm/xterm';
import type { Cause } from '../workers/notes.ts';
import { History } from './history.ts';
import { Picture } from './picture.ts';

const CURSOR_MODE = /\[\?(?:\d+;)*25(?:;\d+)*([hl])/g;

type Emulator = Pick<Terminal, 'buffer' | 'rows' | 'cols' | 'modes'>;

/** What a terminal has been sent, and what it showed each time. */
export class Recording {
  readonly terminal: Emulator;
  readonly term: string;
  readonly history: History;
  private cursorVisible = true;

  constructor(terminal: Emulator, term: string, onFrame = (): void => {}) {
    this.terminal = terminal;
    this.term = term;
    this.history = new History(() => this.picture(), onFrame);
  }

  /** Records a write that the terminal has just shown. */
  add(output: string, cause: Cause = {}): void {
    for (const [, mode] of output.matchAll(CURSOR_MODE)) this.cursorVisible = mode === 'h';
    this.history.add(output, cause);
  }

  picture(): Picture {
    return new Picture(this.terminal, this.cursorVisible, this.history.newest?.screen);
  }
}
