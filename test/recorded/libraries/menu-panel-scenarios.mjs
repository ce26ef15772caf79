// Short programs, each about one subject. results.json holds what ncurses gave for every call of them.
import { HOOKS, program, setHooks } from './menu-panel-program.mjs';

const STDSCR = 0;
const FRUIT = 'apple apricot Avocado banana blueberry cherry date fig grape kiwi lemon'.split(' ');

function fruitMenu(c, rows, cols) {
  const items = FRUIT.map((name) => c.new_item(name, cols > 1 ? null : `${name.length} letters`));
  const menu = c.new_menu(items);
  c.set_menu_format(menu, rows, cols);
  return { menu, items };
}

function show(c, win = STDSCR) {
  c.wrefresh(win);
  c.frame();
}

/** Sends each request, or each letter of a word, and notes where it leads. */
function drive(c, menu, inputs) {
  for (const input of inputs.split(' ')) {
    for (const each of /^[A-Z_]{5,}$/.test(input) ? [`REQ_${input}`] : [...Buffer.from(input)])
      c.menu_driver(menu, each);
    c.current_item(menu);
    c.menu_pattern(menu);
    show(c);
  }
}

function walkGrid(c, optionsOff) {
  const { menu } = fruitMenu(c, 2, 3);
  c.menu_opts_off(menu, optionsOff);
  c.post_menu(menu);
  drive(
    c,
    menu,
    'LEFT_ITEM UP_ITEM RIGHT_ITEM RIGHT_ITEM RIGHT_ITEM SCR_DPAGE DOWN_ITEM DOWN_ITEM LAST_ITEM NEXT_ITEM',
  );
  drive(c, menu, 'SCR_ULINE SCR_DLINE SCR_DLINE SCR_UPAGE FIRST_ITEM PREV_ITEM');
}

function useMouse(c) {
  const { menu, items } = fruitMenu(c, 2, 2);
  const win = c.newwin(6, 26, 1, 3);
  c.box(win, 0, 0);
  c.set_menu_win(menu, win);
  c.set_menu_sub(menu, c.derwin(win, 3, 23, 2, 2));
  c.set_menu_spacing(menu, 1, 2, 2);
  c.menu_opts_off(menu, 'O_ONEVALUE');
  c.post_menu(menu);
  const click = (y, x, button) => {
    c.click(y, x, `BUTTON${button}`);
    c.menu_driver(menu, 'KEY_MOUSE');
    c.click_put_back();
    c.current_item(menu);
    c.top_row(menu);
  };
  for (const x of [26, 4, 5, 17, 14, 15, 16, 27]) for (const y of [3, 4, 5]) click(y, x, '1_CLICKED');
  for (const y of [4, 5]) click(y, 18, '1_DOUBLE_CLICKED');
  for (const item of items) c.item_value(item);
  show(c, win);
  for (const y of [6, 7, 2, 1]) for (const times of ['', 'DOUBLE_', 'TRIPLE_']) click(y, 10, `1_${times}CLICKED`);
  for (const button of ['1_PRESSED', '3_CLICKED', '4_PRESSED']) click(3, 6, button);
  click(9, 35, '1_CLICKED');
  c.unpost_menu(menu);
  c.menu_opts_off(menu, 'O_MOUSE_MENU');
  c.post_menu(menu);
  click(9, 35, '1_CLICKED');
  show(c, win);
}

function filledPanel(c, letter, ...place) {
  const win = c.newwin(...place);
  c.wbkgd(win, letter.charCodeAt(0));
  return { win, panel: c.new_panel(win) };
}

function showPanels(c) {
  c.update_panels();
  c.doupdate();
  c.frame();
}

