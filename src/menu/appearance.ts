// The settings that may change while a menu is posted: attributes, the pad and the mark.
// Where a setting takes a null menu, that means the default for new ones.
import { textWidth } from '../cells/width.ts';
import { A_CHARTEXT, type attr_t } from '../curses/index.ts';
import { E_BAD_ARGUMENT } from '../curses/library-codes.ts';
import { draw } from './draw.ts';
import { configure, isMenu, isWithin, type MENU, type Menu, menuSettings } from './model.ts';

function restyle(menu: MENU | null, settings: Partial<Menu>): number {
  const result = configure(menu, settings);
  if (isMenu(menu)) draw(menu);
  return result;
}

function setAttribute(menu: MENU | null, key: 'fore' | 'back' | 'grey', attrs: attr_t): number {
  if (!Number.isInteger(attrs) || attrs & A_CHARTEXT) return E_BAD_ARGUMENT;
  return (menuSettings(menu)[key] === attrs ? configure : restyle)(menu, { [key]: attrs });
}

/** Sets the attributes and colour pair of the current item and of chosen ones; at first `A_REVERSE`. */
export function set_menu_fore(menu: MENU | null, attrs: attr_t): number {
  return setAttribute(menu, 'fore', attrs);
}

/** The attributes of the current item and of chosen ones. */
export function menu_fore(menu: MENU | null): attr_t {
  return menuSettings(menu).fore;
}

/** Sets the attributes and colour pair of the other items and of the space between them; at first `A_NORMAL`. */
export function set_menu_back(menu: MENU | null, attrs: attr_t): number {
  return setAttribute(menu, 'back', attrs);
}

/** The attributes of items that are neither current nor chosen. */
export function menu_back(menu: MENU | null): attr_t {
  return menuSettings(menu).back;
}

/** Sets the attributes and colour pair of items without `O_SELECTABLE`; at first `A_UNDERLINE`. */
export function set_menu_grey(menu: MENU | null, attrs: attr_t): number {
  return setAttribute(menu, 'grey', attrs);
}

/** The attributes of items that cannot be selected. */
export function menu_grey(menu: MENU | null): attr_t {
  return menuSettings(menu).grey;
}

/** Sets the character between names and descriptions, at first a blank: a code point or a string, one column wide. */
export function set_menu_pad(menu: MENU | null, pad: number | string): number {
  const text = typeof pad === 'number' && isWithin(pad, 0, 0x10ffff) ? String.fromCodePoint(pad) : pad;
  return typeof text === 'string' && textWidth(text) === 1 ? restyle(menu, { pad: text }) : E_BAD_ARGUMENT;
}

/** The code point of the character between names and descriptions. */
export function menu_pad(menu: MENU | null): number {
  return menuSettings(menu).pad.codePointAt(0) as number;
}

/**
 * Sets the text in front of the current item and of chosen ones, at first `'-'`; null or `''` for none. While the menu
 * is posted, the new mark must be as wide as the old.
 */
export function set_menu_mark(menu: MENU | null, mark: string | null): number {
  const text = mark ?? '';
  const width = typeof text === 'string' ? textWidth(text) : -1;
  const old = menuSettings(menu);
  if (width < 0 || (old.posted && width !== textWidth(old.mark))) return E_BAD_ARGUMENT;
  return restyle(menu, { mark: text });
}

/** The menu's mark, or null if it has none. */
export function menu_mark(menu: MENU | null): string | null {
  return menuSettings(menu).mark || null;
}
