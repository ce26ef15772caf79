// The WebGL addon keeps the glyphs that it has drawn on the pages of an atlas, which terminals that look alike share.
// When pages run out it merges four, in the middle of a paint. What was painted so far then points at the wrong places,
// and a renderer may keep the texture of a page that has gone. It never drops a glyph, so in the end it crashes.
import type { WebglAddon } from '@xterm/addon-webgl';
import { rendererOf } from '../core.ts';

interface WebglRenderer {
  dimensions: { device: { cell: Size; canvas: Size } };
  renderRows(first: number, last: number): void;
  _charAtlas?: TextureAtlas;
  _glyphRenderer: { value: GlyphRenderer };
  _clearModel(withGlyphs: boolean): void;
}

interface GlyphRenderer {
  setAtlas(atlas: TextureAtlas): void;
}

interface TextureAtlas {
  clearTexture(): void;
  _pages: AtlasPage[];
  _activePages: AtlasPage[];
  _overflowSizePage?: AtlasPage;
  _cacheMap: { clear(): void };
  _cacheMapCombined: { clear(): void };
  _textureSize: number;
  _requestClearModel: boolean;
  _createNewPage(): void;
}

interface AtlasPage {
  canvas: Size;
}

type Size = { width: number; height: number };

/** An atlas starts afresh once it has this many pixels, and also several times those of the screen. */
const MOST_PIXELS = 4096 * 4096;
const MOST_SCREENS = 4;
/** A page is this many rows high, up to the largest texture that every device has. Larger glyphs would be cut off. */
const ROWS_IN_PAGE = 4;
const LARGEST_PAGE = 2048;

const area = ({ width, height }: Size): number => width * height;

function startAfresh(atlas: TextureAtlas): void {
  atlas._pages = [];
  atlas._activePages = [];
  atlas._overflowSizePage = undefined;
  atlas._cacheMap.clear();
  atlas._cacheMapCombined.clear();
  atlas._createNewPage();
}

function keepInBounds(atlas: TextureAtlas, { cell, canvas }: WebglRenderer['dimensions']['device']): void {
  const pageSize = Math.min(2 ** Math.ceil(Math.log2(ROWS_IN_PAGE * cell.height)), LARGEST_PAGE);
  const pixels = atlas._pages.reduce(
    (sum, page) => sum + (page === atlas._overflowSizePage ? 0 : area(page.canvas)),
    0,
  );
  if (pageSize <= atlas._textureSize && pixels <= Math.max(MOST_PIXELS, MOST_SCREENS * area(canvas))) return;
  atlas._textureSize = Math.max(atlas._textureSize, pageSize);
  startAfresh(atlas);
}

/** Bounds the atlas, and paints everything again, within the same frame, whenever its pages have moved. */
export function guardAtlas(addon: WebglAddon): void {
  const renderer = rendererOf<WebglRenderer>(addon);
  const render = renderer.renderRows.bind(renderer);
  let paintedFrom: AtlasPage[] = [];
  const moved = (atlas: TextureAtlas): boolean =>
    atlas._requestClearModel || paintedFrom.some((page, index) => page !== atlas._pages[index]);

  renderer.renderRows = (first, last) => {
    const atlas = renderer._charAtlas;
    if (atlas) keepInBounds(atlas, renderer.dimensions.device);
    if (!atlas || !moved(atlas)) render(first, last);
    if (!atlas) return;
    // The terminal's `clearTextureAtlas` would otherwise wipe the pages in place, unseen by the others.
    atlas.clearTexture = () => startAfresh(atlas);
    while (moved(atlas)) {
      paintedFrom = [];
      atlas._requestClearModel = false;
      renderer._glyphRenderer.value.setAtlas(atlas);
      renderer._clearModel(true);
      render(0, Number.POSITIVE_INFINITY);
    }
    paintedFrom = [...atlas._pages];
  };
}
