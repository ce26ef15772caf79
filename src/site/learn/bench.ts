// The playground element, as the tutorial and the playground page use it.
import 'webcurses/playground';
import type { CursesPlaygroundElement } from 'webcurses/playground';
import { button, byId, html } from '../shell/dom.ts';
import './bench.css';

/** Puts a new element for `code` on the page, in the place of the last. `actions` are further buttons. */
export function showBench(
  code: string,
  attributes: Record<string, string | number>,
  actions: Record<string, () => unknown>,
): CursesPlaygroundElement {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action, { slot: 'actions' }));
  const block = html('pre', { class: 'code' }, code);
  const bench = html('curses-playground', { language: 'ts', assets: 'standalone/', ...attributes }, block, ...buttons);
  byId('workbench').replaceChildren(bench);
  return bench;
}
