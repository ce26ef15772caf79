// Syntax colouring at build time, so that a page which only shows code loads no parser. It comes in three forms:
//   import html from './program.ts?highlight'         the file as HTML, to go inside <pre class="code">
//   <code data-source="/src/site/program.ts"></code>  in a page, filled with the same HTML
//   <!-- sources /src/site/folder -->                 in a page, a <details> for each program file, main first
// Tokens get the `tok-*` classes of Lezer's classHighlighter, which site.css colours.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parser as cParser } from '@lezer/cpp';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser as htmlParser } from '@lezer/html';
import { parser as scriptParser } from '@lezer/javascript';
import { parser as pythonParser } from '@lezer/python';
import type { Plugin } from 'vite';

const parsers = { c: cParser, html: htmlParser, python: pythonParser, ts: scriptParser.configure({ dialect: 'ts' }) };

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

/** Gives `code` as HTML. No span crosses a line break. */
export function highlight(code: string, language: keyof typeof parsers = 'ts'): string {
  let html = '';
  highlightCode(
    code,
    parsers[language].parse(code),
    classHighlighter,
    (text, classes) => {
      const plain = /^(tok-(variableName|punctuation|operator) ?)*$/.test(classes);
      html += plain ? escapeHtml(text) : `<span class="${classes}">${escapeHtml(text)}</span>`;
    },
    () => {
      html += '\n';
    },
  );
  return html;
}

function highlightFile(file: string): string {
  const code = readFileSync(file, 'utf8').trimEnd();
  return highlight(code, /\.[ch]$/.test(file) ? 'c' : /^</.test(code) ? 'html' : 'ts');
}

function listSources(folder: string): string {
  const names = readdirSync(folder).filter((name) => /(?<!\.test)\.(ts|c|h)$/.test(name));
  const isMain = (name: string): number => Number(name.startsWith('main.'));
  const listings = names
    .sort((a, b) => isMain(b) - isMain(a))
    .map((name, index) => {
      const html = highlightFile(join(folder, name));
      return `<details${index === 0 ? ' open' : ''}><summary>${name} <small>${html.split('\n').length} lines</small></summary>
<pre class="code" tabindex="0"><code>${html}</code></pre></details>`;
    });
  return listings.join('\n');
}

export function highlighting(): Plugin {
  const root = join(import.meta.dirname, '../..');
  return {
    name: 'site:highlight',
    enforce: 'pre',
    load(id) {
      const [file, query] = id.split('?');
      if (!new URLSearchParams(query).has('highlight')) return;
      this.addWatchFile(file);
      return `export default ${JSON.stringify(highlightFile(file))};`;
    },
    transformIndexHtml: (html) =>
      html
        .replace(/<!-- sources (\S+) -->/g, (_, path) => listSources(join(root, path)))
        .replace(
          /<code data-source="([^"]+)"><\/code>/g,
          (_, path) => `<code>${highlightFile(join(root, path))}</code>`,
        ),
  };
}
