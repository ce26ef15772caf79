// How each call is written in C and in Python, read from the tables that the two bindings are made from.
import { readdirSync, readFileSync } from 'node:fs';
import type { ApiEntry } from 'virtual:api';
import { prototypes } from '../../src/c/curses/generate/functions.ts';
import { SECTIONS } from '../../src/c/curses/table/index.ts';
import type { System } from '../../src/process/system.ts';
import type { Builtins } from '../../src/python/api/functions.ts';
import { cursesModule, windowMethods } from '../../src/python/curses/module.ts';
import { panelMethods, panelModule } from '../../src/python/curses/panel.ts';

const HEADERS = 'src/c/curses/include';

/** The calls whose Python name is not simply their own without `mv` and `w`. Those of `stdscr` share a window's. */
const RENAMED: Record<string, string> = {
  'curses.color_pair': 'COLOR_PAIR',
  'curses.pair_number': 'PAIR_NUMBER',
  'curses.init_pair': 'init_extended_pair',
  'curses.init_color': 'init_extended_color',
  'curses.pair_content': 'extended_pair_content',
  'curses.color_content': 'extended_color_content',
  'curses.tparm': 'tiparm',
  'window.addch': 'add_wch',
  'window.addstr': 'addwstr printw',
  'window.addnstr': 'addnwstr',
  'window.insstr': 'ins_wstr',
  'window.insnstr': 'ins_nwstr',
  'window.instr': 'innstr',
  'window.getstr': 'getnstr',
  'window.attron': 'attr_on',
  'window.attroff': 'attr_off',
  'window.attrset': 'attr_set',
  'window.scroll': 'scrl',
  'window.echochar': 'pechochar',
  'window.refresh': 'prefresh',
  'window.noutrefresh': 'pnoutrefresh',
  'window.overlay': 'copywin',
  'window.getyx': 'getcury getcurx',
  'window.getbegyx': 'getbegy getbegx',
  'window.getmaxyx': 'getmaxy getmaxx',
  'window.getparyx': 'getpary getparx',
};

function cForms(): Map<string, string> {
  const headers = readdirSync(HEADERS, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.h'));
  const text = headers.map((name) => readFileSync(`${HEADERS}/${name}`, 'utf8')).join('\n');
  const macros = [...text.matchAll(/^#define ((\w+)\([^)]*\))/gm)].map(([, form, name]): [string, string] => [
    name,
    form,
  ]);
  return new Map([...macros, ...SECTIONS.flatMap(prototypes)]);
}

function pythonForms(): Map<string, string> {
  const forms = new Map<string, string>();
  function add(owner: string, builtins: Builtins<never>, namesOf: (name: string) => string[]): void {
    for (const [name, { parameters }] of Object.entries(builtins)) {
      const form = `${owner}.${name}(${parameters.replaceAll('_curses.', '')})`;
      const others = RENAMED[`${owner}.${name}`]?.split(' ') ?? [];
      for (const each of [name, ...others].flatMap(namesOf)) forms.set(each, form);
    }
  }
  // Later ones win: `top_panel` raises a panel in C, and finds one in Python.
  add('window', windowMethods, (name) => ['', 'w', 'mv', 'mvw'].map((prefix) => prefix + name));
  add('curses', cursesModule({} as System).functions, (name) => [name]);
  add('curses.panel', panelModule.functions, (name) => [name]);
  add('panel', panelMethods, (name) =>
    [`${name}_panel`, `panel_${name}`, name.replace('set_', 'set_panel_')].filter((each) => each !== name),
  );
  return forms;
}

/** The same entries, with the C and Python forms of the calls that have them. */
export function withForms(entries: readonly ApiEntry[]): ApiEntry[] {
  const [c, python] = [cForms(), pythonForms()];
  const isCurses = ({ kind, entry }: ApiEntry): boolean =>
    kind === 'function' && /^webcurses(\/(panel|menu|form))?$/.test(entry);
  return entries.map((item) =>
    isCurses(item) ? { ...item, c: c.get(item.name), python: python.get(item.name) } : item,
  );
}
