// Seeded random programs over the whole of both libraries. They stay clear of the differences that docs/menu.md and
// docs/panel.md list, which have tests of their own.
import { CALLBACKS, HOOKS, program, setHooks } from './menu-panel-program.mjs';

const WORDS = 'a ab Abc abd b Bee cat CATS dog x'.split(' ');
const WIDE_WORDS = ['漢字', 'かな', 'x한', 'Жук', 'Жé'];
const ATTRIBUTES = [0, 'A_BOLD', 'A_REVERSE', 'A_UNDERLINE', ['A_BOLD', 1 << 8], 2 << 8, 1 << 8, 97];
const BUTTONS = ['1_CLICKED', '1_CLICKED', '1_DOUBLE_CLICKED', '1_TRIPLE_CLICKED', '1_PRESSED', '3_CLICKED'];
const MENU_QUERIES = `item_count menu_back menu_fore menu_grey menu_opts menu_pad menu_sub menu_win menu_items menu_mark
  menu_format scale_menu menu_spacing ${HOOKS.join(' ')}`.split(/\s+/);
const ITEM_QUERIES = 'item_index item_opts item_value item_visible item_name item_description'.split(' ');

function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const int = (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
  return { int, pick: (list) => list[int(0, list.length - 1)] };
}

function menuProgram(c, { int, pick }, ripped) {
  c.start_color();
  c.use_default_colors();
  c.init_pair(1, 1, 4);
  c.init_pair(2, 3, 2);
  const word = () => pick(int(0, 5) ? WORDS : WIDE_WORDS);
  const described = int(0, 5);
  const newList = () =>
    Array.from({ length: int(1, 24) }, () => c.new_item(word(), described ? pick([word(), word(), null]) : ''));
  const lists = [newList(), newList()];
  let items = lists[0];
  const menu = c.new_menu(items);
  const item = () => pick(int(0, 9) ? items : lists.flat());

  const framed = int(0, 2);
  const outer = framed ? c.newwin(17, 86, 1, 2) : 0;
  if (framed) {
    c.wbkgd(outer, pick([32, 46]));
    c.box(outer, 0, 0);
    c.set_menu_win(menu, outer);
  }
  const inset = framed === 2 ? 2 : 0;
  if (framed) c.set_menu_sub(menu, inset ? c.derwin(outer, 13, 82, inset, inset) : outer);

  const leastRows = int(1, 5);
  c.set_menu_format(menu, leastRows, int(1, 4));
  const reshaping = [
    () => c.set_menu_format(menu, pick([-1, 0, leastRows, int(leastRows, 5)]), int(0, 4)),
    () => c.set_menu_spacing(menu, pick([0, 1, 2, 3, 4, 9]), int(-1, 4), int(-1, 4)),
    () => c.set_menu_mark(menu, pick([null, '', '*', '->', '=> '])),
    () => {
      // ncurses keeps its old measurements until the format is set, and cannot match without O_IGNORECASE.
      c[pick(['set_menu_opts', 'menu_opts_on', 'menu_opts_off', 'menu_opts_off'])](menu, int(0, 255));
      c.menu_opts_on(menu, 'O_IGNORECASE');
      c.set_menu_format(menu, 0, 0);
    },
  ];
  // When these calls scroll, ncurses does so ahead of the hooks, and from below the top it may go too far.
  const jump = (call) => {
    for (const hook of HOOKS.slice(1)) c[`set_${hook}`](menu, null);
    c.set_top_row(menu, 0);
    call();
    setHooks(c, menu);
  };
  const ask = () => {
    for (const query of ['current_item', 'top_row', 'menu_pattern', pick(MENU_QUERIES)]) c[query](menu);
    c[pick(ITEM_QUERIES)](item());
  };
  const request = () => c.menu_driver(menu, int(512, 528));
  const actions = [
    ...Array(8).fill(request),
    () => c.menu_driver(menu, 'REQ_TOGGLE_ITEM'),
    () => [...pick(WORDS)].map((letter) => c.menu_driver(menu, letter.charCodeAt(0))),
    () => c.menu_driver(menu, pick(['REQ_NEXT_MATCH', 'REQ_PREV_MATCH', 'REQ_BACK_PATTERN'])),
    () => c.menu_driver(menu, pick([-1, 0, 10, 32, 127, 200, 'KEY_DOWN', 511, 529, 640])),
    () => jump(() => c.set_menu_pattern(menu, pick([...WORDS, '', 'zz', 'a\t', null]))),
    () => jump(() => c.set_current_item(menu, item())),
    () => c.set_top_row(menu, int(-1, 8)),
    () => c.set_item_value(item(), int(0, 2) > 0),
    () => c[pick(['set_item_opts', 'item_opts_on', 'item_opts_off'])](item(), int(0, 3)),
    () => c[pick(['set_menu_fore', 'set_menu_back', 'set_menu_grey'])](menu, pick(ATTRIBUTES)),
    () => c.set_menu_pad(menu, pick([32, 46, 124, 7])),
    () => c[`set_${pick(HOOKS)}`](menu, pick([null, ...CALLBACKS])),
    () => c.pos_menu_cursor(menu),
    () => pick(reshaping)(),
    () => {
      // Not on the blank lines under a menu that scrolls, where ncurses finds the items that are out of view.
      const top = ripped + (framed ? 1 : 0) + inset;
      const y = pick([
        int(0, top),
        int(top, top + leastRows - 1),
        int(top, top + leastRows - 1),
        inset ? int(17, 19) : top,
      ]);
      c.click(y, int(0, 40), `BUTTON${pick(BUTTONS)}`);
      c.menu_driver(menu, 'KEY_MOUSE');
      c.click_put_back();
    },
    () => {
      c.unpost_menu(menu);
      if (!int(0, 3)) {
        items = pick(lists);
        c.set_menu_items(menu, items);
      }
      for (let n = int(0, 3); n > 0; n--) pick(int(0, 2) ? reshaping : actions)();
      ask();
      c.post_menu(menu);
    },
  ];

  for (let n = 0; n < 4; n++) pick(reshaping)();
  if (int(0, 1)) setHooks(c, menu);
  c.post_menu(menu);
  for (let frame = 0; frame < 15; frame++) {
    for (let n = int(1, 8); n > 0; n--) {
      pick(actions)();
      ask();
    }
    c.wrefresh(outer);
    c.frame();
  }
}

