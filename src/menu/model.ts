// What items and menus hold, and the defaults that new ones start from.
import { A_NORMAL, A_REVERSE, A_UNDERLINE, type attr_t, stdscr, type WINDOW } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_OK } from '../curses/library-codes.ts';
import { O_SELECTABLE } from './constants.ts';

export const ALL_MENU_OPTIONS = 0x7f;

/** Where a menu goes back to when its items are laid out anew. */
export const AT_START = { current: 0, topRow: 0, pattern: '' };

declare const opaque: unique symbol;

/** One choice in a menu, from `new_item`. It has no members: everything is done through calls. */
export interface ITEM {
  readonly [opaque]: 'ITEM';
}

/** A grid of items, from `new_menu`. It has no members: everything is done through calls. */
export interface MENU {
  readonly [opaque]: 'MENU';
}

export class Item implements ITEM {
  declare readonly [opaque]: 'ITEM';
  name = '';
  description = '';
  options: number = O_SELECTABLE;
  chosen = false;
  userData: unknown = null;
  menu: Menu | null = null;
  /** The item's place in its menu's list. */
  index = 0;
  freed = false;
}

export class Menu implements MENU {
  declare readonly [opaque]: 'MENU';
  items: readonly Item[] = [];
  /** The columns of the widest name and of the widest description. */
  nameWidth = 0;
  descriptionWidth = 0;

  options: number = ALL_MENU_OPTIONS;
  /** The most items shown at once, down and across. */
  format: readonly [rows: number, cols: number] = [16, 1];
  spacing: readonly [description: number, rows: number, cols: number] = [1, 1, 1];
  mark = '-';
  pad = ' ';
  fore: attr_t = A_REVERSE;
  back: attr_t = A_NORMAL;
  grey: attr_t = A_UNDERLINE;
  window: WINDOW | null = null;
  subwindow: WINDOW | null = null;
  userData: unknown = null;

  itemInit: Menu_Hook | null = null;
  itemTerm: Menu_Hook | null = null;
  menuInit: Menu_Hook | null = null;
  menuTerm: Menu_Hook | null = null;

  /** The index of the current item. */
  current = 0;
  topRow = 0;
  pattern = '';
  posted = false;
  inHook = false;
  freed = false;
}

/** A function that a menu calls when it is posted, is unposted, scrolls or changes its current item. */
export type Menu_Hook = (menu: MENU) => void;

export const defaultItem = /* @__PURE__ */ new Item();
export const defaultMenu = /* @__PURE__ */ new Menu();

export const isItem = (item: ITEM | null): item is Item => item instanceof Item && !item.freed;
export const isMenu = (menu: MENU | null): menu is Menu => menu instanceof Menu && !menu.freed;

/** Where to read a setting: null stands for the defaults. */
export const itemSettings = (item: ITEM | null): Item => (item instanceof Item ? item : defaultItem);
export const menuSettings = (menu: MENU | null): Menu => (menu instanceof Menu ? menu : defaultMenu);

/** Whether a setting can be changed: null stands for the defaults, but `undefined` is taken for a slip. */
export const isItemOrNull = (item: ITEM | null): item is Item | null => item === null || isItem(item);
export const isMenuOrNull = (menu: MENU | null): menu is Menu | null => menu === null || isMenu(menu);

/** Changes settings of `menu`, or of the defaults, that do not show on the screen. */
export function configure(menu: MENU | null, settings: Partial<Menu>): number {
  if (!isMenuOrNull(menu)) return E_BAD_ARGUMENT;
  Object.assign(menuSettings(menu), settings);
  return E_OK;
}

export const isWithin = (value: number, lowest: number, highest: number): boolean =>
  Number.isInteger(value) && value >= lowest && value <= highest;

/** The window that frames the menu, and the one that its items are drawn in. */
export const outerWindow = (menu: Menu): WINDOW | null => menu.window ?? stdscr;
export const innerWindow = (menu: Menu): WINDOW | null => menu.subwindow ?? stdscr;
