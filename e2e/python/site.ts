// A plain page with a Python program, on the files that `webcurses assets --python` would copy.
import type { Content } from '../support/server.ts';

const page = (attributes: string) => `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<script type="module" src="lib/element.js"></script>
<curses-terminal rows="14" cols="100" ${attributes}></curses-terminal>
<script>
  const element = document.querySelector('curses-terminal');
  window.heard = [];
  for (const type of ['error', 'exit']) element.addEventListener(type, ({ detail }) => heard.push({ [type]: detail }));
  window.shown = () => {
    const buffer = element.session?.terminal.buffer.active;
    return Array.from({ length: buffer?.length }, (_, y) => buffer.getLine(y).translateToString(true)).join('\\n').trim();
  };
</script>`;

export const siteWith = (attributes: string, files: Record<string, string>): Content => ({
  files: { '/index.html': page(attributes), ...files },
  folders: { '/lib/pyodide/': 'node_modules/pyodide', '/lib/': 'dist/standalone', '/lib': 'dist' },
});
