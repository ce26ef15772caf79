// Shows a lesson's own HTML, in the words for one language.
import entries from 'virtual:api';
import { html } from '../shell/dom.ts';
import type { Language } from './language.ts';

const api = new Set(entries.map(({ name }) => name));

export function showProse(parent: HTMLElement, markup: string, language: Language): void {
  parent.innerHTML = markup;
  for (const part of parent.querySelectorAll(`[data-in]:not([data-in~="${language}"])`)) part.remove();
  for (const code of parent.querySelectorAll('code')) {
    const name = code.textContent;
    const text = code.dataset[language] ?? name;
    code.replaceChildren(api.has(name) ? html('a', { href: `reference.html#${name}` }, text) : text);
  }
}
