import { isLeftHalf, isSimple, SPACE } from '../../cells/glyph.ts';
import { attributesOf, layer, makeStyle, pairOf } from '../../cells/style.ts';
import { isControl } from '../../cells/width.ts';
import { type cchar_t, type chtype, glyphOf, INVALID, styleOf, toCchar, toChtype } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW, type Window } from '../../screen/window.ts';

/** `style` with what came from the background `old` taken out, and the background `next` put in. */
const rebase = (style: number, old: number, next: number): number =>
  makeStyle(
    (style & ~attributesOf(old)) | next,
    pairOf(pairOf(style) === 0 || pairOf(style) === pairOf(old) ? next : style),
  );

/** Sets the background, keeping the old character in place of one that cannot fill a cell. False for no character. */
function setBackground(win: Window, ch: chtype | cchar_t | null, style: number): boolean {
  const glyph = glyphOf(ch) || SPACE;
  if (glyph === INVALID) return false;
  win.style = layer(style, makeStyle(win.style & ~win.backStyle, pairOf(win.backStyle) ? 0 : pairOf(win.style)));
  win.backStyle = style;
  if (!isLeftHalf(glyph) && !isControl(glyph)) win.backGlyph = glyph;
  if (!isSimple(win.backGlyph)) win.grid.complex = true;
  return true;
}

function applyBackground(win: WINDOW | null, ch: chtype | cchar_t | null): Status {
  if (!isLive(win)) return ERR;
  const { backGlyph, backStyle, style } = win;
  const { grid } = win;
  if (!setBackground(win, ch, win.screen.colorTable?.count ? styleOf(ch) : attributesOf(styleOf(ch)))) return ERR;
  const same = win.backGlyph === backGlyph && win.backStyle === backStyle;
  win.style = same ? style : layer(win.backStyle, pairOf(win.style));
  if (same) return changed(win);
  for (let y = 0; y < win.rows; y++) {
    for (let i = win.cellAt(y, 0); i < win.cellAt(y, win.cols); i++) {
      const isBackground = grid.glyphAt(i) === backGlyph && grid.styleAt(i) === backStyle;
      grid.put(i, isBackground ? win.backGlyph : grid.glyphAt(i), rebase(grid.styleAt(i), backStyle, win.backStyle));
    }
    win.wrote(y, 0, win.cols - 1);
  }
  return changed(win);
}

/** Sets the background of `win`: the character that blanks become, and a style for all that is added from now on. */
export function wbkgdset(win: WINDOW | null, ch: chtype): void {
  if (isLive(win)) setBackground(win, ch, styleOf(ch));
}

/** Sets the background of `stdscr` for what is added from now on. See {@link wbkgdset}. */
export function bkgdset(ch: chtype): void {
  wbkgdset(stdscr, ch);
}

/** Sets the background of `win`, and applies it to every cell in place of the old one. */
export function wbkgd(win: WINDOW | null, ch: chtype): Status {
  return applyBackground(win, ch);
}

/** Sets the background of `stdscr`, and applies it to every cell in place of the old one. See {@link wbkgd}. */
export function bkgd(ch: chtype): Status {
  return wbkgd(stdscr, ch);
}

/** The background of `win`: its character, attributes and pair. */
export function getbkgd(win: WINDOW | null): number {
  return isLive(win) ? toChtype(win.backGlyph, win.backStyle) : 0;
}

/** As {@link wbkgdset}, with a complex character. */
export function wbkgrndset(win: WINDOW | null, wch: cchar_t | null): void {
  if (isLive(win)) setBackground(win, wch, styleOf(wch));
}

/** Sets the background of `stdscr` to a complex character, for what is added from now on. See {@link wbkgrndset}. */
export function bkgrndset(wch: cchar_t | null): void {
  wbkgrndset(stdscr, wch);
}

/** Sets the background of `win` to a complex character, and applies it to every cell. */
export function wbkgrnd(win: WINDOW | null, wch: cchar_t | null): Status {
  return applyBackground(win, wch);
}

/** Sets the background of `stdscr` to a complex character, and applies it to every cell. See {@link wbkgrnd}. */
export function bkgrnd(wch: cchar_t | null): Status {
  return wbkgrnd(stdscr, wch);
}

/** Gives the background of `win` as a complex character. */
export function wgetbkgrnd(win: WINDOW | null): cchar_t | null {
  return isLive(win) ? toCchar(win.backGlyph, win.backStyle) : null;
}

/** Gives the background of `stdscr` as a complex character. See {@link wgetbkgrnd}. */
export function getbkgrnd(): cchar_t | null {
  return wgetbkgrnd(stdscr);
}
