import type { Lesson } from './lesson.ts';

const hello: Lesson = {
  id: 'hello',
  title: 'Hello, terminal',
  label: 'Hello',
  text: `
    <p>A terminal is a grid of cells, each with room for one character. Curses lets you treat it like squared paper:
    pick a cell and write there. You can change any of the program, and run it as often as you like.</p>
    <p data-in="ts"><code>run</code> connects your function to the terminal, and tidies up afterwards.
    <code>initscr</code> hands you a blank screen.</p>
    <p data-in="c"><code>initscr</code> takes the terminal and hands you a blank screen, and <code>endwin</code> gives
    it back.</p>
    <p data-in="python"><code>curses.wrapper</code> takes the terminal, calls your function with a blank screen, and
    tidies up afterwards.</p>
    <p><span data-in="ts c"><code>mvaddstr</code> is two words run together: <em>move</em>, then <em>add a
    string</em>.</span><span data-in="python"><code>addstr</code> adds a string at a place.</span> Last,
    <code>getch</code> waits for the keyboard, which keeps the greeting on show.</p>
    <p>One habit to pick up now: <strong>the row comes first</strong>. Positions are always <code>y, x</code>, counted
    from <code>0, 0</code> at the top left. The screen is <code>LINES</code> rows tall and <code>COLS</code> columns
    wide.</p>`,
  task: `Move the greeting to the middle of the screen. <span data-in="ts">Use any curses name you like: Run imports it
    for you.</span><span data-in="python">Its size is <code>curses.LINES</code> by <code>curses.COLS</code>.</span>`,
  hint: `Half of <code>LINES</code> is the middle row. For the column, take the greeting's length from
    <code>COLS</code> and halve what is left. <span data-in="ts">Positions are whole numbers, so round with
    <code>Math.floor</code>.</span><span data-in="python">Positions are whole numbers, so divide with
    <code>//</code>.</span>`,
  solutions: {
    ts: [
      ['y = 0', 'y = Math.floor(LINES / 2)'],
      ['x = 0', 'x = Math.floor((COLS - greeting.length) / 2)'],
    ],
    c: [
      ['y = 0', 'y = LINES / 2'],
      ['x = 0', 'x = (COLS - strlen(greeting)) / 2'],
    ],
    python: [
      ['y = 0', 'y = curses.LINES // 2'],
      ['x = 0', 'x = (curses.COLS - len(greeting)) // 2'],
    ],
  },
  async check({ screen }) {
    const greeting = 'Hello, terminal!';
    const at = screen().find(greeting);
    if (!at) return `“${greeting}” is not on the screen.`;
    const [y, x] = [(screen().rows - 1) / 2, (screen().cols - greeting.length) / 2];
    if (Math.abs(at.y - y) > 1) return `The greeting is on row ${at.y}, and the middle is row ${Math.ceil(y)}.`;
    if (Math.abs(at.x - x) > 1) return `The row is right. The greeting starts in column ${at.x}; ${x} would centre it.`;
  },
};

const refresh: Lesson = {
  id: 'refresh',
  title: 'Nothing shows until you refresh',
  label: 'Refresh',
  text: `
    <p>This countdown has a bug: two seconds of silence, and the rocket is gone. The numbers were written, but nobody
    saw them.</p>
    <p>Drawing calls never touch the terminal. They change a picture in memory, called <code>stdscr</code>. When you
    call <code>refresh</code>, curses compares that picture with what the terminal shows and sends <strong>only the
    difference</strong>. So draw as much as you like, in any order; you pay only for what ends up changed.</p>
    <p>Why did the first lesson work, then? Because <code>getch</code> refreshes before it waits. <code>napms</code>,
    which sleeps for some milliseconds, does not.</p>
    <p>The <strong>wire inspector</strong> under the terminal keeps each update as a frame. Once the countdown works,
    open it and step back: going from 5 to 4 takes a couple of bytes, although the whole line was drawn again.</p>`,
  task: 'Make every number of the countdown appear, from 5 down to 1.',
  hint: 'The terminal has to be told after each number is drawn, and before the nap.',
  solutions: {
    ts: [['    await napms', '    refresh();\n    await napms']],
    c: [['    napms', '    refresh();\n    napms']],
    python: [['        curses.napms', '        stdscr.refresh()\n        curses.napms']],
  },
  async check({ frames, screen }) {
    const shown = (count: number): boolean => frames().some(({ screen }) => screen.find(`Launch in ${count}`));
    const missed = [5, 4, 3, 2, 1].filter((count) => !shown(count));
    if (missed.length > 0) return `The terminal never showed ${missed.join(', ')}.`;
    if (!screen().find('Lift-off!')) return 'The countdown works, but “Lift-off!” is missing.';
  },
};

