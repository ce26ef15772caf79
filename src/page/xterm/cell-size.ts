// xterm.js does not tell the size of a cell, and its elements' sizes go stale while the terminal is out of view.
import type { Terminal } from '@xterm/xterm';
import { windowOf } from '../dom.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _renderService: RenderService;
}

interface RenderService {
  dimensions: { device: { cell: { width: number; height: number } } };
}

/** A cell's size in CSS pixels. */
export function cellSize(terminal: Terminal): { width: number; height: number } {
  const { width, height } = coreOf<CoreBrowserTerminal>(terminal)._renderService.dimensions.device.cell;
  const ratio = windowOf(terminal.element as Element).devicePixelRatio;
  return { width: width / ratio, height: height / ratio };
}