function panelProgram(c, { int, pick }) {
  const newWindow = () => {
    const [rows, cols] = [int(1, 8), int(1, 20)];
    const win = c.newwin(rows, cols, int(0, 10 - rows), int(0, 40 - cols));
    c.wbkgd(win, 97 + (win % 26));
    return win;
  };
  const layers = [];
  const add = () => {
    const win = newWindow();
    layers.push({ win, panel: c.new_panel(win) });
  };
  const restack = (layer) => {
    // ncurses damages its stack when bottom_panel adds to an empty one.
    const calls = ['top_panel', 'hide_panel', 'show_panel', 'bottom_panel'];
    const call = pick(layers.every((each) => each.hidden) ? calls.slice(0, -1) : calls);
    layer.hidden = call === 'hide_panel';
    c[call](layer.panel);
  };
  const actions = [
    add,
    restack,
    restack,
    (layer) => c.move_panel(layer.panel, int(-1, 8), int(-1, 30)),
    (layer) => c.mvwaddstr(pick([layer.win, layer.win, 0]), int(0, 5), int(0, 12), pick(WORDS).toUpperCase()),
    (layer) => c.box(layer.win, 0, 0),
    (layer) => c[pick(['panel_above', 'panel_below'])](pick([layer.panel, layer.panel, null])),
    (layer) => c[pick(['panel_hidden', 'panel_window', 'panel_userptr'])](layer.panel),
    (layer) => c.set_panel_userptr(layer.panel, int(0, 99)),
    () => c[pick(['ground_panel', 'ceiling_panel'])](null),
    (layer) => {
      const old = layer.win;
      layer.win = newWindow();
      c.replace_panel(layer.panel, layer.win);
      c.delwin(old);
    },
    (layer) => {
      layers.splice(layers.indexOf(layer), 1);
      c.del_panel(layer.panel);
      c.delwin(layer.win);
    },
  ];
  for (let frame = 0; frame < 20; frame++) {
    for (let n = int(1, 4); n > 0; n--) (layers.length < 2 ? add : pick(actions))(pick(layers));
    c.update_panels();
    c.doupdate();
    c.frame();
  }
}

export function randomMenu(seed) {
  const ripped = seed % 5 ? 0 : 1;
  return program((c) => menuProgram(c, dice(seed), ripped), { rows: 20, cols: 90, ripped });
}

export const randomPanels = (seed) => program((c) => panelProgram(c, dice(seed)));
