// The WebGL renderer rounds a cell's width down to whole device pixels, and the DOM renderer does not. A terminal that
// changed from one to the other would change its number of columns.
import type { Terminal } from '@xterm/xterm';
import { windowOf } from '../dom.ts';
import { onDomRenderer } from './dom-renderer.ts';

interface DomRenderer {
  _charSizeService: CharSizeService;
  handleCharSizeChanged(): void;
}

interface CharSizeService {
  width: number;
}

/** Gives the DOM renderer the same cells. Call it before `open`. */
export function useWholePixels(terminal: Terminal): void {
  onDomRenderer<DomRenderer>(terminal, (renderer) => {
    const measured = renderer._charSizeService;
    function width(): number {
      const ratio = windowOf(terminal.element as Element).devicePixelRatio;
      return Math.floor(measured.width * ratio) / ratio;
    }
    renderer._charSizeService = Object.create(measured, { width: { get: width } });
    if (measured.width) renderer.handleCharSizeChanged();
  });
}
