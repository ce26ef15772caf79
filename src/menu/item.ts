// Items: their text, options, values and data. Where a setting takes a null item, that means the default for new ones.
import { textWidth } from '../cells/width.ts';
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, E_REQUEST_DENIED } from '../curses/library-codes.ts';
import { O_ONEVALUE, O_SELECTABLE } from './constants.ts';
import { draw } from './draw.ts';
import { defaultItem, type ITEM, Item, isItem, isItemOrNull, itemSettings } from './model.ts';

const printable = (text: string | null): string => (typeof text === 'string' && textWidth(text) >= 0 ? text : '');

/**
 * Makes an item. Gives null if `name` is empty or holds a control character; a description like that is left out.
 */
export function new_item(name: string | null, description: string | null = null): ITEM | null {
  if (!printable(name)) return null;
  return Object.assign(new Item(), defaultItem, { name, description: printable(description) });
}

/** Ends the life of an item. Gives `E_CONNECTED` while it belongs to a menu. */
export function free_item(item: ITEM | null): number {
  if (!isItem(item)) return E_BAD_ARGUMENT;
  if (item.menu) return E_CONNECTED;
  item.freed = true;
  return E_OK;
}

/** The name that `item` was made with. */
export function item_name(item: ITEM | null): string | null {
  return isItem(item) ? item.name : null;
}

/** The description that `item` was made with, or null if it has none. */
export function item_description(item: ITEM | null): string | null {
  return (isItem(item) && item.description) || null;
}

/** Sets all the item's options; the only one is `O_SELECTABLE`. An item in a menu that loses it is no longer chosen. */
export function set_item_opts(item: ITEM | null, options: number): number {
  if (!isItemOrNull(item)) return E_BAD_ARGUMENT;
  const target = itemSettings(item);
  if (target.options === (options & O_SELECTABLE)) return E_OK;
  target.options = options & O_SELECTABLE;
  if (target.menu && !target.options) target.chosen = false;
  draw(target.menu);
  return E_OK;
}

/** Turns the given options of the item on, and leaves the others. */
export function item_opts_on(item: ITEM | null, options: number): number {
  return set_item_opts(item, item_opts(item) | options);
}

/** Turns the given options of the item off, and leaves the others. */
export function item_opts_off(item: ITEM | null, options: number): number {
  return options & ~O_SELECTABLE ? E_BAD_ARGUMENT : set_item_opts(item, item_opts(item) & ~options);
}

/** The item's options; given null, those that new items get. */
export function item_opts(item: ITEM | null): number {
  return itemSettings(item).options;
}

/** Chooses the item or takes the choice back. Gives `E_REQUEST_DENIED` under `O_ONEVALUE` or without `O_SELECTABLE`. */
export function set_item_value(item: ITEM | null, chosen: boolean): number {
  if (!isItemOrNull(item)) return E_BAD_ARGUMENT;
  if (item && (!item.options || (item.menu?.options ?? 0) & O_ONEVALUE)) return E_REQUEST_DENIED;
  const target = itemSettings(item);
  if (target.chosen === Boolean(chosen)) return E_OK;
  target.chosen = !target.chosen;
  draw(target.menu);
  return E_OK;
}

/** Whether the item is chosen in a multiple-choice menu. Under `O_ONEVALUE`, ask for `current_item` instead. */
export function item_value(item: ITEM | null): boolean {
  return itemSettings(item).chosen;
}

/** Keeps any value of the program's with the item. */
export function set_item_userptr(item: ITEM | null, value: unknown): number {
  if (!isItemOrNull(item)) return E_BAD_ARGUMENT;
  itemSettings(item).userData = value;
  return E_OK;
}

/** The value given to {@link set_item_userptr}, or null. */
export function item_userptr<T = unknown>(item: ITEM | null): T | null {
  return itemSettings(item).userData as T | null;
}
