import { A_COLOR, LAST_PAIR } from '../../cells/style.ts';
import { DEFAULT_COLOR } from '../../refresh/rendition.ts';
import type { attr_t } from '../../screen/character.ts';
import { ColorTable } from '../../screen/color-table.ts';
import { screen, select } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { compile, withoutPadding } from '../../terminfo/expand.ts';

/** Black, colour 0. */
export const COLOR_BLACK = 0;
/** Red, colour 1. */
export const COLOR_RED = 1;
/** Green, colour 2. */
export const COLOR_GREEN = 2;
/** Yellow, colour 3. */
export const COLOR_YELLOW = 3;
/** Blue, colour 4. */
export const COLOR_BLUE = 4;
/** Magenta, colour 5. */
export const COLOR_MAGENTA = 5;
/** Cyan, colour 6. */
export const COLOR_CYAN = 6;
/** White, colour 7. */
export const COLOR_WHITE = 7;

const FULL = 1000;
const MOST_COLORS = 1 << 24;

/** The attribute for a colour pair up to 255. For higher pairs use {@link attr_set} or {@link color_set}. */
export function COLOR_PAIR(pair: number): attr_t {
  return (pair << 8) & A_COLOR;
}

/** The colour pair in an attribute or a `chtype`. */
export function PAIR_NUMBER(attrs: attr_t): number {
  return (attrs & A_COLOR) >> 8;
}

/** Whether the terminal has colours. */
export function has_colors(): boolean {
  if (!screen) return false;
  const { numbers, strings } = screen.profile;
  return !!(numbers.colors && numbers.pairs && (strings.setaf ?? strings.setf) && (strings.setab ?? strings.setb));
}

/** Whether {@link init_color} can change the terminal's colours. */
export function can_change_color(): boolean {
  return !!screen?.profile.flags.ccc && !!screen.profile.strings.initc;
}

/** Turns colour on, and sets `COLORS` and `COLOR_PAIRS`. Pair 0 is white on black, unless default colours are in use. */
export function start_color(): Status {
  if (!screen) return ERR;
  if (!has_colors() || screen.colorTable?.count) return OK;
  const { colors = 0, pairs = 0 } = screen.profile.numbers;
  screen.colorTable ??= new ColorTable(screen);
  screen.colorTable.count = Math.min(colors, MOST_COLORS);
  screen.colorTable.pairCount = Math.min(pairs, LAST_PAIR + 1);
  screen.colorTable.resolveAll();
  select(screen);
  return OK;
}

/** Makes pair 0 `foreground` on `background`, and lets colour -1 stand for them. -1 here is the terminal's own. */
export function assume_default_colors(foreground: number, background: number): Status {
  if (!screen || !has_colors() || !(screen.profile.strings.op ?? screen.profile.strings.oc)) return ERR;
  const last = (screen.profile.numbers.colors ?? 0) - 1;
  if (!isBetween(foreground, -MOST_COLORS, last) || !isBetween(background, -MOST_COLORS, last)) return ERR;
  screen.colorTable ??= new ColorTable(screen);
  screen.colorTable.hasDefaults = true;
  screen.colorTable.defaults = [Math.max(foreground, DEFAULT_COLOR), Math.max(background, DEFAULT_COLOR)];
  screen.colorTable.resolveAll();
  return OK;
}

/** Keeps the terminal's own colours for pair 0, and lets colour -1 stand for them in {@link init_pair}. */
export function use_default_colors(): Status {
  return assume_default_colors(DEFAULT_COLOR, DEFAULT_COLOR);
}

/** Whether both are colours that a pair can have. */
export function areColors({ count, hasDefaults }: ColorTable, foreground: number, background: number): boolean {
  const lowest = hasDefaults ? -MOST_COLORS : 0;
  return count > 0 && isBetween(foreground, lowest, count - 1) && isBetween(background, lowest, count - 1);
}

/** Defines a colour pair, from 1 to `COLOR_PAIRS - 1`. Text already in that pair changes at the next refresh. */
export function init_pair(pair: number, foreground: number, background: number): Status {
  const colors = screen?.colorTable;
  if (!colors || !isBetween(pair, 0, colors.pairCount - 1) || !areColors(colors, foreground, background)) return ERR;
  if (pair === 0) return colors.hasDefaults ? assume_default_colors(foreground, background) : ERR;
  colors.define(pair, foreground, background);
  return OK;
}

/** The same as {@link init_pair}, which here has no 16-bit limit either. */
export function init_extended_pair(pair: number, foreground: number, background: number): Status {
  return init_pair(pair, foreground, background);
}

/** The colours of a pair, as `[foreground, background]`. */
export function pair_content(pair: number): [foreground: number, background: number] | null {
  const colors = screen?.colorTable;
  return colors && isBetween(pair, 0, colors.pairCount - 1) ? colors.colorsOf(pair) : null;
}

/** The same as {@link pair_content}. */
export function extended_pair_content(pair: number): [foreground: number, background: number] | null {
  return pair_content(pair);
}

/** Changes a colour of the terminal's palette at once, everywhere. Each component runs from 0 to 1000. */
export function init_color(color: number, red: number, green: number, blue: number): Status {
  const rgb: [number, number, number] = [red, green, blue];
  if (!screen?.colorTable || !can_change_color() || !isBetween(color, 0, screen.colorTable.count - 1)) return ERR;
  if (!rgb.every((component) => isBetween(component, 0, FULL))) return ERR;
  const sequence = withoutPadding(compile(screen.profile.strings.initc ?? '')(color, ...rgb));
  screen.colorTable.redefined.set(color, { rgb, sequence });
  if (!screen.ended) screen.sendMode(sequence);
  return OK;
}

/** The same as {@link init_color}. */
export function init_extended_color(color: number, red: number, green: number, blue: number): Status {
  return init_color(color, red, green, blue);
}

/**
 * The components of a colour, from 0 to 1000, as `[red, green, blue]`. The terminal is not asked: for a palette colour
 * that {@link init_color} has not set, they are the conventional ones.
 */
export function color_content(color: number): [red: number, green: number, blue: number] | null {
  if (!screen?.colorTable || !isBetween(color, 0, screen.colorTable.count - 1)) return null;
  const redefined = screen.colorTable.redefined.get(color);
  if (redefined) return [...redefined.rgb];
  const direct = screen.profile.flags.RGB;
  const component = (n: number): number =>
    direct
      ? Math.floor((((color >> (16 - 8 * n)) & 0xff) * FULL) / 0xff)
      : ((color >> n) & 1) * (color < 8 ? 680 : FULL);
  return [component(0), component(1), component(2)];
}

/** The same as {@link color_content}. */
export function extended_color_content(color: number): [red: number, green: number, blue: number] | null {
  return color_content(color);
}
