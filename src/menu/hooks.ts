// The functions that a menu calls as it changes.
import { E_BAD_ARGUMENT } from '../curses/library-codes.ts';
import { configure, type MENU, type Menu, type Menu_Hook, menuSettings } from './model.ts';

type HookName = 'itemInit' | 'itemTerm' | 'menuInit' | 'menuTerm';

/** Calls a hook, if the menu has it. An error that it throws reaches the program and leaves the menu usable. */
export function callHook(menu: Menu, name: HookName): void {
  const hook = menu[name];
  menu.inHook = true;
  try {
    hook?.(menu);
  } finally {
    menu.inHook = false;
  }
}

function setHook(menu: MENU | null, name: HookName, hook: Menu_Hook | null): number {
  return hook === null || typeof hook === 'function' ? configure(menu, { [name]: hook }) : E_BAD_ARGUMENT;
}

/** Has `hook` called when the menu is posted, and after each change of the current item. */
export function set_item_init(menu: MENU | null, hook: Menu_Hook | null): number {
  return setHook(menu, 'itemInit', hook);
}

/** Has `hook` called when the menu is unposted, and before each change of the current item. */
export function set_item_term(menu: MENU | null, hook: Menu_Hook | null): number {
  return setHook(menu, 'itemTerm', hook);
}

/** Has `hook` called when the menu is posted, and after each change of the top row. */
export function set_menu_init(menu: MENU | null, hook: Menu_Hook | null): number {
  return setHook(menu, 'menuInit', hook);
}

/** Has `hook` called when the menu is unposted, and before each change of the top row. */
export function set_menu_term(menu: MENU | null, hook: Menu_Hook | null): number {
  return setHook(menu, 'menuTerm', hook);
}

/** The hook given to {@link set_item_init}, or null. */
export function item_init(menu: MENU | null): Menu_Hook | null {
  return menuSettings(menu).itemInit;
}

/** The hook given to {@link set_item_term}, or null. */
export function item_term(menu: MENU | null): Menu_Hook | null {
  return menuSettings(menu).itemTerm;
}

/** The hook given to {@link set_menu_init}, or null. */
export function menu_init(menu: MENU | null): Menu_Hook | null {
  return menuSettings(menu).menuInit;
}

/** The hook given to {@link set_menu_term}, or null. */
export function menu_term(menu: MENU | null): Menu_Hook | null {
  return menuSettings(menu).menuTerm;
}
