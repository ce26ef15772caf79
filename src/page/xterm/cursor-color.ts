// xterm.js draws the cursor in one colour whatever lies under it, and tells neither that colour nor the palette.
import type { IBufferCell, Terminal } from '@xterm/xterm';
import { aroundPaint } from './around-paint.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  coreService: CoreService;
  _themeService: ThemeService;
}

interface CoreService {
  isCursorHidden: boolean;
}

interface ThemeService {
  colors: Record<'foreground' | 'background' | 'cursor' | 'cursorAccent', Color> & { ansi: Color[] };
  modifyColors(change: (colors: object) => void): void;
}

type Color = { css: string; rgba: number };

const BLACK = { css: '#000000', rgba: 0x000000ff };
const WHITE = { css: '#ffffff', rgba: 0xffffffff };
/** A cursor's colour, and that of the character inside a block. */
const DARK = { cursor: BLACK, cursorAccent: WHITE };
const LIGHT = { cursor: WHITE, cursorAccent: BLACK };

const rgb = ({ rgba }: Color): number => rgba >>> 8;

function backgroundOf(cell: IBufferCell, { ansi, foreground, background }: ThemeService['colors']): number {
  const [color, direct, usual] = cell.isInverse()
    ? [cell.getFgColor(), cell.isFgRGB(), foreground]
    : [cell.getBgColor(), cell.isBgRGB(), background];
  return direct ? color : rgb(ansi[color] ?? usual);
}

/** Makes the cursor black or white on a cell that would hide it. `hides` compares two colours, as 0xRRGGBB. */
export function keepCursorInSight(terminal: Terminal, hides: (under: number, over: number) => boolean): void {
  const { coreService, _themeService: service } = coreOf<CoreBrowserTerminal>(terminal);
  const { colors } = service;
  let own = { cursor: colors.cursor, cursorAccent: colors.cursorAccent };

  aroundPaint(terminal, (paint, first, last) => {
    // The theme or the program may have set either colour since.
    for (const part of ['cursor', 'cursorAccent'] as const) {
      if (colors[part] !== BLACK && colors[part] !== WHITE) own = { ...own, [part]: colors[part] };
    }
    const buffer = terminal.buffer.active;
    const cell = buffer.getLine(buffer.baseY + buffer.cursorY)?.getCell(Math.min(buffer.cursorX, terminal.cols - 1));
    if (!cell || coreService.isCursorHidden) return paint(first, last);

    const under = backgroundOf(cell, colors);
    // A cursor that the theme's own background hides is meant to be hidden.
    const lost = hides(under, rgb(own.cursor)) && !hides(rgb(colors.background), rgb(own.cursor));
    const wanted = lost ? (hides(under, rgb(WHITE)) ? DARK : LIGHT) : own;
    if (wanted.cursor === colors.cursor) return paint(first, last);
    service.modifyColors((changed) => Object.assign(changed, wanted));
    paint(0, terminal.rows - 1);
  });
}
