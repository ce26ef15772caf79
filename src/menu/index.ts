// `webcurses/menu`: lists and grids of items to choose from.
export * from '../curses/library-codes.ts';
export {
  menu_back,
  menu_fore,
  menu_grey,
  menu_mark,
  menu_pad,
  set_menu_back,
  set_menu_fore,
  set_menu_grey,
  set_menu_mark,
  set_menu_pad,
} from './appearance.ts';
export * from './constants.ts';
export { current_item, item_index, item_visible, set_current_item, set_top_row, top_row } from './current.ts';
export { pos_menu_cursor } from './draw.ts';
export { menu_driver } from './driver.ts';
export {
  item_init,
  item_term,
  menu_init,
  menu_term,
  set_item_init,
  set_item_term,
  set_menu_init,
  set_menu_term,
} from './hooks.ts';
export {
  free_item,
  item_description,
  item_name,
  item_opts,
  item_opts_off,
  item_opts_on,
  item_userptr,
  item_value,
  new_item,
  set_item_opts,
  set_item_userptr,
  set_item_value,
} from './item.ts';
export {
  free_menu,
  item_count,
  menu_items,
  menu_userptr,
  new_menu,
  post_menu,
  set_menu_items,
  set_menu_userptr,
  unpost_menu,
} from './menu.ts';
export type { ITEM, MENU, Menu_Hook } from './model.ts';
export { menu_pattern, set_menu_pattern } from './pattern.ts';
export { menu_request_by_name, menu_request_name } from './requests.ts';
export {
  menu_format,
  menu_opts,
  menu_opts_off,
  menu_opts_on,
  menu_spacing,
  menu_sub,
  menu_win,
  scale_menu,
  set_menu_format,
  set_menu_opts,
  set_menu_spacing,
  set_menu_sub,
  set_menu_win,
} from './shape.ts';
