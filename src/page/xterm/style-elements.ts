// xterm.js writes its colours and fonts into <style> elements on its screen, which a Content-Security-Policy can block.
import type { Terminal } from '@xterm/xterm';
import type { Sheet } from '../sheets.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  onWillOpen(listener: () => void): void;
  screenElement: HTMLElement;
}

/** Keeps each of those elements out of the page, and gives its text to a new sheet. Call it before `open`. */
export function divertStyleElements(terminal: Terminal, addSheet: () => Sheet): void {
  const core = coreOf<CoreBrowserTerminal>(terminal);
  core.onWillOpen(() => {
    const append = core.screenElement.appendChild.bind(core.screenElement);
    core.screenElement.appendChild = (child) => {
      if (child.nodeName !== 'STYLE') return append(child);
      const { replace, remove } = addSheet();
      return Object.defineProperties(child, { textContent: { set: replace }, remove: { value: remove } });
    };
  });
}
