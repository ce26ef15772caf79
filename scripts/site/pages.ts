// The site's pages are index.html and every NAME.html under src/site/. Each is served at the top level as NAME.html,
// so a link between pages is just "NAME.html", under any sub-path. A page names its scripts and styles from the
// project's root ("/src/site/..."). A page that has <main id="main"> gets the shared head, header and footer.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { addShell } from './shell.ts';

/** Maps the name that each page is served under to its file. */
function findPages(root: string): Map<string, string> {
  const folder = join(root, 'src/site');
  const found = new Map([['index.html', join(root, 'index.html')]]);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.html')) continue;
    const name = basename(path);
    if (found.has(name)) throw new Error(`Two pages are named ${name}: rename ${join(folder, path)}.`);
    found.set(name, join(folder, path));
  }
  return found;
}

export function pages(): Plugin {
  const root = join(import.meta.dirname, '../..');
  const built = new Map([...findPages(root)].map(([name, file]) => [normalizePath(join(root, name)), file]));
  return {
    name: 'site:pages',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: [...built.keys()] } } }),
    resolveId: (id) => (built.has(id) ? id : undefined),
    load(id) {
      const file = built.get(id);
      return file && readFileSync(file, 'utf8');
    },
    transformIndexHtml: { order: 'pre', handler: (html, { path }) => addShell(html, basename(path)) },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const [path, query = ''] = (request.url ?? '').split('?');
        const isPage = path.endsWith('.html') && !query.includes('html-proxy');
        const file = isPage && findPages(root).get(path.slice(1));
        if (!file) return next();
        server.transformIndexHtml(path, readFileSync(file, 'utf8')).then((html) => {
          response.setHeader('Content-Type', 'text/html; charset=utf-8').end(html);
        }, next);
      });
    },
  };
}
