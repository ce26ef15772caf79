// The one call that a posted menu's input goes through.
import { splitCharacters, textWidth } from '../cells/width.ts';
import { KEY_MOUSE } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_BAD_STATE, E_NOT_POSTED, E_UNKNOWN_COMMAND } from '../curses/library-codes.ts';
import { MAX_MENU_COMMAND, MIN_MENU_COMMAND } from './constants.ts';
import { isMenu, isWithin, type MENU } from './model.ts';
import { handleMouse } from './mouse.ts';
import { extendPattern } from './pattern.ts';
import { perform } from './requests.ts';

/**
 * Acts on one input to a posted menu: a `REQ_*` request, `KEY_MOUSE`, or a printable character, which extends the
 * pattern. Pass a character beyond ASCII as a string, since its code may be that of a key or a request.
 *
 * Gives `E_REQUEST_DENIED` when there is nowhere to go, `E_NO_MATCH` when no name fits the pattern, and
 * `E_UNKNOWN_COMMAND` for any other input, which is the program's to act on, and for a double click on an item.
 */
export function menu_driver(menu: MENU | null, input: number | string): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  if (menu.inHook) return E_BAD_STATE;
  if (!menu.posted) return E_NOT_POSTED;
  if (typeof input === 'string') {
    if (splitCharacters(input).length !== 1) return E_BAD_ARGUMENT;
    return textWidth(input) < 0 ? E_UNKNOWN_COMMAND : extendPattern(menu, input);
  }
  if (isWithin(input, MIN_MENU_COMMAND, MAX_MENU_COMMAND)) return perform(menu, input);
  if (isWithin(input, 0x20, 0x7e)) return extendPattern(menu, String.fromCharCode(input));
  return input === KEY_MOUSE ? handleMouse(menu) : E_UNKNOWN_COMMAND;
}
