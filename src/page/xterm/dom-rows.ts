// The DOM renderer runs a row's characters together as text, spaced by their measured widths. The browser then reorders,
// joins and squeezes them, and whatever follows leaves its cell.
import type { Terminal } from '@xterm/xterm';
import { onDomRenderer } from './dom-renderer.ts';

interface DomRenderer {
  _rowFactory: DomRendererRowFactory;
  _widthCache: WidthCache;
}

interface DomRendererRowFactory {
  defaultSpacing: number;
  createRow(line: unknown, row: number, ...rest: unknown[]): HTMLElement[];
}

interface WidthCache {
  get(text: string, bold: boolean, italic: boolean): number;
}

/** Latin, Greek, Cyrillic, lines, blocks and Braille: narrow characters that their neighbours do not affect. */
const STEADY = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2500-\u259f\u2800-\u28ff]$/;

/** Gives each other character a span to itself, and pins each span to its cells. Call it before `open`. */
export function pinDomRows(terminal: Terminal): void {
  function pin(spans: HTMLElement[], row: number, defaultSpacing: number): void {
    const line = terminal.buffer.active.getLine(row);
    const share = (cells: number): string => `${(100 * cells) / terminal.cols}%`;
    let x = 0;
    for (const { style, textContent } of spans) {
      while (line?.getCell(x)?.getWidth() === 0) x++;
      const cell = line?.getCell(x);
      if (!cell) return;
      const cells = STEADY.test(cell.getChars() || ' ') ? (textContent as string).length : cell.getWidth();
      style.left = share(x);
      style.width = share(cells);
      style.setProperty('letter-spacing', style.letterSpacing || `${defaultSpacing}px`, 'important');
      x += cells;
    }
  }

  onDomRenderer<DomRenderer>(terminal, ({ _rowFactory: factory, _widthCache: widths }) => {
    // Characters share a span only if their widths are equal, and NaN equals nothing.
    const measure = widths.get.bind(widths);
    widths.get = (text, bold, italic) => (STEADY.test(text) ? measure(text, bold, italic) : Number.NaN);
    const createRow = factory.createRow.bind(factory);
    factory.createRow = (line, row, ...rest) => {
      const spans = createRow(line, row, ...rest);
      pin(spans, row, factory.defaultSpacing);
      return spans;
    };
  });
}
