import entries from 'virtual:api';
import { python as pythonSupport } from '@codemirror/lang-python';
import { indentUnit } from '@codemirror/language';
import { requireJspi } from '../../worker/require-jspi.ts';
import { fetchLarge, fetchScript } from '../assets.ts';
import { help, type Topic, type Vocabulary } from '../editor/help.ts';
import type { Language } from './language.ts';

const wrapper: Topic = {
  name: 'wrapper',
  kind: 'function',
  signature: 'curses.wrapper(func, /, *args, **kwds)',
  doc: 'Starts curses, calls `func` with `stdscr`, and gives the terminal back however that ends.',
  home: 'curses',
};

/** By their full names, such as `window.addstr`. Of the calls that share a form, the shortest name has the plainest doc. */
const topics = new Map([['curses.wrapper', wrapper]]);
for (const { name, kind, entry, doc, python } of entries.toSorted((a, b) => a.name.length - b.name.length)) {
  const isValue = entry === 'webcurses' && (kind === 'constant' || kind === 'variable') && /^(?!WA)[A-Z]/.test(name);
  const signature = python ?? (isValue ? `curses.${name}` : '');
  const [path, home, member] = /^([\w.]+)\.(\w+)/.exec(signature) ?? [];
  if (path && !topics.has(path)) topics.set(path, { name: member, kind, signature, doc, home });
}

const within = (...homes: string[]): Topic[] =>
  homes.flatMap((wanted) => [...topics.values()].filter(({ home }) => home === wanted));
const [ofModule, ofPanelModule, ofObjects] = [within('curses'), within('curses.panel'), within('window', 'panel')];

const vocabulary: Vocabulary = {
  topicsAt({ name }, before) {
    if (/String|Comment/.test(name) || !before.endsWith('.')) return undefined;
    if (/\bcurses\.$/.test(before)) return ofModule;
    if (/\bcurses\.panel\.$/.test(before)) return ofPanelModule;
    return /\bpanel\.$/.test(before) ? [...ofPanelModule, ...ofObjects] : ofObjects;
  },
};

const support = pythonSupport();

export const python: Language = {
  extension: [support, indentUnit.of('    '), help(support.language, vocabulary)],
  async prepare(code, { assets, progress, portable }) {
    if (!portable) requireJspi();
    progress('Loading Python');
    const names = ['script', 'code', 'standardLibrary', 'library'];
    const [script, files] = await Promise.all([
      fetchScript(assets, 'playground/python.js'),
      fetchLarge(assets, 'python', names, (amount, share) => progress(`Loading Python: ${amount}`, share)),
    ]);
    return { script, job: { code, files } };
  },
  lineOf: ({ file, line }) => (file === 'main.py' ? line : undefined),
};
