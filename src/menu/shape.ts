// The settings that are fixed while a menu is posted: options, format, spacing and windows.
// Where a setting takes a null menu, that means the default for new ones.
import { ERR, getmaxy, TABSIZE, type WINDOW } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_NOT_CONNECTED, E_OK, E_POSTED } from '../curses/library-codes.ts';
import { O_ONEVALUE, O_ROWMAJOR } from './constants.ts';
import { Layout } from './layout.ts';
import {
  ALL_MENU_OPTIONS,
  AT_START,
  configure,
  innerWindow,
  isMenu,
  isMenuOrNull,
  isWithin,
  type MENU,
  type Menu,
  menuSettings,
  outerWindow,
} from './model.ts';

const MOST_ROW_SPACING = 3;

function reshape(menu: MENU | null, settings: Partial<Menu>, valid = true): number {
  if (menuSettings(menu).posted) return E_POSTED;
  return valid ? configure(menu, settings) : E_BAD_ARGUMENT;
}

/** Sets all the options of an unposted menu. A change of `O_ROWMAJOR` goes back to the first item. */
export function set_menu_opts(menu: MENU | null, options: number): number {
  const reordered = (menu_opts(menu) ^ options) & O_ROWMAJOR;
  const result = reshape(menu, { options: options & ALL_MENU_OPTIONS, ...(reordered && AT_START) });
  if (result === E_OK && options & O_ONEVALUE) for (const item of menuSettings(menu).items) item.chosen = false;
  return result;
}

/** Turns the given options of an unposted menu on, and leaves the others. */
export function menu_opts_on(menu: MENU | null, options: number): number {
  return set_menu_opts(menu, menu_opts(menu) | options);
}

/** Turns the given options of an unposted menu off, and leaves the others. */
export function menu_opts_off(menu: MENU | null, options: number): number {
  return set_menu_opts(menu, menu_opts(menu) & ~options);
}

/** The menu's options; given null, those that new menus get. All start on. */
export function menu_opts(menu: MENU | null): number {
  return menuSettings(menu).options;
}

/**
 * Sets the most rows and columns of items shown at once (at first 16 and 1), and goes back to the first item. A menu
 * with more rows scrolls. 0 leaves a number as it is.
 */
export function set_menu_format(menu: MENU | null, rows: number, cols: number): number {
  if (!isMenuOrNull(menu) || !isWithin(rows, 0, Infinity) || !isWithin(cols, 0, Infinity)) return E_BAD_ARGUMENT;
  if (menu && !menu.items.length) return E_NOT_CONNECTED;
  const [oldRows, oldCols] = menu_format(menu);
  return reshape(menu, { format: [rows || oldRows, cols || oldCols], ...AT_START });
}

/** The most rows and columns of items that the menu shows at once. */
export function menu_format(menu: MENU | null): [rows: number, cols: number] {
  return [...menuSettings(menu).format];
}

/**
 * Sets the columns between a name and its description, the lines that a row of items takes (at most 3), and the columns
 * between items. The two gaps are at most `TABSIZE`. 0 means the default, 1.
 */
export function set_menu_spacing(menu: MENU | null, description: number, rows: number, cols: number): number {
  const valid = isWithin(description, 0, TABSIZE) && isWithin(rows, 0, MOST_ROW_SPACING) && isWithin(cols, 0, TABSIZE);
  return reshape(menu, { spacing: [description || 1, rows || 1, cols || 1] }, valid);
}

/** The three numbers of {@link set_menu_spacing}. */
export function menu_spacing(menu: MENU | null): [description: number, rows: number, cols: number] {
  return [...menuSettings(menu).spacing];
}

/** The size of the smallest subwindow that holds the menu; null if it has no items. */
export function scale_menu(menu: MENU | null): [rows: number, cols: number] | null {
  if (!isMenu(menu) || !menu.items.length) return null;
  const { height, width } = new Layout(menu);
  return [height, width];
}

const isWindowOrNull = (win: WINDOW | null): boolean => win === null || getmaxy(win) !== ERR;

/** Sets the window that holds the menu with its border and title, and that the program refreshes. Null is `stdscr`. */
export function set_menu_win(menu: MENU | null, win: WINDOW | null): number {
  return reshape(menu, { window: win }, isWindowOrNull(win));
}

/** The window given to {@link set_menu_win}, or else `stdscr`. */
export function menu_win(menu: MENU | null): WINDOW | null {
  return outerWindow(menuSettings(menu));
}

/** Sets the window that the items are drawn in, as a rule the menu's window or a `derwin` of it. Null is `stdscr`. */
export function set_menu_sub(menu: MENU | null, win: WINDOW | null): number {
  return reshape(menu, { subwindow: win }, isWindowOrNull(win));
}

/** The window given to {@link set_menu_sub}, or else `stdscr`. */
export function menu_sub(menu: MENU | null): WINDOW | null {
  return innerWindow(menuSettings(menu));
}