const colour: Lesson = {
  id: 'colour',
  title: 'Attributes and colour',
  label: 'Colour',
  text: `
    <p>Think of a pen. <code>attron</code> changes it, everything that you write from then on comes out that way, and
    <code>attroff</code> changes it back. <code>A_BOLD</code>, <code>A_UNDERLINE</code>, <code>A_REVERSE</code> and
    <code>A_DIM</code> are bits, so you can join them with <code>|</code>.</p>
    <p>Colours come in numbered <strong>pairs</strong> of ink and paper. Call <code>start_color</code> once, describe a
    pair with <code>init_pair</code>, and <code data-python="color_pair">COLOR_PAIR</code> turns its number into one more attribute. After
    <code>use_default_colors</code>, the colour <code>-1</code> means “whatever the terminal had”.</p>
    <p>Now switch the profile to <code>vt100</code>, a terminal from 1978. The green is gone and the program carries on:
    curses sends only what the terminal understands. <span data-in="python">In Python a call that fails raises
    <code>curses.error</code>, so the program asks <code>has_colors</code> first.</span></p>`,
  task: 'This is an emergency. Show <code>FAIL</code> in bold red, and leave “Coffee machine” as it is.',
  hint: `Make pair 2 with <code>COLOR_RED</code>. Turn on <code data-python="color_pair(2) | A_BOLD">COLOR_PAIR(2) | A_BOLD</code> before the word, and turn
    it off after.`,
  solutions: {
    ts: [
      [
        "  mvaddstr(5, 2, 'FAIL');",
        `  init_pair(2, COLOR_RED, -1);
  attron(COLOR_PAIR(2) | A_BOLD);
  mvaddstr(5, 2, 'FAIL');
  attroff(COLOR_PAIR(2) | A_BOLD);`,
      ],
    ],
    c: [
      [
        '  mvaddstr(5, 2, "FAIL");',
        '  init_pair(2, COLOR_RED, -1);\n  attron(COLOR_PAIR(2) | A_BOLD);\n  mvaddstr(5, 2, "FAIL");\n  attroff(COLOR_PAIR(2) | A_BOLD);',
      ],
    ],
    python: [
      [
        '    stdscr.addstr(5, 2, "FAIL")',
        '    bad = curses.A_BOLD\n    if curses.has_colors():\n        curses.init_pair(2, curses.COLOR_RED, -1)\n        bad |= curses.color_pair(2)\n    stdscr.addstr(5, 2, "FAIL", bad)',
      ],
    ],
  },
  async check({ screen }) {
    const [word, rest] = ['FAIL', 'Coffee machine']
      .map((text) => screen().find(text))
      .map((at) => at && screen().cell(at.y, at.x));
    if (!word || !rest) return 'Both “FAIL” and “Coffee machine” have to stay on the screen.';
    if (word.fg !== 1 && word.fg !== 9) return '“FAIL” is not red yet.';
    if (!word.bold) return '“FAIL” is red. Now make it bold too.';
    if (rest.fg === word.fg || rest.bold) return 'The style leaked into “Coffee machine”. Turn it off.';
  },
};

const input: Lesson = {
  id: 'input',
  title: 'Reading the keyboard',
  label: 'Input',
  text: `
    <p>Nearly every curses program is one loop: draw, wait for a key, change something. Click a terminal and press the
    left and right arrows.</p>
    <p>Three calls set the keyboard up. <code>cbreak</code> delivers each key at once, with no wait for Enter.
    <code>noecho</code> stops keys from being printed. And <code>keypad</code> turns the burst of bytes that an arrow
    sends into one code, such as <code>KEY_LEFT</code>. <span data-in="python"><code>curses.wrapper</code> makes all
    three calls for you.</span> Other keys come as their character codes. To keep a game moving
    while nobody types, call <code>timeout</code>: <code>getch</code> then gives up in time and returns
    <code>ERR</code>.</p>
    <p>There are two terminals because the program runs twice, and both get your keys. Press Enter. With
    <code>nl</code>, which is how curses starts, it arrives as a newline, 10. With <code>nonl</code> it is the carriage
    return that the keyboard really sent, 13. Neither changes the output.</p>`,
  compare: ['nl'],
  task: 'Our hero can only walk sideways. Make the up and down arrows move the <code>@</code> by one row.',
  hint: 'The codes are <code>KEY_UP</code> and <code>KEY_DOWN</code>. Rows count from the top, so up is smaller.',
  solutions: {
    ts: [['x++;', 'x++;\n    if (key === KEY_UP) y--;\n    if (key === KEY_DOWN) y++;']],
    c: [['x++;', 'x++;\n    if (key == KEY_UP) y--;\n    if (key == KEY_DOWN) y++;']],
    python: [
      [
        'x += 1',
        'x += 1\n        if key == curses.KEY_UP:\n            y -= 1\n        if key == curses.KEY_DOWN:\n            y += 1',
      ],
    ],
  },
  async check({ press, screen }) {
    for (const [key, dy, dx] of [
      ['Up', -1, 0],
      ['Down', 1, 0],
      ['Right', 0, 1],
    ] as const) {
      const from = screen().find('@');
      await press(`Arrow${key}`);
      const to = screen().find('@');
      if (!from || !to) return 'There is no @ on the screen.';
      if (to.y !== from.y + dy || to.x !== from.x + dx)
        return `${key} should take the @ to ${from.y + dy}, ${from.x + dx}, but it is at ${to.y}, ${to.x}.`;
    }
  },
};

export const basics: readonly Lesson[] = [hello, refresh, colour, input];
