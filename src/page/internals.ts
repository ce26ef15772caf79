// The few things that xterm.js has no public way to do. package.json pins its minor version for their sake.
import type { WebglAddon } from '@xterm/addon-webgl';
import type { IBufferCell, IBufferLine, IDisposable, Terminal } from '@xterm/xterm';

interface Core {
  _writeBuffer: { handleUserInput(): void };
  _themeService: { _onChangeColors: { fire(colors: unknown): void } };
  _renderService: {
    dimensions: { device: { cell: { width: number; height: number } } };
    _renderRows(first: number, last: number): void;
  };
}

const core = (terminal: Terminal): Core => (terminal as unknown as { _core: Core })._core;

/** Writes without xterm.js's timer, which costs milliseconds and all but stops in a hidden tab. */
export function writeNow(terminal: Terminal, text: string, done?: () => void): void {
  core(terminal)._writeBuffer.handleUserInput();
  terminal.write(text, done);
}

/** A cell's size in CSS pixels. Unlike the elements' sizes, it is current while the terminal is out of view. */
export function cellSize(terminal: Terminal): { width: number; height: number } {
  const { width, height } = core(terminal)._renderService.dimensions.device.cell;
  return { width: width / devicePixelRatio, height: height / devicePixelRatio };
}

export type Paint = (first: number, last: number) => void;

/** Puts `wrapper` around each painting of rows, whichever renderer does it, and around earlier wrappers. */
export function aroundPaint(terminal: Terminal, wrapper: (paint: Paint, first: number, last: number) => void): void {
  const service = core(terminal)._renderService;
  const paint = service._renderRows.bind(service);
  service._renderRows = (first, last) => wrapper(paint, first, last);
}

/** Tells the renderers of changed colours once for each paint. Each telling costs milliseconds, and a palette is 256. */
export function gatherColorChanges(terminal: Terminal): void {
  const changes = core(terminal)._themeService._onChangeColors;
  const fire = changes.fire.bind(changes);
  let untold: unknown;
  changes.fire = (colors) => {
    untold = colors;
    terminal.refresh(0, terminal.rows - 1);
  };
  aroundPaint(terminal, (paint, first, last) => {
    if (untold) fire(untold);
    untold = undefined;
    paint(first, last);
  });
}

type UpdateCell = (
  x: number,
  y: number,
  code: number,
  background: number,
  foreground: number,
  extended: number,
  text: string,
  width: number,
  lastBackground: number,
) => void;

interface WebglRenderer {
  dimensions: { device: { canvas: { width: number } } };
  _glyphRenderer: { value: { updateCell: UpdateCell } };
  _cursorBlinkStateManager: IDisposable;
  _setCanvasDevicePixelDimensions(width: number, height: number): void;
}

const rendererOf = (addon: WebglAddon): WebglRenderer | undefined =>
  (addon as unknown as { _renderer?: WebglRenderer })._renderer;

/**
 * The addon rounds its canvas to the device pixels that the browser reports. When Chromium emulates a phone it reports
 * the real screen's, which crops the picture; so this lets through only what can be rounding.
 */
export function guardCanvasSize(addon: WebglAddon): void {
  const renderer = rendererOf(addon) as WebglRenderer;
  const resize = renderer._setCanvasDevicePixelDimensions.bind(renderer);
  renderer._setCanvasDevicePixelDimensions = (width, height) => {
    if (Math.abs(width - renderer.dimensions.device.canvas.width) <= devicePixelRatio + 1) resize(width, height);
  };
}

/** Has the addon draw each code point from `first` on as the matching one of `pictures`. The buffer keeps the text. */
export function replaceGlyphs(addon: WebglAddon, first: number, pictures: number[]): void {
  const glyphs = (rendererOf(addon) as WebglRenderer)._glyphRenderer.value;
  const update = glyphs.updateCell.bind(glyphs);
  glyphs.updateCell = (x, y, code, background, foreground, extended, text, width, lastBackground) => {
    const picture = code >= first && code < first + pictures.length && pictures[code - first];
    const shown = picture ? String.fromCodePoint(picture) : text;
    update(x, y, picture || code, background, foreground, extended, shown, width, lastBackground);
  };
}

/** Disposes of the addon, and of its timer for a blinking cursor, which it forgets and which would hold the terminal. */
export function disposeWebgl(addon: WebglAddon): void {
  rendererOf(addon)?._cursorBlinkStateManager.dispose();
  addon.dispose();
}

/** Attributes for {@link flipAttribute}. */
export const BOLD = 0x8000000;
export const UNDERLINE = 0x10000000;
export const INVISIBLE = 0x40000000;

/** Turns an attribute of one cell of the buffer on if it is off, and off if it is on. */
export function flipAttribute(line: IBufferLine, x: number, attribute: number): void {
  const cell = line.getCell(x) as IBufferCell & { fg: number };
  cell.fg ^= attribute;
  (line as unknown as { _line: { setCell(x: number, cell: IBufferCell): void } })._line.setCell(x, cell);
}
