import type { Lesson } from './lesson.ts';

const scrolling: Lesson = {
  id: 'scrolling',
  title: 'Scrolling, and where it stops',
  label: 'scrollok',
  text: `
    <p>Every window has a few switches, its <strong>output options</strong>. In these lessons your program runs twice:
    first with the option held off, then as you wrote it. The line is slowed to the speed of an old modem, so that you
    can watch the bytes arrive. Press Run to see it again.</p>
    <p>What should a newline on the last row do? With <code>scrollok</code> off, as it starts, the cursor stays on that
    row and the call <span data-in="ts c">returns <code>ERR</code></span><span data-in="python">raises
    <code>curses.error</code></span>. With it on, the text moves up to make room. The same goes for a character
    in the very last cell. Scrolling happens in memory, and shows at the next refresh.</p>
    <p>Usually only a part should move. <code>setscrreg</code> names the top and bottom rows of a <strong>scrolling
    region</strong>, both included. A newline on its bottom row scrolls those rows and no others.</p>`,
  compare: ['scrollok'],
  baud: 9600,
  task: 'The log sweeps the title away and tramples on the status line. Keep both in place while it scrolls.',
  hint: 'The title is on row 0 and the status line on row <code>LINES - 1</code>. The region is all that lies between.',
  solutions: {
    ts: [['  move(1, 0);', '  setscrreg(1, LINES - 2);\n  move(1, 0);']],
    c: [['  move(1, 0);', '  setscrreg(1, LINES - 2);\n  move(1, 0);']],
    python: [['    stdscr.move(1, 0)', '    stdscr.setscrreg(1, bottom - 1)\n    stdscr.move(1, 0)']],
  },
  async check({ screen, type }) {
    await type(' ');
    if (screen().find("Ship's log")?.y !== 0) return 'The title is no longer on the top row.';
    if (screen().find('Any key')?.y !== screen().rows - 1) return 'The status line is not on the bottom row.';
    if (screen().find('harbour') || !screen().find('Day 15:') || !screen().find('Day 16:'))
      return 'The log should scroll, with the latest days on lines of their own.';
  },
};

const idlok: Lesson = {
  id: 'idlok',
  title: 'Let the terminal move the lines',
  label: 'idlok',
  text: `
    <p>When a window scrolls, every row of it changes, and curses can simply type them all again. But most terminals
    can shift lines themselves, for a handful of bytes. <code>idlok</code>, short for “insert and delete lines OK”,
    allows that. It starts off, because on some terminals the jump was distracting.</p>
    <p>Both terminals end on the same picture. Compare what it cost them, then open the inspectors: one is full of
    text, while the other has a <code>csr</code>, <code>ind</code> or <code>dl</code> and one new line. You need not
    even scroll: draw the rows in new places, and curses notices that they moved.</p>
    <p>Try <code>vt100</code> too. It cannot delete a line, so curses gets there with the terminal's own scrolling
    region.</p>`,
  compare: ['idlok'],
  baud: 9600,
  task: 'One of the two news feeds is still typed out afresh for each headline. Make it as cheap as the other.',
  hint: 'An option belongs to one window. Which window has been left out?',
  solutions: {
    ts: [['  idlok(upper, true);', '  idlok(upper, true);\n  idlok(lower, true);']],
    c: [['  idlok(upper, TRUE);', '  idlok(upper, TRUE);\n  idlok(lower, TRUE);']],
    python: [['    upper.idlok(True)', '    upper.idlok(True)\n    lower.idlok(True)']],
  },
  async check({ screen, sequences, type }) {
    const before = screen();
    const typed = sequences(await type(' ')).filter(({ name }) => name === 'text');
    const moved = (y: number): boolean => before.line(y + 1) !== '' && screen().line(y) === before.line(y + 1);
    if (![0, 4, 7, 10].every(moved)) return 'A key should scroll both feeds up by one line.';
    const count = typed.reduce((sum, { source }) => sum + source.length, 0);
    if (count > 3 * screen().cols) return `Two new headlines took ${count} characters: old ones are being typed again.`;
  },
};

const idcok: Lesson = {
  id: 'idcok',
  title: 'Sliding characters along a line',
  label: 'idcok',
  text: `
    <p><code>idcok</code> is the sideways cousin of <code>idlok</code>. It lets curses ask the terminal to insert or
    delete characters, which slides the rest of the row along. It is the one window option that <strong>starts
    on</strong>.</p>
    <p>The ticker draws its whole row every time. With the option on, curses sees the old text one step to the left, so
    it deletes one character (<code>dch</code>) and adds one at the far end. With it off, the whole row goes down the
    wire, and at this speed you can tell.</p>
    <p>An option is a permission, never a promise. A <code>vt100</code> cannot slide characters, so there both sides
    cost the same. <code>has_ic</code> tells you whether a terminal can.</p>`,
  compare: ['idcok'],
  baud: 2400,
  task: `After the ticker, type a word: it flattens the fox. Make typing push the sentence to the right, and let the
    terminal do the pushing.`,
  hint: '<code>addch</code> writes over a cell. <code>insch</code> makes room first.',
  solutions: {
    ts: [
      ['addch(key)', 'insch(key)'],
      ['addch, ', ''],
    ],
    c: [['addch(key)', 'insch(key)']],
    python: [['addch(key)', 'insch(key)']],
  },
  async check({ screen, sequences, type }) {
    const sent = sequences(await type('sly '));
    if (!screen().find('The sly fox jumps over the dog'))
      return `Typing “sly ” should give “The sly fox jumps over the dog”, but the row reads “${screen().line(6)}”.`;
    if (!sent.some(({ name }) => ['ich', 'ich1', 'smir'].includes(name)))
      return 'The picture is right, but the terminal was never asked to insert. Is idcok on?';
  },
};

