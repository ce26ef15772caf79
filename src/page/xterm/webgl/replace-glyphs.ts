// The WebGL addon draws some characters with no font, but has no way to add to them those that fonts lack.
import type { WebglAddon } from '@xterm/addon-webgl';
import { rendererOf } from '../core.ts';

interface WebglRenderer {
  _glyphRenderer: { value: GlyphRenderer };
}

interface GlyphRenderer {
  updateCell(
    x: number,
    y: number,
    code: number,
    background: number,
    foreground: number,
    extended: number,
    text: string,
    width: number,
    lastBackground: number,
  ): void;
}

/** Has the addon draw each code point from `first` on as the matching one of `pictures`. The buffer keeps the text. */
export function replaceGlyphs(addon: WebglAddon, first: number, pictures: number[]): void {
  const glyphs = rendererOf<WebglRenderer>(addon)._glyphRenderer.value;
  const update = glyphs.updateCell.bind(glyphs);
  glyphs.updateCell = (x, y, code, background, foreground, extended, text, width, lastBackground) => {
    const picture = code >= first && code < first + pictures.length && pictures[code - first];
    const shown = picture ? String.fromCodePoint(picture) : text;
    update(x, y, picture || code, background, foreground, extended, shown, width, lastBackground);
  };
}
