// The WebGL addon counts on an opaque background. It wipes a frame by painting that over it, paints it again, solid,
// behind dim, italic and underlined text, and blends glyphs so that their soft edges come out fainter than they are.
import type { WebglAddon } from '@xterm/addon-webgl';
import { rendererOf } from '../core.ts';

interface WebglRenderer {
  _gl: WebGL2RenderingContext;
  _rectangleRenderer: { value: RectangleRenderer };
}

interface RectangleRenderer {
  renderBackgrounds(): void;
  _updateRectangle(vertices: unknown, at: number, fg: number, bg: number, start: number, end: number, y: number): void;
}

const INVERSE = 0x4000000;
const COLOR_MODE = 0x3000000;

/** Lets the page show through wherever the background is the theme's, and the theme's is clear. */
export function allowSeeThrough(addon: WebglAddon): void {
  const { _gl: gl, _rectangleRenderer: rectangleRenderer } = rendererOf<WebglRenderer>(addon);
  const rectangles = rectangleRenderer.value;
  gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

  const render = rectangles.renderBackgrounds.bind(rectangles);
  rectangles.renderBackgrounds = () => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    render();
  };
  const update = rectangles._updateRectangle.bind(rectangles);
  rectangles._updateRectangle = (vertices, at, fg, bg, start, end, y) =>
    update(vertices, at, fg, bg, start, fg & INVERSE || bg & COLOR_MODE ? end : start, y);
}
