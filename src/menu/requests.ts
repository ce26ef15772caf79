// What each REQ_* does, and what it is called.
import { E_NO_MATCH, E_NOT_SELECTABLE, E_OK, E_REQUEST_DENIED } from '../curses/library-codes.ts';
import { MIN_MENU_COMMAND, O_NONCYCLIC, O_ONEVALUE, O_SELECTABLE, REQ_BACK_PATTERN } from './constants.ts';
import { stepTo } from './current.ts';
import { Layout } from './layout.ts';
import type { Menu } from './model.ts';
import { shortenPattern, stepToMatch } from './pattern.ts';

function goTo(menu: Menu, index: number, topRow?: number): number {
  if (index < 0) return E_REQUEST_DENIED;
  stepTo(menu, index, topRow);
  return E_OK;
}

function moveInGrid(menu: Menu, way: 'below' | 'beside', step: number): number {
  return goTo(menu, new Layout(menu)[way](menu.current, step));
}

function moveInList(menu: Menu, step: number): number {
  const count = menu.items.length;
  const next = menu.current + step;
  if (menu.options & O_NONCYCLIC && !menu.items[next]) return E_REQUEST_DENIED;
  return goTo(menu, (next + count) % count);
}

/** Scrolls by a line or a page, and takes the current item along by as many rows as it can go. */
function scroll(menu: Menu, unit: 'line' | 'page', step: number): number {
  const layout = new Layout(menu);
  const room = step < 0 ? menu.topRow : layout.lastTopRow - menu.topRow;
  const distance = Math.min(room, unit === 'page' ? layout.shownRows : 1);
  if (distance === 0) return E_REQUEST_DENIED;
  let index = menu.current;
  for (let moved = 0; moved < distance; moved++) {
    const next = layout.below(index, step);
    if (next >= 0) index = next;
    else if (unit === 'line') return E_REQUEST_DENIED;
  }
  return goTo(menu, index, menu.topRow + distance * step);
}

function toggle(menu: Menu): number {
  const item = menu.items[menu.current];
  if (menu.options & O_ONEVALUE) return E_REQUEST_DENIED;
  if (!(item.options & O_SELECTABLE)) return E_NOT_SELECTABLE;
  item.chosen = !item.chosen;
  return goTo(menu, menu.current);
}

/** In the order of their codes. */
const requests: [name: string, perform: (menu: Menu) => number][] = [
  ['LEFT_ITEM', (menu) => moveInGrid(menu, 'beside', -1)],
  ['RIGHT_ITEM', (menu) => moveInGrid(menu, 'beside', 1)],
  ['UP_ITEM', (menu) => moveInGrid(menu, 'below', -1)],
  ['DOWN_ITEM', (menu) => moveInGrid(menu, 'below', 1)],
  ['SCR_ULINE', (menu) => scroll(menu, 'line', -1)],
  ['SCR_DLINE', (menu) => scroll(menu, 'line', 1)],
  ['SCR_DPAGE', (menu) => scroll(menu, 'page', 1)],
  ['SCR_UPAGE', (menu) => scroll(menu, 'page', -1)],
  ['FIRST_ITEM', (menu) => goTo(menu, 0)],
  ['LAST_ITEM', (menu) => goTo(menu, menu.items.length - 1)],
  ['NEXT_ITEM', (menu) => moveInList(menu, 1)],
  ['PREV_ITEM', (menu) => moveInList(menu, -1)],
  ['TOGGLE_ITEM', toggle],
  ['CLEAR_PATTERN', (menu) => goTo(menu, menu.current)],
  ['BACK_PATTERN', shortenPattern],
  ['NEXT_MATCH', (menu) => (menu.pattern ? stepToMatch : moveInList)(menu, 1)],
  ['PREV_MATCH', (menu) => (menu.pattern ? stepToMatch : moveInList)(menu, -1)],
];

/** Carries out a request on a posted menu. All but the last three, which work on the pattern, first empty it. */
export function perform(menu: Menu, request: number): number {
  if (request < REQ_BACK_PATTERN) menu.pattern = '';
  return requests[request - MIN_MENU_COMMAND][1](menu);
}

/** The name of a request without its `REQ_`, such as `'LEFT_ITEM'`; null if `request` is not one. */
export function menu_request_name(request: number): string | null {
  return requests[request - MIN_MENU_COMMAND]?.[0] ?? null;
}

/** The request that {@link menu_request_name} calls `name`, in either case; `E_NO_MATCH` if there is none. */
export function menu_request_by_name(name: string | null): number {
  const index = requests.findIndex(([known]) => known === String(name).toUpperCase());
  return index < 0 ? E_NO_MATCH : MIN_MENU_COMMAND + index;
}
