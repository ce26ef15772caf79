// Six kinds of program, as lists of calls that both ncurses and webcurses can play (see test/ncurses/ncurses.mjs).
// They are seeded, so their bytes are the same on every machine.

const STDSCR = 0;
const [UNDERLINE, REVERSE, BOLD, LINE_DRAWING] = [1 << 17, 1 << 18, 1 << 21, 1 << 22];
const WORDS = `request cache worker session opened closed retry timeout user index queue ready stream
  buffer value return window count`.split(/\s+/);

class Script {
  calls = [];
  #windows = 2;
  #state = 1;

  /** A whole number from 0 up to but not including `limit`. */
  random(limit) {
    this.#state = (this.#state * 48271) % 0x7fffffff;
    return this.#state % limit;
  }

  words = (count) => Array.from({ length: count }, () => WORDS[this.random(WORDS.length)]).join(' ');
  call = (...call) => void this.calls.push(call);

  window(...shape) {
    this.call('newwin', ...shape);
    return this.#windows++;
  }

  /** Makes pairs 1 and up from `[foreground, background]`. */
  colors(pairs) {
    this.call('start_color');
    this.call('use_default_colors');
    for (const [at, pair] of pairs.entries()) this.call('init_extended_pair', at + 1, ...pair);
  }

  add(win, text, attrs = 0, pair = 0) {
    this.call('wattr_set', win, attrs, pair);
    this.call('waddnstr', win, text, -1);
  }

  put(win, y, x, ...styled) {
    this.call('wmove', win, y, x);
    this.add(win, ...styled);
  }

  frame(...windows) {
    for (const win of windows) this.call('wnoutrefresh', win);
    this.calls.push(['doupdate'], ['frame']);
  }
}

const inks = (...colors) => colors.map((color) => [color, -1]);

/** Coloured lines scroll between a title and a status line, a few at a time. */
function logTail(s, rows, cols) {
  s.colors(inks(2, 3, 1, 244));
  s.call('scrollok', STDSCR, 1);
  s.call('idlok', STDSCR, 1);
  s.call('wsetscrreg', STDSCR, 1, rows - 2);
  s.put(STDSCR, 0, 0, ' server.log'.padEnd(cols - 1), REVERSE);
  for (let frame = 0, lines = 0; frame < 300; frame++) {
    for (let burst = s.random(8) ? 1 : 4; burst > 0; burst--) {
      const level = Math.max(s.random(8) - 5, 0);
      s.call('wscrl', STDSCR, 1);
      s.put(STDSCR, rows - 2, 0, `${new Date(++lines * 370).toISOString().slice(11, 23)} `, 0, 4);
      s.add(STDSCR, ['INFO ', 'WARN ', 'ERROR'][level], BOLD, level + 1);
      s.add(STDSCR, ` ${s.words(2 + s.random(6))}`);
    }
    s.put(STDSCR, rows - 1, 0, ` ${lines} lines`.padEnd(cols - 1), REVERSE);
    s.frame(STDSCR);
  }
}

/** Typing, new lines, scrolling and paging in highlighted text beside line numbers; each frame redraws the page. */
function editor(s, rows, cols) {
  s.colors(inks(244, 75, 114));
  s.call('idlok', STDSCR, 1);
  const line = () =>
    ['', '}', `  let ${s.words(2)} = ${s.random(99)};`, `    ${s.words(2 + s.random(4))};`][Math.min(s.random(7), 3)];
  const text = Array.from({ length: 600 }, line);
  const page = rows - 1;
  let [top, y, x] = [0, 5, 0];
  const actions = [
    [
      12,
      () => {
        text[y] = `${text[y].slice(0, x)}${'etaoin '[s.random(7)]}${text[y].slice(x++)}`.slice(0, cols - 7);
      },
    ],
    [
      4,
      () => {
        text[y] = text[y].slice(0, x) + text[y].slice(x + 1);
      },
    ],
    [25, () => y++],
    [12, () => y--],
    [2, () => text.splice(++y, 0, '')],
    [2, () => text.splice(y, 1)],
    [
      1,
      () => {
        y += page;
        top += page;
      },
    ],
  ];
  for (let frame = 0; frame < 300; ) {
    const [repeats, act] = actions[s.random(actions.length)];
    x = s.random(text[y].length + 1);
    for (let n = 0; n < repeats; n++, frame++) {
      act();
      y = Math.max(y, 0);
      x = Math.min(x, text[y].length);
      top = Math.min(Math.max(top, y - page + 1), y);
      for (let row = 0; row < page; row++) {
        s.put(STDSCR, row, 0, `${top + row + 1} `.padStart(5), 0, 1);
        for (const [at, part] of text[top + row].split(/(let|return|\d+)/).entries()) {
          if (part) s.add(STDSCR, part, 0, at % 2 && (part < 'a' ? 3 : 2));
        }
        s.call('wclrtoeol', STDSCR);
      }
      s.put(STDSCR, page, 0, ` notes.ts  ${y + 1}:${x + 1}`.padEnd(cols - 1), REVERSE);
      s.call('wmove', STDSCR, y - top, x + 5);
      s.frame(STDSCR);
    }
  }
}

