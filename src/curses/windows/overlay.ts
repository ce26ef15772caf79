import { SPACE } from '../../cells/glyph.ts';
import { layer } from '../../cells/style.ts';
import { changed } from '../../screen/staging.ts';
import { ERR, isBetween, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/**
 * Copies the cells of `source` from `sourceY`, `sourceX` into `target`, from `top`, `left` to `bottom`, `right`
 * inclusive. With `transparent`, spaces are left out. `ERR` if the rectangle does not fit in both.
 */
export function copywin(
  source: WINDOW | null,
  target: WINDOW | null,
  sourceY: number,
  sourceX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
  transparent: boolean | number,
): Status {
  if (!isLive(source) || !isLive(target)) return ERR;
  if (!isBetween(bottom, 0, target.rows - 1) || !isBetween(top, 0, bottom)) return ERR;
  if (!isBetween(right, 0, target.cols - 1) || !isBetween(left, 0, right)) return ERR;
  const rows = bottom - top + 1;
  const cols = right - left + 1;
  if (!isBetween(sourceY, 0, source.rows - rows) || !isBetween(sourceX, 0, source.cols - cols)) return ERR;
  const { grid, backStyle } = target;
  if (source.grid.complex) grid.complex = true;
  let differed = false;
  for (let y = 0; y < rows; y++) {
    const from = source.cellAt(sourceY + y, sourceX);
    const to = target.cellAt(top + y, left);
    for (let i = to; i < to + cols; i++) {
      i = grid.firstUnequal(i, to + cols, source.grid, from - to);
      if (i === to + cols) break;
      const glyph = source.grid.glyphAt(i - to + from);
      const style = source.grid.styleAt(i - to + from);
      if (transparent && glyph === SPACE) continue;
      grid.put(i, glyph, transparent ? layer(style, backStyle) : style);
      differed = true;
    }
    if (grid.complex) for (let x = 0; x <= cols; x++) grid.mend(to + x);
  }
  if (differed) target.touchRows(top, bottom);
  return changed(target);
}

function copyOverlap(source: WINDOW | null, target: WINDOW | null, transparent: boolean): Status {
  if (!isLive(source) || !isLive(target)) return ERR;
  const top = Math.max(source.top, target.top);
  const left = Math.max(source.left, target.left);
  const bottom = Math.min(source.top + source.rows, target.top + target.rows) - 1;
  const right = Math.min(source.left + source.cols, target.left + target.cols) - 1;
  const { top: y, left: x } = target;
  return copywin(
    source,
    target,
    top - source.top,
    left - source.left,
    top - y,
    left - x,
    bottom - y,
    right - x,
    transparent,
  );
}

/** Copies `source` into `target` where they overlap on the screen, leaving out spaces. `ERR` if they do not overlap. */
export function overlay(source: WINDOW | null, target: WINDOW | null): Status {
  return copyOverlap(source, target, true);
}

/** Copies `source` into `target` where they overlap on the screen, spaces too. `ERR` if they do not overlap. */
export function overwrite(source: WINDOW | null, target: WINDOW | null): Status {
  return copyOverlap(source, target, false);
}
