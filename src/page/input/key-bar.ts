import type { Terminal } from '@xterm/xterm';
import { addElement } from '../dom.ts';
import type { TextInput } from './text.ts';
import type { Typist } from './typist.ts';

const ARROWS = { Left: '←', Down: '↓', Up: '↑', Right: '→' };

/** Adds the keys that a touch keyboard lacks. Its Ctrl holds for one key. */
export function addKeyBar(terminal: Terminal, frame: HTMLElement, typist: Typist, text: TextInput): void {
  const bar = addElement(frame, 'div', 'keys');
  // A tap must not take the focus, or the touch keyboard would close.
  bar.addEventListener('mousedown', (event) => event.preventDefault());

  function addKey(face: string, press: () => void): HTMLButtonElement {
    const button = addElement(bar, 'button', 'key');
    button.type = 'button';
    button.textContent = face;
    button.addEventListener('click', () => {
      text.finish();
      press();
    });
    return button;
  }

  function hold(down: boolean): void {
    typist.releaseCtrl = down ? () => hold(false) : undefined;
    ctrl.setAttribute('aria-pressed', `${down}`);
  }

  addKey('Esc', () => typist.press({ key: 'Escape' }));
  addKey('Tab', () => typist.press({ key: 'Tab' }));
  const ctrl = addKey('Ctrl', () => {
    hold(!typist.releaseCtrl);
    terminal.focus();
  });
  for (const [name, face] of Object.entries(ARROWS)) {
    addKey(face, () => typist.press({ key: `Arrow${name}` })).setAttribute('aria-label', name);
  }
  hold(false);
}
