import type { Screen } from 'webcurses/playground';
import type { Lesson } from './lesson.ts';

const numberAfter = (label: string, screen: Screen): number =>
  Number(screen.text().match(new RegExp(`${label}: (\\d+)`))?.[1]);

const windows: Lesson = {
  id: 'windows',
  title: 'Windows',
  label: 'Windows',
  text: `
    <p>A window is a rectangle with its own cursor, its own pen and its own <code>0, 0</code>. Make one with
    <code>newwin</code>, and the code that fills it never needs to know where on the screen it sits.</p>
    <p data-in="python">You know the methods already, since <code>stdscr</code> is a window too.</p>
    <p data-in="ts c">You know the calls already. Put a <code>w</code> in the name and the window first in the arguments:
    <code>addstr</code> becomes <code>waddstr</code>, and <code>mvaddstr</code> becomes <code>mvwaddstr</code>. The
    plain forms were working on the window <code>stdscr</code> all along.</p>
    <p><code data-python="refresh">wrefresh</code> is really two steps. <code data-python="noutrefresh">wnoutrefresh</code> copies a window into the next picture, and
    <code>doupdate</code> sends that picture. With several windows, copy them all and send once. That is fewer bytes,
    and nobody sees a half-finished screen.</p>`,
  task: `Each key now causes two updates, and between them a bale has vanished with no sheep to show for it. Change both
    windows in a single update.`,
  hint: 'Use <code data-python="noutrefresh">wnoutrefresh</code> on each window, then one <code>doupdate</code>.',
  solutions: {
    ts: [['wrefresh(barn);\n    wrefresh(field);', 'wnoutrefresh(barn);\n    wnoutrefresh(field);\n    doupdate();']],
    c: [['wrefresh(barn);\n    wrefresh(field);', 'wnoutrefresh(barn);\n    wnoutrefresh(field);\n    doupdate();']],
    python: [
      [
        'barn.refresh()\n        field.refresh()',
        'barn.noutrefresh()\n        field.noutrefresh()\n        curses.doupdate()',
      ],
    ],
  },
  async check({ screen, type }) {
    const updates = await type(' ');
    if (numberAfter('Bales left', screen()) !== 49 || numberAfter('Happy sheep', screen()) !== 1)
      return 'After one key the screen should show 49 bales and 1 happy sheep.';
    if (updates.length !== 1) return `One key caused ${updates.length} updates.`;
  },
};

const pads: Lesson = {
  id: 'pads',
  title: 'Pads: bigger than the screen',
  label: 'Pads',
  text: `
    <p>A window has to fit on the screen. A <strong>pad</strong> does not: this sea is 60 rows by 200 columns. Draw a
    whole map or document once with <code>newpad</code>, then look at it through a porthole.</p>
    <p>A pad has no place of its own, so <code data-python="refresh">prefresh</code> takes six numbers. The first two are the cell of the pad
    that goes in the porthole's top left corner. The other four are the porthole on the screen: top, left, bottom and
    right.</p>
    <p>Scrolling is now a matter of changing a number and calling <code data-python="refresh">prefresh</code> again. Nothing is drawn twice.
    Click the terminal and sail south.</p>`,
  task: 'Make the right and left arrows move the view sideways, and go and find the treasure.',
  hint: `Change <code data-c="left" data-python="left">view.left</code> on <code>KEY_RIGHT</code> and <code>KEY_LEFT</code>. Steps of a few columns get
    you there sooner.`,
  solutions: {
    ts: [
      [
        'view.top++;',
        `view.top++;
    if (key === KEY_LEFT && view.left > 0) view.left -= 4;
    if (key === KEY_RIGHT && view.left < 140) view.left += 4;`,
      ],
    ],
    c: [
      [
        'top++;',
        'top++;\n    if (key == KEY_LEFT && left > 0) left -= 4;\n    if (key == KEY_RIGHT && left < 140) left += 4;',
      ],
    ],
    python: [
      [
        'top += 1',
        'top += 1\n        if key == curses.KEY_LEFT and left > 0:\n            left -= 4\n        if key == curses.KEY_RIGHT and left < 140:\n            left += 4',
      ],
    ],
  },
  async check({ press, screen }) {
    const sail = async (key: 'Left' | 'Right', goal: string): Promise<boolean> => {
      for (let leg = 0; leg < 12 && !screen().find(goal); leg++) await press(`Arrow${key}`, 5);
      return screen().find(goal) !== undefined;
    };
    if (screen().find('X marks')) return 'The treasure is in view before any sailing. Put it back out at sea.';
    if (!(await sail('Right', 'X marks'))) return 'After 60 presses of Right there is still no treasure in sight.';
    if (!(await sail('Left', 'The treasure lies'))) return 'Found it! But Left does not bring you home again.';
  },
};

export const windowLessons: readonly Lesson[] = [windows, pads];
