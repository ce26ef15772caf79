// Serves the package's standalone files with the site, as standalone/webcurses.js and standalone/element.js.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const files = ['standalone/webcurses.js', 'standalone/element.js'];

function read(file: string): Buffer {
  const path = join(import.meta.dirname, '../../dist', file);
  if (!existsSync(path)) throw new Error(`dist/${file} is missing: run "npm run build:package" first.`);
  return readFileSync(path);
}

export function standalone(): Plugin {
  return {
    name: 'site:standalone',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = request.url?.split('?')[0].slice(1) ?? '';
        if (!files.includes(file)) return next();
        response.setHeader('Content-Type', 'text/javascript').end(read(file));
      });
    },
    generateBundle() {
      for (const fileName of files) this.emitFile({ type: 'asset', fileName, source: read(fileName) });
    },
  };
}
