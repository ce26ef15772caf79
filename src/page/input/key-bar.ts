import type { Terminal } from '@xterm/xterm';
import { addElement } from '../dom.ts';

/** Each arrow's face, its name, and the last letter of its sequence. */
const ARROWS = ['←LeftD', '↓DownB', '↑UpA', '→RightC'];

/** What `text` becomes with Ctrl held. */
function withCtrl(text: string): string {
  if (/^[ @-_a-z]$/.test(text)) return String.fromCharCode(text.charCodeAt(0) & 0x1f);
  return text[0] === '\x1b' && /^.[O[][A-D]$/.test(text) ? `\x1b[1;5${text[2]}` : text;
}

/** Adds the keys that a touch keyboard lacks. Returns a filter for typed text, which applies the bar's Ctrl once. */
export function addKeyBar(terminal: Terminal, frame: HTMLElement): (text: string) => string {
  const bar = addElement(frame, 'div', 'keys');
  // A tap must not take the focus, or the touch keyboard would close.
  bar.addEventListener('mousedown', (event) => event.preventDefault());

  function addKey(face: string, press: () => void): HTMLButtonElement {
    const button = addElement(bar, 'button', 'key');
    button.type = 'button';
    button.textContent = face;
    button.addEventListener('click', press);
    return button;
  }

  let held = false;
  function hold(down: boolean): void {
    held = down;
    ctrl.setAttribute('aria-pressed', `${down}`);
  }

  addKey('Esc', () => terminal.input('\x1b'));
  addKey('Tab', () => terminal.input('\t'));
  const ctrl = addKey('Ctrl', () => {
    hold(!held);
    terminal.focus();
  });
  for (const arrow of ARROWS) {
    addKey(arrow[0], () =>
      terminal.input(`\x1b${terminal.modes.applicationCursorKeysMode ? 'O' : '['}${arrow.at(-1)}`),
    ).setAttribute('aria-label', arrow.slice(1, -1));
  }
  hold(false);

  return (text) => {
    if (!held) return text;
    hold(false);
    return withCtrl(text);
  };
}
