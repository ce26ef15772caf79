// xterm.js fills a theme's gaps as if it were white on black. Here they are filled to suit the colours that it names.
import type { ITerminalOptions, ITheme, Terminal } from '@xterm/xterm';
import { onConnect, windowOf } from '../dom.ts';
import { keepCursorInSight } from '../xterm/cursor-color.ts';
import { filterThemes } from '../xterm/theme-filter.ts';
import { BLACK, contrast, isLight, over, parseColor, toCss, WHITE } from './color.ts';

/** Contrast ratios: under the first a colour is lost on another, and from the second text reads well. */
const VISIBLE = 2;
const READABLE = 3;
const SELECTION_OPACITY = 0.3;
/** What browsers put behind a page with a dark `color-scheme`. */
const DARK_PAGE = 0x121212;

/** The page's colour behind `element`, leaving pictures out. */
function colorBehind(element: Element): number {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const view = windowOf(element);
  if (parent) {
    const color = parseColor(view.getComputedStyle(parent).backgroundColor) ?? { rgb: BLACK, alpha: 0 };
    return color.alpha === 1 ? color.rgb : over(colorBehind(parent), color);
  }
  const schemes = view.getComputedStyle(element).colorScheme;
  const dark = /dark/.test(schemes) && (!/light/.test(schemes) || matchMedia('(prefers-color-scheme: dark)').matches);
  return dark ? DARK_PAGE : WHITE;
}

/** The text's colour, the background's, and `paper`: the solid colour that the background seems to have. */
function mainColors(theme: ITheme, frame: HTMLElement): { ink: number; paper: number; opacity: number } {
  const [foreground, background] = [parseColor(theme.foreground), parseColor(theme.background)];
  const opacity = background?.alpha ?? 1;
  let paper = background ? over(opacity < 1 ? colorBehind(frame) : BLACK, background) : BLACK;
  const ink = foreground ? over(paper, foreground) : isLight(paper) ? BLACK : WHITE;
  // Where the paper is only a guess, the text's colour tells more.
  if (background?.alpha !== 1 && contrast(ink, paper) < VISIBLE) paper = isLight(ink) ? BLACK : WHITE;
  return { ink, paper, opacity };
}

/** `theme` with its colours in a notation that xterm.js reads, and without those that are none. */
function inHex({ extendedAnsi, ...named }: ITheme): ITheme {
  const colors = Object.entries(named).flatMap(([name, css]) => {
    const color = parseColor(css);
    return color ? [[name, toCss(color.rgb, color.alpha)]] : [];
  });
  return { ...Object.fromEntries(colors), extendedAnsi };
}

/** Completes the terminal's theme, now and whenever it is set, and gives its main colours to the frame's styles. */
export function completeThemes(terminal: Terminal, frame: HTMLElement, given: ITerminalOptions): void {
  const { options } = terminal;
  let seeThrough = false;
  let wasPale = false;

  const apply = filterThemes(terminal, (partial) => {
    const theme = inHex(partial);
    const { ink, paper, opacity } = mainColors(theme, frame);
    const [foreground, background] = [toCss(ink), toCss(paper)];
    seeThrough = opacity < 1;
    frame.style.setProperty('--webcurses-foreground', foreground);
    frame.style.setProperty('--webcurses-background', background);
    frame.style.setProperty('--webcurses-tint', seeThrough ? (theme.background as string) : background);
    options.allowTransparency = given.allowTransparency || seeThrough;
    // The usual palette is made for a dark screen: its yellow and its bright colours are lost on a light one.
    const pale = isLight(paper) && !Object.keys(theme).some((name) => name.startsWith('bright'));
    if (pale !== wasPale) options.minimumContrastRatio = given.minimumContrastRatio ?? (pale ? READABLE : 1);
    wasPale = pale;
    return {
      // After `start_color` the screen is COLOR_BLACK, which in xterm.js is a grey.
      black: toCss(BLACK),
      cursor: foreground,
      cursorAccent: background,
      selectionBackground: toCss(isLight(paper) ? BLACK : WHITE, SELECTION_OPACITY),
      ...theme,
      foreground,
      // xterm.js would lay a tint on twice, so the styles paint it. Reverse video takes its text's colour from here.
      background: toCss(paper, seeThrough ? 0 : 1),
    };
  });
  apply();
  onConnect(frame, () => seeThrough && apply());
  keepCursorInSight(terminal, (under, cursor) => contrast(under, cursor) < VISIBLE);
}
