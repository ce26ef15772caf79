import type { Terminal } from '@xterm/xterm';
import { addElement, hasFocus } from './dom.ts';
import { keyOf } from './input/key.ts';

const WAY_OUT = 'Shift+Esc leaves the terminal';
/** How long the copy of the screen's text may lag, in milliseconds. */
const TEXT_DELAY = 300;

/** Since Tab goes to the program, Shift+Esc moves the focus to the frame, from which Tab goes on and Enter goes back. */
function offerWayOut(terminal: Terminal, frame: HTMLElement, textarea: HTMLTextAreaElement): void {
  const hint = addElement(frame, 'div', 'hint');
  hint.textContent = WAY_OUT;
  hint.hidden = true;
  frame.tabIndex = -1;

  function hideHint(): void {
    // Any change to the page here would start a frame that the key's echo then misses.
    if (!hint.hidden) hint.hidden = true;
  }

  frame.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Escape' && event.shiftKey) {
        textarea.tabIndex = -1;
        frame.focus({ preventScroll: true });
      } else if (event.key === 'Enter' && hasFocus(frame)) terminal.focus();
      else return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
  frame.addEventListener('blur', () => {
    textarea.tabIndex = 0;
  });
  // Only a Tab that was pressed elsewhere is released this far. It has brought in someone who uses the keyboard.
  textarea.addEventListener('keyup', (event) => {
    if (keyOf(event).key === 'Tab') hint.hidden = false;
  });
  textarea.addEventListener('blur', hideHint);
  terminal.onKey(hideHint);
}

/** Gives the terminal a name, a way out by keyboard, and a copy of its text that a reader can browse. Returns "stop". */
export function describeToReaders(terminal: Terminal, frame: HTMLElement, label = 'Terminal'): () => void {
  const textarea = terminal.textarea as HTMLTextAreaElement;
  frame.setAttribute('role', 'group');
  frame.setAttribute('aria-label', label);
  textarea.setAttribute('aria-label', `${label} input. ${WAY_OUT}`);
  offerWayOut(terminal, frame, textarea);

  const copy = addElement(frame, 'div', 'text');
  let timer: ReturnType<typeof setTimeout> | undefined;
  function update(): void {
    timer = undefined;
    const buffer = terminal.buffer.active;
    // Screen-reader mode keeps rows of its own.
    const length = terminal.options.screenReaderMode ? 0 : terminal.rows;
    const rows = Array.from({ length }, (_, y) => buffer.getLine(buffer.baseY + y)?.translateToString(true));
    const text = rows.join('\n').trimEnd();
    if (copy.textContent !== text) copy.textContent = text;
  }
  terminal.onWriteParsed(() => {
    timer ??= setTimeout(update, TEXT_DELAY);
  });
  return () => clearTimeout(timer);
}
