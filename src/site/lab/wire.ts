// The lab's list of recent refreshes.

import { decode, spell } from '../../playground/wire/decode.ts';
import { byId, html, some } from '../shell/dom.ts';

const KEPT = 5;
/** The bytes that fill a bar: about a repaint of the lab's screen. */
const FULL_BAR = 700;

/** Puts a refresh at the top of the list, with its control sequences marked and named. */
export function showRefresh(cause: string, bytes: Uint8Array, term: string, rows: number): HTMLElement {
  const sequences = decode(new TextDecoder().decode(bytes), term, rows).map(({ source, name, label, meaning }) =>
    name === 'text' ? source : html('mark', { title: `${label}: ${meaning}` }, spell(source)),
  );
  const bar = html('div', { class: 'bar' });
  bar.style.width = `${Math.min(100, (100 * bytes.length) / FULL_BAR)}%`;
  const caption = html('p', {}, html('span', {}, cause), html('b', {}, some(bytes.length, 'byte')));

  const list = byId('wire');
  const item = html('li', {}, caption, bar, html('samp', {}, ...sequences));
  list.prepend(item);
  list.children[KEPT]?.remove();
  return item;
}
