// The head, header and footer that all pages share.
import { apps } from './apps.ts';

/** Each section's label, then its pages. The label links to the first. */
const sections = [
  ['Tutorial', 'tutorial.html'],
  ['Playground', 'playground.html'],
  ['Lab', 'lab.html'],
  ['Apps', ...apps.map(({ name }) => `${name}.html`)],
  ['Guides', 'guides.html'],
  ['Reference', 'reference.html'],
];

const head = `
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="/favicon.svg" type="image/svg+xml">
<link rel="stylesheet" href="/src/site/shell/site.css">`;

function header(page: string): string {
  const links = sections.map(([label, ...members]) => {
    const current = members.includes(page.replace(/^guide-.*/, 'guides.html'))
      ? ` aria-current="${members[0] === page ? 'page' : 'true'}"`
      : '';
    return `<a href="${members[0]}"${current}>${label}</a>`;
  });
  return `
<a class="skip" href="#main">Skip to the content</a>
<header class="site-header">
  <a class="wordmark" href="./">webcurses</a>
  <nav aria-label="Site">${links.join('')}</nav>
</header>`;
}

const footer = (page: string): string => `
<footer class="site-footer">
  <span>webcurses, MIT licence</span>
  <span>X/Open curses in a Web Worker, drawn by xterm.js</span>
  <span aria-hidden="true">${page === 'index.html' ? 'webcurses' : page.replace('.html', '')}(3)</span>
</footer>`;

/** Adds the shell to a page that has `<main id="main">`, and leaves any other bare. */
export function addShell(html: string, page: string): string {
  if (!/<main\s[^>]*id="main"/.test(html)) return html;
  return html
    .replace('<head>', `$&${head}`)
    .replace(/<body[^>]*>/, `$&${header(page)}`)
    .replace('</body>', `${footer(page)}$&`);
}