/** A highlight moves down and up a long list of like rows, on a screen that is erased and redrawn at each frame. */
function fileBrowser(s, rows, cols) {
  s.call('curs_set', 0);
  s.call('idlok', STDSCR, 1);
  const files = Array.from({ length: 400 }, (_, n) => ({
    size: `${(4 * Math.ceil(900 / (n + 1))).toFixed(1)}`.padStart(6),
    bar: `[${'#'.repeat(10 / (1 + n / 8)).padEnd(10)}]`,
    name: `lib${WORDS[(n >> 4) % WORDS.length]}-${s.words(1)}.so.${s.random(4)}`,
  }));
  const fill = (y, attrs) => {
    s.call('wattr_set', STDSCR, attrs, 0);
    s.call('wmove', STDSCR, y, 0);
    s.call('whline', STDSCR, 32, cols);
  };
  for (let frame = 0, at = 0, top = 0; frame < 300; frame++) {
    at += frame % 50 === 49 ? rows >> 1 : frame < 220 ? 1 : -1;
    top = Math.min(Math.max(top, at - rows + 3), at);
    s.call('werase', STDSCR);
    for (const y of [0, rows - 1]) fill(y, REVERSE);
    s.put(STDSCR, 0, 1, '/usr/lib', REVERSE);
    for (let y = 1; y < rows - 1; y++) {
      const { size, bar, name } = files[top + y - 1];
      const attrs = top + y - 1 === at ? REVERSE : 0;
      fill(y, attrs);
      s.put(STDSCR, y, 2, `${size} KiB`, attrs);
      s.put(STDSCR, y, 13, bar, attrs);
      s.put(STDSCR, y, 27, name, attrs);
    }
    s.put(STDSCR, rows - 1, 1, `item ${at + 1} of ${files.length}`, REVERSE);
    s.frame(STDSCR);
  }
}

/** Three boxed windows, erased and redrawn at each frame: meters, a chart that slides left, and a table that reorders. */
function dashboard(s, rows, cols) {
  s.colors(inks(2, 3, 1, 6));
  s.call('curs_set', 0);
  const half = cols / 2;
  const windows = [s.window(10, half, 0, 0), s.window(10, half, 0, half), s.window(rows - 10, cols, 10, 0)];
  const [meters, chart, table] = windows;
  const drift = (value) => Math.min(Math.max(value + s.random(13) - 6, 0), 99);
  let loads = Array.from({ length: 8 }, () => s.random(100));
  const history = Array(half - 2).fill(0);
  const jobs = Array.from({ length: rows - 13 }, () => ({
    id: 1000 + s.random(9000),
    name: s.words(3),
    load: s.random(100),
  }));
  for (let frame = 0; frame < 150; frame++) {
    for (const [at, win] of windows.entries()) {
      s.call('idlok', win, 1);
      s.call('werase', win);
      s.call('wattr_set', win, 0, 0);
      s.call('wborder', win, 0, 0, 0, 0, 0, 0, 0, 0);
      s.put(win, 0, 2, [' Load ', ' History ', ' Jobs '][at], BOLD, 4);
    }
    loads = loads.map(drift);
    for (const [at, load] of loads.entries()) {
      s.put(meters, at + 1, 2, `cpu${at} ${`${load}`.padStart(2)}% `);
      s.add(meters, '█'.repeat((load * (half - 13)) / 100), 0, 1 + Math.floor(load / 34));
    }
    history.push(loads[0]);
    for (let row = 0; row < 8; row++) {
      const bars = history
        .slice(2 - half)
        .map((load) => ' ▂▄▆█'[Math.min(Math.max(Math.floor(load / 3) - 4 * row, 0), 4)]);
      s.put(chart, 8 - row, 1, bars.join(''), 0, 4);
    }
    for (const job of jobs) if (!s.random(4)) job.load = drift(job.load);
    s.put(table, 1, 2, '  ID  LOAD  COMMAND'.padEnd(cols - 4), UNDERLINE);
    for (const [at, { id, load, name }] of jobs.sort((a, b) => b.load - a.load).entries()) {
      s.put(table, at + 2, 2, `${id}  ${`${load}`.padStart(4)}  ${name}`, at ? 0 : BOLD);
    }
    s.frame(...windows);
  }
}

