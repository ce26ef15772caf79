// The apps' pages: what each says about its program, in the one template that they share.
import { readFileSync } from 'node:fs';

interface App {
  /** The name of its page, and of its folder in src/site/apps. */
  name: string;
  title: string;
  lede: string;
  /** As HTML. */
  notes: string;
  /** Keys, with spaces between, and what they do. */
  keys: [string, string][];
  /** The calls that it shows off. */
  uses: string[];
}

export const apps: App[] = [
  {
    name: 'blocks',
    title: 'Blocks',
    lede: 'A falling-blocks game, with levels and a preview.',
    notes:
      'Three windows and one loop. <code>getch</code> waits only until the piece is due to fall, every frame is drawn whole, and curses sends just the squares that moved.',
    keys: [
      ['← →', 'Move'],
      ['↑', 'Turn'],
      ['↓', 'Fall faster'],
      ['Space Tab', 'Drop'],
      ['p', 'Pause'],
      ['q', 'Quit'],
    ],
    uses: ['newwin', 'box', 'timeout', 'init_pair', 'wnoutrefresh', 'napms'],
  },
  {
    name: 'editor',
    title: 'Editor',
    lede: 'A text editor, with wide text, search and undo.',
    notes:
      'The text lies in a scrolling region. The terminal moves lines and characters by itself, so a key costs a few bytes. Drag the corner of the screen to resize it.',
    keys: [
      ['Ctrl-F', 'Find, and find again'],
      ['Ctrl-K Ctrl-U', 'Cut and paste lines'],
      ['Ctrl-Z', 'Undo'],
      ['Ctrl-S', 'Save in this browser'],
      ['Ctrl-O', 'Open the tour'],
      ['Ctrl-X', 'Quit'],
    ],
    uses: ['idlok', 'idcok', 'setscrreg', 'scrl', 'get_wch', 'wcswidth'],
  },
  {
    name: 'dashboard',
    title: 'Dashboard',
    lede: 'Panels, a menu, a form, a pad and the mouse.',
    notes:
      'It watches a fleet of make-believe servers. Click a host, turn the wheel over the events, and drag the form by its title while the panels update beneath it.',
    keys: [
      ['↑ ↓', 'Choose a host'],
      ['PgUp PgDn', 'Scroll the events'],
      ['a', 'Add a host'],
      ['d', 'Delete the host'],
      ['p', 'Pause'],
      ['q', 'Quit'],
    ],
    uses: ['new_panel', 'new_menu', 'new_form', 'newpad', 'copywin', 'getmouse'],
  },
  {
    name: 'dungeon',
    title: 'Dungeon',
    lede: 'A dungeon crawl in C, with a saved game.',
    notes:
      'Plain C, built with <code>webcurses cc *.c</code>. The same files build with <code>gcc *.c -lncurses</code>. It saves with <code>fwrite</code> after every key, so reload the page and carry on.',
    keys: [
      ['← ↓ ↑ →', 'Walk, and fight'],
      ['h j k l', 'The same'],
      ['Space', 'Wait a turn'],
      ['p', 'Drink a potion'],
      ['n', 'New game'],
      ['q', 'Quit'],
    ],
    uses: ['derwin', 'mvwaddch', 'mvwprintw', 'init_pair', 'use_default_colors', 'keypad'],
  },
];

const TEMPLATE = new URL('../../src/site/apps/app.template.html', import.meta.url);

/** The template, with each `%part%` filled in. */
export function appPage(app: App): string {
  const tab = ({ name, title }: App): string =>
    `<a href="${name}.html"${name === app.name ? ' aria-current="page"' : ''}>${title}</a>`;
  const parts: Record<string, string> = {
    name: app.name,
    title: app.title,
    lede: app.lede,
    notes: app.notes,
    tabs: apps.map(tab).join('\n'),
    keys: app.keys
      .map(([keys, effect]) => `<dt>${keys.replace(/\S+/g, '<kbd>$&</kbd>')}</dt><dd>${effect}</dd>`)
      .join('\n'),
    uses: app.uses.map((call) => `<a href="reference.html#${call}">${call}</a>`).join('\n'),
  };
  return readFileSync(TEMPLATE, 'utf8').replace(/%(\w+)%/g, (_, part) => parts[part]);
}