const repaint: Lesson = {
  id: 'repaint',
  title: 'Sooner, and from scratch',
  label: 'immedok, clearok',
  text: `
    <p>Two options overrule the habit of sending little, and late. Use the Option switch to compare each.</p>
    <p>With <code>immedok</code> on, every call that changes the window ends in a refresh. The four steps appear one by
    one with no <code>refresh</code> in sight. It is handy for debugging, and costly in a busy loop, where each call
    becomes an update.</p>
    <p>Curses never looks at the terminal; it only remembers what it sent. If line noise or another program scribbles
    there, no ordinary refresh will mend it. <code>clearok</code> makes the window's next refresh wipe the terminal and
    paint everything again, <strong>once</strong>. <span data-in="ts c">Set it on <code>curscr</code>, and the next refresh
    of any window does that.</span> This is what Ctrl-L does in most editors.</p>`,
  compare: ['immedok', 'clearok'],
  baud: 2400,
  task: 'Press <kbd>n</kbd> for noise, then <kbd>r</kbd>. Nothing happens. Make <kbd>r</kbd> repair the screen.',
  hint: `<code>touchwin</code> only makes curses compare the window with its memory again, and those two agree. Tell it
    to stop trusting its memory.`,
  solutions: {
    ts: [
      ['touchwin(stdscr)', 'clearok(curscr, true)'],
      [' touchwin,', ''],
    ],
    c: [['touchwin(stdscr)', 'clearok(curscr, TRUE)']],
    python: [['touchwin()', 'clearok(True)']],
  },
  async check({ screen, type }) {
    await type('n');
    if (!screen().find('#%&')) return 'The noise should stay on the screen from n until r.';
    await type('r');
    if (screen().find('#%&')) return 'The noise is still there after r.';
    if (!screen().find('Screech... done')) return 'The noise is gone, but so is the text that was under it.';
  },
};

const cursor: Lesson = {
  id: 'cursor',
  title: 'Where the cursor ends up',
  label: 'leaveok',
  text: `
    <p>There are two cursors. The window's is where your next character will go. The terminal's is the one that you
    see, and it runs about as the screen is painted. A refresh normally ends by bringing the second to the first.</p>
    <p><code>leaveok</code> saves that last trip, and leaves the cursor wherever the painting stopped. Here it spares
    two journeys for each <code>#</code>, there and back. Open an inspector to see both cursors marked. When several
    windows go into an update, the last one decides.</p>
    <p>A cursor that is left behind is still visible. <code>curs_set</code> deals with that: 0 hides it, 1 shows it, and
    2 makes it hard to miss.</p>`,
  compare: ['leaveok'],
  baud: 2400,
  task: `Hide the cursor while the bar grows. When the bar is full, show the cursor again, waiting after “Your
    name:”.`,
  hint: `Call <code>curs_set</code> before the loop and after it. The prompt also needs <code>leaveok</code> turned off,
    and a <code>refresh</code>.`,
  solutions: {
    ts: [
      ['  leaveok(stdscr, true);', '  curs_set(0);\n  leaveok(stdscr, true);'],
      ['  const name', '  leaveok(stdscr, false);\n  curs_set(1);\n  refresh();\n  const name'],
    ],
    c: [
      ['  leaveok(stdscr, TRUE);', '  curs_set(0);\n  leaveok(stdscr, TRUE);'],
      ['  char name', '  leaveok(stdscr, FALSE);\n  curs_set(1);\n  refresh();\n  char name'],
    ],
    python: [
      ['    stdscr.leaveok(True)', '    curses.curs_set(0)\n    stdscr.leaveok(True)'],
      ['    name =', '    stdscr.leaveok(False)\n    curses.curs_set(1)\n    stdscr.refresh()\n    name ='],
    ],
  },
  async check({ frames, screen }) {
    const growing = frames().filter(({ screen }) => screen.find('##') && !screen.find('#'.repeat(20)));
    if (growing.length === 0) return 'The bar should grow step by step.';
    if (growing.some(({ screen }) => screen.cursor.visible)) return 'The cursor is visible while the bar grows.';
    const { y, x, visible } = screen().cursor;
    if (!visible) return 'The cursor is still hidden at the prompt.';
    if (y !== 1 || x < 12 || x > 14) return `The cursor is stranded at ${y}, ${x}. The prompt waits at 1, 13.`;
  },
};

export const optionLessons: readonly Lesson[] = [scrolling, idlok, idcok, repaint, cursor];
