// The site's pages are index.html, one for each app and each guide, and every NAME.html under src/site/ that is no
// template. Each is served at the top level, so a link between pages is just "NAME.html", under any sub-path. A page
// names its scripts and styles from the project's root ("/src/site/..."). One with <main id="main"> gets the shared
// head, header and footer.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { appPage, apps } from './apps.ts';
import { guidePages } from './guides.ts';
import { addShell } from './shell.ts';

/** Maps the name that each page is served under to a function that gives its HTML. */
function findPages(root: string): Map<string, () => string> {
  const folder = join(root, 'src/site');
  const found = new Map([['index.html', () => readFileSync(join(root, 'index.html'), 'utf8')]]);
  for (const app of apps) found.set(`${app.name}.html`, () => appPage(app));
  for (const [name, page] of guidePages()) found.set(name, page);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/(?<!\.template)\.html$/.test(path)) continue;
    const name = basename(path);
    if (found.has(name)) throw new Error(`Two pages are named ${name}: rename ${join(folder, path)}.`);
    found.set(name, () => readFileSync(join(folder, path), 'utf8'));
  }
  return found;
}

export function pages(): Plugin {
  const root = join(import.meta.dirname, '../..');
  const built = new Map([...findPages(root)].map(([name, page]) => [normalizePath(join(root, name)), page]));
  return {
    name: 'site:pages',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: [...built.keys()] } } }),
    resolveId: (id) => (built.has(id) ? id : undefined),
    load: (id) => built.get(id)?.(),
    transformIndexHtml: { order: 'pre', handler: (html, { path }) => addShell(html, basename(path)) },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const [path, query = ''] = (request.url ?? '').split('?');
        const isPage = path.endsWith('.html') && !query.includes('html-proxy');
        const page = isPage && findPages(root).get(path.slice(1));
        if (!page) return next();
        server.transformIndexHtml(path, page()).then((html) => {
          response.setHeader('Content-Type', 'text/html; charset=utf-8').end(html);
        }, next);
      });
    },
  };
}
