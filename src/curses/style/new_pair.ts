// Colour pairs that the library numbers by itself.

import { keyOf } from '../../screen/color-table.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { areColors } from './color.ts';

/** The pair that has these colours, or -1. */
export function find_pair(foreground: number, background: number): number {
  const colors = screen?.colorTable;
  if (!colors || !areColors(colors, foreground, background)) return ERR;
  const key = keyOf(foreground, background);
  return colors.byColors.get(key) ?? (key === keyOf(...colors.defaults) ? 0 : ERR);
}

/**
 * The pair that has these colours, defining a free one if none does, or -1 for bad colours. When all are in use, they
 * are taken back in the order in which they were handed out.
 */
export function alloc_pair(foreground: number, background: number): number {
  const colors = screen?.colorTable;
  if (!colors || colors.pairCount < 2 || !areColors(colors, foreground, background)) return ERR;
  const found = colors.byColors.get(keyOf(foreground, background));
  if (found !== undefined) return found;
  const last = colors.pairCount - 1;
  let pair = colors.nextFree;
  while (colors.used < last && colors.isInUse(pair)) pair = (pair % last) + 1;
  colors.nextFree = (pair % last) + 1;
  colors.define(pair, foreground, background);
  return pair;
}

/** Lets {@link alloc_pair} use a pair again. `ERR` if it is not in use. */
export function free_pair(pair: number): Status {
  const colors = screen?.colorTable;
  if (!colors || !isBetween(pair, 1, colors.pairCount - 1) || !colors.isInUse(pair)) return ERR;
  colors.release(pair);
  colors.resolve(pair, -1, -1);
  return OK;
}

/** Forgets every colour pair but 0. */
export function reset_color_pairs(): void {
  const colors = screen?.colorTable;
  if (!screen || !colors) return;
  for (let pair = 1; pair < colors.pairCount; pair++) colors.release(pair);
  colors.nextFree = 1;
  colors.resolveAll();
}
