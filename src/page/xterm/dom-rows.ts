// The DOM renderer runs a row's characters together as text, spaced by their measured widths. The browser then reorders,
// joins and squeezes them, and whatever follows leaves its cell.
import type { IBufferLine, Terminal } from '@xterm/xterm';
import { cellSize } from './cell-size.ts';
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

/** Characters that their neighbours do not affect: Latin, Greek, Cyrillic, lines, Braille, kana, Han and Hangul. */
const STEADY =
  /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2500-\u259f\u2800-\u28ff\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fff\uac00-\ud7a3]$/;

/** Gives each other character a span to itself, and pins each span to its cells. Call it before `open`. */
export function pinDomRows(terminal: Terminal): void {
  const cell = terminal.buffer.active.getNullCell();
  const share = (cells: number): string => `${(100 * cells) / terminal.cols}%`;

  function pin(spans: HTMLElement[], line: IBufferLine, defaultSpacing: number): void {
    const widthAt = (x: number): number => line.getCell(x, cell)?.getWidth() ?? 1;
    const lineHeight = `${cellSize(terminal).height}px`;
    let x = 0;
    for (const { style, textContent } of spans) {
      while (widthAt(x) === 0) x++;
      const start = x;
      const characters = STEADY.test(cell.getChars() || ' ') ? (textContent as string).length : 1;
      for (let count = 0; count < characters; count++) x += widthAt(x);
      style.left = share(start);
      style.width = share(x - start);
      style.setProperty('letter-spacing', style.letterSpacing || `${defaultSpacing}px`, 'important');
      style.setProperty('line-height', lineHeight, 'important');
    }
  }

  onDomRenderer<DomRenderer>(terminal, ({ _rowFactory: factory, _widthCache: widths }) => {
    // Characters share a span only if their widths are equal, and NaN equals nothing.
    const measure = widths.get.bind(widths);
    widths.get = (text, bold, italic) => (STEADY.test(text) ? measure(text, bold, italic) : Number.NaN);
    const createRow = factory.createRow.bind(factory);
    factory.createRow = (line, row, ...rest) => {
      const spans = createRow(line, row, ...rest);
      pin(spans, terminal.buffer.active.getLine(row) as IBufferLine, factory.defaultSpacing);
      return spans;
    };
  });
}
