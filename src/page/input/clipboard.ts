import type { Terminal } from '@xterm/xterm';
import { disarm } from '../report.ts';
import { latinOf } from './characters.ts';
import type { Key, System } from './key.ts';
import type { TextInput } from './text.ts';

/** Makes pasted text mere text: it can neither end a bracketed paste, nor pose as a key, nor interrupt the program. */
export function handlePastes(terminal: Terminal, stage: HTMLElement, typed: TextInput): void {
  const paste = terminal.paste.bind(terminal);
  terminal.paste = (text) => {
    typed.finish();
    paste(disarm(text));
  };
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

/** What a key asks of the clipboard, on any layout. Cmd+C and Cmd+V need nothing: the browser raises their events. */
export function clipboardAction(press: Key, cmd: boolean, system: System): 'copy' | 'paste' | 'select' | undefined {
  const { key, code, shiftKey, altKey, ctrlKey } = press;
  const letter = key.length === 1 && latinOf(press).toLowerCase();
  if (altKey) return;
  if (cmd) return system === 'mac' && letter === 'a' && !shiftKey && !ctrlKey ? 'select' : undefined;
  if (ctrlKey && (letter === 'c' || key === 'Insert')) return 'copy';
  return shiftKey && (ctrlKey ? letter === 'v' : code === 'Insert') ? 'paste' : undefined;
}

export function copySelection(terminal: Terminal): void {
  // Unlike `navigator.clipboard`, this needs neither HTTPS nor a permission. xterm.js answers the copy event.
  terminal.element?.ownerDocument.execCommand('copy');
  terminal.clearSelection();
}
