// A second `open` tells xterm.js that it has moved to another window. It goes on waiting for an animation frame that it
// asked of the old one, and if that has closed, it never paints again.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _renderService: RenderService;
}

interface RenderService {
  _renderDebouncer: { dispose(): void };
}

/** Has xterm.js work with the window that holds `stage` now. */
export function changeWindow(terminal: Terminal, stage: HTMLElement): void {
  coreOf<CoreBrowserTerminal>(terminal)._renderService._renderDebouncer.dispose();
  terminal.open(stage);
  terminal.refresh(0, terminal.rows - 1);
}
