// Bundles the JavaScript of dist/.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { build } from 'rolldown';
import { target } from '../compat/browsers.mjs';
import {
  commandEntries,
  languageEntries,
  pageEntries,
  playgroundEntry,
  playgroundTexts,
  programEntries,
  standaloneEntries,
} from './entries.mjs';
import { importSource } from './import-source.mjs';
import { licenceBanner } from './notices.mjs';

// Node takes these packages' CommonJS builds, whose names it cannot import. Their ES builds load everywhere.
const xtermModules = {
  '@xterm/xterm': '@xterm/xterm/lib/xterm.mjs',
  '@xterm/addon-webgl': '@xterm/addon-webgl/lib/addon-webgl.mjs',
  '@xterm/headless': '@xterm/headless/lib-headless/xterm-headless.mjs',
};

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const STYLE_QUERY = /(?<=\.css)\?(inline|raw)$/;

/** Gives `import text from './file.css?inline'` the meaning that it has under Vite. */
const inlineStyles = {
  name: 'inline-styles',
  async resolveId(id, importer) {
    if (!STYLE_QUERY.test(id)) return null;
    return `${(await this.resolve(id.replace(STYLE_QUERY, ''), importer)).id}?inline`;
  },
  load(id) {
    if (!STYLE_QUERY.test(id)) return null;
    const css = readFileSync(id.replace(STYLE_QUERY, ''), 'utf8');
    const { code } = transformSync(css, { loader: 'css', target, minify: true, legalComments: 'none' });
    return { code: `export default ${JSON.stringify(code.trim())};`, moduleType: 'js' };
  },
};

const postBanner = (chunk) => licenceBanner(chunk.moduleIds);

function bundle({ output, plugins = [], ...options }) {
  return build({
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    tsconfig: 'tsconfig.base.json',
    checks: { pluginTimings: false },
    experimental: { attachDebugInfo: 'none' },
    plugins: [inlineStyles, ...plugins],
    ...options,
    output: { dir: 'dist', ...output },
  });
}

/** The entry points that `exports` names, unminified, for Node and for users' bundlers. */
export async function bundleModules() {
  const external = [/^node:/, ...Object.keys(dependencies)];
  const output = { paths: xtermModules, minifyInternalExports: false, chunkFileNames: 'chunks/[name].js' };
  // One flat chunk makes every call within the engine a call within a module, which V8 inlines best.
  const core = { name: 'core', test: /[\\/]src[\\/](terminfo|cells|refresh|input|screen|curses)[\\/]/ };
  await bundle({
    input: { ...programEntries, ...commandEntries },
    external,
    output: { ...output, codeSplitting: { groups: [core] } },
  });
  // A page's import map need name only xterm.js. The chunk holds its stylesheet, and so its notice.
  await bundle({
    input: pageEntries,
    external: Object.keys(xtermModules),
    output: { ...output, chunkFileNames: 'chunks/page.js', postBanner },
  });
}

/** The zip reader can use Node's threads, and never does in a browser. */
const NODE_ONLY = [/^node:/];

const STANDALONE = { dir: 'dist/standalone', minify: true, comments: false, postBanner };

/** The minified files for pages with no build step. */
export async function bundleStandalone() {
  for (const [name, source] of Object.entries(standaloneEntries)) {
    await bundle({ input: { [name]: source }, output: { ...STANDALONE, codeSplitting: false } });
  }
  // What a runtime imports only on demand, such as C's menus and forms, lies beside it as NAME-PART.js.
  for (const [name, source] of Object.entries(languageEntries)) {
    await bundle({
      input: { [name]: source },
      external: NODE_ONLY,
      preserveEntrySignatures: 'allow-extension',
      output: { ...STANDALONE, chunkFileNames: `${name}-[name].js` },
    });
  }
}

/** The playground's element, with its editor in chunks, and its sandbox's workers. */
export async function bundlePlayground() {
  const { programApi } = await importSource('scripts/build/program-api.ts');
  await bundle({
    input: playgroundEntry,
    plugins: [programApi()],
    preserveEntrySignatures: 'allow-extension',
    output: { ...STANDALONE, chunkFileNames: 'playground/[name]-[hash].js' },
  });
  // That file exports what its chunks need of it, which is no part of the package's API.
  writeFileSync('dist/playground.js', "import './standalone/playground.js';\n");
  for (const [name, source] of Object.entries(playgroundTexts)) {
    await bundle({
      input: { [`playground/${name}`]: source },
      platform: 'browser',
      resolve: {},
      external: NODE_ONLY,
      output: { ...STANDALONE, codeSplitting: false },
    });
  }
}

/** The page that `webcurses serve` and `build` put a program in. */
export async function bundleProgramPage() {
  const dir = 'dist/program-page';
  await bundle({ input: 'src/cli/page/page.ts', output: { dir } });
  for (const name of ['index.html', 'page.css']) copyFileSync(`src/cli/page/${name}`, `${dir}/${name}`);
}
