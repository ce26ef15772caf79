// The calls that a program may hold, by "result:arguments".
//   i number, or a constant's name, or a list of those to OR    b boolean    s string or null    v nothing
//   h handle (0 is stdscr, then in order of creation)    n new handle    H list of handles
//   k hook (0 none, then in the order of HOOKS)    2, 3 that many out-parameters
const bySignature = {
  // Not library calls: frame shows the screen, click queues a mouse event and reads its KEY_MOUSE, click_put_back tells
  // whether one is waiting again, and in_next_hook holds the following call back until a hook runs.
  'i:': 'frame in_next_hook doupdate start_color use_default_colors',
  'b:': 'click_put_back',
  'i:iii': 'click init_pair',
  'v:': 'update_panels',
  'n:iiii': 'newwin',
  'n:hiiii': 'derwin',
  'n:h': 'new_panel',
  'n:ss': 'new_item',
  'n:H': 'new_menu',
  'i:h': `wrefresh touchwin werase delwin getcury getcurx getbegy getbegx top_panel bottom_panel hide_panel show_panel
    del_panel panel_hidden panel_userptr free_item free_menu item_count item_index item_opts item_userptr menu_back
    menu_fore menu_grey menu_opts menu_pad menu_userptr pos_menu_cursor post_menu unpost_menu top_row`,
  'i:hi': `wbkgd set_panel_userptr item_opts_off item_opts_on menu_driver menu_opts_off menu_opts_on set_item_opts
    set_item_userptr set_menu_back set_menu_fore set_menu_grey set_menu_opts set_menu_pad set_menu_userptr set_top_row`,
  'i:hii': 'wmove wresize box move_panel set_menu_format',
  'i:hiii': 'set_menu_spacing',
  'i:hiis': 'mvwaddstr',
  'i:hb': 'leaveok scrollok set_item_value',
  'i:hh': 'replace_panel set_current_item set_menu_sub set_menu_win',
  'i:hH': 'set_menu_items',
  'i:hs': 'set_menu_mark set_menu_pattern',
  'i:hk': 'set_item_init set_item_term set_menu_init set_menu_term',
  'i:s': 'menu_request_by_name',
  'k:h': 'item_init item_term menu_init menu_term',
  'h:h': 'panel_above panel_below panel_window ground_panel ceiling_panel current_item menu_sub menu_win',
  'H:h': 'menu_items',
  'b:h': 'item_value item_visible',
  's:h': 'item_description item_name menu_mark menu_pattern',
  's:i': 'menu_request_name',
  '2:h': 'menu_format scale_menu',
  '3:h': 'menu_spacing',
};

export const signatures = Object.fromEntries(
  Object.entries(bySignature).flatMap(([signature, names]) => names.split(/\s+/).map((name) => [name, signature])),
);

export const HOOKS = ['item_init', 'item_term', 'menu_init', 'menu_term'];

/** The value of an `i` argument, with names looked up in `constants`. */
export function numberOf(argument, constants) {
  if (Array.isArray(argument)) return argument.reduce((bits, each) => bits | numberOf(each, constants), 0);
  const value = typeof argument === 'string' ? constants[argument] : argument;
  if (typeof value !== 'number') throw new Error(`No constant is called ${argument}`);
  return value;
}

/** Runs `write` on an object with a method for each call, which lists the call and gives the handle that it makes. */
export function program(write, { rows = 10, cols = 40, ripped = 0 } = {}) {
  const calls = [];
  let made = 1;
  const method =
    (name) =>
    (...args) => {
      calls.push([name, ...args]);
      return signatures[name][0] === 'n' ? made++ : undefined;
    };
  write(Object.fromEntries(Object.keys(signatures).map((name) => [name, method(name)])));
  return { rows, cols, ripped, calls };
}
