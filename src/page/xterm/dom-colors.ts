// The DOM renderer writes direct colours into `style` attributes, which a Content-Security-Policy can block, and does
// not dim them. Under `minimumContrastRatio` it takes reverse video's text to have the foreground colour.
import type { IBufferCell, Terminal } from '@xterm/xterm';
import { onDomRenderer } from './dom-renderer.ts';

interface DomRenderer {
  _rowFactory: DomRendererRowFactory;
}

interface DomRendererRowFactory {
  _addStyle(span: HTMLElement, style: string): void;
  /** Is called for each span, and says whether it has given the span its text colour. */
  _applyMinimumContrast(span: HTMLElement, bg: Color, fg: Color, cell: IBufferCell, ...rest: unknown[]): boolean;
}

type Color = { css: string };

/** Makes its colours those of the WebGL renderer. Call it before `open`. */
export function mendDomColors(terminal: Terminal): void {
  onDomRenderer<DomRenderer>(terminal, ({ _rowFactory: factory }) => {
    factory._addStyle = (span, style) => {
      span.style.cssText += style;
    };
    const raiseContrast = factory._applyMinimumContrast.bind(factory);
    factory._applyMinimumContrast = (span, bg, fg, cell, ...rest) => {
      if (cell.isInverse() && cell.isBgDefault()) return false;
      if (raiseContrast(span, bg, fg, cell, ...rest)) return true;
      if (!cell.isDim() || !(cell.isInverse() ? cell.isBgRGB() : cell.isFgRGB())) return false;
      span.style.color = `color-mix(in srgb, ${fg.css}, transparent)`;
      return true;
    };
  });
}