const writers = {
  'menu: moving in a grid filled by rows': (c) => walkGrid(c, 0),
  'menu: moving in a grid filled by columns': (c) => walkGrid(c, 'O_ROWMAJOR'),
  'menu: going round a grid filled by rows': (c) => walkGrid(c, 'O_NONCYCLIC'),
  'menu: going round a grid filled by columns': (c) => walkGrid(c, ['O_NONCYCLIC', 'O_ROWMAJOR']),
  'menu: the mouse': useMouse,

  'menu: multiple choice'(c) {
    const { menu, items } = fruitMenu(c, 4, 1);
    c.set_item_value(items[0], true);
    c.menu_opts_off(menu, 'O_ONEVALUE');
    c.set_item_value(items[3], true);
    c.item_opts_off(items[2], 'O_SELECTABLE');
    c.post_menu(menu);
    drive(c, menu, 'TOGGLE_ITEM DOWN_ITEM TOGGLE_ITEM DOWN_ITEM TOGGLE_ITEM');
    c.set_item_value(items[2], true);
    c.set_item_value(items[3], true);
    c.item_opts_off(items[1], 'O_SELECTABLE');
    show(c);
    c.unpost_menu(menu);
    for (const item of items.slice(0, 4)) c.item_value(item);
    c.menu_opts_on(menu, 'O_ONEVALUE');
    c.item_value(items[0]);
  },

  'menu: patterns'(c) {
    const { menu } = fruitMenu(c, 3, 1);
    c.post_menu(menu);
    drive(
      c,
      menu,
      'a NEXT_MATCH NEXT_MATCH NEXT_MATCH PREV_MATCH pr z NEXT_MATCH BACK_PATTERN CLEAR_PATTERN BACK_PATTERN',
    );
    drive(c, menu, 'PREV_MATCH KIW DOWN_ITEM NEXT_MATCH');
    for (const pattern of ['blue', 'cher', 'figs', 'LEM', '', null]) {
      c.set_menu_pattern(menu, pattern);
      c.menu_pattern(menu);
      show(c);
    }
    c.unpost_menu(menu);
    c.menu_opts_off(menu, 'O_SHOWMATCH');
    c.post_menu(menu);
    drive(c, menu, 'Av CLEAR_PATTERN av');
  },

  'menu: the current item and the top row'(c) {
    const { menu, items } = fruitMenu(c, 3, 1);
    c.set_current_item(menu, items[5]);
    c.item_visible(items[5]);
    c.post_menu(menu);
    for (const [call, argument] of [
      ...[6, 10, 1].map((index) => ['set_current_item', items[index]]),
      ...[1, 4, 8, 9, -1].map((row) => ['set_top_row', row]),
    ]) {
      c[call](menu, argument);
      c.top_row(menu);
      c.item_visible(items[6]);
      show(c);
    }
    c.wmove(STDSCR, 9, 9);
    c.pos_menu_cursor(menu);
    show(c);
  },

  'menu: spacing, pad, mark and colours'(c) {
    const menu = c.new_menu(['one', 'two', 'three'].map((name, at) => c.new_item(name, ['first', null, '3rd'][at])));
    c.start_color();
    c.use_default_colors();
    c.init_pair(1, 1, 4);
    c.set_menu_format(menu, 2, 2);
    for (const spacing of [
      [9, 1, 1],
      [1, 4, 1],
      [1, 1, 9],
      [-1, 1, 1],
      [0, 0, 0],
      [3, 2, 4],
    ]) {
      c.set_menu_spacing(menu, ...spacing);
      c.menu_spacing(menu);
      c.scale_menu(menu);
    }
    c.set_menu_mark(menu, '->');
    c.post_menu(menu);
    for (const [call, argument] of [
      ['set_menu_pad', 124],
      ['set_menu_pad', 10],
      ['set_menu_mark', '**'],
      ['set_menu_mark', '*'],
      ['set_menu_back', 1 << 8],
      ['set_menu_fore', 'A_BOLD'],
      ['set_menu_fore', 97],
    ]) {
      c[call](menu, argument);
      show(c);
    }
  },

  'menu: wide text'(c) {
    const texts = [
      ['漢字', 'kanji'],
      ['café', 'コーヒー'],
      ['Жук', 'жук'],
      ['한글날', null],
    ];
    const menu = c.new_menu(texts.map(([name, description]) => c.new_item(name, description)));
    c.set_menu_format(menu, 2, 2);
    c.scale_menu(menu);
    c.post_menu(menu);
    drive(c, menu, 'RIGHT_ITEM DOWN_ITEM LEFT_ITEM caf');
  },

  'menu: when hooks run'(c) {
    const { menu, items } = fruitMenu(c, 2, 1);
    setHooks(c, menu);
    for (const hook of HOOKS) c[hook](menu);
    c.set_current_item(menu, items[1]);
    c.post_menu(menu);
    drive(c, menu, 'UP_ITEM UP_ITEM DOWN_ITEM DOWN_ITEM SCR_DPAGE k');
    c.set_top_row(menu, 0);
    c.set_current_item(menu, items[1]);
    c.set_item_term(menu, null);
    c.unpost_menu(menu);
  },

  'menu: calls from a hook'(c) {
    const { menu, items } = fruitMenu(c, 3, 1);
    c.menu_opts_off(menu, 'O_ONEVALUE');
    c.set_item_init(menu, 'itemInit');
    c.post_menu(menu);
    for (const [call, ...args] of [
      ['menu_driver', menu, 'REQ_UP_ITEM'],
      ['set_current_item', menu, items[0]],
      ['set_top_row', menu, 0],
      ['set_menu_pattern', menu, 'a'],
      ['post_menu', menu],
      ['unpost_menu', menu],
      ['free_menu', menu],
      ['set_item_value', items[7], true],
      ['set_menu_mark', menu, '>'],
    ]) {
      c.in_next_hook();
      c[call](...args);
      drive(c, menu, 'DOWN_ITEM');
    }
  },

  'menu: wrong states and arguments'(c) {
    const { menu, items } = fruitMenu(c, 3, 1);
    const stranger = c.new_item('stranger', 'tab\t');
    const tryAll = (target) => {
      c.set_menu_format(target, -1, 1);
      c.set_menu_items(target, []);
      c.set_current_item(target, stranger);
      c.set_current_item(target, null);
      c.set_top_row(target, 0);
      c.set_menu_pattern(target, 'a');
      c.menu_driver(target, 'REQ_DOWN_ITEM');
      for (const call of 'pos_menu_cursor item_count top_row current_item menu_items scale_menu'.split(' '))
        c[call](target);
      c.unpost_menu(target);
      c.post_menu(target);
    };
    for (const target of [null, c.new_menu(null), c.new_menu([]), menu]) tryAll(target);
    c.set_menu_format(c.new_menu(null), 1, 1);
    c.set_menu_format(menu, 1, 1);
    c.set_menu_spacing(menu, 1, 1, 1);
    c.set_menu_items(menu, [stranger]);
    for (const call of ['set_menu_opts', 'menu_opts_on', 'menu_opts_off']) c[call](menu, 'O_ONEVALUE');
    for (const call of ['set_menu_win', 'set_menu_sub']) c[call](menu, STDSCR);
    for (const call of ['post_menu', 'free_menu']) c[call](menu);
    for (const input of [10, 'KEY_UP', 'MAX_COMMAND', 'REQ_TOGGLE_ITEM']) c.menu_driver(menu, input);
    for (const name of [null, '', 'new\nline']) c.new_item(name, 'x');
    for (const item of [null, stranger]) {
      for (const call of ['item_name', 'item_description', 'item_index', 'item_visible']) c[call](item);
    }
    for (const item of [null, items[0]]) c.free_item(item);
    c.unpost_menu(menu);
    c.set_menu_items(menu, [stranger]);
    c.free_item(items[0]);
    c.set_menu_items(menu, null);
    c.item_count(menu);
    for (const target of [null, menu]) c.free_menu(target);
  },

  'menu: a null menu or item stands for the defaults'(c) {
    const settings = [
      ['menu_fore', ['A_BOLD'], ['A_REVERSE']],
      ['menu_back', ['A_UNDERLINE'], [0]],
      ['menu_grey', ['A_BOLD'], ['A_UNDERLINE']],
      ['menu_pad', [58], [32]],
      ['menu_mark', ['>'], ['-']],
      ['menu_format', [1, 2], [16, 1]],
      ['menu_spacing', [2, 1, 3], [0, 0, 0]],
      ['menu_opts', ['O_SHOWDESC'], [127]],
      ['menu_userptr', [7], [0]],
      ['menu_init', ['menuInit'], [null]],
      ['item_opts', [0], [1]],
      ['item_value', [true], [false]],
      ['item_userptr', [8], [0]],
    ];
    const make = () => {
      const item = c.new_item('name', 'text');
      return { item, menu: c.new_menu([item, c.new_item('other', 'more')]) };
    };
    const before = make();
    for (const [name, changed] of settings) c[`set_${name}`](null, ...changed);
    const after = make();
    for (const [name] of settings) for (const made of [{}, before, after]) c[name](made[name.slice(0, 4)] ?? null);
    c.post_menu(after.menu);
    show(c);
    for (const [name, , usual] of settings) c[`set_${name}`](null, ...usual);
  },

  'menu: names of requests'(c) {
    for (let request = 511; request <= 529; request++) c.menu_request_name(request);
    for (const name of ['LEFT_ITEM', 'prev_match', 'REQ_UP_ITEM', 'UP', '', null]) c.menu_request_by_name(name);
  },

  'panel: stacking, hiding, moving and replacing'(c) {
    c.mvwaddstr(STDSCR, 2, 0, 'the ground beneath the panels');
    const [a, b, d] = [...'abd'].map((letter, n) => filledPanel(c, letter, 3, 8, n, 4 * n + 2));
    for (const [call, ...args] of [
      ['top_panel', a.panel],
      ['bottom_panel', d.panel],
      ['hide_panel', b.panel],
      ['move_panel', b.panel, 2, 1],
      ['show_panel', b.panel],
      ['move_panel', a.panel, 1, 14],
      ['move_panel', a.panel, 8, 0],
      ['mvwaddstr', d.win, 1, 0, 'UNDER'],
      ['replace_panel', a.panel, c.newwin(2, 3, 2, 7)],
      ['del_panel', a.panel],
    ]) {
      c[call](...args);
      for (const query of ['panel_above', 'panel_below', 'panel_hidden']) c[query](b.panel);
      showPanels(c);
    }
  },

  'panel: null arguments'(c) {
    const calls = 'top_panel bottom_panel hide_panel show_panel del_panel panel_hidden panel_window panel_userptr';
    const ends = ['panel_above', 'panel_below', 'ground_panel', 'ceiling_panel'];
    for (const call of ends) c[call](null);
    const { win, panel } = filledPanel(c, 'a', 2, 2, 0, 0);
    filledPanel(c, 'b', 2, 2, 1, 1);
    for (const call of [...calls.split(' '), ...ends]) c[call](null);
    c.move_panel(null, 0, 0);
    c.replace_panel(null, win);
    c.set_panel_userptr(null, 1);
    c.set_panel_userptr(panel, 5);
    c.panel_userptr(panel);
  },

  'panel: a menu in a panel, under another'(c) {
    const { menu } = fruitMenu(c, 4, 1);
    const { win } = filledPanel(c, ' ', 6, 24, 0, 0);
    c.box(win, 0, 0);
    c.set_menu_win(menu, win);
    c.set_menu_sub(menu, c.derwin(win, 4, 22, 1, 1));
    const cover = filledPanel(c, '#', 3, 6, 2, 5);
    for (const step of [
      () => c.post_menu(menu),
      () => c.menu_driver(menu, 'REQ_SCR_DPAGE'),
      () => c.hide_panel(cover.panel),
      () => c.unpost_menu(menu),
    ]) {
      step();
      showPanels(c);
    }
  },
};

export const menuPanelScenarios = {
  ...Object.fromEntries(Object.entries(writers).map(([title, write]) => [title, program(write)])),
  'menu: the mouse, below a ripped-off line': program(useMouse, { ripped: 1 }),
};
