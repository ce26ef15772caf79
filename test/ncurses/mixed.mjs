// A family of random programs for the window calls that the other families leave out, on nested windows and pads.
// It steers clear of the differences that docs/compatibility.md lists.

const ATTRIBUTES = [0, 0, 0, 1 << 16, 1 << 17, 1 << 18, 1 << 19, 1 << 20, 1 << 21, 1 << 23, 2 ** 31];
const PIECES = ['ab', 'hello ', '\n', '\t', '  ', 'x', '\b', '\r', '\x01', 'wwwwwwwwww'];
const QUERIES = ['getcury', 'getcurx', 'winch', 'is_cleared', 'getmaxy', 'getmaxx', 'getbegy'];

/** For each call, the arguments after its window. */
function argumentMakers({ int, pick, bit }, colored, other) {
  const pair = () => (colored ? int(0, 3) : 0);
  const attr = () => pick(ATTRIBUTES) + (pair() << 8);
  const ch = () => pick([32, 32, 46, int(33, 126)]) + attr();
  const cell = (text = pick(['a', ' ', 'é', 'e\u0301'])) => [text, pick(ATTRIBUTES), pair()];
  const text = (...more) => Array.from({ length: int(0, 4) }, () => pick([...PIECES, ...more])).join('');
  const none = () => [];
  const rectangle = (y, x) => [y, x, y + int(0, 1), x + int(0, 3)];
  return {
    wmove: () => [int(-1, 5), int(0, 11)],
    waddch: () => [pick([ch(), ch(), 9, 10, 8, 13, 0, 127, (1 << 22) + int(106, 126)])],
    waddnstr: () => [text(), pick([-1, -1, 0, 3])],
    waddnwstr: () => [text('é'), pick([-1, -1, 0, 3])],
    wadd_wch: () => [cell()],
    waddchnstr: () => [[ch(), ch(), ch()], int(-1, 3)],
    wadd_wchnstr: () => [[cell(), cell(), cell()], int(-1, 3)],
    winsch: () => [pick([ch(), ch(), 9, 10, 1, 8, 13])],
    winsnstr: () => [text(), int(-1, 4)],
    wins_nwstr: () => [text('é'), int(-1, 4)],
    wins_wch: () => [cell()],
    wdelch: none,
    winsdelln: () => [int(-7, 7)],
    wscrl: () => [int(-7, 7)],
    wclear: none,
    wclrtoeol: none,
    wclrtobot: none,
    wborder: () => Array.from({ length: 8 }, () => pick([0, ch()])),
    whline_set: () => [cell(), int(1, 14)],
    wvline_set: () => [cell(), int(1, 9)],
    wattrset: () => [attr()],
    wattron: () => [attr()],
    wattroff: () => [attr()],
    wstandout: none,
    wstandend: none,
    wcolor_set: () => [pair()],
    wchgat: () => [int(-2, 9), pick(ATTRIBUTES), pair()],
    wbkgd: () => [pick([ch(), pair() << 8])],
    wbkgrnd: () => [cell('.')],
    wbkgrndset: () => [cell('.')],
    scrollok: () => [1],
    wsetscrreg: () => [int(0, 2), int(1, 5)],
    syncok: () => [bit()],
    wsyncdown: none,
    wcursyncup: none,
    wtouchln: () => [int(-1, 5), int(-1, 5), bit()],
    mvwin: () => [int(-1, 4), int(-1, 8)],
    mvderwin: () => [int(-1, 2), int(-1, 3)],
    overlay: () => [other()],
    copywin: () => [other(), bit(), bit(), ...rectangle(int(0, 2), int(0, 3)), bit()],
  };
}

export function mixed(b) {
  const [int, pick] = [b.int.bind(b), b.pick];
  Object.assign(b, { rows: 8, cols: 20 });
  const colored = b.term !== 'vt100' && int(0, 3) > 0;
  if (colored) b.call('start_color');
  for (let pair = 1; colored && pair <= 3; pair++) b.call('init_pair', pair, int(0, 7), int(0, 7));
  const outer = b.create('newwin', 4, 8, 1, 2);
  const pad = b.create('newpad', 10, 24);
  const pads = [pad, b.create('subpad', pad, 4, 9, 2, 2)];
  const windows = [0, 0, outer, b.create('derwin', outer, 3, 5, 1, 1), b.create('subwin', 0, 3, 6, 2, 4), ...pads];
  const spare = b.create('dupwin', outer);
  const makers = argumentMakers({ int, pick, bit: b.bit }, colored, () => spare);
  const chosen = ['wmove', 'waddnstr', ...Array.from({ length: 8 }, () => pick(Object.keys(makers)))];
  for (let frame = 0; frame < 16; frame++) {
    const win = pick(windows);
    for (let n = int(1, 4); n > 0; n--) {
      const name = pick(chosen);
      b.call(name, win, ...makers[name]());
    }
    for (const query of QUERIES) b.call(query, win);
    if (int(0, 5) === 0) {
      b.call('wresize', spare, int(0, 6), int(1, 12));
      b.call('wtouchln', spare, 0, 6, 1);
    }
    if (int(0, 3) === 0) b.call('wnoutrefresh', spare);
    if (pads.includes(win)) b.show('prefresh', win, 0, 0, 1, 1, 4, 10);
    else b.show('wrefresh', win);
  }
}
