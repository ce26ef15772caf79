// The imports of menu.h.
import { textWidth } from '../../../cells/width.ts';
import * as library from '../../../menu/index.ts';
import { E_BAD_ARGUMENT, E_NOT_CONNECTED, E_OK, type ITEM, type MENU } from '../../../menu/index.ts';
import { Layout } from '../../../menu/layout.ts';
import { post } from '../../../menu/menu.ts';
import { menuSettings } from '../../../menu/model.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { Handles } from './handles.ts';
import { give, textAt } from './memory.ts';
import { Arrays, hookImports } from './owners.ts';
import { between, each, giving, on } from './shapes.ts';
import type { State } from './state.ts';

/** For each item, the pointer and the length of its name, then of its description. */
const itemMembers = new WeakMap<ITEM, number[]>();

/**
 * Has one of an item's strings follow the program's own, which some change in place. As in ncurses it keeps its
 * length. Gives the pointer and the length.
 */
function follow(machine: Machine, item: ITEM, member: 'name' | 'description', pointer: number): number[] {
  const first: string = Reflect.get(item, member);
  if (!first) return [0, 0];
  const { length } = machine.string(pointer);
  function get(): string {
    const text = machine.text(pointer, length);
    const width = textWidth(text);
    return width < 0 || width > textWidth(first) ? first : text;
  }
  Object.defineProperty(item, member, { get });
  return [pointer, length];
}

function itemImports(machine: Machine, items: Handles<ITEM>): Imports {
  const { item_index, item_visible, set_item_opts, item_opts_on, item_opts_off, item_opts } = library;
  const { set_item_value, item_value, set_item_userptr, item_userptr } = library;
  const member = (item: number, index: number): number => itemMembers.get(items.at(item) as ITEM)?.[index] ?? 0;
  return {
    make_item(name, description) {
      const item = library.new_item(textAt(machine, name), textAt(machine, description));
      if (!item) return 0;
      const strings = [follow(machine, item, 'name', name), follow(machine, item, 'description', description)];
      itemMembers.set(item, strings.flat());
      return items.pointerTo(item);
    },
    free_item: (item) => items.free(item, library.free_item),
    item_name: (item) => member(item, 0),
    item_description: (item) => member(item, 2),
    ...on(items, { item_index, item_visible, set_item_opts, item_opts_on, item_opts_off, item_opts }),
    ...on(items, { set_item_value, item_value, set_item_userptr, item_userptr }),
  };
}

function settingImports({ machine, windows, strings }: State, menus: Handles<MENU>): Imports {
  const { set_menu_fore, menu_fore, set_menu_back, menu_back, set_menu_grey, menu_grey } = library;
  const { set_menu_pad, menu_pad, set_menu_opts, menu_opts_on, menu_opts_off, menu_opts } = library;
  const { set_menu_format, menu_format, set_menu_spacing, menu_spacing, set_menu_userptr, menu_userptr } = library;
  const { set_menu_win, menu_win, set_menu_sub, menu_sub, set_menu_mark, set_menu_pattern } = library;
  const { set_item_init, set_item_term, set_menu_init, set_menu_term } = library;
  const { item_init, item_term, menu_init, menu_term } = library;
  const hookSetters = { set_item_init, set_item_term, set_menu_init, set_menu_term };
  return {
    ...on(menus, { set_menu_fore, menu_fore, set_menu_back, menu_back, set_menu_grey, menu_grey }),
    ...on(menus, { set_menu_pad, menu_pad, set_menu_opts, menu_opts_on, menu_opts_off, menu_opts }),
    ...on(menus, { set_menu_format, set_menu_spacing, set_menu_userptr, menu_userptr }),
    ...between(menus, windows, { set_menu_win, set_menu_sub }),
    ...giving(menus, windows, { menu_win, menu_sub }),
    ...each({ set_menu_mark, set_menu_pattern }, (set) => (menu, text) => set(menus.at(menu), textAt(machine, text))),
    ...hookImports(machine, menus, hookSetters, { item_init, item_term, menu_init, menu_term }),
    menu_format: (menu, ...results) => give(machine, menu_format(menus.at(menu)), results),
    menu_spacing: (menu, ...results) => give(machine, menu_spacing(menus.at(menu)), results),
    menu_mark: (menu) => strings.passingText(menu, 0, library.menu_mark(menus.at(menu))),
    menu_pattern: (menu) => strings.passingText(menu, 1, library.menu_pattern(menus.at(menu))),
  };
}

export function menuImports(state: State): Imports {
  const { machine, strings } = state;
  const { item_count, unpost_menu, menu_driver, pos_menu_cursor, set_top_row, top_row } = library;
  const { set_current_item, current_item } = library;
  const items = new Handles<ITEM>(machine, (item) => itemMembers.get(item) as number[]);
  const arrays = new Arrays(items, library.set_menu_items);
  const menus = new Handles<MENU>(machine, (menu) => {
    const { nameWidth, descriptionWidth, topRow } = menuSettings(menu);
    const { height, width, rows, cols, markWidth, itemWidth } = new Layout(menuSettings(menu));
    const sizes = [height, width, rows, cols, nameWidth, descriptionWidth, markWidth, itemWidth];
    return [...sizes, arrays.of(menu), item_count(menu), items.pointerTo(current_item(menu)), topRow];
  });
  return {
    ...itemImports(machine, items),
    ...menus.changedBy({
      ...settingImports(state, menus),
      ...on(menus, { menu_driver, set_top_row }),
      ...between(menus, items, { set_current_item }),
      set_menu_items: (menu, array) => arrays.set(menus.at(menu), array),
    }),
    ...on(menus, { item_count, unpost_menu, pos_menu_cursor, top_row }),
    ...giving(menus, items, { current_item }),
    post_menu: (menu) => post(menus.at(menu), true),
    make_menu(array) {
      const menu = library.new_menu(null);
      return items.listAt(array)?.length && arrays.set(menu, array) !== E_OK ? 0 : menus.pointerTo(menu);
    },
    free_menu(menu) {
      const status = menus.free(menu, library.free_menu);
      if (status === E_OK) strings.release(menu);
      return status;
    },
    menu_items: (menu) => arrays.of(menus.at(menu)),
    scale_menu(pointer, ...results) {
      const menu = menus.at(pointer);
      return give(machine, library.scale_menu(menu), results, item_count(menu) < 0 ? E_BAD_ARGUMENT : E_NOT_CONNECTED);
    },
    name_of_menu_request: (request) => strings.constant(library.menu_request_name(request)),
    menu_request_by_name: (name) => library.menu_request_by_name(textAt(machine, name)),
  };
}
