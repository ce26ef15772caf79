// The life of a menu: making it, giving it items, posting it and freeing it.
import { textWidth } from '../cells/width.ts';
import { ERR, getmaxx, getmaxy, werase, wsyncup } from '../curses/index.ts';
import {
  E_BAD_ARGUMENT,
  E_BAD_STATE,
  E_NO_ROOM,
  E_NOT_CONNECTED,
  E_NOT_POSTED,
  E_OK,
  E_POSTED,
  E_SYSTEM_ERROR,
} from '../curses/library-codes.ts';
import { O_ONEVALUE } from './constants.ts';
import { draw } from './draw.ts';
import { callHook } from './hooks.ts';
import { Layout } from './layout.ts';
import {
  AT_START,
  configure,
  defaultMenu,
  type ITEM,
  type Item,
  innerWindow,
  isItem,
  isMenu,
  type MENU,
  Menu,
  menuSettings,
} from './model.ts';

type ItemList = readonly (ITEM | null)[];

/** The items of a list, if all are different and free to join `menu`. Nulls at the end, as C has, are let pass. */
function available(list: ItemList, menu: Menu): Item[] | null {
  if (!Array.isArray(list)) return null;
  const items = list.slice(0, list.findLastIndex((item) => item !== null) + 1);
  const distinct = new Set(items.filter((item) => isItem(item) && (item.menu ?? menu) === menu));
  return distinct.size === items.length ? items : null;
}

function connect(menu: Menu, items: Item[]): void {
  for (const item of menu.items) item.menu = null;
  Object.assign(menu, AT_START, { items: Object.freeze(items), nameWidth: 0, descriptionWidth: 0 });
  for (const [index, item] of items.entries()) {
    item.menu = menu;
    item.index = index;
    if (menu.options & O_ONEVALUE) item.chosen = false;
    menu.nameWidth = Math.max(menu.nameWidth, textWidth(item.name));
    menu.descriptionWidth = Math.max(menu.descriptionWidth, textWidth(item.description));
  }
}

/**
 * Makes a menu of `items`, which may be empty or null until {@link set_menu_items}. Gives null if an item is null or
 * freed, is in the list twice, or belongs to another menu.
 */
export function new_menu(items: ItemList | null): MENU | null {
  const menu = Object.assign(new Menu(), defaultMenu);
  const own = available(items ?? [], menu);
  if (!own) return null;
  connect(menu, own);
  return menu;
}

/** Ends the life of a menu, and lets its items be freed or join another. Gives `E_POSTED` while it is posted. */
export function free_menu(menu: MENU | null): number {
  const result = set_menu_items(menu, null);
  if (result === E_OK) (menu as Menu).freed = true;
  return result;
}

/** Replaces the items of an unposted menu, or with null takes them away. A list that is refused changes nothing. */
export function set_menu_items(menu: MENU | null, items: ItemList | null): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  const own = items === null ? [] : available(items, menu);
  if (!own || (items && !own.length)) return E_BAD_ARGUMENT;
  if (menu.posted) return E_POSTED;
  connect(menu, own);
  return E_OK;
}

/** The menu's items, in a list that cannot be changed; null if it has none. */
export function menu_items(menu: MENU | null): readonly ITEM[] | null {
  return isMenu(menu) && menu.items.length ? menu.items : null;
}

/** The number of items in the menu; `ERR` for a null menu. */
export function item_count(menu: MENU | null): number {
  return isMenu(menu) ? menu.items.length : ERR;
}

/**
 * Draws the menu in its subwindow, with no item chosen, and readies it for `menu_driver`. The next refresh of the menu's
 * window shows it. Gives `E_NO_ROOM` if the subwindow is smaller than `scale_menu` says.
 */
export function post_menu(menu: MENU | null): number {
  return post(menu, false);
}

/** With `mayCut`, a menu that is too large is cut off, as on ncurses, which C programs rely on. */
export function post(menu: MENU | null, mayCut: boolean): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  if (menu.inHook) return E_BAD_STATE;
  if (menu.posted) return E_POSTED;
  if (!menu.items.length) return E_NOT_CONNECTED;
  const target = innerWindow(menu);
  const { height, width } = new Layout(menu);
  if (getmaxy(target) === ERR) return E_SYSTEM_ERROR;
  if (!mayCut && (getmaxy(target) < height || getmaxx(target) < width)) return E_NO_ROOM;
  for (const item of menu.items) item.chosen = false;
  menu.posted = true;
  try {
    callHook(menu, 'menuInit');
    callHook(menu, 'itemInit');
  } finally {
    draw(menu);
  }
  return E_OK;
}

/** Erases the menu's subwindow. The current item and the choices stay, to be read. */
export function unpost_menu(menu: MENU | null): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  if (menu.inHook) return E_BAD_STATE;
  if (!menu.posted) return E_NOT_POSTED;
  callHook(menu, 'itemTerm');
  callHook(menu, 'menuTerm');
  werase(innerWindow(menu));
  wsyncup(innerWindow(menu));
  menu.posted = false;
  return E_OK;
}

/** Keeps any value of the program's with the menu. */
export function set_menu_userptr(menu: MENU | null, value: unknown): number {
  return configure(menu, { userData: value });
}

/** The value given to {@link set_menu_userptr}, or null. */
export function menu_userptr<T = unknown>(menu: MENU | null): T | null {
  return menuSettings(menu).userData as T | null;
}
