// Gives the site the package's public exports: as `virtual:api` (see src/site/virtual.d.ts), and as the reference's HTML.
import type { ApiEntry } from 'virtual:api';
import type { Plugin } from 'vite';
import { importSource } from '../build/import-source.mjs';
import { reference } from './reference.ts';

const id = 'virtual:api';

export function api(entries: Record<string, string>): Plugin {
  // The compiler takes seconds, so it loads on first use, and runs again only when the package's source has changed.
  let cached: Promise<ApiEntry[]> | undefined;
  function read(): Promise<ApiEntry[]> {
    cached ??= Promise.all([
      import('./exports.ts'),
      importSource<typeof import('./forms.ts')>('scripts/site/forms.ts'),
    ]).then(([{ readExports }, { withForms }]) => withForms(readExports(entries)));
    return cached;
  }

  return {
    name: 'site:api',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(source) {
      if (source !== `\0${id}`) return;
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(await read()))});`;
    },
    watchChange(file) {
      if (/\/src\/(?!site\/)/.test(file)) cached = undefined;
    },
    async transformIndexHtml(html) {
      if (!html.includes('<!-- api:body -->')) return html;
      const { contents, body } = reference(await read());
      return html.replace('<!-- api:contents -->', () => contents).replace('<!-- api:body -->', () => body);
    },
  };
}
