// xterm.js writes its colours and fonts into <style> elements on its screen, which a Content-Security-Policy can block.
// It rewrites hundreds of rules for each change of any option, whether or not it is about to paint.
import type { Terminal } from '@xterm/xterm';
import { aroundPaint } from './around-paint.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  onWillOpen(listener: () => void): void;
  screenElement: HTMLElement;
}

/**
 * Keeps each of those elements out of the page, and before the next paint gives its text to `apply`, which returns "take
 * it back". Call it before `open`.
 */
export function divertStyleElements(terminal: Terminal, apply: (css: string) => () => void): void {
  const core = coreOf<CoreBrowserTerminal>(terminal);
  const updates = new Set<() => void>();

  function divert<Element>(element: Element): Element {
    let written = '';
    let applied = '';
    let takeBack: (() => void) | undefined;
    function update(): void {
      if (written === applied) return;
      takeBack?.();
      takeBack = apply(written);
      applied = written;
    }
    updates.add(update);
    return Object.defineProperties(element, {
      textContent: { set: (css) => (written = css) },
      remove: { value: () => updates.delete(update) && takeBack?.() },
    });
  }

  core.onWillOpen(() => {
    const append = core.screenElement.appendChild.bind(core.screenElement);
    core.screenElement.appendChild = (child) => (child.nodeName === 'STYLE' ? divert(child) : append(child));
    aroundPaint(terminal, (paint, first, last) => {
      for (const update of updates) update();
      paint(first, last);
    });
  });
}
