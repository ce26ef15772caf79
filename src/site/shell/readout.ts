import type { Session } from 'webcurses/page';
import { byId, html, some } from './dom.ts';

/** Keeps the page's `#readout` telling how to reach the terminal, and how many bytes it was last sent. */
export function showReadout(session: Session): void {
  const hint = html('span');
  const bytes = html('b', {}, some(0, 'byte'));
  byId('readout').replaceChildren(hint, html('span', {}, 'last update: ', bytes));

  const { textarea } = session.terminal;
  const hints = { focus: 'Shift+Esc leaves the terminal', blur: 'Click the screen to type in it' };
  hint.textContent = hints.blur;
  for (const [type, text] of Object.entries(hints)) textarea?.addEventListener(type, () => hint.replaceChildren(text));
  session.addEventListener('output', ({ detail }) => bytes.replaceChildren(some(detail.length, 'byte')));
}
