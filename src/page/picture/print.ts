import type { Terminal } from '@xterm/xterm';
import { listen } from '../dom.ts';
import { cellSize } from '../xterm/cell-size.ts';
import { paintNow } from '../xterm/paint-now.ts';

/** Before printing, paints the terminal and tells the styles its size, which they fit to the paper. Returns "stop". */
export function prepareForPrint(terminal: Terminal, stage: HTMLElement, view: Window): () => void {
  function prepare(): void {
    paintNow(terminal);
    const { width, height } = cellSize(terminal);
    stage.style.setProperty('--webcurses-width', `${width * terminal.cols}px`);
    stage.style.setProperty('--webcurses-height', `${height * terminal.rows}px`);
  }
  return listen(view, 'beforeprint', prepare);
}
