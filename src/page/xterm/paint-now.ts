// xterm.js paints in an animation frame, and not at all while it is out of view. A printer waits for neither.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _renderService: RenderService;
}

interface RenderService {
  _pausedResizeTask: { flush(): void };
  _renderRows(first: number, last: number): void;
}

/** Brings the whole picture up to date at once. */
export function paintNow(terminal: Terminal): void {
  const service = coreOf<CoreBrowserTerminal>(terminal)._renderService;
  service._pausedResizeTask.flush();
  service._renderRows(0, terminal.rows - 1);
}
