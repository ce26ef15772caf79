import type { Screen } from 'webcurses/playground';
import type { Lesson } from './lesson.ts';
import padsProgram from './programs/pads.ts?raw';
import windowsProgram from './programs/windows.ts?raw';

const numberAfter = (label: string, screen: Screen): number =>
  Number(screen.text().match(new RegExp(`${label}: (\\d+)`))?.[1]);

const windows: Lesson = {
  id: 'windows',
  title: 'Windows',
  label: 'Windows',
  text: `
    <p>A window is a rectangle with its own cursor, its own pen and its own <code>0, 0</code>. Make one with
    <code>newwin</code>, and the code that fills it never needs to know where on the screen it sits.</p>
    <p>You know the calls already. Put a <code>w</code> in the name and the window first in the arguments:
    <code>addstr</code> becomes <code>waddstr</code>, and <code>mvaddstr</code> becomes <code>mvwaddstr</code>. The
    plain forms were working on the window <code>stdscr</code> all along.</p>
    <p><code>wrefresh</code> is really two steps. <code>wnoutrefresh</code> copies a window into the next picture, and
    <code>doupdate</code> sends that picture. With several windows, copy them all and send once. That is fewer bytes,
    and nobody sees a half-finished screen.</p>`,
  starter: windowsProgram,
  task: `Each key now causes two updates, and between them a bale has vanished with no sheep to show for it. Change both
    windows in a single update.`,
  hint: 'Use <code>wnoutrefresh</code> on each window, then one <code>doupdate</code>.',
  solution: [
    ['wrefresh(barn);\n    wrefresh(field);', 'wnoutrefresh(barn);\n    wnoutrefresh(field);\n    doupdate();'],
  ],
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
    <p>A pad has no place of its own, so <code>prefresh</code> takes six numbers. The first two are the cell of the pad
    that goes in the porthole's top left corner. The other four are the porthole on the screen: top, left, bottom and
    right.</p>
    <p>Scrolling is now a matter of changing a number and calling <code>prefresh</code> again. Nothing is drawn twice.
    Click the terminal and sail south.</p>`,
  starter: padsProgram,
  task: 'Make the right and left arrows move the view sideways, and go and find the treasure.',
  hint: `Change <code>view.left</code> on <code>KEY_RIGHT</code> and <code>KEY_LEFT</code>. Steps of a few columns get
    you there sooner.`,
  solution: [
    [
      'view.top++;',
      `view.top++;
    if (key === KEY_LEFT && view.left > 0) view.left -= 4;
    if (key === KEY_RIGHT && view.left < 140) view.left += 4;`,
    ],
  ],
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
