// The playground element, as the tutorial and the playground page use it.
import 'webcurses/playground';
import type { CursesPlaygroundElement } from 'webcurses/playground';
import { button, byId, html } from '../shell/dom.ts';
import type { Language } from './language.ts';
import './bench.css';

/** The languages whose programs start unasked. A compiler or an interpreter is fetched only for a press of Run. */
const ready = new Set<Language>(['ts']);

/** Puts a new element for `code` on the page, in the place of the last. `actions` are further buttons. */
export function showBench(
  language: Language,
  code: string,
  attributes: Record<string, string | number>,
  actions: Record<string, () => unknown>,
): CursesPlaygroundElement {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action, { slot: 'actions' }));
  const block = html('pre', { class: 'code' }, code);
  const usual = { language, assets: 'standalone/', start: ready.has(language) ? 'run' : 'edit' };
  const bench = html('curses-playground', { ...usual, ...attributes }, block, ...buttons);
  bench.addEventListener('run', () => ready.add(language));
  byId('workbench').replaceChildren(bench);
  return bench;
}
