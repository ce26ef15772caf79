// Provides `virtual:api`, the list of public exports that src/site/virtual.d.ts describes.
import type { Plugin } from 'vite';

const id = 'virtual:api';

export function api(entries: Record<string, string>): Plugin {
  return {
    name: 'site:api',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(source) {
      if (source !== `\0${id}`) return;
      const { readExports } = await import('./exports.ts');
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(readExports(entries)))});`;
    },
  };
}
