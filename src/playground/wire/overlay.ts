// Draws over a terminal: a past frame's picture, the cells that a frame changed, and the two cursors.

import { svg } from '../dom.ts';
import { look } from '../look.ts';
import type { Frame } from './history.ts';
import type { Cell, Picture, Place } from './picture.ts';
import {
  BOLD,
  DEFAULT_COLOUR,
  DIM,
  DIRECT_COLOUR,
  INVISIBLE,
  ITALIC,
  REVERSE,
  sameStyle,
  UNDERLINE,
} from './picture.ts';

// A cell in the drawing's own units, shaped like a cell of the terminal's font at 10 units.
const WIDTH = 6;
const HEIGHT = 13;

const { theme } = look;
const normal = [theme.black, theme.red, theme.green, theme.yellow, theme.blue, theme.magenta, theme.cyan, theme.white];
const bright = [theme.brightBlack, theme.brightRed, theme.brightGreen, theme.brightYellow];
const palette = [...normal, ...bright, theme.brightBlue, theme.brightMagenta, theme.brightCyan, theme.brightWhite];

function cssColour(colour: number, fallback: string): string {
  if (colour === DEFAULT_COLOUR) return fallback;
  if (colour >= DIRECT_COLOUR) return `#${colour.toString(16).slice(1)}`;
  if (colour < 16) return palette[colour];
  // The rest of the palette is a cube of 6 levels a side, then 24 greys.
  const cube = [36, 6, 1].map((step) => Math.floor((colour - 16) / step) % 6).map((level) => level && 55 + level * 40);
  return `rgb(${colour < 232 ? cube : Array(3).fill(8 + (colour - 232) * 10)})`;
}

const box = ({ y, x }: Place, length: number, attributes: Record<string, string | number>): SVGElement =>
  svg('rect', { x: x * WIDTH, y: y * HEIGHT, width: length * WIDTH, height: HEIGHT, ...attributes });

function drawRun(cells: readonly Cell[], { y, x }: Place): SVGElement[] {
  const { attributes } = cells[0];
  const colours = [cssColour(cells[0].ink, theme.foreground), cssColour(cells[0].paper, theme.background)];
  const [ink, paper] = attributes & REVERSE ? colours.reverse() : colours;
  const text = svg(
    'text',
    {
      x: x * WIDTH,
      y: y * HEIGHT + 10,
      textLength: cells.length * WIDTH,
      fill: ink,
      opacity: attributes & INVISIBLE ? 0 : attributes & DIM ? 0.5 : 1,
      'font-weight': attributes & BOLD ? 'bold' : 'normal',
      'font-style': attributes & ITALIC ? 'italic' : 'normal',
      'text-decoration': attributes & UNDERLINE ? 'underline' : 'none',
    },
    cells.map(({ text }) => text).join(''),
  );
  return [box({ y, x }, cells.length, { fill: paper, 'shape-rendering': 'crispEdges' }), text];
}

function drawPicture({ cells }: Picture): SVGElement {
  const drawing = svg('g', { class: 'past', 'font-family': look.fontFamily, 'font-size': 10 });
  // Only ASCII is sure to have the font's own width, so any other character is placed by itself.
  const isAscii = ({ text }: Cell): boolean => /^[ -~]$/.test(text);
  for (const [y, row] of cells.entries()) {
    const joins = (x: number): boolean =>
      row[x].text === '' || (isAscii(row[x]) && isAscii(row[x - 1]) && sameStyle(row[x], row[x - 1]));
    for (let start = 0, x = 1; x <= row.length; x++) {
      if (x < row.length && joins(x)) continue;
      drawing.append(...drawRun(row.slice(start, x), { y, x: start }));
      start = x;
    }
  }
  return drawing;
}

/** The drawing for `frame`, to be stretched over the terminal's cells. It hides them if the frame is `past`. */
export function drawOverlay({ screen: picture, changes, cause }: Frame, past: boolean): SVGElement {
  const mark = { class: 'changed', fill: theme.yellow, 'fill-opacity': 0.2, stroke: theme.yellow, 'stroke-width': 0.4 };
  const { cursor } = picture;
  return svg(
    'svg',
    {
      class: 'wire-overlay',
      viewBox: `0 0 ${picture.cols * WIDTH} ${picture.rows * HEIGHT}`,
      preserveAspectRatio: 'none',
      'aria-hidden': 'true',
    },
    past && drawPicture(picture),
    ...changes.map((span) => box(span, span.length, mark)),
    box(cursor, 1, { class: 'terminal-cursor', fill: theme.magenta, 'fill-opacity': cursor.visible ? 0.75 : 0.3 }),
    cause.cursor && box(cause.cursor, 1, { class: 'window-cursor', fill: 'none', stroke: theme.brightCyan }),
  );
}
