// A program is `{ term, rows, cols, calls }`, with `ripped` lines at the top if it says so. A call is `[name, ...args]`.
// Beside the libraries' functions and those of helpers.mjs, `frame` marks a moment at which to look at the terminal, and
// `in_next_hook` holds the following call back until a menu's hook runs.
//
// The calls, by the kinds of "result:arguments". Pointers may be null.
//   i int   u chtype or attr_t   (either may be a constant's name, or a list of those to OR)   b bool   v void
//   h handle (0 stdscr, 1 curscr, -1 null, then in order of creation), or the name of a field type   n new handle
//   s string   W string (wchar_t * in C)   c [text, attrs, pair] (cchar_t)   k a helper's name, as a callback
//   H, U, C, S lists of h, u, c, s   2, 3, 6 that many out-parameters
//   o a null pointer that only C takes   * any number of i, s, S and `{ real }`
const bySignature = {
  'v:': 'frame in_next_hook update_panels',
  'i:': 'nl nonl noecho start_color use_default_colors doupdate flushinp',
  'i:i': 'curs_set',
  'i:ii': 'setscrreg assume_default_colors',
  'i:iii': 'init_pair init_extended_pair',
  'i:s': 'menu_request_by_name form_request_by_name',
  's:i': 'menu_request_name form_request_name',
  'v:uo': 'mousemask',
  'v:iiu': 'queue_click',

  'n:ii': 'newpad',
  'n:iiii': 'newwin',
  'n:iiiiii': 'new_field',
  'n:h': 'dupwin new_panel',
  'n:hh': 'link_fieldtype',
  'n:hii': 'dup_field link_field',
  'n:hiiii': 'subwin derwin subpad',
  'n:H': 'new_menu new_form',
  'n:ss': 'new_item',
  'n:kk': 'new_fieldtype',

  'v:h': 'wsyncup wsyncdown wcursyncup wstandout wstandend',
  'i:h': `delwin getcury getcurx getbegy getbegx getmaxy getmaxx wdelch werase wclear wclrtoeol wclrtobot touchwin
    wnoutrefresh wrefresh wgetch top_panel bottom_panel hide_panel show_panel del_panel panel_hidden panel_userptr
    free_item free_menu item_count item_index item_opts item_userptr menu_back menu_fore menu_grey menu_opts menu_pad
    menu_userptr pos_menu_cursor post_menu unpost_menu top_row post_form unpost_form pos_form_cursor form_page
    field_index field_opts free_field free_form free_fieldtype unfocus_current_field`,
  'u:h': 'winch getattrs getbkgd',
  'b:h': `is_cleared is_leaveok is_scrollok is_immedok is_wintouched click_waits item_value item_visible data_ahead
    data_behind field_status`,
  's:h': 'item_description item_name menu_mark menu_pattern field_text',
  'h:h': `panel_above panel_below panel_window ground_panel ceiling_panel current_item menu_sub menu_win current_field
    form_sub`,
  'H:h': 'menu_items',
  'k:h': 'item_init item_term menu_init menu_term',
  '2:h': 'menu_format scale_menu scale_form',
  '3:h': 'menu_spacing dynamic_field_info',
  '6:h': 'field_info',

  'v:hb': 'idcok immedok',
  'i:hb': 'syncok clearok idlok leaveok scrollok nodelay set_item_value set_new_page set_field_status',
  'i:hi': `winsdelln wscrl set_panel_userptr item_opts_off item_opts_on menu_driver menu_opts_off menu_opts_on
    set_item_opts set_item_userptr set_menu_opts set_menu_pad set_menu_userptr set_top_row form_driver form_opts_off
    field_opts_off field_opts_on set_field_opts set_field_just set_field_pad set_max_field set_form_page`,
  's:hi': 'field_buffer',
  'i:hii': 'mvwin mvderwin wresize wsetscrreg wmove wredrawln move_panel set_menu_format move_field form_driver_w',
  'u:hii': 'mvwinch',
  'i:hiii': 'set_menu_spacing',
  'i:hiib': 'wtouchln',
  'i:hiiiiii': 'pnoutrefresh prefresh',
  'i:hio': 'wcolor_set',
  'i:hiuio': 'wchgat',
  'i:his': 'set_field_buffer',
  'i:hiis': 'mvwaddstr',

  'v:hu': 'wbkgdset wattrset wattron wattroff',
  'i:hu': 'waddch wechochar winsch wbkgd set_menu_back set_menu_fore set_menu_grey set_field_back set_field_fore',
  'i:hui': 'whline wvline',
  'i:huo': 'wattr_on wattr_off',
  'i:huio': 'wattr_set',
  'i:huu': 'box',
  'i:huuuuuuuu': 'wborder',
  'i:hUi': 'waddchnstr',

  'i:hs': 'set_menu_mark set_menu_pattern',
  'i:hsi': 'waddnstr winsnstr',
  'i:hWi': 'waddnwstr wins_nwstr',
  'v:hc': 'wbkgrndset',
  'i:hc': 'wadd_wch wins_wch wbkgrnd',
  'i:hci': 'whline_set wvline_set',
  'i:hCi': 'wadd_wchnstr',

  'i:hh': `overlay overwrite replace_panel set_current_item set_menu_sub set_menu_win set_current_field set_form_sub
    set_form_win`,
  'i:hhiiiiiib': 'copywin',
  'i:hh*': 'set_field_type',
  'i:hH': 'set_menu_items set_form_fields',
  'i:hk': `set_item_init set_item_term set_menu_init set_menu_term set_form_init set_form_term set_field_init
    set_field_term`,
  'i:hkk': 'set_fieldtype_choice',
  'i:hkkk': 'set_fieldtype_arg',
};

export const signatures = Object.fromEntries(
  Object.entries(bySignature).flatMap(([signature, names]) => {
    const [result, kinds] = signature.split(':');
    return names.split(/\s+/).map((name) => [name, { result, kinds }]);
  }),
);

/** The kind of each argument of a call, as a string. `d` is a `{ real }`, and `g` the name of a field type. */
export function kindsOf([name, ...args]) {
  const byType = (value) => (Array.isArray(value) ? 'S' : { string: 's', object: 'd', number: 'i' }[typeof value]);
  return signatures[name].kinds
    .replace('*', (_, at) => args.slice(at).map(byType).join(''))
    .replaceAll('h', (_, at) => (typeof args[at] === 'string' ? 'g' : 'h'));
}

/** The value of an `i` or a `u`. `constants` gives an object in which to look names up. */
export function numberOf(argument, constants) {
  if (Array.isArray(argument)) return argument.reduce((bits, each) => bits | numberOf(each, constants), 0);
  const value = typeof argument === 'string' ? constants()[argument] : argument;
  if (typeof value !== 'number') throw new Error(`No constant is called ${argument}`);
  return value;
}

/** An object with a method for each call, which hands the call to `take`. */
export const caller = (take) =>
  Object.fromEntries(Object.keys(signatures).map((name) => [name, (...args) => take([name, ...args])]));
