import { WebglAddon } from '@xterm/addon-webgl';
import type { Terminal } from '@xterm/xterm';
import { aroundPaint } from '../xterm/around-paint.ts';
import { guardAtlas } from '../xterm/atlas.ts';
import { guardCanvasSize } from '../xterm/canvas-size.ts';
import { disposeWebgl } from '../xterm/dispose-webgl.ts';
import { BOLD, flipAttribute } from '../xterm/flip-attribute.ts';
import { replaceGlyphs } from '../xterm/replace-glyphs.ts';
import { allowSeeThrough } from '../xterm/see-through.ts';

/** Browsers take away a page's oldest WebGL context when it has more than 16, or on phones 8. */
const MOST_CONTEXTS = 8;

/** Few fonts have `ACS_S1`, `ACS_S3`, `ACS_S7` and `ACS_S9`. The addon draws these thin blocks with no font. */
const FIRST_SCAN_LINE = 0x23ba;
const SCAN_LINE_BLOCKS = [0x2594, 0x1fb77, 0x1fb7a, 0x2581];

let contexts = 0;

/** Works round two faults of the WebGL renderer, which a block cursor hides and any other shows. */
function mendPainting(terminal: Terminal): void {
  aroundPaint(terminal, (paint, first, last) => {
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

/**
 * Draws the terminal with WebGL, unless there is none, or none to spare, or the context is lost: then xterm.js's DOM
 * renderer draws it. Returns "release the context".
 */
export function drawWithWebgl(terminal: Terminal, stage: HTMLElement): () => void {
  let addon: WebglAddon | undefined;
  let context: WebGL2RenderingContext | null | undefined;

  function release(): void {
    if (!addon) return;
    disposeWebgl(addon);
    addon = undefined;
    contexts--;
    // Otherwise it counts against the browser's limit until it is collected.
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  if (contexts >= MOST_CONTEXTS) return release;
  try {
    contexts++;
    // Printing reads the canvas after it was shown, when a browser may have thrown the picture away.
    addon = new WebglAddon(true);
    terminal.loadAddon(addon);
    guardCanvasSize(addon);
    guardAtlas(addon);
    allowSeeThrough(addon);
    replaceGlyphs(addon, FIRST_SCAN_LINE, SCAN_LINE_BLOCKS);
    mendPainting(terminal);
    context = stage.querySelector<HTMLCanvasElement>('.xterm-screen > canvas:not([class])')?.getContext('webgl2');
  } catch {
    release();
  }
  // The addon would show nothing for three seconds, in the hope that the context comes back.
  stage.addEventListener(
    'webglcontextlost',
    (event) => {
      event.stopPropagation();
      release();
    },
    true,
  );
  return release;
}
