// Windows and screens as bytes that a program can store. docs/dumps.md describes the format.

import { textOf } from '../../cells/glyph.ts';
import { LOST } from '../../refresh/display.ts';
import { dumpCells, dumpStyle, readCells, readGlyph, readStyle } from '../../screen/dump/cells.ts';
import { damaged, seal, unseal } from '../../screen/dump/envelope.ts';
import type { Screen } from '../../screen/screen.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { isLive, isWindowSize, LONGEST_SIDE, type WINDOW, Window } from '../../screen/window.ts';
import { bytesOf } from '../../terminfo/encoding.ts';
import { delwin } from '../windows/newwin.ts';
import { idlok } from '../windows/outopts.ts';
import { wnoutrefresh } from '../windows/refresh.ts';

/** Each is named in a dump as it is in a window. */
const OPTIONS = [
  'clearok',
  'idlok',
  'idcok',
  'immedok',
  'leaveok',
  'scrollok',
  'syncok',
  'keypad',
  'notimeout',
  'wrapped',
] as const;

type Dump = Uint8Array | ArrayBuffer | null;

/** Everything about `win` as bytes for {@link getwin}: its cells, place, cursor, style, background and options. */
export function putwin(win: WINDOW | null): Uint8Array | null {
  if (!isLive(win)) return null;
  const { view } = win;
  return seal({
    size: [win.rows, win.cols],
    place: [win.top, win.left],
    cursor: [win.y, Math.min(win.x, win.cols - 1)],
    region: [win.regionTop, win.regionBottom],
    pad: win.isPad,
    view: view && [view.padY, view.padX, view.bottom, view.right],
    options: OPTIONS.filter((name) => win[name]),
    delay: win.delay,
    style: dumpStyle(win.style),
    background: [textOf(win.backGlyph), dumpStyle(win.backStyle)],
    ...dumpCells(win),
  });
}

function readWindow(owner: Screen, bytes: Uint8Array): Window {
  const dump = Object(unseal(bytes)) as Record<string, unknown>;
  const list = (name: string): unknown[] => (Array.isArray(dump[name]) ? dump[name] : damaged(`it has no ${name}`));
  /** A field's whole numbers, each from 0 up to but not including its limit. */
  function numbers(name: string, ...limits: number[]): number[] {
    const values = list(name) as number[];
    return limits.every((limit, at) => isBetween(values[at], 0, limit - 1))
      ? values
      : damaged(`its ${name} is out of range`);
  }

  const far = 2 * LONGEST_SIDE + 1;
  const [rows, cols] = numbers('size', far, far);
  if (!isWindowSize(rows, cols)) damaged(`no window can be ${rows} by ${cols}`);
  const [top, left] = numbers('place', far, far);
  const [y, x] = numbers('cursor', rows, cols);
  const [regionTop, regionBottom] = numbers('region', rows, rows);
  if (regionTop > regionBottom) damaged('its region is upside down');
  const [padY, padX, bottom, right] = dump.view ? numbers('view', far, far, far, far) : [];
  const [backText, backStyle] = list('background');
  const options = list('options');
  const state = {
    ...Object.fromEntries(OPTIONS.map((name) => [name, options.includes(name)])),
    ...{ top, left, y, x, regionTop, regionBottom },
    isPad: dump.pad === true,
    ...(dump.view ? { view: { padY, padX, bottom, right } } : {}),
    delay: isBetween(dump.delay as number, -1, 0x7fffffff)
      ? (dump.delay as number)
      : damaged('its delay is out of range'),
    style: readStyle(dump.style),
    backGlyph: readGlyph(backText, 1),
    backStyle: readStyle(backStyle),
    grid: readCells(rows, cols, dump.styles, dump.cells),
  } satisfies Partial<Window>;
  const win = Object.assign(new Window(owner, rows, cols), state);
  idlok(win, win.idlok);
  return win;
}

/**
 * Makes a window or pad from the bytes of {@link putwin} or {@link scr_dump}. It has no parent, and its colour pairs
 * mean what they mean now. Null with no screen or no bytes; a damaged dump throws an error that names the cause.
 */
export function getwin(dump: Dump): WINDOW | null {
  const bytes = bytesOf(dump);
  return screen && bytes ? readWindow(screen, bytes) : null;
}

/** Calls `use` with a dump's cells and cursor, as a window at the terminal's top left that lasts for the call. */
function withPicture(dump: Dump, use: (picture: Window, owner: Screen) => Status): Status {
  const picture = getwin(dump);
  if (!isLive(picture)) return ERR;
  picture.top = picture.left = picture.rowsAbove = 0;
  picture.isPad = picture.clearok = false;
  const status = use(picture, picture.screen);
  delwin(picture);
  return status;
}

function want(picture: Window, { newscr }: Screen): Status {
  newscr.blankRows(0, newscr.rows - 1);
  return wnoutrefresh(picture);
}

function believe(
  { grid, rows, cols }: Window,
  { curscr, newscr, stdscr, display, profile: { flags, strings } }: Screen,
): Status {
  if (rows !== curscr.rows || cols !== curscr.cols || (flags.nrrmc && strings.rmcup)) return ERR;
  curscr.grid.copy(0, grid, 0, rows * cols);
  newscr.touchRows(0, rows - 1);
  display.y = display.x = LOST;
  display.pen.forget();
  // A terminal that has just switched to its alternate screen cannot be showing the dump, so that clear stays.
  if (!strings.smcup) curscr.clearok = newscr.clearok = stdscr.clearok = false;
  return OK;
}

/** The screen as the next {@link doupdate} would leave it, as bytes for {@link scr_restore}. */
export function scr_dump(): Uint8Array | null {
  return putwin(screen?.newscr ?? null);
}

/**
 * Makes the next {@link doupdate} show a dump, cut or filled out with blanks to the screen's size. A damaged dump
 * changes nothing, and throws an error that names the cause.
 */
export function scr_restore(dump: Dump): Status {
  return withPicture(dump, want);
}

/** Tells curses that the terminal now shows a dump, for the next update to build on. `ERR` if its size differs. */
export function scr_init(dump: Dump): Status {
  return withPicture(dump, believe);
}

/** Tells curses that the terminal shows a dump and should go on doing so: {@link scr_init} and {@link scr_restore}. */
export function scr_set(dump: Dump): Status {
  return withPicture(dump, (picture, owner) => believe(picture, owner) || want(picture, owner));
}
