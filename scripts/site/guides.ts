// Makes a page of each guide in docs/, and one that lists them as the README's table does.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked, Renderer } from 'marked';
import { escapeHtml, highlight } from './highlight.ts';

const root = join(import.meta.dirname, '../..');
const read = (path: string): string => readFileSync(join(root, path), 'utf8');

const LANGUAGES = { c: 'c', html: 'html', js: 'ts', jsx: 'ts', python: 'python', ts: 'ts' } as const;
const LINK_TO_GUIDE = /^(?:docs\/)?([\w-]+)\.md(#.*)?$/;

const pageOf = (guide: string): string => `guide-${guide}.html`;
const titleOf = (guide: string): string => /^# (.+)/.exec(read(`docs/${guide}.md`))?.[1].replaceAll('`', '') ?? guide;

/** The README's table of the guides. */
const contents = (): string => /^## Documentation\n+((?:\|.*\n)+)/m.exec(read('README.md'))?.[1] ?? '';

/** The names of the guides, in the table's order. */
function guides(): string[] {
  const table = contents();
  const files = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  return files.sort((a, b) => table.indexOf(`/${a}`) - table.indexOf(`/${b}`)).map((file) => file.slice(0, -3));
}

function render(markdown: string): string {
  const ids = new Map<string, number>([['main', 1]]);
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escapeHtml(text),
      // The same anchors as a repository's browser makes, so that one link serves both.
      heading({ tokens, text, depth }) {
        const slug = text
          .toLowerCase()
          .replace(/[^\w\s-]/g, '')
          .replace(/\s/g, '-');
        const earlier = ids.get(slug) ?? 0;
        ids.set(slug, earlier + 1);
        return `<h${depth} id="${earlier ? `${slug}-${earlier}` : slug}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [, guide, anchor = ''] = LINK_TO_GUIDE.exec(href) ?? [];
        const text = this.parser.parseInline(tokens);
        // The site does not have the repository's other files.
        if (!guide && !/^(#|https:)/.test(href)) return text;
        return `<a href="${escapeHtml(guide ? pageOf(guide) + anchor : href)}">${text}</a>`;
      },
      code({ text, lang = '' }) {
        const language = LANGUAGES[lang as keyof typeof LANGUAGES];
        return `<pre class="code" tabindex="0"><code>${language ? highlight(text, language) : escapeHtml(text)}</code></pre>`;
      },
      table(token) {
        const table = Renderer.prototype.table.call(this, token).replaceAll('<th></th>', '<td></td>');
        return `<div class="table" tabindex="0">${table}</div>`;
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

function page(title: string, markdown: string, current?: string): string {
  const links = guides().map(
    (guide) =>
      `<li><a href="${pageOf(guide)}"${guide === current ? ' aria-current="page"' : ''}>${escapeHtml(titleOf(guide))}</a></li>`,
  );
  const parts: Record<string, string> = { title: escapeHtml(title), body: render(markdown), links: links.join('') };
  return read('src/site/guides/guide.template.html').replace(
    /<!-- (\w+) -->|\{(title)\}/g,
    (_, name, inTitle) => parts[name ?? inTitle],
  );
}

/** Each page's name, with a function that gives its HTML. */
export function guidePages(): [string, () => string][] {
  return [
    ['guides.html', () => page('Guides', `# Guides\n\n${contents()}`)],
    ...guides().map((guide): [string, () => string] => [
      pageOf(guide),
      () => page(titleOf(guide), read(`docs/${guide}.md`), guide),
    ]),
  ];
}
