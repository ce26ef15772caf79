import type { Terminal } from '@xterm/xterm';
import { disarm } from '../report.ts';

/** Makes pasted text mere text: it can neither end a bracketed paste, nor pose as a key, nor interrupt the program. */
export function handleClipboard(terminal: Terminal, stage: HTMLElement): void {
  const paste = terminal.paste.bind(terminal);
  terminal.paste = (text) => paste(disarm(text));
  stage.addEventListener(
    'paste',
    (event) => {
      event.preventDefault();
      event.stopPropagation();
      terminal.paste(event.clipboardData?.getData('text/plain') ?? '');
    },
    true,
  );
}

/** Copies the selection if `event` is Ctrl-C, Ctrl-Shift-C or Ctrl-Insert and there is one. Returns whether it did. */
export function copyOnKey(terminal: Terminal, { key, ctrlKey, altKey }: KeyboardEvent): boolean {
  if (!ctrlKey || altKey || !/^(c|Insert)$/i.test(key) || !terminal.hasSelection()) return false;
  // Unlike `navigator.clipboard`, this needs neither HTTPS nor a permission. xterm.js answers the copy event.
  document.execCommand('copy');
  terminal.clearSelection();
  return true;
}