/** A formation marches, balls bounce and a score counts, on a screen erased at each frame. */
function game(s, rows, cols) {
  s.colors(inks(1, 2, 3, 5, 6));
  s.call('curs_set', 0);
  const aliens = Array.from({ length: 32 }, (_, at) => ({ y: 2 + 2 * (at >> 3), x: 2 + 6 * (at & 7) }));
  const balls = Array.from({ length: 6 }, () => ({ y: s.random(1000), x: s.random(1000) }));
  const bounce = (distance, span) => span - Math.abs((distance % (2 * span)) - span);
  for (let frame = 0; frame < 400; frame++) {
    s.call('werase', STDSCR);
    s.put(STDSCR, 0, 1, `SCORE ${`${(32 - aliens.length) * 50 + (frame >> 3)}`.padStart(6, '0')}`, BOLD);
    if (frame % 20 === 19) aliens.splice(s.random(aliens.length), 1);
    const [down, across] = [frame >> 6, bounce(frame >> 2, cols - 50)];
    for (const { y, x } of aliens) s.put(STDSCR, y + down, x + across, frame & 4 ? '/o\\' : '\\o/', 0, y / 2);
    for (const { y, x } of balls)
      s.put(STDSCR, 1 + bounce(y + frame, rows - 4), bounce(x + frame, cols - 1), '*', BOLD, 3);
    s.put(STDSCR, rows - 2, bounce(frame, cols - 6), '<-^->', BOLD, 5);
    s.call('wmove', STDSCR, rows - 1, 0);
    s.call('whline', STDSCR, LINE_DRAWING | 113, cols);
    s.frame(STDSCR);
  }
}

/** A plasma in direct colour, in which most cells change at each frame. */
function animation(s, rows, cols) {
  const wave = (at, period) => Math.abs((at % (2 * period)) - period);
  const shade = (at) => (wave(at * 2, 255) << 16) | (wave(at * 3 + 90, 255) << 8) | (16 + wave(at, 239));
  s.colors(Array.from({ length: 512 }, (_, at) => [-1, shade(at)]));
  s.call('curs_set', 0);
  for (let frame = 0; frame < 30; frame++) {
    for (let y = 0; y < rows; y++) {
      s.call('wmove', STDSCR, y, 0);
      for (let x = 0; x < cols; x++) {
        const level = wave(x + frame, 23) * 7 + wave(2 * y + frame, 17) * 9 + wave(x + 2 * y + 3 * frame, 31) * 5;
        s.call('wcolor_set', STDSCR, 1 + level);
        s.call('waddch', STDSCR, 32);
      }
    }
    s.frame(STDSCR);
  }
}

const program = (write, term, rows, cols) => () => {
  const script = new Script();
  write(script, rows, cols);
  return { term, rows, cols, calls: script.calls };
};

/** Each workload's name, and the function that makes its program. */
export const workloads = {
  'log tail': program(logTail, 'xterm-256color', 40, 120),
  editor: program(editor, 'xterm-256color', 40, 100),
  'file browser': program(fileBrowser, 'xterm-256color', 40, 100),
  dashboard: program(dashboard, 'xterm-256color', 30, 100),
  game: program(game, 'xterm', 24, 80),
  animation: program(animation, 'xterm-direct', 24, 80),
};
