// Writes the API reference as HTML, for src/site/reference/reference.html.
import type { ApiEntry } from 'virtual:api';
import { Marked } from 'marked';
import { escapeHtml, highlight } from './highlight.ts';

function groupBy(items: readonly ApiEntry[], keyOf: (item: ApiEntry) => string): [string, ApiEntry[]][] {
  const groups = new Map<string, ApiEntry[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** An entry point's sections: its subjects, each with its calls before its constants, and then its types. */
function sections(members: readonly ApiEntry[]): [string, ApiEntry[]][] {
  const kinds = ['function', 'variable', 'constant', 'type'];
  const byKind = (items: readonly ApiEntry[]): ApiEntry[] =>
    items.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  if (members.length < 20) return [['', byKind(members)]];
  const typesLast = members.toSorted((a, b) => +(a.kind === 'type') - +(b.kind === 'type'));
  return groupBy(typesLast, ({ kind, subject }) => (kind === 'type' ? 'Types' : subject)).map(([title, items]) => [
    title,
    byKind(items),
  ]);
}

const slug = (name: string): string => name.toLowerCase().replace(/\W+/g, '-');

/** Joins the exports that several entry points share, such as E_OK, under the first. */
function withoutRepeats(api: readonly ApiEntry[]): Map<ApiEntry, string[]> {
  const first = new Map<string, ApiEntry>();
  const entries = new Map<ApiEntry, string[]>();
  for (const item of api) {
    const key = `${item.signature} ${item.doc}`;
    const kept = first.get(key) ?? item;
    first.set(key, kept);
    entries.set(kept, [...(entries.get(kept) ?? []), item.entry]);
  }
  return entries;
}

/** Gives the table of contents and the entries. An entry's anchor is its name, unless an earlier one has it. */
export function reference(api: readonly ApiEntry[]): { contents: string; body: string } {
  const homes = withoutRepeats(api);
  const items = [...homes.keys()];
  const named = new Map(items.toReversed().map((item) => [item.name, item]));
  const anchor = (item: ApiEntry): string => (named.get(item.name) === item ? '' : `${slug(item.entry)}.`) + item.name;

  const markdown = new Marked({
    renderer: {
      html: ({ text }) => escapeHtml(text),
      code: ({ text, lang }) => `<pre class="code">${highlight(text, lang === 'html' ? 'html' : 'ts')}</pre>`,
      codespan: ({ text }) =>
        named.has(text) ? `<a href="#${text}"><code>${text}</code></a>` : `<code>${escapeHtml(text)}</code>`,
    },
  });

  function article(item: ApiEntry): string {
    const { name, kind, signature, doc, c, python } = item;
    const forms = [
      ['C', c],
      ['Python', python],
    ].flatMap(([language, form]) => (form ? `<dt>${language}</dt><dd>${escapeHtml(form)}</dd>` : []));
    const title = `<a href="#${anchor(item)}">${name}</a>`;
    const inline = kind !== 'type' && !signature.includes('\n');
    const rest = escapeHtml(signature.slice(name.length));
    return `<article id="${anchor(item)}" class="${kind}" data-name="${name}" data-entry="${homes.get(item)?.join(', ')}">
<h4>${title}${inline ? `<span>${rest}</span>` : ''}</h4>
${inline ? '' : `<pre class="code">${highlight(signature)}</pre>`}${forms.length ? `<dl>${forms.join('')}</dl>` : ''}${markdown.parse(doc)}</article>`;
  }

  let contents = '';
  let body = '';
  for (const [entry, members] of groupBy(items, (item) => item.entry)) {
    const subjects = sections(members);
    const id = (subject: string): string => `${slug(entry)}--${slug(subject)}`;
    const links = subjects.map(([subject]) => `<a href="#${id(subject)}">${subject}</a>`);
    contents += `<li><a href="#${slug(entry)}">${entry}</a>${links.length > 1 ? `<div>${links.join(' ')}</div>` : ''}</li>`;
    body += `<h2 id="${slug(entry)}">${entry}</h2>`;
    for (const [subject, exports] of subjects) {
      body += `<section><h3 id="${id(subject)}">${subject || 'Exports'}</h3>${exports.map(article).join('\n')}</section>`;
    }
  }
  return { contents, body };
}
