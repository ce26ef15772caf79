// Searches the reference, whose entries are already in the page.
import { byId } from '../shell/dom.ts';

const SHOWN = 60;

const input = byId('query') as HTMLInputElement;
const results = byId('results');
const manual = byId('manual');
const entries = [...manual.querySelectorAll('article')].map((article) => ({
  article,
  name: article.dataset.name ?? '',
  text: article.textContent.toLowerCase(),
}));

/** Lower is better: the name itself, then names that start with the query, contain it, or only mention it. */
function rank(name: string, query: string): number {
  const [folded, wanted] = [name.toLowerCase(), query.toLowerCase()];
  const tests = [name === query, folded === wanted, folded.startsWith(wanted), folded.includes(wanted), true];
  return tests.indexOf(true);
}

function search(): void {
  const query = input.value.trim().replace(/\(\)?$/, '');
  const words = query.toLowerCase().split(/\s+/);
  const found = query ? entries.filter(({ text }) => words.every((word) => text.includes(word))) : [];
  found.sort((a, b) => rank(a.name, query) - rank(b.name, query));

  results.replaceChildren(
    ...found.slice(0, SHOWN).map(({ article }) => {
      const copy = article.cloneNode(true) as HTMLElement;
      copy.removeAttribute('id');
      return copy;
    }),
  );
  results.hidden = !query;
  manual.hidden = Boolean(query);
  const total = found.length > SHOWN ? `First ${SHOWN} of ${found.length}` : `${found.length || 'Nothing'}`;
  byId('count').textContent = query ? `${total} found` : `${entries.length} exports`;
}

/** Shows the whole manual again, so that a link into it has somewhere to land. */
function clear(): void {
  input.value = '';
  search();
}

input.addEventListener('input', search);
input.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') results.querySelector('a')?.focus();
});
results.addEventListener('click', (event) => {
  const link = (event.target as Element).closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  clear();
  location.assign(link.href);
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  input.focus();
  input.select();
});
search();
