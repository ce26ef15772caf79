// xterm.js raises an event after it has painted, but none before, when what it paints could still be changed.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _renderService: RenderService;
}

interface RenderService {
  _renderRows: Paint;
}

type Paint = (first: number, last: number) => void;

/** Puts `wrapper` around each painting of rows, whichever renderer does it, and around earlier wrappers. */
export function aroundPaint(terminal: Terminal, wrapper: (paint: Paint, first: number, last: number) => void): void {
  const service = coreOf<CoreBrowserTerminal>(terminal)._renderService;
  const paint = service._renderRows.bind(service);
  service._renderRows = (first, last) => wrapper(paint, first, last);
}
