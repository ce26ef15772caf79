import { WebglAddon } from '@xterm/addon-webgl';
import type { Terminal } from '@xterm/xterm';
import { aroundPaint } from '../xterm/around-paint.ts';
import { BOLD, flipAttribute } from '../xterm/flip-attribute.ts';
import { guardAtlas } from '../xterm/webgl/atlas.ts';
import { guardCanvasSize } from '../xterm/webgl/canvas-size.ts';
import { disposeWebgl } from '../xterm/webgl/dispose-webgl.ts';
import { replaceGlyphs } from '../xterm/webgl/replace-glyphs.ts';
import { allowSeeThrough } from '../xterm/webgl/see-through.ts';

/** Few fonts have `ACS_S1`, `ACS_S3`, `ACS_S7` and `ACS_S9`. The addon draws these thin blocks with no font. */
const FIRST_SCAN_LINE = 0x23ba;
const SCAN_LINE_BLOCKS = [0x2594, 0x1fb77, 0x1fb7a, 0x2581];

/** Works round two faults of the WebGL renderer, which a block cursor hides and any other shows. */
function mendPainting(terminal: Terminal, inUse: () => boolean): void {
  aroundPaint(terminal, (paint, first, last) => {
    if (!inUse()) return paint(first, last);
    const buffer = terminal.buffer.active;
    // After a change of screens it keeps the old backgrounds if every cell is empty. A bold blank counts as something.
    const top = buffer.getLine(buffer.viewportY);
    const empty = top?.getCell(0)?.getCode() === 0 ? top : undefined;
    if (empty) flipAttribute(empty, 0, BOLD);
    // It drops the cursor when it paints rows that do not include the cursor's.
    paint(Math.min(first, buffer.cursorY), Math.max(last, buffer.cursorY));
    if (empty) flipAttribute(empty, 0, BOLD);
  });
}

/** Draws a terminal with WebGL between `start` and `stop`. Otherwise xterm.js's DOM renderer draws it. */
export class WebglSwitch {
  private addon?: WebglAddon;
  private readonly terminal: Terminal;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
    mendPainting(terminal, () => this.on);
  }

  get on(): boolean {
    return !!this.addon;
  }

  /** Stays off if the browser has no WebGL. */
  start(): void {
    try {
      // Printing reads the canvas after it was shown, when a browser may have thrown the picture away.
      const addon = new WebglAddon(true);
      this.addon = addon;
      this.terminal.loadAddon(addon);
      guardCanvasSize(addon);
      guardAtlas(addon);
      allowSeeThrough(addon);
      replaceGlyphs(addon, FIRST_SCAN_LINE, SCAN_LINE_BLOCKS);
    } catch {
      this.stop();
    }
  }

  stop(): void {
    if (!this.addon) return;
    const canvas = this.terminal.element?.querySelector<HTMLCanvasElement>('.xterm-screen > canvas:not([class])');
    disposeWebgl(this.addon);
    this.addon = undefined;
    // Otherwise it counts against the browser's limit until it is collected.
    canvas?.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
