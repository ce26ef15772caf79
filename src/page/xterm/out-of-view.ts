// xterm.js does not paint while it is out of view, but it still moves its field after the cursor, and after a scroll
// redraws the selection and the scrollbar. Each of those costs the page a whole frame.
import type { Terminal } from '@xterm/xterm';
import { aroundPaint } from './around-paint.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _renderService: RenderService;
  _selectionService: SelectionService;
  _viewport: Viewport;
  _syncTextArea(): void;
}

interface RenderService {
  _isPaused: boolean;
}

interface SelectionService {
  refresh(): void;
}

interface Viewport {
  queueSync(): void;
}

/** Puts that work off until the terminal next paints. */
export function restOutOfView(terminal: Terminal): void {
  const core = coreOf<CoreBrowserTerminal>(terminal);
  const postponed = new Set<() => void>();

  function whenInView(owner: object, method: (...args: unknown[]) => void): typeof method {
    const act = method.bind(owner);
    return (...args) => {
      if (!core._renderService._isPaused) return act(...args);
      postponed.add(act);
      terminal.refresh(0, 0);
    };
  }

  const { _selectionService: selection, _viewport: viewport } = core;
  core._syncTextArea = whenInView(core, core._syncTextArea);
  selection.refresh = whenInView(selection, selection.refresh);
  viewport.queueSync = whenInView(viewport, viewport.queueSync);
  aroundPaint(terminal, (paint, first, last) => {
    for (const act of postponed) act();
    postponed.clear();
    paint(first, last);
  });
}
