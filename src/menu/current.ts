// The current item and the top row.
import { ERR } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_BAD_STATE, E_NOT_CONNECTED, E_OK } from '../curses/library-codes.ts';
import { draw } from './draw.ts';
import { callHook } from './hooks.ts';
import { Layout } from './layout.ts';
import { type ITEM, isItem, isMenu, isWithin, type MENU, type Menu } from './model.ts';

/** Makes an item current and a row the top one, with the hooks of whichever changes around it. */
export function moveTo(menu: Menu, index: number, topRow: number): void {
  const changesItem = menu.posted && index !== menu.current;
  const scrolls = menu.posted && topRow !== menu.topRow;
  try {
    if (changesItem) callHook(menu, 'itemTerm');
    if (scrolls) callHook(menu, 'menuTerm');
    menu.current = index;
    menu.topRow = topRow;
    if (scrolls) callHook(menu, 'menuInit');
    if (changesItem) callHook(menu, 'itemInit');
  } finally {
    draw(menu);
  }
}

/** Makes an item current, scrolling from `topRow` no further than it takes to show it. */
export function stepTo(menu: Menu, index: number, topRow: number = menu.topRow): void {
  const layout = new Layout(menu);
  const row = layout.rowOf(index);
  moveTo(menu, index, Math.min(row, Math.max(topRow, row - layout.shownRows + 1)));
}

/** Makes an item current. If it is out of view, its row goes as near to the top as it can. */
export function jumpTo(menu: Menu, index: number): void {
  const layout = new Layout(menu);
  const row = layout.rowOf(index);
  const inView = isWithin(row - menu.topRow, 0, layout.shownRows - 1);
  moveTo(menu, index, inView ? menu.topRow : Math.min(row, layout.lastTopRow));
}

/** Makes `item`, one of the menu's own, the current item, and scrolls it into view. A change empties the pattern. */
export function set_current_item(menu: MENU | null, item: ITEM | null): number {
  if (!isMenu(menu) || !isItem(item) || item.menu !== menu) return E_BAD_ARGUMENT;
  if (menu.inHook) return E_BAD_STATE;
  if (item.index !== menu.current) {
    menu.pattern = '';
    jumpTo(menu, item.index);
  }
  return E_OK;
}

/** The item that the menu's cursor is on, or null if the menu has no items. */
export function current_item(menu: MENU | null): ITEM | null {
  return (isMenu(menu) && menu.items[menu.current]) || null;
}

/** Scrolls `row` to the top and makes its first item current. The row must leave a full page in view. */
export function set_top_row(menu: MENU | null, row: number): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  if (menu.inHook) return E_BAD_STATE;
  if (!menu.items.length) return E_NOT_CONNECTED;
  const layout = new Layout(menu);
  if (!isWithin(row, 0, layout.lastTopRow)) return E_BAD_ARGUMENT;
  if (row !== menu.topRow) {
    menu.pattern = '';
    moveTo(menu, layout.indexAt(row, 0), row);
  }
  return E_OK;
}

/** The first row of items in view, counted from 0; `ERR` if the menu has no items. */
export function top_row(menu: MENU | null): number {
  return isMenu(menu) && menu.items.length ? menu.topRow : ERR;
}

/** The item's place in its menu's list, counted from 0; `ERR` if it is in no menu. */
export function item_index(item: ITEM | null): number {
  return isItem(item) && item.menu ? item.index : ERR;
}

/** Whether the item's menu is posted and scrolled so that the item is in view. */
export function item_visible(item: ITEM | null): boolean {
  if (!isItem(item) || !item.menu?.posted) return false;
  const layout = new Layout(item.menu);
  return isWithin(layout.rowOf(item.index) - item.menu.topRow, 0, layout.shownRows - 1);
}
