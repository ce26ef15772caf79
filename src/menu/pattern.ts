// Finding an item by the start of its name.
import { splitCharacters } from '../cells/width.ts';
import {
  E_BAD_ARGUMENT,
  E_BAD_STATE,
  E_NO_MATCH,
  E_NOT_CONNECTED,
  E_OK,
  E_REQUEST_DENIED,
} from '../curses/library-codes.ts';
import { O_IGNORECASE } from './constants.ts';
import { jumpTo, stepTo } from './current.ts';
import { pos_menu_cursor } from './draw.ts';
import { isMenu, type MENU, type Menu } from './model.ts';

/** The first item whose name starts with `pattern`, going round the list from `start` by `step`; -1 if none does. */
function find(menu: Menu, pattern: string, start: number, step: number): number {
  const fold = (text: string): string => (menu.options & O_IGNORECASE ? text.toUpperCase() : text);
  const wanted = fold(pattern);
  const count = menu.items.length;
  for (let tried = 0; tried < count; tried++) {
    const index = (start + count + tried * step) % count;
    if (fold(menu.items[index].name).startsWith(wanted)) return index;
  }
  return -1;
}

/** Adds a typed character to the pattern, if some item still matches, and moves to that item. */
export function extendPattern(menu: Menu, character: string): number {
  const index = find(menu, menu.pattern + character, menu.current, 1);
  if (index < 0) return E_NO_MATCH;
  menu.pattern += character;
  stepTo(menu, index);
  return E_OK;
}

export function shortenPattern(menu: Menu): number {
  if (!menu.pattern) return E_REQUEST_DENIED;
  menu.pattern = splitCharacters(menu.pattern).slice(0, -1).join('');
  stepTo(menu, menu.current);
  return E_OK;
}

/** Moves to another item that matches the pattern, forwards (1) or backwards (-1). */
export function stepToMatch(menu: Menu, step: number): number {
  const index = find(menu, menu.pattern, menu.current + step, step);
  if (index < 0 || (index === menu.current && menu.items.length > 1)) return E_NO_MATCH;
  stepTo(menu, index);
  return E_OK;
}

/**
 * Sets the pattern and moves to the first item, from the current one on, whose name starts with it. If there is none,
 * the pattern is emptied, the current item stays, and the result is `E_NO_MATCH`.
 */
export function set_menu_pattern(menu: MENU | null, pattern: string | null): number {
  if (!isMenu(menu) || typeof pattern !== 'string') return E_BAD_ARGUMENT;
  if (!menu.items.length) return E_NOT_CONNECTED;
  if (menu.inHook) return E_BAD_STATE;
  const index = find(menu, pattern, menu.current, 1);
  menu.pattern = index < 0 ? '' : pattern;
  if (menu.pattern) jumpTo(menu, index);
  else pos_menu_cursor(menu);
  return index < 0 ? E_NO_MATCH : E_OK;
}

/** What has been typed or set as the pattern so far; null for a null menu. */
export function menu_pattern(menu: MENU | null): string | null {
  return isMenu(menu) ? menu.pattern : null;
}
