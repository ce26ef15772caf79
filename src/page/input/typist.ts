import type { Terminal } from '@xterm/xterm';
import { findProfile } from '../../terminfo/profiles.ts';
import { announceKey, inputBytes } from '../xterm/keyboard.ts';
import { controlOf } from './characters.ts';
import { type Spelling, spellFunctionKey } from './function-keys.ts';
import type { Key } from './key.ts';
import type { Receiver } from './receiver.ts';

const CTRL_C = '\x03';

/** Sends text and function keys in order, whether they come from a keyboard, an input method or the key bar. */
export class Typist {
  /** While this is set the next key has Ctrl added, and then this is called. */
  releaseCtrl?: () => void;
  private readonly terminal: Terminal;
  private readonly term: string;
  private readonly program: Receiver;
  /** A function key cannot be spelled before the program has added its profile, and what follows waits behind it. */
  private readonly waiting: (() => void)[] = [];

  constructor(terminal: Terminal, term: string, program: Receiver) {
    this.terminal = terminal;
    this.term = term;
    this.program = program;
    terminal.onWriteParsed(() => {
      if (this.waiting.length > 0 && !this.awaitsProfile()) this.sendWaiting();
    });
  }

  isFunctionKey(key: Key): boolean {
    return spellFunctionKey(key, this.spelling()) !== undefined;
  }

  press(key: Key, event?: KeyboardEvent): void {
    const press = this.takeCtrl() ? { ...key, ctrlKey: true } : key;
    this.waiting.push(() => {
      const bytes = spellFunctionKey(press, this.spelling()) ?? '';
      if (event) announceKey(this.terminal, bytes, event);
      if (/[\x80-\xff]/.test(bytes)) inputBytes(this.terminal, bytes);
      else this.terminal.input(bytes);
    });
    if (!this.awaitsProfile()) this.sendWaiting();
  }

  type(typed: string, event?: KeyboardEvent): void {
    const text = (this.takeCtrl() && controlOf(typed)) || typed;
    if (event) announceKey(this.terminal, text, event);
    this.waiting.push(() => this.terminal.input(text));
    if (this.waiting.length === 1 || text === CTRL_C || !this.awaitsProfile()) this.sendWaiting();
  }

  private takeCtrl(): boolean {
    const { releaseCtrl } = this;
    releaseCtrl?.();
    return !!releaseCtrl;
  }

  private strings(): Spelling['strings'] | undefined {
    return this.program.keys() ?? findProfile(this.term)?.strings;
  }

  private awaitsProfile(): boolean {
    return !this.strings() && this.program.running() && this.program.behind();
  }

  private spelling(): Spelling {
    const { applicationCursorKeysMode, applicationKeypadMode } = this.terminal.modes;
    // Nearly every program asks for application mode, and would not know the cursor keys in their other form.
    const cursorMode = applicationCursorKeysMode || this.program.behind();
    const strings = this.strings() ?? findProfile('xterm')?.strings ?? {};
    return { strings, cursorMode, keypadMode: applicationKeypadMode };
  }

  private sendWaiting(): void {
    for (const send of this.waiting.splice(0)) send();
  }
}
